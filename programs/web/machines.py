"""The live machines: one for a job or a program, made for one tab and named by a secret."""

import secrets
import threading
import time
from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise

from attrs import Factory, asdict, define, frozen

from asm import Program, assemble
from emulator import state as at
from emulator.errors import InputError
from emulator.machine import Machine
from emulator.monitor import Job
from emulator.monitor.timeline import SPACING, Moment
from programs.host.job import set_up
from programs.host.storage import Extent, while_looking_up, while_translating
from programs.host.symbols import symbols_of
from programs.host.views import views
from programs.kernel.stages import Stage
from programs.web import limits
from programs.web.asked import AskedProgram, Fields
from programs.web.live import Live
from programs.web.panel import panel_of
from programs.web.story import CODE
from programs.web.tasks import Task
from programs.web.translators import Linked

PROGRAM_NAME = "program.asm"


@frozen(eq=False)
class Course:
    """A job from its start to its end: the monitor's moments, and all that was printed.

    `turns` has the orders at which the drum passes from one of its maps to the other.
    """

    moments: Sequence[Moment]
    output: bytes
    orders: int
    turns: Sequence[int]


@define(eq=False)
class Held:
    """`maps` say what lies where on the drum. Only a job has a course, and two maps."""

    live: Live
    program: Program
    maps: Sequence[Sequence[Extent]]
    course: Course | None = None
    task: Task | None = None
    used_at: float = Factory(time.monotonic)

    @property
    def is_running(self) -> bool:
        return self.task is not None and self.task.outcome is None

    def panel(self) -> Fields:
        turns = bisect_right(self.course.turns, self.live.machine.orders) if self.course else 0
        return panel_of(self.live, self.program.drum) | {"map": turns % 2}

    def described(self) -> Fields:
        """What never changes, and the first panel."""
        maps = [[asdict(extent) for extent in extents] for extents in self.maps]
        sources = self.live.symbols.sources
        return {"sources": sources, "maps": maps, "code": CODE, "panel": self.panel()}

    def jump(self, orders: int) -> Fields:
        """Goes to any moment of the job, from the nearest that was kept. Changes are forgotten."""
        if self.course is None:
            raise InputError("only a translation has a timeline")
        timeline = self.live.timeline
        self.live.machine.replace_output(self.course.output)
        timeline.moments[:] = self.course.moments
        timeline.calls.clear()
        timeline.seek(max(0, min(orders, self.course.orders)))
        self.live.listed = None
        return {"panel": self.panel()}


def job_machine(text: str, linked: Linked, progress: Callable[[], object]) -> Held:
    """It runs the whole job once, so that every later jump is short."""
    translator = linked.translator
    machine, operator = set_up(text, translator)
    machine.stops = ""  # the monitor attends to a job's dummy stops; the switches are the user's
    stages = {stage.value: stage.title for stage in Stage}
    job = Job(operator, stages, views(linked.legend, translator.program))
    live = Live(machine, linked.symbols, job)
    announced = []
    while (reason := live.timeline.obey(SPACING)) in (at.RUNNING, at.DUMMY_L, at.DUMMY_G):
        progress()
        if reason == at.DUMMY_G:
            announced.append((machine.orders, Stage(machine.b[1])))
    live.most_orders += machine.orders
    course = Course([*live.timeline.moments], machine.output(), machine.orders, _turns(announced))
    maps = while_looking_up(translator), while_translating(translator)
    held = Held(live, translator.program, maps, course)
    held.jump(0)
    return held


def _turns(announced: Sequence[tuple[int, Stage]]) -> list[int]:
    """The grammar has the drum from the gathering of a sentence until more text is read."""
    turns: list[int] = []
    for (orders, stage), (_, following) in pairwise(announced):
        is_translating = len(turns) % 2 == 1
        if stage is Stage.READING if is_translating else following is Stage.SYNTAX:
            turns.append(orders)
    return turns


def program_machine(asked: AskedProgram) -> Held:
    program = assemble(asked.source, PROGRAM_NAME, library_only=True)
    machine = Machine(program.drum, switches=program.switches)
    machine.mount(asked.tape)
    extents = [
        Extent(section.drum, section.limit - section.address, section.name)
        for section in program.sections
        if section.drum is not None
    ]
    return Held(Live(machine, symbols_of(program)), program, [extents])


class Machines:
    """When they are too many, one that has lain idle makes way. Its tab then asks for another."""

    def __init__(self) -> None:
        self._held: dict[str, Held] = {}
        self._changing = threading.RLock()

    def __len__(self) -> int:
        return len(self._held)

    def add(self, held: Held) -> str:
        name = secrets.token_urlsafe(12)
        with self._changing:
            if len(self._held) >= limits.MOST_MACHINES:
                self._make_room()
            self._held[name] = held
        return name

    def _make_room(self) -> None:
        name, oldest = min(self._held.items(), key=lambda item: _last_use(item[1]))
        if time.monotonic() - _last_use(oldest) < limits.IDLE:
            raise limits.Busy(
                f"all {limits.MOST_MACHINES} machines are in use; close a tab, or wait a minute"
            )
        self.drop(name)

    def find(self, name: str) -> Held | None:
        if held := self._held.get(name):
            held.used_at = time.monotonic()
        return held

    def drop(self, name: str) -> None:
        with self._changing:
            held = self._held.pop(name, None)
        if held and held.task:
            held.task.stop()


def _last_use(held: Held) -> float:
    return time.monotonic() if held.is_running else held.used_at
