"""A program on paper: its listing, the summary of its sections, and its programme sheets."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Protocol

from asm.disassembler import disassemble_line
from asm.records import Line, Section, Symbol
from emulator.orders import BY_FUNCTION
from emulator.sheet import format_sheet
from emulator.state import PAGE_LINES
from emulator.teleprinter import to_code

HEADING = "line      code  beats  meaning               source"
_MARGIN = HEADING.index("source")


class Assembled(Protocol):
    """As much of a program as goes on paper."""

    @property
    def switches(self) -> int: ...
    @property
    def sections(self) -> Sequence[Section]: ...
    @property
    def lines(self) -> Sequence[Line]: ...
    @property
    def symbols(self) -> Mapping[str, Symbol]: ...
    @property
    def sources(self) -> Mapping[str, str]: ...

    def line_at(self, track: int, half: int, line: int) -> Line | None: ...


def listing(program: Assembled) -> str:
    sources = {name: text.split("\n") for name, text in program.sources.items()}
    rows = []
    for section in program.sections:
        rows += [f"{section.name}: {_extent(section)}", ""]
        if section.kind == "variables":
            rows += [
                f"{symbol.value:4} {to_code(symbol.value, 2)}   {name}"
                for name, symbol in program.symbols.items()
                if symbol.overlay == section.name and symbol.kind == "variable"
            ]
        else:
            rows += [HEADING, *_rows(program, section, sources)]
        rows.append("")
    return "\n".join(row.rstrip() for row in rows) + "\n" + summary(program)


def summary(program: Assembled) -> str:
    """The lines that each section uses and leaves free."""
    width = max((len(section.name) for section in program.sections), default=0) + 2
    rows = [f"{'section':{max(width, 9)}}code  pool  free  place"]
    rows += [
        f"{each.name:{max(width, 9)}}{each.code:4}{each.pool:6}{each.free:6}  {_extent(each)}"
        for each in program.sections
    ]
    return "\n".join([*rows, _start(program)]) + "\n"


def sheets(program: Assembled) -> str:
    """A sheet for each page, with the meaning of each line in the margin."""
    blocks = [f"; {_start(program)}\n"]
    for section in program.sections:
        for page, place in enumerate(section.places, section.address // PAGE_LINES):
            lines = {
                at: (line.value, _meaning(line))
                for at in range(PAGE_LINES)
                if (line := program.line_at(*place, at))
            }
            blocks.append(f"; {section.name}\n{format_sheet(place, page, lines)}")
    return "\n".join(blocks)


def _start(program: Assembled) -> str:
    return f"start with the switches at {to_code(program.switches)}"


def _extent(section: Section) -> str:
    places = " ".join(f"{track}{'LR'[half]}" for track, half in section.places)
    return f"lines {section.address}-{section.limit - 1}, " + (
        f"track {places}" if places else "variables"
    )


def _rows(program: Assembled, section: Section, sources: Mapping[str, list[str]]) -> Iterator[str]:
    """A macro's lines stand beside its call, and a label on a line of its own is shown too."""
    labels: dict[int, list[tuple[str, int]]] = {}
    for symbol in program.symbols.values():
        if symbol.overlay == section.name and symbol.kind == "label":
            labels.setdefault(symbol.value, []).append((symbol.file, symbol.line))
    file = ""
    own = (line for line in program.lines if line.overlay == section.name)
    for (name, number, _), group in groupby(own, _written_at):
        made = list(group)
        if name and name != file:
            file = name
            yield f"{'':{_MARGIN}}{file}"
        for label in dict.fromkeys(labels.get(made[0].address, ())):
            if label[0] == name and label[1] != number and not _is_within(made, label):
                yield f"{'':{_MARGIN}}{label[1]:4}  {sources[name][label[1] - 1].expandtabs()}"
        text = f"{number:4}  {sources[name][number - 1].expandtabs()}" if name else ""
        if len(made) > 2 and not any(line.value or line.kind != "data" for line in made):
            yield f"{_code(made[0]):23}{f'{len(made)} lines of 0':22}{text}"
            continue
        for line in made:
            note = "pool" if line.kind == "pool" else line.text
            yield f"{_code(line):23}{_meaning(line):22}{text if name else f'      {note}'}"
            text = ""


def _written_at(line: Line) -> tuple[str, int, int]:
    if line.calls:
        return line.calls[0].file, line.calls[0].line, line.calls[0].number
    return line.file, line.line, -1


def _is_within(made: Sequence[Line], label: tuple[str, int]) -> bool:
    return any((line.file, line.line) == label for line in made)


def _code(line: Line) -> str:
    beats = BY_FUNCTION[line.value >> 14].beats if line.kind == "order" else ""
    return f"{line.address:4} {to_code(line.address, 2)}   {to_code(line.value)}  {beats:>5}"


def _meaning(line: Line) -> str:
    return disassemble_line(line.value) if line.kind == "order" else str(line.value)
