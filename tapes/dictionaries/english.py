"""What an article's English shows of its word class, and the fan that it makes."""

import re
from collections.abc import Sequence
from functools import cache

from tapes.dictionaries.lexemes import SUPERLATIVE
from tapes.english.derivation import compared
from tapes.english.gloss import Gloss
from tapes.english.inflection import gloss
from tapes.sources.article import Article

_SAMPLED = 200
_CLASSES = {"NN": "noun", "VB": "verb", "JJ": "adjective", "RB": "adverb"}
_OPENINGS = {"noun": re.compile("(?i:an?|the) (?=.)"), "verb": re.compile("(?i:to) (?=.)")}
_KINDS = {"noun": "noun", "verb": "verb", "particle": "function"}


def classes_of(text: str) -> set[str]:
    """The word classes that a gloss may have; none, if it is no common English word."""
    words = text.lower().split() or [text]
    marked = {name for name, opening in _OPENINGS.items() if opening.match(text)}
    if marked or words[0] == "be":
        return marked or {"verb"}
    first, last = set(_classes(words[0])), set(_classes(words[-1]))
    if not last and words[-1].endswith("ly") and text.islower():
        return {"adverb"}
    # "Farm hand" is named by its last word, and "hand over" by its first.
    return last if len(words) == 1 or "noun" in last else first


@cache
def _classes(word: str) -> frozenset[str]:
    from lemminflect import getAllInflections

    tags = getAllInflections(word)
    return frozenset(name for tag, name in _CLASSES.items() if tag in tags)


def is_backwards(articles: Sequence[Article]) -> bool:
    """Do most have an English headword, and a gloss that is not?"""
    sample = articles[:: len(articles) // _SAMPLED + 1]
    turned = sum(bool(classes_of(a.headword)) and not classes_of(a.glosses[0]) for a in sample)
    return 2 * turned > len(sample)


def in_lower_case(text: str) -> str:
    """A common word without the capital that a spreadsheet gave it. "New York" keeps its own."""
    is_name = text == "I" or (" " in text and text.istitle())
    return text.lower() if classes_of(text) and not is_name else text


def fan_of(
    glosses: Sequence[str], word_class: str, degree: int = 0, as_given: bool = False
) -> tuple[Gloss, ...]:
    """Each gloss has the heads of its own entry in Roget's index, for which the codes are exact.

    The machine supplies "to" and the articles for itself.
    """
    if degree:
        return (gloss(compared(glosses[0], degree == SUPERLATIVE), "content"),)
    kind = "content" if as_given else _KINDS.get(word_class, "content")
    opening = _OPENINGS.get(kind)
    bare = (
        text[found.end() :] if opening and (found := opening.match(text)) else text
        for text in glosses
    )
    return tuple(dict.fromkeys(gloss(text, kind) for text in bare))
