"""General rules for French words that English has too, in its own spelling."""

import re
import unicodedata
from collections.abc import Container, Iterator

# A French ending, without accents, and the English endings to try in turn.
_RULES = {
    "verb": (
        ("iser", "ize"),
        ("ifier", "ify"),
        ("quer", "cate que ck k"),
        ("uire", "uce uct"),
        ("ir", "ish e -"),
        ("er", "ate e -"),
    ),
    "adjective": (
        ("logique", "logical"),
        ("ique", "ic ical"),
        ("iel", "ial"),
        ("el", "al"),
        ("eux", "ous"),
        ("if", "ive"),
        ("aire", "ary ar arian"),
        ("oire", "ory"),
        ("ien", "ian"),
        ("een", "ean"),
        ("ain", "an"),
        ("ateur", "atory ating"),
        ("al", "al"),
        ("able", "able"),
        ("ible", "ible"),
        ("iste", "ist"),
        ("ant", "ant ent"),
        ("ent", "ent"),
        ("ide", "id"),
        ("ile", "ile"),
        ("esque", "esque"),
    ),
    "noun": (
        ("isation", "ization"),
        ("te", "ty"),
        ("isme", "ism"),
        ("iste", "ist"),
        ("logue", "logist"),
        ("graphe", "grapher graph"),
        ("ie", "y ia"),
        ("eur", "or er"),
        ("ance", "ance ence ancy"),
        ("ence", "ence ency"),
        ("aire", "ary"),
        ("oire", "ory"),
        ("ien", "ian"),
        ("ement", "ement ment"),
        ("ose", "osis ose"),
        ("re", "re er"),
        ("me", "me m"),
        ("e", "e -"),
        ("", "-"),
    ),
}
# The ending of an adverb, and that of the adjective it is made from.
_ADVERBS = (
    ("eusement", "eux"),
    ("ivement", "if"),
    ("llement", "l"),
    ("nnement", "n"),
    ("èrement", "er"),
    ("amment", "ant"),
    ("emment", "ent"),
    ("ément", "e"),
    ("ment", ""),
    ("ement", ""),
    ("ément", ""),
)
_SHORTEST = 5  # shorter words that look alike are mostly false friends


def cognate(lemma: str, word_class: str, english: Container[str]) -> str | None:
    """The first spelling that the rules give and that `english` holds."""
    bare = unicodedata.normalize("NFD", lemma).encode("ascii", "ignore").decode()
    candidates = (
        stem + ending.strip("-")
        for french, endings in (_RULES[word_class] if len(bare) >= _SHORTEST else ())
        if bare.endswith(french)
        for stem in _respelled(bare.removesuffix(french))
        for ending in endings.split()
    )
    return next((word for word in candidates if word in english), None)


def _respelled(stem: str) -> Iterator[str]:
    yield stem
    yield re.sub(r"([nmlt])\1$", r"\1", stem.replace("ionn", "ion"))
    yield re.sub("^des?", "dis", stem)
    yield re.sub("^in", "un", stem)
    yield stem.replace("chim", "chem").replace("ou", "o")


def adjectives_behind(adverb: str) -> list[str]:
    """The adjectives that an adverb in -ment might come from."""
    return [adverb.removesuffix(end) + own for end, own in _ADVERBS if adverb.endswith(end)]


def english_adverb(adjective: str) -> str:
    for end, adverbial in (("ic", "ically"), ("(?<=[bpt])le", "ly"), ("y", "ily"), ("ll", "lly")):
        if re.search(f"{end}$", adjective):
            return re.sub(f"{end}$", adverbial, adjective)
    return adjective + "ly"
