"""`clru monitor`: step the machine forwards and backwards."""

import sys
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from attrs import evolve

from emulator.errors import InputError
from emulator.teleprinter import from_typed
from programs.cli.machine_options import FILE, MachineOptions, machine_options

if TYPE_CHECKING:
    from asm import Program
    from emulator.machine import Machine
    from emulator.monitor import Job, Operator, Symbols, View


@click.command()
@click.argument("source", metavar="[PROGRAM.asm | JOB_DIR]", type=FILE, required=False)
@machine_options
@click.option("--script", type=FILE, metavar="FILE", help="Obey these commands, and leave.")
def command(source: Path | None, script: Path | None, **settings: Any) -> None:
    """Step through a program or a kept job, forwards and backwards.

    Type `help` at the prompt, or press F2 for the console. With --script or piped commands it
    needs no terminal: a bad command then gives exit status 2, and a failed `assert` 1.
    """
    options = MachineOptions(**settings)
    program = job = None
    if source is not None and source.is_dir():
        options, program, job = _kept_job(source, options)
        machine = options.machine()
    else:
        if source is not None:
            from asm import assemble_file

            program = assemble_file(source)
        machine = options.machine(program)
    options.check_punch(source, script)
    _open(machine, program, job, script, options.speed, options.max_orders, options.punch)


def monitor_job(
    machine: "Machine",
    program: "Program",
    operator: "Operator | None",
    stages: Mapping[int, str],
    views: Mapping[str, "View"],
    *,
    script: Path | None = None,
) -> None:
    """Opens the monitor on a job. `stages` names the codes that its /G stops announce."""
    from emulator.monitor import Job

    machine.stops = ""  # the monitor attends to a job's dummy stops; the switches are the user's
    _open(machine, program, Job(operator, stages, views), script)


def _open(
    machine: "Machine",
    program: "Program | None",
    job: "Job | None",
    script: Path | None,
    speed: float | None = None,
    limit: int | None = None,
    punch: Path | None = None,
) -> None:
    from platformdirs import user_state_path

    from emulator.monitor import Session, run_monitor

    def write(text: str) -> None:
        encoding = sys.stdout.encoding  # which may lack what was typed, or the source holds
        click.echo(text.encode(encoding, "replace").decode(encoding), nl=False)

    symbols = symbols_of(program) if program else None
    session = Session(machine, write, symbols, job, speed=speed, limit=limit, punch=punch)
    run_monitor(session, script, user_state_path("clru") / "monitor-history")


def symbols_of(program: "Program") -> "Symbols":
    from emulator.monitor import Origin, Overlay, Place, Position, Symbol, Symbols

    overlays = {
        section.name: Overlay(section.name, range(section.address, section.limit), section.drum)
        for section in program.sections
        if section.drum is not None
    }
    names = {
        name: Symbol(symbol.value, symbol.kind != "constant", overlays.get(symbol.overlay or ""))
        for name, symbol in program.symbols.items()
    }
    # A macro that lays down several routines is read as they are, and not as one statement.
    routines = defaultdict(set)
    for line in program.lines:
        for call in line.calls if line.kind == "order" else ():
            routines[call.number].add(line.routine)
    origins = (
        Origin(
            Place(line.address, line.drum),
            line.kind == "order",
            Position(line.file, line.line) if line.file else None,
            tuple(
                (call.number, Position(call.file, call.line))
                for call in line.calls
                if len(routines[call.number]) <= 1
            ),
            line.routine,
        )
        for line in program.lines
    )
    return Symbols(names, overlays.values(), origins, program.sources)


def _kept_job(folder: Path, options: MachineOptions) -> tuple[MachineOptions, "Program", "Job"]:
    """What `clru translate --keep` wrote. An option that is given replaces the folder's part."""
    import json

    from asm import Program
    from emulator.files import read_text
    from emulator.monitor import Job
    from programs.cli.views import views
    from programs.host.kept import VERSION
    from programs.kernel.stages import Stage
    from tapes import codes
    from tapes.grammar.notation import read_inventory
    from tapes.languages import LANGUAGES
    from tapes.library.shelf import TAPES

    path = folder / "job.json"
    text = read_text(path)
    try:
        facts = json.loads(text)
        if facts["version"] != VERSION:
            raise InputError(f"a job of version {facts['version']}; this clru reads only {VERSION}")
        switches = from_typed(facts["switches"])
        if len(facts["switches"]) != 4:
            raise ValueError
        table = codes.table(int(facts["code_bits"]))
        inventory = read_inventory(TAPES / LANGUAGES[facts["language"]] / "inventory.txt")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        raise InputError(f"{path}: not the description of a kept job, or damaged") from None
    symbols = folder / "symbols.json"
    options = evolve(
        options,
        drum=options.drum or folder / "drum.drm",
        readers=options.readers or (folder / "reader.tape",),
        switches=switches if options.switches is None else options.switches,
    )
    job = Job(None, {stage.value: stage.title for stage in Stage}, views(table, inventory.names))
    return options, Program.from_json(read_text(symbols), str(symbols)), job
