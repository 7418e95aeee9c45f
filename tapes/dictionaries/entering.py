"""Enters articles in a language: new English for a known word, or a new word."""

from collections.abc import Sequence

from attrs import evolve

from emulator.errors import InputError
from tapes.dictionaries import english
from tapes.dictionaries.amendments import Amendments, with_agreement
from tapes.dictionaries.coining import Coined, Mint
from tapes.dictionaries.forms import Forms
from tapes.dictionaries.headwords import Headwords, Index, is_name, is_reflexive, without_pronoun
from tapes.dictionaries.lexemes import Lexeme, Part
from tapes.dictionaries.phrasebook import Phrasebook
from tapes.english.gloss import SOURCE, Gloss, Kind
from tapes.grammar.features import FIELD_VALUES, Use
from tapes.lexicon.chunks import Language, fitted_fan
from tapes.library.formats import MOST_LETTERS
from tapes.phrases import is_one_word
from tapes.sources.article import INFLECTED, Article

_COMMON = 2  # a rarer word becomes as common as any, once a spreadsheet lists it
_PUBLISHED = 9  # the rarity of a new word from a published dictionary
_NUMBERS = FIELD_VALUES["number"]
_GRAMMATICAL = frozenset({"auxiliary", "be", "light", "modal", "perfect", "near"})
_GRADED = ("comparative", "superlative")


