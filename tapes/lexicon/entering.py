"""Enters a user's articles among a language's lemmas: new English for a word, or a new word."""

import re
from collections.abc import Sequence
from contextlib import suppress

from attrs import evolve

from emulator.errors import InputError
from tapes.english.classes import bare, classes_of, in_lower_case
from tapes.english.gloss import SOURCE
from tapes.grammar.features import Use
from tapes.lexicon.analogy import GENDERS, is_principal
from tapes.lexicon.chunks import Language, fitted_fan, has_anchor, is_one_word, shared_start
from tapes.lexicon.inflector import Stem
from tapes.lexicon.lemma import COMMON, PHRASE, UNINFLECTED, WHOLE, Lemma, Sense
from tapes.lexicon.rules import CLASSES, as_read, parted
from tapes.lexicon.store import Lexicon
from tapes.lexicon.words import derived_from
from tapes.library.formats import MOST_LETTERS
from tapes.sources.article import INFLECTED, Article

_FIRST, _LAST = -1, 10**9  # places among the lemmas. Of equal readings, the earlier is taken.
_PUBLISHED = 9  # added to the rarity of a new word from a published dictionary
_GRAMMATICAL = {"+auxiliary", "+be", "+light", "+modal", "+perfect", "+near", "+determined"}
_TENSES = {"+past", "+future", "+subjunctive", "+may", "+conditional", "+perfect"}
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
# A new word of a small class is used as the known word that has this English is.
_EXEMPLARS = {"preposition": "without", "conjunction": "because", "pronoun": "someone"}
_EXEMPLARS |= {"determiner": "each", "numeral": "twenty"}


