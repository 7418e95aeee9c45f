"""Reads shapes.txt: the rules that make numbers, addresses and the like from a text's pieces."""

from collections.abc import Mapping
from enum import Enum
from functools import cache
from pathlib import Path

from attrs import frozen

from tapes.lexicon.abbreviations import Orthography

START, ADDRESS = "start", "address"  # the states in which a sentence may begin

_WORDS = ("small", "titled", "letter")  # the second begins with a capital; the last is one alone
_FIGURES = ("few", "three", "many")  # by how many there are
ANSWERS = ("unlisted", "closing", "title", "counted")  # one takes the place of a point's kind

# The fields of an event, other than its kind.
FOLLOWING = (">small", ">capital", ">figure", ">point", ">sign")  # the next that is no space
PLACES = ("first", "later")  # in the sentence
GAPS = ("tight", "spaced", "end")  # what comes after it
# Figures may begin with 0, or have letters. A hyphen may end a line, and an apostrophe may come
# within single quotation marks.
VARIETIES = ("bare", "zero", "lettered", "broken", "quoted")


class Deed(Enum):
    """What a rule does. Before it, `head` and `from` may each be set to the piece in hand."""

    NONE = 0
    NAME = 1  # join the pieces from the head, as a name that is printed as written
    NUMBER = 2  # the same, as a number
    NOTE = 3  # set the pieces aside from `from`, to be printed after the token before them
    ACCENT = 4  # make an apostrophe the accent of a vowel before it
    CONVERT = 5  # give English marks to the number between `from` and this piece
    ASK = 6  # look up the pieces from the head, as an abbreviation
    REOPEN = 7  # take a word's capital as that of whatever word comes first in English
    QUOTE = 8
    UNQUOTE = 9
    MEND = 10  # make one word of two, by hiding the hyphen at `from`


@frozen
class Rule:
    """It fits an event that has none of the values `refused`."""

    refused: frozenset[str]
    sets_head: bool
    sets_from: bool
    deed: Deed
    again: bool
    state: str


@frozen
class Shapes:
    """`kinds` begins with those of words and figures, and ends with those of `signs`."""

    signs: Mapping[str, tuple[str, ...]]
    kinds: tuple[str, ...]
    states: Mapping[str, tuple[Rule, ...]]

    def kind_of(self, sign: str) -> str:
        return next((kind for kind, signs in self.signs.items() if sign in signs), "other")


def shapes_of(orthography: Orthography, titles_are_names: bool) -> Shapes:
    settings = {
        "decimal_comma": orthography.decimal_comma,
        "apostrophe_accents": orthography.apostrophe_accents,
        "titles_are_names": titles_are_names,
    }
    return _read(frozenset(name if is_set else f"-{name}" for name, is_set in settings.items()))


@cache
def _read(settings: frozenset[str]) -> Shapes:
    text = Path(__file__).with_name("shapes.txt").read_text(encoding="utf-8")
    lines = [line.split() for line in text.splitlines() if line and not line.startswith("#")]
    signs = {
        words[1]: tuple(sign.replace("\\n", "\n") for sign in words[2:])
        for words in lines
        if words[0] == "sign"
    }
    kinds = (*_WORDS, *_FIGURES, "gap", *signs, "other")
    states: dict[str, tuple[Rule, ...]] = {}
    state = START
    for words in lines:
        if words[0] == "state":
            state = words[1]
        elif words[0] != "sign" and (words[0] != "if" or words[1] in settings):
            rule = _rule(" ".join(words[2:] if words[0] == "if" else words), state, kinds)
            states[state] = (*states.get(state, ()), rule)
    return Shapes(signs, kinds, states)


def _rule(text: str, state: str, kinds: tuple[str, ...]) -> Rule:
    conditions, _, rest = text.partition(":")
    deeds, _, next_state = rest.partition("->")
    refused: set[str] = set()
    for condition in conditions.removeprefix("any").split():
        allowed = _values(condition)
        fields = (kinds, ANSWERS, FOLLOWING, PLACES, GAPS, VARIETIES)
        (field,) = (field for field in fields if allowed <= set(field))
        refused |= set(field) - allowed
    words = deeds.split()
    (deed,) = [word for word in words if word not in ("head", "from", "again")] or ["none"]
    return Rule(
        frozenset(refused),
        "head" in words,
        "from" in words,
        Deed[deed.upper()],
        "again" in words,
        next_state.strip() or state,
    )


def _values(condition: str) -> set[str]:
    if condition.startswith(">"):
        values = condition[1:].replace("sign", "sign|point").split("|")
        return {f">{value}" for value in values}
    groups = {"words": _WORDS, "figures": _FIGURES}
    return {value for name in condition.split("|") for value in groups.get(name, (name,))}
