"""Inflects a new noun phrase: its noun, and the words that agree with it."""

from collections.abc import Sequence
from itertools import dropwhile, takewhile

from attrs import evolve

from emulator.errors import InputError
from tapes.dictionaries import english
from tapes.dictionaries.amendments import with_agreement
from tapes.dictionaries.forms import is_whole
from tapes.dictionaries.members import Members, Stem
from tapes.grammar.features import FIELD_VALUES, Use, agreement, agrees
from tapes.lexicon.chunks import Entry, Phrase
from tapes.library.formats import MOST_STEM_RARITY
from tapes.phrases import PLURAL, Form, agreeing, can_anchor, fixed, is_one_word
from tapes.sources.article import Article

_MOST_INFLECTING = 3  # words of one phrase; each multiplies its entries on the reel
_RARE_ENDING = 3
_GENDERS, _NUMBERS = FIELD_VALUES["gender"], FIELD_VALUES["number"]
_NOMINATIVE = agreement({"nom"})


class Declining:
    def __init__(self, members: Members) -> None:
        self.members, self.forms, self.language = members, members.forms, members.language

    def phrases(self, article: Article, words: Sequence[str]) -> list[Phrase]:
        """None, if no word can inflect."""
        places = self._inflecting(words)
        if not places or not all(can_anchor(words, n, self.language.common) for n in places):
            return []
        if self.forms.has_cases:
            return self._with_cases(article, words, places)
        return self._with_plurals(article, words, places)

    def _inflecting(self, words: Sequence[str]) -> list[int]:
        """The words before the first preposition or the like: "arc" alone in "arc-en-ciel"."""

        def is_fixed(n: int) -> bool:
            return not is_one_word(words[n]) or self.members.is_particle(words[n])

        places = (n for n, word in enumerate(words) if word != "-")
        leading = takewhile(lambda n: not is_fixed(n), dropwhile(is_fixed, places))
        return list(leading)[:_MOST_INFLECTING]

    def _with_plurals(
        self, article: Article, words: Sequence[str], places: Sequence[int]
    ) -> list[Phrase]:
        """The first word shows the number. The others may follow it, or stay as "photo" does.

        Which word is the noun need not be known: an adjective takes the plural as a noun would.
        """
        head, *others = places
        plain = self.members.names.use(f"noun p3 {' '.join(article.gender)}")
        plural = with_agreement(plain, _NUMBERS, frozenset({"pl"}))
        if "-" not in words and not article.model and self._is_plural(words[head]):
            as_given = english.fan_of(article.glosses, "noun", as_given=True)
            return fixed([Entry(" ".join(words), as_given, (plural,))])
        fan = english.fan_of(article.glosses, "noun")
        forms = [[Form(word)] for word in words]
        for n in others:
            forms[n] += [Form(form, PLURAL) for form in self._plurals(words[n])]
        genders = plain.agreement & _GENDERS
        made: list[Phrase] = []
        for spelling, use in self.members.stems(article, words[head]):
            stem = Entry(spelling, fan, (with_agreement(use, _GENDERS, genders),))
            made += agreeing(forms[:head], stem, forms[head + 1 :])
        if "-" in words and others:  # the last word alone may show it, as in "tire-bouchons"
            n = others[-1]
            spellings = (
                " ".join((*words[:n], f, *words[n + 1 :])) for f in self._plurals(words[n])
            )
            made += fixed(
                Entry(spelling, fan, (evolve(plural, rarity=1),)) for spelling in spellings
            )
        return made

    def _is_plural(self, word: str) -> bool:
        """Is it the plural of a known noun or adjective, and no singular?"""
        found = [
            use
            for lexeme, use in self.members.headwords.inflected(word, "")
            if lexeme.word_class in ("noun", "adjective")
        ]
        return bool(found) and "sg" not in min(found, key=lambda use: use.rarity).agreement

    def _plurals(self, word: str) -> list[str]:
        stems = self.members.by_analogy(word, "noun", "")
        for lexeme in self.members.known(word, "adjective") + self.members.known(word, "noun"):
            if not is_whole(lexeme.use):
                stems = self.members.stems_of(lexeme, word)
                break
        forms = list(self.members.forms_of(stems))
        genders = _GENDERS.intersection(*(use.agreement for form, use in forms if form == word))
        plurals = (f for f, use in forms if "pl" in use.agreement and use.agreement & genders)
        return list(dict.fromkeys(plurals))

    def _with_cases(
        self, article: Article, words: Sequence[str], places: Sequence[int]
    ) -> list[Phrase]:
        """The noun is the nominative that leaves fewest words unexplained, best a singular."""
        if article.model:
            heads = self._modelled(article, words, places)
        else:
            heads = [(n, *found) for n in places for found in self._nominatives(article, words[n])]

        def unlikeness(head: tuple[int, list[Stem], Use]) -> tuple[int, bool, int]:
            n, _, cited = head
            strays = sum(self._is_stray(words[other], cited) for other in places if other != n)
            return strays, "sg" not in cited.agreement, cited.rarity

        if not heads:
            return []
        head, stems, cited = min(heads, key=unlikeness)
        forms = [
            self._forms(word, cited) if n in places and n != head else [Form(word)]
            for n, word in enumerate(words)
        ]
        is_name, is_plural = article.word_class == "name", "sg" not in cited.agreement
        fan = english.fan_of(article.glosses, "noun", as_given=is_name or is_plural)
        made: list[Phrase] = []
        for spelling, use in stems:
            if is_plural:
                use = with_agreement(use, _NUMBERS, frozenset({"pl"}))
            if article.gender:
                use = with_agreement(use, _GENDERS, frozenset(article.gender))
            if is_name:
                use = evolve(use, marks=use.marks | self.language.strangers.name.marks)
            made += agreeing(forms[:head], Entry(spelling, fan, (use,)), forms[head + 1 :])
        return made

    def _modelled(
        self, article: Article, words: Sequence[str], places: Sequence[int]
    ) -> list[tuple[int, list[Stem], Use]]:
        """The words that can inflect like the row's model. It is an error if none can."""
        heads: list[tuple[int, list[Stem], Use]] = []
        errors = []
        for n in places:
            try:
                heads += [(n, *found) for found in self._coined(article, words[n])]
            except InputError as error:
                errors.append(error)
        if errors and not heads:
            raise errors[0]
        return heads

    def _coined(self, article: Article, word: str) -> list[tuple[list[Stem], Use]]:
        stems = self.members.stems(article, word)
        uses = (use for form, use in self.members.forms_of(stems) if form == word)
        rare = (evolve(use, rarity=MOST_STEM_RARITY) for use in uses if "nom" in use.agreement)
        return [(stems, use) for use in rare][:1]

    def _nominatives(self, article: Article, word: str) -> list[tuple[list[Stem], Use]]:
        """The nouns of which this may be the nominative: their stems, and its use.

        A word that the library lacks is taken for a rare noun.
        """
        found = list(self.members.headwords.inflected(word, ""))
        if not found:
            return self._coined(article, word)
        return [
            (self.members.stems_of(lexeme, (lexeme.headwords or [word])[0]), use)
            for lexeme, use in found
            if lexeme.word_class == "noun" and "nom" in use.agreement
            if not article.gender or not lexeme.gender.isdisjoint(article.gender)
        ]

    def _forms(self, word: str, noun: Use) -> list[Form]:
        """A word that may be either an adjective or a genitive is accepted as both."""
        declined = self._agreeing(word, noun)
        is_known = any(self.forms.parses(word))
        if not is_known:
            stems = self.members.by_analogy(word, "adjective", "")
            if genders := noun.agreement & _GENDERS:
                stems = [*stems, *self.members.by_analogy(word, "noun", "".join(sorted(genders)))]
            declined = [
                Form(form, use.agreement)
                for form, use in self.members.forms_of(stems)
                if use.rarity < _RARE_ENDING and not is_whole(use)
            ]
        may_stay = not (declined and is_known) or self._is_genitive(word)
        return [*declined, Form(word)] if may_stay else declined

    def _agreeing(self, word: str, noun: Use) -> list[Form]:
        """The forms of an adjective or participle, if this is one that agrees with the noun."""
        wanted = noun.agreement & _NOMINATIVE
        found = [
            (lexeme, use)
            for lexeme, use in self.members.headwords.inflected(word, "")
            if lexeme.word_class == "adjective" or "participle" in use.marks
            if lexeme.word_class != "noun" and agrees(use.agreement & wanted)
        ]
        if not found:
            return []
        lexeme, cited = min(found, key=lambda pair: pair[1].rarity)
        degree = next(p.degree for p in lexeme.parts if self._makes(p.spelling, p.use, word))
        stems = [(part.spelling, part.use) for part in lexeme.parts if part.degree == degree]
        return [
            Form(form, use.agreement)
            for form, use in self.members.forms_of(stems)
            if use.marks == cited.marks and use.rarity < cited.rarity + _RARE_ENDING
        ]

    def _makes(self, stem: str, use: Use, word: str) -> bool:
        return word.startswith(stem) and any(stem + end == word for end, _ in self.forms.of(use))

    def _is_stray(self, word: str, noun: Use) -> bool:
        """Is it a known word that neither agrees with the noun nor can depend on it?"""
        is_known = any(self.forms.parses(word))
        return is_known and not (self._agreeing(word, noun) or self._is_genitive(word))

    def _is_genitive(self, word: str) -> bool:
        """The old genitive plural in -um does not count."""
        nouns = self.members.headwords.inflected(word, "noun")
        return any("gen" in use.agreement and use.rarity <= x.use.rarity + 1 for x, use in nouns)
