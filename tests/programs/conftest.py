"""A toy language, small enough to build in a moment, and ways to run it on the machine."""

from functools import cache
from pathlib import Path

import pytest

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from tapes.grammar.notation import read_inventory
from tapes.lexicon.chunks import Alphabet, Enclitic, Ending, Entry, Strangers, language
from tapes.library.shelf import library_of
from tapes.vocabulary import fan, read_words

TOY = Path(__file__).with_name("toy")

# Stem, use, word class, glosses, paradigm, rarity.
STEMS = [
    ("agricol", "noun m", "noun", "farmer; husbandman", "first", 0),
    ("terr", "noun f", "noun", "earth; land; ground", "first", 0),
    ("terr", "verb", "verb", "frighten", "verb", 2),
    ("hor", "noun f", "noun", "hour", "first", 0),
    ("insul", "noun f", "noun", "island", "first", 0),
    ("Rom", "noun +proper f", "content", "Rome", "first", 0),
    ("rom", "noun f", "noun", "novel", "first", 1),
    ("ar", "verb", "verb", "plow; till", "verb", 0),
    ("ar", "noun f", "noun", "altar", "first", 3),
    ("aratr", "noun n", "noun", "plow", "second", 0),
    ("ann", "noun m", "noun", "year", "second", 0),
    ("asin", "noun m", "noun", "ass", "second", 0),
    ("us", "noun m", "noun", "use", "second", 0),
    ("sulc", "noun m", "noun", "line; furrow", "second", 0),
    ("magn", "adjective f", "content", "great", "first", 0),
    ("magn", "adjective m n", "content", "great", "second", 0),
    ("honest", "adjective m n", "content", "honest", "second", 0),
    ("ed", "verb", "verb", "eat up", "verb", 0),
    ("circumvol", "verb", "verb", "fly around", "verb", 0),
    ("circumven", "verb", "verb", "surround", "verb", 0),
    ("città", "noun f", "noun", "city", "", 0),
    ("citta", "noun f", "noun", "girl", "", 0),
    ("neque", "conjunction", "function", "nor", "", 0),
    ("ne", "other", "function", "lest", "", 0),
]
ENDINGS = {
    "first": "a nom abl sg, am acc sg, ae gen sg, ae nom pl, as acc pl, arum gen pl",
    "second": "us nom sg, um acc sg, o abl sg, i gen sg, i nom pl, os acc pl",
    "verb": "at +finite p3 sg, ant +finite p3 pl, o +finite p1 sg, avit +finite +past p3 sg,"
    " abit +finite +future p3 sg, atur +finite +passive p3 sg, are +infinitive,"
    " abat +finite +past +progressive p3 sg, averat +finite +past +perfect p3 sg",
}


@cache
def toy_language(inventory_file=TOY / "inventory.txt"):
    inventory = read_inventory(inventory_file)
    use = inventory.names.use
    endings = []
    for paradigm, table in ENDINGS.items():
        for spelling, _, grammar in (each.partition(" ") for each in table.split(", ")):
            person = "" if paradigm == "verb" else "p3"
            endings.append(Ending(spelling, use(f"0 {grammar} {person}", 0, [paradigm])))
    endings.append(Ending("atus", use("adjective nom sg m", 1, ["verb"])))

    def word(spelling, english, grammar):
        return Entry(spelling, fan(english, "function"), (use(grammar),))

    pronouns = word("me", "me", "noun +determined abl"), word("lo", "it", "noun +determined acc")
    return language(
        alphabet=Alphabet({"j": "i", "v": "u"}, ("\u0300\u0301",)),
        inventory=inventory,
        common=read_words(TOY / "common.tsv", inventory.names),
        stems=[
            Entry(stem, fan(glosses, kind), (use(grammar, rarity, paradigm.split()),))
            for stem, grammar, kind, glosses, paradigm, rarity in STEMS
        ],
        endings=endings,
        enclitics=[
            Enclitic("que", (word("que", "and", "conjunction"),), before=True),
            Enclitic("ish", (word("ish", "~ish", "other"),)),
            Enclitic("melo", pronouns, frozenset({"infinitive"})),
        ],
        strangers=Strangers(use("noun +proper p3", 8), use("other"), use("other"), use("other")),
        tolerance=5,
    )


@cache
def _toy_translator(method="default", bits=None, batch=0, reels=5):
    library = library_of(toy_language(), bits, reels)
    return link(library, method_named(method, library), batch)


@pytest.fixture(scope="session")
def toy():
    """The toy language. Call `toy_with` for the same words under another inventory."""
    return toy_language()


@pytest.fixture(scope="session")
def toy_with():
    return toy_language


@pytest.fixture(scope="session")
def toy_translator():
    """(method, bits, batch, reels) -> a linked translator for the toy language."""
    return _toy_translator


@pytest.fixture(scope="session")
def on_machine():
    """(text, method, ...) -> the job, in which the machine has agreed with the reference."""
    return lambda text, **options: run_job(text, _toy_translator(**options), explained=True)
