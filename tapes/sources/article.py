"""What a dictionary says of one headword, whatever kind of file it came from."""

import re
import tomllib
import unicodedata
from pathlib import Path

from attrs import frozen

from tapes.text import SIGNS, plain

INFLECTED = ("noun", "verb", "adjective")
LABELS = tomllib.loads(Path(__file__).with_name("labels.toml").read_text("utf-8"))
CLASSES = {short: name for name, rest in LABELS["classes"].items() for short in (name, *rest)}
GENDERS = {short: name for name, rest in LABELS["genders"].items() for short in (name, *rest)}
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}|<[^<>]*>")
_ABBREVIATION = re.compile(r"[A-Z].{,3}|[^.]*\..+")  # as "Mr." or "a.m."
_BETWEEN = re.compile(r"[;|/\n]|,(?!\d{3})|(?:^|(?<=\s))\d\d?[.)]\s")


@frozen
class Article:
    """`forms` are principal parts, as "regis" or "-ae". `gender` is a string of m, f and n.

    A `published` dictionary cannot be corrected by its user, and lists rare words beside common.
    Unless it `overrides`, it only adds words. `spellings` are others that lead to the same entry.
    """

    place: str
    headword: str
    glosses: tuple[str, ...]
    word_class: str = ""
    gender: str = ""
    model: str = ""
    forms: tuple[str, ...] = ()
    published: bool = False
    overrides: bool = True
    spellings: tuple[str, ...] = ()
    heads: tuple[int, ...] = ()

    @property
    def named(self) -> str:
        return f"{self.place}: {self.headword[:40]!r}"


Dictionary = tuple[str, tuple[Article, ...]]  # a file's name, and its articles


def labels(text: str) -> list[str]:
    """The words of a label such as "n.f." or "Verb (transitive)", plainly spelt."""
    bare = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    words = re.findall(r"[^\W\d_]+", bare.lower())
    return [part for word in words for part in LABELS["joined"].get(word, [word])]


def grammar_of(label: str) -> tuple[str, str, list[str]]:
    """A label's word class and gender, and those of its words that mean neither."""
    word_class, gender, strange = "", "", []
    for word in labels(label):
        if word in CLASSES and not word_class and not (word == "n" and gender):
            word_class = CLASSES[word]
        elif word in GENDERS:
            gender += GENDERS[word]
        elif word == "propre" or CLASSES.get(word) == "name":
            word_class = "name"
        elif word not in LABELS["idle"] and word not in CLASSES:
            strange.append(word)
    return word_class, gender, strange


def split_glosses(text: str) -> tuple[str, ...]:
    """The glosses of a cell or a sense, without their numbers, remarks and full stops."""
    pieces = (" ".join(piece.split()) for piece in _BETWEEN.split(_ASIDE.sub(" ", text)))
    bare = (p if _ABBREVIATION.fullmatch(p) else p.removesuffix(".").rstrip() for p in pieces)
    return tuple(dict.fromkeys(gloss for gloss in bare if any(map(str.isalnum, gloss))))


def unprintable(gloss: str) -> str:
    """The first character that a fan cannot hold. Accents are merely left off."""
    letters = (c for c in plain(gloss) if not unicodedata.combining(c))
    fit = " abcdefghijklmnopqrstuvwxyz"
    return next((c for c in letters if c.lower() not in fit and (c not in SIGNS or c < " ")), "")
