"""The examples of the 1958 paper are English. This is enough of that language to run them."""

from collections.abc import Mapping
from pathlib import Path

from attrs import evolve

from programs.studies.cards.english.examples import SUPPOSED
from tapes import roget
from tapes.english.gloss import Gloss
from tapes.grammar.notation import read_inventory
from tapes.lexicon.chunks import Alphabet, Ending, Entry, Language, Strangers, language
from tapes.vocabulary import read_words

_FOLDER = Path(__file__).parent
_VERB, _NOUN = frozenset({"verb"}), frozenset({"noun"})


def build(added: Mapping[str, int] = SUPPOSED, first: str = "labor") -> Language:
    """`added` gives the number of one more head for some glosses. `first` is a sense of WORK-."""
    inventory = read_inventory(_FOLDER / "inventory.txt")
    names = inventory.names

    def sense(gloss: Gloss) -> Gloss:
        more = {roget.load().position(added[gloss.lemma])} if gloss.lemma in added else set()
        return evolve(gloss, sense=gloss.heads | more)

    def with_senses(chunk: Entry) -> Entry:
        fan = sorted(chunk.fan, key=lambda gloss: gloss.lemma != first)
        return evolve(chunk, fan=tuple(map(sense, fan)))

    chunks = [with_senses(chunk) for chunk in read_words(_FOLDER / "dictionary.tsv", names)]

    def stem(chunk: Entry) -> Entry:
        (use,) = chunk.uses
        paradigm = _VERB if use.indicator == names.indicator("verb") else _NOUN
        return Entry(chunk.spelling.rstrip("-"), chunk.fan, (evolve(use, paradigm=paradigm),))

    noun = names.use("noun")
    return language(
        alphabet=Alphabet(),
        inventory=inventory,
        common=[chunk for chunk in chunks if not chunk.spelling.endswith("-")],
        stems=[stem(chunk) for chunk in chunks if chunk.spelling.endswith("-")],
        endings=[
            Ending("", names.use("0 sg", paradigm=_NOUN)),
            Ending("s", names.use("0 pl", paradigm=_NOUN)),
            Ending("s", names.use("0 +finite p3 sg", paradigm=_VERB)),
            Ending("ing", names.use("0 +ing", paradigm=_VERB)),
        ],
        enclitics=(),
        strangers=Strangers(noun, noun, noun, sign=names.use("stop")),
        tolerance=0,
    )
