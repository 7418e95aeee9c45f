"""`clru translate`: runs a text through the machine."""

import json
import os
import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from programs.cli.compare import compare_methods
from programs.cli.machine_options import FILE
from programs.cli.monitor import monitor_translation
from programs.cli.reader_views import Views, view_options
from programs.cli.translator_options import (
    TranslatorOptions,
    translator_options,
    warn,
    word_progress,
)

if TYPE_CHECKING:
    from programs.host.job import Job

MOST_UNKNOWN_LISTED = 100
FEWEST_WORDS_TO_JUDGE = 3
FEWEST_WORDS_TO_JUDGE_CLOSELY = 10  # Latin knows about half the words of an Italian text


@click.command("translate")
@click.argument("words", nargs=-1, metavar="[TEXT]")
@click.option("--file", type=FILE, metavar="FILE", help="Read the text from a file.")
@translator_options
@click.option("--lines", is_flag=True, help="Give one line out for each line in.")
@click.option(
    "--hyphens",
    type=click.Choice(["join", "keep"], case_sensitive=False),
    help="What a hyphen at the end of a line does.  [default: the dictionary decides]",
)
@view_options
@click.option(
    "--compare", is_flag=True, help="Translate by every method, and give each one's cost."
)
@click.option("--page", is_flag=True, help="Print the teleprinter's page as it stands.")
@click.option("--keep", type=FILE, metavar="DIR", help="Write the drum and tape, to run again.")
@click.option("--html", type=FILE, metavar="FILE", help="Write one web page that plays the job.")
@click.option("--force", is_flag=True, help="Let --keep and --html overwrite what is there.")
@click.option("--monitor", is_flag=True, help="Open the monitor at the start of the job.")
@click.option("--script", type=FILE, metavar="FILE", help="Commands for the monitor to obey.")
@click.option("--json", "as_json", is_flag=True, help="Print the result and its costs as JSON.")
def command(
    words: tuple[str, ...],
    file: Path | None,
    lines: bool,
    hyphens: str | None,
    compare: bool,
    page: bool,
    keep: Path | None,
    html: Path | None,
    force: bool,
    monitor: bool,
    script: Path | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Translate text on the machine, into English unless --to says otherwise.

    With no TEXT and no --file, it reads standard input. The costs go to standard error.
    """
    from emulator.files import check_writable
    from programs.host import kept
    from programs.host.job import run_job
    from programs.host.prose import prepared, warn_of_kept_hyphens

    monitor, views = monitor or script is not None, Views.taken_from(options)
    if views.interlinear and (monitor or compare):
        raise click.UsageError("--interlinear does not go with --monitor or --compare")
    if html and (monitor or compare):
        raise click.UsageError("--html does not go with --monitor or --compare")
    if monitor and (views.explains or page or keep or as_json):
        raise click.UsageError("--monitor does not go with --explain, --page, --keep or --json")
    if compare and (monitor or views.explains or page or keep):
        raise click.UsageError("--compare does not go with --monitor, --explain, --page or --keep")
    source = click.get_current_context().get_parameter_source("method")
    if compare and (source is not ParameterSource.DEFAULT or options["to"] != "en"):
        raise click.UsageError("--compare takes every method into English; drop --method and --to")
    if monitor and not (words or file or script):
        raise click.UsageError("the monitor reads standard input, so give the text or --file")
    chosen = TranslatorOptions(**options, hyphens=hyphens)
    given = _text(words, file, chosen)
    text = prepared(given, lines, warn).removesuffix("\n")
    if html:
        _check_page(html, text, force)
    if keep:
        kept.make_folder(keep)
        check_writable(keep / "job.json")
    if monitor:
        monitor_translation(text, chosen, script)
        return
    if compare:
        _report(compare_methods(text, chosen, as_json))
        return
    translator = chosen.translator()
    if translator.joins_hyphens is False and not (lines or hyphens):
        warn_of_kept_hyphens(given, warn)
    with word_progress(text) as progress:
        explained = views.any or html is not None
        job = run_job(text, translator, explained=explained, taped=bool(keep), progress=progress)
    try:
        _print(job, views, page, as_json, has_line=lines and bool(given))
    finally:  # a closed pipe must not lose the job
        if keep:
            kept.keep(keep, job, translator, chosen.language, hyphens, force)
        if html:
            _write_page(html, job, chosen.language)


def _check_page(path: Path, text: str, force: bool) -> None:
    from emulator.errors import InputError
    from emulator.files import check_writable
    from programs.web.limits import check_text

    check_text(text)
    check_writable(path)
    if path.is_file() and not force:
        raise InputError(f"{path}: exists; give --force to replace it")


def _write_page(path: Path, job: "Job", language: str) -> None:
    from emulator.files import write_atomically
    from programs.web.export import as_html
    from programs.web.story import story_of

    write_atomically(path, as_html(story_of(job, language)))
    click.echo(f"Wrote {path}", err=True)


def _print(job: "Job", views: Views, page: bool, as_json: bool, has_line: bool) -> None:
    from programs.host import costs

    if as_json:
        extra = views.fields(job) | ({"page": job.page} if page else {})
        click.echo(json.dumps(costs.job_fields(job) | extra, ensure_ascii=False))
    else:
        if shown := views.text(job):
            click.echo(shown)
        if page:
            click.echo(job.page.rstrip("\n"))
        elif (job.english or has_line) and not views.interlinear:
            click.echo(job.english)
    _report(job)
    if not as_json:
        click.echo(costs.cost_table(job), err=True)


def _text(words: tuple[str, ...], file: Path | None, chosen: TranslatorOptions) -> str:
    from emulator.encoding import decode_text
    from emulator.files import read_bytes, read_stream
    from programs.host.prose import MOST_BYTES
    from tapes.spreadsheet import unless_utf8

    if words and file:
        raise click.UsageError("give the text or --file, not both")
    if words and words != ("-",):
        text = " ".join(words)
        if re.fullmatch(r"\S+\.[a-z]+", text) and os.access(text, os.F_OK):
            warn(f"{text} is taken as the text itself; to read that file, give --file {text}")
        if not re.search("[\ud800-\udfff]", text):  # bytes that the locale could not decode
            return text
        name, data = "the text", os.fsencode(text)
    elif file and str(file) != "-":
        name, data = str(file), read_bytes(file, MOST_BYTES)
    elif sys.stdin is None:
        raise click.UsageError("give a text, or --file")
    else:
        if sys.stdin.isatty():
            warn("type the text, and end it with Ctrl-D")
        name = "standard input"
        data = read_stream(sys.stdin.buffer, name, MOST_BYTES)
    encoding = unless_utf8(data, chosen.encoding) if chosen.dictionaries else chosen.encoding
    return decode_text(data, name, encoding, warn)


def _report(job: "Job") -> None:
    for warning in job.warnings:
        warn(warning)
    tally = job.tally
    if unknown := tally.unknown_words:
        more = len(unknown) - MOST_UNKNOWN_LISTED
        rest = f", and {more:,} more (--json lists all)" if more > 0 else ""
        warn(f"not in the dictionary: {', '.join(unknown[:MOST_UNKNOWN_LISTED])}{rest}")
    strange = sum(not word.istitle() for word in tally.unknown)  # names aside
    most = tally.words >= FEWEST_WORDS_TO_JUDGE and 2 * len(tally.unknown) > tally.words
    if most or (tally.words >= FEWEST_WORDS_TO_JUDGE_CLOSELY and 3 * strange > tally.words):
        warn("many of the words are unknown; is --from the right language?")
