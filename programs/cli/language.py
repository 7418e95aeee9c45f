"""`clru language`: begin a language of your own, and check it."""

import os
import re
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from emulator.errors import InputError
from programs.cli.translator_options import LANGUAGE_CODES, warn
from tapes.languages import LANGUAGE_FILES, STARTER, folder_of


@click.group("language")
def command() -> None:
    """Begin a language of your own, as a folder of data, and check it."""


@command.command()
@click.argument("folder", type=click.Path(path_type=Path), metavar="DIR")
@click.option(
    "--like",
    type=click.Choice(LANGUAGE_CODES, case_sensitive=False),
    help="Copy this shipped language, in place of the small one.",
)
def new(folder: Path, like: str | None) -> None:
    """Write a small working language, with comments, into a new or empty folder."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder}: exists, and is not an empty folder")
    model, parent = folder_of(like) if like else STARTER, folder.resolve().parent
    parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".clru-", dir=parent) as scratch:
        draft = Path(scratch, "language")
        draft.mkdir()
        for name in LANGUAGE_FILES:
            (draft / name).write_bytes((model / name).read_bytes())
        if folder.is_dir():  # it may be the user's working folder, so it is filled and not replaced
            for name in LANGUAGE_FILES:
                (draft / name).replace(folder / name)
        else:
            draft.replace(folder)
    click.echo(f"Wrote {folder}{os.sep}. Try it with: clru language check {_quoted(folder)}")


def _quoted(folder: Path) -> str:
    return str(folder) if re.fullmatch(r"[\w./-]+", str(folder)) else f'"{folder}"'


@command.command()
@click.argument(
    "folder", type=click.Path(exists=True, file_okay=False, path_type=Path), metavar="DIR"
)
@click.pass_context
def check(ctx: click.Context, folder: Path) -> None:
    """Compile a language, and run its test sentences on the machine."""
    from programs.host.translators import translator_for
    from programs.host.trial import failures, idle_cognates, idle_words, read_tests
    from tapes.library.shelf import load_library

    library = load_library(folder, progress=True, warn=warn)
    tests = read_tests(folder)
    translator, language = translator_for(library, "default", (), {}, warn), library.language
    for message in (*idle_cognates(folder), *idle_words(language)):
        warn(message)
    click.echo(
        f"{len(language.stems):,} stems, {len(language.common):,} common words,"
        f" {len(language.inventory.lattices):,} lattices."
    )
    wrong = list(failures(tests, translator))
    for test, english in wrong:
        click.echo(
            f"{test.place}: {test.source!r}\n  wanted  {test.english!r}\n  got     {english!r}"
        )
    click.echo(f"{len(tests) - len(wrong)} of {len(tests)} test sentences are right.")
    ctx.exit(1 if wrong else 0)
