"""Sets text for a terminal, where a character may take two cells or none."""

import unicodedata
from collections.abc import Iterator, Sequence

from wcwidth import wcswidth

GAP = 2
NARROWEST = 20
_TURNING = frozenset(
    ["LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI"]
)  # the direction of writing


def inert(text: str) -> str:
    """With a code for each character that a terminal would obey, and not show."""
    return "".join(f"\\u{ord(each):04x}" if _is_order(each) else each for each in text)


def _is_order(character: str) -> bool:
    is_control = unicodedata.category(character) in ("Cc", "Zl", "Zp")
    return is_control or unicodedata.bidirectional(character) in _TURNING


def cells(text: str) -> int:
    """The width of a text that is inert."""
    return max(wcswidth(text), 0)


def wrapped(text: str, width: int, lead: str = "", hanging: int = 0) -> list[str]:
    """Lines of at most `width` cells. The first begins with `lead`, and the rest are indented."""
    indent = cells(lead) + hanging
    lines = _filled(inert(text), max(width, indent + NARROWEST // 2) - indent)
    return [f"{' ' * indent if n else lead}{line}".rstrip() for n, line in enumerate(lines)]


def _filled(text: str, width: int) -> list[str]:
    lines = [""]
    for piece in (piece for word in text.split(" ") for piece in _broken(word, width)):
        joined = f"{lines[-1]} {piece}" if lines[-1] else piece
        lines[-1:] = [joined] if cells(joined) <= width else [lines[-1], piece]
    return lines


def _broken(word: str, width: int) -> Iterator[str]:
    """An accent has no width, and so stays with its letter."""
    if cells(word) <= width:
        yield word
        return
    piece = ""
    for character in word:
        if cells(piece + character) > width:
            yield piece
            piece = ""
        piece += character
    yield piece


def blocks(columns: Sequence[Sequence[str]], width: int) -> Iterator[list[str]]:
    """Sets columns side by side, as many to a block as fit. A cell that is too wide is wrapped."""
    block: list[list[list[str]]] = []
    used = -GAP
    for column in columns:
        filled = [_filled(inert(cell), width) for cell in column]
        if block and used + GAP + _width(filled) > width:
            yield _side_by_side(block)
            block, used = [], -GAP
        block.append(filled)
        used += GAP + _width(filled)
    if block:
        yield _side_by_side(block)


def _width(column: Sequence[Sequence[str]]) -> int:
    return max(cells(line) for cell in column for line in cell)


def _side_by_side(block: Sequence[Sequence[Sequence[str]]]) -> list[str]:
    widths, lines = [_width(column) + GAP for column in block], []
    for row in zip(*block, strict=True):
        for n in range(max(map(len, row))):
            texts = [cell[n] if n < len(cell) else "" for cell in row]
            padded = (t + " " * (width - cells(t)) for t, width in zip(texts, widths, strict=True))
            lines.append("".join(padded).rstrip())
    return lines
