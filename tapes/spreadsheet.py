"""Reads CSV and TSV files as spreadsheets and flashcards save them, and as people type them."""

import csv
import html
import io
import re
import unicodedata
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from pathlib import Path

from attrs import evolve, frozen

from emulator.encoding import decode_text
from emulator.errors import InputError
from emulator.files import read_bytes

MOST_BYTES = 32_000_000
_DELIMITERS = "\t;,|"
_SAMPLED_LINES = 60
_HEADER_WITHIN = 12  # rows that are not empty
_DECLARATION = re.compile(rf'"?sep=([{_DELIMITERS}])"?[ {_DELIMITERS}]*$', re.I | re.M)
# In a header these only qualify the word that names the column, as in "English word".
_QUALIFIER = re.compile(
    r"(?i)\b(word|sentence|text|phrase|term|translation|meaning|definition|equivalent|version"
    r"|form|entry|original|language|column|in|the|mot|parola|frase)s?\b"
)
_BREAK = re.compile(r"(?i)</?(br|div|p|li|ol|ul)\b[^<>]*>")
_MARKUP = re.compile(r"(?i)</?([abiu]|em|strong|span|font|su[bp]|img)\b[^<>]*>|\[sound:[^][]*\]")

Report = Callable[[str], None]


@frozen
class Row:
    """`number` is the row as a spreadsheet counts it, and `line` where it starts in the file."""

    file: str
    number: int
    line: int
    cells: tuple[str, ...]

    @property
    def place(self) -> str:
        line = f" (line {self.line})" if self.line != self.number else ""
        return f"{self.file}: row {self.number}{line}"

    @property
    def filled(self) -> int:
        return sum(map(bool, self.cells))

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.place}: {cause}")


@frozen
class Sheet:
    """The rows under the header. `columns` is empty if there is no header."""

    columns: Mapping[str, int]
    rows: Sequence[Row]

    def named(self, *columns: str) -> "Sheet":
        """The sheet, with its columns in this order unless a header gives another."""
        if self.columns:
            return self
        _check_width(self.rows, len(columns), f"expected only {', '.join(columns)}")
        return evolve(self, columns={name: place for place, name in enumerate(columns)})

    def cell(self, row: Row, column: str) -> str:
        place = self.columns.get(column, len(row.cells))
        return row.cells[place] if place < len(row.cells) else ""


def read_sheet(
    path: Path,
    titles: Mapping[str, Collection[str]],
    required: Collection[str],
    encoding: str | None = None,
    warn: Report = lambda _: None,
    mend: Callable[[list[Row]], list[Row]] = list,
) -> Sheet:
    """The cells by column. `titles` gives what a header may call each, beside its own name.

    A header names the `required` columns. What is above it is a title. `mend` sees the rows first.
    """
    meanings = {_title(title): name for name in titles for title in (name, *titles[name])}

    def meaning(cell: str) -> str | None:
        return meanings.get(_title(cell)) or meanings.get(_title(_QUALIFIER.sub("", cell)))

    def columns_of(row: Row) -> dict[str, int]:
        named = [(meaning(cell), place) for place, cell in enumerate(row.cells)]
        return {name: place for name, place in reversed(named) if name}

    def header_of(rows: Sequence[Row]) -> Row | None:
        return next((r for r in rows[:_HEADER_WITHIN] if {*required} <= {*columns_of(r)}), None)

    rows = mend(_rows(path, encoding, warn, lambda rows: header_of(rows) is not None))
    if header := header_of(rows):
        columns = columns_of(header)
    elif rows := _without_title(rows, warn):
        header, columns = rows[0], columns_of(rows[0])
        missing = next(name for name in required if name not in columns)
        strange = [n for n, cell in enumerate(header.cells) if cell and not meaning(cell)]
        if strange and "english" in (_title(_QUALIFIER.sub("", cell)) for cell in header.cells):
            columns[missing] = strange[0]  # as in "Spanish, English"
            warn(f"{header.place}: taken as a header, with the {missing} in cell {strange[0] + 1}")
        elif len(columns) > 1:
            raise header.error(f"the header has no column called {missing!r}")
    if not header or not {*required} <= {*columns}:
        return Sheet({}, _without_margin(rows))
    if unused := [c for place, c in enumerate(header.cells) if c and place not in columns.values()]:
        warn(f"{header.place}: columns that are not used: {', '.join(map(repr, unused))}")
    body = [row for row in rows if row.number > header.number and row.cells != header.cells]
    _check_width(body, len(header.cells), f"the header has only {len(header.cells)}")
    return Sheet(columns, body)


def unless_utf8(data: bytes, encoding: str | None) -> str | None:
    """One --encoding serves all of a command's files, so it spares those that are plainly UTF-8."""
    is_utf8 = not data.isascii() and data.decode(errors="ignore").encode() == data
    return None if is_utf8 and 0 not in data else encoding


