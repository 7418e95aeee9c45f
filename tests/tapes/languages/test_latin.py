"""Latin through the reference programs. The sentences are model-written."""

import pytest

from programs.host.reference import work_out
from tapes.library.shelf import load_library


@pytest.fixture(scope="module")
def language():
    return load_library("la").language


@pytest.fixture(scope="module")
def working(language):
    return lambda text: work_out(text, language, "first")


def test_every_stem_has_endings_that_accept_it(language):
    endings = [use for uses in language.endings.values() for use in uses]
    stem_uses = [use for group in language.stems.values() for e in group for use in e.uses]
    accepted = {trait for use in endings for trait in use.paradigm}
    assert len(accepted) <= 38
    assert {trait for use in stem_uses for trait in use.paradigm} <= accepted
    assert len(language.stems) > 40_000


@pytest.mark.parametrize(
    ("word", "english", "features"),
    [
        ("iustitiam", "justice", "acc sg f"),
        ("consilii", "plan", "gen sg n"),
        ("regibus", "king", "dat abl pl"),
        ("rerum", "thing", "gen pl"),
        ("fortiorem", "braver", "acc sg"),
        ("optimarum", "best", "gen pl f"),
        ("amavissent", "love", "past perfect finite pl p3"),
        ("amasti", "love", "past finite sg p2"),
        ("audierunt", "hear", "past finite pl p3"),
        ("cepimus", "take", "past finite pl p1"),
        ("tulerat", "bear", "past perfect sg p3"),
        ("ibunt", "go", "future pl p3"),
        ("potuit", "can", "past sg p3"),
        ("loquebatur", "speak", "past sg p3"),
        ("inposuit", "lay", "past sg p3"),
        ("vicesimo", "twentieth", "abl sg"),
        ("betulae", "birch tree", "pl"),
        ("cuiusdam", "a certain man", "gen sg"),
    ],
)
def test_the_first_reading_of_a_form(working, word, english, features):
    reading = working(word).words[0].readings[0]
    assert reading.fan[0].lemma == english
    assert set(features.split()) <= reading.marks | reading.agreement


@pytest.mark.parametrize("word", ["hortat", "regabat", "bellorumus"])
def test_a_stem_refuses_the_endings_of_another_paradigm(working, word):
    assert not working(word).words[0].known


def test_spelling_makes_no_difference(working):
    spellings = ["Iuvenis uinum vidit.", "Juvenis vīnum vīdit.", "IVVENIS VINVM VIDIT."]
    assert {working(text).english for text in spellings} == {"The young man saw wine."}


def test_what_does_not_close_still_comes_out_whole(working):
    result = working("Vita brevis, xyzzy 12.")
    assert result.english == "Short life, xyzzy 12."
    assert not result.parts[0].analysis.closed


def test_another_spelling_of_a_word_has_all_its_senses(language):
    (listed,), (variant,) = map(language.stems.cited, ("valetudo", "valitudo"))
    assert len(listed.senses) > 1 and not variant.is_listed
    assert [each.glosses for each in variant.senses] == [each.glosses for each in listed.senses]
