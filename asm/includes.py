"""Finding and reading source files, each once, and naming them without absolute paths."""

import posixpath
from collections.abc import Sequence
from os.path import isfile, normpath, realpath
from pathlib import Path

from asm.errors import AssemblyError
from asm.source import Source, Statement
from emulator.encoding import decode_notation
from emulator.errors import InputError
from emulator.files import read_bytes

LIBRARY = Path(__file__).parent / "lib"
MAX_SOURCE = 1_000_000  # characters in all files together


def _library_names() -> list[str]:
    return sorted(path.name for path in LIBRARY.glob("*.asm"))


class Files:
    def __init__(self, include: Sequence[Path], library_only: bool = False) -> None:
        self._library_only = library_only
        self.sources: list[Source] = []
        self._roots = [*((Path(folder), "") for folder in include), (LIBRARY, "lib")]
        self._seen: dict[str, Source] = {}  # by real path
        self._asked: set[tuple[Source, str]] = set()  # so that a repeat searches only once
        self._room = MAX_SOURCE

    def add_text(self, text: str, name: str) -> Source:
        text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        return self._add(name, name, None, text)

    def add_file(self, path: Path, name: str | None = None) -> Source:
        text = decode_notation(read_bytes(path, 4 * MAX_SOURCE), str(path))
        source = self._add(name or path.name, normpath(path), path.parent, text)
        self._seen[realpath(path)] = source
        return source

    def include(self, wanted: str, statement: Statement) -> Source | None:
        """The file that `statement` asks for, or None if it has been read already."""
        if self._library_only and wanted not in (names := _library_names()):
            message = f"only the library can be included here: {', '.join(names)}"
            raise statement.error(message, statement.tokens[1])
        parent = statement.source
        if (parent, wanted) in self._asked:
            return None
        self._asked.add((parent, wanted))
        roots = self._roots
        if parent.folder:
            roots = [(parent.folder, posixpath.dirname(parent.name)), *roots]
        itself = False
        for folder, prefix in roots:
            path = folder / wanted
            if not isfile(path):  # noqa: PTH113 (it never raises)
                continue
            earlier = self._seen.get(realpath(path))
            if earlier is parent:  # a program may have the name of the library file that it uses
                itself = True
                continue
            if earlier:
                return None
            try:
                return self.add_file(path, posixpath.normpath(posixpath.join(prefix, wanted)))
            except InputError as error:
                raise statement.error(str(error), statement.tokens[1]) from None
        if itself:
            raise statement.error("this file includes itself", statement.tokens[1])
        places = [f"{folder}/" for folder, _ in roots[:-1]] + ["the library"]
        message = f"cannot find {wanted!r} in {' or '.join(places)}"
        raise statement.error(message, statement.tokens[1])

    def _add(self, name: str, shown: str, folder: Path | None, text: str) -> Source:
        self._room -= len(text)
        if self._room < 0:
            raise AssemblyError(
                f"{shown}: a program's source may have at most {MAX_SOURCE:,} characters"
            )
        if Path(name).is_absolute():
            name = Path(name).name
        if any(source.name == name for source in self.sources):
            name = f"{name} ({len(self.sources) + 1})"
        self.sources.append(Source(name, shown, folder, text))
        return self.sources[-1]
