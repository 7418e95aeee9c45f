"""Inflects a lemma of several words, and files its forms as phrases for the reels."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import dropwhile, product, takewhile
from typing import NamedTuple

from attrs import evolve

from tapes.grammar.features import ANY_AGREEMENT, FIELD_VALUES, Use, agreement, agrees
from tapes.lexicon.chunks import Entry, Phrase, free_places, has_anchor, is_one_word
from tapes.lexicon.inflector import Stem
from tapes.lexicon.lemma import COMMON, UNINFLECTED, WHOLE, Lemma, Sense
from tapes.lexicon.store import Lexicon
from tapes.library.formats import MOST_LETTERS, MOST_PHRASE_TOKENS

_MOST_INFLECTING = 3  # words of one phrase; each multiplies its entries on the reel
_MOST_ADDED = 2  # members that a form may gain: a negation, and the sign of an elision
_RAREST_ENDING = 2  # of a word that agrees
_NUMERAL = re.compile("[ivx]+")  # a poor anchor, since in capitals it is not sought
_CASES, _PLURAL, _NOMINATIVE = FIELD_VALUES["case"], agreement({"pl"}), agreement({"nom"})


class Form(NamedTuple):
    """One spelling of a phrase's word, and the agreement that the phrase can have with it."""

    spelling: str
    agreement: frozenset[str] = ANY_AGREEMENT


