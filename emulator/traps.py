"""Traps, which halt the order loop before an order that the monitor may want to see.

This is part of the order loop, and is compiled with it when there are breakpoints. A trap may
spring needlessly, since the monitor looks again, but must never fail to. The store is not touched.
"""

from emulator import magnetic
from emulator.orders import BY_MNEMONIC
from emulator.state import HIGH, LOW, SWITCHES, TRACKS, Lines

# The traps are one array. It begins with these tables, and goes on with chains of rows.
AT_LINE = 0  # by the order's own line: its first row, or 0
FUNCTIONS = 1024  # by the order's address: a bit for each function that needs a closer look
AT_OPERAND = 2048  # by the order's address: its first row, or 0
ON_TRACK = 3072  # READS and WRITES, by track
ON_PAGE = ON_TRACK + TRACKS  # the same by page of the store, for drum transfers
ON_PRINT = ON_PAGE + 8
FIRST_ROW = ON_PRINT + 1
READS, WRITES = 1, 2

# A row's slots are places in the machine's state. ALWAYS_ZERO turns a test off.
(
    NEXT_ROW,
    ROW_FUNCTIONS,
    MARKER_SLOT,  # the row applies only while this holds MARKER
    MARKER,
    GUARD_MARKER_SLOT,  # the guard can be trusted only while this holds GUARD_MARKER
    GUARD_MARKER,
    LOW_SLOT,  # the guard: these two, less LEAST and under MASK, must be at most SPAN
    HIGH_SLOT,
    LEAST,
    MASK,
    SPAN,
) = range(11)
ALWAYS_ZERO = 1023

MAG, MAGH = BY_MNEMONIC["mag"].function, BY_MNEMONIC["magh"].function


def sprung(state: Lines, traps: Lines, here: int, order: int, low: int, high: int) -> bool:
    function, address = order >> 14 & 63, order & 1023
    if traps[AT_LINE + here]:
        state[LOW], state[HIGH] = low, high  # for the guards
        if in_chain(state, traps, traps[AT_LINE + here], function):
            return True
    if not traps[FUNCTIONS + address] >> function & 1:
        return False
    if function == MAGH:
        return on_device(traps, state[SWITCHES])
    if function == MAG and on_device(traps, state[address]):
        return True
    return in_chain(state, traps, traps[AT_OPERAND + address], function)


def in_chain(state: Lines, traps: Lines, row: int, function: int) -> bool:
    while row > 0:
        applies = held(state, traps[row + MARKER_SLOT]) == traps[row + MARKER]
        if applies and traps[row + ROW_FUNCTIONS] >> function & 1:
            if held(state, traps[row + GUARD_MARKER_SLOT]) != traps[row + GUARD_MARKER]:
                return True
            value = held(state, traps[row + LOW_SLOT]) | held(state, traps[row + HIGH_SLOT]) << 20
            if (value - traps[row + LEAST]) & traps[row + MASK] <= traps[row + SPAN]:
                return True
        row = traps[row + NEXT_ROW]
    return False


def held(state: Lines, slot: int) -> int:
    value: int = state[slot & 2047]  # the mask spares numba's test for a negative index
    return value


def on_device(traps: Lines, word: int) -> bool:
    if word & magnetic.INPUT_OUTPUT:
        return bool(traps[ON_PRINT]) and word >> 10 & 31 == magnetic.SEND
    page = word >> 16 & 7
    pages = traps[ON_PAGE + page] | traps[ON_PAGE + (page ^ word >> 11 & 1)]
    track = traps[ON_TRACK + (word & 255)]
    if word & magnetic.COMPARE:
        return bool((track | pages) & READS)
    if word & magnetic.WRITE:
        return bool(track & WRITES | pages & READS)
    return bool(track & READS | pages & WRITES)