class Editor:
    """Takes lemmas out and puts others in. `warnings` tell of rows that do less than they ask."""

    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.common, self.lexicon, self.inflector = language.common, lexicon, lexicon.inflector
        self.analogy, self.spell = lexicon.analogy, lexicon.inflector.spell
        self.warnings: list[str] = []
        self.places: dict[Lemma, int] = {}
        self._index: dict[object, dict[Lemma, None]] = {}
        self._rows: set[str] = set()  # of the dictionary in hand
        for place, lemma in enumerate(lexicon.lemmas):
            self._put(lemma, place)

    def enter_all(self, name: str, articles: Sequence[Article]) -> None:
        """One dictionary's articles for a word add to each other, and override another's."""
        self._rows, left_out = {article.place for article in articles}, 0
        for article in articles:
            try:
                self._enter(self._recited(article))
            except ValueError as error:
                if not article.published:
                    raise InputError(f"{article.named} {error}") from None
                left_out += 1
            own = self._find(self.spell(article.headword)) if article.spellings else ()
            forms = {form for lemma in own for form, _ in self._forms(lemma)}
            for other in (x for x in article.spellings if self.spell(x) not in forms):
                with suppress(ValueError):
                    self._enter(evolve(article, headword=other, forms=(), overrides=False))
        if left_out:
            known = "the grammar's words" if article.overrides else "known words (see --override)"
            count = f"{left_out:,} of {len(articles):,} entries"
            self.warnings.append(f"{name}: {count} are left out, being phrases, forms or {known}")

    def _recited(self, article: Article) -> Article:
        """Takes "rex regis" for a word and its principal parts."""
        first, *rest = article.headword.split()
        if rest and self.inflector.has_cases and article.word_class in ("", *INFLECTED):
            one, other = (self.lexicon.parses(self.spell(word)) for word in (first, rest[0]))
            glosses = {stem.glosses for stem, _ in one if stem.lemma.word_class in INFLECTED}
            is_part = any(stem.glosses in glosses and is_principal(use) for stem, use in other)
            if is_part or (first[:2] == rest[0][:2] and not one and not other):
                return evolve(article, headword=first, forms=(*rest, *article.forms))
        return article

    def _enter(self, article: Article) -> None:
        spelling = self.spell(article.headword)
        if not spelling or max(map(len, spelling.split())) > MOST_LETTERS:
            raise ValueError(f"must be words of 1 to {MOST_LETTERS} letters")
        parses, known = self.lexicon.parses(spelling), self._meant(article)
        if article.published and (known or parses or not is_one_word(spelling)):
            is_free = known and not (known.is_whole or known.words & _GRAMMATICAL)
            if not (article.overrides and is_free and is_one_word(spelling)):
                raise ValueError("is left out")
        if article.headword[0].isupper() and not (known and known.word_class == "name"):
            article = _with_true_case(article)
        if known and article.word_class == "name" != known.word_class:
            known = None
        is_plain = not (article.model or article.forms or article.published)
        if is_plain and self._enter_form(article, parses, known):
            return
        if known and not article.model:
            self._override(article, known)
            return
        made = self._coined(article)
        for lemma in self._family(known) if known and known.word_class == made.word_class else ():
            self._replace(lemma, None)
        self._add(article, made, _LAST if article.published or spelling in self.common else _FIRST)

    def _meant(self, article: Article) -> Lemma | None:
        """Of homographs, the one that the article seems to mean."""
        classes, capital = classes_of(article.glosses[0]), article.headword[0].isupper()
        glosses = {text.lower().removeprefix("to ") for text in article.glosses}
        allowed = _TAKEN_AS.get(article.word_class, article.word_class).split()

        def unlikeness(lemma: Lemma) -> tuple[int, ...]:
            return (
                0 if lemma.is_whole else self.analogy.lacking(lemma, article.forms),
                lemma.word_class == "name" and not capital,
                self._genders(lemma).isdisjoint(article.gender or GENDERS),
                glosses.isdisjoint(text.lower() for s in lemma.senses for text in s.glosses),
                capital and lemma.word_class != "name",
                lemma.word_class in INFLECTED and bool(classes) and lemma.word_class not in classes,
                lemma.word_class in INFLECTED and lemma.is_whole,
                lemma.senses[0].rarity,
            )

        cited = filter(_is_headword, self._find(self.spell(article.headword)))
        found = (lemma for lemma in cited if not allowed or _class_of(lemma) in allowed)
        best = min(found, key=unlikeness, default=None)
        return None if best and unlikeness(best)[0] == len(article.forms) > 0 else best

    def _family(self, word: Lemma) -> dict[Lemma, None]:
        """The lemmas of one word: its other spellings, its by-forms, and forms listed whole.

        Such a form is taken for that of the word with its English that is spelt most like it.
        """
        family = [word, *self._find(("twin", word.twin or None))]
        for other in filter(_is_headword, self._find(self.spell(word.headword))):
            roots = zip(other.roots, word.roots, strict=False)
            is_alike = other.paradigm == word.paradigm or (other.is_whole and word.is_whole)
            is_alike &= all(a == b or not (a and b) for a, b in roots)
            if is_alike and _class_of(other) == _class_of(word):
                family += [other] if self._genders(other) & self._genders(word) else []
        own = {form for form, _ in self._forms(word)}
        synonyms = self._find((_class_of(word), word.senses[0].glosses[0]))
        words = [lemma for lemma in synonyms if not lemma.is_whole] or [word]
        for form in (x for x in synonyms if x.is_whole):
            owner = max(words, key=lambda x: (_shared(x, form), -x.senses[0].rarity))
            is_alike = form.senses[0].glosses == word.senses[0].glosses or _shared(word, form) > 1
            inflects = form.word_class in INFLECTED and " " not in form.headword
            if self.spell(form.headword) in own or (owner == word and is_alike and inflects):
                family.append(form)
        return dict.fromkeys(family)

    def _override(self, article: Article, word: Lemma) -> None:
        """The word keeps its grammar. Its senses with a preposition give way to the plain one."""
        earlier = word.senses[0].glosses if word.origin in self._rows else ()
        glosses = self._glosses(article, word, earlier)
        is_noun = word.word_class in ("noun", "name") and not article.published
        gender = article.gender if is_noun and not self._genders(word) & {*article.gender} else ""
        rise = word.senses[0].rarity - self._usual(word.word_class)
        rise = 0 if article.published or rise <= 1 else rise
        if not (rise or gender) and all(sense.glosses == glosses for sense in word.senses):
            self._warn(article, "has this English already")
        for old in self._family(word):
            senses = [
                Sense(glosses, _with(s.grammar, GENDERS, gender), max(s.rarity - rise, 0))
                if s.glosses[0][:1] not in "/~"  # an auxiliary or a case ending stays as it is
                else s
                for s in old.senses
            ]
            new = old._replace(origin=article.place, grammar=_with(old.grammar, GENDERS, gender))
            self._replace(old, new._replace(senses=tuple(dict.fromkeys(senses))))
        for old in () if article.published else self._find(("governs", word.headword)):
            self._replace(old, None)

    def _enter_form(
        self, article: Article, parses: Sequence[tuple[Stem, Use]], known: Lemma | None
    ) -> bool:
        """Is the headword a form of a known word? A plural, as castra, stands for its cases."""
        classes = {article.word_class} - {""} or classes_of(article.glosses[0]) or INFLECTED
        stem = next((s for s, _ in parses if s.lemma.word_class in {*classes} - {"name"}), None)
        if not stem or (known and known.senses[0].rarity <= stem.use.rarity + 1):
            return False
        word, uses = stem.lemma, [use for each, use in parses if each.lemma == stem.lemma]
        cited = {value for use in uses if "nom" in use.agreement for value in use.agreement}
        if word.word_class == "noun" and cited and "sg" not in cited and cited >= {*article.gender}:
            senses = (Sense((), _with(stem.sense.grammar, {"sg"}, ["pl"])),)
            self._add(article, word._replace(senses=senses, origin=article.place), _FIRST)
        elif known or article.gender or article.word_class:
            return False
        else:
            self._warn(article, f"is a form of {word.headword!r}, so only this form is changed")
            self._add(article, _whole(article, "content", list(map(_text, uses))), _FIRST)
        return True

    def _coined(self, article: Article) -> Lemma:
        """A new lemma: like its model, or by analogy, or else invariable."""
        word_class, model = article.word_class or ("noun" if article.gender else ""), None
        if article.model:
            wanted = word_class.replace("name", "noun")
            model = self._meant(Article("", article.model, article.glosses, wanted))
            if not model:
                raise ValueError(f"has the model {article.model!r}, which is no known headword")
        classes = [word_class or _class_of(model)] if model else [word_class]
        classes = classes if classes[0] else self._classes(article)
        if classes[0] not in CLASSES or (model and model.is_whole):
            names = _TAKEN_AS.get(classes[0], classes[0]).split()
            found = (x for name in names for x in self._find((name, _EXEMPLARS.get(classes[0]))))
            if exemplar := model or next((x for x in found if x.is_whole), None):
                is_open = classes == ["preposition"] and self.inflector.has_cases and not model
                cases = " acc abl" if is_open else ""
                return _whole(article, "function", [exemplar.senses[0].grammar + cases])
            classes = ["adverb"]
        lemma = max((self._inflected(article, c, model) for c in classes), key=lambda x: x[0])[1]
        is_single = lemma.paradigm == UNINFLECTED and article.headword.isalpha()
        if (is_single and word_class in INFLECTED) or self.analogy.lacking(lemma, article.forms):
            self._warn(article, "inflects like no known word, so it lacks some of its forms")
        return lemma

    def _classes(self, article: Article) -> list[str]:
        """Those that the English suggests. A saying such as "carpe diem" is fixed, as an adverb."""
        english, words = article.glosses[0], self.spell(article.headword).split()
        possible = classes_of(english)
        names = [name for name in INFLECTED if name in possible or not possible] or ["adverb"]
        if len(words) > 1 and "-" not in words:
            found = [{_class_of(x) for x in self._find(w) if _is_headword(x)} for w in words]
            read = self.spell(self._read(article, "verb").headword)
            has_verb = read != " ".join(words) or any("verb" in each for each in found)
            if has_verb and "verb" in possible | classes_of(english.split()[0]):
                return ["verb"]
            if "preposition" in found[0] or (
                names == ["verb"] and bare(english, "verb") == english
            ):
                return ["preposition" if "preposition" in found[0] & found[-1] else "adverb"]
        return names[:1] if len(words) > 1 else names

    def _read(self, article: Article, word_class: str) -> Lemma:
        """As the language's rules read it: "trovarsi" is "trovare" with a mark."""
        headword = article.headword if word_class == "name" else article.headword.lower()
        rarity = self._usual(word_class) + (_PUBLISHED if article.published else 0)
        sense = Sense(tuple(bare(text, word_class) for text in article.glosses), "", rarity)
        gender = " ".join(article.gender) if word_class in ("noun", "name") else ""
        lemma = Lemma(headword, word_class, (sense,), article.place, grammar=gender)
        return as_read(lemma, self.inflector.description.rules, None)

    def _inflected(
        self, article: Article, word_class: str, model: Lemma | None
    ) -> tuple[int, Lemma]:
        """The new lemma in one class, after a measure of how well it suits that."""
        lemma = self._read(article, word_class)
        word, is_cited = lemma.headword, lemma.headword.lower() == article.headword.lower()
        if is_cited and is_one_word(self.spell(word)):
            if model and (made := self.analogy.modelled(lemma, model, article.forms)):
                return 0, made
            if model:
                raise ValueError(
                    f"does not end as {article.model!r} does, so cannot inflect like it"
                )
            guess = self.analogy.guessed(lemma, article.forms)
            if guess and (word_class != "name" or self.inflector.has_cases):
                return min(guess[0], 4 if word_class == "verb" else 3), guess[1]
        made = lemma._replace(paradigm=UNINFLECTED, roots=(word,))
        with suppress(ValueError):
            made = self.inflector.fitted(lemma)._replace(model=model.headword if model else "")
        return -1 if is_cited else 5, made._replace(headword=article.headword)

    def _add(self, article: Article, lemma: Lemma, place: int) -> None:
        """A word on the drum has no other readings, so a headword that is there joins it. So does
        a phrase that the reels cannot hold."""
        spelling = self.spell(article.headword)
        if lemma.paradigm == PHRASE and self._is_plural(lemma, spelling.split()):
            lemma = lemma._replace(senses=(Sense((), "pl"),))
        glosses = self._glosses(article, lemma)
        lemma = lemma._replace(senses=tuple(s._replace(glosses=glosses) for s in lemma.senses))
        if has_anchor(spelling.split(), self.common):
            self._replace(lemma, lemma, place)
        if spelling in self.common or not has_anchor(spelling.split(), self.common):
            fixed = lemma._replace(paradigm=UNINFLECTED) if lemma.paradigm == PHRASE else lemma
            uses = [_text(use) for form, use in self._forms(fixed) if form == spelling]
            whole = _whole(evolve(article, glosses=glosses), lemma.word_class, uses, COMMON)
            self._put(whole, place) if uses else None
        elif re.search(r"[^\W\d] ?([/;*+¹²³]|\d$)", article.headword):
            self._warn(article, "is entered as a phrase, signs and all")

    def _is_plural(self, phrase: Lemma, words: Sequence[str]) -> bool:
        uses = [
            use for stem, use in self.lexicon.parses(words[0]) if stem.lemma.word_class != "verb"
        ]
        likely = {
            value for use in uses if use.rarity <= uses[0].rarity + 1 for value in use.agreement
        }
        return phrase.word_class == "noun" and "-" not in words and likely & {"sg", "pl"} == {"pl"}

    def _glosses(
        self, article: Article, word: Lemma, earlier: Sequence[str] = ()
    ) -> tuple[str, ...]:
        """The English of a plural is printed as it is given."""
        texts = [bare(text, word.word_class) for text in article.glosses]
        if word.word_class == "noun" and "pl" in word.words:
            texts = [f"{text}/{text}" for text in texts]
        glosses = tuple(dict.fromkeys([*earlier, *texts]))
        kept = fitted_fan(fan := Stem("", "", Use(0), word, Sense(glosses)).fan)
        if kept == (SOURCE,) or not all(gloss.lemma for gloss in fan):
            raise ValueError("needs a gloss of a few words")
        if lost := [gloss.lemma for gloss in fan if gloss not in kept]:
            self._warn(article, f"has no room in its fan for: {'; '.join(lost)}")
        return glosses

    def _replace(self, old: Lemma, new: Lemma | None, place: int = _LAST) -> None:
        """What the rules derived from a lemma goes with it, and is derived afresh."""
        place = self.places.pop(old, place)
        for child in self._find(("parent", old.headword, old.origin)):
            del self.places[child]
        for lemma in (new, *derived_from(new, self.inflector)) if new else ():
            self._put(lemma, place)

    def _put(self, lemma: Lemma, place: int) -> None:
        self.places[lemma] = place
        keys: list[object] = [
            *map(self.spell, (lemma.headword, *self.analogy.citations(lemma)[1:]))
        ]
        keys += [("twin", lemma.twin), ("parent", lemma.parent, lemma.origin)]
        keys += [(_class_of(lemma), lemma.senses[0].glosses[0])]
        if "+governs" in lemma.senses[0].grammar and lemma.paradigm not in (PHRASE, WHOLE, COMMON):
            keys.append(("governs", lemma.headword.rpartition(" ")[0]))
        for key in keys:
            self._index.setdefault(key, {})[lemma] = None

    def _find(self, key: object) -> list[Lemma]:
        return [lemma for lemma in self._index.get(key, ()) if lemma in self.places]

    def _forms(self, lemma: Lemma) -> list[tuple[str, Use]]:
        return [form for stem in self.inflector.stems(lemma) for form in self.inflector.forms(stem)]

    def _genders(self, lemma: Lemma) -> frozenset[str]:
        shown = {value for stem in self.inflector.stems(lemma) for value in stem.use.agreement}
        return GENDERS & (shown or lemma.words) or GENDERS

    def _usual(self, word_class: str) -> int:
        """The rarity of a word in the language's own lists."""
        return parted(self.inflector.description.settings["classes"].get(word_class, ""))[1]

    def _warn(self, article: Article, what: str) -> None:
        if not article.published:
            self.warnings.append(f"{article.named} {what}")


