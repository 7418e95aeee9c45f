"""The shipped phrases, as the reference reads them. The sentences are model-written."""

from functools import cache

import pytest

from programs.host.reference import work_out
from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read
from tapes.lexicon.lemma import PHRASE
from tapes.library.shelf import load_library

CODES = ("la", "it", "fr")


@cache
def language(code):
    return load_library(code).language


def every_phrase(code):
    return [phrase for group in language(code).phrases.values() for phrase in group]


def words_of(code, text):
    (sentence,) = read(text)
    return look_up(sentence.tokens, language(code))


@pytest.mark.parametrize("code", CODES)
def test_no_phrase_is_hidden_by_another(code):
    endings_of, lost = language(code).stems.inflector.endings_of, []
    for phrase in every_phrase(code):
        endings = [ending for use in phrase.entry.uses for ending, _ in endings_of(use)]
        text = f"{phrase.before} {phrase.entry.spelling}{endings[0]} {phrase.after}".strip()
        word, *rest = words_of(code, text)
        if rest or phrase.entry.fan not in {reading.fan for reading in word.readings}:
            lost.append(text)
    assert len(every_phrase(code)) > 100
    assert lost == []


@pytest.mark.parametrize("code", CODES)
def test_hardly_a_phrase_sends_a_common_word_to_the_reels(code):
    endings_of = language(code).stems.inflector.endings_of
    anchors = {
        phrase.entry.spelling + ending
        for phrase in every_phrase(code)
        for use in phrase.entry.uses
        for ending, _ in endings_of(use)
    }
    assert anchors & language(code).common.keys() <= {"entre"}  # "entre en vigueur"


SENTENCES = {
    "fr": [
        ("Les salles de classe sont vides.", "The classrooms are empty."),
        ("Il lit les bandes dessinées.", "He reads the comics."),
        ("Les appareils photo sont vieux.", "The cameras are old."),
        ("Mes grands-parents dorment.", "My grandparents sleep."),
        ("Les chefs-d'œuvre sont là.", "The masterpieces are there."),
        ("Les porte-parole arrivent.", "The spokesmen arrive."),
        ("Il prend part au jeu.", "He takes part in the game."),
        ("Il ne prend pas part au jeu.", "He does not take part in the game."),
        ("Il ne prend jamais part au jeu.", "He never takes part in the game."),
        ("Il n'a pas pris part au jeu.", "He did not take part in the game."),
        ("La guerre prend fin.", "The war ends."),
        ("La guerre ne prend pas fin.", "The war does not end."),
        ("Il met fin à la guerre.", "He puts an end to the war."),
        ("La loi est entrée en vigueur.", "The law came into force."),
        ("Le plan a été mis en place.", "The plan was set up."),
        ("La mise en place du plan est lente.", "The establishment of the plan is slow."),
        ("Il n'a pas peur du chien.", "He is not afraid of the dog."),
        ("Il lui fait peur.", "He frightens him."),
        ("Il n'a jamais vu Paris.", "He has never seen Paris."),
        ("Les prix sont à la hausse.", "The prices are upwards."),
        ("Il résiste à la hausse du prix.", "He resists to the rise of the price."),
        ("Il voyage dans le monde entier.", "He travels worldwide."),
    ],
    "it": [
        ("Ho fame.", "I am hungry."),
        ("Avete ragione.", "You are right."),
        ("Avrebbe avuto bisogno di acqua.", "He would have needed water."),
        ("È andato via.", "He went away."),
        ("Voglio far parte del club.", "I want to be part of the club."),
        (
            "I primi ministri hanno due punti di vista.",
            "Prime ministers have two points of view.",
        ),
        ("Dorme a causa della neve.", "He sleeps because of the snow."),
        ("Prendi il libro.", "Take the book."),
    ],
    "la": [
        ("Rem publicam amat.", "He loves the republic."),
        ("Res publicae magnae sunt.", "The republics are great."),
        ("Iure iurando tenetur.", "He is held by the oath."),
        ("Senatus consulta legit.", "He read the decrees of the senate."),
        ("Summus sacerdos venit.", "The high priest came."),
    ],
}


@pytest.mark.parametrize(("code", "pair"), [(c, p) for c in CODES for p in SENTENCES[c]], ids=str)
def test_sentences(code, pair):
    assert work_out(pair[0], language(code), "first").english == pair[1]


@pytest.mark.parametrize(
    ("code", "text"),
    [("la", "rem publica"), ("la", "iure iurandum"), ("fr", "eau douces"), ("it", "fa fame")],
)
def test_words_that_do_not_go_together_are_no_phrase(code, text):
    assert len(words_of(code, text)) == 2


def test_a_latin_term_has_the_cases_that_both_its_words_allow():
    (word,) = words_of("la", "rei publicae")
    assert frozenset().union(*(reading.agreement for reading in word.readings)) == {
        *("gen", "dat", "sg", "f", "p3")
    }


def test_every_latin_term_is_found_as_it_is_cited():
    terms = [lemma.headword for lemma in language("la").stems.special if lemma.paradigm == PHRASE]
    assert len(terms) > 30
    assert [term for term in terms if len(words_of("la", term)) != 1] == []
