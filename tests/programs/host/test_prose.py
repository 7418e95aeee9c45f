import pytest

from emulator.errors import InputError
from programs.host.prose import MOST_CHARACTERS, prepared


@pytest.mark.parametrize(
    ("language", "hyphens", "text", "expected"),
    [
        ("la", None, "agri-\ncola  arat\r\n \r\n\r\npuella", "agricola arat\n\npuella"),
        ("la", None, "AGRI- \r\n  COLA", "AGRICOLA"),
        ("la", None, "agri\u0304-\ncola", "agrīcola"),
        ("la", None, "arat -\npuella", "arat - puella"),
        ("la", None, "agri-\n\ncola", "agri-\n\ncola"),
        ("it", None, "Emilia-\nRomagna 1914-\n18", "Emilia-Romagna 1914-18"),
        ("it", "keep", "italo-\namericano", "italo-americano"),
        ("fr", None, "dit-\nil", "dit-il"),
        ("fr", None, "mai\u00ad\nson", "maison"),
        ("fr", "join", "mai-\nson", "maison"),
        ("fr", None, "Il dit\u00a0: «\u202fOui\n!\n» ; non ?!", "Il dit: «Oui!»; non?!"),
        ("fr", None, "a .5 ... b :-)", "a .5 ... b :-)"),
    ],
)
def test_lines_are_joined(language, hyphens, text, expected):
    assert prepared(text, language, False, hyphens) == expected


def test_a_french_hyphen_that_may_be_the_printers_is_reported():
    said = []
    prepared("la\nmai-\nson", "fr", False, "keep", said.append)
    prepared("la\nmai-\nson", "fr", False, None, said.append)
    assert len(said) == 1
    assert "line 2" in said[0] and "--hyphens join" in said[0]


def test_lines_stay_apart_if_asked():
    assert prepared("a-\r\nb\f\r\r\n?\u2028", "la", True) == "a-\nb \n?\n"


def test_a_text_past_the_limit_is_refused():
    with pytest.raises(InputError, match="2,000,000 characters"):
        prepared("a" * (MOST_CHARACTERS + 1), "la", False)
