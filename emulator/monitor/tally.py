"""An order loop that counts costs by line and follows calls. It is compiled as emulator.loop is.

The machine has no call order. A call is taken to be Wheeler's: an order that loads itself into a
B-line, and then a jump. The call ends when control comes to the line after the jump.
"""

from emulator.loop import LOADB, obey
from emulator.state import (
    COMPUTING_BEATS,
    CONTROL,
    DRUM_LINES,
    DRUM_TIME,
    MARKERS,
    ORDERS,
    PAGE_LINES,
    PRINTER_TIME,
    RUNNING,
    STORE_LINES,
    TAPE_TIME,
    Frames,
    Lines,
)

# A row of costs for each drum line, and then for each address of a page that was never read.
ROWS = DRUM_LINES + 1024
COUNTED = (ORDERS, COMPUTING_BEATS, DRUM_TIME, TAPE_TIME, PRINTER_TIME)
COLUMNS = len(COUNTED)

DEEPEST = 255  # `calls` is the depth, and then each way back as marker·1024 + address


def marker_at(state: Lines, address: int) -> int:
    marker: int = state[MARKERS + address // PAGE_LINES] if address < STORE_LINES else 0
    return marker


def plants_link(state: Lines, address: int) -> bool:
    order: int = state[address & 1023]
    return order >> 14 == LOADB and order & 1023 == address


def unwind(calls: Lines, way_back: int) -> None:
    for depth in range(calls[0], 0, -1):
        if calls[depth] == way_back:
            calls[0] = depth - 1
            return


def obey_and_tally(
    state: Lines, drum: Lines, tape: Frames, output: Frames, limit: int, costs: Lines, calls: Lines
) -> int:
    for _ in range(limit):
        here = (state[CONTROL] + 1) & 1023
        marker = marker_at(state, here)
        row = DRUM_LINES + here
        if marker:
            row = ((marker & 255) * 2 + (marker >> 10 & 1)) * PAGE_LINES + here % PAGE_LINES
        calling = plants_link(state, here - 1)

        for column in range(COLUMNS):
            costs[row * COLUMNS + column] -= state[COUNTED[column]]
        reason = obey(state, drum, tape, output, 1, None)
        for column in range(COLUMNS):
            costs[row * COLUMNS + column] += state[COUNTED[column]]

        there = (state[CONTROL] + 1) & 1023
        if calling and there != here and there != here + 1:
            way_back = marker_at(state, here + 1) << 10 | here + 1
            unwind(calls, way_back)  # an earlier call from here must have been abandoned
            if calls[0] < DEEPEST:
                calls[0] += 1
                calls[calls[0]] = way_back
        elif plants_link(state, there - 2):
            unwind(calls, marker_at(state, there) << 10 | there)
        if reason != RUNNING:
            return reason
    return RUNNING
