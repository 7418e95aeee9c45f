"""The options that set up a machine, for every command that runs one."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click
from attrs import frozen

from emulator.errors import InputError
from emulator.teleprinter import TYPED_VALUES, from_typed
from emulator.timing import DRUM_TIMES, FASTEST_READER, SLOWEST_READER, Timing

if TYPE_CHECKING:
    from asm import Program
    from emulator.machine import Machine

Command = TypeVar("Command", bound=Callable[..., Any])

FILE = click.Path(path_type=Path, readable=False)  # emulator.files reports what is wrong with it


def _switches(ctx: click.Context, param: click.Parameter, code: str | None) -> int | None:
    if code is None:
        return None
    if len(code) != 4 or not set(code.upper()) <= TYPED_VALUES.keys():
        raise click.BadParameter(f"{code!r} is not four teleprinter characters, such as NE@/")
    return from_typed(code.upper())


def _stops(ctx: click.Context, param: click.Parameter, letters: str) -> str:
    return "" if letters == "none" else letters


def refuse_nan(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and math.isnan(value):  # which is inside every range
        raise click.BadParameter("nan is not a number")
    return value


TIMING_OPTIONS = (
    click.option(
        "--drum-times",
        type=click.Choice(list(DRUM_TIMES)),
        default=Timing().drum,
        show_default=True,
        help="Whose figures to use for the time of a drum transfer.",
    ),
    click.option(
        "--reader-speed",
        type=click.FloatRange(SLOWEST_READER, FASTEST_READER),
        default=Timing().reader_speed,
        show_default=True,
        metavar="N",
        callback=refuse_nan,
        help="Frames a second.",
    ),
)
_OPTIONS = (
    click.option("--drum", type=FILE, metavar="FILE", help="A drum image (.drm)."),
    click.option(
        "--sheet",
        "sheets",
        type=FILE,
        metavar="FILE",
        multiple=True,
        help="A programme sheet, whose pages go on the drum. May be repeated.",
    ),
    click.option(
        "--reader",
        "readers",
        type=FILE,
        metavar="FILE",
        multiple=True,
        help="A tape for the reader, as text. Several are read one after another.",
    ),
    click.option("--punch", type=FILE, metavar="FILE", help="Write the punched tape, as text."),
    click.option("--force", is_flag=True, help="Let --punch overwrite a file."),
    click.option(
        "--switches",
        metavar="ABCD",
        callback=_switches,
        help="The hand switches, as four teleprinter characters.  "
        "[default: those that start the program, or ////]",
    ),
    click.option(
        "--stops",
        type=click.Choice(["none", "L", "G", "LG"]),
        default="none",
        show_default=True,
        callback=_stops,
        help="The dummy-stop switches that are on.",
    ),
    click.option(
        "--send-to",
        type=click.Choice(["both", "printer", "punch"]),
        default="both",
        show_default=True,
        help="The console switch that says where characters go.",
    ),
    click.option(
        "--max-orders", type=click.IntRange(min=0), metavar="N", help="Stop after N orders."
    ),
    click.option(
        "--seed",
        type=int,
        default=0,
        show_default=True,
        metavar="N",
        help="Seed for the random-number order.",
    ),
    click.option(
        "--speed",
        type=click.FloatRange(0.001, 1_000_000),
        metavar="X",
        callback=refuse_nan,
        help="Run at X times the real machine's speed, not flat out.",
    ),
    *TIMING_OPTIONS,
)


def all_of(options: Sequence[Callable[[Any], Any]]) -> Callable[[Command], Command]:
    """One decorator that adds all these options to a command."""

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def machine_options(command: Command) -> Command:
    """Adds the options to a command, which passes them on as `MachineOptions(**options)`."""
    return all_of(_OPTIONS)(command)


@frozen
class MachineOptions:
    drum: Path | None
    sheets: tuple[Path, ...]
    readers: tuple[Path, ...]
    punch: Path | None
    force: bool
    switches: int | None
    stops: str
    send_to: str
    max_orders: int | None
    seed: int
    speed: float | None
    drum_times: str
    reader_speed: float

    def machine(self, program: "Program | None" = None) -> "Machine":
        """A machine ready to start. The sheets go over the drum, and the program over both."""
        from emulator.drum import lay_pages, read_drum
        from emulator.machine import Machine
        from emulator.sheet import read_sheet
        from emulator.tape import read_tape

        machine = Machine(
            read_drum(self.drum) if self.drum else None,
            stops=self.stops,
            seed=self.seed,
            timing=Timing(self.drum_times, self.reader_speed),
            printer=self.send_to != "punch",
            punch=self.send_to != "printer",
        )
        for sheet in self.sheets:
            lay_pages(machine.drum, read_sheet(sheet))
        if program is not None:
            lay_pages(machine.drum, program.pages)
            machine.switches = program.switches
        if self.switches is not None:
            machine.switches = self.switches
        machine.mount(b"".join(map(read_tape, self.readers)))
        return machine

    def check_punch(self, *inputs: Path | None) -> None:
        """Refuses, before a long run, a punch file that would lose data or cannot be written."""
        from emulator.files import check_writable

        if self.punch is None:
            return
        check_writable(self.punch)
        if self.punch.is_file():
            for path in (*inputs, self.drum, *self.sheets, *self.readers):
                if path is not None and path.is_file() and path.samefile(self.punch):
                    raise InputError(f"{self.punch}: the punch would overwrite this input file")
            if self.punch.stat().st_size and not self.force:
                raise InputError(f"{self.punch}: already exists; --force overwrites it")

    def save_punch(self, machine: "Machine") -> None:
        from emulator.files import write_atomically
        from emulator.tape import format_tape

        if self.punch is not None:
            write_atomically(self.punch, format_tape(machine.punched))
