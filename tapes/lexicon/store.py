"""A language's lemmas, found by headword or by stem. An entry is made when it is asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from tapes.grammar.features import Use
from tapes.lexicon.analogy import Analogy
from tapes.lexicon.chunks import Entry, is_one_word, reel_entries
from tapes.lexicon.homographs import entries_of
from tapes.lexicon.inflector import Inflector, Stem
from tapes.lexicon.lemma import COMMON, PHRASE, Lemma
from tapes.library.cache import Shelved
from tapes.library.formats import MOST_LETTERS
from tapes.library.plan import Census
from tapes.vocabulary import placed


class Index:
    """Some lemmas, numbered in their order. `special` are those that have phrases or drum words."""

    def __init__(self, inflector: Inflector, lemmas: Sequence[Lemma], census: Census) -> None:
        """Their stems are added to the census."""
        self.special: list[int] = []
        by_stem: dict[str, list[int]] = {}
        by_headword: dict[str, list[int]] = {}
        for number, lemma in enumerate(lemmas):
            by_headword.setdefault(inflector.spell(lemma.headword), []).append(number)
            stems = _stems(lemma, inflector)
            for stem in (stem for stem in stems if _goes_on_a_reel(stem)):
                by_stem.setdefault(stem.spelling, []).append(number)
                census.count(stem.spelling, stem.use, 1 if stem.degree else len(stem.sense.glosses))
            if lemma.paradigm == PHRASE or any(
                " " in stem.spelling or inflector.is_on_drum(stem) for stem in stems
            ):
                self.special.append(number)
        self.lemmas = Shelved({f"{number:06}": lemma for number, lemma in enumerate(lemmas)})
        self.by_stem, self.by_headword = Shelved(by_stem), Shelved(by_headword)


def _goes_on_a_reel(stem: Stem) -> bool:
    """A common word goes there for its enclitics, unless it is printed as it stands."""
    is_copied = stem.lemma.paradigm == COMMON and stem.sense.glosses == ("=",)
    return is_one_word(stem.spelling) and not is_copied


def _stems(lemma: Lemma, inflector: Inflector) -> list[Stem]:
    with placed(lemma.origin):
        stems = list(inflector.stems(lemma))
        for stem in stems if lemma.is_listed and lemma.paradigm != COMMON else ():
            if not ({" ", "."} & set(stem.spelling) or is_one_word(stem.spelling)):
                raise ValueError(f"{stem.written!r} is not of 1 to {MOST_LETTERS} Latin letters")
    return stems


class Lexicon(Mapping[str, Sequence[Entry]]):
    """As a mapping, it has the entries of the reels by their stems.

    The lemmas of a language's source are indexed once, as its `stock`, and those that are not
    wanted are hidden. They come after the others, and so lose to any that is no rarer.
    """

    def __init__(
        self, inflector: Inflector, own: Index, stock: Index, hidden: frozenset[int]
    ) -> None:
        self.inflector, self.stock = inflector, stock
        self._layers = (own, frozenset[int]()), (stock, hidden)
        self._entries: dict[str, list[Entry]] = {}

    def __getstate__(self) -> dict[str, object]:
        return {k: v for k, v in vars(self).items() if k != "analogy"} | {"_entries": {}}

    def _chosen(self, numbers: Callable[[Index], Iterable[int]]) -> list[Lemma]:
        return [
            index.lemmas[f"{number:06}"]
            for index, hidden in self._layers
            for number in dict.fromkeys(numbers(index))
            if number not in hidden
        ]

    @property
    def lemmas(self) -> list[Lemma]:
        return self._chosen(lambda index: range(len(index.lemmas)))

    @property
    def special(self) -> list[Lemma]:
        return self._chosen(lambda index: index.special)

    @cached_property
    def whole_verbs(self) -> dict[tuple[str, ...], list[Lemma]]:
        """The forms of verbs that the language lists whole, by their English."""
        forms: dict[tuple[str, ...], list[Lemma]] = {}
        for lemma in self._layers[0][0].lemmas.values():
            if lemma.is_whole and lemma.word_class == "verb" and " " not in lemma.headword:
                forms.setdefault(lemma.senses[0].glosses, []).append(lemma)
        return forms

    @cached_property
    def analogy(self) -> Analogy:
        return Analogy(self.inflector, self.lemmas)

    def cited(self, headword: str) -> list[Lemma]:
        """The lemmas that have this headword, in any spelling that the alphabet allows."""
        return self._chosen(lambda index: index.by_headword.get(self.inflector.spell(headword), ()))

    def stems_spelt(self, spelling: str) -> list[Stem]:
        lemmas = self._chosen(lambda index: index.by_stem.get(spelling, ()))
        stems = (stem for lemma in lemmas for stem in self.inflector.stems(lemma))
        return [stem for stem in stems if stem.spelling == spelling]

    def parses(self, word: str) -> list[tuple[Stem, Use]]:
        """Each stem that makes this word, with the word's use. The commonest come first."""
        spelling = self.inflector.spell(word)
        found = [
            (stem, use)
            for cut in range(1, len(spelling) + 1)
            if spelling[cut:] in self.inflector.endings
            for stem in self.stems_spelt(spelling[:cut])
            for form, use in self.inflector.forms(stem)
            if form == spelling
        ]
        return sorted(found, key=lambda parse: parse[1].rarity)

    def __getitem__(self, spelling: str) -> Sequence[Entry]:
        if spelling not in self._entries:
            entries, alphabet = entries_of(self.stems_spelt(spelling)), self.inflector.alphabet
            self._entries[spelling] = list(reel_entries(entries, alphabet))
        if not self._entries[spelling]:
            raise KeyError(spelling)
        return self._entries[spelling]

    def __iter__(self) -> Iterator[str]:
        spellings = (
            spelling
            for index, hidden in self._layers
            for spelling, numbers in index.by_stem.items()
            if not hidden.issuperset(numbers)
        )
        return iter(dict.fromkeys(spellings))

    def __len__(self) -> int:
        return sum(1 for _ in self)
