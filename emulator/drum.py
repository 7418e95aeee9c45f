"""Drum images (.drm): 32,768 little-endian 32-bit integers, at track·128 + half·64 + line."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from emulator.errors import InputError
from emulator.files import read_bytes
from emulator.state import DRUM_LINES, PAGE_LINES, SHORT_MASK, Lines

_LINE = np.dtype("<u4")
DRUM_BYTES = DRUM_LINES * _LINE.itemsize


def checked_drum(lines: ArrayLike) -> Lines:
    """A copy of `lines` as the machine holds a drum. Raises ValueError if they are not one."""
    drum = np.array(lines, np.int64)
    if drum.shape != (DRUM_LINES,):
        raise ValueError(f"a drum has {DRUM_LINES} short lines, not an array of shape {drum.shape}")
    if (too_wide := np.flatnonzero(drum & ~SHORT_MASK)).size:
        page, line = divmod(int(too_wide[0]), PAGE_LINES)
        raise ValueError(f"track {page // 2}{'LR'[page % 2]}, line {line} has more than 20 bits")
    return drum


def read_drum(path: Path) -> Lines:
    data = read_bytes(path)
    if len(data) != DRUM_BYTES:
        raise InputError(f"{path}: not a drum image: it has {len(data)} bytes, not {DRUM_BYTES}")
    try:
        return checked_drum(np.frombuffer(data, _LINE))
    except ValueError as error:
        raise InputError(f"{path}: not a drum image: {error}") from None


def drum_bytes(drum: ArrayLike) -> bytes:
    return checked_drum(drum).astype(_LINE).tobytes()


def lay_pages(drum: Lines, pages: Mapping[tuple[int, int], Sequence[int]]) -> None:
    """Writes pages, keyed by track and half, over those of `drum`."""
    for (track, half), lines in pages.items():
        start = (track * 2 + half) * PAGE_LINES
        drum[start : start + PAGE_LINES] = lines
