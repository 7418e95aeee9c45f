import pytest

from tapes.sources.wordnet import MOST_GLOSSES, WORD_CLASSES, ranked_glosses


@pytest.fixture(scope="module")
def french():
    return ranked_glosses("french")


def test_the_plain_translation_comes_first(french):
    assert french["maison", "noun"][0] == "house"
    assert french["entité", "noun"][0] == "entity"


def test_every_lemma_has_a_few_distinct_glosses(french):
    assert len(french) > 6000
    assert {word_class for _, word_class in french} <= set(WORD_CLASSES)
    for (lemma, _), glosses in french.items():
        assert lemma == lemma.lower()
        assert 0 < len(glosses) == len(set(glosses)) <= MOST_GLOSSES
        assert not any("_" in text or "\\" in text for text in (lemma, *glosses))


def test_another_language_is_refused():
    with pytest.raises(ValueError, match="italian and french"):
        ranked_glosses("hebrew")
