"""Typography from end to end: the host only codes it, and the machine undoes it."""

import clru
import pytest

from emulator.errors import InputError
from programs.host.prose import MOST_CHARACTERS, prepared, warn_of_kept_hyphens


def english(text, language, **options):
    return clru.translate(text, language, method="first", **options).english


@pytest.mark.parametrize(
    ("language", "hyphens", "text", "tidy"),
    [
        ("la", None, "agri-\ncola  arat\r\n \r\n\r\npuella", "agricola arat\n\npuella"),
        ("la", None, "AGRI- \r\n  COLA", "AGRICOLA"),
        ("la", None, "agri\u0304-\ncola", "agrīcola"),
        ("la", None, "arat -\npuella", "arat - puella"),
        ("la", None, "agri-\n\ncola", "agri-\n\ncola"),
        ("la", "keep", "agri¬\ncola", "agricola"),
        ("it", None, "Emilia-\nRomagna 1914-\n18", "Emilia-Romagna 1914-18"),
        ("it", "keep", "italo-\namericano", "italo-americano"),
        ("fr", None, "dit-\nil", "dit-il"),
        ("fr", None, "mai\u00ad\nson", "maison"),
        ("fr", None, "mai\u00adson", "maison"),
        ("fr", None, "chat\u00ad\n« noir »", 'chat "noir"'),
        ("fr", None, "mai-\nson", "maison"),
        ("fr", "join", "mai-\nson", "maison"),
        ("fr", None, "Il dit\u00a0: «\u202fOui\n!\n» ; non ?!", 'Il dit: "Oui!"; non?!'),
    ],
)
def test_typography_makes_no_difference(language, hyphens, text, tidy):
    assert english(text, language, hyphens=hyphens) == english(tidy, language, lines=True)


@pytest.mark.parametrize("text", ["Zz .5 ... Zz", "Zz ¬ zz", "Zz - zz", "Zz-\n\nZz"])
def test_spaces_and_signs_that_are_meant_stay(text):
    assert english(text, "fr") == text


def test_a_hyphen_that_may_be_the_printers_is_reported_where_a_language_keeps_them():
    said = []
    warn_of_kept_hyphens("Emilia-\nRomagna 1914-\n18", said.append)
    warn_of_kept_hyphens("la\nmai-\nson", said.append)
    (message,) = said
    assert "line 2" in message and "--hyphens join" in message


def test_an_unknown_way_with_hyphens_is_refused():
    with pytest.raises(InputError, match="'join' or 'keep'"):
        english("a", "la", hyphens="drop")


def test_lines_stay_apart_if_asked():
    assert prepared("a-\r\nb\f\r\r\n?\u2028", lines=True) == "a-\nb \n?\n"


def test_a_text_past_the_limit_is_refused():
    with pytest.raises(InputError, match="2,000,000 characters"):
        prepared("a" * (MOST_CHARACTERS + 1))
