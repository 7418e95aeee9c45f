"""An assembler and overlay linker for the Ferranti Mark 1. docs/assembly.md gives the language.

The text flows one way: source (tokens), expander (includes, conditions, macros), reader
(sections and names), layout (addresses and values), linker (pools and the drum), program.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path

from asm.errors import AssemblyError
from asm.includes import Files
from asm.linker import link
from asm.program import Program
from asm.reader import read
from asm.source import Source

__all__ = ["AssemblyError", "Program", "assemble", "assemble_file"]


def assemble(
    source: str,
    name: str = "<source>",
    *,
    include: Sequence[Path] = (),
    defines: Mapping[str, int] = {},
    library_only: bool = False,
) -> Program:
    """Assembles text. `include` lists folders for `.include`, and `defines` gives constants.

    With `library_only`, `.include` takes the name of one of the library's files, and no path.
    """
    files = Files(include, library_only)
    return _assemble(files.add_text(source, name), files, defines)


def assemble_file(
    path: Path | str, *, include: Sequence[Path] = (), defines: Mapping[str, int] = {}
) -> Program:
    """As `assemble`, but `.include` looks beside the file first."""
    files = Files(include)
    main = files.add_file(Path(path))
    if not main.text.strip():
        raise AssemblyError(f"{main.shown}: the file is empty")
    return _assemble(main, files, defines)


def _assemble(main: Source, files: Files, defines: Mapping[str, int]) -> Program:
    draft = read(main, files, defines)
    return link(draft, {source.name: source.text for source in files.sources})
