"""Questions about the past, answered by living it again: so a run pays nothing for them."""

from collections.abc import Generator
from contextlib import closing
from typing import TypeVar

import numpy as np
from attrs import frozen

from emulator.compiled import compile_loop
from emulator.monitor import tally
from emulator.monitor.symbols import Place
from emulator.monitor.timeline import Timeline
from emulator.state import OPERATOR_TIME, Lines

Result = TypeVar("Result")

# Long work is a generator, so that the prompt and the console can each look up from it in their
# own way. It yields the seconds for which to rest, and closing it leaves the machine whole.
Work = Generator[float, None, Result]


@frozen
class Obeyed:
    count: int  # of orders, with this one
    place: Place
    order: int  # with its B-line added
    a: int  # afterwards
    b: tuple[int, ...]


def calls(timeline: Timeline) -> Work[tuple[int, ...]]:
    """The way back from each call in progress, outermost first, as marker·1024 + address."""
    known = (each.orders for each in reversed(timeline.moments) if each.orders in timeline.calls)
    since = next(known, timeline.start)
    ways = timeline.calls.get(since, ())
    counts, stack = _tables()
    stack[: 1 + len(ways)] = [len(ways), *ways]
    with closing(_relived(timeline, since)) as ends:
        for end in ends:
            timeline.calls[timeline.machine.orders] = ways
            yield from _tally(timeline, end, counts, stack)
            ways = tuple(stack[1 : 1 + stack[0]].tolist())
    return ways


def way_back(call: int) -> Place:
    return Place.marked(call & 1023, call >> 10)


def costs(timeline: Timeline, since: int) -> Work[tuple[Lines, int]]:
    """The rows of emulator.monitor.tally, and the operator's microseconds."""
    counts, stack = _tables()
    state, operator = timeline.machine.state, 0
    with closing(_relived(timeline, since)) as ends:
        for end in ends:
            operator -= int(state[OPERATOR_TIME])
            yield from _tally(timeline, end, counts, stack)
            operator += int(state[OPERATOR_TIME])
    return counts.reshape(tally.ROWS, tally.COLUMNS), operator


def last_orders(timeline: Timeline, count: int) -> Work[list[Obeyed]]:
    machine = timeline.machine
    obeyed = []
    with closing(_relived(timeline, machine.orders - count)) as ends:
        for end in ends:
            for orders in range(machine.orders + 1, end + 1):
                place, order = Place.now(machine, machine.next_address), machine.next_order
                timeline.replay(orders)
                obeyed.append(Obeyed(orders, place, order, machine.a, tuple(machine.b.tolist())))
                yield 0
    return obeyed


def _relived(timeline: Timeline, since: int) -> Generator[int, None, None]:
    """Sets the machine to the start of each stretch, and gives its end. Then comes back to now."""
    present = timeline.capture()
    try:
        for moment, end in timeline.stretches(since):
            timeline.put_back(moment)
            timeline.replay(since)
            yield end
    finally:
        timeline.put_back(present)


def _tally(timeline: Timeline, end: int, counts: Lines, stack: Lines) -> Work[None]:
    compiled = compile_loop(tally.obey_and_tally, 2)
    while (count := end - timeline.machine.orders) > 0:
        timeline.obey_again(count, compiled, counts, stack)
        yield 0


def _tables() -> tuple[Lines, Lines]:
    return np.zeros(tally.ROWS * tally.COLUMNS, np.int64), np.zeros(1 + tally.DEEPEST, np.int64)
