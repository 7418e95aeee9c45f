"""Links the programs with a library's tables into a drum image. It never sees a text."""

import hashlib
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

from attrs import evolve, frozen

import asm
from asm import Program, assemble
from emulator.errors import InputError
from emulator.state import DRUM_LINES, PAGE_LINES, Lines
from programs.kernel.stages import Stage
from programs.methods.method import Method
from programs.stages.lookup.affix_tables import Rules
from programs.stages.lookup.tables import Chunks
from programs.stages.lookup.units import full_slots
from programs.stages.printing.tables import lay_synthesis
from programs.stages.reading.tables import shape_tables
from programs.stages.syntax.tables import Grammar
from tapes.grammar.inventory import Lattice
from tapes.library import formats
from tapes.library.cache import cached, key_of
from tapes.library.coding import Letters, Marks, frames_of
from tapes.library.drum import TRACK_LINES, Tables
from tapes.library.fans import code_lines
from tapes.library.shelf import Library, uncollected

PROGRAMS = Path(__file__).parent.parent

READING_TRACKS = 17  # for the programs of reading, over which the requests are made
LOOKUP_TRACKS = 27  # for those of lookup
AFFIX_TRACKS = 14  # for those that come from the affix reel
# Lookup's tables leave so many tracks, less their own, to be shared between requests and heap.
SHARED_TRACKS, REQUESTS_SHARE = 162, 0.34
LEAST_HEAP = 2600  # beside the longest sentence's units, for its text, readings and fans
MORE_HEAP = 1600  # if slots must be given up, since such methods carry long fans
LEAST_CODE = 48 * TRACK_LINES  # the other programs never need more
PROGRAMS_KEPT = 24


@frozen(eq=False)
class Translator:
    """A library and a method, ready to run.

    `drum` is as it is at the start. Lookup's tables and the grammar's take turns on it.
    """

    library: Library
    method: Method
    program: Program
    drum: Lines
    lattices: Mapping[int, Lattice]
    lookup: Tables
    grammar: Tables
    affixes: Tables

    def __getitem__(self, name: str) -> int:
        """The value of a symbol of the program."""
        return self.program.symbols[name].value

    @property
    def joins_hyphens(self) -> bool | None:
        """None if the dictionary decides."""
        return None if self["JOIN_HYPHENS"] == formats.WEIGH_HYPHENS else bool(self["JOIN_HYPHENS"])

    @property
    def spare_lines(self) -> int:
        """How much the tables could grow, and still leave room for the longest sentence."""
        return _spare_lines(self.__getitem__)

    def reel(self, number: int) -> bytes:
        if number == formats.LOOKUP_REEL:
            return frames_of(self.drum[self["LOOKUP"] : self["READING_END"]].tolist())
        if number == formats.GRAMMAR_REEL:
            programs = self.drum[self["LATER_PROGRAMS"] : self["HEAP"]]
            return frames_of([*self.grammar.lines[self["GRAMMAR"] :].tolist(), *programs.tolist()])
        if number == formats.CORE_REEL:
            return self.library.reels.core
        if number == self["AFFIX_REEL"]:
            rules = self.affixes.lines[self["AFFIX_TABLES"] : self["AFFIX_CODE"]]
            programs = self.program.drum[self["AFFIX_CODE"] : self["AFFIXES_END"]]
            return frames_of([*rules.tolist(), *programs.tolist()])
        if number < self["FIRST_REEL"]:
            return self.library.reels[number - formats.FIRST_STEM_REEL]
        return self.method.reels[number - self["FIRST_REEL"]]


def link(
    library: Library,
    method: Method,
    batch: int = 0,
    hyphens: str | None = None,
    warn: Callable[[str], None] = lambda _: None,
) -> Translator:
    """`batch` is the lines of the drum that a batch's text may fill; by default, its share.

    `hyphens` says whether to "join" or "keep" one at a line's end; by default, the dictionary does.
    """
    if hyphens not in (None, "join", "keep"):
        raise InputError(f"hyphens must be 'join' or 'keep', not {hyphens!r}")
    language, later = method.consulted(library.language), Tables()
    by_default = 0 if language.keeps_hyphens else formats.WEIGH_HYPHENS
    reels = library.reels.carrying(method.carried, method.decodes)
    library = evolve(library, language=language, reels=reels)
    constants = {
        "BATCH_LINES": batch,
        "JOIN_HYPHENS": int(hyphens == "join") if hyphens else by_default,
        **method.lay_tables(later),
    }
    later.name_part("the method's tables")

    if library.shelf_mark is None:
        return Translator(library, method, *_image(library, method, later, constants, _assembled))
    sources = [*PROGRAMS.rglob("*.asm"), *method.source.parent.glob("*.py"), Path(__file__)]
    sources += [*PROGRAMS.glob("stages/*/*.py"), *PROGRAMS.glob("stages/*/*.txt")]
    inputs = key_of([*sources, *Path(asm.__file__).parent.rglob("*.*")])
    key = hashlib.sha256(repr((inputs, library.shelf_mark, method.name, constants)).encode())
    key.update(later.lines.tobytes())

    def assembled(source: Path, places: Mapping[str, int]) -> Program:
        """An edit to a word seldom moves a table, and then the programs are as they were."""
        own = key_of([], inputs, method.name, places)
        return cached("assembly", own, partial(_assembled, source, places), warn, PROGRAMS_KEPT)

    build = partial(_image, library, method, later, constants, assembled)
    with uncollected():
        image = cached("program", key.hexdigest()[:16], build, warn, PROGRAMS_KEPT)
    return Translator(library, method, *image)