class Phrasing:
    """`common` are the spellings on the drum. The methods raise ValueError."""

    def __init__(self, lexicon: Lexicon, common: Container[str]) -> None:
        self.lexicon, self.inflector, self.common = lexicon, lexicon.inflector, common

    def fixed(self, stem: Stem) -> Iterator[Phrase]:
        """A phrase that does not inflect. One that is a preposition has its contractions too."""
        yield self._anchored(stem.entry)
        if stem.use.indicator != self.inflector.description.names.indicators.get("preposition"):
            return
        *start, last = stem.spelling.split(" ")
        for form, grammar, english in self._contractions(last):
            sense = _changed(stem.sense, grammar, "" if grammar else english)
            lemma = stem.lemma._replace(senses=(sense,), roots=(" ".join((*start, form)),))
            for made in self.inflector.stems(lemma):
                phrase = self._anchored(made.entry)
                if not self.lexicon.cited(made.spelling) and self._can_match(phrase):
                    yield phrase

    def inflected(self, lemma: Lemma) -> list[Phrase]:
        """The forms of a lemma whose paradigm is PHRASE. If it can have none, it is fixed."""
        words = re.findall(r"[\w\u0300-\u036f]+|\S", lemma.roots[0] or "")
        inflect = self._verb if lemma.word_class == "verb" else self._noun
        fits = len(words) + _MOST_ADDED <= MOST_PHRASE_TOKENS
        if fits and (made := list(filter(self._can_match, inflect(lemma, words)))):
            return made
        # In no other case could the English do without a preposition.
        cases = "nom acc" if self.inflector.has_cases else ""
        return self._uninflected(lemma, "+infinitive" if lemma.word_class == "verb" else cases)

    def _uninflected(self, lemma: Lemma, grammar: str) -> list[Phrase]:
        whole = lemma._replace(paradigm=UNINFLECTED, grammar=f"{lemma.grammar} {grammar}")
        return [phrase for stem in self.inflector.stems(whole) for phrase in self.fixed(stem)]

    def _can_match(self, phrase: Phrase) -> bool:
        """A form needs an anchor, and no word too long to look up."""
        spell = self.inflector.spell
        words = spell(f"{phrase.before} {phrase.entry.spelling} {phrase.after}").split()
        is_short = max(map(len, words)) <= MOST_LETTERS
        return is_short and has_anchor(spell(phrase.entry.spelling).split(), self.common)

    def _verb(self, lemma: Lemma, words: Sequence[str]) -> Iterator[Phrase]:
        """The verb takes all its endings, and a negation may part it from the rest."""
        settings = self.inflector.settings["phrases"]
        places = (len(words) - 1, 0) if settings["either_order"] else (0, 1)  # "s'en aller"
        n = next((n for n in places if self._known(words[n], "verb")), places[0])
        orders = [(words[:n], words[n + 1 :])]
        if settings["either_order"] and len(words) == 2:
            orders.append(orders[0][::-1])
        negations = [("", "")]
        if settings["negation"]:
            negations.append((settings["negation"], settings["negated"]))
        for (before, after), (negation, negated) in product(orders, negations):
            tails = [(after, "")]
            for form, _, english in self._contractions(after[-1]) if after else ():
                tails.append(([*after[:-1], form], english))
            for tail, english in tails:
                senses = tuple(_changed(sense, negated, english) for sense in lemma.senses)
                rest = " ".join([negation, *tail]).strip()
                changed = lemma._replace(senses=senses)
                for stem in (*self._head(changed, words[n]), *self._irregular(changed, words[n])):
                    yield self._around(" ".join(before), stem.entry, rest)

    def _irregular(self, phrase: Lemma, word: str) -> Iterator[Stem]:
        """Forms that the verb's paradigm lacks: any that is listed whole with its English and one
        of its marks, as "ai" is, and the one by which the phrase is cited, as "darsi"."""
        inflector = self.inflector
        for verb in self._known(word, "verb")[:1]:
            marks = {each for each in verb.words if each.startswith("+")}
            for form in self.lexicon.whole_verbs.get(verb.senses[0].glosses, ()):
                if marks & form.words and form.headword != word:
                    own = form.senses[0].grammar.split()
                    shown = " ".join(each for each in own if each not in verb.words)
                    senses = (s._replace(grammar=f"{shown} {s.grammar}") for s in phrase.senses)
                    yield from inflector.stems(form._replace(paradigm=WHOLE, senses=tuple(senses)))
        cited = inflector.spell(phrase.headword).split()[0]
        if cited != inflector.spell(word) and cited[:2] == word[:2]:
            for stem in self._head(phrase, word):
                uses = (use for form, use in inflector.forms(stem) if form == inflector.spell(word))
                yield from (stem._replace(spelling=cited, use=use) for use in uses)

    def _noun(self, lemma: Lemma, words: Sequence[str]) -> Iterator[Phrase]:
        """The words before the first preposition or the like inflect: "arc" in "arc-en-ciel"."""
        fixed = [self._is_particle(word) for word in words]
        places = dropwhile(fixed.__getitem__, (n for n, word in enumerate(words) if word != "-"))
        inflecting = list(takewhile(lambda n: not fixed[n], places))[:_MOST_INFLECTING]
        forms = [[Form(word)] for word in words]
        if self.inflector.has_cases:
            n, stems = self._declined(lemma, words, inflecting, forms)
        elif inflecting and "pl" not in lemma.words:
            n, stems = inflecting[0], self._head(lemma, words[inflecting[0]])
            for other in inflecting[1:]:
                forms[other] += [Form(form, _PLURAL) for form in self._plurals(words[other])]
        else:
            return
        for stem in stems:
            for phrase in _agreeing(forms[:n], stem.entry, forms[n + 1 :]):
                if any(map(self.inflector.endings_of, phrase.entry.uses)):
                    yield self._around(phrase.before, phrase.entry, phrase.after)
        if "-" in words and not self.inflector.has_cases and inflecting[1:]:
            last = inflecting[-1]  # it alone may show the plural, as in "tire-bouchons"
            for form in forms[last][1:] or forms[last]:
                text = " ".join([*words[:last], form.spelling, *words[last + 1 :]])
                yield from self._uninflected(lemma._replace(roots=(text,)), "pl 1")

    def _head(self, phrase: Lemma, word: str, known: Lemma | None = None) -> list[Stem]:
        """The stems of the word that inflects, with the senses of its phrase."""
        known = known or self._coined(phrase, word, phrase.word_class)
        if known and (phrase.word_class == "verb" or phrase.model or len(known.roots) > 1):
            grammar = phrase.grammar or known.grammar
            lemma = phrase._replace(paradigm=known.paradigm, roots=known.roots, grammar=grammar)
        else:
            lemma = self.inflector.fitted(phrase._replace(headword=word, paradigm="", roots=()))
        return [stem for stem in self.inflector.stems(lemma) if not stem.degree]

    def _coined(self, phrase: Lemma, word: str, word_class: str) -> Lemma | None:
        """One word of a phrase: like the phrase's model, or as it is known, or by analogy."""
        lemma = Lemma(word, word_class, phrase.senses, grammar=phrase.grammar)
        for model in self._known(phrase.model, word_class):
            return self.lexicon.analogy.modelled(lemma, model, ())
        if known := self._known(word, word_class):
            return known[0]
        needs_parts = word_class == "verb" or self.inflector.has_cases
        guess = self.lexicon.analogy.guessed(lemma) if needs_parts else None
        return guess[1] if guess else None

    def _parses(self, phrase: Lemma, word: str, word_class: str) -> list[tuple[Stem, Use]]:
        """A word that the lexicon lacks, or that follows a model, is taken to be of this class."""
        if not phrase.model and (parses := self.lexicon.parses(word)):
            return parses
        lemma, spelling = self._coined(phrase, word, word_class), self.inflector.spell(word)
        stems = self.inflector.stems(lemma) if lemma else ()
        return [
            (s, use) for s in stems for form, use in self.inflector.forms(s) if form == spelling
        ]

    def _known(self, word: str, word_class: str) -> list[Lemma]:
        """The lemmas of this headword and class that inflect."""
        found = (lemma for lemma in self.lexicon.cited(word) if lemma.word_class == word_class)
        return [x for x in found if word_class in self.inflector.paradigms[x.paradigm].classes]

    def _plurals(self, word: str) -> list[str]:
        """Whether it is a noun need not be known: an adjective takes the plural as a noun would."""
        stems = self._head(Lemma(word, "noun", (Sense((word,)),)), word)
        forms = (form for stem in stems for form in self.inflector.forms(stem))
        return list(dict.fromkeys(form for form, use in forms if "sg" not in use.agreement))

    def _declined(
        self, lemma: Lemma, words: Sequence[str], places: Sequence[int], forms: list[list[Form]]
    ) -> tuple[int, list[Stem]]:
        """The place and stems of the noun, which is the nominative that leaves fewest words
        unexplained. The words that agree with it get their `forms`."""
        wanted = agreement(ANY_AGREEMENT.intersection(lemma.words)) & _NOMINATIVE
        nouns = [
            (n, stem.lemma, use.agreement & wanted, use.rarity)
            for n in places
            for stem, use in self._parses(lemma, words[n], "noun")
            if stem.lemma.word_class in ("noun", "name") and stem.use.paradigm
            if agrees(use.agreement & wanted)
        ]

        def unlikeness(noun: tuple[int, Lemma, frozenset[str], int]) -> tuple[int, bool, int]:
            n, _, cited, rarity = noun
            others = (words[other] for other in places if other != n)
            strays = [x for x in others if not (self._adjective(x, cited) or self._is_genitive(x))]
            return len(strays), "sg" not in cited, rarity

        if not nouns:
            return 0, []
        n, noun, cited, _ = min(nouns, key=unlikeness)
        for other in places:
            if other != n and (declined := self._adjective(words[other], cited)):
                forms[other] = declined
        if "sg" not in cited:
            lemma = lemma._replace(senses=tuple(_changed(each, "pl") for each in lemma.senses))
        return n, self._head(lemma, words[n], noun)

    def _adjective(self, word: str, noun: frozenset[str]) -> list[Form]:
        """The forms of an adjective or a participle, if this is one that agrees with the noun."""
        for stem, cited in self._parses(Lemma("", "", (Sense((word,)),)), word, "adjective"):
            is_adjective = stem.lemma.word_class == "adjective" or "participle" in cited.marks
            if is_adjective and agrees(cited.agreement & noun):
                stems = (s for s in self.inflector.stems(stem.lemma) if s.degree == stem.degree)
                return [
                    Form(form, use.agreement)
                    for each in stems
                    for form, use in self.inflector.forms(each)
                    if use.marks == cited.marks and use.rarity <= cited.rarity + _RAREST_ENDING
                ]
        return []

    def _is_genitive(self, word: str) -> bool:
        """The old genitive plural in -um does not count."""
        return any(
            "gen" in use.agreement and use.rarity <= stem.use.rarity + 1
            for stem, use in self.lexicon.parses(word)
            if stem.lemma.word_class in ("noun", "name")
        )

    def _is_particle(self, word: str) -> bool:
        """A sign, a figure or a function word."""
        found = self.lexicon.cited(word) + self.lexicon.cited(f"{word}'")
        is_function = any(x.paradigm == COMMON and x.word_class == "function" for x in found)
        return is_function or not is_one_word(self.inflector.spell(word))

    def _contractions(self, word: str) -> Iterator[tuple[str, str, str]]:
        for each in self.inflector.description.contractions:
            if self.inflector.spell(each.word) == self.inflector.spell(word):
                yield from ((form, each.grammar, each.english) for form in each.forms)

    def _around(self, before: str, head: Entry, after: str) -> Phrase:
        """The phrase that has this stem of its head. With a whole form it is a fixed phrase."""
        if any(use.paradigm for use in head.uses):
            return Phrase(before, head, after)
        spelling = self.inflector.spell(f"{before} {head.spelling} {after}")
        return self._anchored(evolve(head, spelling=spelling))

    def _anchored(self, entry: Entry) -> Phrase:
        """A fixed phrase, anchored on its first word that is not on the drum, if it has one.

        Of phrases that overlap, lookup takes the one whose anchor comes first. On its longest word,
        "per quanto riguarda" would lose to "per quanto".
        """
        words = entry.spelling.split(" ")
        places = free_places(words, self.common)
        for n in sorted(places, key=lambda n: bool(_NUMERAL.fullmatch(words[n]))):
            if words[n] not in self.common:
                anchor = evolve(entry, spelling=words[n])
                return Phrase(" ".join(words[:n]), anchor, " ".join(words[n + 1 :]))
        return Phrase("", entry, "")


