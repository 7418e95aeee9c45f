import pytest

from tapes.italian.derivation import Cognates, degrees, english_adverb, italian_adverb


@pytest.mark.parametrize(
    ("italian", "english", "adverbs"),
    [
        ("rapido", "rapid", ("rapidamente", "rapidly")),
        ("facile", "easy", ("facilmente", "easily")),
        ("semplice", "simple", ("semplicemente", "simply")),
        ("drammatico", "dramatic", ("drammaticamente", "dramatically")),
        ("pieno", "full", ("pienamente", "fully")),
    ],
)
def test_adverbs(italian, english, adverbs):
    assert (italian_adverb(italian), english_adverb(english)) == adverbs


def test_only_short_adjectives_have_degrees():
    assert degrees("good") == {"comparative": "better", "superlative": "best"}
    assert degrees("important") == {}


def test_cognates_undo_italian_spelling():
    cognates = Cognates.of_english()
    assert ("noun", "extraction") in cognates.of("estrazione")
    assert ("adjective", "photographic") in cognates.of("fotografico")
    assert not list(cognates.of("camera"))