def _class_of(lemma: Lemma) -> str:
    return lemma.senses[0].grammar.split()[0] if lemma.is_whole else lemma.word_class


def _is_headword(lemma: Lemma) -> bool:
    """It is no degree, and no finite form but the first person of the present."""
    is_first = {"p1", "sg"} <= lemma.words and not lemma.words & _TENSES
    return ("+finite" not in lemma.words or is_first) and lemma.parent != lemma.headword


def _shared(one: Lemma, other: Lemma) -> int:
    return len(shared_start([one.headword, other.headword]))


def _with(grammar: str, field: set[str] | frozenset[str], values: Sequence[str]) -> str:
    return " ".join([*(w for w in grammar.split() if not values or w not in field), *values])


def _text(use: Use) -> str:
    return " ".join([str(use.indicator), *sorted({*use.agreement, *(f"+{m}" for m in use.marks)})])


def _whole(article: Article, kind: str, uses: Sequence[str], paradigm: str = WHOLE) -> Lemma:
    senses = tuple(Sense(article.glosses, use) for use in uses)
    return Lemma(article.headword, kind, senses, article.place, paradigm, (article.headword,))


def _with_true_case(article: Article) -> Article:
    """Capitals mark a name, unless the English is a common word and a spreadsheet added them."""
    glosses = tuple(map(in_lower_case, article.glosses))
    if article.word_class == "name" or (glosses[0][0].isupper() and article.word_class in "noun"):
        return evolve(article, word_class="name")
    return evolve(article, glosses=glosses)
