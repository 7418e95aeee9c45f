"""Reading users' files, and writing ours so that a reader never sees half of one."""

import errno
import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emulator.errors import InputError


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror}") from None


def decode(data: bytes, name: str) -> str:
    """The text of UTF-8 `data`, with every kind of line end as a newline."""
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}:{line}: not UTF-8 text; save it as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def read_teleprinter_text(path: Path) -> str:
    """A tape or a programme sheet. Older ones have ½ and £ in Latin-1, so that is read too."""
    data = read_bytes(path)
    try:
        return decode(data, str(path))
    except InputError:
        return decode(data.decode("latin-1").encode(), str(path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch path, which takes the place of `path` only if the block succeeds."""
    scratch = path.parent / f".{path.name}.{os.getpid()}.{secrets.token_hex(4)}"
    with _writing(path):
        try:
            yield scratch
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)


def write_atomically(path: Path, data: bytes | str) -> None:
    """Follows a link, and writes straight to a device or pipe, rather than take its place."""
    data = data.encode() if isinstance(data, str) else data
    with _writing(path):
        if path.exists() and not path.is_file():
            path.write_bytes(data)
            return
        with replacing(Path(os.path.realpath(path)) if path.is_symlink() else path) as scratch:
            scratch.write_bytes(data)


def check_writable(path: Path) -> None:
    """Fails now, changing nothing, where `write_atomically` would be sure to fail later."""
    with _writing(path):
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        if path.is_file() or not path.exists():
            tempfile.TemporaryFile(dir=Path(os.path.realpath(path)).parent).close()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot write: {error.strerror}") from None
