"""The libraries that clru ships: built on first use, and then read from the cache."""

import gc
import inspect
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
from tapes.lexicon.chunks import Entry, Language
from tapes.library.cache import cached, key_of
from tapes.library.fans import Carried
from tapes.library.plan import Plan, plan_reels
from tapes.library.reels import Keep, Reels

WIDEST_CODE = 60
TAPES = Path(__file__).parent.parent
# What every library is built with, and what lies there but reads only users' files.
SHARED = ("codes", "english", "grammar", "languages", "lexicon", "library", "roget", "sources", ".")
NOT_BUILT_WITH = ("spreadsheet.py",)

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
        rule = key_of([Path(inspect.getfile(carried))])
        return cached(f"{name}-core-{carried.__name__}", key + rule, punch, warn, kept)

    return keep


def load_library(
    code: str, bits: int | None = None, *, progress: bool = False, warn: Report = lambda _: None
) -> Library:
    if code not in LANGUAGES:
        raise InputError(f"no language {code!r}; there are {', '.join(LANGUAGES)}")
    name, table = LANGUAGES[code], _code_table(bits)
    key = key_of(file for part in (name, *SHARED) for file in _files(TAPES / part))

    def build() -> tuple[Language, Plan]:
        with _steps(f"Building the {name.title()} library", progress) as done:
            roget.load()
            done()
            language: Language = import_module(f"tapes.{name}").build()
            done()
            plan = plan_reels(language)
            done()
            shelved = evolve(language, stems=Shelved(language.stems))
            done()
        return shelved, plan

    language, plan = cached(name, key, build, warn)
    mark = f"{name}-{table.bits}", key
    reels = Reels(language, table, plan, keep_core=core_keeper(mark, warn))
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
