"""A machine that belongs to one tab. It is the monitor's session, watched from a browser."""

import time
from collections import deque
from collections.abc import Callable
from contextlib import closing, suppress

from emulator.errors import InputError, MachineError
from emulator.machine import Machine
from emulator.monitor import Job, Session, Symbols
from emulator.monitor.interpreter import execute
from emulator.monitor.survey import Result, Work
from emulator.orders import BY_MNEMONIC
from emulator.state import OUTPUT_LENGTH
from programs.web import limits
from programs.web.asked import Fields
from programs.web.tasks import Cancelled, Task

# No command that names a file is here, nor any that needs a terminal or lifts a limit.
OFFERED = frozenset(
    """step next finish continue until back reverse rewind boot reset speed break watch nobreak
    examine deposit evaluate registers list history backtrace page symbols profile
    detach switches stops kac echo assert help""".split()  # noqa: SIM905
)
MOST_SAID = 40_000  # characters that one command may answer with; the last are kept
MOST_PULSES = 1000  # of the hooter, that are remembered
BETWEEN_LOOKS = 0.04  # seconds
_HOOT = BY_MNEMONIC["hoot"].function


class Transcript:
    """What a command has said. It stands apart, so that a machine is in no cycle of references,
    and is freed as soon as it is let go."""

    text = ""

    def add(self, text: str) -> None:
        self.text += text
        if len(self.text) > MOST_SAID:
            self.text = "…" + self.text[-MOST_SAID:]


class Live(Session):
    """Only the thread of its present task touches the machine, and that shows it as it runs."""

    def __init__(self, machine: Machine, symbols: Symbols, job: Job | None = None) -> None:
        self._said = Transcript()
        super().__init__(machine, self._said.add, symbols, job)
        self.most_orders = limits.MOST_ORDERS
        self._pulses: deque[float] = deque(maxlen=MOST_PULSES)
        self._task: Task | None = None
        self._look: Callable[[], Fields] = dict

    def obey(self, line: str, task: Task, look: Callable[[], Fields]) -> Fields:
        """Obeys a command. A bad one is answered, as at the monitor's prompt."""
        self._said.text, self._task, self._look = "", task, look
        self._pulses.clear()
        self.limit = self.machine.orders if self._is_out_of_paper() else self.most_orders
        error = ""
        try:
            with suppress(KeyboardInterrupt):
                execute(self, line, OFFERED)
        except (InputError, MachineError) as failure:
            error = str(failure)
        finally:
            self._task, self._look = None, dict
        if self._is_out_of_paper():
            self.say(f"The page lets a machine print {limits.MOST_PRINTED:,} characters")
        elif self.machine.orders >= self.most_orders:
            self.say(f"The page lets a machine obey {limits.MOST_ORDERS:,} orders")
        return self._news(look) | {"error": error}

    def carry_out(self, work: Work[Result]) -> Result:
        return super().carry_out(self._watched(work))

    def _watched(self, work: Work[Result]) -> Work[Result]:
        """Stopping is as Ctrl-C is to the monitor. A slow run goes an order at a time, and only
        then is the hooter heard."""
        machine, looked = self.machine, time.monotonic()
        with closing(work):
            while True:
                orders, hoots = machine.orders, machine.next_order >> 14 == _HOOT
                try:
                    rest = next(work)
                except StopIteration as done:
                    result: Result = done.value
                    return result
                if hoots and machine.orders == orders + 1:
                    self._pulses.append(round(machine.clock.total, 5))
                if self._is_out_of_paper():
                    self.limit = machine.orders
                if self._task and time.monotonic() - looked > BETWEEN_LOOKS:
                    try:
                        self._task.tell(**self._news(self._look))
                    except Cancelled:
                        raise KeyboardInterrupt from None
                    looked = time.monotonic()
                yield rest

    def _is_out_of_paper(self) -> bool:
        return bool(self.machine.state[OUTPUT_LENGTH] > limits.MOST_PRINTED)

    def _news(self, look: Callable[[], Fields]) -> Fields:
        return {"panel": look(), "said": self._said.text, "pulses": list(self._pulses)}
