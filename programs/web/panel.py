"""The machine at one moment, as the page draws it."""

import numpy as np

from emulator.monitor import Session
from emulator.monitor.access import next_access
from emulator.monitor.breakpoints import Reach
from emulator.monitor.display import breakpoint_text, code, job_text, next_order_text, page_name
from emulator.monitor.listing import order_rows, statement_at
from emulator.monitor.registers import REGISTERS
from emulator.monitor.symbols import Place, drum_name
from emulator.state import PAGE_LINES, STORE_LINES, Lines
from programs.web.asked import Fields
from programs.web.story import written

FRAMES_AROUND = 48
PAGE_LINES_SHOWN = 12
ORDERS_LISTED = 17


def panel_of(session: Session, assembled: Lines) -> Fields:
    """`assembled` is the drum as the assembler made it."""
    machine = session.machine
    access, frame = next_access(machine), machine.tape_position
    first = max(0, frame - FRAMES_AROUND)
    statement = statement_at(session, session.here)
    return {
        "orders": machine.orders,
        "seconds": round(machine.clock.total, 3),
        "speed": session.speed,
        "job": job_text(session),
        "store": machine.store.tolist(),
        "pages": [_page(session, page, assembled) for page in range(STORE_LINES // PAGE_LINES)],
        "next": machine.next_address,
        "order": next_order_text(session),
        "label": session.symbols.name(session.here),
        "touched": [*access.read, *access.written],
        "registers": [_register(session, name) for name in REGISTERS if name != "A"],
        "drum": np.count_nonzero(machine.drum.reshape(-1, PAGE_LINES), axis=1).tolist(),
        "tape": {
            "first": first,
            "frames": written(machine.tape[first : frame + FRAMES_AROUND].tobytes()),
            "next": frame,
            "length": len(machine.tape),
        },
        "printed": "\n".join(session.paper.lines()[-PAGE_LINES_SHOWN:]),
        "at": statement and {"file": statement.file, "line": statement.line},
        "listing": [] if statement else _orders(session),
        "breakpoints": _breakpoints(session),
    }


def _page(session: Session, page: int, assembled: Lines) -> Fields:
    """`from` is the half of a track from which it was read. An overlay's track may since have
    been given to data, and then the page is called by its track."""
    drum = Place.now(session.machine, page * PAGE_LINES).drum
    if drum is None:
        return {"name": "", "from": None}
    own, held = assembled[drum:][:PAGE_LINES], session.machine.store[page * PAGE_LINES :]
    is_overlay = 2 * np.sum((own != 0) & (own == held[:PAGE_LINES])) >= np.count_nonzero(own)
    name = page_name(session, page) if is_overlay else f"track {drum_name(drum)}"
    return {"name": name, "from": drum // PAGE_LINES}


def _register(session: Session, name: str) -> Fields:
    register = REGISTERS[name]
    value = register.read(session.machine)
    return {"name": name, "bits": register.bits, "value": value, "code": code(value, register.bits)}


def _orders(session: Session) -> list[str]:
    return list(map(str, order_rows(session, session.machine.next_address, ORDERS_LISTED)))


def _breakpoints(session: Session) -> list[Fields]:
    found = []
    for each in session.breakpoints.values():
        places = each.event.places if isinstance(each.event, Reach) else ()
        origins = filter(None, map(session.symbols.origin, places))
        lines = {line for origin in origins for line in (origin.statement, origin.position) if line}
        at = [{"file": line.file, "line": line.line} for line in sorted(lines)]
        found.append({"number": each.number, "text": breakpoint_text(each), "at": at})
    return found
