"""Where each register and counter lies in the machine's state, one array of 64-bit integers.

That array and the drum are all that an order can change, but for the output, which only grows.
A copy of the two is therefore a snapshot, and putting it back rewinds the page as well.
"""

from enum import Enum

import numpy as np
from numpy.typing import NDArray

Lines = NDArray[np.int64]
Frames = NDArray[np.uint8]

SHORT_MASK = (1 << 20) - 1
LONG_MASK = (1 << 40) - 1
PAGE_LINES = 64
STORE_LINES = 512
TRACKS = 256
DRUM_LINES = TRACKS * 2 * PAGE_LINES

# The store comes first, so that an address is its own index. Lines 512-1023 stay zero.
B_LINES = 1024
MARKERS = B_LINES + 8
_SCALARS = MARKERS + 8

(
    # Registers
    LOW,  # L, bits 0-39 of the accumulator
    HIGH,  # M, bits 40-79
    MULTIPLICAND,  # D, negative if it was loaded as a negative signed number
    Q_NEGATIVE,
    CONTROL,
    RANDOM,  # the generator behind /W
    # The console
    SWITCHES,
    STOP_L,
    STOP_G,
    PRINTER_ON,
    PUNCH_ON,
    # Devices
    TAPE_POSITION,
    OUTPUT_LENGTH,
    LAST_SENT,
    # The clock. All but the first two are in microseconds.
    ORDERS,
    COMPUTING_BEATS,
    DRUM_TIME,
    TAPE_TIME,
    PRINTER_TIME,
    OPERATOR_TIME,
    READER_READY,
    PRINTER_READY,
    PUNCH_READY,
    # The settings of emulator.timing.Timing, in microseconds
    DRUM_READ_TIME,
    DRUM_WRITE_TIME,
    FRAME_TIME,
    STATE_LENGTH,
) = range(_SCALARS, _SCALARS + 27)

# A byte of the output is a character, with the devices that took it, or a printer's control.
TO_PRINTER = 32
TO_PUNCH = 64
SPACE, CARRIAGE_RETURN, LINE_FEED, FIGURE_SHIFT, LETTER_SHIFT = range(128, 133)

# Why the order loop returned.
RUNNING, DUMMY_L, DUMMY_G, LOOP, END_OF_TAPE, UNDEFINED, OUTPUT_FULL, TRAPPED = range(8)


class Stop(Enum):
    """Why the machine stopped. The values are those of `clru run --json`."""

    DUMMY_L = "dummy_l"
    DUMMY_G = "dummy_g"
    LOOP = "loop"
    END_OF_TAPE = "end_of_tape"
    ORDER_LIMIT = "order_limit"
    UNDEFINED = "undefined"

    @property
    def title(self) -> str:
        return _TITLES[self]


_TITLES = {
    Stop.DUMMY_L: "Dummy stop /L",
    Stop.DUMMY_G: "Dummy stop /G",
    Stop.LOOP: "Loop stop",
    Stop.END_OF_TAPE: "End of tape",
    Stop.ORDER_LIMIT: "Order limit",
    Stop.UNDEFINED: "Undefined order",
}
