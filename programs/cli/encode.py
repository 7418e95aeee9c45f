"""`clru encode`: search for head codes, or check a table of them against Roget's index."""

import json
import math
import signal
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from os.path import lexists
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING, Any

import click
from attrs import asdict, evolve

from emulator.errors import InputError, MachineError
from programs.cli.machine_options import FILE

if TYPE_CHECKING:
    from tapes.codes import CodeTable
    from tapes.codes.check import Index
    from tapes.codes.tables import Settings

SWEEPS = click.IntRange(0, 1_000_000)
TEMPERATURE = click.FloatRange(0.001, 1000)
WIDEST = 200


@click.command()
@click.option(
    "--bits",
    type=click.IntRange(1, WIDEST),
    metavar="N",
    help="The width of a code.  [default: that of the narrowest exact table shipped]",
)
@click.option("--check", is_flag=True, help="Test the shipped table against the index; no search.")
@click.option("--senses", is_flag=True, help="Take the heads of senses, as well as the index.")
@click.option("--table", "file", type=FILE, metavar="FILE", help="With --check: test this table.")
@click.option("--survey", is_flag=True, help="Search at widths from 37 to 100; keep the counts.")
@click.option(
    "--output",
    "-o",
    type=FILE,
    metavar="FILE",
    help="Where to write.  [default: codes-N.json, or survey.json]",
)
@click.option("--force", is_flag=True, help="Replace the output file if it exists.")
@click.option("--seed", type=click.IntRange(min=0), metavar="N", help="Seed for the search.")
@click.option("--cooling", type=SWEEPS, metavar="N", help="Sweeps while the temperature falls.")
@click.option(
    "--weighting", type=SWEEPS, metavar="N", help="Further sweeps that add weight to false heads."
)
@click.option("--hot", type=TEMPERATURE, metavar="X", help="The first temperature.")
@click.option("--cold", type=TEMPERATURE, metavar="X", help="The last temperature.")
@click.option("--json", "as_json", is_flag=True, help="Print the codes, index and counts as JSON.")
def command(
    bits: int | None,
    check: bool,
    senses: bool,
    file: Path | None,
    survey: bool,
    output: Path | None,
    force: bool,
    as_json: bool,
    **settings: Any,
) -> None:
    """Search for head codes, or check a table of them.

    Each of Roget's heads gets a code, and each word the join of its heads' codes. The search
    looks for codes that decode to the fewest false heads. Ctrl-C keeps its best so far.

    A search takes the settings that you leave out from the shipped table nearest in width, so a
    shipped width alone makes the shipped table again. So does --senses alone.
    """
    given = {name: value for name, value in settings.items() if value is not None}
    for name in ("hot", "cold"):
        if math.isnan(given.get(name, 0)):  # which is inside every range
            raise click.BadParameter("nan is not a number", param_hint=f"'--{name}'")
    if check:
        _refuse(
            "--check",
            {"survey": survey, "output": output, "force": force},
            *given,
        )
        _check(bits, senses, file, as_json)
    elif file is not None:
        raise click.UsageError("--table needs --check. A search writes to --output.")
    elif survey:
        _refuse("--survey", {"bits": bits, "senses": senses, "json": as_json})
        _survey(given, output or Path("survey.json"), force)
    else:
        _search(bits, senses, given, output, force, as_json)


def _refuse(mode: str, options: dict[str, object], *others: str) -> None:
    if clashing := [*(name for name, value in options.items() if value), *others]:
        raise click.UsageError(f"{mode} has no use for --{clashing[0]}.")


def _check(bits: int | None, senses: bool, file: Path | None, as_json: bool) -> None:
    from tapes import codes, roget
    from tapes.codes.check import confounding, digest

    if file is not None:
        table = codes.read_table(file)
    else:
        table = codes.sense_table() if senses else codes.table(bits)
    name = file or f"the shipped {table.bits}-bit table"
    if bits not in (None, table.bits):
        raise InputError(f"{name}: a table of {table.bits} bits, not {bits}")
    thesaurus = roget.load()
    if len(table.codes) != len(thesaurus.heads):
        raise InputError(f"{name}: {len(table.codes)} codes for {len(thesaurus.heads)} heads")
    index = _index(senses=table.index_digest != digest(thesaurus.index))
    if table.index_digest != digest(index):
        raise MachineError(f"{name}: made for a different index of Roget")
    if (found := confounding(table, index)) != table.confounding:
        raise MachineError(
            f"{name}: its recorded counts are wrong; the codes give {found.false_heads:,} false"
            f" heads in {found.confounded_entries:,} of {found.entries:,} entries"
        )
    _report(table, index, as_json)