class Editor:
    """`warnings` tell of what was entered otherwise than its article asks."""

    def __init__(self, language: Language, index: Index) -> None:
        self.language, self.forms = language, Forms(language)
        self.amendments = Amendments(language)
        self.headwords = Headwords(index, self.forms)
        self.mint = Mint(self.forms, index.analogy, self.headwords, self._warn)
        self.phrasebook = Phrasebook(self.mint, self._glosses)
        self.warnings: list[str] = []
        self._earlier: dict[Lexeme, tuple[str, ...]] = {}

    def enter_all(self, name: str, articles: Sequence[Article]) -> None:
        """One dictionary's articles for a word add to each other, and override another's."""
        self._earlier = {}
        if english.is_backwards(articles):
            self.warnings.append(f"{name}: the headwords look English; is it the wrong way round?")
        left_out = 0
        for article in articles:
            try:
                self._enter(article)
            except InputError:
                if not article.published:
                    raise
                left_out += 1
        if left_out:
            self.warnings.append(
                f"{name}: {left_out:,} of {len(articles):,} entries are left out, being phrases,"
                " inflected forms or words on which the grammar depends"
            )

    def _warn(self, article: Article, what: str) -> None:
        if not article.published:
            self.warnings.append(f"{article.place}: {article.headword!r} {what}")

    def _enter(self, article: Article) -> None:
        spelling = self.language.alphabet.spell(article.headword)
        if not spelling or max(map(len, spelling.split())) > MOST_LETTERS:
            raise _refusal(article, f"must be words of 1 to {MOST_LETTERS} letters")
        if not article.published and self.phrasebook.holds(spelling):
            self.phrasebook.enter(_with_true_case(article, ()), spelling)
            return
        cited = self.headwords.cited(spelling, article.word_class)
        senses = self.headwords.meant(article, cited)
        article = _with_true_case(article, senses)
        if article.word_class == "name" and senses and not is_name(senses[0]):
            senses = []
        if not (article.model or article.forms) and self._enter_form(article, spelling, senses):
            return
        if article.published and senses and self._is_grammatical(senses[0]):
            raise _refusal(article, "is needed as it is")
        word = senses[0] if senses else None
        is_noun = word and word.word_class == "noun" and not article.published
        regendered = word and is_noun and article.gender and word.gender.isdisjoint(article.gender)
        if word and not (article.model or regendered):
            self._override(article, senses)
            return
        if word and not article.model and "n" not in {*word.gender, *article.gender}:
            coined = self.mint.modelled(article, spelling, word)
        else:
            coined = self._coined(article, spelling)
        for lexeme in senses if word and word.word_class == coined.word_class else ():
            self.headwords.strike_out(lexeme)
            for part in (*lexeme.parts, *lexeme.echoes):
                self.amendments.replace(part, ())
        self._add(article, spelling, coined)

    def _coined(self, article: Article, spelling: str) -> Coined:
        """A new reflexive sense has the forms of its plain verb."""
        marks = self.language.inventory.names.marks
        mark = next((marks[name] for name in ("pronominal", "reflexive") if name in marks), None)
        verb = None if self.forms.has_cases else without_pronoun(spelling)
        if not (verb and mark and article.word_class in ("", "verb")):
            return self.mint.coin(article, spelling)
        known = self.headwords.cited(verb, "verb")
        article = evolve(article, word_class="verb")
        parts = known[0].parts if known else self.mint.coin(article, verb).parts
        # It must come behind the plain verb, which serves where there is no pronoun.
        uses = [evolve(p.use, marks=p.use.marks | {mark}, rarity=p.use.rarity + 1) for p in parts]
        return Coined("verb", [evolve(p, use=use) for p, use in zip(parts, uses, strict=True)])

    def _is_grammatical(self, word: Lexeme) -> bool:
        if word.word_class == "verb":
            kind = self.amendments.fan(word.parts[0])[0].kind
            return kind is Kind.MODAL or bool(word.use.marks & _GRAMMATICAL)
        if word.word_class == "noun":  # pronouns and numerals have no plural in English
            return self.amendments.fan(word.parts[0])[0].kind is not Kind.NOUN
        on_drum = any(part.on_drum for part in (*word.parts, *word.echoes))
        return word.word_class == "particle" or on_drum or bool(word.use.marks)

    def _glosses(self, article: Article, word: Lexeme) -> tuple[str, ...]:
        self._earlier[word] = (*self._earlier.get(word, ()), *article.glosses)
        fan = english.fan_of(self._earlier[word], word.word_class)
        kept = fitted_fan(fan)
        if kept == (SOURCE,) or not all(gloss.lemma for gloss in fan):
            raise _refusal(article, "needs a gloss of a few words")
        if lost := [gloss.lemma for gloss in fan if gloss not in kept]:
            self._warn(article, f"has no room in its fan for: {'; '.join(lost)}")
        return self._earlier[word]

    def _override(self, article: Article, senses: Sequence[Lexeme]) -> None:
        """Senses whose English held a preposition or a degree give way to the plain sense."""
        word = senses[0]
        glosses = self._glosses(article, word)
        # A reflexive sense stays behind its plain verb.
        stays = article.published or word.use.rarity <= _COMMON or is_reflexive(word)
        rise = 0 if stays else word.use.rarity
        own = {*word.parts, *word.echoes}
        names = ("governs", *(_GRADED if word.word_class == "adjective" else ()))
        special = set(map(self.language.inventory.names.marks.get, names))
        for lexeme in reversed(senses):
            is_special = (lexeme.use.marks - word.use.marks) & special
            for part in (*lexeme.parts, *lexeme.echoes):
                if (lexeme is not word and part in own) or (is_special and article.published):
                    continue
                use = evolve(part.use, rarity=max(part.use.rarity - rise, 0))
                fan = self._fan(glosses, lexeme, part)
                self.amendments.replace(part, [] if is_special else [(fan, use)])
        if not article.published:
            self._unmask(word, self.language.alphabet.spell(article.headword), glosses)

    def _fan(self, glosses: Sequence[str], word: Lexeme, part: Part) -> tuple[Gloss, ...]:
        is_plural = "sg" not in word.use.agreement
        as_given = word.word_class == "noun" and (is_plural or is_name(word))
        return english.fan_of(glosses, word.word_class, part.degree, as_given)

    def _enter_form(self, article: Article, spelling: str, senses: Sequence[Lexeme]) -> bool:
        """Is the headword a form of a known word? A plural, as castra, stands for its cases."""
        classes = set() if article.word_class else english.classes_of(article.glosses[0])
        found = sorted(
            (
                (lexeme, use)
                for lexeme, use in self.headwords.inflected(spelling, article.word_class)
                if spelling not in lexeme.headwords and not is_name(lexeme)
                if lexeme.word_class in classes or not classes
            ),
            key=lambda pair: pair[1].rarity,
        )
        if not found or article.word_class == "name":
            return False
        word, use = found[0]
        is_plural = word.word_class == "noun" and "sg" not in use.agreement
        is_plural &= "nom" in use.agreement and (
            not article.gender or article.gender in word.gender
        )
        if senses and not (is_plural and use.rarity < senses[0].use.rarity):
            return False
        if not is_plural and (article.gender or article.word_class):
            return False
        if article.published:
            raise _refusal(article, "is not a headword")
        fan = english.fan_of(self._glosses(article, Lexeme([], "", (), [])), "", as_given=True)
        if is_plural:
            for part in (*word.parts, *word.echoes):
                self._set_plural(part, fan)
            return True
        headword = (word.headwords or [word.parts[0].spelling + "-"])[0]
        self._warn(article, f"is a form of {headword!r}, so only this form is changed")
        uses = [evolve(use, rarity=0, paradigm=frozenset()) for x, use in found if x is word]
        for use in dict.fromkeys(uses):
            self.amendments.add(spelling, fan, use, on_drum=True)
        for number, entry in enumerate(self.language.common.get(spelling, ())):
            for use in entry.uses:
                self.amendments.replace(Part(spelling, True, number, use), ())
        return True

    def _set_plural(self, part: Part, fan: tuple[Gloss, ...]) -> None:
        before = self.amendments.replaced.get(part, [(self.amendments.fan(part), part.use)])
        self.amendments.replace(
            part,
            [
                (chosen, with_agreement(use, _NUMBERS, frozenset({number})))
                for own, use in before
                for number, chosen in (("sg", own), ("pl", fan))
                if number in use.agreement
            ],
        )

    def _add(self, article: Article, spelling: str, coined: Coined) -> None:
        on_drum = not is_one_word(coined.parts[0].spelling)
        if article.published and (on_drum or coined.word_class not in (*INFLECTED, "adverb")):
            raise _refusal(article, "has no place on the drum")
        word = Lexeme([spelling], coined.word_class, article.glosses, list(coined.parts))
        glosses = self._glosses(article, word)
        for n, part in enumerate(coined.parts):
            use = evolve(part.use, rarity=part.use.rarity + _PUBLISHED * article.published)
            added = self.amendments.add(part.spelling, self._fan(glosses, word, part), use, on_drum)
            word.parts[n] = evolve(added, degree=part.degree)
        self.headwords.enter(word)
        if not article.published:
            self._unmask(word, spelling, glosses)

    def _unmask(self, word: Lexeme, spelling: str, glosses: Sequence[str]) -> None:
        """A word on the drum has no other readings, so a headword that is there joins it."""
        on_drum = (part.spelling for part in (*word.parts, *word.echoes) if part.on_drum)
        if spelling in self.language.common and spelling not in on_drum:
            for part in word.parts:
                for use in self._uses(part, spelling):
                    fan = self._fan(glosses, word, part)
                    word.echoes.append(self.amendments.add(spelling, fan, use, on_drum=True))

    def _uses(self, part: Part, spelling: str) -> list[Use]:
        made = (
            use for ending, use in self.forms.of(part.use) if part.spelling + ending == spelling
        )
        return [evolve(use, rarity=0, paradigm=frozenset()) for use in made]


def _with_true_case(article: Article, senses: Sequence[Lexeme]) -> Article:
    """Capitals mark a name, unless the English is a common word and a spreadsheet added them."""
    if not article.headword[0].isupper():  # the capitals of "God" and "English" are meant
        return article
    if article.word_class == "name" or (senses and is_name(senses[0])):
        return article
    glosses = tuple(map(english.in_lower_case, article.glosses))
    if glosses[0][0].isupper() and article.word_class in ("", "noun"):
        return evolve(article, word_class="name")
    return evolve(article, glosses=glosses)


def _refusal(article: Article, cause: str) -> InputError:
    return InputError(f"{article.place}: {article.headword[:40]!r} {cause}")
