"""A source thesaurus as the machine reads it. entries.asm gives the format."""

from collections.abc import Iterator
from itertools import groupby
from string import ascii_lowercase

from attrs import frozen

from emulator.teleprinter import VALUES
from programs.methods.vectors.reference import UNITY, Concepts, inverse_length
from programs.methods.vectors.source import SourceThesaurus
from tapes.codes import CodeTable
from tapes.library.coding import coded, frames_of, long_line
from tapes.library.fans import fan_lines
from tapes.library.formats import POSITIVE

DIRECTORY_BITS = 8
FULL_REEL = 2000  # frames, which take a third as long to read as the reel does to mount


@frozen
class EntryReels:
    """`directory` has the reel for each value of a key's top bits, from 1, or 0 for none."""

    frames: tuple[bytes, ...]
    directory: tuple[int, ...]


def punch_entries(source: SourceThesaurus, codes: CodeTable) -> EntryReels:
    records = dict(_records(source, codes))
    reels, directory = [b""], [0] * (1 << DIRECTORY_BITS)
    for top, keys in groupby(sorted(records), lambda key: key >> 39 - DIRECTORY_BITS):
        if len(reels[-1]) >= FULL_REEL:
            reels.append(b"")
        reels[-1] += b"".join(frames_of(long_line(key)) + records[key] for key in keys)
        directory[top] = len(reels)
    beyond = frames_of(long_line(POSITIVE))
    return EntryReels(tuple(reel + beyond for reel in reels), tuple(directory))


def _records(source: SourceThesaurus, codes: CodeTable) -> Iterator[tuple[int, bytes]]:
    """The machine takes the first letter as written, so i and j, if alike, have a record each."""
    for (initial, fan), concepts in source.index.items():
        terms = list(_terms(concepts, source))
        body, lines = frames_of(long_line(len(terms)) + terms), fan_lines(fan, codes)
        for letter in ascii_lowercase:
            if source.language.alphabet.fold(letter) == initial:
                yield coded(VALUES[letter.upper()], lines), body


def _terms(concepts: Concepts, source: SourceThesaurus) -> Iterator[int]:
    for concept in sorted(concepts):
        heads = sorted(source.heads[concept])
        value = inverse_length([UNITY] * len(heads)) if heads else 0
        for head in heads or [0]:
            yield from (concept, head, *long_line(value))
