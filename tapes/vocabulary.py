"""Reads our own word lists: tables of tab-separated cells, with # for comments."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from attrs import evolve

from emulator.errors import InputError
from emulator.files import read_text
from tapes.english.gloss import Gloss, as_rivals
from tapes.english.inflection import gloss
from tapes.grammar.features import Names
from tapes.lexicon.chunks import Entry

T = TypeVar("T")

_QUOTED = re.compile('"(?:[^"]|"")*(?:[,;]|"")(?:[^"]|"")*"')


def read_table(path: Path, read_row: Callable[[list[str]], T]) -> Iterator[T]:
    """What `read_row` makes of each row. Its ValueError becomes an error that names the row."""
    for place, cells in rows_of(path):
        with placed(place):
            yield read_row(cells)


def rows_of(path: Path) -> Iterator[tuple[str, list[str]]]:
    """The place and the cells of each row. The quotes that a spreadsheet adds are taken off."""
    text = unicodedata.normalize("NFC", read_text(path))
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.startswith(("#", '"#')):
            cells = [cell.strip() for cell in line.split("\t")]
            if '"' in line:
                cells = [c[1:-1].replace('""', '"') if _QUOTED.fullmatch(c) else c for c in cells]
            yield f"{path.name}:{number}", cells


@contextmanager
def placed(place: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise InputError(f"{place}: {error}") from None


def fan(glosses: str, word_class: str) -> tuple[Gloss, ...]:
    """The fan for a cell such as `plow; till`. An empty cell prints nothing.

    With no lemma behind it, each gloss is taken as a sense, and has all its heads in Roget.
    """
    made = (gloss(text, word_class) for text in glosses_of(glosses))
    return tuple(as_rivals([evolve(each, sense=each.heads) for each in made]))


def glosses_of(cell: str) -> tuple[str, ...]:
    """A semicolon parts them, unless it is the sign that is to be printed, as in `~;`."""
    return (cell,) if cell == "~;" else tuple(text.strip() for text in cell.split(";"))


def read_words(path: Path, names: Names) -> list[Entry]:
    """Whole words, from rows of: spellings, uses, glosses, and perhaps word class and rarity.

    Spellings are parted by `|` and uses by commas. The word class is "function" unless given.
    """

    def entries(cells: list[str]) -> list[Entry]:
        spellings, uses, glosses, word_class, rarity = [*cells, "", "", ""][:5]
        made = tuple(names.use(use, int(rarity or 0)) for use in uses.split(","))
        english = fan(glosses, word_class or "function")
        return [Entry(spelling, english, made) for spelling in spellings.split("|")]

    return [entry for row in read_table(path, entries) for entry in row]
