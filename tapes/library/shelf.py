"""The libraries that clru ships: built on first use, and then read from the cache."""

import gc
import pickle
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

from attrs import evolve, frozen

from emulator.errors import InputError
from tapes import codes, roget
from tapes.codes import CodeTable
from tapes.languages import LANGUAGES
from tapes.lexicon import Entry, Language
from tapes.library.cache import cached, key_of
from tapes.library.reels import REELS, Reels, punch_reels

WIDEST_CODE = 60
TAPES = Path(__file__).parent.parent
# What every library is built with, and what lies there but reads only users' files.
SHARED = ("codes", "english", "grammar", "library", "roget", ".")
NOT_BUILT_WITH = ("spreadsheet.py",)

Report = Callable[[str], None]


@frozen(eq=False)
class Library:
    """`shelf_mark` is the name and key under which it is cached, if it is."""

    language: Language
    codes: CodeTable
    reels: Reels
    shelf_mark: tuple[str, str] | None = None


def library_of(language: Language, bits: int | None = None, reels: int = REELS) -> Library:
    """A library for any language, with nothing cached."""
    table = _code_table(bits)
    return Library(language, table, punch_reels(language, table, reels))


def load_library(
    code: str, bits: int | None = None, *, progress: bool = False, warn: Report = lambda _: None
) -> Library:
    if code not in LANGUAGES:
        raise InputError(f"no language {code!r}; there are {', '.join(LANGUAGES)}")
    name, table = LANGUAGES[code], _code_table(bits)
    key = key_of(file for part in (name, *SHARED) for file in _files(TAPES / part))

    def build() -> tuple[Language, Reels]:
        with _steps(f"Building the {name.title()} library", progress) as done:
            roget.load()
            done()
            language: Language = import_module(f"tapes.{name}").build()
            done()
            reels = punch_reels(language, table)
            done()
            shelved = evolve(language, stems=Shelved(language.stems))
            done()
        return shelved, reels

    mark = f"{name}-{table.bits}", key
    language, reels = cached(*mark, build, warn)
    return Library(language, table, reels, mark)


def _files(folder: Path) -> Iterator[Path]:
    files = folder.glob("*.*" if folder == TAPES else "**/*.*")
    return (file for file in files if file.name not in NOT_BUILT_WITH)


def _code_table(bits: int | None) -> CodeTable:
    table = codes.table(bits)
    if table.bits > WIDEST_CODE:
        raise InputError(f"the programs take head codes of at most {WIDEST_CODE} bits")
    return table


@contextmanager
def _steps(title: str, shown: bool) -> Iterator[Callable[[], object]]:
    """A progress bar of four steps."""
    from tqdm import tqdm

    form = "{desc} {bar} {elapsed}"
    if shown and not sys.stderr.isatty():  # a log is better off with one line
        print(f"{title}. This is done once.", file=sys.stderr)
        shown = False
    bar = tqdm(desc=title, total=4, bar_format=form, leave=False, disable=not shown)
    with uncollected(), bar:
        yield bar.update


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


class Shelved(Mapping[str, Sequence[Entry]]):
    """Stems that stay packed until the reference asks for them, so that a library loads fast."""

    _SHELF_LETTERS = 4

    def __init__(self, stems: Mapping[str, Sequence[Entry]]) -> None:
        shelves: dict[str, dict[str, Sequence[Entry]]] = {}
        for spelling, entries in stems.items():
            shelves.setdefault(spelling[: self._SHELF_LETTERS], {})[spelling] = entries
        self._packed = {start: pickle.dumps(shelf) for start, shelf in shelves.items()}
        self._open: dict[str, dict[str, Sequence[Entry]]] = {}
        self._length = len(stems)

    def _shelf(self, start: str) -> dict[str, Sequence[Entry]]:
        if start not in self._open:
            self._open[start] = pickle.loads(self._packed[start])
        return self._open[start]

    def __getitem__(self, spelling: str) -> Sequence[Entry]:
        return self._shelf(spelling[: self._SHELF_LETTERS])[spelling]

    def __iter__(self) -> Iterator[str]:
        return (spelling for start in self._packed for spelling in self._shelf(start))

    def __len__(self) -> int:
        return self._length
