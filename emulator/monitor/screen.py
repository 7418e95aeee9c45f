"""Draws the console: the tubes, the registers, the source, the reader and the teleprinter."""

import numpy as np

from emulator.monitor.display import clock_face, code, job_text, next_order_text, page_name
from emulator.monitor.listing import above, order_rows, source_rows, statement_at
from emulator.monitor.registers import REGISTERS, signed
from emulator.monitor.session import Session
from emulator.state import PAGE_LINES, STORE_LINES, Lines
from emulator.teleprinter import CHARACTERS

Text = list[tuple[str, str]]  # one row of the screen, as pieces with their styles

LEAST_WIDTH, LEAST_HEIGHT = 80, 24
TUBE_WIDTH, TUBE_HEIGHT = 23, 9  # with the margin and the title
REGISTERS_WIDTH = 34
READER_HEIGHT = 8

STYLES = {
    "bar": "reverse",
    "title": "bold",
    "rule": "ansibrightblack",
    "tube": "ansibrightgreen bg:ansiblack",
    "control": "ansibrightyellow bg:ansiblack",
    "current": "bold ansiyellow",
    "tape": "ansiblack bg:ansiyellow",
    "frame": "ansiblack bg:ansiwhite",
}

# A braille character is two dots across and four down. These are their weights.
_DOTS = np.array([[1, 8], [2, 16], [4, 32], [64, 128]])
_BRAILLE = 0x2800


def tube(page: Lines) -> list[str]:
    """A page as its tube showed it: two columns of 32 lines, each with bit 0 at its left."""
    bits = page[:, None] >> np.arange(20) & 1
    cells = (bits.reshape(16, 4, 10, 2) * _DOTS[None, :, None, :]).sum(axis=(1, 3)) + _BRAILLE
    rows = ["".join(map(chr, row)) for row in cells.tolist()]
    return [f"{left} {right}" for left, right in zip(rows[:8], rows[8:], strict=True)]


