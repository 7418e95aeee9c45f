"""Stems and cognates, which need no library."""

from pathlib import Path

import pytest
from tapes.french.cognates import cognate, french_adverb, learned_twin

from tapes.french import morphology
from tapes.vocabulary import read_table


def test_no_irregular_model_hides_a_later_one():
    table = Path(morphology.__file__).with_name("irregular.tsv")
    models = [row[0] for row in read_table(table, list)]
    hidden = [m for n, m in enumerate(models) if any(m.endswith(other) for other in models[:n])]
    assert hidden == []


@pytest.mark.parametrize(
    ("verb", "participle"),
    [("installer", "installé"), ("répartir", "réparti"), ("reconnaître", "reconnu")],
)
def test_a_verb_follows_the_right_model(verb, participle):
    assert morphology.participles(verb) == [participle]


def test_a_word_with_no_verb_ending_has_no_stems():
    assert morphology.verb_stems("maison") == []


@pytest.mark.parametrize(
    ("lemma", "word_class", "english"),
    [
        ("élasticité", "noun", "elasticity"),
        ("géologique", "adjective", "geological"),
        ("désorganiser", "verb", "disorganize"),
        ("émotionnel", "adjective", "emotional"),
    ],
)
def test_a_cognate_must_be_an_english_word(lemma, word_class, english):
    assert cognate(lemma, word_class, {english}) == english
    assert cognate(lemma, word_class, {"other"}) is None


def test_short_words_are_not_taken_for_cognates():
    assert cognate("pain", "noun", {"pain"}) is None


def test_learned_words_get_their_accents():
    assert learned_twin("meteoric") == ("météorique", "adjective")
    assert learned_twin("perfection") == ("perfection", "noun")
    assert learned_twin("window") is None


def test_adverbs_are_made_from_the_feminine():
    made = map(french_adverb, ["heureux", "actif", "prudent", "entier", "poli", "direct"])
    assert " ".join(made) == "heureusement activement prudemment entièrement poliment directement"
