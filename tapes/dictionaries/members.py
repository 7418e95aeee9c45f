"""What a library knows of the words in a phrase, and what analogy adds."""

from collections.abc import Iterator
from functools import cache

from attrs import evolve

from tapes.dictionaries.analogy import inflected, paradigm_of
from tapes.dictionaries.coining import Mint
from tapes.dictionaries.forms import is_whole
from tapes.dictionaries.headwords import is_name
from tapes.dictionaries.lexemes import Lexeme
from tapes.grammar.features import Use
from tapes.sources.article import Article

Stem = tuple[str, Use]

# The prepositions that change before a vowel or fuse with the article, in the dictionary's
# spelling. A language has those forms that are among its common words.
_CONTRACTIONS = {
    "a": "ad, al, allo, alla, all ', ai, agli, alle",
    "da": "dal, dalla, dall ', dagli, dalle",
    "di": "d ', del, dello, della, dell ', dei, degli, delle",
    "in": "nel, nello, nella, nell ', nei, negli, nelle",
    "su": "sul, sulla, sull ', sui, sulle",
    "a\u0301": "au, aux",
    "de": "d ', du, des",
}


class Members:
    def __init__(self, mint: Mint) -> None:
        self.mint = evolve(mint, warn=lambda article, what: None)
        self.forms, self.headwords, self.language = mint.forms, mint.headwords, mint.forms.language
        self.names = self.language.inventory.names
        self.negation = self._negation()
        self.by_analogy = cache(self._by_analogy)

    def known(self, word: str, word_class: str) -> list[Lexeme]:
        """The words of a class that have this headword, with names last."""
        cited = self.headwords.cited(word, word_class)
        return sorted((x for x in cited if x.word_class == word_class), key=is_name)

    def stems(self, article: Article, word: str) -> list[Stem]:
        """The stems of a phrase's head: by the row's model, as a known word, or by analogy."""
        word_class = "verb" if article.word_class == "verb" else "noun"
        if article.model:
            coined = self.mint.coin(evolve(article, word_class=word_class), word)
            return [(part.spelling, part.use) for part in coined.parts if not part.degree]
        known = self.known(word, word_class)
        known.sort(key=lambda x: bool(article.gender) and x.gender.isdisjoint(article.gender))
        if known and not (is_name(known[0]) and is_whole(known[0].use)):
            return self.stems_of(known[0], word)
        return self.by_analogy(word, word_class, article.gender)

    def stems_of(self, lexeme: Lexeme, headword: str) -> list[Stem]:
        """Without the marks of the word's own meaning."""
        parts = inflected(headword, paradigm_of(lexeme, headword))
        return [(part.spelling, part.use) for part in parts if not part.degree]

    def _by_analogy(self, word: str, word_class: str, gender: str) -> list[Stem]:
        coined = self.mint.coin(Article("", word, (word,), word_class, gender), word)
        return [(part.spelling, part.use) for part in coined.parts if not part.degree]

    def forms_of(self, stems: list[Stem]) -> Iterator[tuple[str, Use]]:
        """Italian's endings allow the h of "laghi" after any stem, though few are so spelt."""
        for stem, use in stems:
            for ending, form in self.forms.of(use):
                if not ending.startswith("h") or stem.endswith(("c", "g")):
                    yield stem + ending, form

    def is_particle(self, word: str) -> bool:
        """Is it a common word that is first of all no noun, adjective or verb?"""
        entries = self.language.common.get(word) or self.language.common.get(f"{word} '")
        if not entries:
            return False
        return self.forms.word_class(entries[0].uses[0], entries[0].fan[0]) == "particle"

    def is_preposition(self, word: str) -> bool:
        preposition = self.names.indicators.get("preposition")
        return any(use.indicator == preposition for use in self._common_uses(word)[:1])

    def contractions(self, word: str) -> Iterator[tuple[str, bool]]:
        """A preposition's other forms, each with whether it holds the article."""
        definite = self.names.marks.get("definite")
        if definite and word in _CONTRACTIONS and self.is_preposition(word):
            for form in _CONTRACTIONS[word].split(", "):
                if uses := self._common_uses(form):
                    yield form, definite in uses[0].marks

    def _negation(self) -> str:
        """The word that follows a verb to negate it, as "pas" does, if the language has one."""
        if not {"not", "negative"} <= self.names.marks.keys():
            return ""
        adverb, mark = self.names.indicator("adverb"), self.names.mark("not")
        for word in self.language.common:
            if any(u.indicator == adverb and mark in u.marks for u in self._common_uses(word)):
                return word
        return ""

    def _common_uses(self, word: str) -> list[Use]:
        return [use for entry in self.language.common.get(word, ()) for use in entry.uses]
