"""The head codes turned on their side, so that the machine can test 39 heads at once."""

from collections.abc import Sequence

from emulator.state import PAGE_LINES
from tapes.codes import CodeTable
from tapes.library.coding import long_line
from tapes.library.drum import Tables
from tapes.library.fans import code_lines
from tapes.library.formats import BLOCK_HEADS, POSITIVE

COLUMNS = 64  # long lines in a track


def lay_columns(tables: Tables, codes: CodeTable) -> dict[str, int]:
    """A track for each 39 heads: a column for each bit, the highest first, and last a column of
    the places that have no head."""
    lines: list[int] = []
    for start in range(0, len(codes.codes), BLOCK_HEADS):
        block = codes.codes[start : start + BLOCK_HEADS]
        columns = [
            sum((code >> bit & 1) << place for place, code in enumerate(block))
            for bit in reversed(range(20 * code_lines(codes)))
        ]
        columns += [0] * (COLUMNS - 1 - len(columns)) + [POSITIVE >> len(block) << len(block)]
        lines += [line for column in columns for line in long_line(column)]
    return {"COLUMNS": tables.place(lines, 2 * PAGE_LINES)}


def read_card(lines: Sequence[int]) -> frozenset[int]:
    """The heads that a card has holes for."""
    card = 0
    for low, high in zip(lines[-2::-2], lines[::-2], strict=True):
        card = card << BLOCK_HEADS | high << 20 | low
    heads = []
    while card:
        heads.append(card.bit_length() - 1)
        card ^= 1 << heads[-1]
    return frozenset(heads)
