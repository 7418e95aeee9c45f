"""The lines that the assembler adds so that the machine's own start-up runs the program.

The start-up makes one transfer, into page 0, and goes on at line 2 (Prinz, section 21).
"""

from collections.abc import Sequence

from emulator.orders import BY_MNEMONIC
from emulator.state import SHORT_MASK

ENTRY = 2
LOADER = "(loader)"

Added = list[tuple[int, bool, str]]  # each line's value, whether it is an order, and its text


def _order(mnemonic: str, address: int) -> int:
    return address | BY_MNEMONIC[mnemonic].function << 14


def prologue(start: int) -> Added:
    """Lines 0-2 of a program that has no sections."""
    return [
        (start - 1 & SHORT_MASK, False, "; the start, less one"),
        (0, False, "; unused"),
        (_order("jump", 0), True, "; jump to the start"),
    ]


def loader(reads: Sequence[int]) -> Added:
    """A page 0 that obeys all of `reads`, the first of them last, since that replaces it.

    It does so from line 1, so control goes on at line 2 just as after a plain start.
    """
    words = ENTRY + len(reads)
    return [
        (0, False, "; line 1, less one"),
        (_order("mag", words), True, "; read page 0 over this loader"),
        *((_order("mag", words + n), True, "; read resident pages") for n in range(1, len(reads))),
        (_order("jump", 0), True, "; jump to line 1"),
        *((word, False, "; a magnetic word") for word in reads),
    ]
