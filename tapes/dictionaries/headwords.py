"""Finds the known words that an article's headword names."""

import re
from collections.abc import Iterator, Sequence

from attrs import frozen

from tapes.dictionaries import english
from tapes.dictionaries.analogy import Analogy, lacks
from tapes.dictionaries.forms import Forms
from tapes.dictionaries.lexemes import Lexeme, Part, lexemes_of
from tapes.grammar.features import Use
from tapes.lexicon.chunks import Language
from tapes.sources.article import INFLECTED, Article

# The classes in which the inventories may have put a word of each of the grammar's classes.
_TAKEN_AS = {
    "name": ("noun",),
    "pronoun": ("noun", "particle"),
    "numeral": ("adjective", "noun"),
    "determiner": ("particle", "adjective"),
    "adjective": ("adjective", "particle"),
    "preposition": ("particle",),
    "conjunction": ("particle", "adverb"),
    "interjection": ("adverb", "particle"),
}
_REFLEXIVE = frozenset({"reflexive", "pronominal"})
_PRONOUN = re.compile(r"(?:se|s ') (.+)|(.+r)si")


@frozen
class Index:
    """A language's words, the commonest first. It depends on nothing but the library."""

    lexemes: Sequence[Lexeme]
    analogy: Analogy


def index_of(language: Language) -> Index:
    lexemes = lexemes_of(language)
    return Index(lexemes, Analogy(lexemes))


def is_reflexive(lexeme: Lexeme) -> bool:
    return lexeme.word_class == "verb" and bool(lexeme.use.marks & _REFLEXIVE)


def is_name(lexeme: Lexeme) -> bool:
    return lexeme.word_class in ("noun", "adjective") and "proper" in lexeme.use.marks


class Headwords:
    def __init__(self, index: Index, forms: Forms) -> None:
        self.forms = forms
        self._cited: dict[str, list[Lexeme]] = {}
        self._holding: dict[tuple[str, int], list[Lexeme]] = {}
        for lexeme in reversed(index.lexemes):
            self.enter(lexeme)

    def enter(self, lexeme: Lexeme) -> None:
        for headword in {*lexeme.headwords, *lexeme.aliases}:
            self._cited.setdefault(headword, []).insert(0, lexeme)
        for part in lexeme.parts:
            self._holding.setdefault((part.spelling, part.number), []).insert(0, lexeme)

    def strike_out(self, lexeme: Lexeme) -> None:
        for headword in {*lexeme.headwords, *lexeme.aliases}:
            self._cited[headword].remove(lexeme)

    def cited(self, spelling: str, word_class: str = "") -> list[Lexeme]:
        """A reflexive sense is cited with its pronoun, as "se lever" or "trovarsi"."""
        found = self._cited.get(spelling, [])
        found = [lexeme for lexeme in found if not is_reflexive(lexeme)] or found
        if verb := without_pronoun(spelling):
            found = found + [x for x in self._cited.get(verb, []) if is_reflexive(x)]
        return [lexeme for lexeme in found if may_be(lexeme, word_class)]

    def inflected(self, spelling: str, word_class: str) -> Iterator[tuple[Lexeme, Use]]:
        """The words that have this among their forms."""
        for stem, number, use, joined in self.forms.parses(spelling):
            for lexeme in self._holding.get((stem, number), ()):
                if Part(stem, False, number, use) in lexeme.parts and may_be(lexeme, word_class):
                    yield lexeme, joined

    def meant(self, article: Article, known: Sequence[Lexeme]) -> list[Lexeme]:
        """Of homographs, the senses of the one word that the article seems to mean."""
        if article.forms:
            given = principal_parts(article, self.forms.language)
            lacking = {x: sum(lacks(x.parts, f, self.forms) for f in given) for x in known}
            known = [x for x in known if lacking[x] == min(lacking.values()) < len(given)]
        classes = english.classes_of(article.glosses[0]) if len(known) > 1 else set()
        glosses = {text.lower().removeprefix("to ") for text in article.glosses}
        capital = article.word_class == "name" or article.headword[:1].isupper()

        def unlikeness(lexeme: Lexeme) -> tuple[bool, ...]:
            return (
                is_name(lexeme) and not capital,
                bool(article.gender) and lexeme.gender.isdisjoint(article.gender),
                glosses.isdisjoint(map(str.lower, lexeme.glosses)),
                capital and not is_name(lexeme),
                lexeme.word_class in INFLECTED
                and bool(classes)
                and lexeme.word_class not in classes,
            )

        if not known:
            return []
        best = min(known, key=unlikeness)
        return [best, *(x for x in known if x is not best and _is_sense_of(x, best))]


def without_pronoun(spelling: str) -> str | None:
    found = _PRONOUN.fullmatch(spelling)
    return (found[1] or f"{found[2]}e") if found else None


def principal_parts(article: Article, language: Language) -> list[str]:
    spell = language.alphabet.spell
    return ["-" * form.startswith("-") + spell(form.lstrip("-")) for form in article.forms]


def may_be(lexeme: Lexeme, word_class: str) -> bool:
    if word_class == "name" and not is_name(lexeme):
        return False
    return not word_class or lexeme.word_class in _TAKEN_AS.get(word_class, (word_class,))


def _is_sense_of(lexeme: Lexeme, word: Lexeme) -> bool:
    """No ending can tell the two apart."""
    same_kind = lexeme.word_class == word.word_class and is_name(lexeme) == is_name(word)
    return same_kind and (
        lexeme.use.paradigm == word.use.paradigm
        and not lexeme.gender.isdisjoint(word.gender)
        and lexeme.use.indicator == word.use.indicator
    )
