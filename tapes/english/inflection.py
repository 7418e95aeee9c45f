"""Makes glosses: finds an English word's forms, and its heads in Roget."""

import re
import unicodedata
from functools import cache

from tapes.english.gloss import SOURCE, Gloss, Kind, fixed
from tapes.english.words import FORMS, UNKNOWN, english_words
from tapes.text import SIGNS, plain

_VERB_TAGS = ("VBZ", "VBD", "VBN", "VBG")
_PREPOSITION = re.compile(r" (?:of|for|in|on|to|with|at|by|from) ")


@cache
def gloss(text: str, word_class: str) -> Gloss:
    """The gloss for `text` as a "noun", a "verb", another "content" word or a "function" word.

    Forms may be spelled out, as `person/people` or `lie/lies/lay/lain/lying`. The text `=`
    stands for the source word itself, and a leading `~` joins a gloss to the word before.
    """
    if text == "=":
        return SOURCE
    if text.startswith("~"):
        return Gloss(text[1:], Kind.SUFFIX, (text[1:],))
    lemma, *given = _printable(text).split("/")
    if word_class == "function":
        return fixed(lemma)
    heads = frozenset(english_words().get(lemma.lower(), UNKNOWN).heads)
    if word_class == "noun":
        return Gloss(lemma, Kind.NOUN, (lemma, given[0] if given else _plural(lemma)), heads)
    if word_class != "verb":
        return Gloss(lemma, Kind.FIXED, (lemma,), heads)
    if lemma in FORMS["modals"]:
        return Gloss(lemma, Kind.MODAL, tuple(FORMS["modals"][lemma]))
    verb, space, rest = lemma.partition(" ")
    if verb == "be":
        return Gloss(lemma, Kind.BE, (rest,), heads if rest else frozenset())
    forms = given or [_inflected(verb, tag) + space + rest for tag in _VERB_TAGS]
    if len(forms) != len(_VERB_TAGS):
        raise ValueError(f"{text!r} needs five forms, as in see/sees/saw/seen/seeing")
    return Gloss(lemma, Kind.VERB, (lemma, *forms), heads)


def _printable(text: str) -> str:
    """A gloss holds only letters, spaces and the signs of the tape code."""
    if text.isascii() and text.replace(" ", "").isalpha():
        return " ".join(text.split())
    bare = unicodedata.normalize("NFKD", plain(text))
    kept = (
        c for c in bare if c == " " or (c.isascii() and c.isalpha()) or (c in SIGNS and c > " ")
    )
    return " ".join("".join(kept).split())


def _plural(lemma: str) -> str:
    end = found.start() if (found := _PREPOSITION.search(lemma)) else len(lemma)
    before, space, noun = lemma[:end].rpartition(" ")
    return before + space + _inflected(noun, "NNS") + lemma[end:]


def _inflected(word: str, tag: str) -> str:
    """The word list is in lower case, and a form gets the word's own capitals."""
    usual: str | None = FORMS["usual"].get(word, {}).get(tag)
    form = usual or english_words().get(word.lower(), UNKNOWN).forms.get(tag)
    if not form:
        return _regular(word, tag)
    if word.isupper():
        return form.upper()
    return form.capitalize() if word[0].isupper() else form


def _regular(word: str, tag: str) -> str:
    if tag == "VBG":
        return re.sub(r"(?<=[^eoy])e$", "", word) + "ing"
    if tag == "NNS" and re.search(r"[^sui]s$|ese$", word):
        return word
    if tag == "NNS" and word.endswith("man") and word[0].islower():
        return word[:-3] + "men"
    stem = re.sub(r"(?<=[^aeiou])y$", "ie", word)
    if tag in ("VBD", "VBN"):
        return stem.removesuffix("e") + "ed"
    return stem + ("es" if re.search(r"([sxz]|[cs]h)$", stem) else "s")
