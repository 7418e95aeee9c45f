"""A language's lemmas, found by headword or by stem. An entry is made when it is asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from attrs import evolve

from tapes.english.gloss import Gloss
from tapes.grammar.features import Use
from tapes.lexicon.analogy import Analogy
from tapes.lexicon.chunks import Entry, reel_entries
from tapes.lexicon.inflector import Inflector, Stem
from tapes.lexicon.lemma import COMMON, Lemma
from tapes.library.cache import Shelved


class Lexicon(Mapping[str, Sequence[Entry]]):
    """As a mapping, it has the entries of the reels by their stems.

    `stems` has the stems of each lemma. Of two readings that are equally rare, that of the earlier
    lemma comes first.
    """

    def __init__(
        self, inflector: Inflector, lemmas: Sequence[Lemma], stems: Sequence[Sequence[Stem]]
    ) -> None:
        self.inflector = inflector
        by_stem: dict[str, dict[int, None]] = {}
        by_headword: dict[str, list[int]] = {}
        for number, (lemma, own) in enumerate(zip(lemmas, stems, strict=True)):
            by_headword.setdefault(inflector.spell(lemma.headword), []).append(number)
            for stem in own:
                by_stem.setdefault(stem.spelling, {})[number] = None
        self._lemmas = Shelved({f"{number:06}": lemma for number, lemma in enumerate(lemmas)})
        self._by_stem, self._by_headword = Shelved(by_stem), Shelved(by_headword)
        self._entries: dict[str, list[Entry]] = {}

    def __getstate__(self) -> dict[str, object]:
        return {k: v for k, v in vars(self).items() if k != "analogy"} | {"_entries": {}}

    @property
    def lemmas(self) -> list[Lemma]:
        return list(self._lemmas.values())

    @cached_property
    def analogy(self) -> Analogy:
        return Analogy(self.inflector, self.lemmas)

    def cited(self, headword: str) -> list[Lemma]:
        """The lemmas that have this headword, in any spelling that the alphabet allows."""
        return self._numbered(self._by_headword.get(self.inflector.spell(headword), ()))

    def stems_spelt(self, spelling: str) -> list[Stem]:
        lemmas = self._numbered(self._by_stem.get(spelling, ()))
        return [
            s for lemma in lemmas for s in self.inflector.stems(lemma) if s.spelling == spelling
        ]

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

    def _numbered(self, numbers: Iterable[int]) -> list[Lemma]:
        return [self._lemmas[f"{number:06}"] for number in numbers]

    def __getitem__(self, spelling: str) -> Sequence[Entry]:
        if spelling not in self._entries:
            if spelling not in self._by_stem:
                raise KeyError(spelling)
            entries = entries_of(self.stems_spelt(spelling), lambda stem: stem.fan)
            alphabet = self.inflector.description.alphabet
            self._entries[spelling] = list(reel_entries(entries, alphabet))
        return self._entries[spelling]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_stem)

    def __len__(self) -> int:
        return len(self._by_stem)


def entries_of(stems: Sequence[Stem], fan: Callable[[Stem], tuple[Gloss, ...]]) -> list[Entry]:
    """The entries for stems of one spelling.

    No ending or lattice can part homographs that have the same use. So the commonest stands for
    them all, and takes the first gloss of any that is nearly as common.
    """
    kept: dict[object, Entry] = {}
    for stem in stems:
        if stem.lemma.paradigm == COMMON and stem.sense.glosses == ("=",):
            continue  # it would print its enclitic too
        use = stem.use
        entry = Entry(stem.spelling, fan(stem), (use,))
        first = kept.setdefault((use.indicator, use.marks, use.agreement, use.paradigm), entry)
        if first is not entry:
            common, rare = sorted((first, entry), key=lambda each: each.rarity)
            if rare.rarity <= common.rarity + 1 and rare.fan[0] not in common.fan:
                common = evolve(common, fan=(*common.fan, rare.fan[0]))
            kept[use.indicator, use.marks, use.agreement, use.paradigm] = common
    return list(kept.values())
