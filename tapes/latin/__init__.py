"""Latin: Whitaker's dictionary, a core vocabulary, and a lattice inventory."""

from pathlib import Path

from tapes.grammar.notation import read_inventory
from tapes.latin.endings import endings
from tapes.latin.phrases import phrases
from tapes.latin.stems import stems
from tapes.lexicon.affixes import read_affixes
from tapes.lexicon.chunks import Alphabet, Language, Strangers, language
from tapes.vocabulary import read_words

_HERE = Path(__file__).parent
_TOLERANCE = 3
_NAME_RARITY = 12  # a capitalised word is a name, unless the dictionary has it as fairly common


def build() -> Language:
    inventory = read_inventory(_HERE.parent / "languages" / _HERE.name / "inventory.txt")
    names = inventory.names
    return language(
        alphabet=Alphabet(same={"j": "i", "v": "u"}),
        inventory=inventory,
        common=read_words(_HERE / "common.tsv", names),
        stems=[*read_words(_HERE / "words.tsv", names), *stems(names)],
        endings=(tails := endings(names)),
        affixes=read_affixes(_HERE.parent / "languages" / "latin", names, tails),
        strangers=Strangers(
            name=names.use("noun +proper +determined +human nom acc abl sg p3", _NAME_RARITY),
            number=names.use("adjective +numeral"),
            word=names.use("noun +proper +determined abl obl p3"),
            sign=names.use("junctor +sign"),
        ),
        tolerance=_TOLERANCE,
        reels=1792,
        phrases=phrases(names),
    )
