"""Reads sentence pairs: rows of a source sentence and its English, perhaps after an id."""

from collections import Counter
from collections.abc import Callable
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from programs.host.prose import prepared
from tapes.spreadsheet import read_sheet

HYPHENS = "keep"  # one that ends a line of a cell is taken to be the word's own

_TITLES = {
    "id": ("name", "no", "nr", "number", "key", "sentence id"),
    "source": (
        *("src", "original", "text", "sentence", "source text", "source sentence", "foreign"),
        *("latin", "italian", "french", "latina", "italiano", "français", "la", "it", "fr"),
    ),
    "english": (
        *("en", "eng", "target", "tgt", "translation", "reference", "ref", "human"),
        *("english text", "english translation", "inglese", "anglais"),
    ),
}


@frozen
class Pair:
    """`punched` is the source with its cell's line ends, which the machine can tell from spaces."""

    name: str
    source: str
    english: str
    punched: str


def read_pairs(
    path: Path, encoding: str | None = None, warn: Callable[[str], None] = lambda _: None
) -> list[Pair]:
    """A pair with no id is named by its row. Each sentence comes back as one line."""
    sheet = read_sheet(path, _TITLES, ("source", "english"), encoding, warn)
    if not sheet.rows:
        raise InputError(f"{path}: there are no sentence pairs in it")
    widths = Counter(max(n for n, cell in enumerate(r.cells, 1) if cell) for r in sheet.rows)
    has_ids = widths[3] >= widths[2] or all(row.cells[0].isdecimal() for row in sheet.rows)
    sheet = sheet.named(*["id"] * has_ids, "source", "english")
    pairs = []
    for row in sheet.rows:
        name, source, english = (sheet.cell(row, column) for column in _TITLES)
        punched = prepared(source, warn=warn).replace("\n\n", " ")
        name, source, english = (" ".join(cell.split()) for cell in (name, punched, english))
        if not (source and english):
            raise row.error(f"there is no {'English' if source else 'source sentence'}")
        pairs.append(Pair(name or str(row.number), source, english, punched))
    return pairs
