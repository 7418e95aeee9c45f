"""Turns breakpoints into the traps of emulator.traps, so that a run with them stays fast."""

from collections.abc import Iterable, Iterator

import numpy as np

from emulator import traps
from emulator.loop import partner
from emulator.monitor.access import operand_lines, writes
from emulator.monitor.breakpoints import Breakpoint, Print, Reach, Touch, Transfer
from emulator.monitor.expressions import Contents, Expression, Number, Operation, Signed
from emulator.monitor.registers import REGISTERS, Register
from emulator.monitor.symbols import Place
from emulator.orders import ORDERS
from emulator.state import LONG_MASK, MARKERS, PAGE_LINES, STORE_LINES, Lines
from emulator.traps import ALWAYS_ZERO

_EVERY_FUNCTION = -1
_MAGNETIC = 1 << traps.MAG | 1 << traps.MAGH
_NO_GUARD = (ALWAYS_ZERO, 0, ALWAYS_ZERO, ALWAYS_ZERO, 0, 0, 0)


def set_traps(breakpoints: Iterable[Breakpoint]) -> Lines | None:
    """None if no trap is needed, as for a job's dummy stops, which halt the loop anyway."""
    table = [0] * traps.FIRST_ROW

    def add_row(chain: int, functions: int, place: Place, guard: tuple[int, ...]) -> None:
        row = len(table)
        table.extend((table[chain], functions, *_marker_test(place), *guard))
        table[chain] = row

    for each in breakpoints:
        match each.event:
            case Reach(places):
                guard = next(_guards(each.condition), _NO_GUARD)
                for place in places:
                    add_row(traps.AT_LINE + place.address, _EVERY_FUNCTION, place, guard)
            case Touch(places, reading):
                for place in places:
                    for address, functions in _orders_touching(place.address, reading):
                        table[traps.FUNCTIONS + address] |= functions
                        add_row(traps.AT_OPERAND + address, functions, place, _NO_GUARD)
                    if reading or place.drum is None:
                        page = traps.ON_PAGE + place.address // PAGE_LINES
                        table[page] |= traps.READS if reading else traps.WRITES
            case Transfer(tracks, reading):
                for track in tracks:
                    table[traps.ON_TRACK + track] |= traps.READS if reading else traps.WRITES
            case Print():
                table[traps.ON_PRINT] = 1

    array = np.array(table, np.int64)
    if array[traps.ON_TRACK : traps.FIRST_ROW].any():
        array[traps.FUNCTIONS : traps.AT_OPERAND] |= _MAGNETIC
    return array if array.any() else None


def _marker_test(place: Place) -> tuple[int, int]:
    if place.drum is None:
        return ALWAYS_ZERO, 0
    return MARKERS + place.address // PAGE_LINES, place.marker


def _orders_touching(line: int, reading: bool) -> Iterator[tuple[int, int]]:
    """Each address by which an order can reach `line`, and the functions that then do."""
    first = line - line % PAGE_LINES
    for address in (first + (line - 1) % PAGE_LINES, line, partner(line)):
        functions = sum(
            1 << order.function
            for order in ORDERS
            if writes(order) != reading and line in operand_lines(order, address)
        )
        if functions:
            yield address, functions


def _guards(condition: Expression | None) -> Iterator[tuple[int, ...]]:
    """Tests that the order loop can make itself, each of which the condition needs to pass."""
    match condition:
        case Operation("and", left, right):
            yield from _guards(left)
            yield from _guards(right)
        case Operation("==", Register("A"), Number(value)):
            yield from _guards(Operation("==", REGISTERS["L"], Number(value & LONG_MASK)))
        case Operation(sign, Signed(Register("A")), Number(0)) if sign in ("<", ">="):
            yield from _guards(Operation(sign, Signed(REGISTERS["M"]), Number(0)))
        case Operation(sign, Signed(subject), Number(value)):
            yield from _comparison(subject, -(1 << subject.bits - 1), sign, value)
        case Operation(sign, Register() | Contents() as subject, Number(value)):
            yield from _comparison(subject, 0, sign, value)


def _comparison(
    subject: Register | Contents, bottom: int, sign: str, value: int
) -> Iterator[tuple[int, ...]]:
    """The values that pass are a run, once the subject's `bits` are taken as a ring."""
    mask = (1 << subject.bits) - 1
    top = bottom + mask
    runs = {
        "==": (value, value),
        "!=": (value + 1, value + mask),
        "<": (bottom, value - 1),
        "<=": (bottom, value),
        ">": (value + 1, top),
        ">=": (value, top),
    }
    if sign not in runs or not bottom <= value <= top:
        return
    least, most = runs[sign]
    match subject:
        case Register(name, _, slot) if name not in ("A", "C"):  # the loop keeps C to itself
            yield ALWAYS_ZERO, 0, slot, ALWAYS_ZERO, least, mask, most - least
        case Contents(Number(address, overlay), bits, False) if 0 <= address < STORE_LINES:
            place = overlay.place(address) if overlay else Place(address)
            high = partner(address) if bits == 40 else ALWAYS_ZERO
            yield *_marker_test(place), address, high, least, mask, most - least
