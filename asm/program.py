"""An assembled program: its lines, where each came from, and its symbols."""

import json
from collections.abc import Mapping
from functools import cached_property
from typing import Any, Self

import numpy as np
from attrs import astuple, field, fields, frozen

from asm.listing import listing
from asm.records import Call, Line, LineKind, Section, Symbol, SymbolKind, up_to
from emulator.errors import InputError
from emulator.state import DRUM_LINES, PAGE_LINES, SHORT_MASK, Lines

__all__ = ["Call", "Line", "LineKind", "Program", "Section", "Symbol", "SymbolKind"]

FORMAT = "clru program"
VERSION = 1


@frozen(slots=False)
class Program:
    switches: int = field(validator=up_to(SHORT_MASK))  # the H that starts it
    sections: tuple[Section, ...]
    lines: tuple[Line, ...] = field(repr=False)
    symbols: Mapping[str, Symbol] = field(repr=False)
    sources: Mapping[str, str] = field(repr=False)  # the text of each file

    @cached_property
    def drum(self) -> Lines:
        """All 32,768 short lines, in the order of a .drm file."""
        drum = np.zeros(DRUM_LINES, np.int64)
        for line in self.lines:
            drum[line.drum] = line.value
        return drum

    @cached_property
    def pages(self) -> dict[tuple[int, int], list[int]]:
        """The 64 lines of each track and half that the program occupies."""
        halves = self.drum.reshape(-1, 2, PAGE_LINES)
        places = sorted(place for section in self.sections for place in section.places)
        return {place: halves[place].tolist() for place in places}

    @property
    def tracks(self) -> int:
        """The program lies on tracks 0 to `tracks` - 1."""
        return max((track + 1 for track, _ in self.pages), default=0)

    def line_at(self, track: int, half: int, line: int) -> Line | None:
        """What was assembled at a place on the drum. A page's marker gives its track and half."""
        return self._by_place.get((2 * track + half) * PAGE_LINES + line)

    @cached_property
    def _by_place(self) -> dict[int, Line]:
        return {line.drum: line for line in self.lines}

    def listing(self) -> str:
        return listing(self)

    def to_json(self) -> str:
        """Records are written as rows, under the names of their columns."""
        document = {
            "format": FORMAT,
            "version": VERSION,
            "switches": self.switches,
            "columns": {
                record.__name__.lower(): [column.name for column in fields(record)]
                for record in (Section, Line, Call, Symbol)
            },
            "sections": [astuple(section) for section in self.sections],
            "lines": [astuple(line) for line in self.lines],
            "symbols": {name: astuple(symbol) for name, symbol in self.symbols.items()},
            "sources": dict(self.sources),
        }
        return json.dumps(document, separators=(",", ":")) + "\n"

    @classmethod
    def from_json(cls, text: str, name: str = "<symbols>") -> Self:
        """Reads what `to_json` wrote. `name` says where the text came from, for errors."""
        try:
            document = json.loads(text)
            if document["format"] != FORMAT:
                raise ValueError
            if document["version"] != VERSION:
                raise InputError(
                    f"{name}: symbols of version {document['version']}, and this clru reads"
                    f" only version {VERSION}"
                )
            program = cls(
                document["switches"],
                tuple(Section(*row) for row in document["sections"]),
                tuple(_line(row) for row in document["lines"]),
                {name: Symbol(*row) for name, row in document["symbols"].items()},
                document["sources"],
            )
            program._check_references()
        except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
            raise InputError(f"{name}: not a program's symbols, or damaged") from None
        return program

    def _check_references(self) -> None:
        lengths = {name: text.count("\n") + 1 for name, text in self.sources.items()}
        places: list[Line | Call | Symbol] = [*self.lines, *self.symbols.values()]
        places += [call for line in self.lines for call in line.calls]
        sections = {section.name for section in self.sections}
        if not (
            all(1 <= place.line <= lengths[place.file] for place in places if place.file)
            and all(call.file for line in self.lines for call in line.calls)
            and all(line.overlay in sections for line in self.lines)
            and self.tracks * 2 * PAGE_LINES <= DRUM_LINES
        ):
            raise ValueError


def _line(row: list[Any]) -> Line:
    *start, calls, routine = row
    columns: list[Any] = [*start, tuple(Call(*call) for call in calls), routine]
    return Line(*columns)
