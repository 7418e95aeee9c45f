"""Italian: a model-written core vocabulary, with MultiWordNet and simplemma for the rest."""

from tapes.grammar.notation import read_inventory
from tapes.italian.dictionary import Dictionary, read_core
from tapes.italian.morphology import FOLDER, read_endings, read_irregulars
from tapes.italian.phrases import inflected, is_phrase, locutions
from tapes.italian.senses import rarer_senses
from tapes.lexicon.affixes import read_affixes
from tapes.lexicon.chunks import Alphabet, Language, Strangers, language
from tapes.phrases import anchored_early, fixed
from tapes.vocabulary import read_words

__all__ = ["build"]

_ALPHABET = Alphabet(accents=("\u0300\u0301",))  # writers confuse the grave and the acute
_TOLERANCE = 4
# With a capital in mid-sentence, a core noun comes before a name, and a rarer word after it.
_NAME_RARITY = 10
# Irregular forms that are common enough for the drum, and are no other word.
_DRUM_VERBS = frozenset(
    ("è", "sono", "era", "erano", "fu", "furono", "ho", "ha", "hanno", "può", "possono", "viene")
)


def build() -> Language:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    inventory = read_inventory(FOLDER.parent / "languages" / "italian" / "inventory.txt")
    names = inventory.names
    lemma_of = DefaultDictionaryFactory().get_dictionary("it")
    dictionary = Dictionary(names, read_irregulars(), lemma_of)
    core = read_core()
    common, words = (read_words(FOLDER / name, names) for name in ("common.tsv", "words.tsv"))
    senses = [*core, *rarer_senses(core, (e.spelling for e in common + words), lemma_of)]
    stems = [
        entry for sense in senses if not is_phrase(sense) for entry in dictionary.entries(sense)
    ]
    verbs = [e for e in stems if e.spelling in _DRUM_VERBS and not e.uses[0].paradigm]
    phrases = [*fixed(read_words(FOLDER / "phrases.tsv", names)), *locutions(names)]
    for sense in filter(is_phrase, core):
        phrases += inflected(sense, dictionary)
    on_drum = {_ALPHABET.spell(entry.spelling) for entry in (*common, *verbs)}
    return language(
        alphabet=_ALPHABET,
        inventory=inventory,
        common=[*common, *verbs],
        stems=[
            *words,
            *(e for e in stems if e.spelling not in _DRUM_VERBS or e.uses[0].paradigm),
        ],
        endings=(tails := read_endings(names)),
        affixes=read_affixes(FOLDER.parent / "languages" / "italian", names, tails),
        strangers=Strangers(
            name=names.use("noun +proper p3", _NAME_RARITY),
            number=names.use("noun +figure +mass p3"),
            word=names.use("noun p3"),
            sign=names.use("junctor"),
        ),
        tolerance=_TOLERANCE,
        titles_are_names=True,
        phrases=anchored_early(phrases, _ALPHABET, on_drum),
    )
