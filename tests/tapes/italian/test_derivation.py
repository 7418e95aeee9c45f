from tapes.italian.derivation import Cognates, italian_adverb


def test_adverbs():
    adverbs = map(italian_adverb, ["rapido", "facile", "semplice"])
    assert list(adverbs) == ["rapidamente", "facilmente", "semplicemente"]


def test_cognates_undo_italian_spelling():
    cognates = Cognates.of_english()
    assert ("noun", "extraction") in cognates.of("estrazione")
    assert ("adjective", "photographic") in cognates.of("fotografico")
    assert ("adjective", "furious") in cognates.of("furioso")
    assert not list(cognates.of("camera"))
