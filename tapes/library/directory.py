"""The directory of the stems' reels, which has the key at which each begins."""

from collections.abc import Sequence
from itertools import pairwise

from tapes.library.coding import long_line
from tapes.library.formats import ADDRESS_BITS, FRESH_LETTERS, KEY_LETTERS, KEYS_BLOCK

_BLOCK_REELS = KEYS_BLOCK - 1


def kept_letters(key: Sequence[object], before: Sequence[object]) -> int:
    """How many letters a key takes from the one before. It may have FRESH_LETTERS more."""
    most = min(len(key), len(before), KEY_LETTERS - FRESH_LETTERS)
    return next((n for n in range(most) if key[n] != before[n]), most)


def directory_lines(keys: Sequence[bytes]) -> list[int]:
    """The last block is filled out with keys that no word reaches."""
    lines: list[int] = []
    keys = [*keys, *[bytes([31])] * (-len(keys) % _BLOCK_REELS)]
    for first in range(0, len(keys), _BLOCK_REELS):
        lines += long_line(_number(keys[first], KEY_LETTERS))
        for before, key in pairwise(keys[first : first + _BLOCK_REELS]):
            kept = kept_letters(key, before)
            lines.append(_number(key[kept:], FRESH_LETTERS) | 2 * kept << ADDRESS_BITS)
    return lines


def _number(letters: bytes, places: int) -> int:
    return sum(letter << 5 * (places - 1 - n) for n, letter in enumerate(letters))
