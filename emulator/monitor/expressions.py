"""Expressions over the machine, as trees, and their values. Evaluating one changes nothing."""

import operator
from collections.abc import Callable

from attrs import frozen

from emulator.errors import InputError
from emulator.loop import partner
from emulator.monitor.registers import Register, signed
from emulator.monitor.symbols import Overlay, Place
from emulator.monitor.timeline import Timeline
from emulator.state import DRUM_LINES, PAGE_LINES, Lines

MOST_BITS = 256

COMPARISONS: dict[str, Callable[[int, int], int]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_OPERATIONS = COMPARISONS | {
    "|": operator.or_,
    "^": operator.xor,
    "&": operator.and_,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "%": operator.mod,
}


@frozen
class Number:
    value: int
    overlay: Overlay | None = None  # if it is the address of a label there


@frozen
class Reading:
    """A counter, or a question about the run."""

    read: Callable[[Timeline], int]


@frozen
class Contents:
    address: "Expression"
    bits: int = 20
    on_drum: bool = False


@frozen
class Signed:
    of: Register | Contents


@frozen
class Operation:
    sign: str
    left: "Expression"
    right: "Expression"


Expression = Number | Register | Reading | Contents | Signed | Operation


def evaluate(expression: Expression, timeline: Timeline) -> int:
    match expression:
        case Number(value):
            return value
        case Register():
            return expression.read(timeline.machine)
        case Reading(read):
            return int(read(timeline))
        case Signed(of):
            return signed(evaluate(of, timeline), of.bits)
        case Contents(address, bits, True):
            return read_line(timeline.machine.drum, drum_line(evaluate(address, timeline)), bits)
        case Contents(address, bits):
            return read_line(*locate(address, timeline).find(timeline.machine), bits)
        case Operation("and", left, right):
            return int(bool(evaluate(left, timeline) and evaluate(right, timeline)))
        case Operation("or", left, right):
            return int(bool(evaluate(left, timeline) or evaluate(right, timeline)))
        case _:
            values = evaluate(expression.left, timeline), evaluate(expression.right, timeline)
            return operate(expression.sign, *values)


def operate(sign: str, left: int, right: int) -> int:
    if sign in ("/", "%") and not right:
        raise InputError("division by zero")
    if sign in ("<<", ">>") and not 0 <= right <= MOST_BITS:
        raise InputError(f"cannot shift by {right} places")
    return bounded(int(_OPERATIONS[sign](left, right)))


def bounded(value: int) -> int:
    if value.bit_length() > MOST_BITS:
        raise InputError(f"a value has more than {MOST_BITS} bits")
    return value


def locate(expression: Expression, timeline: Timeline) -> Place:
    """The line that an address names. One reckoned from a label stays in that label's overlay."""
    address = evaluate(expression, timeline)
    if not 0 <= address < 1024:
        raise InputError(f"{address} is not an address: they run from 0 to 1023")
    overlay = overlay_of(expression)
    return overlay.place(address) if overlay else Place(address)


def overlay_of(expression: Expression) -> Overlay | None:
    match expression:
        case Number(_, overlay):
            return overlay
        case Operation("+", left, right):
            return overlay_of(left) or overlay_of(right)
        case Operation("-", left, right) if not overlay_of(right):
            return overlay_of(left)
    return None


def drum_line(index: int) -> int:
    if not 0 <= index < DRUM_LINES:
        raise InputError(f"{index} is not a line of the drum: they run from 0 to {DRUM_LINES - 1}")
    return index


def high_half(index: int) -> int:
    """The partner of a line of the store or the drum."""
    return index - index % PAGE_LINES + partner(index % PAGE_LINES)


def read_line(lines: Lines, index: int, bits: int) -> int:
    return int(lines[index]) | (int(lines[high_half(index)]) << 20 if bits == 40 else 0)
