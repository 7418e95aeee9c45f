"""Magnetic words: drum transfers (P23-25) and input and output (P26).

This is part of the order loop, and is compiled with it.
"""

from emulator.orders import BY_MNEMONIC
from emulator.state import (
    CARRIAGE_RETURN,
    DRUM_READ_TIME,
    DRUM_TIME,
    DRUM_WRITE_TIME,
    FIGURE_SHIFT,
    FRAME_TIME,
    LAST_SENT,
    LETTER_SHIFT,
    LINE_FEED,
    MARKERS,
    OPERATOR_TIME,
    OUTPUT_LENGTH,
    PAGE_LINES,
    PRINTER_ON,
    PRINTER_READY,
    PRINTER_TIME,
    PUNCH_ON,
    PUNCH_READY,
    READER_READY,
    SPACE,
    TAPE_POSITION,
    TAPE_TIME,
    TO_PRINTER,
    TO_PUNCH,
    Frames,
    Lines,
)
from emulator.teleprinter import VALUES
from emulator.timing import BEAT, PRINT_TIME, PUNCH_TIME

RIGHT_HALF = 1 << 10
BOTH_HALVES = 1 << 11
COMPARE = 1 << 12
WRITE = 1 << 13
INPUT_OUTPUT = 1 << 14

# The third character of a word for input or output.
SEND = VALUES["T"]
FIRST_CONTROL = VALUES["Z"]
LAST_CONTROL = VALUES["Y"]
READ = VALUES["O"]
CHECK = VALUES["B"]

CONTROLS = (SPACE, CARRIAGE_RETURN, LINE_FEED, FIGURE_SHIFT, LETTER_SHIFT)  # Z L W H Y
ORDER_TIME = BY_MNEMONIC["mag"].beats * BEAT


def transfer(state: Lines, drum: Lines, word: int) -> bool:
    """Reads, writes or compares a page or two. True if it was a comparison that agreed."""
    track = word & 255
    half = 1 if word & RIGHT_HALF else 0
    page = word >> 16 & 7
    pages = 1
    if word & BOTH_HALVES:
        page &= 6
        pages = 2
    difference = 0
    for second in range(pages):
        lines = (page + second) * PAGE_LINES
        block = (track * 2 + (half ^ second)) * PAGE_LINES
        marker = track | (half ^ second) << 10 | 8 << 15  # P24(2)
        if word & COMPARE:
            for line in range(PAGE_LINES):
                difference |= state[lines + line] ^ drum[block + line]
            if not word & WRITE:
                difference |= state[MARKERS + page + second] ^ marker
        elif word & WRITE:
            for line in range(PAGE_LINES):
                drum[block + line] = state[lines + line]
        else:
            for line in range(PAGE_LINES):
                state[lines + line] = drum[block + line]
            state[MARKERS + page + second] = marker
    writing = word & (WRITE | COMPARE) == WRITE
    state[DRUM_TIME] += state[DRUM_WRITE_TIME if writing else DRUM_READ_TIME]
    return word & COMPARE != 0 and difference == 0


def time_now(state: Lines, beats: int) -> int:
    """Microseconds since the start, `beats` of them spent in computing."""
    waits: int = state[DRUM_TIME] + state[TAPE_TIME] + state[PRINTER_TIME] + state[OPERATOR_TIME]
    return beats * BEAT + waits


def read_frame(state: Lines, tape: Frames, now: int) -> int:
    start = max(now, state[READER_READY])
    state[TAPE_TIME] += start - now
    state[READER_READY] = start + state[FRAME_TIME]
    state[TAPE_POSITION] += 1
    return int(tape[state[TAPE_POSITION] - 1])


def send_character(state: Lines, output: Frames, now: int, character: int) -> None:
    """Waits for whichever of printer and punch are on. They then work while the machine does."""
    state[LAST_SENT] = character
    start = now
    if state[PRINTER_ON]:
        start = max(start, state[PRINTER_READY])
    if state[PUNCH_ON]:
        start = max(start, state[PUNCH_READY])
        state[PUNCH_READY] = start + PUNCH_TIME
        character |= TO_PUNCH
    if state[PRINTER_ON]:
        state[PRINTER_READY] = start + PRINT_TIME
        character |= TO_PRINTER
    state[PRINTER_TIME] += start - now
    output[state[OUTPUT_LENGTH]] = character
    state[OUTPUT_LENGTH] += 1


def send_control(state: Lines, output: Frames, now: int, action: int) -> None:
    """A space, carriage return or line feed holds the machine until it is done: P26(36-37)."""
    if not state[PRINTER_ON]:
        return
    control = CONTROLS[action - FIRST_CONTROL]
    start = max(now, state[PRINTER_READY])
    state[PRINTER_READY] = start + PRINT_TIME
    state[PRINTER_TIME] += start - now
    if control <= LINE_FEED:
        state[PRINTER_TIME] += PRINT_TIME - ORDER_TIME
    output[state[OUTPUT_LENGTH]] = control
    state[OUTPUT_LENGTH] += 1
