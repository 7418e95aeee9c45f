"""From a French word with its glosses to the entries that the reels hold."""

from collections.abc import Iterator

from attrs import frozen

from tapes.english.inflection import gloss
from tapes.french.morphology import Stem, nominal_stem, verb_stems
from tapes.grammar.features import Names
from tapes.lexicon.chunks import Entry


@frozen
class Word:
    """`features` are marks and agreement values, in the inventory's notation."""

    lemma: str
    word_class: str
    glosses: tuple[str, ...]
    rarity: int
    features: tuple[str, ...] = ()
    inflects: bool = True

    @property
    def is_phrase(self) -> bool:
        return " " in self.lemma or "-" in self.lemma


def entries(word: Word, names: Names) -> Iterator[Entry]:
    kind = word.word_class if word.word_class in ("noun", "verb") else "content"
    fan = tuple(gloss(text, kind) for text in word.glosses)
    description = " ".join((word.word_class, *word.features))
    for stem, trait in _stems(word):
        # "Fois" and "fonds" are likelier to be words of their own than plurals.
        rarity = max(word.rarity - (trait == "unchanging"), 0)
        use = names.use(description, rarity, trait.split())
        for spelling in _spellings(stem):
            yield Entry(spelling, fan, (use,))


def _stems(word: Word) -> list[Stem]:
    if not word.inflects or word.word_class == "adverb":
        return [(word.lemma, "")]
    if word.word_class == "verb":
        return verb_stems(word.lemma)
    return [nominal_stem(word.lemma, word.word_class == "adjective" or "+human" in word.features)]


def _spellings(stem: str) -> list[str]:
    """The reform of 1990 lets î lose its accent, and printers often drop that of a capital É."""
    spellings = [stem, stem.replace("î", "i")]
    if stem[0] in "éÉ":
        spellings.append("e" + stem[1:])
    return list(dict.fromkeys(spellings))
