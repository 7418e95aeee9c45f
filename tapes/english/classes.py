"""What a gloss shows of its word class."""

import re

from tapes.english.words import UNKNOWN, english_words

_NAMES = {"adj": "adjective", "adv": "adverb"}
_OPENINGS = {"noun": re.compile("^(?i:an?|the) (?=.)"), "verb": re.compile("^(?i:to) (?=.)")}
_SAYING = re.compile(r"(?i)(i|you|he|she|it|we|they|let) |\S+ (an?|the|is|are|my|your) ")


def classes_of(text: str) -> set[str]:
    """The word classes that a gloss may have; none, if it is no common English word."""
    words = text.lower().split() or [text]
    marked = {name for name, opening in _OPENINGS.items() if opening.match(text)}
    if marked or words[0] == "be":
        return marked or {"verb"}
    known = (english_words().get(word, UNKNOWN).classes for word in (words[0], words[-1]))
    first, last = ({_NAMES.get(name, name) for name in names} for names in known)
    if _SAYING.match(text) or (not last and words[-1].endswith("ly") and text.islower()):
        return {"adverb"}
    # "Farm hand" is named by its last word, and "hand over" by its first.
    return last if "noun" in last else first


def in_lower_case(text: str) -> str:
    """A common word without the capital that a spreadsheet gave it. "New York" keeps its own."""
    is_name = text.split()[0] == "I" or (" " in text and text.istitle())
    return text.lower() if classes_of(text) and not is_name else text


def bare(text: str, word_class: str) -> str:
    """The machine supplies "to" and the articles for itself."""
    return _OPENINGS[word_class].sub("", text) if word_class in _OPENINGS else text
