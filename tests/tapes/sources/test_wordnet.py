"""The wordnets, as the shipped libraries hold them."""

import clru
import pytest

from emulator.errors import InputError
from tapes.languages import folder_of
from tapes.lexicon.rules import CLASSES
from tapes.library.shelf import load_library
from tapes.sources import wordnet


def lemmas_of(code):
    """All that the source gave, with those that a listed word replaces."""
    stock = load_library(code).language.stems.stock.lemmas.values()
    return [lemma for lemma in stock if not lemma.parent]


@pytest.mark.parametrize(
    ("code", "word", "english"),
    [
        ("fr", "maison", "house"),
        ("fr", "entité", "entity"),
        ("fr", "blaireau", "badger"),
        ("it", "lontra", "otter"),
    ],
)
def test_the_plain_translation_comes_first(code, word, english):
    (noun,) = [x for x in lemmas_of(code) if (x.headword, x.word_class) == (word, "noun")]
    assert noun.senses[0].glosses[0] == english


@pytest.mark.parametrize(("code", "word"), [("fr", "pain"), ("fr", "coin"), ("it", "camera")])
def test_a_false_friend_is_not_taken_for_a_cognate(code, word):
    (noun,) = [x for x in lemmas_of(code) if (x.headword, x.word_class) == (word, "noun")]
    assert word not in noun.senses[0].glosses


@pytest.mark.parametrize("code", ["fr", "it"])
def test_every_lemma_has_a_few_distinct_glosses(code):
    lemmas = [lemma for lemma in lemmas_of(code) if lemma.origin == "wordnet"]
    assert len(lemmas) > 15_000  # French has about 6,000 by the links to WordNet 1.6 alone
    assert {lemma.word_class for lemma in lemmas} <= set(CLASSES)
    for lemma in lemmas:
        glosses = lemma.senses[0].glosses
        assert lemma.headword == lemma.headword.lower()
        assert 0 < len(glosses) == len(set(glosses)) <= 2
        assert set('_\\{}"').isdisjoint("".join((lemma.headword, *glosses)))


def test_a_common_noun_of_the_wordnet_is_no_name():
    assert clru.translate("Le blaireau mange", "fr").english == "The badger eats"


def test_a_wordnet_that_resolves_badly_is_refused():
    with pytest.raises(InputError, match=r"only \d+ of the french wordnet's \d+ synsets resolve"):
        wordnet._resolved("french", newer={})


def test_a_language_with_no_wordnet_is_refused():
    settings = {"language": "basque", "rarity": {"noun": 6}}
    with pytest.raises(InputError, match=r"no wordnet 'basque'; there are .*french.*italian"):
        list(wordnet.lemmas(folder_of("fr"), settings))
