"""A language's library: built on first use, and then read from the cache."""

import gc
import inspect
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import TypeVar

from attrs import frozen

from emulator.errors import InputError
from tapes import codes
from tapes.codes import CodeTable
from tapes.languages import LANGUAGES, folder_of
from tapes.lexicon.chunks import Language
from tapes.lexicon.compiler import compile_folder
from tapes.lexicon.description import read_settings
from tapes.library.cache import cached, key_of
from tapes.library.fans import Carried
from tapes.library.plan import plan_reels
from tapes.library.reels import Keep, Reels

TAPES = Path(__file__).parents[1]
WIDEST_CODE = 60
LANGUAGES_KEPT = 8  # in the cache. Each edit of a folder makes another.

T = TypeVar("T")
Report = Callable[[str], None]


@frozen(eq=False)
class Library:
    """`shelf_mark` is the name and key under which it is cached, if it is."""

    language: Language
    codes: CodeTable
    reels: Reels
    shelf_mark: tuple[str, str] | None = None


def library_of(language: Language, bits: int | None = None, reels: int | None = None) -> Library:
    """A library for any language, with nothing cached."""
    return library_with(language, _code_table(bits), reels)


def library_with(language: Language, codes: CodeTable, reels: int | None = None) -> Library:
    return Library(language, codes, Reels(language, codes, plan_reels(language, reels)))


def core_keeper(shelf_mark: tuple[str, str], warn: Report, kept: int = 1) -> Keep:
    """Only a long text calls for the core reel, so it is cached apart."""
    name, key = shelf_mark

    def keep(carried: Carried, punch: Callable[[], bytes]) -> bytes:
        rule = key_of(Path(inspect.getfile(carried)).parent.glob("*.py"))
        return cached(f"{name}-core-{carried.__name__}", key + rule, punch, warn, kept)

    return keep


def load_library(
    language: str | PathLike[str],
    bits: int | None = None,
    *,
    progress: bool = False,
    warn: Report = lambda _: None,
) -> Library:
    """`language` is the code of a shipped language, or the folder of any."""
    table, folder = _code_table(bits), folder_of(language)
    if isinstance(language, str) and language in LANGUAGES and not folder.is_dir():
        return library_with(import_module(f"tapes.{folder.name}").build(), table)

    def keep(step: str, key: str, build: Callable[[], T]) -> T:
        def announced() -> T:
            if progress and step == "source" and read_settings(folder)["source"]:
                title = read_settings(folder)["name"]
                print(f"Building the {title} library. This is done once.", file=sys.stderr)
            return build()

        return cached(step, key, announced, warn, LANGUAGES_KEPT)

    with uncollected():
        made = compile_folder(folder, keep)
    name = f"language-{bits or 'senses'}"
    keep_core = core_keeper((name, made.words_key), warn, LANGUAGES_KEPT)
    reels = Reels(made.language, table, made.plan, keep_core=keep_core)
    return Library(made.language, table, reels, (name, made.key))


def name_of(language: str) -> str:
    """For people, from a code or a folder."""
    return LANGUAGES.get(language, "").title() or read_settings(folder_of(language))["name"]


def _code_table(bits: int | None) -> CodeTable:
    table = codes.sense_table() if bits is None else codes.table(bits)
    if table.bits > WIDEST_CODE:
        raise InputError(f"the programs take head codes of at most {WIDEST_CODE} bits")
    return table


@contextmanager
def uncollected() -> Iterator[None]:
    """Building makes many objects, and no garbage that is worth the time of collecting it."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
