import pytest

from emulator.teleprinter import CHARACTERS
from programs.stages.glosses import printed_forms, read_fan
from tapes import codes
from tapes.english.endings import PATTERNS
from tapes.english.gloss import Gloss, Kind
from tapes.library.coding import frames_of
from tapes.library.fans import fan_lines, spelling_lines
from tapes.library.formats import ENDING_FRAMES, MOST_PATTERNS
from tapes.vocabulary import fan


@pytest.mark.parametrize(
    ("glosses", "word_class"),
    [
        ("eat up; be glad; can; put", "verb"),
        ("sheep; man of war; B-10, or so", "noun"),
        ("of; ; =; ~s", "function"),
    ],
)
@pytest.mark.parametrize("bits", codes.widths())
def test_a_fan_reads_back(glosses, word_class, bits):
    made = fan(glosses, word_class)
    assert read_fan(fan_lines(made, codes.table(bits)), 0) == tuple(map(printed_forms, made))


@pytest.mark.parametrize(
    ("gloss", "word_class", "spelling"),
    [
        ("plow", "verb", "PLOW"),
        ("plow", "noun", "PLOW"),
        ("plow up", "verb", "PLOW½E:UP"),
        ("take up", "verb", "T½K:UP"),
        ("sheep/sheep", "noun", "SHEEP½@"),
        ("ox/oxen", "noun", "OX££EN"),
        ("man of war", "noun", "M£A£E½@N:OF:WAR"),
    ],
)
def test_endings_are_spelled_briefly(gloss, word_class, spelling):
    (made,) = fan(gloss, word_class)
    frames = frames_of(spelling_lines(made.kind, made.forms)).rstrip(b"\0")
    assert "".join(CHARACTERS[frame] for frame in frames) == spelling


@pytest.mark.parametrize("rest", ["", " up"])
@pytest.mark.parametrize(("kind", "count"), [(Kind.NOUN, 2), (Kind.VERB, 5)])
def test_every_pattern_reads_back(kind, count, rest):
    for pattern in PATTERNS:
        gloss = Gloss("z", kind, tuple(f"z{ending}{rest}" for ending in pattern[:count]))
        assert read_fan(fan_lines([gloss], codes.table(None)), 0) == (printed_forms(gloss),)


def test_the_patterns_fit_their_table():
    assert len(set(PATTERNS)) == len(PATTERNS) <= MOST_PATTERNS
    assert max(len(ending) for pattern in PATTERNS for ending in pattern) <= ENDING_FRAMES