def _title(cell: str) -> str:
    bare = unicodedata.normalize("NFKD", re.sub(r"\([^()]*\)", "", cell[:80])).casefold()
    return "".join(filter(str.isalnum, bare))


def _check_width(rows: Sequence[Row], width: int, expected: str) -> None:
    for row in rows:
        if any(row.cells[width:]):
            remedy = "put quotes round a cell that holds the separator"
            raise row.error(f"there are {len(row.cells)} cells, but {expected}; {remedy}")


def _without_title(rows: list[Row], warn: Report) -> list[Row]:
    """With no header, a title cannot be told from a row that lacks a cell, so it is reported."""
    start = next((n for n, row in enumerate(rows[:_HEADER_WITHIN]) if row.filled > 1), 0)
    for row in rows[:start]:
        warn(f"{row.place}: {''.join(row.cells)[:40]!r} is taken as a title")
    return rows[start:]


def _without_margin(rows: list[Row]) -> list[Row]:
    margin = min((next(n for n, cell in enumerate(r.cells) if cell) for r in rows), default=0)
    return [evolve(row, cells=row.cells[margin:]) for row in rows]


def _rows(
    path: Path, encoding: str | None, warn: Report, has_header: Callable[[list[Row]], bool]
) -> list[Row]:
    name = str(path)
    data = read_bytes(path, MOST_BYTES)
    text = decode_text(data, name, unless_utf8(data, encoding), warn)
    text = text.replace("&nbsp;", " ")  # its semicolon separates nothing
    if declared := _DECLARATION.match(text):
        return _parsed(text[declared.end() :], name, declared[1])
    sample = [line[:2000] for line in text.split("\n") if line.strip()][:_SAMPLED_LINES]
    return _parsed(text, name, max(_DELIMITERS, key=lambda d: _fitness(sample, d, has_header)))


def _fitness(
    lines: Sequence[str], delimiter: str, has_header: Callable[[list[Row]], bool]
) -> tuple[bool, bool, int, bool, int, int]:
    """Commas and semicolons are also punctuation, but then a space follows, and they come late."""
    table = list(csv.reader((f"{line}\n" for line in lines), delimiter=delimiter))
    table = [cells for cells in table if not _is_comment(cells)]
    rows = [Row("", 0, 0, tuple(cells)) for cells in table]
    split = [cells for cells in table[len(table) > 1 :] if len(cells) > 1]  # past any title
    return (
        has_header(rows),
        delimiter == "\t" and any(row.filled > 1 for row in rows) and 3 * len(split) >= len(table),
        len(split),
        any(len(cells) > 1 for cells in table),
        sum(not cells[1].startswith(" ") for cells in split),
        -sum(len(cells[0]) for cells in split),
    )


def _is_comment(cells: Sequence[str]) -> bool:
    first = cells[0] if cells else ""
    return first.startswith("# ") or (first.startswith("#") and not any(cells[1:]))


def _plain(cell: str) -> str:
    """A cell without the HTML that a flashcard program leaves in it."""
    cell = _MARKUP.sub("", _BREAK.sub("\n", cell))
    cell = re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), cell)
    return unicodedata.normalize("NFC", cell).strip()


def _parsed(text: str, name: str, delimiter: str) -> list[Row]:
    """A spreadsheet quotes cells in a TSV file too, but other programs leave quotes as they are."""
    if delimiter != "\t":
        # A space that is typed after a closing quote means nothing.
        text = re.sub(rf'(?<=[^"\s{delimiter}]") +(?=[{delimiter}\n]|\Z)', "", text)
        return list(_split(text, name, delimiter, quoted=True))
    try:
        rows = list(_split(text, name, delimiter, quoted=True))
        if not any("\t" in cell and "\n" in cell for row in rows for cell in row.cells):
            return rows
    except InputError:
        pass
    return list(_split(text, name, delimiter, quoted=False))


def _split(text: str, name: str, delimiter: str, quoted: bool) -> Iterator[Row]:
    reader = csv.reader(
        io.StringIO(text),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        skipinitialspace=True,
        strict=True,
    )
    number = line = 1
    try:
        for cells in reader:
            trimmed = tuple(map(_plain, cells))
            if any(trimmed) and not _is_comment(trimmed):
                yield Row(name, number, line, trimmed)
            number, line = number + 1, reader.line_num + 1
    except csv.Error as error:
        cause = "a cell that opens with a quote must end with one, and double any within it"
        if "limit" in str(error):
            cause = f"a cell has over {csv.field_size_limit():,} characters; is a quote left open?"
        raise Row(name, number, line, ()).error(cause) from None