def tubes_that_fit(width: int, height: int) -> tuple[int, int]:
    """Across, and down."""
    across = max(1, min(8, (width - REGISTERS_WIDTH) // TUBE_WIDTH))
    down = max(1, min(-(-8 // across), (height - 18) // TUBE_HEIGHT))
    return min(across, -(-8 // down)), down


def draw(
    session: Session, width: int, height: int, first_page: int | None, status: str, keys: str
) -> list[Text]:
    """The whole screen. With no `first_page`, the tubes follow the next order and its operand."""
    if width < LEAST_WIDTH or height < LEAST_HEIGHT:
        need = f"The console needs {LEAST_WIDTH} columns and {LEAST_HEIGHT} rows. q leaves it."
        return [[("", need[start : start + width])] for start in range(0, len(need), max(1, width))]

    across, down = tubes_that_fit(width, height)
    pages = _pages(session, across * down, first_page)
    store = [
        row
        for start in range(0, len(pages), across)
        for row in _beside(
            *((_tube(session, page), TUBE_WIDTH) for page in pages[start : start + across])
        )
    ]
    tubes_width = across * TUBE_WIDTH
    top = _beside(
        (store, tubes_width), (_registers(session, width - tubes_width), width - tubes_width)
    )

    spare = height - len(top) - 3
    source_height = max(READER_HEIGHT, spare * 2 // 3)
    reader_width = max(24, width // 4)
    middle = _beside(
        (_source(session, width - reader_width - 1, source_height), width - reader_width - 1),
        ([], 1),
        (_reader(session, reader_width), reader_width),
    )
    rows = [
        _heading(session, width),
        *top,
        *middle,
        *_printer(session, width, spare - source_height),
    ]
    return [_fit(row, width) for row in (*rows, [("", status)], [("bar", keys.ljust(width))])]


def _fit(row: Text, width: int) -> Text:
    fitted = []
    for style, text in row:
        fitted.append((style, text[:width]))
        width -= len(fitted[-1][1])
    return [*fitted, ("", " " * width)]


def _beside(*panels: tuple[list[Text], int]) -> list[Text]:
    height = max(len(rows) for rows, _ in panels)
    return [
        [piece for rows, width in panels for piece in _fit(rows[y] if y < len(rows) else [], width)]
        for y in range(height)
    ]


def _title(text: str, width: int) -> Text:
    return _fit([("title", f"{text} "), ("rule", "─" * width)], width)


def _heading(session: Session, width: int) -> Text:
    machine = session.machine
    clock = clock_face(max(0, machine.clock.total - session.ahead))
    speed = "full speed" if session.speed is None else f"speed {session.speed:g}"
    right = f" {machine.orders:,} orders   {clock}   {speed} "
    left = f" {job_text(session) or 'Ferranti Mark 1'}"
    return [("bar", left.ljust(width)[: width - len(right)] + right)]


def _pages(session: Session, count: int, first: int | None) -> list[int]:
    if count >= 8:
        return list(range(8))
    if first is not None:
        return [(first + number) % 8 for number in range(count)]
    machine = session.machine
    wanted = (machine.next_address, machine.next_order & 1023, *range(0, STORE_LINES, PAGE_LINES))
    pages = dict.fromkeys(address // PAGE_LINES for address in wanted if address < STORE_LINES)
    return sorted(list(pages)[:count])


def _tube(session: Session, page: int) -> list[Text]:
    machine = session.machine
    control = machine.next_address - page * PAGE_LINES
    rows = [_title(f"{page} {page_name(session, page)}".strip(), TUBE_WIDTH - 2)]
    for y, dots in enumerate(tube(machine.store[page * PAGE_LINES : (page + 1) * PAGE_LINES])):
        left, right = ("control" if control // 4 == y + offset else "tube" for offset in (0, 8))
        rows.append([(left, dots[:10]), ("tube", " "), (right, dots[11:])])
    return rows


def _registers(session: Session, width: int) -> list[Text]:
    def shown(name: str, digits: int) -> str:
        value, bits = REGISTERS[name].read(session.machine), REGISTERS[name].bits
        return (
            f"{name:2} {code(value, bits)} {signed(value, bits) if bits > 10 else value:{digits}}"
        )

    sign = "-" if REGISTERS["Q"].read(session.machine) else "+"
    switches = code(session.machine.switches, 20)
    rows = [
        *(shown(name, 20) for name in "LMD"),
        *(f"{shown(f'B{number}', 7)}  {shown(f'B{number + 4}', 7)}" for number in range(4)),
        f"{shown('C', 9)}  H  {switches}     Q {sign}",
    ]
    return [_title("Registers", width), *([("", row)] for row in rows)]


def _source(session: Session, width: int, height: int) -> list[Text]:
    count = height - 2
    if statement := statement_at(session, session.here):
        title = f"{statement}  {session.symbols.name(session.here)}".strip()
        rows = source_rows(session, above(statement, count), count)
    else:
        title, rows = "Orders", order_rows(session, session.machine.next_address, count)
    body: list[Text] = [[("current" if row.current else "", str(row))] for row in rows]
    body += [[]] * (count - len(body))
    return [_title(title, width), *body, [("current", next_order_text(session))]]


def _reader(session: Session, width: int) -> list[Text]:
    """The tape moves to the left. The lit frame is the next to be read."""
    tape, position = session.machine.tape, session.machine.tape_position
    places = range(position - width // 3, position - width // 3 + width)
    frames = [int(tape[place]) if 0 <= place < len(tape) else None for place in places]

    def row(marks: str, is_paper: bool = True) -> Text:
        """`marks` has a character for each of the 32 frames."""
        return [
            ("", " ")
            if frame is None
            else ("frame" if place == position else "tape" * is_paper, marks[frame])
            for place, frame in zip(places, frames, strict=True)
        ]

    holes = [row("".join(" ●"[frame >> bit & 1] for frame in range(32))) for bit in range(5)]
    title = f"Reader {position:,}/{len(tape):,}" if len(tape) else "Reader, empty"
    return [_title(title, width), *holes[:2], row("·" * 32), *holes[2:], row(CHARACTERS, False)]


def _printer(session: Session, width: int, height: int) -> list[Text]:
    lines = session.paper.lines()[-(height - 1) :]
    lines += [""] * (height - 1 - len(lines))
    return [_title("Teleprinter", width), *([("", line)] for line in lines)]