def _index(senses: bool) -> "Index":
    from tapes import roget
    from tapes.english.senses import sense_index

    return sense_index() if senses else roget.load().index


def _search(
    bits: int | None,
    senses: bool,
    given: dict[str, Any],
    output: Path | None,
    force: bool,
    as_json: bool,
) -> None:
    from tapes import codes
    from tapes.codes.tables import write_table

    bits = bits or (codes.sense_table() if senses else codes.table()).bits
    index = _index(senses)
    output = output or Path("senses.json" if senses else f"codes-{bits}.json")
    _check_output(output, force)
    with _interruption() as interrupted:
        best = _best(index, bits, _settings(bits, senses, given), interrupted)
        output = _free_name(output, force)
        write_table(output, best)
    click.echo(f"Wrote the best of {best.sweeps:,} sweeps to {output}", err=True)
    _report(best, index, as_json)
    if interrupted.is_set():
        raise KeyboardInterrupt


def _survey(given: dict[str, Any], output: Path, force: bool) -> None:
    from programs.studies.encoding.survey import SETTINGS, WIDTHS, Survey, write_survey

    _check_output(output, force)
    settings = evolve(SETTINGS, **given)
    tables = []
    with _interruption() as interrupted:
        for bits in WIDTHS:
            best = _best(_index(senses=False), bits, settings, interrupted)
            if interrupted.is_set():
                break  # a search cut short cannot be compared with the others
            tables.append(best)
            click.echo(_summary(best))
        if tables:
            output = _free_name(output, force)
            write_survey(output, Survey.of(tables))
            click.echo(f"Wrote the counts for {len(tables)} widths to {output}", err=True)
    if interrupted.is_set():
        raise KeyboardInterrupt


def _settings(bits: int, senses: bool, given: dict[str, Any]) -> "Settings":
    from tapes import codes

    if senses:
        return evolve(codes.sense_table().settings, **given)
    nearest = min(codes.widths(), key=lambda width: abs(width - bits))
    return evolve(codes.table(nearest).settings, **given)


def _best(index: "Index", bits: int, settings: "Settings", interrupted: Event) -> "CodeTable":
    from tqdm import tqdm

    from programs.studies.encoding.search import search
    from tapes import roget

    sweeps = settings.cooling + settings.weighting
    with tqdm(desc=f"{bits} bits", total=sweeps, unit=" sweeps", mininterval=1) as bar:
        for best in search(index, len(roget.load().heads), bits, settings):
            bar.set_postfix_str(f"{best.confounding.false_heads:,} false heads", refresh=False)
            bar.update(best.sweeps - bar.n)
            if interrupted.is_set():
                break
    return best


@contextmanager
def _interruption() -> Iterator[Event]:
    """Ctrl-C only sets the event. An exception could be lost in the compiler, or lose the table."""
    interrupted = Event()
    before = signal.signal(signal.SIGINT, lambda *_: interrupted.set())
    try:
        yield interrupted
    finally:
        signal.signal(signal.SIGINT, before)


def _check_output(output: Path, force: bool) -> None:
    from emulator.files import check_writable

    check_writable(output)
    if output.is_file() and not force:
        raise InputError(f"{output}: exists; give --force to replace it, or another --output")


def _free_name(output: Path, force: bool) -> Path:
    """A file may have appeared during the search. Neither it nor the result is to be lost."""
    if force or not output.is_file():
        return output
    names = (output.with_stem(f"{output.stem}.{number}") for number in count(1))
    return next(name for name in names if not lexists(name))


def _summary(table: "CodeTable") -> str:
    found = table.confounding
    if table.exact:
        return f"{table.bits} bits: exact; none of {found.entries:,} entries has a false head"
    return (
        f"{table.bits} bits: {found.confounded_entries:,} of {found.entries:,} entries"
        f" ({found.share:.2%}) have false heads, {found.false_heads:,} in all"
    )


def _report(table: "CodeTable", index: "Index", as_json: bool) -> None:
    if not as_json:
        click.echo(_summary(table))
        return

    from tapes import roget

    thesaurus = roget.load()
    numbers = [head.number for head in thesaurus.heads]
    document = {
        "bits": table.bits,
        "exact": table.exact,
        "heads": len(numbers),
        **asdict(table.confounding),
        "settings": asdict(table.settings),
        "sweeps": table.sweeps,
        "steps": table.steps,
        "codes": dict(zip(numbers, table.codes, strict=True)),
        "index": {
            entry: [numbers[head] for head in sorted(heads)] for entry, heads in index.items()
        },
    }
    click.echo(json.dumps(document))
