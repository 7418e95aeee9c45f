"""Lines as source text that assembles back to the same lines."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from emulator.orders import BY_FUNCTION, Operand
from emulator.state import PAGE_LINES, Lines
from emulator.teleprinter import to_code

_IGNORED_BIT = 1 << 13


def disassemble_line(value: int) -> str:
    """The order that a short line holds, or `.short` if no order assembles to it."""
    order = BY_FUNCTION.get(value >> 14)
    if order is None or value & _IGNORED_BIT:
        return f"{'.short':8}{value}"
    address, b = value & 1023, value >> 10 & 7
    if order.operand is Operand.B_LINE:
        operands = f"b{b}, {address}"
    elif order.operand is Operand.NONE and not address and not b:
        return order.mnemonic
    else:
        jump = order.operand in (Operand.TARGET, Operand.DISTANCE)
        operands = (f"[{address}]" if jump else str(address)) + (f", b{b}" if b else "")
    return f"{order.mnemonic:7} {operands}"


def disassemble(drum: Lines, tracks: Iterable[int], page: int = 0) -> str:
    """The halves of `tracks` that are not blank, each as an overlay for `page` or the next."""
    halves = drum.reshape(-1, 2, PAGE_LINES)
    blocks = [
        "\n".join(_half(track, half, page ^ half, halves[track, half].tolist())) + "\n"
        for track in tracks
        for half in (0, 1)
        if halves[track, half].any()
    ]
    return "\n".join(blocks)


def _half(track: int, half: int, page: int, values: Sequence[int]) -> Iterator[str]:
    yield f"        .overlay track{track}{'LR'[half]}, {page}"
    yield f"        .place  {track}, {half}"
    for blank, run in groupby(enumerate(values, page * PAGE_LINES), lambda line: line[1] == 0):
        lines = list(run)
        for address, value in lines[:1] if blank else lines:
            if blank:
                text = f"{'.space':8}{len(lines)}"
            elif value >> 14 == 0:  # far more often a small number than the order that obeys H
                text = f"{'.short':8}{value}"
            else:
                text = disassemble_line(value)
            yield f"        {text:24}; {address:3} {to_code(address, 2)}  {to_code(value)}"
