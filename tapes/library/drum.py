"""Lays tables on the drum, from the top downwards."""

from collections.abc import Sequence

import numpy as np

from emulator.errors import InputError
from emulator.state import DRUM_LINES, PAGE_LINES

TRACK_LINES = 2 * PAGE_LINES


class Tables:
    """`first` is the lowest line in use. Blocks that are alike are stored once."""

    def __init__(self, top: int = DRUM_LINES) -> None:
        self.lines = np.zeros(DRUM_LINES, np.int64)
        self.first = top
        self.parts: dict[str, range] = {}
        self._part_end = top
        self._placed: dict[tuple[tuple[int, ...], int, bool], int] = {}

    def place(self, block: Sequence[int], align: int = 1, in_one_page: bool = False) -> int:
        """The address of `block`. One that holds long lines needs `align` 2, or one page."""
        key = tuple(block), align, in_one_page
        if key not in self._placed:
            if in_one_page and 0 < self.first % PAGE_LINES < len(block):
                self.first -= self.first % PAGE_LINES
            self._placed[key] = self.reserve(len(block), align)
            self.lines[self.first : self.first + len(block)] = block
        return self._placed[key]

    def reserve(self, lines: int, align: int = 1) -> int:
        """The address of so many lines, which the caller is to fill."""
        self.first = (self.first - lines) // align * align
        if self.first < 0:
            raise InputError("the language's tables are larger than the drum")
        return self.first

    def name_part(self, name: str) -> None:
        """Names what has been laid since the last part, for the map of the drum."""
        if self.first < self._part_end:
            self.parts[name] = range(self.first, self._part_end)
        self._part_end = self.first

    @property
    def first_track(self) -> int:
        """The line at which the lowest track in use begins."""
        return self.first // TRACK_LINES * TRACK_LINES
