"""Enters a user's articles among a language's lemmas: new English for a word, or a new word."""

import re
from collections.abc import Sequence
from contextlib import suppress

from attrs import evolve

from emulator.errors import InputError
from tapes.english.classes import bare, classes_of, in_lower_case
from tapes.english.gloss import EVEN_SHARE, SOURCE
from tapes.grammar.features import FIELD_VALUES, GENDERS, Use
from tapes.lexicon.analogy import is_principal
from tapes.lexicon.chunks import Language, fitted_fan, has_anchor, is_one_word
from tapes.lexicon.draft import FIRST, LAST, Draft, class_of
from tapes.lexicon.inflector import Stem
from tapes.lexicon.lemma import COMMON, PHRASE, UNINFLECTED, WHOLE, Lemma, Sense
from tapes.lexicon.rules import CLASSES, as_read, parted
from tapes.lexicon.store import Lexicon
from tapes.library.formats import MOST_LETTERS
from tapes.sources.article import INFLECTED, LABELS, Article

_PUBLISHED = 9  # added to the rarity of a new word from a published dictionary
_GRAMMATICAL = {"+auxiliary", "+be", "+light", "+modal", "+perfect", "+near", "+determined"}


class Editor:
    """Takes lemmas out and puts others in. `warnings` tell of rows that do less than they ask."""

    def __init__(self, language: Language, lexicon: Lexicon) -> None:
        self.common, self.lexicon, self.inflector = language.common, lexicon, lexicon.inflector
        self.analogy, self.spell = lexicon.analogy, lexicon.inflector.spell
        self.draft = Draft(lexicon)
        self.warnings: list[str] = []
        self._rows: set[str] = set()  # of the dictionary in hand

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
            self._enter_spellings(article)
        if left_out:
            known = "the grammar's words" if article.overrides else "known words (see --override)"
            count = f"{left_out:,} of {len(articles):,} entries"
            self.warnings.append(f"{name}: {count} are left out, being phrases, forms or {known}")

    def _enter_spellings(self, article: Article) -> None:
        """Its other spellings are words of their own, unless they are forms of its headword."""
        own = self.draft.find("cited", self.spell(article.headword)) if article.spellings else ()
        forms = {form for lemma in own for form, _ in self.inflector.all_forms(lemma)}
        for other in (x for x in article.spellings if self.spell(x) not in forms):
            with suppress(ValueError):
                self._enter(evolve(article, headword=other, forms=(), overrides=False))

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
        parses, known = self.lexicon.parses(spelling), self.draft.meant(article)
        if article.published and (known or parses or not is_one_word(spelling)):
            is_free = known and not (known.is_whole or known.words & _GRAMMATICAL)
            if not (article.overrides and is_free and is_one_word(spelling)):
                raise ValueError("is left out")
        if article.headword[0].isupper() and not (known and known.word_class == "name"):
            article = _with_true_case(article)
        if known and article.word_class == "name" and known.word_class != "name":
            known = None
        is_plain = not (article.model or article.forms or article.published)
        if is_plain and self._enter_form(article, parses, known):
            return
        if known and not article.model:
            self._override(article, known)
            return
        made = self._coined(article)
        if known and known.word_class == made.word_class:
            for lemma in self.draft.family(known):
                self.draft.replace(lemma, None)
        self._add(article, made, LAST if article.published or spelling in self.common else FIRST)

    def _override(self, article: Article, word: Lemma) -> None:
        """The word keeps its grammar. Its senses with a preposition give way to the plain one.

        A user's second row for a word is a second sense. A published one only adds synonyms.
        """
        is_again = word.origin in self._rows
        earlier = word.senses[0].glosses if is_again and article.published else ()
        glosses = self._glosses(article, word, earlier)
        is_noun = word.word_class in ("noun", "name") and not article.published
        is_new_gender = is_noun and self.draft.genders(word).isdisjoint(article.gender)
        gender = article.gender if is_new_gender else ""
        rise = word.rarity - self._usual(word.word_class)
        rise = 0 if article.published or rise <= 1 else rise
        is_same = not (rise or gender or article.heads)
        if is_same and all(sense.glosses == glosses for sense in word.senses):
            self._warn(article, "has this English already")

        def changed(sense: Sense) -> Sense:
            if sense.glosses[0][:1] in "/~":  # an auxiliary or a case ending stays as it is
                return sense
            grammar = _with(sense.grammar, GENDERS, gender)
            return Sense(glosses, grammar, max(sense.rarity - rise, 0), article.heads, EVEN_SHARE)

        for old in self.draft.family(word):
            kept = old.senses if is_again and not article.published else ()
            senses = [*kept, *map(changed, old.senses)]
            new = old._replace(origin=article.place, grammar=_with(old.grammar, GENDERS, gender))
            self.draft.replace(old, new._replace(senses=tuple(dict.fromkeys(senses))))
        for old in () if article.published else self.draft.find("governs", word.headword):
            self.draft.replace(old, None)

    def _enter_form(
        self, article: Article, parses: Sequence[tuple[Stem, Use]], known: Lemma | None
    ) -> bool:
        """Is the headword a form of a known word? A plural, as castra, stands for its cases."""
        classes = {article.word_class} - {""} or classes_of(article.glosses[0]) or INFLECTED
        stem = next((s for s, _ in parses if s.lemma.word_class in {*classes} - {"name"}), None)
        if not stem or (known and known.rarity <= stem.use.rarity + 1):
            return False
        word, uses = stem.lemma, [use for each, use in parses if each.lemma == stem.lemma]
        cited = {value for use in uses if "nom" in use.agreement for value in use.agreement}
        if word.word_class == "noun" and cited and "sg" not in cited and cited >= {*article.gender}:
            senses = (Sense((), _with(stem.sense.grammar, {"sg"}, ["pl"])),)
            self._add(article, word._replace(senses=senses, origin=article.place), FIRST)
        elif known or article.gender or article.word_class:
            return False
        else:
            self._warn(article, f"is a form of {word.headword!r}, so only this form is changed")
            self._add(article, _whole(article, "content", list(map(_text, uses))), FIRST)
        return True

    def _coined(self, article: Article) -> Lemma:
        """A new lemma: like its model, or by analogy, or else invariable."""
        stated, model = article.word_class or ("noun" if article.gender else ""), None
        if article.model:
            wanted = stated.replace("name", "noun")
            model = self.draft.meant(Article("", article.model, article.glosses, wanted))
            if not model:
                raise ValueError(f"has the model {article.model!r}, which is no known headword")
        # A numeral that is like "bonus" is an adjective.
        word_class = class_of(model) if model and stated not in CLASSES else stated
        classes = [word_class] if word_class else self._classes(article)
        if classes[0] not in CLASSES or (model and model.is_whole):
            if exemplar := model or self._exemplar(classes[0]):
                is_open = classes == ["preposition"] and self.inflector.has_cases and not model
                cases = " acc abl" if is_open else ""
                return _whole(article, "function", [exemplar.senses[0].grammar + cases])
            classes = ["adverb"]
        lemma = max((self._inflected(article, c, model) for c in classes), key=lambda x: x[0])[1]
        is_single = lemma.paradigm == UNINFLECTED and article.headword.isalpha()
        if (is_single and stated in INFLECTED) or self.analogy.lacking(lemma, article.forms):
            self._warn(article, "inflects like no known word, so it lacks some of its forms")
        return lemma

    def _exemplar(self, word_class: str) -> Lemma | None:
        """The known word whose use a new word of a small class takes."""
        if not (english := LABELS["exemplars"].get(word_class)):
            return None
        names = LABELS["taken_as"].get(word_class, [word_class])
        found = (lemma for name in names for lemma in self.draft.find("english", name, english))
        return next((lemma for lemma in found if lemma.is_whole), None)

    def _classes(self, article: Article) -> list[str]:
        """Those that the English suggests. A saying such as "carpe diem" is fixed, as an adverb."""
        english, words = article.glosses[0], self.spell(article.headword).split()
        possible = classes_of(english)
        names = [name for name in INFLECTED if name in possible or not possible] or ["adverb"]
        if len(words) > 1 and "-" not in words:
            found = [set(map(class_of, self.draft.headwords(word))) for word in words]
            read = self.spell(self._read(article, "verb").headword)
            has_verb = read != " ".join(words) or any("verb" in each for each in found)
            parses = [] if found[0] else self.lexicon.parses(words[0])
            if any("finite" in use.marks for _, use in parses[:1]):
                return ["adverb"]
            if has_verb and "verb" in (classes_of(english.split()[0]) or possible):
                return ["verb"]
            is_saying = names == ["verb"] and bare(english, "verb") == english
            if is_saying or "preposition" in found[0]:
                return ["preposition" if "preposition" in found[0] & found[-1] else "adverb"]
        return names[:1] if len(words) > 1 else names

    def _read(self, article: Article, word_class: str) -> Lemma:
        """As the language's rules read it: "trovarsi" is "trovare" with a mark."""
        headword = article.headword if word_class == "name" else article.headword.lower()
        rarity = self._usual(word_class) + (_PUBLISHED if article.published else 0)
        strange_name = self.inflector.description.strangers.name
        is_bare = word_class == "name" and "determined" in strange_name.marks
        glosses = tuple(bare(text, word_class) for text in article.glosses)
        sense = Sense(glosses, "+determined" if is_bare else "", rarity)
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
        if lemma.paradigm == PHRASE and lemma.word_class == "verb":
            cited = self.draft.find("cited", spelling.split()[0])
            own = next((x.words for x in cited if x.word_class == "verb"), set())
            if "+governs" not in own:  # a case may show its auxiliary
                lemma = lemma._replace(grammar=" ".join(sorted(own & FIELD_VALUES["case"])))
        glosses = self._glosses(article, lemma)
        senses = (
            Sense(glosses, s.grammar, s.rarity, article.heads, EVEN_SHARE) for s in lemma.senses
        )
        lemma = lemma._replace(senses=tuple(senses))
        fits_a_reel = has_anchor(spelling.split(), self.common)
        if fits_a_reel:
            self.draft.replace(lemma, lemma, place)
        if spelling in self.common or not fits_a_reel:
            fixed = lemma._replace(paradigm=UNINFLECTED) if lemma.paradigm == PHRASE else lemma
            forms = self.inflector.all_forms(fixed)
            if uses := [_text(use) for form, use in forms if form == spelling]:
                whole = _whole(evolve(article, glosses=glosses), lemma.word_class, uses, COMMON)
                self.draft.put(whole, place)
        elif re.search(r"[^\W\d] ?([/;*+¹²³]|\d$)", article.headword):
            self._warn(article, "is entered as a phrase, signs and all")

    def _is_plural(self, phrase: Lemma, words: Sequence[str]) -> bool:
        parses = self.lexicon.parses(words[0])
        uses = [use for stem, use in parses if stem.lemma.word_class != "verb"]
        likely = {x for use in uses if use.rarity <= uses[0].rarity + 1 for x in use.agreement}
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

    def _usual(self, word_class: str) -> int:
        """The rarity of a word in the language's own lists."""
        return parted(self.inflector.settings["classes"].get(word_class, ""))[1]

    def _warn(self, article: Article, what: str) -> None:
        if not article.published:
            self.warnings.append(f"{article.named} {what}")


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
