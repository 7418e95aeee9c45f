import pytest

from emulator.errors import InputError
from tapes.grammar.notation import read_inventory


def inventory(tmp_path, lattice):
    path = tmp_path / "inventory.txt"
    path.write_text(f"tier one\n{lattice}\n")
    return read_inventory(path)


def test_a_lattice_may_state_its_operation(tmp_path):
    lattices = inventory(tmp_path, "clause: *35, 30|62; by 7; say 2 1").lattices
    assert [lattice.operation for lattice in lattices] == [7, 7]


@pytest.mark.parametrize(
    ("lattice", "error"),
    [
        ("x: *35, 30; by 64", "from 0 to 63"),
        ("x: *35, 30; by", "from 0 to 63"),
        ("x: *35, 30; by 35; gives 28", "not both"),
        ("x: *35, any; by 35", "may be `any`"),
    ],
)
def test_a_bad_statement_is_refused_with_its_place(tmp_path, lattice, error):
    with pytest.raises(InputError, match=f"inventory.txt:2: .*{error}"):
        inventory(tmp_path, lattice)
