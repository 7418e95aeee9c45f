"""The worked examples of Prinz's manual, by section and paragraph."""

import pytest

from emulator.machine import Stop
from emulator.teleprinter import from_code, to_code

VE = from_code("VE")


def long_line(machine, address):
    return int(machine.store[address] | machine.store[address + 1] << 20)


def test_numbers_are_written_least_significant_first():
    assert (from_code("ABCD"), from_code("VS"), to_code(310051)) == (310051, 190, "ABCD")


@pytest.mark.parametrize(
    ("before", "order", "line", "after"),
    [
        pytest.param("E", "VET/", "££££ ££££", "££££££££////////", id="6(19) unsigned"),
        pytest.param("E", "VET½", "££££ ££££", "££££££££££££££££", id="6(19) signed"),
        pytest.param("E", "VETF", "//AB CD//", "//XIZP££££££££££", id="6(6)"),
        pytest.param("E", "VET/", "ABCD WXYZ", "ABCDWXYZ////////", id="10(4)"),
        pytest.param("E", "VET½", "ABCD WXYZ", "ABCDWXYZ££££££££", id="10(5)"),
        pytest.param("E", "VET½", "//// ///T", "///////T££££££££", id="10(6)"),
        pytest.param("E", "VETF", "ABCD WXYZ", "XIZPN@RC////////", id="10(9)"),
        pytest.param("E", "VETK", "//// ///½", "///////T////////", id="10(13)"),
        pytest.param("E", "VETK", "//// ///T", "////////££££££££", id="10(14)"),
        pytest.param("£" * 15 + "K", "VETI", "E/// ////", "///////////////T", id="11(8-9)"),
        pytest.param("/" * 15 + "T", "VETC", "££££ ££££", "£££££££££££££££K", id="11(11-12)"),
        pytest.param("ABCDWXYZ£", "VETR", "/£// ////", "/B//////////////", id="16(12)"),
    ],
)
def test_one_order(loaded, before, order, line, after):
    machine = loaded(f"{order} VE: {line}")
    machine.a = from_code(before)
    machine.run(1)
    assert to_code(machine.a, 16) == after


@pytest.mark.parametrize("order", ["VE/E", "VE/A"])
def test_13_10_storing_m_divides_by_two_to_the_fortieth(loaded, order):
    machine = loaded(order)
    machine.a = from_code("///////SU///////")
    machine.run(1)
    assert long_line(machine, VE) == 7


def test_13_14_an_odd_address_multiplies_by_two_to_the_twentieth(loaded):
    machine = loaded("VETA XET/")
    machine.a = 7
    machine.run(2)
    assert to_code(machine.a, 16) == "////U///////////"


@pytest.mark.parametrize(("number", "orders"), [(1951, 2), (0, 2), (-1951, 4)])
def test_14_14_modulus(loaded, number, orders):
    code = to_code(number, 8)
    machine = loaded(f"TE: VET½ XE/H VETF VETA ///L  XE: WE// {code[:4]} {code[4:]}", stops="L")
    machine.control = from_code("KE")
    assert machine.run(10) is Stop.DUMMY_L
    assert (long_line(machine, VE), machine.orders) == (abs(number), orders + 1)


def test_14_23_relative_jump(loaded):
    machine = loaded("D/: ME/Q  ME: A///")
    machine.control = from_code("½/")
    machine.run(1)
    assert to_code(machine.next_address, 2) == "F/"


def test_15_the_eleventh_power_of_ten(loaded):
    machine = loaded(
        """//: @/// ME/C OET/ GETA VE/N VETA GET/ PETN ///H YE/Q
           YE: ££// E/// //// D///  ME: R/// //// R///"""
    )
    assert machine.run(1000) is Stop.LOOP
    assert long_line(machine, VE) == 10**11
    assert to_code(machine.a, 16) == "£" * 16
    assert to_code(machine.next_address, 2) == "D/"


def test_18_23_a_b_line_can_change_which_b_line_is_loaded(loaded):
    machine = loaded("/UYT  SU: ABCD")
    machine.b[5] = 5 + from_code("//E/")
    machine.run(1)
    assert machine.b.tolist() == [0, 0, 0, 0, 0, 1029, from_code("ABCD"), 0]


def test_18_50_scalar_product(loaded):
    machine = loaded("@/T: VEQO /IUK /UUF £EQG E//T ///L  VE: V/// @///", stops="L")
    a = [(-7) ** (n % 14) for n in range(16)]
    b = [1_000_003 * (n - 9) for n in range(16)]
    for address, number in zip(range(from_code("/I"), 256, 2), a + b, strict=True):
        machine.store[address + 1], machine.store[address] = divmod(number % 2**40, 2**20)
    assert machine.run(1000) is Stop.DUMMY_L
    assert machine.a == sum(x * y for x, y in zip(a, b, strict=True)) % 2**80
