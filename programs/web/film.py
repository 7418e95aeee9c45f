"""Runs a finished job again, and notes when each thing happened that an onlooker would see."""

from collections import deque
from collections.abc import Callable, Iterable

from attrs import Factory, define, frozen

from asm import Program
from emulator.machine import Machine, Stop
from emulator.monitor.symbols import Place
from emulator.page import Page
from emulator.state import OUTPUT_LENGTH
from programs.host.job import Job, set_up
from programs.kernel.stages import Stage

# Orders between two looks at the reader and the printer. The others use neither much.
GLANCES = {Stage.READING: 64, Stage.LOOKUP: 512, Stage.PRINTING: 64}
LONG_GLANCE = 4096
FRAMES_BEYOND = 64  # of a reel, past the last that was read

Track = list[tuple[float, int]]  # seconds, and a count at that time


@frozen
class Instant:
    orders: int
    seconds: float


@define
class Mount:
    """A reel in the reader. `passed` follows the next frame to be read, which begins at `first`."""

    reel: int
    stage: Stage
    called: Instant
    ready: float
    first: int
    frames: bytes = b""  # from `first` on
    passed: Track = Factory(list)


@define
class Film:
    """`before` has the moment before each order that was asked about, and that order's drum line.

    If the order is the kernel's, `callers` has the line that called for it.
    """

    stages: list[tuple[Stage, Instant]] = Factory(list)
    mounts: list[Mount] = Factory(list)
    typed: Track = Factory(list)  # characters on the page
    before: dict[int, tuple[Instant, int | None]] = Factory(dict)
    callers: dict[int, int] = Factory(dict)


def film_of(job: Job, orders: Iterable[int], progress: Callable[[float], object]) -> Film:
    """`progress` is told the share that is done."""
    machine, operator = set_up(job.text, job.translator)
    film, wanted = Film(), deque(sorted(set(orders)))
    stage, typist = Stage.READING, _Typist(machine)
    kernel = _kernel_lines(job.translator.program)
    returning: list[int] = []  # orders in the kernel, which has not yet gone back to its caller
    while True:
        line = Place.now(machine, machine.next_address).drum
        if returning and line is not None and line not in kernel:
            film.callers |= dict.fromkeys(returning, line - 1)
            returning = []
        if wanted and wanted[0] == machine.orders + 1:
            returning += [wanted[0]] if line in kernel else []
            film.before[wanted.popleft()] = _now(machine), line
        count = 1 if returning else GLANCES.get(stage, LONG_GLANCE)
        stop = machine.run(min(count, wanted[0] - 1 - machine.orders) if wanted else count)
        if film.mounts:
            _follow_reader(film.mounts[-1], machine)
        if typist.catch_up():
            film.typed.append((_now(machine).seconds, typist.typed))
        if stop is Stop.DUMMY_G:
            stage = Stage(machine.b[1])
            film.stages.append((stage, _now(machine)))
            progress(machine.orders / job.total.orders)
        elif stop is not Stop.ORDER_LIMIT:
            if film.mounts:
                last = film.mounts[-1]
                end = machine.tape_position + FRAMES_BEYOND
                last.frames = machine.tape[last.first : end].tobytes()
            if stop is not Stop.DUMMY_L:
                return film
            reel, called = int(machine.b[1]), _now(machine)
            operator.attend(machine)
            ready = _now(machine).seconds
            film.mounts.append(Mount(reel, stage, called, ready, machine.tape_position))


def _kernel_lines(program: Program) -> set[int]:
    """Those of the routines that stay in the store, and serve all the others."""
    resident = {section.name for section in program.sections if section.kind == "resident"}
    return {line.drum for line in program.lines if line.overlay in resident}


def _now(machine: Machine) -> Instant:
    return Instant(machine.orders, round(machine.clock.total, 3))


def _follow_reader(mount: Mount, machine: Machine) -> None:
    if machine.tape_position != (mount.passed[-1][1] if mount.passed else mount.first):
        mount.passed.append((_now(machine).seconds, machine.tape_position))


class _Typist:
    """Counts the characters of the page as it grows."""

    def __init__(self, machine: Machine) -> None:
        self._machine, self._page = machine, Page()
        self._fed = self._torn_off = self.typed = 0

    def catch_up(self) -> bool:
        """Has more appeared?"""
        if self._machine.state[OUTPUT_LENGTH] == self._fed:
            return False
        output = self._machine.output(self._fed)
        self._fed += len(output)
        self._page.feed(output)
        self._torn_off += sum(len(line) + 1 for line in self._page.tear_off())
        before, self.typed = self.typed, self._torn_off + len(self._page.current)
        return self.typed != before
