import pytest

from emulator.errors import InputError
from tapes import roget
from tapes.roget.book import parse

BOOK = """CLASS I
WORDS OF LAND

SECTION I. FARMING

1. Tools

1. Plough -- N. plough, share; coulter &c (edge) 2.1.
V. till, Dig.

2. Field [open] -- N. field, share.

SECTION II. CUTTING

2a. Edge -- N. edge.
"""

# Prince and Chauché (2008), sections 5.2 and 5.3, in the order printed.
VECTORS = {
    "airy": (338, 643, 836, 320, 4, 334),
    "berth": (189, 215, 625),
    "besetting sin": (945,),
    "journey": (264, 266, 302),
    "rush": (684, 643, 367, 348, 274, 173, 171, 72),
    "race": (622, 708, 692, 625, 75, 392, 69, 166, 274, 720, 348, 350, 11),
    "travel": (266,),
    "stroke": (731, 830, 680, 655, 626, 619, 276, 550),
    "passage": (270, 680, 593, 413, 302, 260, 191, 189, 151, 144, 51, 627, 267),
    "privateering": (791,),
    "shopping": (794, 795),
}


def positions(*numbers):
    return set(map(roget.load().position, numbers))


def test_a_small_book():
    book = parse(BOOK)
    assert [(head.number, head.name) for head in book.heads] == [
        ("1", "Plough"),
        ("2", "Field"),
        ("2a", "Edge"),
    ]
    assert book.index["share"] == {0, 1}
    assert book.heads[0].entries == ("plough", "share", "coulter", "till", "dig")
    assert book.heads[0].cross_references == (roget.CrossReference("coulter", "edge", 2),)
    assert [each.title for each in book.brackets_of(1)] == ["Tools", "FARMING", "WORDS OF LAND"]
    assert [each.title for each in book.brackets_of(2)] == ["CUTTING", "WORDS OF LAND"]


@pytest.mark.parametrize("entry", VECTORS)
def test_the_index_gives_prince_and_chauches_vectors(entry):
    assert roget.load().index[entry] == positions(*VECTORS[entry])


def test_their_errand_and_flight_path_are_rogets_run_and_path():
    index = roget.load().index
    assert positions(104, 78, 264, 267, 964, 613, 143) < index["run"]
    assert positions(627, 671, 302, 295, 294, 278, 260, 692) == index["path"]


@pytest.mark.parametrize(
    ("entry", "heads"),
    [
        ("plow", (371, 259)),
        ("tiller of the soil", (371, 876)),
        ("soil", (342, 181)),
        ("curl", (245, 248)),
        ("disperse", (44, 49)),
        ("sow", (371, 73)),
    ],
)
def test_word_intersections_of_the_1957_paper(entry, heads):
    assert positions(*heads) <= roget.load().heads_of(entry)


def test_every_head_is_there_in_order_with_words():
    heads = roget.load().heads
    assert [head.number for head in heads if head.number.isdigit()] == [
        str(number) for number in range(1, 1001)
    ]
    assert len(heads) == 1044
    assert all(head.entries and head.name for head in heads)


def test_the_contents_nest_and_cover_every_head():
    def check(brackets, within):
        heads = [head for bracket in brackets for head in bracket.heads]
        assert heads == sorted(set(heads))
        assert set(heads) <= set(within)
        for bracket in brackets:
            assert bracket.heads, bracket.title
            check(bracket.parts, bracket.heads)

    thesaurus = roget.load()
    assert len(thesaurus.contents) == 6
    assert sum(len(each.heads) for each in thesaurus.contents) == len(thesaurus.heads)
    check(thesaurus.contents, range(len(thesaurus.heads)))
    assert [each.title for each in thesaurus.brackets_of(thesaurus.position(278))] == [
        "MOTION WITH REFERENCE TO DIRECTION",
        "MOTION",
        "WORDS RELATING TO SPACE",
    ]


def test_the_index_has_no_debris():
    index = roget.load().index
    assert not {"n", "v", "adj", "adv", "etc", "almost etc"} & index.keys()
    assert [entry for entry in index if set(entry) & set('&[]{}();"\n') or "  " in entry] == []


def test_heads_by_word_class():
    thesaurus = roget.load()
    assert thesaurus.position(371) in thesaurus.heads_of("Farmer", "noun")
    assert not thesaurus.heads_of("farmer", roget.WordClass.VERB)
    assert not thesaurus.heads_of("no such entry")


def test_a_missing_head_is_named():
    with pytest.raises(InputError, match="no head 1001"):
        roget.load().position(1001)
