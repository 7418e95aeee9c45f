"""The dictionary reels: every stem, in the order of its first seven letters."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from attrs import frozen

from tapes.codes import CodeTable
from tapes.lexicon import Entry, Language
from tapes.library.coding import (
    POSITIVE,
    STEM_SEED,
    Letters,
    Marks,
    coded,
    long_line,
    trait_bits,
)
from tapes.library.fans import fan_lines

KEY_LETTERS = 7
BEYOND = 1 << 37  # greater than any word's key
REELS = 640
FRAMES_A_LINE = 4


@frozen
class Reels:
    """`limits` has the key at which each reel ends. Reel 1 is the first of `frames`."""

    frames: tuple[bytes, ...]
    limits: tuple[int, ...]


def endings_traits(language: Language) -> dict[str, int]:
    return trait_bits(use.paradigm for uses in language.endings.values() for use in uses)


def punch_reels(language: Language, codes: CodeTable, count: int = REELS) -> Reels:
    """A reel begins by repeating the shorter stems that may begin its words, so that a word
    needs only one."""
    letters = Letters(language.alphabet)
    records = dict(_records(language, codes, letters))
    groups: dict[tuple[int, ...], list[tuple[int, ...]]] = {}
    for stem in sorted(records, key=lambda stem: (stem[:KEY_LETTERS], len(stem))):
        groups.setdefault(stem[:KEY_LETTERS], []).append(stem)
    keys = list(groups)
    bodies = [b"".join(records[stem] for stem in groups[key]) for key in keys]
    starts = _starts([len(body) for body in bodies], count)
    frames = []
    for start, end in zip(starts, [*starts[1:], len(keys)], strict=True):
        first = keys[start] if keys else ()
        shorter = (records.get(first[:length], b"") for length in range(1, len(first)))
        frames.append(b"".join([*shorter, *bodies[start:end], _heading(BEYOND + 1, 0, 0)]))
    return Reels(tuple(frames), (*(2 * _key(keys[start]) for start in starts[1:]), BEYOND))


def _starts(sizes: Sequence[int], count: int) -> list[int]:
    """Where each reel starts, for reels of about equal length."""
    before = np.cumsum([0, *sizes[:-1]])
    wanted = np.arange(count) * sum(sizes) / count
    return sorted({int(n) for n in np.searchsorted(before, wanted, "right") - 1})


def _key(stem: Sequence[int]) -> int:
    return sum(letter << 5 * (KEY_LETTERS - 1 - n) for n, letter in enumerate(stem[:KEY_LETTERS]))


def _records(
    language: Language, codes: CodeTable, letters: Letters
) -> Iterator[tuple[tuple[int, ...], bytes]]:
    marks, traits = Marks(language.inventory.names), endings_traits(language)
    for spelling, entries in language.stems.items():
        if all(letter in letters.values for letter in spelling):
            stem = tuple(letters.of(spelling))
            yield stem, b"".join(_record(stem, entry, codes, marks, traits) for entry in entries)


def _record(
    stem: Sequence[int], entry: Entry, codes: CodeTable, marks: Marks, traits: Mapping[str, int]
) -> bytes:
    """A use with a trait that no ending accepts could never be used, and is left out."""
    uses = [
        line
        for use in entry.uses
        if use.paradigm <= traits.keys()
        for line in marks.reading(use, 0) + long_line(sum(map(traits.__getitem__, use.paradigm)))
    ]
    if not uses:
        return b""
    fan = fan_lines(entry.fan, codes)
    fan += [0] * (len(fan) % 2)
    middle = 2 * _key(stem) + 32 ** max(KEY_LETTERS - len(stem), 0)
    check = coded(STEM_SEED, stem) & (POSITIVE ^ 31) | len(stem)
    return _heading(middle, len(fan) // 2, len(uses) // 2) + frames_of(
        long_line(check) + fan + uses
    )


def _heading(key: int, fan: int, uses: int) -> bytes:
    return frames_of(long_line(key)) + bytes([fan, uses])


def frames_of(lines: Sequence[int]) -> bytes:
    """Short lines as tape, the least significant frame first."""
    return bytes([line >> shift & 31 for line in lines for shift in (0, 5, 10, 15)])
