"""Commands that set and remove breakpoints and watches."""

from emulator.errors import InputError
from emulator.monitor.breakpoints import Breakpoint, Reach, Touch
from emulator.monitor.commands.command import command
from emulator.monitor.commands.running import EVENTS
from emulator.monitor.display import breakpoint_text
from emulator.monitor.session import Session
from emulator.monitor.targets import breakpoint_from, watch_from


def _describe(session: Session, breakpoint: Breakpoint) -> str:
    text = breakpoint_text(breakpoint)
    if not isinstance(breakpoint.event, Reach | Touch):
        return text
    first, *others = breakpoint.event.places
    overlay = session.symbols.overlay(first)
    where = f"line {first.address}" + (f" of {overlay.name}" if overlay else "")
    return f"{text}: {where}" + (f", and {len(others)} more" if others else "")


def _add(session: Session, breakpoint: Breakpoint) -> None:
    session.say(_describe(session, session.add_breakpoint(breakpoint)))


def _list(session: Session) -> None:
    lines = [_describe(session, each) for each in session.breakpoints.values()]
    session.say(*lines or ["No breakpoints or watches"])


@command("break [WHERE [if CONDITION]]", "break print if [number] == 7", words=EVENTS)
def break_(session: Session, text: str) -> None:
    """Stop before an order, or at an event. Alone, list the breakpoints.

    break LABEL           in that label's overlay only
    break FILE:LINE       at each copy of a source line; :LINE is in this file
    break ADDRESS         whatever is in store there
    break stage [NAME]    when a job begins a stage
    break reel [N]        when a job calls for a reel
    break print "TEXT"    when the text has been printed; spaces do not count
    """
    if text:
        _add(session, breakpoint_from(session, text))
    else:
        _list(session)


@command("watch [-r] LINES [if CONDITION]", "watch number if [number] > 9", words="track page if")
def watch(session: Session, text: str) -> None:
    """Stop after a line or a track is written, or with -r read.

    LINES is as for `examine`: count, 256-300, table/8, page 3 or track 5.
    A drum transfer counts too. A label's line is watched only while its overlay
    is in store.
    """
    if text:
        _add(session, watch_from(session, text))
    else:
        _list(session)


@command("nobreak [#N | WHERE | all]", "nobreak all", "delete nowatch", "all " + EVENTS)
def nobreak(session: Session, text: str) -> None:
    """Remove breakpoints and watches: by number, by place, or all.

    A bare number is an address if a breakpoint is set there, and otherwise a
    breakpoint's number.
    """
    if text.lower() in ("", "all"):
        numbers = list(session.breakpoints)
    else:
        numbers = [] if text.startswith("#") else _set_on(session, text)
        numbers = numbers or [n for n in session.breakpoints if text.removeprefix("#") == str(n)]
        if not numbers:
            raise InputError(f"no breakpoint or watch matches {text}")
    for number in numbers:
        session.say(f"Removed: {breakpoint_text(session.breakpoints.pop(number))}")


def _set_on(session: Session, text: str) -> list[int]:
    events, errors = [], []
    for read in (breakpoint_from, watch_from):
        try:
            events.append(read(session, text).event)
        except InputError as error:
            errors.append(error)
    if not events:
        raise errors[0]
    return [number for number, each in session.breakpoints.items() if each.event in events]


COMMANDS = (break_, watch, nobreak)
