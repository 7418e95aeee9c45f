"""`clru monitor`: step the machine forwards and backwards."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from attrs import evolve
from click.core import ParameterSource

from programs.cli.machine_options import FILE, MachineOptions, machine_options

if TYPE_CHECKING:
    from emulator.machine import Machine
    from emulator.monitor import Session
    from programs.cli.opened import Opened
    from programs.cli.translator_options import TranslatorOptions

_BESIDE_A_SNAPSHOT = {"source", "script", "speed", "max_orders", "punch", "force"}


@click.command()
@click.argument("source", metavar="[PROGRAM.asm | JOB_DIR | FILE.snap]", type=FILE, required=False)
@machine_options
@click.option("--script", type=FILE, metavar="FILE", help="Obey these commands, and leave.")
def command(source: Path | None, script: Path | None, **settings: Any) -> None:
    """Step through a program, a kept job or a snapshot, forwards and backwards.

    Type `help` at the prompt, or press F2 for the console. With --script or piped commands it
    needs no terminal: a bad command then gives exit status 2, and a failed `assert` 1.
    """
    from asm import assemble_file
    from emulator.monitor import is_snapshot, restore_snapshot
    from programs.cli.opened import Opened

    options, opened, snapshot = MachineOptions(**settings), Opened(), None
    if source is None:
        machine = options.machine()
    elif source.is_dir():
        options, opened = _kept_job(source, options)
        machine = options.machine()
    elif source.suffix == ".snap" or is_snapshot(source):
        _refuse_machine_settings(click.get_current_context())
        machine, snapshot = options.machine(), source
    else:
        opened = Opened(assemble_file(source))
        machine = options.machine(opened.program)
    options.check_punch(source, script)
    session = _session(machine, opened, options.speed, options.max_orders, options.punch)
    if snapshot:
        restore_snapshot(session, snapshot)
    _run(session, script)


def monitor_translation(text: str, options: "TranslatorOptions", script: Path | None) -> None:
    """Opens the monitor at the start of a job, with an operator to mount its reels."""
    from programs.cli.opened import Opened
    from programs.cli.recipe import recipe_of
    from programs.cli.supply import Supply
    from programs.host.job import set_up
    from programs.host.legend import Legend

    translator = options.translator()
    machine, operator = set_up(text, translator)
    machine.stops = ""  # the monitor attends to a job's dummy stops; the switches are the user's
    supply = Supply(recipe_of(text, options), translator, operator)
    opened = Opened(translator.program, Legend.of(translator.library), supply)
    _run(_session(machine, opened), script)


def _kept_job(folder: Path, options: MachineOptions) -> tuple[MachineOptions, "Opened"]:
    """An option that is given replaces the folder's part."""
    from programs.cli.opened import Opened
    from programs.host.kept import read_kept

    kept = read_kept(folder)
    options = evolve(
        options,
        drum=options.drum or kept.drum,
        readers=options.readers or (kept.tape,),
        switches=kept.switches if options.switches is None else options.switches,
    )
    return options, Opened(kept.program, kept.legend)


def _refuse_machine_settings(context: click.Context) -> None:
    for option in context.command.params:
        given = context.get_parameter_source(option.name or "") is not ParameterSource.DEFAULT
        if given and option.name not in _BESIDE_A_SNAPSHOT:
            raise click.UsageError(f"a snapshot is the whole machine, so takes no {option.opts[0]}")


def _session(
    machine: "Machine",
    opened: "Opened",
    speed: float | None = None,
    limit: int | None = None,
    punch: Path | None = None,
) -> "Session":
    from emulator.monitor import Session

    def write(text: str) -> None:
        encoding = sys.stdout.encoding  # which may lack what was typed, or the source holds
        click.echo(text.encode(encoding, "replace").decode(encoding), nl=False)

    subject = opened.subject()
    symbols, job = subject.symbols, subject.job
    return Session(machine, write, symbols, job, host=opened, speed=speed, limit=limit, punch=punch)


def _run(session: "Session", script: Path | None) -> None:
    from platformdirs import user_state_path

    from emulator.monitor import run_monitor

    run_monitor(session, script, user_state_path("clru") / "monitor-history")
