"""Phrases on the reels, as the machine finds them."""

import random

import clru
import pytest
from attrs import evolve

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import MODULES, method_named
from programs.studies.senses.contrast import trials
from tapes.lexicon.chunks import INVARIABLE, Entry, Phrase, by_anchor
from tapes.library.core import core_phrases
from tapes.library.formats import CORE_REEL
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

# Before, the anchor's stem, after, the use, its paradigm, and the English.
PHRASES = [
    ("", "terr", "magna", "noun f nom abl sg", "first", "mainland"),
    ("", "terr", "magnam", "noun f acc sg", "first", "mainland"),
    ("", "terr", "magna et insula", "noun f", "first", "world"),
    ("", "ar", "-terram", "verb", "verb", "farm"),
    ("in", "hora", "", "other", "", "at once"),
    ("hora", "insula", "", "other", "", "island time"),
    ("", "est", "annus", "other", "", "a year ago"),
    ("", "annus", "in", "other", "", "yearly"),
]


@pytest.fixture(scope="module")
def phrased(toy):
    use = toy.inventory.names.use
    phrases = [
        Phrase(
            before,
            Entry(
                stem,
                fan(english, grammar.split()[0]),
                (use(grammar, 0, kind.split() or INVARIABLE),),
            ),
            after,
        )
        for before, stem, after, grammar, kind, english in PHRASES
    ]
    return evolve(toy, phrases=by_anchor(phrases, toy.alphabet, toy.common))


def translator_of(language, method="first"):
    library = library_of(language, reels=8)
    return link(library, method_named(method, library))


@pytest.fixture(scope="module")
def translator(phrased):
    return translator_of(phrased)


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("Agricola terram magnam arat.", "The farmer plows the mainland."),
        ("terram magna", "The earth great"),
        ("agricolae arant-terram.", "The farmers farm."),
        ("terra magna et insula", "The world"),
        ("in hora", "At once"),
        ("est annus", "A year ago"),
        ("in hora insula", "At once the island"),
        ("in\nhora", "In\nThe hour"),
        ("annus in primis", "Year above all"),
    ],
)
def test_a_phrase_is_one_word(translator, text, english):
    assert run_job(text, translator).english == english


def test_machine_and_reference_take_the_same_phrases(translator):
    chance = random.Random(1)
    words = [
        "terra",
        "terram",
        "magna",
        "magnam",
        "et",
        "insula",
        "in",
        "hora",
        "est",
        "annus",
        "primis",
        "arat",
        "-",
        ".",
        "Terra",
    ]
    job = run_job(" ".join(chance.choices(words, k=600)), translator)
    assert all(gloss in job.english for gloss in ("mainland", "at once", "island time", "yearly"))


@pytest.mark.parametrize("off_core", ["insul", "terr"])
@pytest.mark.parametrize("titles_are_names", [False, True])
def test_each_of_a_stems_many_phrases_is_found(toy, mounted, off_core, titles_are_names):
    """They are on the core reel only if their anchor may be settled there."""
    use, others = toy.inventory.names.use("noun f", 0, ["first"]), "bcdfghklmnprst"
    phrases = [
        Phrase(before, Entry("terr", fan(f"{letter}land", "noun"), (use,)), after)
        for letter in others
        for before, after in ((f"z{letter}", ""), ("", f"z{letter}"))
    ]
    language = evolve(
        toy,
        phrases=by_anchor(phrases, toy.alphabet, toy.common),
        off_core=frozenset({off_core}),
        titles_are_names=titles_are_names,
    )
    text = "Zd terra. Terram zs. Zb terrae. Terra zt. Terra et terra zz. Zk Terra."
    english = run_job(text, translator_of(language)).english.lower()
    assert [letter for letter in others if f" {letter}land" in english] == list("bdkst")
    assert CORE_REEL in mounted
    assert ("terr" in core_phrases(language)) == (off_core != "terr")


@pytest.mark.parametrize("method", MODULES)
def test_every_method_prints_a_phrase(phrased, method):
    job = run_job("Agricola est annus arat.", translator_of(phrased, method))
    assert "a year ago" in job.english


def test_an_enclitic_is_found_on_a_word_that_was_tried_as_a_phrases_anchor():
    """The core reel has phrases with mettere, and the text is long enough to call for it."""
    text = " ".join(trial.pair.source for trial in trials("tuning", "it")[:40])
    assert "Put" in clru.translate(f"{text} Mettiti una maglia.", "it").english
