"""Running forwards and backwards until something is met."""

import time
from collections.abc import Iterator, Sequence

from attrs import frozen

from emulator import loop
from emulator import state as at
from emulator.compiled import compile_loop, order_loop
from emulator.errors import InputError, MachineError
from emulator.machine import MICROSECONDS, STOPS, Stop
from emulator.monitor.breakpoints import Before, Breakpoint, Hit, Reach, hits, look_before
from emulator.monitor.session import Session
from emulator.monitor.survey import Work, calls, way_back
from emulator.monitor.symbols import Place
from emulator.monitor.tally import plants_link
from emulator.monitor.timeline import NOT_REPEATED, SPACING, Moment, Timeline
from emulator.monitor.trapping import set_traps
from emulator.pace import GLANCE, LONGEST_LAG, SHORTEST_SLEEP
from emulator.timing import PRINT_TIME


@frozen
class Halt:
    """Why a motion ended. With nothing to say, it went as far as it was asked to."""

    hits: tuple[Hit, ...] = ()
    stop: Stop | None = None
    remark: str = ""

    @property
    def as_asked(self) -> bool:
        return not (self.stop or self.remark or any(hit.breakpoint.number for hit in self.hits))


class Lookout:
    """Runs the machine against a set of breakpoints."""

    def __init__(self, timeline: Timeline, breakpoints: Sequence[Breakpoint]) -> None:
        self._timeline = timeline
        self._breakpoints = breakpoints
        self._traps = set_traps(breakpoints)

    def advance(self, count: int) -> Halt | None:
        """Obeys some of `count` orders. A breakpoint at the very first does not hold it."""
        timeline = self._timeline
        if self._traps is None:
            return self._halt(timeline.obey(count))
        # A trap springs ahead of its order. That order is then the first here, obeyed on its own.
        before = look_before(timeline, self._breakpoints)
        reason = timeline.obey(1)
        if (halt := self._halt(reason, before)) or count == 1:
            return halt
        return self._halt(timeline.obey(count - 1, compile_loop(loop.obey, 1), self._traps))

    def _halt(self, reason: int, before: Before | None = None) -> Halt | None:
        timeline = self._timeline
        if reason in (at.END_OF_TAPE, at.UNDEFINED):  # the order was not obeyed
            return Halt(stop=STOPS[reason])
        found = tuple(hits(timeline, self._breakpoints, reason, before))
        switch = {at.DUMMY_L: at.STOP_L, at.DUMMY_G: at.STOP_G}.get(reason)
        stop = STOPS.get(reason) if switch is None or timeline.machine.state[switch] else None
        return (
            Halt(found, stop, timeline.complaint) if found or stop or timeline.complaint else None
        )


def forward(
    session: Session, count: int | None = None, goal: Breakpoint | None = None
) -> Work[Halt]:
    breakpoints = [*session.breakpoints.values(), *([goal] if goal else [])]
    return _forward(session, Lookout(session.timeline, breakpoints), count)


def _forward(session: Session, lookout: Lookout, count: int | None) -> Work[Halt]:
    machine = session.machine
    end = None if count is None else machine.orders + count
    rests = _pace(session)
    next(rests)
    while machine.orders != end:
        size = SPACING
        if session.speed is not None:
            size = max(1, int(session.speed * GLANCE * MICROSECONDS / PRINT_TIME))
        size = min(
            [size, *(most - machine.orders for most in (end, session.limit) if most is not None)]
        )
        if size <= 0:
            return Halt(stop=Stop.ORDER_LIMIT)
        if halt := lookout.advance(size):
            return halt
        while machine.orders != end and (rest := next(rests)):
            yield rest
        yield 0
    return Halt()


def _pace(session: Session) -> Iterator[float]:
    """How long to rest, so that the machine's clock keeps to `session.speed`, which may change."""
    order_loop()  # compile before the watch starts
    while True:
        speed, began, clock = session.speed, time.monotonic(), session.machine.clock.total
        yield 0
        while speed is not None and speed == session.speed:
            ahead = (session.machine.clock.total - clock) / speed - (time.monotonic() - began)
            if -ahead > LONGEST_LAG:
                break
            session.ahead = max(0, ahead * speed)
            yield min(ahead, GLANCE) if ahead > SHORTEST_SLEEP else 0
        session.ahead = 0


def over(session: Session, count: int = 1) -> Work[Halt]:
    """Obeys `count` statements. A macro is one statement, and a call is part of its statement."""
    machine = session.machine
    lookout = Lookout(session.timeline, list(session.breakpoints.values()))
    while count:
        here, macro = machine.next_address, _macro_in_hand(session)
        calling, after = plants_link(machine.state, here - 1), Place.now(machine, (here + 1) & 1023)
        halt = yield from _forward(session, lookout, 1)
        if halt.as_asked and calling and machine.next_address != after.address:
            halt = yield from forward(session, goal=Breakpoint(Reach((after,))))
        if not halt.as_asked:
            return halt
        count -= macro is None or _macro_in_hand(session) != macro
    return Halt()


def _macro_in_hand(session: Session) -> int | None:
    origin = session.symbols.origin(session.here)
    return origin.calls[0][0] if origin and origin.calls else None


def out(session: Session) -> Work[Halt]:
    """Runs until the innermost call has returned."""
    ways = yield from calls(session.timeline)
    if not ways:
        raise InputError("no call is in progress")
    return (yield from forward(session, goal=Breakpoint(Reach((way_back(ways[-1]),)))))


def backward(session: Session, count: int) -> Work[Halt]:
    timeline = session.timeline
    target = session.machine.orders - count
    timeline.seek(max(target, timeline.start))
    yield 0
    return Halt(remark="Start of history" if target < timeline.start else "")


def reverse(session: Session, goal: Breakpoint | None = None) -> Work[Halt]:
    """Goes back to the last moment at which a run would have stopped for a breakpoint."""
    timeline = session.timeline
    breakpoints = [*session.breakpoints.values(), *([goal] if goal else [])]
    lookout = Lookout(timeline, breakpoints)
    target = now = session.machine.orders
    try:
        for moment, end in reversed(timeline.stretches() if breakpoints else []):
            if last := (yield from _last_hit(timeline, lookout, moment, min(end, now - 1))):
                target, found = last
                return Halt(found)
            target = moment.orders  # where an interruption leaves it
        target = timeline.start
        return Halt(remark="Start of history")
    finally:
        timeline.seek(target)


def _last_hit(
    timeline: Timeline, lookout: Lookout, moment: Moment, end: int
) -> Work[tuple[int, tuple[Hit, ...]] | None]:
    """By halving, since a breakpoint in a loop may have been met a million times."""
    machine = timeline.machine
    last = None
    after = moment.orders
    while moment.orders < end:
        timeline.put_back(moment)
        timeline.replay(after)
        found: tuple[Hit, ...] = ()
        while not found and machine.orders < end:
            if halt := lookout.advance(end - machine.orders):
                found = halt.hits
                if halt.stop in (Stop.END_OF_TAPE, Stop.UNDEFINED):
                    raise MachineError(NOT_REPEATED)
            yield 0
        if found:
            last, moment = (machine.orders, found), timeline.capture()
        else:
            end = after
        after = (moment.orders + end) // 2
    return last
