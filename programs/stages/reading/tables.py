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
from tapes.library.drum import TRACK_LINES
from tapes.text import STOPS, characters

_BELOW_KINDS = (*FOLLOWING, *PLACES, *GAPS, *VARIETIES)


def shape_tables(language: Language, first: int) -> tuple[list[int], dict[str, int]]:
    """Whole tracks that are to begin at `first`, and the constants that the assembly needs."""
    shapes = shapes_of(language.orthography, language.titles_are_names)
    bits = _bits((*_BELOW_KINDS, *shapes.kinds)) | _bits((*_BELOW_KINDS, *ANSWERS))
    states, at = {}, first
    for state, rules in shapes.states.items():
        states[state], at = at, at + len(rules) * formats.SHAPE_RULE
    every_rule = (rule for rules in shapes.states.values() for rule in rules)
    lines = [line for rule in every_rule for line in _rule_lines(rule, bits, states)]
    lines += _sign_lines(shapes)
    lines += [0] * (-len(lines) % TRACK_LINES)
    names = {value: value.replace(">", "to_").replace("-", "_").upper() for value in bits}
    return lines, {f"{names[value]}_EVENT": bit for value, bit in bits.items()} | {
        "SHAPES": first,
        "START_STATE": states[START],
        "ADDRESS_STATE": states[ADDRESS],
        "SIGN_KINDS": at,
        "READING_END": first + len(lines),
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
