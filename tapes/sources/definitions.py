"""Cuts Whitaker's definitions down to glosses that can stand in an English sentence."""

import re

from tapes import roget
from tapes.english.words import FORMS

_ASIDE = re.compile(r"\[[^\]]*\]?|\([^()]*\)")
_ALTERNATIVES = re.compile(r"/[\w'-]+")
_PLAIN = re.compile(r"[A-Za-z][A-Za-z' -]*[a-z]")
_LEADING = {
    "N": re.compile(r"^(?:an?|the|(?:kind|type|sort|species|act|state) of(?: an?| the)?) "),
    "V": re.compile(r"^(?:to|it) "),
    "ADJ": re.compile(r"^(?:(?:of )?(?:or )?(?:belonging|pertaining|relating) to)(?= )"),
}
_UNITS: list[str] = FORMS["numbers"]["units"]
_TENS: list[str] = FORMS["numbers"]["tens"]


def ranked(meaning: str, part: str, most: int) -> tuple[str, ...]:
    """The best `most` glosses of a definition: early, short, and known to Roget.

    Semicolons part the senses, and commas the synonyms within one. A sense gives one gloss.
    """
    bare = _ASIDE.sub("", _ASIDE.sub("", meaning))
    index = roget.load().index
    scored: list[tuple[int, str]] = []
    for place, sense in enumerate(bare.split(";")):
        if len({text for cost, text in scored if cost < 3 * place}) >= most:
            break  # no later sense can cost so little
        synonyms = filter(_PLAIN.fullmatch, (_trimmed(text, part) for text in sense.split(",")))
        costs = [
            (3 * place + rank + 2 * text.count(" ") + 2 * (text.lower() not in index), text)
            for rank, text in enumerate(synonyms)
        ]
        if costs:
            scored.append(min(costs))
    return tuple(dict.fromkeys(text for _, text in sorted(scored)))[:most]


def _trimmed(text: str, part: str) -> str:
    if (word := text.strip()).isalpha():
        return word
    text = " ".join(_ALTERNATIVES.sub("", text).strip(' !?."-').split())
    if part in _LEADING:
        text = _LEADING[part].sub("of" if part == "ADJ" else "", text)
    return "" if text.startswith(("abb", "w ", "esp")) and "." in text else text


def cardinal(number: int) -> str:
    for size, name in ((1000, "thousand"), (100, "hundred")):
        if number >= size:
            return f"{cardinal(number // size)} {name} {cardinal(number % size)}".strip()
    if number < len(_UNITS):
        return _UNITS[number]
    return f"{_TENS[number // 10 - 2]}-{_UNITS[number % 10]}".strip("-")


def ordinal(number: int) -> str:
    name = cardinal(number)
    last = re.split("[ -]", name)[-1]
    made: str = FORMS["irregular_ordinals"].get(last) or re.sub("y$", "ie", last) + "th"
    return name.removesuffix(last) + made
