"""What a run can be told to stop for, and whether one order has brought that about."""

from collections.abc import Iterable

from attrs import frozen

from emulator import state as at
from emulator.errors import InputError
from emulator.monitor.access import Access, next_access
from emulator.monitor.expressions import Expression, evaluate
from emulator.monitor.paper import just_printed
from emulator.monitor.symbols import Place
from emulator.monitor.timeline import Timeline

MOST_LINES_TOLD = 4


@frozen
class Reach:
    """Control comes to one of these places. The order there has not yet been obeyed."""

    places: tuple[Place, ...]


@frozen
class Touch:
    """An order or a drum transfer has written, or read, one of these lines."""

    places: tuple[Place, ...]
    reading: bool = False


@frozen
class Transfer:
    tracks: range
    reading: bool = False


@frozen
class Signal:
    """A job has called for a reel or begun a stage: this one, or any."""

    stop: int  # DUMMY_L or DUMMY_G
    number: int | None


@frozen
class Print:
    text: str


Event = Reach | Touch | Transfer | Signal | Print


@frozen
class Breakpoint:
    event: Event
    text: str = ""
    condition: Expression | None = None
    number: int = 0  # none for the goal of a command such as `until`


@frozen
class Hit:
    breakpoint: Breakpoint
    detail: str = ""


@frozen
class Before:
    """What must be noted ahead of an order, to say afterwards what it did."""

    access: Access
    lines: dict[int, dict[int, int]]  # by breakpoint: the watched lines touched, and their values


def look_before(timeline: Timeline, breakpoints: Iterable[Breakpoint]) -> Before:
    machine = timeline.machine
    access = next_access(machine)
    lines = {}
    for each in breakpoints:
        if isinstance(each.event, Touch):
            touched = set(access.read if each.event.reading else access.written)
            # A transfer into a page replaces the overlay there, and does not write its lines.
            replaced = access.track_read is not None and not each.event.reading
            lines[each.number] = {
                place.address: int(machine.state[place.address])
                for place in each.event.places
                if place.address in touched
                and (place.drum is None or (place.in_store(machine) and not replaced))
            }
    return Before(access, lines)


def hits(
    timeline: Timeline, breakpoints: Iterable[Breakpoint], reason: int, before: Before | None
) -> list[Hit]:
    """The breakpoints met, now that the order loop has returned for `reason`."""
    found = []
    for each in breakpoints:
        if (detail := _happened(timeline, each, reason, before)) is None:
            continue
        try:
            if each.condition is None or evaluate(each.condition, timeline):
                found.append(Hit(each, detail))
        except InputError as error:
            found.append(Hit(each, f"its condition failed: {error}"))
    return found


def _happened(
    timeline: Timeline, breakpoint: Breakpoint, reason: int, before: Before | None
) -> str | None:
    machine = timeline.machine
    match breakpoint.event:
        case Reach(places):
            here = machine.next_address
            if any(place.address == here and place.in_store(machine) for place in places):
                return ""
        case Signal(stop, number) if stop == reason and number in (None, machine.b[1]):
            if stop == at.DUMMY_G and timeline.job:
                return f"stage {timeline.job.stage_name(int(machine.b[1]))} begins"
            return f"reel {machine.b[1]} is called for"
        case Touch(_, reading) if before and (lines := before.lines[breakpoint.number]):
            told = [
                f"line {line} read, {old}"
                if reading
                else f"line {line}: {old} -> {machine.state[line]}"
                for line, old in lines.items()
            ]
            more = len(told) - MOST_LINES_TOLD
            return "; ".join(told[:MOST_LINES_TOLD]) + (f"; and {more} more" if more > 0 else "")
        case Transfer(tracks, reading) if before:
            track = before.access.track_read if reading else before.access.track_written
            if track is not None and track in tracks:
                return f"track {track} {'read' if reading else 'written'}"
        case Print(text) if before and before.access.sends and just_printed(machine, text):
            return ""
    return None
