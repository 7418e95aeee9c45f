"""French: its chunks, its lattice inventory and their anataxis."""

from pathlib import Path

from tapes.english.inflection import gloss
from tapes.french import expressions, morphology, rarity
from tapes.french.core import core_words
from tapes.french.outer import outer_words
from tapes.french.stems import entries
from tapes.grammar.notation import read_inventory
from tapes.lexicon import Alphabet, Entry, Language, Strangers, language
from tapes.vocabulary import read_words

__all__ = ["build"]

_HERE = Path(__file__).parent
# Grave and acute are alike, so that "préfère" finds the stem of "préférer".
_ALPHABET = Alphabet(accents=("\u0301\u0300", "\u0302"))


def build() -> Language:
    inventory = read_inventory(_HERE / "inventory.txt")
    names = inventory.names
    common = [*read_words(_HERE / "common.tsv", names), *read_words(_HERE / "phrases.tsv", names)]
    # A table cannot gloss the semicolon, which parts its glosses. French puts a space before it.
    common.append(Entry(";", (gloss("~;", "function"),), (names.use("sign"),)))
    whole = read_words(_HERE / "words.tsv", names)
    core = core_words(names, common)
    outer = outer_words(core, {entry.spelling for entry in (*common, *whole)})
    stems = (entry for word in (*core, *outer) for entry in entries(word, names))
    return language(
        alphabet=_ALPHABET,
        inventory=inventory,
        common=common,
        stems=[*whole, *stems, *expressions.readings(names, common, core)],
        endings=morphology.endings(names),
        enclitics=(),
        strangers=Strangers(
            name=names.use("noun +proper +located loc p3", rarity.STRANGE_NAME),
            number=names.use("noun +numeral +proper"),
            word=names.use("noun p3"),
            sign=names.use("sign"),
        ),
        tolerance=rarity.TOLERANCE,
        keeps_hyphens=True,
    )
