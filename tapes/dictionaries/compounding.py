"""Makes a phrase that the library lacks: a noun or a verb that inflects, or fixed words."""

from collections.abc import Iterator, Sequence
from itertools import islice

from attrs import evolve

from tapes.dictionaries import english
from tapes.dictionaries.coining import Mint
from tapes.dictionaries.declining import Declining
from tapes.dictionaries.headwords import without_pronoun
from tapes.dictionaries.members import Members
from tapes.english.gloss import Gloss, Kind
from tapes.english.inflection import gloss
from tapes.lexicon.chunks import INVARIABLE, Entry, Phrase
from tapes.library.formats import MOST_LETTERS, MOST_PHRASE_TOKENS
from tapes.phrases import around, can_anchor, fixed
from tapes.sources.article import INFLECTED, Article

Fan = tuple[Gloss, ...]
_MOST_ADDED = 2  # members that a form may gain: a negation, and the sign of an elision


class Compounder:
    def __init__(self, mint: Mint) -> None:
        self.mint, self.forms, self.language = mint, mint.forms, mint.forms.language
        self.members = Members(mint)
        self.declining = Declining(self.members)

    def word_class(self, article: Article, words: Sequence[str]) -> str:
        """The row's own class, or that which its words and its English suggest."""
        if article.word_class or article.gender:
            return article.word_class or "noun"
        first = article.glosses[0]
        if "-" not in words:
            opening = english.classes_of(first if first.startswith("to ") else first.split()[0])
            if "verb" in opening and self._known_verb(words) is not None:
                return "verb"
            if self.members.is_preposition(words[0]):
                return "preposition" if self.members.is_preposition(words[-1]) else "adverb"
        possible = english.classes_of(first)
        return next((name for name in (*INFLECTED, "adverb") if name in possible), "noun")

    def coin(self, article: Article, words: Sequence[str], word_class: str) -> list[Phrase]:
        article = evolve(article, word_class=word_class, forms=())
        made: list[Phrase] = []
        if len(words) + _MOST_ADDED <= MOST_PHRASE_TOKENS:
            if word_class == "verb":
                made = list(self._verb(article, words))
            elif word_class == "noun" or (word_class == "name" and self.forms.has_cases):
                made = self.declining.phrases(article, words)
        made = list(filter(self._can_match, made))
        if not made and article.model:
            self.mint.warn(article, "has no word that can inflect, so its model is ignored")
        return made or self._fixed(article, words)

    def _can_match(self, phrase: Phrase) -> bool:
        """A form needs an ending that suits it, an anchor, and no word too long to look up."""
        words = f"{phrase.before} {phrase.entry.spelling} {phrase.after}".split()
        if len(words) < 2 or max(map(len, words)) > MOST_LETTERS:
            return False
        own = phrase.entry.spelling.split()
        has_anchor = any(can_anchor(own, n, self.language.common) for n in range(len(own)))
        return has_anchor and any(map(self.forms.of, phrase.entry.uses))

    def _fixed(self, article: Article, words: Sequence[str]) -> list[Phrase]:
        coined = self.mint.invariable(article, " ".join(words), article.word_class)
        is_name, uses = article.word_class == "name", (coined.parts[0].use,)
        fan = english.fan_of(article.glosses, coined.word_class, as_given=is_name)
        is_preposition = article.word_class == "preposition"
        variants = self._variants(words, fan) if is_preposition else [(list(words), fan)]
        cited, *others = fixed(Entry(" ".join(form), glosses, uses) for form, glosses in variants)
        return [cited, *filter(self._can_match, others)]

    def _verb(self, article: Article, cited: Sequence[str]) -> Iterator[Phrase]:
        """The verb takes all its endings. In Latin it may come at either end of two words."""
        words = self._without_pronoun(cited)
        n = self._known_verb(cited)
        if n is None:
            n = self._places(cited)[0]
        if not can_anchor(words, n, self.language.common):
            return
        stems = self.members.stems(article, words[n])
        if not stems:
            return
        fan = english.fan_of(article.glosses, "verb")
        orders = [(list(words), n)]
        if self.forms.has_cases and len(words) == 2:
            orders.append((list(words[::-1]), 1 - n))
        for order, place in orders:
            before = " ".join(order[:place])
            for rest, glosses in self._variants(order[place + 1 :], fan):
                for between, marks in self._negations():
                    for spelling, use in stems:
                        head = Entry(spelling, glosses, (evolve(use, marks=use.marks | marks),))
                        yield around(before, head, " ".join((*between, *rest)))
        if len(cited) == len(words) and cited[0] != words[0]:  # "rendersi conto", as it is cited
            infinitives = (
                use
                for form, use in self.members.forms_of(stems)
                if form == words[0] and "finite" not in use.marks
            )
            for use in islice(infinitives, 1):
                yield from fixed([Entry(" ".join(cited), fan, (evolve(use, paradigm=INVARIABLE),))])

    def _negations(self) -> Iterator[tuple[tuple[str, ...], frozenset[str]]]:
        """What may part a verb from the rest of its phrase, with the marks that it gives."""
        yield (), frozenset()
        if self.members.negation:
            names = self.language.inventory.names
            yield (self.members.negation,), frozenset(map(names.mark, ("negated", "negative")))

    def _variants(self, words: Sequence[str], fan: Fan) -> list[tuple[list[str], Fan]]:
        """A last word that is a preposition may be elided, or hold the article, as "au" does."""
        variants = [(list(words), fan)]
        if words and len(words) < MOST_PHRASE_TOKENS:
            for form, has_article in self.members.contractions(words[-1]):
                glosses = tuple(map(_with_article, fan)) if has_article else fan
                variants.append(([*words[:-1], form], glosses))
        return variants

    def _known_verb(self, cited: Sequence[str]) -> int | None:
        words = self._without_pronoun(cited)
        return next((n for n in self._places(cited) if self.members.known(words[n], "verb")), None)

    def _places(self, cited: Sequence[str]) -> tuple[int, ...]:
        """Where the verb may be, once the pronoun is gone. In "s'en aller" a clitic comes first."""
        words = self._without_pronoun(cited)
        if self.forms.has_cases:
            return len(words) - 1, 0
        has_clitic = 1 < len(words) < len(cited) and self.members.is_particle(words[0])
        return (1,) if has_clitic else (0,)

    def _without_pronoun(self, words: Sequence[str]) -> list[str]:
        """The pronoun of "se rendre compte" or "rendersi conto" is left to the grammar."""
        if not self.forms.has_cases:
            if verb := without_pronoun(words[0]):
                return [verb, *words[1:]]
            if words[0] in ("se", "s") and (rest := without_pronoun(" ".join(words))):
                return rest.split(" ")
        return list(words)


def _with_article(plain: Gloss) -> Gloss:
    word_class = "function" if plain.kind is Kind.FIXED else "verb"
    return evolve(gloss(f"{plain.lemma} the", word_class), heads=plain.heads)
