"""The words that a language shares with English, found by the rules of its cognates.tsv."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

WORD_CLASSES = ("noun", "verb", "adjective", "adverb")


class Rule(NamedTuple):
    """A row of cognates.tsv. In a rule that respells, `own` is a pattern and there is no class."""

    kind: str
    own: str
    english: list[str]
    word_class: str = ""
    shortest: int = 0


def read_rule(cells: list[str]) -> Rule:
    kind, own, other, fourth, fifth = [*cells, "", "", "", ""][:5]
    if any(cells[5:]) or not re.fullmatch(r"(\w+|-)\t(\w+|-)( \w+| -)*", f"{own}\t{other}"):
        raise ValueError("a rule has at most 5 cells, and letters or - in its second and third")
    own, others = own.strip("-"), [spelling.strip("-") for spelling in other.split()]
    if kind in ("ending", "sure", "coin"):
        if fourth not in WORD_CLASSES or not (fifth or "0").isdecimal():
            raise ValueError(f"expected one of {', '.join(WORD_CLASSES)}, and then a number")
        return Rule(kind, own, others, fourth, int(fifth or 0))
    if kind not in ("level", "spell"):
        raise ValueError(f"the rule {kind!r} is not one of ending, sure, coin, level, spell")
    if not own or others[1:] or not re.fullmatch(r"(\[\w+\]|[\w^$ ])*", f"{fourth} {fifth}"):
        raise ValueError("expected letters, what they become, and places such as ^ or [aeiou]t")
    after = "|".join(f"(?<={place})" for place in fourth.split())
    return Rule(kind, f"(?m)(?:{after}){own}(?={'|'.join(fifth.split())})", others)


def cognates(
    rules: list[Rule], word_class: str, words: Iterable[str], english: list[str]
) -> dict[str, tuple[str, bool]]:
    """From each word that has a cognate in `english` to that, and whether the rule is sure."""
    endings = [rule for rule in rules if rule.word_class == word_class and rule.kind != "coin"]
    trials = [
        (word, word.removesuffix(rule.own) + ending, rule.kind == "sure")
        for word in words
        for rule in endings
        if word.endswith(rule.own) and len(word) >= rule.shortest
        for ending in rule.english
    ]
    alike: dict[str, list[str]] = {}
    for word, levelled in zip(english, _respelled(rules, "level", english), strict=True):
        alike.setdefault(levelled, []).append(word)
    found: dict[str, tuple[str, bool]] = {}
    spellings = _respelled(rules, "level", [trial for _, trial, _ in trials])
    for (word, trial, sure), levelled in zip(trials, spellings, strict=True):
        if word not in found and levelled in alike:
            found[word] = max(alike[levelled], key=lambda one: likeness(trial, one)), sure
    return found


def coined(rules: list[Rule], word_class: str, english: list[str]) -> Iterator[tuple[str, str]]:
    """Words that the language may be assumed to have, each with the English word behind it."""
    for rule in (rule for rule in rules if (rule.kind, rule.word_class) == ("coin", word_class)):
        for ending in rule.english:
            models = [w for w in english if w.endswith(ending) and len(w) >= rule.shortest]
            made = [word.lower().removesuffix(ending) + rule.own for word in models]
            yield from zip(_respelled(rules, "spell", made), models, strict=True)


def _respelled(rules: list[Rule], kind: str, words: list[str]) -> list[str]:
    """Levelling also drops accents and doubled letters. One text is quicker than many words."""
    text = "".join(f"{word}\n" for word in words)
    text = _plain(text) if kind == "level" else text
    for rule in (rule for rule in rules if rule.kind == kind):
        text = re.sub(rule.own, rule.english[0], text)
    return (re.sub(r"(.)(?=\1)", "", text) if kind == "level" else text).splitlines()


def likeness(word: str, other: str) -> float:
    """From 0 to 1, the share of their pairs of letters that two words have in common."""
    ours, theirs = (set(re.findall("(?=(..))", _plain(f" {one}"))) for one in (word, other))
    return 2 * len(ours & theirs) / (len(ours) + len(theirs))


def _plain(text: str) -> str:
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text.lower()))
