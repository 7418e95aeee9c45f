"""General rules for the words that French and English share, each in its own spelling."""

import re
import unicodedata
from collections.abc import Container, Iterator

# A French ending, and the English endings to try in turn. "-" is no ending.
_RULES = {
    "verb": (
        ("iser", "ize"),
        ("ifier", "ify"),
        ("quer", "cate que ck k"),
        ("uire", "uce uct"),
        ("ir", "ish e"),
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
        ("éen", "ean"),
        ("ain", "an"),
        ("al", "al"),
        ("ble", "ble"),
        ("iste", "ist"),
        ("ant", "ant ent"),
        ("ent", "ent"),
        ("e", "e -"),
    ),
    "noun": (
        ("isation", "ization"),
        ("té", "ty"),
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
        ("e", "e -"),
        ("", "-"),
    ),
}
# English endings so surely learned that French may be assumed to have the word.
_LEARNED = (
    ("ization", "isation", "noun"),
    ("tion", "tion", "noun"),
    ("sion", "sion", "noun"),
    ("ity", "ité", "noun"),
    ("ism", "isme", "noun"),
    ("ist", "iste", "noun"),
    ("logy", "logie", "noun"),
    ("graphy", "graphie", "noun"),
    ("logical", "logique", "adjective"),
    ("ical", "ique", "adjective"),
    ("ic", "ique", "adjective"),
    ("ional", "ionnel", "adjective"),
    ("ive", "if", "adjective"),
    ("ous", "eux", "adjective"),
    ("ize", "iser", "verb"),
    ("ify", "ifier", "verb"),
)
# The ending of an adjective, and that of its adverb.
_ADVERBS = (
    ("eux", "eusement"),
    ("eur", "eurement"),
    ("if", "ivement"),
    ("el", "ellement"),
    ("en", "ennement"),
    ("er", "èrement"),
    ("ant", "amment"),
    ("ent", "emment"),
    ("et", "ètement"),
    ("e", "ement"),
    ("é", "ément"),
    ("i", "iment"),
    ("u", "ument"),
    ("", "ement"),
)
_SHORTEST = 5  # shorter words that look alike are mostly false friends


def cognate(lemma: str, word_class: str, english: Container[str]) -> str | None:
    """The first English spelling that the rules give and that `english` holds."""
    candidates = (
        stem + ending.strip("-")
        for french, endings in (_RULES[word_class] if len(lemma) >= _SHORTEST else ())
        if lemma.endswith(french)
        for stem in _respelled(lemma.removesuffix(french))
        for ending in endings.split()
    )
    return next((word for word in candidates if word in english), None)


def _respelled(french: str) -> Iterator[str]:
    stem = unicodedata.normalize("NFD", french).encode("ascii", "ignore").decode()
    yield stem
    yield re.sub(r"([nmlt])\1$", r"\1", stem.replace("ionn", "ion"))
    yield re.sub("^des?", "dis", stem)
    yield re.sub("^in", "un", stem)
    yield stem.replace("chim", "chem")


def learned_twin(english: str) -> tuple[str, str] | None:
    """The French spelling and class of a learned word. An e that ends a syllable is é."""
    for ending, french, word_class in _LEARNED:
        if english.endswith(ending) and len(english) - len(ending) >= _SHORTEST - 1:
            word = english.removesuffix(ending) + french
            open_e = "e(?=(?:[b-df-hj-np-tv]|[bcdfgpt][rl]|[cpt]h)[aeiouy]|[ao])"
            return re.sub(open_e, "é", word), word_class
    return None


def french_adverb(adjective: str) -> str:
    return next(
        adjective.removesuffix(own) + end for own, end in _ADVERBS if adjective.endswith(own)
    )