def _changed(sense: Sense, grammar: str, english: str = "") -> Sense:
    glosses = tuple(f"{text} {english}".strip() for text in sense.glosses)
    return sense._replace(glosses=glosses, grammar=f"{sense.grammar} {grammar}")


def _agreeing(
    before: Sequence[Sequence[Form]], head: Entry, after: Sequence[Sequence[Form]]
) -> Iterator[Phrase]:
    """A phrase for each way to spell the other words so that they agree with the head's stem."""
    meets: dict[tuple[str, ...], list[frozenset[str]]] = {}
    for forms in product(*before, *after):
        meet = ANY_AGREEMENT.intersection(*(form.agreement for form in forms))
        if agrees(meet):
            meets.setdefault(tuple(form.spelling for form in forms), []).append(meet)
    for words, allowed in meets.items():
        if uses := tuple(narrow for use in head.uses for narrow in _narrowed(use, allowed)):
            entry = Entry(head.spelling, head.fan, uses)
            yield Phrase(" ".join(words[: len(before)]), entry, " ".join(words[len(before) :]))


def _narrowed(use: Use, allowed: Sequence[frozenset[str]]) -> list[Use]:
    """Agreements that differ only in case share a use. "Publicae" needs one for each number."""
    if ANY_AGREEMENT in allowed:
        return [use]
    joined: dict[frozenset[str], frozenset[str]] = {}
    for meet in filter(agrees, (use.agreement & values for values in allowed)):
        joined[meet - _CASES] = joined.get(meet - _CASES, meet) | meet
    return [evolve(use, agreement=values) for values in joined.values()]
