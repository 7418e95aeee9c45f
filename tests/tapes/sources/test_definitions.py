from tapes.sources import definitions


def test_a_definition_is_cut_down_to_glosses():
    meaning = "kind of boat/ship (small), skiff; [in ~ => aboard]; put/give forth (buds);"
    assert definitions.ranked(meaning, "N", 4) == ("boat", "put forth")
    assert definitions.ranked(meaning, "N", 1) == ("boat",)


def test_english_numerals():
    assert definitions.cardinal(249) == "two hundred forty-nine"
    assert [definitions.ordinal(n) for n in (12, 21, 40)] == ["twelfth", "twenty-first", "fortieth"]
