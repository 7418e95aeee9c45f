"""Reading users' files, and writing ours so that a reader never sees half of one."""

import errno
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from platformdirs import user_cache_path

from emulator.encoding import decode_text
from emulator.errors import InputError

MAX_BYTES = 256_000_000


def cache_folder() -> Path:
    """Where clru keeps what is slow to make."""
    return Path(os.environ.get("CLRU_CACHE") or user_cache_path("clru"))


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            return read_stream(file, str(path), limit)
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror}") from None


def read_stream(stream: BinaryIO, name: str, limit: int = MAX_BYTES) -> bytes:
    """All of `stream`, which may be a device or a pipe that never ends."""
    data = stream.read(limit + 1)
    if len(data) > limit:
        raise InputError(f"{name}: too large: the limit is {limit:,} bytes")
    return data


def read_text(path: Path, encoding: str | None = None) -> str:
    return decode_text(read_bytes(path), str(path), encoding)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch path, which takes the place of `path` only if the block succeeds."""
    scratch = path.parent / f".{path.name}.{os.getpid()}.{os.urandom(4).hex()}"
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
            if path.exists():
                shutil.copymode(path, scratch)


def write_outputs(outputs: Mapping[Path, bytes], force: bool) -> None:
    """Writes files that the user named, or none if one holds something else and not `force`."""
    for path, data in outputs.items():
        check_writable(path)
        size = path.stat().st_size if path.is_file() else 0
        if size and not force and (size != len(data) or read_bytes(path) != data):
            raise InputError(f"{path}: already exists; --force overwrites it")
    for path, data in outputs.items():
        write_atomically(path, data)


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
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"{path}: cannot write: {error.strerror}") from None
