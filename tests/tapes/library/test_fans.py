import pytest

from tapes import codes
from tapes.library.fans import fan_lines, printed_forms, read_fan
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
