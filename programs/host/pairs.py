"""Reads sentence pairs: rows of an id, a source sentence and its English."""

from collections.abc import Callable
from pathlib import Path

from attrs import frozen

from emulator.encoding import decode_text
from emulator.errors import InputError
from emulator.files import read_bytes


@frozen
class Pair:
    name: str
    source: str
    english: str


def read_pairs(
    path: Path, encoding: str | None = None, warn: Callable[[str], None] = lambda _: None
) -> list[Pair]:
    pairs = []
    text = decode_text(read_bytes(path), str(path), encoding, warn)
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip():
            cells = line.split("\t")
            if len(cells) != 3:
                raise InputError(f"{path}:{number}: expected an id, a source and its English")
            pairs.append(Pair(*cells))
    if not pairs:
        raise InputError(f"{path}: there are no sentence pairs in it")
    return pairs
