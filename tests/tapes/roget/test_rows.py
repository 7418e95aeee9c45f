import pytest

from tapes.roget import CrossReference, WordClass
from tapes.roget.rows import parse_rows

POSITIONS = {"840": 7, "59a": 3}


def groups(body):
    return [group.entries for row in parse_rows(body, POSITIONS) for group in row.groups]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("N. field, meadow; park.", [("field", "meadow"), ("park",)]),
        ("N. tiller of\nthe soil.", [("tiller of the soil",)]),
        ("N. well-\nbeing.", [("well-being",)]),
        ("N. ager[Lat], field {opp. 73}.", [("ager", "field")]),
        ("N. smallness &c adj.; speck.", [("smallness",), ("speck",)]),
        ("N. a, 3, pre-, field.", [("a", "field")]),
        ("Phr. veni, vidi, vici; so be it!", [("veni, vidi, vici",), ("so be it",)]),
    ],
)
def test_entries(body, expected):
    assert groups(body) == expected


def test_a_row_keeps_the_word_class_of_the_one_before():
    rows = parse_rows("N. field.\n     farmer.\nV. till.\nAdj. rural.", POSITIONS)
    assert [(row.word_class, row.entries) for row in rows] == [
        (WordClass.NOUN, ("field",)),
        (WordClass.NOUN, ("farmer",)),
        (WordClass.VERB, ("till",)),
        (WordClass.ADJECTIVE, ("rural",)),
    ]


def test_cross_references():
    (row,) = parse_rows("N. park &c (pleasure ground) 840; muddle &c 59.1.", POSITIONS)
    assert row.entries == ("park", "muddle")
    assert row.cross_references == (
        CrossReference("park", "pleasure ground", 7),
        CrossReference("muddle", "", 3),
    )


def test_a_bracket_that_opens_a_group_is_its_topic():
    (row,) = parse_rows("N. [dogs] hound, cur.", POSITIONS)
    assert (row.groups[0].topic, row.entries) == ("dogs", ("hound", "cur"))
