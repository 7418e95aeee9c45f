"""Programme sheets: pages written in the period's two columns, as Sancho's collection has them.

    [Col / E  Track 4L]            [Col / ]      [ E  Track 4L]
    | :/@/ | / | IE/: |     or     | / | :/@/ |  | / | IE/: |

Two sheets of the first form may stand side by side. Whatever lies outside the bars is a note.
"""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from emulator.encoding import as_typed, decode_notation
from emulator.errors import InputError
from emulator.files import read_bytes
from emulator.state import PAGE_LINES, TRACKS
from emulator.tape import FRAMES
from emulator.teleprinter import to_code

Place = tuple[int, int]  # a track and a half
Pages = dict[Place, list[int]]

MAX_BYTES = 16_000_000
MAX_HEADING = 1000  # characters in its line

_OPENING = re.compile(r"\[\s*COL\s")
_HEADING = re.compile(r"\[\s*COL\s++\S\s*+(?P<apart>\][^\[]*+\[)?\s*+\S(?P<place>[^\]\[]*+)\]")
_PLACE = re.compile(r"TRACK\s*([0-9]{1,9})\s*([LR])")
_END = re.compile(r"\[\s*END\s*\]")
_ROWS = PAGE_LINES // 2
_IN_ASCII = str.maketrans("½£", "#$")

# A page among those under one heading, a line of it, and the line's value.
_Entries = Iterator[tuple[int, int, int]]


def parse_sheet(text: str, name: str) -> Pages:
    """The pages on a sheet, by track and half. An error gives `name` as the place."""
    pages: Pages = {}
    written: dict[tuple[Place, int], int] = {}  # where in the text each line was given
    places: list[Place] = []
    apart = False
    for number, line in enumerate(as_typed(text).split("\n"), 1):
        line = line.strip()
        try:
            if line.startswith(";"):
                continue
            if _OPENING.search(line):
                places, apart = _heading(line)
                pages |= {place: [0] * PAGE_LINES for place in places if place not in pages}
            elif _END.match(line):
                places = []
            elif places and "|" in line:
                cells = line.split("|")[1:]
                for page, at, value in _row_apart(cells) if apart else _row(cells, len(places)):
                    if earlier := written.get((places[page], at)):
                        raise ValueError(
                            f"row {to_code(at, 1)} of track {_track(places[page])}"
                            f" is given already, in line {earlier}"
                        )
                    written[places[page], at] = number
                    pages[places[page]][at] = value
        except ValueError as error:
            raise InputError(f"{name}:{number}: {error}") from None
    if not pages:
        raise InputError(f"{name}: not a programme sheet: no heading such as [Col / E  Track 4L]")
    if not written:
        raise InputError(f"{name}: the sheet has no rows such as | ABCD | / | WXYZ |")
    return pages


def read_sheet(path: Path) -> Pages:
    return parse_sheet(decode_notation(read_bytes(path, MAX_BYTES), str(path)), str(path))


def format_sheet(place: Place, page: int, lines: Mapping[int, tuple[int, str]]) -> str:
    """The sheet, in ASCII, for store page `page`. `lines` has each used line's value and note."""
    cells = {at: (to_code(value), note.replace("|", "!")) for at, (value, note) in lines.items()}
    margin = max((len(note) for at, (_, note) in cells.items() if at < _ROWS), default=0)
    columns = " ".join(to_code(2 * page + column, 1) for column in (0, 1))
    rows = [f"{'':{margin}} [Col {columns}  Track {_track(place)}]"]
    for row in range(_ROWS):
        left, left_note = cells.get(row, ("", ""))
        right, right_note = cells.get(row + _ROWS, ("", ""))
        rows.append(
            f"{left_note:{margin}} | {left:4} | {to_code(row, 1)} | {right:4} | {right_note}"
        )
    rows.append(f"{'':{margin}} [End]")
    return "".join(row.rstrip() + "\n" for row in rows).translate(_IN_ASCII)


def _track(place: Place) -> str:
    return f"{place[0]}{'LR'[place[1]]}"


def _heading(line: str) -> tuple[list[Place], bool]:
    """The pages that a line opens, and whether their columns stand apart."""
    if len(line) > MAX_HEADING:
        raise ValueError(f"a heading's line may have at most {MAX_HEADING} characters")
    headings = list(_HEADING.finditer(line))
    if len(headings) != len(_OPENING.findall(line)):
        raise ValueError("a heading is written as [Col / E  Track 4L]")
    apart = any(heading["apart"] for heading in headings)
    if apart and len(headings) > 1:
        raise ValueError("a sheet with its columns apart must stand alone")
    return [_place(heading["place"]) for heading in headings], apart


def _place(text: str) -> Place:
    place = _PLACE.fullmatch(text.strip())
    if not place:
        raise ValueError("the heading must name a track, as in [Col / E  Track 4L]")
    if int(place[1]) >= TRACKS:
        raise ValueError(f"there is no track {place[1]}: the last is {TRACKS - 1}")
    return int(place[1]), "LR".index(place[2])


def _row(cells: list[str], pages: int) -> _Entries:
    for page, start in zip(range(pages), range(0, len(cells), 4), strict=False):
        if len(cells) < start + 4:
            raise ValueError("a row is written as | left | row | right |")
        left, row, right = cells[start : start + 3]
        yield page, _value(row, 1), _line(left)
        yield page, _value(row, 1) + _ROWS, _line(right)


def _row_apart(cells: list[str]) -> _Entries:
    for first_line, start in zip((0, _ROWS), range(0, len(cells), 3), strict=False):
        if len(cells) < start + 3:
            raise ValueError("a row is written as | row | line |")
        yield 0, first_line + _value(cells[start], 1), _line(cells[start + 1])


def _line(cell: str) -> int:
    return _value(cell, 4) if cell.strip() else 0


def _value(cell: str, length: int) -> int:
    code = cell.strip()
    if len(code) != length or not set(code) <= FRAMES.keys():
        wanted = "a row's teleprinter character" if length == 1 else "four teleprinter characters"
        raise ValueError(f"{code[:20]!r} is not {wanted}")
    return sum(FRAMES[character] << 5 * place for place, character in enumerate(code))
