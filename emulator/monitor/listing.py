"""The program around a place: its source if there is any, or else its orders."""

from attrs import frozen

from emulator.monitor.breakpoints import Reach
from emulator.monitor.display import order_text
from emulator.monitor.session import Session
from emulator.monitor.symbols import Place, Position
from emulator.teleprinter import to_code


@frozen
class Row:
    text: str
    current: bool
    has_breakpoint: bool

    def __str__(self) -> str:
        return f"{' *'[self.has_breakpoint]}{' >'[self.current]}{self.text}"


def statement_at(session: Session, place: Place) -> Position | None:
    origin = session.symbols.origin(place)
    return origin.statement if origin else None


def source_rows(session: Session, first: Position, count: int) -> list[Row]:
    current, marked = _positions(session, [session.here]), _positions(session, _marked(session))
    last = min(first.line + count - 1, len(session.symbols.sources[first.file]))
    positions = (Position(first.file, line) for line in range(first.line, last + 1))
    return [
        Row(f"{each.line:4}  {session.symbols.text(each)}", each in current, each in marked)
        for each in positions
    ]


def above(position: Position, count: int) -> Position:
    """Where a listing of `count` lines begins, to have `position` in its middle."""
    return Position(position.file, max(1, position.line - (count - 1) // 2))


def order_rows(session: Session, middle: int, count: int) -> list[Row]:
    machine = session.machine
    marked = {place.address for place in _marked(session) if place.in_store(machine)}
    first = max(0, min(middle - (count - 1) // 2, 1024 - count))
    rows = []
    for address in range(first, min(first + count, 1024)):
        value = int(machine.state[address])
        text = f"{address:4} {to_code(address, 2)}  {to_code(value)}  {order_text(value)}"
        rows.append(Row(text, address == machine.next_address, address in marked))
    return rows


def _marked(session: Session) -> list[Place]:
    events = (each.event for each in session.breakpoints.values())
    return [place for event in events if isinstance(event, Reach) for place in event.places]


def _positions(session: Session, places: list[Place]) -> set[Position | None]:
    """The lines that made these places, with every macro call on the way."""
    positions: set[Position | None] = set()
    for place in places:
        known = place if place.drum is not None else Place.now(session.machine, place.address)
        if origin := session.symbols.origin(known):
            positions |= {origin.position, *(position for _, position in origin.calls)}
    return positions
