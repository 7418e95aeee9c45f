"""Lays tables on the drum, from its end downwards."""

from collections.abc import Sequence

import numpy as np

from emulator.errors import InputError
from emulator.state import DRUM_LINES, PAGE_LINES


class Tables:
    """`first` is the lowest line in use. Blocks that are alike are stored once."""

    def __init__(self) -> None:
        self.lines = np.zeros(DRUM_LINES, np.int64)
        self.first = DRUM_LINES
        self._placed: dict[tuple[tuple[int, ...], int, bool], int] = {}

    def place(self, block: Sequence[int], align: int = 1, in_one_page: bool = False) -> int:
        """The address of `block`. One that holds long lines needs `align` 2, or one page."""
        key = tuple(block), align, in_one_page
        if key not in self._placed:
            end = self.first
            if in_one_page and 0 < end % PAGE_LINES < len(block):
                end -= end % PAGE_LINES
            self.first = self._placed[key] = (end - len(block)) // align * align
            if self.first < 0:
                raise InputError("the language's tables are larger than the drum")
            self.lines[self.first : self.first + len(block)] = block
        return self._placed[key]
