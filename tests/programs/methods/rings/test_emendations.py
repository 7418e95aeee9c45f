import pytest

from emulator.errors import InputError
from programs.methods.rings.emendations import MASTERMAN, parse_emendations, read_emendations
from tapes import roget


def parsed(*rows):
    return parse_emendations("\n".join(["clru emendations 1", *rows]), "mine.txt")


def at(number):
    return roget.load().position(number)


def references(item):
    return {each.head for each in item.cross_references}


def test_an_item_gains_words_in_a_class_and_cross_references():
    item = parsed("Add to item 5 verb:  Flower, &c 22  # why").item(at(5))
    assert ("flower",) in [row.entries for row in item.rows if row.word_class == "verb"]
    assert references(item) == references(roget.load().heads[at(5)]) | {at(22)}


def test_changes_take_effect_in_order():
    emendations = parsed(
        "add to item 5 noun: flower",
        "delete from item 5: flower, essence, &c 642",
        "add to entry forest: 57, 890",
        "delete from entry forest: 367, 57",
    )
    item = emendations.item(at(5))
    assert {"flower", "essence"}.isdisjoint(item.entries) and at(642) not in references(item)
    assert emendations.entry("forest", roget.load().heads_of("forest")) == {at(890)}


def test_mastermans_file_emends_a_copy_of_the_book():
    emended = read_emendations(MASTERMAN).thesaurus()
    assert emended.heads_of("strike one as") == {at(451), at(457)}
    assert at(129) in references(roget.load().heads[at(160)]) - references(emended.heads[at(160)])


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("put in item 5 noun: flower", 'expected "add to"'),
        ("add to item 5 noun:", "nothing follows"),
        ("add to item 5: flower", "needs a word class"),
        ("add to item 5000 noun: flower", "no head 5000"),
        ("add to item 5 noun: &c 5", "cannot refer to itself"),
        ("add to item 5 noun: fleur²", "is not a word"),
        ("add to entry forest: trees", "no head trees"),
        ("delete from item 5 noun: essence", "takes no word class"),
        ("delete from item 5: flower", 'no "flower" to delete'),
        ("delete from entry forest: 5", "has no 5 to delete"),
    ],
)
def test_an_error_names_its_row(row, cause):
    with pytest.raises(InputError, match=rf"^mine\.txt:3: .*{cause}"):
        parsed("", row)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "first row must be"),
        ("add to entry a: 1", "first row"),
        ("clru emendations 2", "version 2"),
    ],
)
def test_the_format_has_a_version(text, cause):
    with pytest.raises(InputError, match=rf"^mine\.txt:1: .*{cause}"):
        parse_emendations(text, "mine.txt")
