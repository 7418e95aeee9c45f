"""The shipped rules for cognates."""

import pytest

from tapes.languages import folder_of
from tapes.sources.cognates import cognates, coined, read_rule
from tapes.vocabulary import read_table


def rules_of(code):
    return list(read_table(folder_of(code) / "cognates.tsv", read_rule))


@pytest.mark.parametrize(
    ("code", "lemma", "word_class", "english"),
    [
        ("fr", "élasticité", "noun", "elasticity"),
        ("fr", "géologique", "adjective", "geological"),
        ("fr", "désorganiser", "verb", "disorganize"),
        ("fr", "émotionnel", "adjective", "emotional"),
        ("it", "estrazione", "noun", "extraction"),
        ("it", "fotografico", "adjective", "photographic"),
        ("it", "furioso", "adjective", "furious"),
    ],
)
def test_a_cognate_must_be_an_english_word(code, lemma, word_class, english):
    assert cognates(rules_of(code), word_class, [lemma], [english])[lemma][0] == english
    assert cognates(rules_of(code), word_class, [lemma], ["other"]) == {}


@pytest.mark.parametrize(("code", "word"), [("fr", "car"), ("it", "ape")])
def test_short_words_are_not_taken_for_cognates(code, word):
    assert cognates(rules_of(code), "noun", [word], [word]) == {}


def test_learned_words_get_their_accents():
    rules = rules_of("fr")
    assert list(coined(rules, "adjective", ["meteoric"])) == [("météorique", "meteoric")]
    assert list(coined(rules, "noun", ["perfection", "window"])) == [("perfection", "perfection")]
