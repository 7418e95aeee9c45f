"""How lines, orders, places and stops are put into words."""

from emulator import magnetic
from emulator.machine import Stop
from emulator.monitor.breakpoints import Breakpoint, Touch, Transfer
from emulator.monitor.expressions import read_line
from emulator.monitor.motion import Halt
from emulator.monitor.session import Session
from emulator.monitor.symbols import Place, drum_name
from emulator.orders import BY_FUNCTION, Operand
from emulator.state import PAGE_LINES
from emulator.teleprinter import to_code

_DEVICE_ACTIONS = dict(
    zip(
        (*range(magnetic.SEND, magnetic.LAST_CONTROL + 1), magnetic.READ, magnetic.CHECK),
        ("print", "space", "return", "line feed", "figures", "letters", "read tape", "check"),
        strict=True,
    )
)


def code(value: int, bits: int) -> str:
    return to_code(value, -(-bits // 5))


def binary(value: int, bits: int) -> str:
    """Least significant first and in fives, as the tubes showed it."""
    digits = f"{value:0{bits}b}"[::-1]
    return " ".join(digits[start : start + 5] for start in range(0, bits, 5))


def clock_face(seconds: float) -> str:
    minutes, milliseconds = divmod(round(seconds * 1000), 60_000)
    return f"{minutes // 60}:{minutes % 60:02}:{milliseconds / 1000:06.3f}"


def order_text(value: int) -> str:
    order, address, b = BY_FUNCTION.get(value >> 14), value & 1023, value >> 10 & 7
    if order is None:
        return "(undefined)"
    if order.operand is Operand.B_LINE:
        return f"{order.mnemonic} b{b}, {address}"
    if order.operand is Operand.NONE and not b:
        return order.mnemonic
    operand = f"[{address}]" if order.operand in (Operand.TARGET, Operand.DISTANCE) else address
    return f"{order.mnemonic} {operand}" + (f", b{b}" if b else "")


def magnetic_text(word: int) -> str:
    if word & magnetic.INPUT_OUTPUT:
        return _DEVICE_ACTIONS.get(word >> 10 & 31, "nothing")
    track, page = f"track {word & 255}{'LR'[word >> 10 & 1]}", f"page {word >> 16 & 7}"
    if word & magnetic.BOTH_HALVES:
        track, page = (
            f"{track}{'RL'[word >> 10 & 1]}",
            f"pages {word >> 16 & 6}-{word >> 16 & 6 | 1}",
        )
    if word & magnetic.COMPARE:
        return f"compare {track} with {page}"
    return f"write {page} to {track}" if word & magnetic.WRITE else f"read {track} into {page}"


def next_order_text(session: Session) -> str:
    """The order about to be obeyed, with its B-line added, and what its operand holds."""
    machine = session.machine
    stored, value = int(machine.state[machine.next_address]), machine.next_order
    text = f"{to_code(stored)}  {order_text(stored)}"
    order, address = BY_FUNCTION.get(value >> 14), value & 1023
    if value != stored:
        b_operand = order and order.operand is Operand.B_LINE
        text += f" -> {order_text(value if b_operand else value & ~(7 << 10))}"
    if order is None or (order.operand is Operand.NONE and order.mnemonic != "magh"):
        return text

    line = int(machine.state[address])
    if order.mnemonic in ("mag", "magh"):
        note = magnetic_text(line if order.mnemonic == "mag" else machine.switches)
    elif order.operand in (Operand.TARGET, Operand.DISTANCE):
        start = machine.next_address if order.operand is Operand.DISTANCE else 0
        target = Place.now(machine, (start + line + 1) & 1023)
        note = f"to {session.symbols.name(target) or target.address}"
    else:
        bits = 40 if order.operand is Operand.LONG else 20
        name = _operand_name(session, Place.now(machine, address))
        note = f"{name or f'line {address}'} holds {read_line(machine.state, address, bits)}"
    return f"{text}  ({note})"


def _operand_name(session: Session, place: Place) -> str:
    symbols, machine = session.symbols, session.machine
    assembled, order = symbols.origin(place), symbols.origin(session.here)
    unchanged = place.drum is not None and machine.drum[place.drum] == machine.state[place.address]
    if assembled and not assembled.position and unchanged:  # a literal, in the pool
        return ""
    source = [order.position, order.statement] if order else []
    context = " ".join(symbols.text(each).partition(";")[0] for each in source if each)
    return symbols.name(place, context=context)


def place_text(session: Session, place: Place) -> str:
    """An address, its label, and the statement that made it."""
    origin = session.symbols.origin(place)
    parts = [f"{place.address:4} {to_code(place.address, 2)}", session.symbols.name(place)]
    if origin and origin.statement:
        parts += [str(origin.statement), " ".join(session.symbols.text(origin.statement).split())]
    elif place.drum is not None:
        parts.append(f"(track {drum_name(place.drum)})")
    return "  ".join(filter(None, parts))


def page_name(session: Session, page: int) -> str:
    """The overlay in a page, or the track that it was read from."""
    place = Place.now(session.machine, page * PAGE_LINES)
    overlay = session.symbols.overlay(place)
    return (
        overlay.name if overlay else "" if place.drum is None else f"track {drum_name(place.drum)}"
    )


def job_text(session: Session) -> str:
    timeline = session.timeline
    parts = []
    if session.job and timeline.stage is not None:
        parts.append(f"stage {session.job.stage_name(timeline.stage)}")
    if timeline.reel is not None:
        parts.append(f"reel {timeline.reel}")
    return ", ".join(parts)


def breakpoint_text(breakpoint: Breakpoint) -> str:
    kind = "Watch" if isinstance(breakpoint.event, Touch | Transfer) else "Breakpoint"
    return f"{kind} {breakpoint.number}, {breakpoint.text}"


def halt_reasons(halt: Halt) -> list[str]:
    reasons = []
    for hit in halt.hits:
        name = breakpoint_text(hit.breakpoint) if hit.breakpoint.number else ""
        reasons.append(": ".join(filter(None, (name, hit.detail))))
    reasons += [halt.stop.title if halt.stop else "", halt.remark]
    return [reason[0].upper() + reason[1:] for reason in reasons if reason]


def report(session: Session, halt: Halt) -> None:
    """Says why the machine has stopped, and where."""
    machine = session.machine
    session.listed = None
    when = f"[{machine.orders:,} orders, {clock_face(machine.clock.total)}]"
    session.say(*(f"{reason}  {when}" for reason in halt_reasons(halt)))
    if halt.stop is Stop.END_OF_TAPE:
        session.say("The read is tried again after: attach reader FILE")
    if session.symbols.origin(session.here):
        session.say(place_text(session, session.here), f"{'':9}{next_order_text(session)}")
    else:
        session.say(f"{place_text(session, session.here)}  {next_order_text(session)}")
