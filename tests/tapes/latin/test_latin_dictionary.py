import pytest

from emulator.errors import InputError
from tapes.latin import glosses, senses


def test_the_library_fits_the_machine(language):
    endings = [use for uses in language.endings.values() for use in uses]
    stem_uses = [use for group in language.stems.values() for e in group for use in e.uses]
    accepted = {trait for use in endings for trait in use.paradigm}
    lattices = language.inventory.lattices
    assert len(accepted) <= 38
    assert {trait for use in stem_uses for trait in use.paradigm} <= accepted
    assert len(endings) <= 1000
    assert len(language.common) <= 330
    assert sum(len(e.uses) for group in language.common.values() for e in group) <= 520
    assert 40_000 < len(language.stems) <= 48_000
    assert len(lattices) <= 170
    assert len(language.inventory.tiers) <= 12
    assert len({s for lattice in lattices for s in lattice.anataxis if isinstance(s, str)}) <= 40


@pytest.mark.parametrize(
    ("word", "english", "features"),
    [
        ("iustitiam", "justice", "acc sg f"),
        ("consilii", "plan", "gen sg n"),
        ("regibus", "king", "dat abl pl"),
        ("rerum", "thing", "gen pl"),
        ("fortiorem", "stronger", "acc sg"),
        ("optimarum", "best", "gen pl f"),
        ("amavissent", "love", "past perfect finite pl p3"),
        ("amasti", "love", "past finite sg p2"),
        ("audierunt", "hear", "past finite pl p3"),
        ("cepimus", "take", "past finite pl p1"),
        ("tulerat", "bring", "past perfect sg p3"),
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


def test_a_definition_is_cut_down_to_glosses():
    meaning = "kind of boat/ship (small), skiff; [in ~ => aboard]; put/give forth (buds);"
    assert glosses.ranked(meaning, "N", 4) == ("boat", "put forth")
    assert glosses.ranked(meaning, "N", 1) == ("boat",)


def test_english_numerals():
    assert glosses.cardinal(249) == "two hundred forty-nine"
    assert [glosses.ordinal(n) for n in (12, 21, 40)] == ["twelfth", "twenty-first", "fortieth"]


def test_a_core_word_that_whitaker_lacks_is_named_with_its_row(tmp_path, monkeypatch):
    (tmp_path / "nouns.tsv").write_text("rosa\trose\nrossa\trose\n")
    monkeypatch.setattr(senses, "CORE", tmp_path)
    with pytest.raises(InputError, match=r"nouns\.tsv:2: Whitaker has no 'rossa'"):
        list(senses.senses())
