"""Reads our own word lists: tables of tab-separated cells, with # for comments."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from emulator.errors import InputError
from emulator.files import read_text
from tapes.english.gloss import Gloss
from tapes.english.inflection import gloss
from tapes.grammar.features import Names
from tapes.lexicon.chunks import Entry

T = TypeVar("T")


def read_table(path: Path, read_row: Callable[[list[str]], T]) -> Iterator[T]:
    """What `read_row` makes of each row. Its ValueError becomes an error that names the row."""
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if line.strip() and not line.startswith("#"):
            try:
                yield read_row([cell.strip() for cell in line.split("\t")])
            except ValueError as error:
                raise InputError(f"{path.name}:{number}: {error}") from None


def fan(glosses: str, word_class: str) -> tuple[Gloss, ...]:
    """The fan for a cell such as `plow; till`. An empty cell prints nothing."""
    return tuple(gloss(text.strip(), word_class) for text in glosses.split(";"))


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
