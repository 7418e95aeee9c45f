from functools import cache

import pytest
from attrs import evolve
from hypothesis import example, given, settings
from hypothesis import strategies as st

from emulator.errors import MachineError
from emulator.orders import BY_MNEMONIC
from emulator.timing import Timing
from programs.studies.claims import trials
from tapes import codes

BEAT = 0.00024
HEADS = 1044
WORDS = st.frozensets(st.integers(0, HEADS - 1), max_size=31)
PAIR = frozenset({1, 500, 1043}), frozenset({2, 500})


@cache
def form(name):
    if name == "lists":
        return trials.listed()
    return trials.uncoded(name, HEADS) if name == 860 else trials.coded(codes.table(name))


def beats(symbols, pair=PAIR):
    seconds = trials.time_symbols(symbols, [pair], Timing())
    return {name: round(each / BEAT) for name, each in seconds.items()}


@pytest.mark.parametrize("name", [860, "lists", *codes.widths()])
@settings(derandomize=True, deadline=None, max_examples=25)
@given(WORDS, WORDS)
@example(frozenset(), frozenset())
@example(frozenset(range(0, HEADS, 34)), frozenset(range(1, HEADS, 34)))
def test_the_machine_agrees_with_python(name, x, y):
    assert min(beats(form(name), (x, y)).values()) > 0  # any difference raises


def test_a_code_that_lacks_no_bit_has_every_head():
    everything = frozenset(range(HEADS))
    assert form(60).results(everything, everything)[2] == [HEADS]
    assert beats(form(60), (everything, everything))["head count"] < beats(form(60))["head count"]


def test_the_times_are_those_that_the_routines_state():
    assert beats(form(860)) == {"meet": 22 * 15, "join": 22 * 15, "head count": 22 * 5 + 10}
    assert (beats(form(60))["meet"], beats(form(40))["meet"]) == (30, 15)
    assert beats(form("lists"))["head count"] == 3 * 26 + 30
    step = trials.time_search_steps(Timing())
    assert step["sift"] / BEAT == pytest.approx((8 * 38 + 4) / 8 / 4 * 64 / 40)
    assert step["weigh"] / BEAT == pytest.approx((8 * 36 + 4 * 15 + 14) / 8)


def test_a_corrupted_order_is_caught_and_named():
    symbols = form(60)
    meet = symbols.program.symbols["meet"].value
    order = next(line for line in symbols.program.lines if line.address == meet + 1)
    drum = symbols.drum.copy()
    drum[order.drum] = order.value & 0x3FFF | BY_MNEMONIC["or"].function << 14
    with pytest.raises(MachineError, match=r"coded\.asm: meet: the machine gave"):
        beats(evolve(symbols, drum=drum))
