"""The machine's past. Moments are kept at intervals, and what lies between is obeyed again.

That works because the machine and the operator are deterministic. Whatever the user changes is
not, so each change is kept as a moment of its own.
"""

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from emulator import state as at
from emulator.compiled import OrderLoop, order_loop
from emulator.errors import InputError, MachineError
from emulator.machine import Machine
from emulator.monitor.job import Job
from emulator.state import Frames, Lines

SPACING = 1 << 19  # orders between moments
SPACING_IN_STOPS = 200  # or dummy stops, each of which costs the host as much as many orders
MOST_MOMENTS = 1000  # of 140 KB at most

NOT_REPEATED = "the job did not repeat itself, so its past cannot be rebuilt"


@frozen(eq=False)
class Moment:
    state: Lines
    drum: NDArray[np.int32]  # shared with the moment before, if it is the same
    tape: Frames
    operator: tuple[int, ...] | None
    stage: int | None
    reel: int | None
    edited: bool = False

    @property
    def orders(self) -> int:
        return int(self.state[at.ORDERS])


class Timeline:
    def __init__(self, machine: Machine, job: Job | None = None) -> None:
        self.machine = machine
        self.job = job
        self.operator = job.operator if job else None
        self.stage: int | None = None  # the number last announced
        self.reel: int | None = None  # the number last called for
        self.complaint = ""  # the operator's, about the last order obeyed
        self.moments: list[Moment] = []
        self.calls: dict[int, tuple[int, ...]] = {}  # in progress at some moments, by their orders
        self._stops = 0
        self.keep_edit()

    @property
    def start(self) -> int:
        """The count of orders at the earliest moment that can be reached."""
        return self.moments[0].orders

    def obey(self, count: int, compiled: OrderLoop | None = None, *tables: Lines) -> int:
        """Obeys some of `count` orders, and gives the order loop's reason for returning.

        A job's dummy stops always return, and are attended to, whatever the switches say.
        """
        state = self.machine.state
        switches = state[at.STOP_L], state[at.STOP_G]
        if self.job:
            state[at.STOP_L] = state[at.STOP_G] = 1
        try:
            reason = self.machine.obey(compiled or order_loop(), min(count, SPACING), *tables)
        finally:
            state[at.STOP_L], state[at.STOP_G] = switches
        self.complaint = ""
        if reason in (at.DUMMY_L, at.DUMMY_G):
            self._attend(reason)
        since = self.machine.orders - self.moments[-1].orders
        if since >= SPACING or (since > 0 and self._stops >= SPACING_IN_STOPS):
            self._keep(self.capture())
        return reason

    def _attend(self, reason: int) -> None:
        self._stops += 1
        if not self.job:
            return
        if reason == at.DUMMY_G:
            self.stage = int(self.machine.b[1])
            return
        self.reel = int(self.machine.b[1])
        if self.operator:
            try:
                self.operator.attend(self.machine)
            except (InputError, MachineError, LookupError, ValueError) as error:
                self.complaint = f"The operator cannot mount reel {self.reel} ({error})"

    def capture(self, edited: bool = False) -> Moment:
        machine = self.machine
        drum = machine.drum.astype(np.int32)
        if self.moments and np.array_equal(drum, self.moments[-1].drum):
            drum = self.moments[-1].drum
        memory = tuple(self.operator.state) if self.operator else None
        return Moment(
            machine.state.copy(), drum, machine.tape, memory, self.stage, self.reel, edited
        )

    def put_back(self, moment: Moment) -> None:
        """The output needs no more than its length put back, since it only grows."""
        if self.operator and moment.operator is not None:
            self.operator.state = moment.operator
        self.machine.state[:] = moment.state
        self.machine.drum[:] = moment.drum
        self.machine.tape = moment.tape
        self.stage, self.reel = moment.stage, moment.reel

    def keep_edit(self) -> None:
        """Must follow every change that no order made."""
        moment = self.capture(edited=True)
        if self.moments and self.moments[-1].orders == moment.orders:
            self.moments.pop()
        self._keep(moment)

    def begin_at(self, moment: Moment, job: Job | None) -> None:
        """Forgets the past, and starts again from a moment of `job`.

        If its operator will not take the moment's state, nothing has changed.
        """
        operator = job.operator if job else None
        if operator and moment.operator is not None:
            operator.state = moment.operator
        self.job, self.operator = job, operator
        self.put_back(moment)
        self.moments.clear()
        self.calls.clear()
        self.keep_edit()

    def seek(self, orders: int) -> None:
        """Goes back to when `orders` had been obeyed. Changes made later are forgotten."""
        while len(self.moments) > 1 and self.moments[-1].orders > orders:
            self.moments.pop()
        self.calls = {when: calls for when, calls in self.calls.items() if when <= orders}
        self.put_back(self.moments[-1])
        self.replay(orders)

    def replay(self, orders: int) -> None:
        """Goes on to a count of orders that was reached before, with no edit on the way."""
        while (count := orders - self.machine.orders) > 0:
            self.obey_again(count)

    def obey_again(self, count: int, compiled: OrderLoop | None = None, *tables: Lines) -> None:
        if self.obey(count, compiled, *tables) in (at.END_OF_TAPE, at.UNDEFINED):
            raise MachineError(NOT_REPEATED)

    def stretches(self, since: int = 0) -> list[tuple[Moment, int]]:
        """The past after `since`: each moment, and the count of orders at the next."""
        ends = [*(moment.orders for moment in self.moments[1:]), self.machine.orders]
        pairs = zip(self.moments, ends, strict=True)
        return [(moment, end) for moment, end in pairs if end > max(since, moment.orders)]

    def _keep(self, moment: Moment) -> None:
        self._stops = 0
        self.moments.append(moment)
        if len(self.moments) > MOST_MOMENTS:
            # The distant past is wanted least. It thins out, and goes only if it is all edits.
            half = MOST_MOMENTS // 2
            older = enumerate(self.moments[:half])
            self.moments[:half] = [each for index, each in older if each.edited or index % 2 == 0]
            del self.moments[: -MOST_MOMENTS * 9 // 10]
