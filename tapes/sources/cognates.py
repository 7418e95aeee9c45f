"""The words that a language shares with English, found by the rules of its cognates.tsv."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from tapes.vocabulary import read_table

WORD_CLASSES = ("noun", "verb", "adjective", "adverb")
_SHORTEST_ROOT = 4  # of a coined word
_CONTEXT = re.compile(r"(\[\w+\]|[\w^$ ])*")


class Ending(NamedTuple):
    """An ending, and the English ones that answer to it in words of `shortest` letters or more."""

    rule: str
    own: str
    english: list[str]
    word_class: str
    shortest: int


class Letters(NamedTuple):
    rule: str
    pattern: re.Pattern[str]
    replacement: str


class Cognates:
    """The rules of one file, in its order. A file that is missing has no rules."""

    def __init__(self, path: Path) -> None:
        rules = list(read_table(path, _rule)) if path.exists() else []
        self.endings = [rule for rule in rules if isinstance(rule, Ending)]
        self.letters = [rule for rule in rules if isinstance(rule, Letters)]

    def found(
        self, words: Iterable[str], word_class: str, english: Sequence[str]
    ) -> dict[str, tuple[str, bool]]:
        """From each word that has a cognate in `english` to that, and whether the rule is sure."""
        endings = [e for e in self.endings if e.word_class == word_class and e.rule != "coin"]
        trials = [
            (word, word.removesuffix(ending.own) + end, ending.rule == "sure")
            for word in words
            for ending in endings
            if word.endswith(ending.own) and len(word) >= ending.shortest
            for end in ending.english
        ]
        alike: dict[str, list[str]] = {}
        for word, levelled in zip(english, self._levelled(english), strict=True):
            alike.setdefault(levelled, []).append(word)
        found: dict[str, tuple[str, bool]] = {}
        spellings = self._levelled([trial for _, trial, _ in trials])
        for (word, trial, sure), levelled in zip(trials, spellings, strict=True):
            if word not in found and levelled in alike:
                found[word] = max(alike[levelled], key=lambda one: likeness(trial, one)), sure
        return found

    def coined(self, word_class: str, english: Sequence[str]) -> Iterator[tuple[str, str]]:
        """Words that the language may be assumed to have, each with the English word behind it."""
        for ending in self.endings:
            for end in ending.english if ending.rule == "coin" else ():
                if ending.word_class == word_class:
                    shortest = max(ending.shortest, len(end) + _SHORTEST_ROOT)
                    models = [w for w in english if w.endswith(end) and len(w) >= shortest]
                    made = "\n".join(word.removesuffix(end) + ending.own for word in models)
                    yield from zip(self._respelled("spell", made).splitlines(), models, strict=True)

    def _levelled(self, words: Sequence[str]) -> list[str]:
        """Spellings that cognates are likely to share. One text is quicker than many words."""
        text = self._respelled("level", _plain("".join(f"{word}\n" for word in words)))
        return re.sub(r"(.)(?=\1)", "", text).splitlines()

    def _respelled(self, rule: str, text: str) -> str:
        for letters in self.letters:
            if letters.rule == rule:
                text = letters.pattern.sub(letters.replacement, text)
        return text


def likeness(word: str, other: str) -> float:
    """From 0 to 1, the share of their pairs of letters that two words have in common."""
    ours, theirs = _letter_pairs(word), _letter_pairs(other)
    return 2 * len(ours & theirs) / (len(ours) + len(theirs))


def _letter_pairs(word: str) -> set[str]:
    bare = " " + _plain(word).replace("ph", "f").replace("th", "t").replace("y", "i")
    return {bare[n : n + 2] for n in range(len(bare) - 1)} or {word}


def _plain(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text.lower()))


def _rule(cells: list[str]) -> Ending | Letters:
    rule, own, other, fourth, fifth = [*cells, "", "", "", ""][:5]
    if len(cells) > 5 or not re.fullmatch(r"(\w+|-)( (\w+|-))+", f"{own} {other}"):
        raise ValueError("a rule has at most 5 cells, and letters or - in its second and third")
    own, others = own.strip("-"), [spelling.strip("-") for spelling in other.split()]
    if rule in ("ending", "sure", "coin"):
        if fourth not in WORD_CLASSES:
            raise ValueError(f"the word class {fourth!r} is not one of {', '.join(WORD_CLASSES)}")
        if fifth and not fifth.isdecimal():
            raise ValueError(f"the least number of letters, {fifth!r}, is not a number")
        return Ending(rule, own, others, fourth, int(fifth or 0))
    if rule not in ("level", "spell"):
        raise ValueError(f"the rule {rule!r} is not one of ending, sure, coin, level, spell")
    if not own or len(others) > 1 or not all(map(_CONTEXT.fullmatch, (fourth, fifth))):
        raise ValueError("expected letters, what they become, and places such as ^ or [aeiou]t")
    after = "|".join(f"(?<={place})" for place in fourth.split())
    pattern = f"(?:{after}){own}(?={'|'.join(fifth.split())})"
    return Letters(rule, re.compile(pattern, re.MULTILINE), others[0])
