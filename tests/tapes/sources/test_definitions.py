import pytest

from tapes.sources import definitions


def test_a_definition_is_cut_down_to_glosses():
    meaning = "kind of boat/ship (small), skiff; [in ~ => aboard]; put/give forth (buds);"
    assert definitions.ranked(meaning, "N", 4) == ("boat", "put forth")
    assert definitions.ranked(meaning, "N", 1) == ("boat",)


def test_english_numerals():
    assert definitions.cardinal(249) == "two hundred forty-nine"
    assert [definitions.ordinal(n) for n in (12, 21, 40)] == ["twelfth", "twenty-first", "fortieth"]


@pytest.mark.parametrize(
    ("meaning", "part", "stem", "gloss"),
    [
        ("loosen, widen; relax;", "V", "relax", "relax"),
        ("loosen, widen; relax;", "V", "solv", "loosen"),
        ("letter/dispatch/written communication;", "N", "", "letter"),
        ("little/weak/foolish woman;", "N", "", "little woman"),
        ("throw/cast away/down/aside;", "V", "", "throw away"),
        ("hall for conversation or debate;", "N", "", "hall"),
        (
            "citizens of Rome collectively in their peacetime functions;",
            "N",
            "",
            "citizens of Rome",
        ),
        ("one who performs duties;", "N", "", "one who performs duties"),
        ("of/pertaining to/connected with deer;", "ADJ", "", "deer"),
        ("nod or beckon (to);", "V", "", "nod"),
    ],
)
def test_a_gloss_is_short_and_a_cognate_if_there_is_one(meaning, part, stem, gloss):
    assert definitions.ranked(meaning, part, 1, stem) == (gloss,)
