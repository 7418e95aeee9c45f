"""Which lines and tracks an order is about to read and write."""

from attrs import frozen

from emulator import magnetic
from emulator.loop import partner
from emulator.machine import Machine
from emulator.orders import BY_FUNCTION, Operand, Order
from emulator.state import PAGE_LINES, STORE_LINES

_WRITERS = {"store", "storem", "move", "movem", "movedown", "switches", "zero", "storeb", "storebx"}


def writes(order: Order) -> bool:
    return order.mnemonic in _WRITERS


def operand_lines(order: Order, address: int) -> tuple[int, ...]:
    if order.operand is Operand.NONE or address >= STORE_LINES:
        return ()
    if order.mnemonic == "marker":
        return (address - 1,) if address % PAGE_LINES else ()
    return (address, partner(address)) if order.operand is Operand.LONG else (address,)


@frozen
class Access:
    read: tuple[int, ...] = ()
    written: tuple[int, ...] = ()
    track_read: int | None = None
    track_written: int | None = None
    sends: bool = False  # a character, to printer or punch


def next_access(machine: Machine) -> Access:
    order, address = BY_FUNCTION.get(machine.next_order >> 14), machine.next_order & 1023
    if order is None:
        return Access()
    lines = operand_lines(order, address)
    if order.mnemonic not in ("mag", "magh"):
        return Access(written=lines) if writes(order) else Access(read=lines)

    word = int(machine.state[address]) if order.mnemonic == "mag" else machine.switches
    if word & magnetic.INPUT_OUTPUT:
        return Access(read=lines, sends=word >> 10 & 31 == magnetic.SEND)
    first, pages = (word >> 16 & 6, 2) if word & magnetic.BOTH_HALVES else (word >> 16 & 7, 1)
    moved = tuple(range(first * PAGE_LINES, (first + pages) * PAGE_LINES))
    if word & magnetic.COMPARE:
        return Access(read=lines + moved, track_read=word & 255)
    if word & magnetic.WRITE:
        return Access(read=lines + moved, track_written=word & 255)
    return Access(read=lines, written=moved, track_read=word & 255)
