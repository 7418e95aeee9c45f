"""Links the programs with a library's tables into a drum image. It never sees a text."""

import hashlib
from collections.abc import Callable, Mapping
from pathlib import Path

from attrs import evolve, frozen

import asm
from asm import Program, assemble
from emulator.errors import InputError
from emulator.state import DRUM_LINES, Lines
from programs.kernel.stages import Stage
from programs.methods.method import Method
from tapes.grammar.inventory import Lattice
from tapes.library import formats
from tapes.library.cache import cached, key_of
from tapes.library.chunks import Chunks
from tapes.library.coding import Letters, frames_of
from tapes.library.drum import TRACK_LINES, Tables
from tapes.library.grammar import lay_grammar
from tapes.library.shelf import Library

PROGRAMS = Path(__file__).parent.parent

LOOKUP_TRACKS = 29  # for the programs of reading and lookup
REQUESTS = DRUM_LINES - 44 * TRACK_LINES
FEW_REQUESTS = 6 * TRACK_LINES  # those of a text that needs no reel to bring the grammar back
LEAST_HEAP = 2600  # beside the longest sentence's units, for its text, readings and fans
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

    def __getitem__(self, name: str) -> int:
        """The value of a symbol of the program."""
        return self.program.symbols[name].value

    @property
    def joins_hyphens(self) -> bool:
        return bool(self["JOIN_HYPHENS"])

    @property
    def spare_lines(self) -> int:
        """How much the tables could grow, and still leave room for the longest sentence."""
        return min(self["LOWEST_UNITS"], self["LOOKUP_CODE"]) - self["HEAP"] - LEAST_HEAP

    def reel(self, number: int) -> bytes:
        if number == formats.LOOKUP_REEL:
            return frames_of(self.drum[self["LOOKUP_CODE"] : REQUESTS].tolist())
        if number == formats.GRAMMAR_REEL:
            programs = self.drum[self["LATER_PROGRAMS"] : self["HEAP"]]
            return frames_of([*self.grammar.lines[self["GRAMMAR"] :].tolist(), *programs.tolist()])
        if number == formats.CORE_REEL:
            return self.library.reels.core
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

    `hyphens` says whether to "join" or "keep" one at a line's end; by default, the language does.
    """
    if hyphens not in (None, "join", "keep"):
        raise InputError(f"hyphens must be 'join' or 'keep', not {hyphens!r}")
    library = evolve(library, reels=library.reels.carrying(method.carried))
    language, later, lookup = library.language, Tables(), Tables(REQUESTS)
    constants = formats.constants() | {
        "BATCH_LINES": batch,
        "JOIN_HYPHENS": int(hyphens == "join" if hyphens else not language.keeps_hyphens),
        "TITLES_ARE_NAMES": int(language.titles_are_names),
        "FIRST_REEL": formats.FIRST_STEM_REEL + len(library.reels),
        "REQUESTS": REQUESTS,
    }

    constants |= {f"{stage.name}_STAGE": stage.value for stage in Stage}

    constants |= method.lay_tables(later)
    later.name_part("the method's tables")
    grammar = lay_grammar(later, language.inventory, library.codes)
    later.name_part("lattices and synthesis")
    chunks = Chunks(language, library.codes, method.carried)
    constants |= grammar.constants | chunks.lay_readings(later)
    later.name_part("readings of common words")

    thumbs = REQUESTS - formats.THUMBS  # each line leads to the next, until a request does
    constants["THUMB_INDEX"] = lookup.place([*range(thumbs + 1, REQUESTS), 0])
    constants |= chunks.lay_table(lookup)
    lookup.name_part("common words, endings and enclitics")
    constants |= library.reels.lay_tables(lookup)

    lookup_code = lookup.first_track - LOOKUP_TRACKS * TRACK_LINES
    covered = later.lines[later.first_track : REQUESTS + FEW_REQUESTS]
    parked = max(lookup_code - len(covered), 0)
    if min(lookup_code, later.first_track) < LEAST_CODE:
        raise InputError("the language's tables are larger than the drum")
    constants |= {
        "GRAMMAR": later.first_track,
        "LOOKUP_TABLES": lookup.first_track,
        "LOOKUP_CODE": lookup_code,
        "PARKED": parked,
        "PARKED_END": REQUESTS + FEW_REQUESTS,
    }

    program = _assembled(method, constants, library.shelf_mark is not None, warn)
    drum = program.drum | lookup.lines
    drum[REQUESTS:] = later.lines[REQUESTS:]
    translator = Translator(library, method, program, drum, grammar.lattices, lookup, later)
    if (spare := translator.spare_lines) < 0:
        raise InputError(f"the language's tables are too large for the drum, by {-spare} lines")
    if parked >= translator["HEAP"]:
        drum[parked:lookup_code] = covered
    among_programs = {
        "FOLDING": Letters(language.alphabet).folding,
        "TAIL_LETTERS": chunks.tail_letters(),
    }
    for name, lines in among_programs.items():
        drum[translator[name] :][: len(lines)] = lines
    return translator


def _assembled(
    method: Method, constants: Mapping[str, int], keep: bool, warn: Callable[[str], None]
) -> Program:
    files = (
        "kernel/translator.asm",
        method.source.relative_to(PROGRAMS).as_posix(),
        "kernel/control.asm",
        "kernel/drum.asm",
    )
    source = "".join(f'.include "{file}"\n' for file in files)

    def build() -> Program:
        return assemble(source, "<translator>", include=[PROGRAMS], defines=constants)

    if not keep:
        return build()
    inputs = key_of([*PROGRAMS.rglob("*.asm"), *Path(asm.__file__).parent.rglob("*.*")])
    key = hashlib.sha256(repr((inputs, source, constants)).encode()).hexdigest()[:16]
    return cached("program", key, build, warn, PROGRAMS_KEPT)
