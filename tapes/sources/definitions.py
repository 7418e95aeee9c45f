"""Cuts Whitaker's definitions down to glosses that can stand in an English sentence."""

import re
from collections.abc import Iterator

from tapes.english.words import FORMS, UNKNOWN, english_words
from tapes.lexicon.chunks import shared_start

_ASIDE = re.compile(r"\[[^\]]*\]?|\([^()]*\)")
_PLAIN = re.compile(r"[A-Za-z][A-Za-z' -]*[a-z]")
_PREPOSITIONS = "of|to|with|in|on|at|by|for|from|into|over|between|under|without|like|as"
_LEADING = {
    "N": re.compile(r"^(?:(?:an?|the|(?:kind|type|sort|species|act|state) of) )+"),
    "V": re.compile(r"^(?:to|it) "),
    "ADJ": re.compile(r"^(?:(?:of )?(?:or )?(?:belonging|pertaining|relating) to)(?= )"),
}
# Where the description of a thing begins, after its name.
_DESCRIPTION = re.compile(
    rf" (?:who|whose|which|that|where|when|or|and|used|made|worn|held|set|found|having|\w+ly"
    rf"|{_PREPOSITIONS}|\w{{3,}}(?:ed|ing)(?= (?:{_PREPOSITIONS})\b)) .*"
)
_NO_NAME = re.compile(
    r"(?:one|that|those|\w*thing|person|place|part|piece|name|form|member|due|\w+ing)s?$"
)
_LONGEST_NAME = 3  # words

# What counts against a gloss, beside its place among the synonyms of its sense.
_LATER_SENSE, _FURTHER_WORD, _UNCOMMON, _SHORTENED, _COGNATE = 3, 2, 2, 3, -4
_COGNATE_LETTERS = 4
_UNITS: list[str] = FORMS["numbers"]["units"]
_TENS: list[str] = FORMS["numbers"]["tens"]


def ranked(meaning: str, part: str, most: int, stem: str = "") -> tuple[str, ...]:
    """The best `most` glosses of a definition: early, short, common, and spelt like the `stem`.

    Semicolons part the senses, and commas the synonyms within one. A sense gives one gloss.
    """
    bare = _ASIDE.sub("", _ASIDE.sub("", meaning))
    scored: list[tuple[int, str]] = []
    for place, sense in enumerate(bare.split(";")):
        least = _LATER_SENSE * place
        if len({text for cost, text in scored if cost < least + _COGNATE}) >= most:
            break  # no later sense can cost so little
        synonyms = filter(None, (list(_glosses(text, part, stem)) for text in sense.split(",")))
        costs = [
            (least + rank + cost + _cost(text, stem), text)
            for rank, glosses in enumerate(synonyms)
            for cost, text in glosses
        ]
        if costs:
            scored.append(min(costs))
    return tuple(dict.fromkeys(text for _, text in sorted(scored)))[:most]


def _cost(text: str, stem: str) -> int:
    word = english_words().get(text.lower(), UNKNOWN)
    cost = _FURTHER_WORD * text.count(" ") + (0 if word.heads else _UNCOMMON)
    return cost + _COGNATE if word.classes and _is_cognate(text, stem) else cost


def _is_cognate(word: str, stem: str) -> bool:
    """They begin alike, as far as the middle of each."""
    shared = len(shared_start([word.lower(), stem.lower().replace("ae", "e")]))
    return word.isalpha() and shared >= _COGNATE_LETTERS and 2 * shared > max(len(word), len(stem))


def _glosses(synonym: str, part: str, stem: str) -> Iterator[tuple[int, str]]:
    """The ways to take a synonym, each with its cost."""
    text = " ".join(synonym.replace(" w/", " with ").strip(' !?."-').split())
    alternatives = text.split("/")
    if part in _LEADING:
        text = _LEADING[part].sub("of" if part == "ADJ" else "", _first_alternative(text, part))
    else:
        text = _first_alternative(text, part)
    text = re.sub(r"^(\S+|\S+ \S+) or \S+$", r"\1", text)
    if part == "ADJ":  # it must be able to stand before a noun
        text = re.sub(r"^of (?:an? |the )?(?=[a-z-]+$)", "", text)
    is_cut_short = part in ("N", "ADJ") and text.rpartition(" ")[2] in ("of", "to", "with")
    if is_cut_short or not _PLAIN.fullmatch(text):
        return
    if part == "N" and text.count(" ") >= _LONGEST_NAME and (name := _name_in(text)) != text:
        yield _SHORTENED, name
    elif part == "N" and re.match(r"\w+ing ", text):  # it may be a verb and its object
        yield _SHORTENED, text
    else:
        yield 0, text
    if " " not in "".join(alternatives):
        yield from ((1, word) for word in alternatives[1:] if _is_cognate(word, stem))


def _first_alternative(text: str, part: str) -> str:
    """His strokes may part words, as in "little/weak woman", or phrases: "letter/written note"."""
    first, *others = text.split("/")
    if not others or not first:
        return first
    last_word = first.split()[-1]
    shared = next((other.partition(" ")[2] for other in others if " " in other), "")
    if re.fullmatch(_PREPOSITIONS, first):  # "of/connected with a census"
        shared = next((other.partition(" ")[2] for other in others if _has_object(other)), "")
        shared = re.sub(rf"^(?:{_PREPOSITIONS}) ", "", shared)
        return f"{first} {shared}".strip()
    classes = english_words().get(last_word, UNKNOWN).classes
    is_noun = "noun" in classes and "adj" not in classes and not last_word.endswith("ing")
    ends_phrase = is_noun and (part == "N" or " " in first) and not shared.startswith("of ")
    if ends_phrase or shared == last_word:
        return first
    return f"{first} {shared}".strip()


def _has_object(text: str) -> bool:
    """Has it several words, of which the last is no preposition?"""
    return " " in text and not re.fullmatch(_PREPOSITIONS, text.split()[-1])


def _name_in(text: str) -> str:
    """A long noun group without its description: "hall", from "hall for talk or debate"."""
    name, of, rest = text.partition(" of ")
    if of and not _DESCRIPTION.search(name):
        name = f"{name} of {_DESCRIPTION.sub('', rest)}"
    else:
        name = _DESCRIPTION.sub("", text)
    is_noun = "noun" in english_words().get(name.split()[-1], UNKNOWN).classes
    return name if (is_noun or " of " in name) and not _NO_NAME.match(name) else text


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
