"""Every order against Python's own integers, and the rules of B-lines and addresses."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from emulator import loop
from emulator.compiled import order_loop
from emulator.machine import Machine, Stop
from emulator.orders import BY_FUNCTION, BY_MNEMONIC, ORDERS
from emulator.state import RUNNING, UNDEFINED
from emulator.teleprinter import from_code

K = 2**40
quick = settings(derandomize=True, database=None, deadline=None, max_examples=40)

shorts = st.integers(0, 2**20 - 1) | st.sampled_from([0, 1, 2**19 - 1, 2**19, 2**20 - 1])
longs = st.integers(0, K - 1) | st.sampled_from([0, 1, 2**20, K // 2 - 1, K // 2, K - 1])
accumulators = st.builds(lambda low, high: low + high * K, longs, longs)


def signed(line):
    return line - K if line >= K // 2 else line


def encode(letters, address=100, b_line=0):
    return from_code("//" + letters) | b_line << 10 | address


def machine_with(*orders, line=0, a=0):
    machine = Machine()
    machine.store[1 : 1 + len(orders)] = orders
    machine.store[101], machine.store[100] = divmod(line, 2**20)
    machine.a = a
    return machine


# The letters, and from A and the long line: A afterwards, the line afterwards, and the beats.
LONG_ORDERS = {
    "T/": lambda a, u: (u, u, 5),
    "T½": lambda a, u: (signed(u), u, 5),
    "TF": lambda a, u: (-signed(u), u, 5),
    "TK": lambda a, u: (2 * signed(u), u, 5),
    "T:": lambda a, u: (0, u, 5),
    "TI": lambda a, u: (a + u, u, 5),
    "TC": lambda a, u: (a + signed(u), u, 5),
    "TN": lambda a, u: (a - signed(u), u, 5),
    "/J": lambda a, u: (a + u * K, u, 5),
    "TR": lambda a, u: (a & signed(u), u, 5),
    "TD": lambda a, u: (a | signed(u), u, 5),
    "TJ": lambda a, u: (a ^ signed(u), u, 5),
    "/@": lambda a, u: (a + (u.bit_length() - 1 if u else 63) * K, u, 5),
    "/R": lambda a, u: (a + u.bit_count() * K, u, 5),
    "/S": lambda a, u: (a, a % K, 5),
    "/E": lambda a, u: (a, a // K, 5),
    "TA": lambda a, u: (0, a % K, 5),
    "/A": lambda a, u: (a % K, a // K, 5),
    "/U": lambda a, u: (a // K, a % K, 5),
    "/I": lambda a, u: (a // K + a % K * K, u, 5),
    "/Y": lambda a, u: (a, u >> 20 << 20, 4),
    **dict.fromkeys(["/V", "/L", "/G", "TM", "TX", "TV", "T£"], lambda a, u: (a, u, 4)),
}


@pytest.mark.parametrize("letters", LONG_ORDERS)
@quick
@given(a=accumulators, line=longs)
@example(a=0, line=K // 2)
@example(a=K * K - 1, line=K - 1)
@example(a=K * K - 1, line=0)
def test_accumulator_and_line(letters, a, line):
    machine = machine_with(encode(letters), line=line, a=a)
    assert machine.run(1) is Stop.ORDER_LIMIT
    a_after, line_after, beats = LONG_ORDERS[letters](a, line)
    assert machine.a == a_after % K**2
    assert machine.store[100] + (machine.store[101] << 20) == line_after
    assert (machine.beats, machine.control) == (beats, 1)


@pytest.mark.parametrize(("setter", "read_d"), [("/C", int), ("/K", signed)])
@pytest.mark.parametrize(
    ("letters", "sign", "read_line"),
    [("/N", 1, int), ("/½", -1, int), ("/F", 1, signed), ("/D", -1, signed)],
)
@quick
@given(a=accumulators, d=longs, line=longs)
@example(a=0, d=K // 2, line=K // 2)
@example(a=K * K - 1, d=K - 1, line=K - 1)
def test_multiplication(setter, read_d, letters, sign, read_line, a, d, line):
    machine = machine_with(encode(setter, 102), encode(letters), encode(letters), line=line, a=a)
    machine.store[103], machine.store[102] = divmod(d, 2**20)
    product = sign * read_d(d) * read_line(line)
    machine.run(2)
    assert (machine.a, machine.beats) == ((a + product) % K**2, 5 + 9)
    machine.run(1)  # D is kept
    assert machine.a == (a + 2 * product) % K**2


@pytest.mark.parametrize("letters", ["/P", "/H", "/T", "/Q", "/M", "/O"])
@quick
@given(a=accumulators, b=shorts, n=shorts)
def test_jumps(letters, a, b, n):
    machine = machine_with(encode("TO", 101, 3), encode(letters), line=n + (b << 20), a=a)
    stop = machine.run(2)
    taken = {"P": True, "Q": True, "H": a < 2**79, "M": a < 2**79, "T": b < 2**19, "O": b < 2**19}
    control = (n if letters[1] in "PHT" else 2 + n) % 1024 if taken[letters[1]] else 2
    assert (machine.control, machine.beats, machine.a) == (control, 8, a)
    assert stop is (Stop.LOOP if control == 1 else Stop.ORDER_LIMIT)


B_ORDERS = {
    **dict.fromkeys(["TO", "TT"], lambda b, n: (n, n)),
    **dict.fromkeys(["TB", "TZ"], lambda b, n: (b, b)),
    **dict.fromkeys(["TG", "TL", 'T"', "TW"], lambda b, n: ((b - n) % 2**20, n)),
}


@pytest.mark.parametrize("letters", B_ORDERS)
@quick
@given(b=shorts, n=shorts, b_line=st.integers(1, 7))
def test_b_orders_and_q(letters, b, n, b_line):
    order = encode(letters, 100, b_line)
    modifiable = letters[1] in "TZLW"
    machine = machine_with(order, encode("/O", 101), line=n + (5 << 20))
    if modifiable:  # let B0 turn a zero line into the order
        machine.store[1], machine.b[0] = 0, order
    machine.b[b_line] = b
    machine.run(1)
    b_after, n_after = B_ORDERS[letters](b, n)
    assert (machine.b[b_line], machine.store[100], machine.beats) == (b_after, n_after, 4)
    machine.b[0] = 0
    machine.run(1)
    assert machine.control == (2 if b_after >= 2**19 else 7)


@quick
@given(order=shorts, b=shorts)
def test_the_whole_b_line_is_added_but_to_the_last_eight_t_functions(order, b):
    machine = machine_with(order)
    machine.b[order >> 10 & 7] = b
    exempt = order >> 14 & 1 and order >> 15 >= 24
    assert machine.next_order == (order if exempt else (order + b) % 2**20)


def test_a_b_line_can_change_the_function():
    machine = machine_with(encode("T/", 90, 2), line=7)
    machine.b[2] = encode("TF", 100, 2) - encode("T/", 90, 2)
    machine.run(1)
    assert machine.a == K**2 - 7


def test_bit_13_is_ignored():
    machine = machine_with(encode("T/") | 1 << 13, line=7)
    machine.run(1)
    assert machine.a == 7


def test_a_pages_last_line_pairs_with_its_first():
    machine = machine_with(encode("TA", 127), encode("T/", 127), a=from_code("ABCDWXYZ"))
    machine.run(2)
    assert machine.store[[127, 64, 128]].tolist() == [from_code("ABCD"), from_code("WXYZ"), 0]
    assert machine.a == from_code("ABCDWXYZ")


@pytest.mark.parametrize("letters", ["/S", "/Z", "TB"])
@pytest.mark.parametrize("address", [512, 612, 1023])
def test_the_missing_pages_read_zero_and_lose_writes(letters, address):
    machine = machine_with(encode(letters, address, 1 if letters == "TB" else 0), a=K - 1)
    machine.store[2] = encode("T/", address)
    machine.switches = machine.b[1] = 99
    before = machine.store.copy()
    machine.run(2)
    assert machine.a == 0
    assert (machine.store == before).all()


def test_control_wraps_round():
    machine = Machine()
    machine.store[0] = encode("T£")
    machine.control = 1023
    machine.run(1)
    assert (machine.control, machine.beats) == (0, 4)


def test_switches_go_to_a_short_line():
    machine = machine_with(encode("/Z"), line=K - 1)
    machine.switches = from_code("ABCD")
    machine.run(1)
    assert (*machine.store[100:102], machine.beats) == (from_code("ABCD"), 2**20 - 1, 4)


@pytest.mark.parametrize(("address", "a"), [(101, 7), (96, 5), (128, 1234), (512, 0), (0, 0)])
def test_marker_or_the_line_before(address, a):
    machine = machine_with(encode("T@", address), line=7 + (9 << 20), a=K**2 - 1)
    machine.store[[95, 127, 511]] = 5
    machine.markers[2] = 1234
    machine.run(1)
    assert (machine.a, machine.beats) == (a, 5)


def test_random_fills_twenty_bits_evenly_and_follows_the_seed():
    def draws(seed):
        machine = Machine(seed=seed)
        machine.store[1:401] = encode("/W")
        machine.a = from_code("££££ABCDWXYZQOBG")
        values = []
        for _ in range(400):
            machine.run(1)
            assert machine.a >> 20 == from_code("ABCDWXYZQOBG")
            values.append(machine.a % 2**20)
        assert machine.beats == 400 * 24
        return values

    values = draws(0)
    assert values == draws(0) != draws(1)
    assert all(150 < sum(value >> bit & 1 for value in values) < 250 for bit in range(20))


UNDEFINED_LETTERS = ["TE", "TS", "TU", "TH", "TY", "TP", "TQ", "/B", '/"', "/X", "/£"]


@pytest.mark.parametrize("letters", UNDEFINED_LETTERS)
def test_an_undefined_order_stops_the_machine_and_changes_nothing(letters):
    machine = machine_with(encode(letters), a=5)
    before = machine.state.copy()
    assert machine.run(10) is machine.run(10) is Stop.UNDEFINED
    assert (machine.state == before).all()


def test_the_table_declares_every_other_function_once():
    undefined = {encode(letters) >> 14 for letters in UNDEFINED_LETTERS}
    assert set(BY_FUNCTION) == set(range(64)) - undefined
    assert len(ORDERS) == len(BY_FUNCTION) == len(BY_MNEMONIC)


@pytest.mark.filterwarnings("error")  # numpy warns of overflow
@pytest.mark.parametrize("seed", range(4))
def test_plain_python_and_compiled_agree_on_random_stores(seed):
    rng = np.random.default_rng(seed)
    machine = Machine(rng.integers(2**20, size=32768), switches=from_code("//T/"), stops="G")
    machine.store[:] = rng.integers(2**20, size=512)
    machine.mount(rng.integers(32, size=20, dtype=np.uint8).tobytes())
    plain = [machine.state, machine.drum, machine.tape, np.zeros(5000, np.uint8)]
    compiled = [machine.state.copy(), machine.drum.copy(), machine.tape, plain[3].copy()]
    reasons = set()
    for control in rng.integers(512, size=500):
        plain[0][loop.CONTROL] = compiled[0][loop.CONTROL] = control
        reason = loop.obey(*plain, 8)
        assert order_loop()(*compiled, 8) == reason
        reasons.add(reason)
    assert {RUNNING, UNDEFINED} <= reasons
    assert all((ours == theirs).all() for ours, theirs in zip(plain, compiled, strict=True))


def test_the_manual_gives_every_order_as_declared():
    manual = (Path(__file__).parents[2] / "docs" / "machine.md").read_text(encoding="utf-8")
    for order in ORDERS:
        assert (
            f"| `{order.letters}` | `{order.mnemonic}` | {order.effect} | {order.beats} |" in manual
        )
