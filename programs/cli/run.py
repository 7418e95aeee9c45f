"""`clru run`: start the machine on a program, a drum or programme sheets."""

import json
import sys
from collections import deque
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from emulator.errors import MachineError
from emulator.teleprinter import to_code
from programs.cli.machine_options import FILE, MachineOptions, machine_options

if TYPE_CHECKING:
    from emulator.machine import Machine, Stop


@click.command()
@click.argument("source", metavar="[PROGRAM.asm]", type=FILE, required=False)
@machine_options
@click.option("--json", "as_json", is_flag=True, help="Print the page and final state as JSON.")
def command(source: Path | None, as_json: bool, **settings: Any) -> None:
    """Run a program or a drum image on the machine.

    The machine starts as the real one did, by obeying its hand switches. The teleprinter's page
    goes to standard output. The run ends at a dummy stop, a loop stop, the end of the tape or
    the order limit. No input file is changed.
    """
    options = MachineOptions(**settings)
    if not (source or options.drum or options.sheets):
        raise click.UsageError("Nothing to run: give PROGRAM.asm, --drum or --sheet.")

    from emulator.machine import Stop
    from emulator.pace import run_in_slices

    program = None
    if source is not None:
        from asm import assemble_file

        program = assemble_file(source)
    machine = options.machine(program)
    options.check_punch(source)

    try:
        if as_json:
            stop = deque(run_in_slices(machine, options.max_orders, options.speed), maxlen=1).pop()
        else:
            stop = _run_and_print(machine, options)
    finally:
        options.save_punch(machine)

    if as_json:
        click.echo(json.dumps(_final_state(machine, stop)))
    if stop is Stop.UNDEFINED:
        raise MachineError(_undefined(machine))
    click.echo(_costs(machine, stop), err=True)


def _run_and_print(machine: "Machine", options: MachineOptions) -> "Stop":
    """Prints each line as the teleprinter finishes it. A terminal also shows the line in hand."""
    from emulator.pace import run_in_slices
    from emulator.page import Page

    page = Page()
    live = sys.stdout.isatty()
    fed = 0

    def catch_up() -> None:
        nonlocal fed
        if output := machine.output(fed):
            fed += len(output)
            page.feed(output)
            text = "".join(line + "\n" for line in page.tear_off())
            click.echo(f"\r{text}{page.current}" if live else text, nl=False)

    try:
        for stop in run_in_slices(machine, options.max_orders, options.speed):  # noqa: B007
            catch_up()
    finally:
        catch_up()
        if page.current:
            click.echo("" if live else page.current)
    return stop


def _final_state(machine: "Machine", stop: "Stop") -> dict[str, Any]:
    from attrs import asdict

    return {
        "stop": stop.value,
        "orders": machine.orders,
        "beats": machine.beats,
        "machine_seconds": round(machine.clock.total, 6),
        "clock": asdict(machine.clock),
        "printer": machine.page,
        "A": machine.a,
        "B": machine.b.tolist(),
        "C": machine.control,
        "store": machine.store.tolist(),
    }


def _undefined(machine: "Machine") -> str:
    address, order = machine.next_address, machine.next_order
    stored = int(machine.state[address])
    modified = "" if stored == order else f" ({to_code(stored)} before its B-line was added)"
    return (
        f"undefined order {to_code(order)}{modified} in line {address} ({to_code(address, 2)}), "
        f"after {machine.orders:,} orders"
    )


def _costs(machine: "Machine", stop: "Stop") -> str:
    clock = machine.clock
    return (
        f"{stop.title} after {machine.orders:,} orders and {clock.total:,.2f} s of machine "
        f"time (computing {clock.computing:,.2f}, drum {clock.drum:,.2f}, "
        f"tape {clock.tape:,.2f}, printer {clock.printer:,.2f})."
    )
