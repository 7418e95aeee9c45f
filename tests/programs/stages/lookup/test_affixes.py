"""Words that the reels lack. Each job also checks the machine against the reference."""

from functools import cache
from pathlib import Path

import pytest
from attrs import evolve

from programs.host.explain import explain
from programs.host.job import run_job
from programs.host.linker import link
from programs.host.recording import record_of
from programs.methods.method import method_named
from tapes.lexicon.affixes import read_affixes
from tapes.lexicon.chunks import Ending, Entry
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

TOY = Path(__file__).parents[2] / "toy"
# Between them, these have every way of spelling a gloss's forms.
MORE_STEMS = [
    ("port", "verb", "verb", "carry", "verb"),
    ("cap", "verb", "verb", "take up", "verb"),
    ("sal", "verb", "verb", "swim", "verb"),
    ("sonn", "verb", "verb", "ring/rings/ringed/ringed/ringing", "verb"),
    ("val", "verb", "verb", "be well", "verb"),
    ("pedd", "noun f", "noun", "foot", "first"),
    ("laet", "adjective m n", "content", "happy", "second"),
    ("can", "adjective m n", "content", "gray", "second"),
]


@pytest.fixture(scope="module")
def run(toy):
    names = toy.inventory.names
    endings = [Ending(spelling, use) for spelling, uses in toy.endings.items() for use in uses]
    more = {
        stem: [Entry(stem, fan(english, kind), (names.use(use, 0, [trait]),))]
        for stem, use, kind, english, trait in MORE_STEMS
    }
    language = evolve(toy, stems={**toy.stems, **more}, affixes=read_affixes(TOY, names, endings))
    library = library_of(language, reels=5)
    linked = cache(lambda batch: link(library, method_named("default", library), batch))
    return lambda text, batch=0: run_job(text, linked(batch), explained=True)


def words_of(job):
    return [word for words, _ in job.tally.worked for word in words]


def test_an_unknown_name_has_the_case_of_its_ending_and_prints_in_the_nominative(run):
    job = run("Metellam Caecilius terrat.")
    assert [word.readings[0].agreement & {"nom", "acc"} for word in words_of(job)[:2]] == [
        {"acc"},
        {"nom"},
    ]
    assert set(job.english.split()) >= {"Caecilius"} and "Metellam" not in job.english
    assert job.tally.unknown_words == ("Metellam", "Caecilius")


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("Labienusque", "And Labienus"),
        ("Labienumque", "And Labienus"),
        ("Pisonem", "Piso"),
        ("Hannibalem", "Hannibal"),
        ("Jūliam", "Julia"),
        ("Jūlia", "Jūlia"),
        ("Niccolàm", "Niccolàm"),
        ("Niccòlam", "Niccola"),
        ("McLeam", "McLea"),
        ("METELLAM", "METELLAM"),
        ("Iam", "Iam"),
        ("Xerxesque", "Xerxesque"),
        ("xyzavitque", "And xyzavit"),
    ],
)
def test_what_a_guess_prints(run, text, english):
    assert run(text).english.strip() == english


def test_an_ending_may_allow_several_readings_each_with_its_own_spelling(run):
    (word,) = words_of(run("Metellae"))
    assert [reading.fan[0].lemma for reading in word.readings] == ["Metella", ""]


def test_an_unknown_verb_acts_as_one(run):
    (word,) = words_of(run("xyzavit"))
    assert not word.known
    assert word.readings[0].marks == {"finite", "past"}


@pytest.mark.parametrize(
    ("word", "forms"),
    [
        ("reportat", "recarry recarries recarried recarried recarrying"),
        ("exaravit", "plow_out plows_out plowed_out plowed_out plowing_out"),
        ("excapat", "take_up_out takes_up_out took_up_out taken_up_out taking_up_out"),
        ("exsalat", "swim_out swims_out swam_out swum_out swimming_out"),
        ("inlaetus", "unhappy"),
        ("immagnus", "ungreat"),
        ("semipedda", "half-foot half-feet"),
        ("portabilus", "carriable"),
        ("capabilus", "takable"),
        ("salatorus", "swimmer swimmers"),
        ("sonnatorus", "ringer ringers"),
        ("terratorum", "frightener frighteners"),
        ("peddulam", "little_foot little_feet"),
        ("peddosus", "footless"),
        ("laetiter", "happily"),
        ("caniter", "grayly"),
        ("inportabilus", "uncarriable"),
        ("Portabilus", "carriable"),
    ],
)
def test_affixes_make_a_gloss_from_that_of_the_base(run, word, forms):
    (found,) = words_of(run(word))
    assert found.known
    assert found.readings[0].fan[0].forms == tuple(f.replace("_", " ") for f in forms.split())


@pytest.mark.parametrize(
    "word",
    [
        "reterram",  # a noun, where a verb is needed
        "imlaetus",  # this form of the prefix needs an m
        "revalat",  # its gloss cannot take an affix
        "rearat",  # too short
        "Reportat",  # too short to be other than a name
        "et Portabilus",  # a name
        "reportabilus",  # the suffix has made it an adjective
    ],
)
def test_a_false_split_is_refused(run, word):
    assert not words_of(run(word))[-1].known


def test_a_derived_word_may_have_an_enclitic(run):
    words = words_of(run("reportatque portabilusque reportaremelo reportatmelo"))
    assert [w.enclitic and w.enclitic.spelling for w in words] == ["que", "que", "melo", None]


def test_derived_words_print_in_their_forms_and_choose_a_or_an(run):
    english = run("exaravit. exsalavit. horosus. uniterra. semihora. inlaetus.").english
    assert "Plowed out" in english and "Swam out" in english


def test_the_affix_reel_is_mounted_only_for_a_stranger(run):
    assert run("terram").mounts == 2
    assert run("xyzzy").mounts > 2


def test_the_explanation_shows_the_chunks(run):
    shown = explain(record_of(run("inportabilus Metellam")))
    assert "IN-PORT-ABIL-US" in shown
    assert "Metellam (not in the dictionary)\n    METELL-AM" in shown


def test_many_strangers_in_several_batches(run):
    job = run("Metellam reportat inlaetus xyzzy. " * 30, batch=200)
    assert job.batches > 1
    assert job.english.count("Metella") == 30
