"""Enters a user's articles among a language's lemmas: new English for a word, or a new word."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from os.path import commonprefix

from attrs import evolve

from emulator.errors import InputError
from tapes.english.classes import bare, classes_of, in_lower_case
from tapes.english.gloss import SOURCE
from tapes.grammar.features import Use
from tapes.lexicon.analogy import GENDERS, Analogy, is_principal
from tapes.lexicon.chunks import Language, fitted_fan
from tapes.lexicon.inflector import Stem
from tapes.lexicon.lemma import COMMON, PHRASE, UNINFLECTED, WHOLE, Lemma, Sense
from tapes.lexicon.phrases import can_be_filed, is_one_word
from tapes.lexicon.rules import CLASSES, as_read, parted
from tapes.lexicon.store import Lexicon
from tapes.lexicon.words import derived_from
from tapes.library.formats import MOST_LETTERS
from tapes.sources.article import INFLECTED, Article

_PUBLISHED = 9  # added to the rarity of a new word from a published dictionary
_GRAMMATICAL = {"+auxiliary", "+be", "+light", "+modal", "+perfect", "+near", "+determined"}
_TENSES = {"+past", "+future", "+subjunctive", "+may", "+conditional", "+perfect"}
# A known word of each small class lends its use to a new one.
_EXEMPLARS = {
    "preposition": ("without", "against", "with", "in"),
    "conjunction": ("because", "but", "and"),
    "determiner": ("every", "each", "this"),
    "pronoun": ("someone", "something", "nothing"),
}
# The indicators under which an inventory may have the words of a class.
_TAKEN_AS = {
    "noun": "noun name",
    "adjective": "adjective determiner",
    "pronoun": "noun relative clitic reflexive",
    "numeral": "adjective noun determiner",
    "determiner": "determiner adjective",
    "conjunction": "conjunction junctor subordinator adverb",
    "interjection": "adverb junctor",
}


class Editor:
    """Takes lemmas out and puts others in. `warnings` tell of rows that do less than they ask."""

    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.language, self.lexicon, self.inflector = language, lexicon, lexicon.inflector
        self.analogy, self.spell = lexicon.analogy, lexicon.inflector.spell
        self.warnings: list[str] = []
        self._order: dict[Lemma, int] = {}
        self._index: dict[object, dict[Lemma, None]] = {}
        self._places: set[str] = set()  # the rows of the dictionary in hand
        for order, lemma in enumerate(lexicon.lemmas):
            self._put(lemma, order)

    @property
    def lemmas(self) -> list[Lemma]:
        return sorted(self._order, key=self._order.__getitem__)

    def enter_all(self, name: str, articles: Sequence[Article]) -> None:
        """One dictionary's articles for a word add to each other, and override another's."""
        self._places, left_out = {article.place for article in articles}, 0
        if 2 * sum(bool(classes_of(a.headword)) > bool(classes_of(a.glosses[0])) for a in articles) > len(articles):
            self.warnings.append(f"{name}: the headwords look English; is it the wrong way round?")
        for article in articles:
            try:
                self._enter(article)
            except ValueError as error:
                if not article.published:
                    raise InputError(f"{_named(article)} {error}") from None
                left_out += 1
            own = self._find(self.spell(article.headword)) if article.spellings else ()
            forms = {form for lemma in own for form, _ in self._forms(lemma)}
            for other in (x for x in article.spellings if self.spell(x) not in forms):
                with suppress(ValueError):
                    self._enter(evolve(article, headword=other, forms=(), overrides=False))
        if left_out:
            known = "words that the grammar needs" if article.overrides else "known words (see --override)"
            self.warnings.append(
                f"{name}: {left_out:,} of {len(articles):,} entries are left out,"
                f" being phrases, inflected forms or {known}"
            )

    def _enter(self, article: Article) -> None:
        article = self._recited(article)
        spelling = self.spell(article.headword)
        if not spelling or max(map(len, spelling.split())) > MOST_LETTERS:
            raise ValueError(f"must be words of 1 to {MOST_LETTERS} letters")
        parses, known = self.lexicon.parses(spelling), self._meant(article, spelling)
        if article.published and (" " in spelling or known or parses):
            if not (known and article.overrides and is_one_word(spelling)) or _is_needed(known):
                raise ValueError("is left out")
        if article.headword[0].isupper() and not (known and known.word_class == "name"):
            article = _with_true_case(article)
        known = None if known and article.word_class == "name" != known.word_class else known
        if not (article.model or article.forms or article.published):
            if self._enter_form(article, parses, known):
                return
        genders = self._genders(known) if known and known.word_class == "noun" else GENDERS
        is_regendered = genders.isdisjoint(article.gender or GENDERS) and not article.published
        if known and not (article.model or is_regendered):
            return self._override(article, known)
        keeps_forms = known and not article.model and "n" not in {*genders, *article.gender}
        made = self._coined(article, known if keeps_forms else None)
        for lemma in self._family(known) if known and known.word_class == made.word_class else ():
            self._replace(lemma)
        self._add(article, made)

    def _recited(self, article: Article) -> Article:
        """Without marks of quantity, and with "rex regis" or "la maison" taken as one word."""
        cited = unicodedata.normalize("NFD", ",".join((article.headword, *article.forms)))
        headword, *forms = unicodedata.normalize("NFC", re.sub("[\u0304\u0306]", "", cited)).split(",")
        article = evolve(article, headword=headword, forms=tuple(forms))
        first, *rest = re.split(r" |(?<=['’])(?=\w)", headword)
        if not rest or self._find(self.spell(headword)) or article.word_class not in ("", *INFLECTED):
            return article
        one, other = ([p for p in self.lexicon.parses(self.spell(w))] for w in (first, rest[0]))
        glosses = {stem.sense.glosses for stem, _ in one if stem.lemma.word_class in INFLECTED}
        are_parts = any(stem.sense.glosses in glosses and is_principal(use) for stem, use in other)
        if self.inflector.has_cases and (are_parts or (first[:2] == rest[0][:2] and not other and not one)):
            return evolve(article, headword=first, forms=(*rest, *forms))
        articles = [x for x in self._find(self.spell(first)) if x.senses[0].glosses == ("the",)]
        if articles and rest[0].islower() and not rest[1:] and "noun" in classes_of(article.glosses[0]):
            gender = "".join(sorted(self._genders(articles[0]) - {"n"}))
            return evolve(article, headword=rest[0], gender=article.gender or gender)
        if re.search(r"[^\W\d] ?([/;*+¹²³]|\d$)", headword):
            self._warn(article, "is entered as a phrase, signs and all")
        return article

    def _meant(self, article: Article, spelling: str) -> Lemma | None:
        """Of homographs, the one that the article seems to mean."""
        classes, capital = classes_of(article.glosses[0]), article.headword[0].isupper()
        glosses = {text.lower().removeprefix("to ") for text in article.glosses}
        allowed = _TAKEN_AS.get(article.word_class, article.word_class).split()

        def unlikeness(lemma: Lemma) -> tuple[int, ...]:
            return (
                self.analogy.lacking(lemma, article.forms),
                lemma.word_class == "name" and not capital,
                self._genders(lemma).isdisjoint(article.gender or GENDERS),
                glosses.isdisjoint(text.lower() for s in lemma.senses for text in s.glosses),
                capital and lemma.word_class != "name",
                lemma.word_class in INFLECTED and bool(classes) and lemma.word_class not in classes,
                lemma.word_class in INFLECTED and lemma.paradigm in (WHOLE, COMMON),
                lemma.senses[0].rarity,
            )

        found = (x for x in self._find(spelling) if not allowed or _class_of(x) in allowed)
        best = min((x for x in found if _is_headword(x)), key=unlikeness, default=None)
        is_other = best and unlikeness(best)[0] == len(article.forms) > 0 and best.paradigm not in (WHOLE, COMMON)
        return None if is_other else best

    def _family(self, word: Lemma) -> list[Lemma]:
        """The lemmas of one word: its by-forms, its other spellings, and forms listed whole."""
        family = [word, *self._find(("twin", word.twin or None))]
        for other in self._find(self.spell(word.headword)):
            roots = zip(other.roots, word.roots, strict=False)
            is_alike = other.paradigm == word.paradigm and all(a == b or not (a and b) for a, b in roots)
            is_alike &= not self._genders(other).isdisjoint(self._genders(word))
            if _class_of(other) == _class_of(word) and not other.parent and (is_alike or {other.paradigm, word.paradigm} <= {WHOLE, COMMON}):
                family.append(other)
        own = {form for form, _ in self._forms(word)}
        alike = self._find(("gloss", _class_of(word), word.senses[0].glosses[0]))
        words = [x for x in alike if x.paradigm not in (WHOLE, COMMON)]
        for form in (x for x in alike if x not in words):
            # A form that no lemma makes is taken for that of the word most like it.
            owner = max(words or [word], key=lambda x: (_shared(x, form), -x.senses[0].rarity))
            is_alike = form.senses[0].glosses == word.senses[0].glosses or _shared(word, form) > 1
            is_loose = all(s.lemma.paradigm in (WHOLE, COMMON) for s, _ in self.lexicon.parses(self.spell(form.headword)))
            is_own = owner == word and is_alike and is_loose and form.word_class in ("noun", "verb")
            if self.spell(form.headword) in own or (is_own and " " not in form.headword):
                family.append(form)
        return list(dict.fromkeys(family))

    def _override(self, article: Article, word: Lemma) -> None:
        """The word keeps its grammar. Its senses with a preposition give way to the plain one."""
        earlier = word.senses[0].glosses if word.origin in self._places else ()
        is_plural = word.word_class == "noun" and "pl" in _grammar(word)
        glosses = self._glosses(article, word, earlier, is_plural)
        rise = 0 if article.published else max(word.senses[0].rarity - self._usual(word.word_class) - 1, 0)
        if not rise and all(sense.glosses == glosses for sense in word.senses):
            self._warn(article, "has this English already")
        for lemma in self._family(word):
            senses = (
                Sense(glosses, s.grammar, max(s.rarity - rise, 0)) if s.glosses[0][:1] not in "/~" else s
                for s in lemma.senses
            )
            self._replace(lemma, lemma._replace(senses=tuple(dict.fromkeys(senses)), origin=article.place))
        for lemma in () if article.published else self._find(("governs", word.headword)):
            self._replace(lemma)

    def _enter_form(self, article: Article, parses: Sequence[tuple[Stem, Use]], known: Lemma | None) -> bool:
        """Is the headword a form of a known word? A plural, as castra, stands for its cases."""
        classes = {article.word_class} - {""} or classes_of(article.glosses[0]) or set(INFLECTED)
        parses = [(stem, use) for stem, use in parses if stem.lemma.word_class in classes - {"name"}]
        if not parses or (known and known.senses[0].rarity <= parses[0][1].rarity + 1):
            return False
        word = parses[0][0].lemma
        uses = [use for stem, use in parses if stem.lemma == word]
        cited = [use.agreement for use in uses if "nom" in use.agreement and word.word_class == "noun"]
        if cited and all("sg" not in a and a & set(article.gender or GENDERS) for a in cited):
            now = (x for x in self._find(self.spell(word.headword)) if x.roots == word.roots)
            for lemma in self._family(next(now, word)):
                senses = [_numbered(s, "sg", s.glosses) for s in lemma.senses if "pl" not in s.grammar.split()]
                if "sg" not in _grammar(lemma) or senses != list(lemma.senses[:1]):
                    senses += [_numbered(lemma.senses[0], "pl", self._glosses(article, word, (), True))]
                self._replace(lemma, lemma._replace(senses=tuple(senses)))
            return True
        if known or article.gender or article.word_class:
            return False
        self._warn(article, f"is a form of {word.headword!r}, so only this form is changed")
        for lemma in self._find(self.spell(article.headword)):
            if lemma.paradigm in (WHOLE, COMMON) and lemma.word_class == word.word_class:
                self._replace(lemma)
        form = Lemma(article.headword, "content", (), article.place, WHOLE, (article.headword,))
        glosses = self._glosses(article, form)
        self._add(article, form._replace(senses=tuple(Sense(glosses, _text(use)) for use in uses)))
        return True

    def _coined(self, article: Article, model: Lemma | None) -> Lemma:
        """A new lemma: like its model, or by analogy, or else invariable."""
        classes = [article.word_class or "noun"] if article.word_class or article.gender else []
        if article.model:
            wanted = evolve(article, headword=article.model, forms=(), gender="")
            model = self._meant(evolve(wanted, word_class=article.word_class.replace("name", "noun")), self.spell(article.model))
            if not model:
                raise ValueError(f"cannot be entered: the model {article.model!r} is not a known {article.word_class or 'headword'}")
            classes = [article.word_class or _class_of(model)]
        classes = classes or self._classes(article)
        if classes[0] not in CLASSES or (model and model.paradigm in (WHOLE, COMMON)):
            return self._particle(article, classes[0], model)
        found = [self._inflected(article, word_class, model) for word_class in classes]
        lemma = max(found, key=lambda pair: pair[0])[1]
        if self.analogy.lacking(lemma, article.forms):
            self._warn(article, f"lacks some of the forms {', '.join(article.forms)}")
        elif lemma.paradigm == UNINFLECTED and article.word_class in INFLECTED and lemma.headword.isalpha():
            self._warn(article, "inflects like no known word, so it has this one form")
        return lemma

    def _classes(self, article: Article) -> list[str]:
        """Those that the English suggests, and the words of a phrase."""
        english, words = article.glosses[0], self.spell(article.headword).split()
        possible = classes_of(english)
        if len(words) > 1 and "-" not in words:
            opening = possible | classes_of(english.split()[0])
            verb = self._read(article, "verb").headword
            if "verb" in opening and any(x.word_class == "verb" and _is_headword(x) for w in self.spell(verb).split() for x in self._find(w)):
                return ["verb"]
            ends = ["preposition" in map(_class_of, self._find(w)) for w in (words[0], words[-1])]
            if ends[0] or (possible == {"verb"} and not english.startswith("to ")):
                return ["preposition" if all(ends) else "adverb"]
        names = [name for name in INFLECTED if name in possible or not possible] or ["adverb"]
        return names[:1] if len(words) > 1 else names

    def _read(self, article: Article, word_class: str) -> Lemma:
        """As the language's rules read it: "trovarsi" is "trovare" with a mark."""
        headword = article.headword if word_class == "name" else article.headword.lower()
        gender = " ".join(article.gender) if word_class in ("noun", "name") else ""
        lemma = Lemma(headword, word_class, (), article.place, grammar=gender)
        sense = Sense(self._glosses(article, lemma, warns=False), "", self._usual(word_class) + _PUBLISHED * article.published)
        return as_read(lemma._replace(senses=(sense,)), self.inflector.description.rules, None)

    def _inflected(self, article: Article, word_class: str, model: Lemma | None) -> tuple[int, Lemma]:
        """The new lemma in one class, after a measure of how well its termination suits that."""
        lemma = self._read(article, word_class)
        word, fitness = lemma.headword, 0
        plain = (x for x in self._find(self.spell(word)) if x.word_class == word_class and x.paradigm not in (WHOLE, COMMON))
        is_changed = word.lower() != article.headword.lower()
        if lemma.paradigm or not is_one_word(self.spell(word)):
            lemma = self.inflector.fitted(lemma)._replace(model=model.headword if model else "")
            return 0, lemma._replace(headword=article.headword)
        if model := model or (next(plain, None) if is_changed else None):
            if not (made := self.analogy.modelled(lemma, model, article.forms)):
                raise ValueError(f"does not end as {article.model!r} does, so it cannot inflect like it")
        elif (word_class != "name" or self.inflector.has_cases) and (guess := self.analogy.guessed(lemma, article.forms) or self.analogy.guessed(lemma)):
            fitness, made = min(guess[0], 4 if word_class == "verb" else 3) + 1, guess[1]
            fitness -= 5 * self.analogy.lacking(made, article.forms)
        else:
            made = lemma._replace(paradigm=UNINFLECTED, roots=(word,))
            with suppress(ValueError):  # a small language has rules, but few words to go by
                made = self.inflector.fitted(lemma)
        return fitness, made._replace(headword=article.headword) if is_changed else made

    def _particle(self, article: Article, word_class: str, model: Lemma | None) -> Lemma:
        """A word of a small class has the use of its model, or of a known word of its class."""
        names = _TAKEN_AS.get(word_class, word_class).split()
        keys = (("gloss", name, text) for text in _EXEMPLARS.get(word_class, ()) for name in names)
        exemplars = (x for key in keys for x in reversed(self._find(key)) if x.paradigm in (WHOLE, COMMON))
        if exemplar := model or next(exemplars, None):
            grammar = exemplar.senses[0].grammar
            if word_class == "preposition" and self.inflector.has_cases and not model:
                grammar += " acc abl"  # its case is not known
        elif word_class == "numeral":
            grammar = _text(self.language.strangers.number)
        else:
            return self._inflected(article, "adverb", None)[1]
        word = article.headword
        return Lemma(word, "function", (Sense(article.glosses, grammar),), article.place, WHOLE, (word,))

    def _add(self, article: Article, lemma: Lemma) -> None:
        """A word on the drum has no other readings, so a headword that is there joins it. So does
        a phrase that the reels cannot hold."""
        spelling = self.spell(article.headword)
        self._glosses(article, lemma)
        self._put(lemma, len(self._index) if article.published else -1)
        if spelling in self.language.common or not can_be_filed(spelling, self.language.common):
            self._replace(lemma) if not is_one_word(spelling) else None
            whole = lemma._replace(paradigm=UNINFLECTED) if lemma.paradigm == PHRASE else lemma
            senses = [Sense(lemma.senses[0].glosses, _text(use)) for form, use in self._forms(whole) if form == spelling]
            kind = lemma.word_class if lemma.word_class in ("noun", "verb", "function") else "content"
            if senses:
                self._put(Lemma(article.headword, kind, tuple(senses), article.place, COMMON, (spelling,)), len(self._index))
        elif not article.published:
            self._replace(lemma, lemma)

    def _glosses(self, article: Article, word: Lemma, earlier: Sequence[str] = (), is_plural: bool = False, warns: bool = True) -> tuple[str, ...]:
        """Those for which a fan has room. A plural is printed as it is given."""
        texts = (bare(text, word.word_class) for text in article.glosses)
        glosses = tuple(dict.fromkeys([*earlier, *(f"{x}/{x}" if is_plural else x for x in texts)]))
        fan = Stem("", Use(0), word, Sense(glosses)).fan
        kept = fitted_fan(fan)
        if kept == (SOURCE,) or not all(gloss.lemma for gloss in fan):
            raise ValueError("needs a gloss of a few words")
        if warns and (lost := [gloss.lemma for gloss in fan if gloss not in kept]):
            self._warn(article, f"has no room in its fan for: {'; '.join(lost)}")
        return glosses

    def _replace(self, old: Lemma, new: Lemma | None = None) -> None:
        """What the rules derived from a lemma goes with it, and is derived afresh."""
        order = self._order.pop(old, -1)
        for child in self._find(("parent", old.headword, old.origin)):
            del self._order[child]
        for lemma in (new, *derived_from(new, self.inflector)) if new else ():
            self._put(lemma, order)

    def _put(self, lemma: Lemma, order: int) -> None:
        self._order[lemma] = order
        keys: list[object] = [*map(self.spell, {lemma.headword, *self.analogy.citations(lemma)[1:]})]
        keys += [("twin", lemma.twin), ("parent", lemma.parent, lemma.origin)]
        keys += [("gloss", _class_of(lemma), lemma.senses[0].glosses[0])]
        if "+governs" in lemma.senses[0].grammar and lemma.paradigm not in (PHRASE, WHOLE, COMMON):
            keys.append(("governs", lemma.headword.rpartition(" ")[0]))
        for key in keys:
            self._index.setdefault(key, {})[lemma] = None

    def _find(self, key: object) -> list[Lemma]:
        return [lemma for lemma in self._index.get(key, ()) if lemma in self._order]

    def _forms(self, lemma: Lemma) -> Iterator[tuple[str, Use]]:
        return (form for stem in self.inflector.stems(lemma) for form in self.inflector.forms(stem))

    def _genders(self, lemma: Lemma) -> frozenset[str]:
        shown = {value for stem in self.inflector.stems(lemma) for value in stem.use.agreement}
        return GENDERS & (shown or _grammar(lemma)) or GENDERS

    def _usual(self, word_class: str) -> int:
        """The rarity of a word in the language's own lists."""
        return parted(self.inflector.description.settings["classes"].get(word_class, ""))[1]

    def _warn(self, article: Article, what: str) -> None:
        if not article.published:
            self.warnings.append(f"{_named(article)} {what}")


