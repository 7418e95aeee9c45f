"""Where a translator keeps things: the drum in each of its two turns, and the reels."""

from collections.abc import Iterable, Mapping

from attrs import frozen

from emulator.state import DRUM_LINES
from programs.host.linker import Translator
from tapes.library import formats

_KERNEL = "the kernel, and the programs that keep their state"
_HEAP = "the batch's tokens, readings and fans"


@frozen
class Extent:
    """A run of short lines of the drum."""

    first: int
    lines: int
    holds: str


@frozen
class Reel:
    """`kind` is what it has in common with its neighbours. A reel of stems begins at a key."""

    number: int
    kind: str
    key: str | None = None


def while_looking_up(translator: Translator) -> list[Extent]:
    """The drum while a batch is read and looked up."""
    code = range(translator["LOOKUP_CODE"], translator["LOOKUP_TABLES"])
    common = range(translator["LOOKUP"], code.start)
    later = range(translator["LATER_PROGRAMS"], translator["HEAP"])
    highest = translator["HIGHEST_UNITS"]
    reading = range(translator["REQUESTS"], translator["READING_END"])
    return _whole_drum(
        {
            _KERNEL: range(later.start),
            "programs for the later stages, or else the last requests": later,
            _HEAP: range(later.stop, min(common.start, highest)),
            "common words, or else more of the heap": common,
            "programs that list the words, or else the end of the heap": range(
                code.start, translator["HEAP_CEILING"]
            ),
            "programs that search the reels": range(translator["HEAP_CEILING"], code.stop),
            **translator.lookup.parts,
            "programs and rules that read the text, and then the first requests": reading,
            "requests for the words to be sought": range(reading.stop, DRUM_LINES),
        }
    )


def while_translating(translator: Translator) -> list[Extent]:
    """The drum while a sentence goes through syntax, thesaurus and printing."""
    lowest, highest = translator["LOWEST_UNITS"], translator["HIGHEST_UNITS"]
    return _whole_drum(
        {
            _KERNEL: range(translator["LATER_PROGRAMS"]),
            "programs for the later stages": range(
                translator["LATER_PROGRAMS"], translator["HEAP"]
            ),
            _HEAP: range(translator["HEAP"], min(translator["HEAP_CEILING"], lowest)),
            "units and groups, as far as the sentence needs": range(lowest, highest),
            "units and groups of any sentence": range(highest, translator["WORK"]),
            "workspace of syntax and the method": range(translator["WORK"], translator["GRAMMAR"]),
            **translator.grammar.parts,
        }
    )


def _whole_drum(parts: Mapping[str, range]) -> list[Extent]:
    extents, end = [], 0
    for holds, lines in sorted(parts.items(), key=lambda part: part[1].start):
        extents += [
            Extent(end, lines.start - end, "unused"),
            Extent(lines.start, len(lines), holds),
        ]
        end = lines.stop
    extents.append(Extent(end, DRUM_LINES - end, "unused"))
    return [extent for extent in extents if extent.lines]


def reels_of(translator: Translator) -> Iterable[Reel]:
    """Every reel but the text. None is punched."""
    yield Reel(formats.LOOKUP_REEL, "lookup's programs and tables")
    yield Reel(formats.GRAMMAR_REEL, "the tables and programs of the later stages")
    yield Reel(formats.CORE_REEL, "the commonest stems, and their phrases")
    for n, key in enumerate(translator.library.reels.plan.firsts):
        yield Reel(formats.FIRST_STEM_REEL + n, "stems, in alphabetical order", key)
    yield Reel(translator["AFFIX_REEL"], "prefixes, suffixes and guesses, with their programs")
    for n in range(len(translator.method.reels)):
        yield Reel(translator["FIRST_REEL"] + n, "the method's own")
