"""`clru paper cards`: the punched-card procedure of Parker-Rhodes and Wordley (1958)."""

import os
from pathlib import Path

import click

from programs.cli.machine_options import FILE
from programs.cli.translator_options import language_options, warn, word_progress


@click.command("cards")
@click.argument("words", nargs=-1, metavar="[TEXT]")
@click.option("--file", type=FILE, metavar="FILE", help="Read the text from a file.")
@language_options(None, "The language of the text: Latin, Italian or French.  [default: la]")
@click.option("--encoding", metavar="NAME", help="The encoding of the file, such as cp1252.")
def command(
    words: tuple[str, ...], file: Path | None, language: str | None, encoding: str | None
) -> None:
    """Parker-Rhodes and Wordley (1958): translation by sorter, collator and punch.

    It runs a model of the punched-card procedure, and compares its choices with the machine's
    by --method grid. With no text, it takes the paper's English examples.
    """
    from emulator.encoding import decode_text
    from emulator.errors import InputError
    from emulator.files import read_bytes
    from programs.studies.cards import report as cards_report
    from tapes.library.shelf import load_library

    if words and file:
        raise click.UsageError("give the text or --file, not both")
    if not words and not file:
        if language:
            raise click.UsageError("--from needs a text, or --file")
        click.echo("\n".join(cards_report.on_the_examples()))
        return
    if file:
        text = decode_text(read_bytes(file), str(file), encoding, warn)
    else:
        text = decode_text(os.fsencode(" ".join(words)), "the text", None, warn)
    if not any(map(str.isalnum, text)):
        raise InputError(f"{file or 'the text'} has no words")
    library = load_library(language or "la", progress=True, warn=warn)
    with word_progress(text) as progress:
        trial = cards_report.trial_of(text, library, progress)
    click.echo("\n".join(cards_report.report(trial)))
