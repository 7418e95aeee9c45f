"""The heads of a sense. Languages share them, through the English sense that a gloss names."""

import re

from tapes import roget
from tapes.english.words import UNKNOWN, english_words, head_positions
from tapes.library.formats import MOST_SENSE_HEADS

_NAMED = re.compile(r"(.*?\S) *(?:\(([^()]+)\)|\[([^\[\]]*)\])")


def sense_heads(text: str, word_class: str) -> frozenset[int]:
    """Those that are written for a gloss in this class, or else Roget's own."""
    senses = english_words().get(text.partition("/")[0].lower(), UNKNOWN).senses
    return frozenset(senses.get("noun" if word_class == "name" else word_class, ()))


def read_sense(text: str, word_class: str) -> tuple[str, tuple[int, ...]]:
    """Parts a gloss from the heads that it names, as `bank (river)` or `bank [231 342]` does."""
    if not (found := _NAMED.fullmatch(text)):
        return text, ()
    gloss, label, numbers = found.groups()
    if label is None:
        return gloss, heads_numbered(numbers)
    if heads := sense_heads(f"{gloss.partition('/')[0]} ({label})", word_class):
        return gloss, tuple(sorted(heads))
    raise ValueError(f"English has no {word_class} {text!r}; give its heads, as {gloss} [231 342]")


def heads_numbered(numbers: str) -> tuple[int, ...]:
    """The positions of heads, from the numbers that Roget gives them."""
    given, positions = dict.fromkeys(re.findall(r"[^\s,;]+", numbers)), head_positions()
    if strange := next((number for number in given if number not in positions), None):
        raise ValueError(f"Roget has no head {strange[:40]!r}; they are numbered from 1 to 1000")
    if not 1 <= len(given) <= MOST_SENSE_HEADS:
        raise ValueError(f"a sense has from 1 to {MOST_SENSE_HEADS} heads")
    return tuple(sorted(positions[number] for number in given))


def sense_index() -> dict[str, frozenset[int]]:
    """Roget's index, and every English sense beside it: all the sets that a library may code."""
    return dict(roget.load().index) | {
        f"{word} [{word_class}]": frozenset(heads)
        for word, known in english_words().items()
        for word_class, heads in known.senses.items()
    }
