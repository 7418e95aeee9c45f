from tapes.english.derivation import compared, derived, english_adverb


def test_short_adjectives_are_compared_by_endings():
    words = "big", "happy", "good", "true", "free", "large", "famous", "able"
    assert [compared(word, False) for word in words] == [
        *("bigger", "happier", "better", "truer", "freer", "larger"),
        *("more famous", "more able"),
    ]


def test_only_short_adjectives_have_degrees():
    def degrees(word):
        return derived((word,), "-er") + derived((word,), "-est")

    assert degrees("good") == ("better", "best")
    assert degrees("important") == degrees("French") == ()


def test_no_degree_is_made_that_english_lacks():
    for word in ("air", "food", "known", "royal", "sports", "sixth"):
        assert derived((word,), "-er") == derived((word,), "-est") == ()
        assert compared(word, True) == f"most {word}"
    assert compared("soon", False) == "sooner"


def test_adverbs():
    words = "rapid", "easy", "simple", "dramatic", "full", "true", "public"
    assert " ".join(map(english_adverb, words)) == (
        "rapidly easily simply dramatically fully truly publicly"
    )
