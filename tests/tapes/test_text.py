import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from emulator.teleprinter import CHARACTERS
from programs.stages.reading_back import read_frames
from tapes.text import SIGNS, SOFT_END, SOFT_HYPHEN, code, plain, punch


def frames(text):
    return "".join(CHARACTERS[frame] for frame in code(text))


def test_letters_stand_for_themselves():
    assert frames("Aé, 1") == '"AE½@@C:@E'


def test_no_two_signs_share_a_code():
    assert len(set(SIGNS.values())) == len(SIGNS)


@settings(max_examples=300, derandomize=True)
@given(st.text(st.characters(max_codepoint=0xE01EF, exclude_categories=["Cs"])))
def test_whatever_is_coded_reads_back(text):
    assert read_frames(frames(text)) == plain(text)


def test_a_character_that_cannot_be_punched_is_named():
    with pytest.raises(InputError, match="U\\+F0000"):
        code("\U000f0000")


def test_typography_has_codes_of_its_own():
    tape = "".join(CHARACTERS[frame] for frame in punch(f"«a{SOFT_HYPHEN}{SOFT_END}¬»"))
    assert tape == '@Y"@A"½":@£"@@Y@Z'
