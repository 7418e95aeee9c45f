"""Finds the headword behind a reading. The machine has only stems, so this is for people alone."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property

from programs.stages.lookup.reference import Reading
from programs.stages.naming import name_of_indicator
from tapes.lexicon.chunks import Language, shared_start
from tapes.lexicon.inflector import Stem
from tapes.lexicon.lemma import Lemma
from tapes.lexicon.store import Lexicon
from tapes.lexicon.terms import Term


class Headwords:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.lexicon: Lexicon | None = None  # a language that is built in Python has no lemmas
        self.terms: Sequence[Term] = ()
        if isinstance(language.stems, Lexicon):
            self.lexicon, self.terms = language.stems, language.stems.inflector.description.terms
        self._stems: dict[str, list[Stem]] = {}

    def of(self, text: str, reading: Reading, english: str) -> str:
        """`english` is the gloss chosen, which tells apart homographs that share a fan.

        A word that no lemma accounts for is its own headword.
        """
        headword = self._found(text, reading, english)
        return headword[:1].upper() + headword[1:] if "proper" in reading.marks else headword

    def _found(self, text: str, reading: Reading, english: str) -> str:
        spelling = "".join(reading.chunks)
        for gloss in dict.fromkeys([english, reading.fan[0].lemma]):
            if " " in self.language.alphabet.spell(text) and (phrase := self._phrase(text, gloss)):
                return phrase.headword
            for stem in self._stems_of(reading):
                if not stem.lemma.is_whole and any(each.lemma == gloss for each in stem.fan):
                    return stem.lemma.headword
        word_class = name_of_indicator(reading.indicator, self.language.inventory.names)
        for each in self.terms:
            if each.kind == "headword" and each.fits(word_class, reading.marks, spelling):
                return each.name
        return self._whole(spelling, reading) or self._prefixed(reading) or _plain(text, reading)

    def _stems_of(self, reading: Reading) -> Iterator[Stem]:
        """Those that are spelled as its first chunk, and take the rest as an ending."""
        if 1 <= len(reading.chunks) <= 2:
            spelling, ending = reading.chunks[0], "".join(reading.chunks[1:])
            endings = self.language.endings.get(ending, ())
            for stem in sorted(self._spelt(spelling), key=lambda stem: stem.use.rarity):
                takes = (e for e in endings if stem.use.paradigm <= e.paradigm)
                if any(reading.indicator == (e.indicator or stem.use.indicator) for e in takes):
                    yield stem

    def _spelt(self, spelling: str) -> list[Stem]:
        if self.lexicon is not None and spelling not in self._stems:
            self._stems[spelling] = self.lexicon.stems_spelt(spelling)
        return self._stems.get(spelling, [])

    def _whole(self, spelling: str, reading: Reading) -> str | None:
        """For a word that is listed whole: a lemma that inflects to it, or else its own row."""
        parses = self.lexicon.parses(spelling) if self.lexicon is not None else []
        lemmas = [
            stem.lemma
            for stem, use in parses
            if use.indicator == reading.indicator and stem.fan[0].lemma == reading.fan[0].lemma
        ]
        return min(lemmas, key=lambda lemma: lemma.is_whole).headword if lemmas else None

    def _prefixed(self, reading: Reading) -> str | None:
        """For a word that lookup made of a prefix, a stem and an ending."""
        spell = self.language.alphabet.spell
        prefixes = {spell(each.spelling): each.spelling for each in self.language.affixes.prefixes}
        if len(reading.chunks) == 3 and reading.chunks[0] in prefixes:
            for stem in self._spelt(reading.chunks[1]):
                if not stem.lemma.is_whole and stem.fan[0].lemma in reading.fan[0].lemma:
                    return prefixes[reading.chunks[0]] + stem.lemma.headword
        return None

    def _phrase(self, text: str, gloss: str) -> Lemma | None:
        """Of the phrases that have this English, the one whose words are most like the text's."""
        spell = self.language.alphabet.spell

        def likeness(lemma: Lemma) -> int:
            words = spell(lemma.headword).split()
            return sum(max(len(shared_start([a, b])) for a in words) for b in spell(text).split())

        return max(filter(likeness, self._phrases.get(gloss, ())), key=likeness, default=None)

    @cached_property
    def _phrases(self) -> dict[str, list[Lemma]]:
        """Those that inflect, by the first gloss of each sense."""
        found: dict[str, list[Lemma]] = {}
        for lemma in self.lexicon.special if self.lexicon is not None else ():
            if not lemma.is_whole and " " in self.language.alphabet.spell(lemma.headword):
                for sense in lemma.senses:
                    found.setdefault(sense.glosses[0].split("/")[0], []).append(lemma)
        return found


def _plain(text: str, reading: Reading) -> str:
    return unicodedata.normalize("NFC", text if "proper" in reading.marks else text.lower())
