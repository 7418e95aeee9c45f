"""French: its chunks, its lattice inventory and their anataxis."""

from pathlib import Path

from tapes.english.inflection import gloss
from tapes.french import morphology, rarity
from tapes.french.core import core_words
from tapes.french.outer import outer_words
from tapes.french.phrases import inflected
from tapes.french.stems import entries
from tapes.grammar.notation import read_inventory
from tapes.lexicon.affixes import read_affixes
from tapes.lexicon.chunks import Alphabet, Entry, Language, Strangers, language
from tapes.phrases import anchored_early, fixed
from tapes.vocabulary import read_words

__all__ = ["build"]

_HERE = Path(__file__).parent
# Grave and acute are alike, so that "préfère" finds the stem of "préférer".
_ALPHABET = Alphabet(accents=("\u0301\u0300", "\u0302"))


def build() -> Language:
    inventory = read_inventory(_HERE.parent / "languages" / _HERE.name / "inventory.txt")
    names = inventory.names
    common = read_words(_HERE / "common.tsv", names)
    # A table cannot gloss the semicolon, which parts its glosses. French puts a space before it.
    common.append(Entry(";", (gloss("~;", "function"),), (names.use("sign"),)))
    whole = read_words(_HERE / "words.tsv", names)
    listed = core_words(names, common)
    core = [word for word in listed if not word.is_phrase]
    phrases = fixed(read_words(_HERE / "phrases.tsv", names))
    phrases += [p for word in listed if word.is_phrase for p in inflected(word, names)]
    outer = outer_words(core, {entry.spelling for entry in (*common, *whole)})
    stems = (entry for word in (*core, *outer) for entry in entries(word, names))
    on_drum = {_ALPHABET.spell(entry.spelling) for entry in common}
    return language(
        alphabet=_ALPHABET,
        inventory=inventory,
        common=common,
        stems=[*whole, *stems],
        endings=(tails := morphology.endings(names)),
        affixes=read_affixes(_HERE.parent / "languages" / "french", names, tails),
        strangers=Strangers(
            name=names.use("noun +proper +located loc p3", rarity.STRANGE_NAME),
            number=names.use("noun +numeral +proper"),
            word=names.use("noun p3"),
            sign=names.use("sign"),
        ),
        tolerance=rarity.TOLERANCE,
        phrases=anchored_early(phrases, _ALPHABET, on_drum),
        keeps_hyphens=True,
        titles_are_names=True,
    )
