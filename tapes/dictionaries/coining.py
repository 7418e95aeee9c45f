"""Makes the parts of a word that the library lacks."""

from collections.abc import Callable, Sequence

from attrs import evolve, frozen

from emulator.errors import InputError
from tapes.dictionaries import english
from tapes.dictionaries.amendments import with_agreement
from tapes.dictionaries.analogy import Analogy, inflected, lacks, paradigm_of, respelled
from tapes.dictionaries.forms import Forms, is_whole
from tapes.dictionaries.headwords import Headwords, is_name, principal_parts
from tapes.dictionaries.lexemes import Lexeme, Part
from tapes.grammar.features import FIELD_VALUES, Use
from tapes.phrases import is_one_word
from tapes.sources.article import INFLECTED, Article

_GENDERS = FIELD_VALUES["gender"]
# A known word of each small class lends its use to a new one.
_EXEMPLARS = {
    "preposition": ("without", "against", "with", "in"),
    "conjunction": ("because", "but", "and"),
    "determiner": ("every", "each", "this"),
    "pronoun": ("someone", "something", "nothing"),
}


@frozen
class Coined:
    word_class: str
    parts: list[Part]


@frozen
class Mint:
    forms: Forms
    analogy: Analogy
    headwords: Headwords
    warn: Callable[[Article, str], None]

    def coin(self, article: Article, spelling: str) -> Coined:
        """By the article's model, or else by analogy, or else as an invariable word."""
        if article.model:
            return self.modelled(article, spelling, self._model(article))
        word_class = article.word_class or "noun" * bool(article.gender)
        possible = {word_class} if word_class else english.classes_of(article.glosses[0])
        classes = [name for name in INFLECTED if name in possible or not possible]
        if word_class == "name":  # names inflect only where nouns have cases
            classes = ["noun"] * self.forms.has_cases
        if is_one_word(spelling):
            found = [
                made for name in classes if (made := self._like_others(article, spelling, name))
            ]
            if found:
                return max(found, key=lambda made: made[0])[1]
        if article.forms or (word_class in INFLECTED and is_one_word(spelling)):
            self.warn(article, "inflects like no known word, so it has this one form")
        word_class = word_class or next(iter(classes or possible), "noun")
        return self.invariable(article, spelling, word_class)

    def modelled(self, article: Article, spelling: str, model: Lexeme) -> Coined:
        tried = (paradigm_of(model, headword) for headword in model.headwords)
        fitting = [(p, parts) for p in tried if (parts := inflected(spelling, p))]
        if not fitting or not is_one_word(spelling):
            raise InputError(
                f"{article.place}: {article.headword!r} does not end as {article.model!r} does,"
                " so it cannot inflect like it"
            )
        paradigm, parts = max(fitting, key=lambda pair: len(pair[0][0].cut))
        given = principal_parts(article, self.forms.language)
        if given and len(parts) < len(paradigm):  # stems that the principal parts may supply
            parts = [
                (inflected(spelling, (r,)) or [Part("", False, 0, r.use)])[0] for r in paradigm
            ]
        changed = respelled(parts, given, self.forms)
        parts = [part for part in changed or parts if part.spelling]
        if changed is None or len(parts) < len(paradigm):
            self.warn(article, f"has only some of the forms of {article.model!r}")
        return self._finished(article, Coined(model.word_class, parts))

    def _model(self, article: Article) -> Lexeme:
        spelling = self.forms.language.alphabet.spell(article.model)
        word_class = "noun" if article.word_class == "name" else article.word_class
        known = self.headwords.cited(spelling, word_class)
        if not known:
            raise InputError(
                f"{article.place}: the model {article.model!r} is not a known"
                f" {word_class or 'headword'}"
            )
        classes = {"noun"} if article.gender else english.classes_of(article.glosses[0])
        return min(
            known,
            key=lambda x: (
                is_whole(x.use) and len(x.parts) < 3,
                is_name(x),
                x.word_class not in classes,
            ),
        )

    def _like_others(
        self, article: Article, spelling: str, word_class: str
    ) -> tuple[tuple[bool, bool, int], Coined] | None:
        """The likeliest paradigm that makes the principal parts with the fewest changes."""
        gender = article.gender if word_class == "noun" else ""
        given = principal_parts(article, self.forms.language)
        best: tuple[int, int, list[Part]] | None = None
        for length, paradigm in self.analogy.candidates(spelling, word_class, gender):
            parts = inflected(spelling, paradigm)
            changes = sum(lacks(parts, form, self.forms) for form in given)
            is_better = parts and (best is None or changes < best[0])
            if is_better and (made := respelled(parts, given, self.forms)):
                best = changes, length, made
                if not changes:
                    break
        if best is None:
            return None
        changes, length, parts = best
        fitness = (
            not changes,
            not is_whole(parts[0].use),
            min(length, 4 if word_class == "verb" else 3),
        )
        return fitness, self._finished(article, Coined(word_class, parts))

    def invariable(self, article: Article, spelling: str, word_class: str) -> Coined:
        language = self.forms.language
        names = language.inventory.names
        name = {"interjection": "adverb", "name": "noun"}.get(word_class, word_class)
        exemplars = (
            use
            for gloss in _EXEMPLARS.get(word_class, ())
            for entries in language.common.values()
            for entry in entries
            for use in entry.uses
            if entry.fan[0].lemma == gloss
        )
        use = language.strangers.number if word_class == "numeral" else next(exemplars, None)
        if use and word_class == "preposition":  # its case is not known
            cases = FIELD_VALUES["case"]
            use = with_agreement(
                use,
                cases,
                use.agreement & cases if not self.forms.has_cases else frozenset({"acc", "abl"}),
            )
        elif not use and name in names.indicators:
            grammar = {"noun": "p3 sg", "verb": "+infinitive"}.get(name, "")
            use = names.use(f"{name} {grammar}")
        part = Part(spelling, False, 0, evolve(use or language.strangers.word, rarity=0))
        name = name if name in (*INFLECTED, "adverb") else "particle"
        return self._finished(article, Coined(name, [part]))

    def _finished(self, article: Article, coined: Coined) -> Coined:
        parts: Sequence[Part] = coined.parts
        if article.word_class == "name":
            parts = [evolve(part, use=self._as_name(part.use)) for part in parts]
        if article.gender and coined.word_class == "noun":
            gender = frozenset(article.gender)
            parts = [evolve(p, use=with_agreement(p.use, _GENDERS, gender)) for p in parts]
        return Coined(coined.word_class, list(parts))

    def _as_name(self, use: Use) -> Use:
        name = self.forms.language.strangers.name
        if is_whole(use) and not self.forms.has_cases:
            return evolve(name, rarity=0)
        return evolve(use, marks=use.marks | name.marks)
