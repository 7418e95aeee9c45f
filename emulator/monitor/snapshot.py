"""The whole machine as a file: a heading, a version, a checksum, and the body.

The compiled order loop trusts its arrays, so every number is checked before any is used.
"""

import hashlib
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from attrs import field, frozen
from construct import (
    Array,
    Bytes,
    Const,
    ConstructError,
    Flag,
    GreedyBytes,
    If,
    Int16ul,
    Int32sl,
    Int32ul,
    Int64sl,
    Prefixed,
    PrefixedArray,
    Struct,
    Terminated,
    this,
)

from emulator import state as at
from emulator.drum import DRUM_BYTES, checked_drum, drum_bytes
from emulator.errors import InputError
from emulator.loop import RANDOM_MODULUS
from emulator.monitor.enclosures import pack, unpack
from emulator.monitor.tally import DEEPEST
from emulator.monitor.timeline import Moment

MAGIC = b"clru snapshot\n"
VERSION = 2  # version 1 has no enclosures

_TIME = range(1 << 52)
_SETTING = range(1, 1 << 24)

# The order of this table is the order in the file, whatever becomes of emulator.state.
_SCALARS = {
    at.LOW: range(1 << 40),
    at.HIGH: range(1 << 40),
    at.MULTIPLICAND: range(-1 << 39, 1 << 40),
    at.Q_NEGATIVE: range(2),
    at.CONTROL: range(1024),
    at.RANDOM: range(1, RANDOM_MODULUS),
    at.SWITCHES: range(1 << 20),
    **dict.fromkeys((at.STOP_L, at.STOP_G, at.PRINTER_ON, at.PUNCH_ON), range(2)),
    at.TAPE_POSITION: range(1 << 32),
    at.LAST_SENT: range(32),
    **dict.fromkeys((at.ORDERS, at.COMPUTING_BEATS, at.DRUM_TIME, at.TAPE_TIME), _TIME),
    **dict.fromkeys((at.PRINTER_TIME, at.OPERATOR_TIME), _TIME),
    **dict.fromkeys((at.READER_READY, at.PRINTER_READY, at.PUNCH_READY), _TIME),
    **dict.fromkeys((at.DRUM_READ_TIME, at.DRUM_WRITE_TIME, at.FRAME_TIME), _SETTING),
}
_LINES = [*range(at.STORE_LINES), *range(at.B_LINES, at.B_LINES + 8)]
_MARKERS = slice(at.MARKERS, at.MARKERS + 8)
_MARKER_BITS = 255 | 1 << 10

_HEADING = Struct(Const(MAGIC), "version" / Int16ul)
_BODY = Struct(
    "lines" / Array(len(_LINES), Int32ul),
    "markers" / Array(8, Int32ul),
    "scalars" / Array(len(_SCALARS), Int64sl),
    "drum" / Bytes(DRUM_BYTES),
    "tape" / Prefixed(Int32ul, GreedyBytes),
    "output" / Prefixed(Int32ul, GreedyBytes),
    "stage" / Int32sl,  # -1 for none
    "reel" / Int32sl,
    "calls" / PrefixedArray(Int16ul, Int32ul),
    "attended" / Flag,
    "operator" / If(this.attended, PrefixedArray(Int32ul, Int64sl)),
    "enclosures" / If(this._.version >= 2, Prefixed(Int32ul, GreedyBytes)),
    Terminated,
)
_DIGEST_BYTES = hashlib.sha256().digest_size


@frozen
class Snapshot:
    moment: Moment
    output: bytes
    calls: tuple[int, ...]  # as emulator.monitor.survey gives them
    enclosures: Mapping[str, bytes] = field(factory=dict)  # the host's files, by name


def is_snapshot(path: Path) -> bool:
    """Whether a file begins as a snapshot does. A pipe is left unread."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(len(MAGIC)) == MAGIC
    except OSError:
        return False


def snapshot_bytes(snapshot: Snapshot) -> bytes:
    moment = snapshot.moment
    body: bytes = _BODY.build(
        {
            "lines": moment.state[_LINES].tolist(),
            "markers": moment.state[_MARKERS].tolist(),
            "scalars": moment.state[list(_SCALARS)].tolist(),
            "drum": drum_bytes(moment.drum),
            "tape": moment.tape.tobytes(),
            "output": snapshot.output,
            "stage": -1 if moment.stage is None else moment.stage,
            "reel": -1 if moment.reel is None else moment.reel,
            "calls": list(snapshot.calls),
            "attended": moment.operator is not None,
            "operator": [int(number) for number in moment.operator or ()],
            "enclosures": pack(snapshot.enclosures),
        },
        version=VERSION,
    )
    heading: bytes = _HEADING.build({"version": VERSION})
    return heading + hashlib.sha256(body).digest() + body


def parse_snapshot(data: bytes, name: str) -> Snapshot:
    try:
        version = _HEADING.parse(data).version
    except ConstructError:
        raise InputError(f"{name}: not a snapshot") from None
    if version not in range(1, VERSION + 1):
        raise InputError(f"{name}: a snapshot of version {version}; this clru reads 1 to {VERSION}")
    start = _HEADING.sizeof() + _DIGEST_BYTES
    try:
        if data[_HEADING.sizeof() : start] != hashlib.sha256(data[start:]).digest():
            raise ValueError
        return _parse_body(data[start:], version)
    except (ConstructError, ValueError):
        raise InputError(f"{name}: the snapshot is damaged") from None


def _parse_body(data: bytes, version: int) -> Snapshot:
    body = _BODY.parse(data, version=version)
    state = np.zeros(at.STATE_LENGTH, np.int64)
    state[_LINES], state[_MARKERS], state[list(_SCALARS)] = body.lines, body.markers, body.scalars
    state[at.OUTPUT_LENGTH] = len(body.output)
    tape = np.frombuffer(body.tape, np.uint8)
    markers = [*body.markers, *(call >> 10 for call in body.calls)]
    if not (
        max(body.lines) <= at.SHORT_MASK
        and all(not marker or marker & ~_MARKER_BITS == 8 << 15 for marker in markers)
        and all(int(state[slot]) in values for slot, values in _SCALARS.items())
        and state[at.TAPE_POSITION] <= len(tape)
        and tape.max(initial=0) < 32
        and max(body.output, default=0) <= at.LETTER_SHIFT
        and len(body.calls) <= DEEPEST
        and all(call < 1024 or call & 1023 < at.STORE_LINES for call in body.calls)
    ):
        raise ValueError
    moment = Moment(
        state,
        checked_drum(np.frombuffer(body.drum, "<u4")).astype(np.int32),
        tape,
        tuple(body.operator) if body.attended else None,
        None if body.stage < 0 else body.stage,
        None if body.reel < 0 else body.reel,
    )
    return Snapshot(moment, body.output, tuple(body.calls), unpack(body.enclosures or b""))
