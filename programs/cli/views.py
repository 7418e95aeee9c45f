"""Ways for the monitor to show a translation's lines in the terms of language."""

from collections.abc import Callable, Sequence

from programs.stages.naming import head_names, indicator_name, reading_name
from tapes.codes import CodeTable
from tapes.grammar.features import ANY_AGREEMENT, Names
from tapes.library.coding import ADDRESS_BITS, INDICATOR_BITS, Marks, agreement_bits
from tapes.library.columns import read_card
from tapes.library.fans import code_lines

View = Callable[[Sequence[int]], str]

CARD_LINES = 54
INDICATOR = (1 << INDICATOR_BITS) - 1


def views(codes: CodeTable, names: Names) -> dict[str, View]:
    """Each view is given the store's short lines, from the one examined onwards."""

    def padded(lines: Sequence[int], count: int) -> list[int]:
        return [*map(int, lines[:count]), *[0] * count][:count]

    def heads(lines: Sequence[int]) -> str:
        code = 0
        for line in padded(lines, code_lines(codes)):
            code = code << 20 | line
        return head_names(codes.decode(code), 40) or "no heads"

    def card(lines: Sequence[int]) -> str:
        holes = read_card(padded(lines, CARD_LINES))
        return head_names((h for h in holes if h < len(codes.codes)), 40) or "no heads"

    def indicator(lines: Sequence[int]) -> str:
        return indicator_name(int(lines[0]) & INDICATOR, names)

    def reading(lines: Sequence[int]) -> str:
        low, high, agreement, last = padded(lines, 4)
        marks = [mark for mark, bit in Marks(names).bits.items() if (low | high << 20) & bit]
        values = [v for v in ANY_AGREEMENT if agreement_bits(frozenset({v})) & agreement]
        grammar = reading_name(low & INDICATOR, marks, values, names)
        return f"{grammar}, rarity {last >> ADDRESS_BITS}"

    return {"heads": heads, "card": card, "indicator": indicator, "reading": reading}
