"""Every language and method leaves room on the drum, and uses it for long sentences and phrases."""

from itertools import islice, product

import pytest

from programs.host.api import translate
from programs.host.job import run_job
from programs.host.translators import translator_for
from programs.methods.method import MODULES
from tapes.languages import LANGUAGES
from tapes.library.drum import TRACK_LINES
from tapes.library.formats import FULL_SLOTS, MOST_TOKENS
from tapes.library.shelf import load_library

# Tracks by which the tables could grow, and still leave room for the longest sentence.
BUDGET = {"default": 37, "first": 40, "grid": 23, "heads": 2, "rings": 1, "vectors": 8}
BUDGET |= {"senses": 37, "fan": 7}
# Latin's grammar is the largest. It leaves fewer tracks, and to some methods shorter sentences.
LATIN_BUDGET = {"default": 25, "senses": 25, "first": 40, "grid": 4}
LATIN_SLOTS = {"fan": 83, "vectors": 83, "heads": 83, "rings": 83}


def linked(language, method):
    return translator_for(load_library(language), method, (), {}, pytest.fail)


@pytest.mark.parametrize("method", MODULES)
@pytest.mark.parametrize("language", LANGUAGES)
def test_the_drum_has_tracks_to_spare(language, method):
    translator, is_latin = linked(language, method), language == "la"
    slots = LATIN_SLOTS.get(method, FULL_SLOTS) if is_latin else FULL_SLOTS
    tracks = LATIN_BUDGET.get(method, 0) if is_latin else BUDGET[method]
    assert translator["FULL_SLOTS"] >= slots
    assert translator.spare_lines >= tracks * TRACK_LINES


@pytest.mark.parametrize(
    ("language", "clause"),
    [
        ("la", "puella rosam pulchram amat et"),
        ("it", "la ragazza ama Roma e"),
        ("fr", "le chien mange ici et"),
    ],
)
def test_a_sentence_of_over_120_words_is_parsed_as_one(language, clause):
    job = run_job(" ".join([clause] * 25).rpartition(" ")[0] + ".", linked(language, "default"))
    assert (job.tally.words, job.tally.sentences, job.tally.closed) == (124, 1, 1)
    assert job.warnings == []


def test_a_sentence_that_is_cut_gives_a_warning_and_loses_nothing(caplog):
    english = translate("rosa " * MOST_TOKENS + "puella cantat.").english
    assert english.count("rose") == MOST_TOKENS
    assert caplog.messages == [
        "a sentence is too long for the machine, and is cut before 'puella cantat .'"
    ]


def test_a_method_with_large_tables_cuts_a_sentence_sooner_and_loses_nothing():
    job = run_job("puella cantat et " * 46 + "puer dormit.", linked("la", "vectors"))
    assert len(job.warnings) == 1
    assert job.english.count("girl") == 46


@pytest.fixture(scope="module")
def phrases(tmp_path_factory):
    words = ["".join(letters) for letters in product("bdfgklmnp", "aeo", "rsx", "a")]
    pairs = list(islice(product(words, repeat=2), 3000))
    path = tmp_path_factory.mktemp("phrases") / "phrases.csv"
    rows = (f"{one} {other},{one.upper()}-{other.upper()},adverb\n" for one, other in pairs)
    path.write_text("headword,english,class\n" + "".join(rows))
    return path, pairs


@pytest.mark.parametrize("method", MODULES)
def test_three_thousand_phrases_are_used_under_every_method(phrases, method):
    path, pairs = phrases
    chosen = pairs[0], pairs[1500], pairs[-1]
    text = " ".join(f"Puella {one} {other} cantat." for one, other in chosen)
    english = translate(text, method=method, dictionaries=[path]).english
    assert all(f"{one}-{other}".upper() in english for one, other in chosen)