def _named(article: Article) -> str:
    return f"{article.place}: {article.headword[:40]!r}"


def _grammar(lemma: Lemma) -> set[str]:
    return {*lemma.grammar.split(), *lemma.senses[0].grammar.split()}


def _class_of(lemma: Lemma) -> str:
    """That of a whole form is its indicator."""
    is_whole = lemma.paradigm in (WHOLE, COMMON)
    return lemma.senses[0].grammar.split()[0] if is_whole else lemma.word_class


def _is_headword(lemma: Lemma) -> bool:
    """It is no degree, and no form of a verb but that by which dictionaries cite one."""
    grammar = _grammar(lemma)
    is_form = "+finite" in grammar and not ({"p1", "sg"} <= grammar and not grammar & _TENSES)
    return not is_form and lemma.parent != lemma.headword


def _is_needed(lemma: Lemma) -> bool:
    return lemma.paradigm in (WHOLE, COMMON) or bool(_grammar(lemma) & _GRAMMATICAL)


def _shared(one: Lemma, other: Lemma) -> int:
    return len(commonprefix([one.headword, other.headword]))


def _numbered(sense: Sense, number: str, glosses: tuple[str, ...]) -> Sense:
    return Sense(glosses, re.sub(r"\b(sg|pl)\b", "", sense.grammar) + f" {number}", sense.rarity)


def _text(use: Use) -> str:
    """A use as the grammar of a whole form."""
    return " ".join([str(use.indicator), *sorted(use.agreement), *(f"+{m}" for m in sorted(use.marks))])


def _with_true_case(article: Article) -> Article:
    """Capitals mark a name, unless the English is a common word and a spreadsheet added them."""
    glosses = tuple(map(in_lower_case, article.glosses))
    is_name = glosses[0][0].isupper() and article.word_class in ("", "noun")
    if is_name or article.word_class == "name":
        return evolve(article, word_class="name")
    return evolve(article, glosses=glosses)
