"""The shapes' rules and the kinds of sign, as lines of the drum."""

from collections.abc import Mapping

from programs.stages.reading.shapes import (
    ADDRESS,
    ANSWERS,
    FOLLOWING,
    GAPS,
    PLACES,
    START,
    VARIETIES,
    Rule,
    Shapes,
    shapes_of,
)
from tapes.lexicon.abbreviations import Abbreviation
from tapes.lexicon.chunks import Language
from tapes.library import formats
from tapes.library.coding import long_line
from tapes.library.drum import Tables
from tapes.text import STOPS, characters

_BELOW_KINDS = (*FOLLOWING, *PLACES, *GAPS, *VARIETIES)


def lay_shapes(tables: Tables, language: Language) -> dict[str, int]:
    """Returns the constants that the assembly needs, among them the bit of each value."""
    shapes = shapes_of(language.orthography, language.titles_are_names)
    bits = _bits((*_BELOW_KINDS, *shapes.kinds)) | _bits((*_BELOW_KINDS, *ANSWERS))
    rules = [rule for own in shapes.states.values() for rule in own]
    at = (tables.first // formats.SHAPE_RULE - len(rules)) * formats.SHAPE_RULE
    states = {}
    for state, own in shapes.states.items():
        states[state], at = at, at + len(own) * formats.SHAPE_RULE
    lines = [line for rule in rules for line in _rule_lines(rule, bits, states)]
    tables.place(lines, formats.SHAPE_RULE)
    names = {value: value.replace(">", "to_").replace("-", "_").upper() for value in bits}
    return {f"{names[value]}_EVENT": bit for value, bit in bits.items()} | {
        "START_STATE": states[START],
        "ADDRESS_STATE": states[ADDRESS],
        "SIGN_KINDS": tables.place(_sign_lines(shapes), 2),
    }


def answer_line(abbreviation: Abbreviation) -> int:
    """What the table of common words says of an abbreviation."""
    capital = formats.HAS_CAPITAL if abbreviation.needs_capital else 0
    return _bits((*_BELOW_KINDS, *ANSWERS))[abbreviation.kind] | capital


def _bits(values: tuple[str, ...]) -> dict[str, int]:
    return {value: 1 << place for place, value in enumerate(values)}


def _rule_lines(rule: Rule, bits: Mapping[str, int], states: Mapping[str, int]) -> list[int]:
    flags = {
        formats.SETS_HEAD: rule.sets_head,
        formats.SETS_FROM: rule.sets_from,
        formats.TRIED_AGAIN: rule.again,
    }
    return [
        *long_line(sum(bits[value] for value in rule.refused)),
        states[rule.state] | sum(flag for flag, is_set in flags.items() if is_set),
        2 * rule.deed.value,
    ]


def _sign_lines(shapes: Shapes) -> list[int]:
    lines = []
    for signs in shapes.signs.values():
        for sign in signs:
            (character,) = characters(sign)
            line = sum(s << n * formats.SYMBOL_BITS for n, s in enumerate(character.symbols))
            line |= formats.IS_STOP if sign in STOPS else 0
            line |= formats.HEADER if sign == signs[-1] else 0
            lines += long_line(line)
    return lines
