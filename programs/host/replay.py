"""Runs a job again, to find the order at which the machine decided each thing.

It knows no routine. At the stop that ends a stage it notes the lines that the stage has left on
the drum. Then it goes back, and seeks the first order after which the machine held those lines.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from attrs import frozen

from emulator.machine import Stop
from emulator.state import PAGE_LINES, Frames, Lines
from programs.host.job import set_up
from programs.host.linker import Translator
from programs.kernel.stages import Stage
from programs.stages.inspection import Look
from tapes.library.formats import CHOICE, FAN, GROUP, READINGS, SHORT, USED, WAY_OUT


@frozen
class Orders:
    """For one part of a sentence: when each unit was listed, and each group closed.

    `choices` has the units that were given another gloss than their first, and `steps` the stop
    after each step of the method.
    """

    units: Sequence[int]
    groups: Sequence[int]
    choices: dict[int, int]
    steps: Sequence[int]


@frozen(eq=False)
class _Moment:
    orders: int
    state: Lines
    drum: Lines
    tape: Frames
    operator: tuple[int, ...]


def replay(text: str, translator: Translator) -> Iterator[Orders]:
    """The orders of each part of each sentence. The job must already have passed the check."""
    job = _Replay(text, translator)
    while stage := job.next_stage():
        if stage is Stage.LOOKUP:
            lookup = job.moment()
        elif stage is Stage.SYNTAX:
            yield _part(job, lookup)


def _part(job: "_Replay", lookup: _Moment) -> Orders:
    """Takes the job from the stop before syntax to the stop before printing."""
    look, syntax = job.look(), job.moment()
    units = look.units
    readings = [range(unit, unit + READINGS + look.drum[unit + USED]) for unit in units]
    listed = job.when_written(readings, lookup)

    stage = job.next_stage()
    first = look.drum[look["FIRST_GROUP"]]
    records = [first + GROUP * n for n, _ in enumerate(look.groups())]
    closed = job.when_written([range(at, at + WAY_OUT) for at in records], syntax)

    thesaurus, steps = job.moment(), []
    glosses = [_gloss(look, unit) for unit in units]
    while stage is Stage.THESAURUS:
        if (stage := job.next_stage()) is Stage.THESAURUS:
            steps.append(job.machine.orders)
    changed = [n for n, unit in enumerate(units) if _gloss(look, unit) != glosses[n]]
    fields = [range(units[n] + CHOICE, units[n] + READINGS + FAN + 1) for n in changed]
    chosen = job.when_written(fields, thesaurus)
    return Orders(listed, closed, dict(zip(changed, chosen, strict=True)), steps)


def _gloss(look: Look, unit: int) -> tuple[int, int]:
    """A method either chooses from the unit's fan, or gives it another."""
    return look.drum[unit + CHOICE], look.drum[unit + READINGS + FAN]


class _Replay:
    """A machine and its operator, who can go back to a moment."""

    def __init__(self, text: str, translator: Translator) -> None:
        self.machine, self._operator = set_up(text, translator)
        self._program = translator.program
        self._pages = self.machine.store.reshape(-1, PAGE_LINES)

    def look(self) -> Look:
        return Look(self.machine, self._program, {})

    def next_stage(self) -> Stage | None:
        while (stop := self.machine.run()) is Stop.DUMMY_L:
            self._operator.attend(self.machine)
        return Stage(self.machine.b[1]) if stop is Stop.DUMMY_G else None

    def moment(self) -> _Moment:
        machine = self.machine
        state, drum = machine.state.copy(), machine.drum.copy()
        return _Moment(machine.orders, state, drum, machine.tape, self._operator.state)

    def when_written(self, records: Sequence[range], since: _Moment) -> list[int]:
        """When each of these runs of drum lines came to be as it is now. Each lies in one page."""
        now = self.moment()
        orders = [self._seek(record, since, now) for record in records]
        self._go_to(now)
        return orders

    def _seek(self, record: range, start: _Moment, end: _Moment) -> int:
        """A search by halves: once it is made, a record stays in the store or on the drum."""
        lines = end.drum[record.start : record.stop]
        self._go_to(start)
        for stale in self._copies(record, lines):  # an earlier sentence may have left the same
            stale[0] ^= SHORT
        before, after = self.moment(), end.orders
        while after - before.orders > 1:
            middle = (before.orders + after) // 2
            self._run_to(middle)
            if self._copies(record, lines):
                after = middle
                self._go_to(before)
            else:
                before = self.moment()
        return after

    def _copies(self, record: range, lines: Lines) -> list[Lines]:
        """A page of the drum may come to any page of the store, but each line keeps its place."""
        offset = record.start % PAGE_LINES
        places = [self.machine.drum[record.start : record.stop]]
        places += list(self._pages[:, offset : offset + len(record)])
        return [place for place in places if place[0] == lines[0] and np.array_equal(place, lines)]

    def _run_to(self, orders: int) -> None:
        while self.machine.orders < orders:
            stop = self.machine.run(orders - self.machine.orders)
            if stop is Stop.DUMMY_L:
                self._operator.attend(self.machine)
            elif stop is not Stop.DUMMY_G:
                break

    def _go_to(self, moment: _Moment) -> None:
        self.machine.state[:], self.machine.drum[:] = moment.state, moment.drum
        self.machine.tape, self._operator.state = moment.tape, moment.operator
