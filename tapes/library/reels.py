"""The dictionary reels: every stem, in the order of its first seven letters."""

from collections.abc import Mapping, Sequence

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
COMMONNESS = 0.6  # how often a stem is called for, beside one that is a step less rare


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
    marks, traits = Marks(language.inventory.names), endings_traits(language)
    stems = {
        tuple(letters.of(spelling)): entries
        for spelling, entries in language.stems.items()
        if all(letter in letters.values for letter in spelling)
    }
    records = {
        stem: b"".join(_record(stem, entry, codes, marks, traits) for entry in entries)
        for stem, entries in stems.items()
    }
    groups: dict[tuple[int, ...], list[tuple[int, ...]]] = {}
    for stem in sorted(records, key=lambda stem: (stem[:KEY_LETTERS], len(stem))):
        groups.setdefault(stem[:KEY_LETTERS], []).append(stem)
    keys = list(groups)
    bodies = [b"".join(records[stem] for stem in groups[key]) for key in keys]
    calls = dict.fromkeys(keys, 0.0)
    for stem, entries in stems.items():
        calls[stem[:KEY_LETTERS]] += sum(
            COMMONNESS ** min(u.rarity for u in e.uses) for e in entries
        )
    starts = _starts([len(body) for body in bodies], list(calls.values()), count)
    frames = []
    for start, end in zip(starts, [*starts[1:], len(keys)], strict=True):
        first = keys[start] if keys else ()
        shorter = (records.get(first[:length], b"") for length in range(1, len(first)))
        frames.append(b"".join([*shorter, *bodies[start:end], _heading(BEYOND + 1, 0, 0)]))
    return Reels(tuple(frames), (*(2 * stem_key(keys[start]) for start in starts[1:]), BEYOND))


def _starts(sizes: Sequence[int], calls: Sequence[float], count: int) -> list[int]:
    """Where each of at most `count` reels starts. Each gets the same share of the reading that
    words will call for, which tends to put a common stem first on its reel."""

    def starts_for(share: float) -> list[int]:
        starts, length, reading = [0], 0, 0.0
        for n, (size, called) in enumerate(zip(sizes, calls, strict=True)):
            reading += called * length
            if reading > share:
                starts.append(n)
                length, reading = 0, 0.0
            length += size
        return starts

    low, high = 1e-3, sum(sizes) * sum(calls) + 1
    while high > 1.01 * low:
        middle = (low * high) ** 0.5
        low, high = (middle, high) if len(starts_for(middle)) > count else (low, middle)
    return starts_for(high)


def stem_key(stem: Sequence[int]) -> int:
    return sum(letter << 5 * (KEY_LETTERS - 1 - n) for n, letter in enumerate(stem[:KEY_LETTERS]))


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
    middle = 2 * stem_key(stem) + 32 ** max(KEY_LETTERS - len(stem), 0)
    check = coded(STEM_SEED, stem) & (POSITIVE ^ 31) | len(stem)
    return _heading(middle, len(fan) // 2, len(uses) // 2) + frames_of(
        long_line(check) + fan + uses
    )


def _heading(key: int, fan: int, uses: int) -> bytes:
    return frames_of(long_line(key)) + bytes([fan, uses])


def frames_of(lines: Sequence[int]) -> bytes:
    """Short lines as tape, the least significant frame first."""
    return bytes([line >> shift & 31 for line in lines for shift in (0, 5, 10, 15)])
