"""Links the programs with a library's tables into a drum image. It never sees a text."""

from collections.abc import Mapping
from pathlib import Path

from attrs import frozen

from asm import Program, assemble
from emulator.errors import InputError
from emulator.state import Lines
from programs.methods.method import Method
from tapes.grammar.inventory import Lattice
from tapes.library.chunks import lay_chunks
from tapes.library.coding import Letters
from tapes.library.drum import Tables
from tapes.library.grammar import lay_grammar
from tapes.library.shelf import Library

PROGRAMS = Path(__file__).parent.parent

# The longest sentence's text, and then one word with all that it may draw from a reel.
LEAST_HEAP = 3000


@frozen(eq=False)
class Translator:
    """A library and a method, ready to run."""

    library: Library
    method: Method
    program: Program
    drum: Lines
    lattices: Mapping[int, Lattice]

    def reel(self, number: int) -> bytes:
        own = self.library.reels.frames
        return own[number - 1] if number <= len(own) else self.method.reels[number - len(own) - 1]


def link(library: Library, method: Method, batch: int = 0) -> Translator:
    """`batch` is the lines of the drum that a batch's text may fill; by default, its share."""
    language, tables = library.language, Tables()
    constants = dict(method.lay_tables(tables))
    constants |= lay_chunks(tables, language, library.codes)
    grammar = lay_grammar(tables, language.inventory, library.codes)
    directory = [line for key in library.reels.limits for line in divmod(key, 1 << 20)[::-1]]
    constants |= grammar.constants | {
        "DIRECTORY": tables.place(directory, 2),
        "FIRST_REEL": len(library.reels.frames) + 1,
        "TABLES": tables.first,
        "BATCH_LINES": batch,
    }
    files = (
        "kernel/translator.asm",
        method.source.relative_to(PROGRAMS).as_posix(),
        "kernel/control.asm",
        "kernel/drum.asm",
    )
    source = "".join(f'.include "{file}"\n' for file in files)
    program = assemble(source, "<translator>", include=[PROGRAMS], defines=constants)

    spare = tables.first - program.symbols["HEAP"].value - LEAST_HEAP
    if spare < 0:
        raise InputError(f"the language's tables are too large for the drum, by {-spare} lines")
    assert program.tracks * 128 <= program.symbols["FREE"].value
    drum = program.drum | tables.lines
    folding = Letters(language.alphabet).folding
    start = program.symbols["FOLDING"].value
    drum[start : start + len(folding)] = folding
    return Translator(library, method, program, drum, grammar.lattices)
