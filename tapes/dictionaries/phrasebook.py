"""Users' phrases for the reels: new English for a shipped phrase, or a new phrase."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from attrs import evolve, frozen

from tapes.dictionaries import english
from tapes.dictionaries.amendments import with_agreement
from tapes.dictionaries.coining import Mint
from tapes.dictionaries.compounding import Compounder
from tapes.dictionaries.forms import is_whole
from tapes.dictionaries.headwords import may_be, without_pronoun
from tapes.dictionaries.lexemes import Lexeme, Part
from tapes.english.gloss import SOURCE, Gloss, Kind
from tapes.grammar.features import FIELD_VALUES, Use
from tapes.lexicon.chunks import Entry, Phrase, by_anchor, fitted_fan
from tapes.phrases import anchored_early, is_one_word
from tapes.sources.article import Article

_NUMBERS = FIELD_VALUES["number"]
_INFLECTING = {Kind.NOUN: "noun", Kind.VERB: "verb", Kind.BE: "verb", Kind.MODAL: "verb"}


@frozen
class _Reading:
    """One way in which a shipped phrase reads a headword."""

    phrase: Phrase
    use: Use
    word_class: str


@frozen
class _Entered:
    """A user's phrase in one word class. `word` stands for it while its glosses are gathered."""

    word: Lexeme
    phrases: Sequence[Phrase]