class _Image(NamedTuple):
    """What a translator has beside its library and its method."""

    program: Program
    drum: Lines
    lattices: Mapping[int, Lattice]
    lookup: Tables
    grammar: Tables
    affixes: Tables


def _image(
    library: Library,
    method: Method,
    later: Tables,
    given: Mapping[str, int],
    assembled: Callable[[Path, Mapping[str, int]], Program],
) -> _Image:
    """`later` has the method's tables, and gets the grammar's."""
    language = library.language
    constants = formats.constants() | {
        "CODE_LINES": code_lines(library.codes),
        "TITLES_ARE_NAMES": int(language.titles_are_names),
        "AFFIX_REEL": formats.FIRST_STEM_REEL + len(library.reels),
        "FIRST_REEL": formats.FIRST_STEM_REEL + len(library.reels) + 1,
        **{f"{stage.name}_STAGE": stage.value for stage in Stage},
        **given,
    }
    grammar = Grammar(later, language.inventory, library.codes)
    constants |= lay_synthesis(later, Marks(language.inventory.names))
    constants |= grammar.lay_lattices()
    later.name_part("lattices and synthesis")
    chunks = Chunks(language, library.codes, method.carried)
    constants |= chunks.lay_readings(later)
    later.name_part("readings of common words")

    _, trial = _lookup_tables(library, chunks, DRUM_LINES)
    left = SHARED_TRACKS - (DRUM_LINES - trial["LOOKUP_TABLES"]) // TRACK_LINES
    # The affixes' programs must lie above reading's, since one assembly holds both.
    rule_lines = max(DRUM_LINES - Rules(chunks).tables.first_track, READING_TRACKS * TRACK_LINES)
    affix_lines = rule_lines + AFFIX_TRACKS * TRACK_LINES
    requests = DRUM_LINES - max(int(left * REQUESTS_SHARE) * TRACK_LINES, affix_lines + TRACK_LINES)
    requests -= requests % formats.THUMBS
    lookup, places = _lookup_tables(library, chunks, requests)
    rules = Rules(chunks, requests + rule_lines)
    constants |= places | rules.constants | {"AFFIXES_END": requests + affix_lines}
    shapes, places = shape_tables(language, requests + READING_TRACKS * TRACK_LINES)
    constants |= places
    reading_end = places["READING_END"]

    covered = later.lines[later.first_track : reading_end]
    parked_end = min(lookup.first_track, later.first_track)
    parked = parked_end - len(covered)
    if parked_end < LEAST_CODE:
        raise InputError("the language's tables are larger than the drum")
    constants |= {
        "GRAMMAR": later.first_track,
        "LOOKUP": lookup.first_track,
        "PARKED": parked,
    }

    program = _fitted(partial(assembled, method.source), constants)
    symbols = {name: symbol.value for name, symbol in program.symbols.items()}
    drum = program.drum | lookup.lines
    drum[places["SHAPES"] : reading_end] = shapes
    drum[reading_end:] = later.lines[reading_end:]
    first = max(parked, symbols["HEAP"])
    drum[first:parked_end] = covered[first - parked :]
    folding = Letters(language.alphabet).folding
    drum[symbols["FOLDING"] :][: len(folding)] = folding
    return _Image(program, drum, grammar.lattices, lookup, later, rules.tables)


def _fitted(
    assembled: Callable[[Mapping[str, int]], Program], constants: Mapping[str, int]
) -> Program:
    """If the tables leave no room for the longest sentence, sentences are given fewer slots."""

    def lacking(program: Program) -> int:
        return -_spare_lines(lambda name: program.symbols[name].value)

    program = assembled(constants)
    if (lines := lacking(program)) > 0:
        pages = (lines + MORE_HEAP) // PAGE_LINES
        slots = max(formats.MOST_SLOTS - pages * PAGE_LINES // formats.SLOT, formats.FEWEST_SLOTS)
        program = assembled({**constants, "MOST_SLOTS": slots, "FULL_SLOTS": full_slots(slots)})
    if (lines := lacking(program)) > 0:
        raise InputError(f"the language's tables are too large for the drum, by {lines} lines")
    return program


def _spare_lines(value_of: Callable[[str], int]) -> int:
    return min(value_of("LOWEST_UNITS"), value_of("LOOKUP")) - value_of("HEAP") - LEAST_HEAP


def _lookup_tables(
    library: Library, chunks: Chunks, requests: int
) -> tuple[Tables, dict[str, int]]:
    """Lookup's tables, laid just below the requests, and the constants that say where.

    That of common words lies below the programs, where the heap may grow over it.
    """
    tables = Tables(requests)
    thumbs = [*range(requests - formats.THUMBS + 1, requests), 0]  # each leads to the next
    constants = {"REQUESTS": requests, "THUMB_INDEX": tables.place(thumbs)}
    constants |= chunks.lay_tails(tables)
    tables.name_part("endings and enclitics")
    constants |= library.reels.lay_tables(tables)
    constants["LOOKUP_TABLES"] = tables.first_track
    constants["LOOKUP_CODE"] = tables.first = tables.first_track - LOOKUP_TRACKS * TRACK_LINES
    return tables, constants | chunks.lay_common_words(tables)


def _assembled(method: Path, constants: Mapping[str, int]) -> Program:
    own = method.relative_to(PROGRAMS).as_posix()
    files = "kernel/translator.asm", own, "kernel/control.asm", "kernel/drum.asm"
    source = "".join(f'.include "{file}"\n' for file in files)
    return assemble(source, "<translator>", include=[PROGRAMS], defines=constants)
