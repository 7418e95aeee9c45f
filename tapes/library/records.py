"""The records of a dictionary reel, as frames. formats.py gives their fields."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from tapes.library import formats
from tapes.library.coding import frames_of
from tapes.library.formats import BRIEF, BRIEF_COUNT, GOES_ON, REFERENCE_FRAMES, SHARED_LETTERS

BEYOND = bytes([31])  # a stem that comes after every word, and so ends a reel
_SHARED_FRAMES = range(9, (formats.ITS_FRAMES >> formats.ITS_FRAMES_SHIFT) + 1)  # of a fan


class Record(NamedTuple):
    """A phrase has its other tokens before its `uses`."""

    stem: bytes
    flags: int = 0
    uses: bytes = b""
    fan: bytes = b""


def fan_frames(fan: Sequence[int], code_lines: int) -> bytes:
    """The machine fills the last long line with blanks, so only its first frame is needed."""
    count, descriptor, *rest = fan
    last_long = 8 * ((len(rest) - 1) // 2)  # where it begins among the frames
    frames = frames_of(rest).rstrip(b"\0").ljust(last_long + 1, b"\0")
    kind = descriptor - ((2 + count * code_lines) << formats.OFFSET_SHIFT)
    if count > 1 or not 0 <= kind < BRIEF_COUNT:
        return bytes([count]) + frames_of([descriptor]) + frames
    brief = bytes([BRIEF + count * BRIEF_COUNT + kind]) + frames
    return brief + bytes(1) if len(brief) == REFERENCE_FRAMES else brief


def sharing_fans(records: Sequence[Record]) -> list[Record]:
    """Each fan that a later record has too gives way to a reference to that."""
    shared = list(records)
    carriers: dict[bytes, int] = {}
    for n, record in reversed(list(enumerate(records))):
        fan = record.fan
        between = carriers.get(fan, n) - n - 1
        if 0 <= between <= formats.RECORDS_BETWEEN:
            line = between | len(fan) << formats.ITS_FRAMES_SHIFT
            line |= formats.NOT_BRIEF if fan[0] < BRIEF else 0
            shared[n] = record._replace(fan=frames_of([line]))
        elif len(fan) in _SHARED_FRAMES:
            carriers[fan] = n
    return shared


def punched(records: Sequence[Record]) -> bytes:
    frames, before = [], b""
    for stem, alike in groupby([*records, Record(BEYOND)], key=lambda record: record.stem):
        own = list(alike)
        for n, record in enumerate(own):
            shared, letters = _spelled(stem, before)
            rest = letters + record.uses + record.fan or bytes(1)
            goes_on = GOES_ON if any(each.flags & GOES_ON for each in own[n:]) else 0
            heading = shared | goes_on | record.flags | (len(rest) - 1) * formats.A_FRAME
            frames += [frames_of([heading])[:3], rest]
            before = stem
    return b"".join(frames)


def _spelled(stem: bytes, before: bytes) -> tuple[int, bytes]:
    """The letters that a record claims to share with the one before, and its other frames."""
    if stem == before and len(stem) < SHARED_LETTERS:
        return len(stem) + 1, b""
    shared = next((n for n in range(len(stem)) if before[n : n + 1] != stem[n : n + 1]), len(stem))
    shared = min(shared, SHARED_LETTERS)
    return shared, stem[shared:] + bytes(1)
