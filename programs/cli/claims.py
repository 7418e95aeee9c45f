"""`clru claims`: put the papers' claims of feasibility to the test."""

from pathlib import Path

import click

from emulator.errors import InputError
from emulator.timing import Timing
from programs.cli.machine_options import FILE, TIMING_OPTIONS, all_of, refuse_nan
from programs.cli.translator_options import LANGUAGE_CODES, language_options


@click.command()
@click.argument("ids", metavar="[ID]...", nargs=-1)
@click.option("--json", "as_json", is_flag=True, help="Print the claims as a JSON list.")
@click.option("--html", type=FILE, metavar="FILE", help="Also write one web page, with charts.")
@click.option("--force", is_flag=True, help="Replace the page's file if it exists.")
@all_of(TIMING_OPTIONS)
@click.option(
    "--mounting-time",
    type=click.FloatRange(0, 86_400),
    default=30.0,
    show_default=True,
    metavar="S",
    callback=refuse_nan,
    help="Seconds that the operator takes to mount a tape.",
)
@click.option("--corpus", type=FILE, metavar="FILE", help="A parallel text, for claims of quality.")
@language_options(
    None, "The corpus's language.  [default: la, or as the file is named, like it.tsv]"
)
def command(
    ids: tuple[str, ...],
    as_json: bool,
    html: Path | None,
    force: bool,
    drum_times: str,
    reader_speed: float,
    mounting_time: float,
    corpus: Path | None,
    language: str | None,
) -> None:
    """Put the papers' claims of feasibility to the test.

    Gives each claim's source, the measurement, the rule for judging it and the verdict. Name
    claims by their ids to test only those. A claim that fails is a finding, not an error.
    """
    from tqdm import tqdm

    from emulator.files import check_writable, write_atomically
    from programs.studies.claims import TESTS, report
    from programs.studies.claims.claim import Conditions
    from programs.studies.pairs import read_pairs

    for name in ids:
        if name not in TESTS:
            raise InputError(f"no claim {name!r}; the claims are {', '.join(TESTS)}")
    if corpus is not None:
        read_pairs(corpus)
        language = language or (corpus.stem if corpus.stem in LANGUAGE_CODES else None)
    elif language is not None:
        raise click.UsageError("--from gives the language of --corpus")
    if html is not None:
        check_writable(html)
        if html.is_file() and not force:
            raise InputError(f"{html}: exists; give --force to replace it")

    conditions = Conditions(
        Timing(drum_times, reader_speed), mounting_time, corpus, language or "la"
    )
    chosen = [test for name, test in TESTS.items() if name in ids or not ids]
    with tqdm(chosen, unit=" claims", leave=False, disable=None) as bar:
        claims = [test(conditions) for test in bar]
    if html is not None:
        from programs.studies.claims.page import as_html

        write_atomically(html, as_html(claims, conditions))
        click.echo(f"Wrote {html}", err=True)
    click.echo(report.as_json(claims) if as_json else report.as_text(claims, conditions))
