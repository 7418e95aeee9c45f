import pytest

from tapes.english.inflection import gloss


@pytest.mark.parametrize(
    ("text", "word_class", "forms"),
    [
        ("man of war", "noun", ("man of war", "men of war")),
        ("person/people", "noun", ("person", "people")),
        ("go out", "verb", ("go out", "goes out", "went out", "gone out", "going out")),
        ("zibbify", "verb", ("zibbify", "zibbifies", "zibbified", "zibbified", "zibbifying")),
        ("café", "content", ("cafe",)),
    ],
)
def test_a_gloss_carries_its_forms(text, word_class, forms):
    assert gloss(text, word_class).forms == forms


def test_only_content_words_have_heads():
    assert gloss("till", "verb").heads
    assert not gloss("till", "function").heads
