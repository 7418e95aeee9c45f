import pytest

from emulator.errors import InputError
from tapes.grammar.notation import read_inventory

HEADING = "indicator noun 30\nindicator adjective 60\ntier\n"


@pytest.fixture
def lattices(tmp_path):
    def read(text):
        (tmp_path / "inventory.txt").write_text(HEADING + text)
        return read_inventory(tmp_path / "inventory.txt").lattices

    return read


def test_unordered_members_make_a_lattice_for_each_order(lattices):
    before, after = lattices("a: adjective, *noun; gives noun; say 1 2; unordered")
    assert (before.head, before.anataxis, after.head, after.anataxis) == (1, (0, 1), 0, (1, 0))


def test_the_papers_operation_is_taken_where_it_serves(lattices):
    assert lattices("a: 24, *noun; gives noun")[0].operation == 39
    assert lattices("a: adjective, *noun; gives noun")[0].operation == 7


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: verb", "'verb' is not an indicator"),
        ("a: noun +odd", "'odd' is not a mark"),
        ("a: noun, adjective; gives noun", "needs one head"),
        ("a: *noun, noun; gives 1", "no Φ gives 1"),
        ("a: *noun, noun; gives noun; say 1 1", "each at most once"),
        ("a: (adjective), noun; take 1 number", "taken from a context"),
        ("a: noun; exchange", "exchange takes two members"),
        ("a: *noun, noun > pl; exchange", "neither closes nor changes them"),
        ("a: *noun, noun; exchange; gives noun", "neither closes nor changes them"),
        ("a: noun; ahead noun; behind noun", "either ahead or behind"),
        ("a: noun; ahead", "and for an indicator"),
        ("a: noun; ahead verb", "'verb' is not an indicator"),
        ("a: noun; behind noun is +odd", "'odd' is not a mark"),
    ],
)
def test_a_fault_is_named_with_its_line(lattices, text, message):
    with pytest.raises(InputError, match=f"inventory.txt:4: .*{message}"):
        lattices(text)


def test_a_pending_tier_exchanges_nothing(lattices):
    with pytest.raises(InputError, match=r"inventory.txt:5: nothing can be exchanged"):
        lattices("pending tier\na: *noun, noun; exchange")


def test_a_landmarks_condition_has_the_indicator_sought_unless_it_names_one(lattices):
    same, other = lattices("a: noun; ahead noun is pl\nb: noun; behind any sg is adjective")
    assert (same.landmark.ahead, same.landmark.condition.indicator) == (True, 30)
    assert (other.landmark.sought.indicator, other.landmark.condition.indicator) == (None, 60)
