"""The claims that are judged on translations, run on a corpus of two sentences."""

import json

import pytest
from attrs import evolve
from click.testing import CliRunner

from programs.cli.main import main
from programs.studies.claims import TESTS
from programs.studies.claims.claim import Conditions, Verdict
from programs.studies.claims.languages import word_forms
from programs.studies.claims.translations import choices, corpus_for, translated

HOLDS, FAILS, IN_PART, _ = Verdict
PAIRS = "1\tPuella rosam amat.\tThe girl loves a flower.\n2\tTerram arat.\tHe plows the land.\n"

WHAT_IF = {
    "forty-bits": [
        ({}, HOLDS),
        ({"grid_40": 0}, IN_PART),
        ({"grid_40": 0, "default_40": 0}, FAILS),
    ],
    "output-search": [({}, IN_PART), ({"whole_index": 1}, HOLDS), ({"lookup": 0}, FAILS)],
    "stores-too-small": [
        ({}, HOLDS),
        ({"words_an_hour": 1000}, IN_PART),
        ({"words_an_hour": 1000, "drums": 0.5}, FAILS),
    ],
    "better-words": [
        ({}, FAILS),
        ({"default_mended": 4, "default_spoilt": 0}, FAILS),
        ({"default_mended": 5, "default_spoilt": 0}, IN_PART),
        ({"default_mended": 50, "grid_mended": 50}, HOLDS),
    ],
    "small-inventory": [
        ({}, IN_PART),
        ({"la_entries": 99, "it_entries": 99, "fr_entries": 99}, HOLDS),
    ],
    "precision-and-recall": [
        ({"precision": 0.71}, HOLDS),
        ({"precision": 0.7}, IN_PART),
        ({"precision": 0.7, "recall": 0.8}, FAILS),
    ],
}


@pytest.fixture(scope="module")
def conditions(tmp_path_factory):
    corpus = tmp_path_factory.mktemp("corpus") / "two.tsv"
    corpus.write_text(PAIRS)
    return Conditions(corpus=corpus)


@pytest.mark.parametrize("name", WHAT_IF)
def test_a_verdict_changes_when_its_measurement_does(conditions, name):
    claim = TESTS[name](conditions)
    for changes, verdict in WHAT_IF[name]:
        assert changes.keys() <= claim.values.keys()
        figures = (evolve(f, value=changes.get(f.key, f.value)) for f in claim.measured)
        assert evolve(claim, measured=tuple(figures)).verdict is verdict


def test_a_choice_is_judged_against_its_own_sentence(conditions):
    corpus = corpus_for(conditions)
    judged = [
        (c.any_used, c.chosen_used)
        for c in choices(corpus, translated(conditions, corpus, "first"))
    ]
    assert judged == [(True, True), (False, False), (True, True), (True, False), (True, True)]


def test_the_mounting_time_is_a_what_if(conditions):
    def lookup(seconds):
        arguments = (
            "output-search",
            "--json",
            "--corpus",
            conditions.corpus,
            "--mounting-time",
            seconds,
        )
        result = CliRunner().invoke(main, ["claims", *map(str, arguments)])
        return json.loads(result.stdout)[0]["measured"]["lookup"]

    assert lookup(0) < lookup(30) - 10


def test_the_shipped_samples_say_what_they_are():
    for language in ("la", "fr"):
        assert "small and selected" in corpus_for(Conditions(), language).description


def test_words_are_counted_from_the_endings_that_a_stem_accepts(toy):
    forms = word_forms(toy)
    assert {"terram", "terrat", "in primis"} <= forms
    assert "agricolat" not in forms
