"""Ways for the monitor to show a translation's lines in the terms of language.

They take a record's layout from the job's own program, and its names from the job's own legend.
"""

from collections.abc import Sequence

from asm import Program
from emulator.errors import InputError
from emulator.monitor import View
from programs.host.legend import Legend
from programs.methods.columns import read_card
from programs.stages.naming import head_names, indicator_name, reading_name
from tapes.grammar.features import Names

LINE_BITS = 20
CARD_LINES = 54
MOST_HEADS_NAMED = 40
INDICATOR_BITS = 6
INDICATOR = (1 << INDICATOR_BITS) - 1
FIRST_MARKS = 33  # in the long line, above the indicator; the rest are in the line MORE_MARKS
ADDRESS_BITS = 15  # of the fan, below the rarity


def views(legend: Legend, program: Program | None) -> dict[str, View]:
    """Each view is given the store's short lines, from the one examined onwards."""
    layout = {name: symbol.value for name, symbol in program.symbols.items()} if program else {}

    def codes() -> list[int]:
        if not legend.head_codes:
            raise InputError("cannot be read: the job's head codes are not known")
        return legend.head_codes

    def names() -> Names:
        if not legend.indicators:
            raise InputError("cannot be read: the job's indicators and marks are not known")
        return Names(legend.indicators, {})

    def heads(lines: Sequence[int]) -> str:
        code = 0
        for offset in range(-(-legend.code_bits // LINE_BITS)):
            code = code << LINE_BITS | _line(lines, offset)
        within = (head for head, own in enumerate(codes()) if own & code == own)
        return head_names(within, MOST_HEADS_NAMED) or "no heads"

    def card(lines: Sequence[int]) -> str:
        holes = read_card([_line(lines, offset) for offset in range(CARD_LINES)])
        return head_names(holes.intersection(range(len(codes()))), MOST_HEADS_NAMED) or "no heads"

    def indicator(lines: Sequence[int]) -> str:
        return indicator_name(_line(lines, 0) & INDICATOR, names())

    def reading(lines: Sequence[int]) -> str:
        known = names()
        if not {"AGREEMENT", "FAN"} <= layout.keys():
            raise InputError("cannot be read: the layout of the job's readings is not known")
        first = _line(lines, 0) | _line(lines, 1) << LINE_BITS
        bits = first >> INDICATOR_BITS & (1 << FIRST_MARKS) - 1
        if "MORE_MARKS" in layout:
            bits |= _line(lines, layout["MORE_MARKS"]) << FIRST_MARKS
        marks = legend.marks_of(first & INDICATOR, bits)
        agreement = _line(lines, layout["AGREEMENT"])
        values = [value for value, bit in legend.agreement.items() if bit & agreement]
        rarity = _line(lines, layout["FAN"]) >> ADDRESS_BITS
        return f"{reading_name(first & INDICATOR, marks, values, known)}, rarity {rarity}"

    return {"heads": heads, "card": card, "indicator": indicator, "reading": reading}


def _line(lines: Sequence[int], offset: int) -> int:
    """A record may be examined too near the end of the store to be whole."""
    return int(lines[offset]) if 0 <= offset < len(lines) else 0
