"""The options that choose a library and a method, for every command that translates."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click
from attrs import frozen
from click.core import ParameterSource

from programs.cli.machine_options import FILE, Command, all_of
from programs.methods.method import FILES, MODULES, TARGETS, check_method
from tapes.languages import LANGUAGES

if TYPE_CHECKING:
    from programs.host.linker import Translator
    from tapes.library.shelf import Library

LANGUAGE_CODES = tuple(LANGUAGES)


def language_options(default: str | None, says: str) -> Callable[[Command], Command]:
    """--from and --language. The command gets a code or a folder as `language`."""

    def note(ctx: click.Context, _: click.Parameter, folder: str | None) -> None:
        ctx.meta[__name__] = f"./{folder}" if folder in LANGUAGES else folder

    def either(ctx: click.Context, _: click.Parameter, code: str | None) -> str | None:
        folder: str | None = ctx.meta[__name__]
        if folder and ctx.get_parameter_source("language") is not ParameterSource.DEFAULT:
            raise click.UsageError("give --from or --language, not both")
        return folder or code

    by_code = click.option(
        "--from",
        "language",
        type=click.Choice(LANGUAGE_CODES, case_sensitive=False),
        default=default,
        show_default=bool(default),
        callback=either,
        help=says,
    )
    by_folder = click.option(
        "--language",
        "folder",
        type=click.Path(exists=True, file_okay=False),
        metavar="DIR",
        is_eager=True,
        expose_value=False,
        callback=note,
        help="A language of your own, in place of --from.",
    )
    return all_of((by_code, by_folder))


_LIBRARY_OPTIONS = (
    language_options("la", "Latin, Italian or French."),
    click.option(
        "--dictionary",
        "dictionaries",
        type=FILE,
        multiple=True,
        metavar="FILE",
        help="Add or override words from CSV or TSV, or add from dictd or StarDict. Repeatable.",
    ),
    click.option(
        "--override",
        is_flag=True,
        help="Let dictd and StarDict dictionaries change the English of known words too.",
    ),
    click.option("--encoding", metavar="NAME", help="The encoding of the files, such as cp1252."),
)
_METHOD_OPTIONS = (
    click.option(
        "--method",
        type=click.Choice(list(MODULES), case_sensitive=False),
        default="default",
        show_default=True,
        help="How the English words are chosen.",
    ),
    click.option(
        "--to",
        type=click.Choice(TARGETS, case_sensitive=False),
        default="en",
        show_default=True,
        help="The target language. Any but English needs --method fan, and comes out as pidgin.",
    ),
    click.option(
        "--code-bits",
        type=int,
        metavar="N",
        help="The width of the head codes.  [default: the narrowest exact table]",
    ),
    *(
        click.option(
            f"--{name.replace('_', '-')}", type=FILE, metavar="FILE", help=f"{holds}, for {method}."
        )
        for name, (method, holds) in FILES.items()
    ),
)


def translator_options(command: Command) -> Command:
    """Adds the options to a command, which passes them on as `TranslatorOptions(**options)`."""
    return all_of((*_LIBRARY_OPTIONS, *_METHOD_OPTIONS))(command)


def library_options(command: Command) -> Command:
    """The same, without those that choose a method."""
    return all_of(_LIBRARY_OPTIONS)(command)


def warn(message: str) -> None:
    click.echo(f"clru: {message}", err=True)


@frozen
class TranslatorOptions:
    language: str
    method: str = "default"
    code_bits: int | None = None
    dictionaries: tuple[Path, ...] = ()
    emend: Path | None = None
    source_thesaurus: Path | None = None
    concept_map: Path | None = None
    encoding: str | None = None
    override: bool = False
    hyphens: str | None = None  # only `clru translate` lets the user choose
    to: str = "en"

    def library(self) -> "Library":
        return self.translator().library

    def translator(self, warn: Callable[[str], None] = warn) -> "Translator":
        from programs.host.translators import translator_for
        from tapes.library.shelf import load_library
        from tapes.sources.reading import read_dictionaries

        check_method(self.method, self.to)
        dictionaries = read_dictionaries(self.dictionaries, self.encoding, warn, self.override)
        library = load_library(self.language, self.code_bits, progress=True, warn=warn)
        files = {name: path for name in FILES if (path := getattr(self, name))}
        if self.to != "en":  # it may have to be built, which should be said
            load_library(self.to, progress=True, warn=warn)
        return translator_for(
            library, self.method, dictionaries, files, warn, self.hyphens, self.to
        )


@contextmanager
def word_progress(text: str) -> Iterator[Callable[[int], object]]:
    """A bar on a terminal, for a job that takes more than a moment. It is told the words done."""
    import re

    from tqdm import tqdm

    total, hidden = len(re.findall(r"\w+", text)), not sys.stderr.isatty()
    with tqdm(total=total, unit=" words", delay=1, leave=False, disable=hidden) as bar:
        yield lambda words: bar.update(min(words, total) - bar.n)
