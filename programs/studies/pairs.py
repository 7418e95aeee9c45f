"""Reads sentence pairs: rows of a source sentence and its English, perhaps after an id."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from programs.host.prose import prepared
from tapes.spreadsheet import Row, read_sheet

HYPHENS = "keep"  # one that ends a line of a cell is taken to be the word's own

_LANGUAGE_TITLES = {
    "la": ("latin", "latina", "la"),
    "it": ("italian", "italiano", "it"),
    "fr": ("french", "français", "fr"),
}
_TITLES = {
    "id": ("name", "no", "nr", "number", "key", "sentence id"),
    "source": (
        *("src", "original", "text", "sentence", "source text", "source sentence", "foreign"),
        *(title for titles in _LANGUAGE_TITLES.values() for title in titles),
        "front",
    ),
    "english": (
        *("en", "eng", "target", "tgt", "translation", "reference", "ref", "human"),
        *("english text", "english translation", "inglese", "anglais", "back"),
    ),
}
# "I" is also the Italian article, but then the next word is a plural.
_ENGLISH = re.compile(r"(?i:\b(the|of|and|to|he|she|we|you|they|was|with|that)\b)|^I \w+(?<!i)\b")
_DIGIT = re.compile(r"\d\W*$|^\W*\d+\w?$")
_SENTENCE = re.compile(r"[^\W\d]{2}\W*[.!?]\W*$|(\S+\s+){4}")


@frozen
class Pair:
    """`punched` is the source with its cell's line ends, which the machine can tell from spaces."""

    name: str
    source: str
    english: str
    punched: str


def read_pairs(
    path: Path,
    encoding: str | None = None,
    warn: Callable[[str], None] = lambda _: None,
    target: str = "en",
) -> list[Pair]:
    """A pair with no id is named by its row. Each sentence comes back as one line.

    With another `target`, the column that has its name takes the place of the English.
    """
    own = _LANGUAGE_TITLES.get(target, ())
    titles = _TITLES | {"english": (*_TITLES["english"], *own)}  # the later meaning prevails
    sheet = read_sheet(path, titles, ("source", "english"), encoding, warn)
    if not sheet.rows:
        raise InputError(f"{path}: there are no sentence pairs in it")
    if not sheet.columns:
        sheet = sheet.named(*_columns(sheet.rows, warn))
    pairs = []
    for row in sheet.rows:
        name, source, english = (sheet.cell(row, column) for column in _TITLES)
        punched = prepared(source, warn=warn).replace("\n\n", " ")
        name, source, english = (" ".join(cell.split()) for cell in (name, punched, english))
        if not (source and english):
            raise row.error(f"there is no {'English' if source else 'source sentence'}")
        pairs.append(Pair(name or str(row.number), source, english, punched))
    if _most(_ENGLISH, [pair.source for pair in pairs]):
        warn(f"{path}: the sources look English; name the columns in a header, as english,source")
    return pairs


def _columns(rows: Sequence[Row], warn: Callable[[str], None]) -> tuple[str, ...]:
    """With no header, a third cell is an id before the pair, or a note after it."""
    wide = [row for row in rows if any(row.cells[2:])]
    if all(row.cells[0].isdecimal() for row in rows):
        return "id", "source", "english"
    firsts, seconds = ([row.cells[n] for row in wide] for n in (0, 1))
    if not wide or (2 * len(wide) < len(rows) and not _most(_SENTENCE, firsts)):
        return "source", "english"  # the odd wide row has a separator in its sentence
    is_note = _most(_ENGLISH, seconds) or (_most(_SENTENCE, firsts) and not _most(_DIGIT, firsts))
    columns = ("source", "english", "note") if is_note else ("id", "source", "english")
    if is_note or not _most(_DIGIT, firsts):
        warn(f"{wide[0].place}: with no header, the cells are taken as {', '.join(columns)}")
    return columns


def _most(pattern: re.Pattern[str], cells: Sequence[str]) -> bool:
    return 2 * sum(bool(pattern.search(cell[-200:])) for cell in cells) > len(cells)
