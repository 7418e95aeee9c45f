"""Names for people: of heads, indicators and readings."""

from collections.abc import Collection, Iterable

from tapes import roget
from tapes.grammar.features import FIELDS, Names

MOST_HEADS_NAMED = 8


def head_names(heads: Iterable[int], most: int = MOST_HEADS_NAMED) -> str:
    ordered = [roget.load().heads[head] for head in sorted(heads)]
    names = ", ".join(f"{head.number} {head.name}" for head in ordered[:most])
    return names + (f" and {len(ordered) - most} more" if len(ordered) > most else "")


def name_of_indicator(indicator: int, names: Names) -> str:
    return next((name for name, value in names.indicators.items() if value == indicator), "")


def indicator_name(indicator: int, names: Names) -> str:
    """Its number and its name, such as `30 noun`."""
    return f"{indicator} {name_of_indicator(indicator, names)}".rstrip()


def agreement_name(agreement: Collection[str]) -> str:
    """The fields that are narrowed, such as `nom/acc sg`."""
    kept = ([value for value in values if value in agreement] for values in FIELDS.values())
    pairs = zip(kept, FIELDS.values(), strict=True)
    return " ".join("/".join(some) or "-" for some, values in pairs if len(some) < len(values))


def reading_name(
    indicator: int, marks: Iterable[str], agreement: Collection[str], names: Names
) -> str:
    return f"{indicator_name(indicator, names)} {grammar_name(marks, agreement, names)}".rstrip()


def grammar_name(marks: Iterable[str], agreement: Collection[str], names: Names) -> str:
    """Agreement and marks, such as `sg p3 +finite`."""
    signed = sorted(f"+{mark_name(mark, names)}" for mark in marks)
    return " ".join(filter(None, [agreement_name(agreement), *signed]))


def mark_name(mark: str, names: Names) -> str:
    """With any aliases that the inventory declares, since they cannot be told from it."""
    aliases = [name for name, base in names.marks.items() if base == mark != name]
    return "=".join([mark, *aliases])
