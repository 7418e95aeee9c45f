"""The files of a dictd or StarDict dictionary: loose, in a folder or in an archive."""

import gzip
import html
import io
import lzma
import re
import string
import tarfile
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import construct as con

from emulator.encoding import decode_text
from emulator.errors import InputError
from emulator.files import read_bytes, read_stream
from tapes.spreadsheet import Report, unless_utf8

MOST_BYTES = 128_000_000  # of one file, unpacked
MOST_ENTRIES = 500_000
_LONGEST_ENTRY = 16_000  # bytes; the first senses are all that a fan has room for

_PART = re.compile(r"(.*)\.(index|dict|ifo|idx|syn)(?:\.[dg]z)?", re.IGNORECASE)
_ARCHIVE = re.compile(r".*\.(zip|tgz|txz|tar(\.(gz|xz|bz2))?)", re.IGNORECASE)
_BASE_64 = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_INDEX_LINE = re.compile(r"([^\t]*)\t([A-Za-z0-9+/]{1,11})\t([A-Za-z0-9+/]{1,11})(?:\t(.*))?")
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, tarfile.TarError, zipfile.BadZipFile)
_STRING = con.NullTerminated(con.GreedyBytes)
_SIZED = con.Prefixed(con.Int32ub, con.GreedyBytes)

Parts = Mapping[str, tuple[str, bytes]]  # by suffix, a file's name and its contents
Text = tuple[list[str], str]  # the spellings that lead to an entry, and the entry as HTML


def is_published(path: Path) -> bool:
    return path.is_dir() or bool(_PART.fullmatch(path.name) or _ARCHIVE.fullmatch(path.name))


def read_parts(path: Path) -> Parts:
    """`path` is any one of the dictionary's files, or what holds them."""
    try:
        parts = _parts(path)
    except (*_DAMAGE, NotImplementedError, RuntimeError, ValueError) as error:
        raise InputError(f"{path}: cannot read: {getattr(error, 'strerror', 0) or error}") from None
    for suffix in ("ifo", "idx", "dict") if {"ifo", "idx"} & parts.keys() else ("index", "dict"):
        if suffix not in parts:
            raise InputError(f"{path}: the dictionary's .{suffix} file is missing")
    return parts


def _parts(path: Path) -> Parts:
    parts: dict[str, tuple[str, bytes]] = {}
    stem = None
    for name, data in _files(path):
        part = _PART.fullmatch(name)
        assert part
        if stem not in (None, part[1]):
            raise InputError(f"{path}: it holds several dictionaries; name a file of one")
        stem = part[1]
        if data.startswith(b"\x1f\x8b"):  # dictzip is gzip with an index
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as file:
                data = read_stream(file, name, MOST_BYTES)  # type: ignore[arg-type]
        parts[part[2].lower()] = name, data
    return parts


def _files(path: Path) -> Iterator[tuple[str, bytes]]:
    """Nothing is unpacked on to the disk."""
    named = _PART.fullmatch(path.name)
    if path.is_dir() or named:
        path.stat()
        for file in sorted((path if path.is_dir() else path.parent).iterdir()):
            part = _is_part(file.name)
            if part and (path.is_dir() or (named and part[1] == named[1])):
                yield str(file), read_bytes(file, MOST_BYTES)
    elif path.suffix.lower() == ".zip":
        with zipfile.ZipFile(path) as archive:
            for name in filter(_is_part, archive.namelist()):
                with archive.open(name) as stream:
                    yield f"{path}/{name}", read_stream(stream, name, MOST_BYTES)  # type: ignore[arg-type]
    else:
        with tarfile.open(path) as tar:
            for member in tar:
                if member.isfile() and _is_part(member.name) and (held := tar.extractfile(member)):
                    name = f"{path}/{member.name}"
                    yield name, read_stream(held, name, MOST_BYTES)  # type: ignore[arg-type]


def _is_part(name: str) -> re.Match[str] | None:
    """A Mac leaves a hidden file beside each file that it packs."""
    return None if name.rpartition("/")[2].startswith("._") else _PART.fullmatch(name)


def _entry(parts: Parts, place: str, number: int, offset: int, size: int) -> bytes:
    name, data = parts["dict"]
    if offset + size > len(data):
        raise InputError(f"{place}: the entry lies beyond the end of {name}")
    if number > MOST_ENTRIES:
        raise InputError(f"{place}: too many entries: the limit is {MOST_ENTRIES:,}")
    return data[offset : offset + min(size, _LONGEST_ENTRY)]


def dictd_texts(parts: Parts, encoding: str | None, warn: Report) -> list[Text]:
    """The index may spell a headword without its capitals and signs. The entry begins with it."""
    name, index = parts["index"]
    body = parts["dict"][1]
    lines = decode_text(index, name, unless_utf8(index, encoding), warn).split("\n")
    encoding = unless_utf8(body, encoding or "cp1252") or "utf-8"
    texts: dict[tuple[int, int], Text] = {}
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        fields = _INDEX_LINE.fullmatch(line.rstrip())
        if not fields:
            raise InputError(f"{name}:{number}: expected a headword, an offset and a length")
        span = _number(fields[2]), _number(fields[3])
        text = _entry(parts, f"{name}:{number}", number, *span).decode(encoding, "replace")
        if not re.match("00-?database", fields[1]):
            texts.setdefault(span, ([], html.escape(text)))[0].append(fields[4] or fields[1])
    return list(texts.values())


def _number(digits: str) -> int:
    return sum(_BASE_64.index(digit) << 6 * place for place, digit in enumerate(digits[::-1]))


def stardict_texts(parts: Parts) -> list[Text]:
    name, data = parts["ifo"]
    title, *lines = decode_text(data, name, "utf-8").split("\n")
    if title.strip() != "StarDict's dict ifo file":
        raise InputError(f"{name}:1: this is not the description of a StarDict dictionary")
    info = {key.strip(): value.strip() for key, _, value in (x.partition("=") for x in lines)}
    offset = con.Int64ub if info.get("idxoffsetbits") == "64" else con.Int32ub
    texts = []
    for number, (word, *span) in enumerate(_records(*parts["idx"], offset, con.Int32ub), 1):
        entry = _entry(parts, f"{parts['idx'][0]}: entry {number}", number, *span)
        fields = _fields(entry, info.get("sametypesequence", ""))
        texts.append(([word.decode(errors="replace")], "\n".join(fields)))
    for word, number in _records(*parts.get("syn", ("", b"")), con.Int32ub):
        if number >= len(texts):
            raise InputError(f"{parts['syn'][0]}: a spelling leads beyond the end of the index")
        texts[number][0].append(word.decode(errors="replace"))
    return texts


def _records(name: str, data: bytes, *numbers: Any) -> Any:
    """Each is a word and its numbers."""
    try:
        records = con.GreedyRange(con.Sequence(_STRING, *numbers))
        return con.Sequence(records, con.Terminated).parse(data)[0]
    except con.ConstructError:
        raise InputError(f"{name}: the index is damaged or cut short") from None


def _fields(entry: bytes, types: str) -> Iterator[str]:
    """The fields that hold words. With `types`, the last has no mark of its end."""
    stream = io.BytesIO(entry + b"\0")
    kinds = iter(types)
    try:
        while kind := next(kinds, "") if types else stream.read(1).decode("latin-1"):
            field = (_SIZED if kind.isupper() else _STRING).parse_stream(stream)
            text = field.decode(errors="replace")
            if kind in "hgx":
                yield text
            elif kind in "ml":
                yield html.escape(text)
    except con.ConstructError:  # the end of the entry, or of as much of it as was read
        return
