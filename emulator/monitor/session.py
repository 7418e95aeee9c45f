"""All that one sitting at the monitor holds, and that its commands work on."""

import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from attrs import evolve

from emulator.interrupts import interrupts_held
from emulator.machine import Machine
from emulator.monitor.breakpoints import Breakpoint
from emulator.monitor.host import Host
from emulator.monitor.job import Job
from emulator.monitor.outputs import Outputs
from emulator.monitor.paper import Echo, Paper
from emulator.monitor.parser import Parser
from emulator.monitor.survey import Result, Work
from emulator.monitor.symbols import Place, Position, Symbols
from emulator.monitor.timeline import Timeline


class Session:
    def __init__(
        self,
        machine: Machine,
        write: Callable[[str], None],
        symbols: Symbols | None = None,
        job: Job | None = None,
        *,
        host: Host | None = None,
        speed: float | None = None,
        limit: int | None = None,
        punch: Path | None = None,
    ) -> None:
        self.machine = machine
        self.write = write
        self.symbols = symbols or Symbols()
        self.job = job
        self.host = host
        self.speed = speed  # a multiple of the real machine's, or None for flat out
        self.limit = limit  # the count of orders past which nothing runs
        self.timeline = Timeline(machine, job)
        self.paper = Paper(machine)
        self.outputs = Outputs(machine)
        if punch:
            self.outputs.attach("punch", punch)
        self.breakpoints: dict[int, Breakpoint] = {}
        self._breakpoints_made = 0
        self.profile_since = 0
        self.listed: Position | None = None  # where a bare `list` goes on
        self.ahead = 0.0  # seconds on the machine's clock that a paced run has yet to wait out
        self.at_terminal = False
        self.scripts_open = 0

    @property
    def here(self) -> Place:
        """The place of the next order."""
        return Place.now(self.machine, self.machine.next_address)

    def say(self, *lines: str) -> None:
        self.write("".join(line.rstrip() + "\n" for line in lines))

    def parser(self, text: str) -> Parser:
        return Parser(text, self.symbols, self.timeline)

    def add_breakpoint(self, breakpoint: Breakpoint) -> Breakpoint:
        """Gives it a number, which is never used again."""
        self._breakpoints_made += 1
        numbered = evolve(breakpoint, number=self._breakpoints_made)
        self.breakpoints[numbered.number] = numbered
        return numbered

    @contextmanager
    def editing(self) -> Iterator[None]:
        """Every change by hand goes through here, or going back would lose it."""
        with interrupts_held():
            try:
                yield
            finally:
                self.timeline.keep_edit()
                self.listed = None

    def carry_out(self, work: Work[Result]) -> Result:
        """Does `work`, showing what is printed. Ctrl-C is raised only when the machine is whole."""
        echo = Echo(self.machine, self.paper, self.write)
        with interrupts_held() as heard, closing(work):
            try:
                while not heard:
                    rest = next(work)
                    echo.catch_up()
                    if rest:
                        time.sleep(rest)
                raise KeyboardInterrupt
            except StopIteration as done:
                result: Result = done.value
                return result
            finally:
                echo.finish()
