"""Programme sheets: pages written in the period's two columns, as Sancho's collection has them.

    [Col / E  Track 4L]            [Col / ]      [ E  Track 4L]
    | :/@/ | / | IE/: |     or     | / | :/@/ |  | / | IE/: |

Two sheets of the first form may stand side by side. Whatever lies outside the bars is a note.
"""

import re
from pathlib import Path

from emulator.errors import InputError
from emulator.files import read_teleprinter_text
from emulator.state import PAGE_LINES, TRACKS
from emulator.teleprinter import TYPED_VALUES, from_typed

Pages = dict[tuple[int, int], list[int]]

_HEADING = re.compile(r"\[Col\s+\S\s*(?P<apart>\][^\[]*\[)?\s*\S(?P<place>[^\]]*)\]")
_PLACE = re.compile(r"Track\s+([0-9]{1,9})([LR])")
_ROWS = PAGE_LINES // 2


def parse_sheet(text: str, name: str) -> Pages:
    """The pages on a sheet, by track and half. An error gives `name` as the place."""
    pages: Pages = {}
    open_pages: list[list[int]] = []
    apart = False
    for number, line in enumerate(text.split("\n"), 1):
        line = line.strip()
        try:
            if line.startswith("[Col"):
                headings = list(_HEADING.finditer(line))
                if len(headings) != line.count("[Col"):
                    raise ValueError("a heading is written as [Col / E  Track 4L]")
                apart = bool(headings[0]["apart"])
                open_pages = [
                    pages.setdefault(_place(heading["place"]), [0] * PAGE_LINES)
                    for heading in headings
                ]
            elif line.startswith("[End]"):
                open_pages = []
            elif open_pages and "|" in line and not line.startswith(";"):
                (_enter_apart if apart else _enter)(line.split("|")[1:], open_pages)
        except ValueError as error:
            raise InputError(f"{name}:{number}: {error}") from None
    if not pages:
        raise InputError(f"{name}: not a programme sheet: no heading such as [Col / E  Track 4L]")
    return pages


def read_sheet(path: Path) -> Pages:
    return parse_sheet(read_teleprinter_text(path), str(path))


def _place(text: str) -> tuple[int, int]:
    place = _PLACE.fullmatch(text.strip())
    if not place:
        raise ValueError("the heading must name a track, as in [Col / E  Track 4L]")
    if int(place[1]) >= TRACKS:
        raise ValueError(f"there is no track {place[1]}: the last is {TRACKS - 1}")
    return int(place[1]), "LR".index(place[2])


def _enter(cells: list[str], pages: list[list[int]]) -> None:
    for page, start in zip(pages, range(0, len(cells), 4), strict=False):
        if len(cells) < start + 4:
            raise ValueError("a row is written as | left | row | right |")
        left, row, right = cells[start : start + 3]
        page[_value(row, 1)] = _line(left)
        page[_value(row, 1) + _ROWS] = _line(right)


def _enter_apart(cells: list[str], pages: list[list[int]]) -> None:
    for first_line, start in zip((0, _ROWS), range(0, len(cells), 3), strict=False):
        if len(cells) < start + 3:
            raise ValueError("a row is written as | row | line |")
        pages[0][first_line + _value(cells[start], 1)] = _line(cells[start + 1])


def _line(cell: str) -> int:
    return _value(cell, 4) if cell.strip() else 0


def _value(cell: str, length: int) -> int:
    code = cell.strip()
    if len(code) != length or not set(code) <= TYPED_VALUES.keys():
        wanted = "a row's teleprinter character" if length == 1 else "four teleprinter characters"
        raise ValueError(f"{code!r} is not {wanted}")
    return from_typed(code)
