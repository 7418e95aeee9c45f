"""The source side: what the input dictionary keeps of a word. It knows of no target language.

A content word keeps the heads and the class of each sense. A function word or a name has no heads,
and keeps its English as a tag.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from attrs import evolve

from tapes.english.derivation import compared, english_adverb
from tapes.english.gloss import SOURCE, Gloss, Kind
from tapes.english.senses import sense_heads
from tapes.english.words import FORMS
from tapes.lexicon.chunks import Language

Heads = frozenset[int]


class WordClass(NamedTuple):
    """All the syntax that the output dictionary is told: a part of speech, and perhaps a degree."""

    name: str
    degree: str = ""

    def __str__(self) -> str:
        return f"{self.degree} {self.name}".lstrip()


# The source dictionary gives each its figure, from 1.
CLASSES = (
    WordClass("noun"),
    WordClass("verb"),
    *(WordClass("adjective", degree) for degree in ("", "comparative", "superlative", "intensive")),
    *(WordClass("adverb", degree) for degree in ("", "comparative", "superlative")),
)
KEYED_KINDS = frozenset(Kind) - {Kind.SOURCE, Kind.SUFFIX, Kind.PIDGIN}


def is_tag(gloss: Gloss) -> bool:
    """Is it a function word, an auxiliary verb or a name? What English capitalises is a name."""
    if gloss.kind is Kind.MODAL or not any(gloss.forms) or gloss.lemma[:1].isupper():
        return True
    return _part_of_speech(gloss) in ("", "function", "name")


def _part_of_speech(gloss: Gloss) -> str:
    """A language that is made in Python has no lemmas, and so its glosses name no class."""
    if gloss.word_class:
        return gloss.word_class
    if gloss.kind is Kind.FIXED:
        return "adjective" if gloss.heads or gloss.sense else ""
    return {Kind.NOUN: "noun", Kind.VERB: "verb", Kind.BE: "verb"}.get(gloss.kind, "")


def meaning_of(gloss: Gloss) -> tuple[WordClass, Heads]:
    """The class and the heads of a content word's sense. A degree has those of its positive."""
    name, word = _part_of_speech(gloss), gloss.lemma
    if WordClass(name) not in CLASSES:
        is_adverb = heads_in(word, "adverb") and not sense_heads(word, "adjective")
        name = "adverb" if is_adverb else "adjective"
    is_own = gloss.sense and gloss.sense == sense_heads(word, name)  # as "latter" has its own
    for word_class in (each for each in CLASSES if each.name == name and each.degree):
        for positive in _positives(word):
            heads = (
                heads_in(positive, name) if in_degree(positive, word_class.degree) == word else ()
            )
            if heads and (heads == gloss.sense or not is_own):
                return word_class, gloss.sense or Heads(heads)
    return WordClass(name), gloss.sense or heads_in(word, name)


def heads_in(word: str, name: str) -> Heads:
    """Those of an English word in a part of speech. An adverb may have only its adjective's."""
    if (heads := sense_heads(word, name)) or name != "adverb":
        return heads
    adjectives = (
        word[:-2],
        word[:-4],
        f"{word[:-3]}y",
        f"{word[:-1]}e",
        f"{word[:-2]}e",
        word[:-1],
    )
    found = (sense_heads(each, "adjective") for each in adjectives if english_adverb(each) == word)
    return next(filter(None, found), frozenset())


def in_degree(word: str, degree: str) -> str:
    if degree == "intensive":
        return f"very {word}"
    return compared(word, degree == "superlative") if degree else word


def _positives(word: str) -> Iterator[str]:
    """The words of which this might be a degree."""
    yield word.partition(" ")[2]
    stem = word.removesuffix("er") if word.endswith("er") else word.removesuffix("est")
    yield from (stem, f"{stem}e", stem[:-1], f"{stem[:-1]}y", *FORMS["irregular_degrees"])


def heads_alone(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
    """A fan as the source reels carry it. Only people are shown a sense's `lemma`."""
    return tuple(_carried(each) for each in fan if each is fan[0] or each.sense)


@cache
def _carried(gloss: Gloss) -> Gloss:
    if is_tag(gloss):
        return evolve(gloss, heads=frozenset())
    word_class, heads = meaning_of(gloss)
    figure = str(CLASSES.index(word_class) + 1)
    return Gloss(gloss.lemma, Kind.FIXED, (figure,), heads) if heads else SOURCE


def class_of(sense: Gloss) -> WordClass:
    """Of a sense that is carried with heads."""
    return CLASSES[int(sense.forms[0]) - 1]


def without_english_affixes(language: Language) -> Language:
    """An affix joins its English to its base's, and here a base has none. So a word that the reels
    lack is only guessed at by its ending, which stays as it is."""
    guesses = tuple(evolve(guess, printed=guess.ending) for guess in language.affixes.guesses)
    affixes = evolve(language.affixes, prefixes=(), suffixes=(), guesses=guesses)
    return evolve(language, affixes=affixes)