class Phrasebook:
    """`glosses` adds an article's glosses to those that its dictionary has given the word."""

    def __init__(self, mint: Mint, glosses: Callable[[Article, Lexeme], Sequence[str]]) -> None:
        self.forms, self.language, self.glosses = mint.forms, mint.forms.language, glosses
        self.compounder = Compounder(mint)
        self._entered: dict[str, dict[str, _Entered]] = {}  # by headword and word class
        self._struck: set[Phrase] = set()

    def holds(self, spelling: str) -> bool:
        """Is it a phrase that the reels can hold? One that is on the drum is changed there."""
        if " " not in spelling or spelling in self.language.common:
            return False
        if (verb := without_pronoun(spelling)) and is_one_word(verb):
            return False
        whole = Phrase("", Entry(spelling, (SOURCE,), ()), "")
        try:
            by_anchor([whole], self.language.alphabet, self.language.common)
        except ValueError:
            return False
        return True

    def enter(self, article: Article, spelling: str) -> None:
        words = spelling.split(" ")
        shipped = sorted(self._readings(words), key=lambda reading: reading.use.rarity)
        known = next((reading for reading in shipped if _suits(reading, article)), None)
        earlier = self._entered.setdefault(spelling, {})
        if known:
            word_class = known.word_class
        elif earlier and not article.word_class:
            word_class = next(iter(earlier))
        else:
            word_class = self.compounder.word_class(article, words)
        word = earlier[word_class].word if word_class in earlier else Lexeme([], word_class, (), [])
        glosses = self.glosses(article, word)
        if known:
            phrases = self._renamed(known, words, glosses)
        else:
            phrases = self.compounder.coin(
                evolve(article, glosses=tuple(glosses)), words, word_class
            )
        earlier[word_class] = _Entered(word, phrases)
        for reading in shipped:
            # The noun "mise en place" is no reason to lose the verb "mettre en place".
            if reading.word_class != "verb" or word_class == "verb":
                self._struck.update(self._family(reading, words))

    def changed(self) -> dict[str, list[Phrase]]:
        """All the phrases of each anchor that has changed. It may be left with none."""
        alphabet, common = self.language.alphabet, self.language.common
        senses = (sense for headword in self._entered.values() for sense in headword.values())
        new = (phrase for sense in senses for phrase in sense.phrases)
        filed = by_anchor(anchored_early(new, alphabet, common), alphabet, common)
        for anchor in {*filed, *(phrase.entry.spelling for phrase in self._struck)}:
            shipped = self.language.phrases.get(anchor, ())
            filed.setdefault(anchor, []).extend(p for p in shipped if p not in self._struck)
        return dict(sorted(filed.items()))

    def _readings(self, words: Sequence[str]) -> Iterator[_Reading]:
        for n, word in enumerate(words):
            others = " ".join(words[:n]), " ".join(words[n + 1 :])
            for cut in range(1, len(word) + 1):
                for phrase in self.language.phrases.get(word[:cut], ()):
                    if (phrase.before, phrase.after) == others:
                        yield from self._met(phrase, word[cut:])

    def _met(self, phrase: Phrase, tail: str) -> Iterator[_Reading]:
        for stem in phrase.entry.uses:
            for use in (use for ending, use in self.forms.of(stem) if ending == tail):
                yield _Reading(phrase, use, self.forms.word_class(use, phrase.entry.fan[0]))

    def _renamed(
        self, known: _Reading, words: Sequence[str], glosses: Sequence[str]
    ) -> list[Phrase]:
        """A shipped phrase keeps its grammar. A name or a plural is printed as given."""
        kind = _INFLECTING.get(known.phrase.entry.fan[0].kind, "")
        is_plural = kind == "noun" and "sg" not in known.use.agreement
        as_given = is_plural or (not kind and known.word_class != "particle")
        fan = fitted_fan(english.fan_of(glosses, kind or "particle", as_given=as_given))
        family = self._family(known, words)
        if is_plural:
            return [numbered for phrase in family for numbered in _with_plural(phrase, fan)]
        return [evolve(phrase, entry=evolve(phrase.entry, fan=fan)) for phrase in family]

    def _family(self, reading: _Reading, words: Sequence[str]) -> list[Phrase]:
        """A shipped phrase's other forms have its English, and words that begin as its own do.

        A verb's first word is not compared: "ebbe fame" is a form of "avere fame".
        """
        fan = reading.phrase.entry.fan
        is_verb = _INFLECTING.get(fan[0].kind) == "verb"
        starts = [word[:2] for word in words[is_verb:] if word not in self.language.common]
        family = [reading.phrase]
        for phrase in self._by_fan[fan]:
            members = f"{phrase.before} {phrase.entry.spelling} {phrase.after}".split()
            begins_alike = is_verb or members[0][0] == words[0][0]
            if begins_alike and all(_has_start(members, start) for start in starts):
                family.append(phrase)
        return list(dict.fromkeys(family))

    @cached_property
    def _by_fan(self) -> dict[tuple[Gloss, ...], list[Phrase]]:
        found: dict[tuple[Gloss, ...], list[Phrase]] = {}
        for phrases in self.language.phrases.values():
            for phrase in phrases:
                found.setdefault(phrase.entry.fan, []).append(phrase)
        return found


def _suits(reading: _Reading, article: Article) -> bool:
    """Does the row leave the shipped phrase's grammar as it is?"""
    word = Lexeme([], reading.word_class, (), [Part("", False, 0, reading.use)])
    is_regendered = bool(article.gender) and word.gender.isdisjoint(article.gender)
    is_form = "participle" in reading.use.marks and not is_whole(reading.use)
    if reading.word_class == "idiom" or (reading.word_class == "verb" and is_form):
        return False
    return may_be(word, article.word_class) and not (article.model or is_regendered)


def _has_start(members: Sequence[str], start: str) -> bool:
    """The stem r- of "res publica" is shorter than the start that is sought."""
    return any(member.startswith(start) or start.startswith(member) for member in members)


def _with_plural(phrase: Phrase, fan: tuple[Gloss, ...]) -> Iterator[Phrase]:
    """The phrase with new English for its plural, and its own for its singular."""
    for number, chosen in (("sg", phrase.entry.fan), ("pl", fan)):
        allowing = (use for use in phrase.entry.uses if number in use.agreement)
        uses = tuple(with_agreement(use, _NUMBERS, frozenset({number})) for use in allowing)
        if uses:
            yield evolve(phrase, entry=Entry(phrase.entry.spelling, chosen, uses))
