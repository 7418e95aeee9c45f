"""Where a translator keeps things: the drum in each of its two turns, and the reels."""

from collections.abc import Iterable, Mapping

from attrs import frozen

from emulator.state import DRUM_LINES, PAGE_LINES
from programs.host.linker import Translator
from tapes.library import formats

_PROGRAMS = "the other programs"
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
    return _whole_drum(
        {
            _PROGRAMS: _occupied(translator, range(translator["HEAP"])),
            _HEAP: range(translator["HEAP"], min(code.start, translator["HIGHEST_UNITS"])),
            "programs for reading and lookup": _occupied(translator, code),
            **translator.lookup.parts,
            "requests for the words to be sought": range(translator["REQUESTS"], DRUM_LINES),
        }
    )


def while_translating(translator: Translator) -> list[Extent]:
    """The drum while a sentence goes through syntax, thesaurus and printing."""
    lowest, highest = translator["LOWEST_UNITS"], translator["HIGHEST_UNITS"]
    return _whole_drum(
        {
            _PROGRAMS: _occupied(translator, range(translator["HEAP"])),
            _HEAP: range(translator["HEAP"], min(translator["LOOKUP_CODE"], lowest)),
            "units and groups, as far as the sentence needs": range(lowest, highest),
            "units and groups of any sentence": range(highest, translator["WORK"]),
            "workspace of syntax and the method": range(translator["WORK"], translator["GRAMMAR"]),
            **translator.grammar.parts,
        }
    )


def _occupied(translator: Translator, region: range) -> range:
    """From the first page of program in `region` to the last."""
    places = (place for section in translator.program.sections for place in section.places)
    pages = ((2 * track + half) * PAGE_LINES for track, half in places)
    starts = [start for start in pages if start in region]
    return range(min(starts), max(starts) + PAGE_LINES)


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
    yield Reel(formats.GRAMMAR_REEL, "the grammar and the method's tables")
    yield Reel(formats.CORE_REEL, "the commonest stems, and the phrases")
    for n, key in enumerate(translator.library.reels.plan.firsts):
        yield Reel(formats.FIRST_STEM_REEL + n, "stems, in alphabetical order", key)
    for n in range(len(translator.method.reels)):
        yield Reel(translator["FIRST_REEL"] + n, "the method's own")
