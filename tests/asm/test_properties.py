"""What must hold of any program."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from asm import Program, assemble
from asm.disassembler import disassemble, disassemble_line
from asm.listing import sheets
from emulator.machine import Machine, Stop
from emulator.orders import ORDERS, Operand
from emulator.sheet import parse_sheet

quick = settings(derandomize=True, database=None, deadline=None, max_examples=40)

shorts = st.integers(0, 2**20 - 1)
halves = st.dictionaries(
    st.integers(0, 511), st.lists(shorts | st.just(0), min_size=64, max_size=64), max_size=3
)
# Few distinct halves, so that literals overlap.
longs = st.builds(lambda low, high: low | high << 20, st.integers(0, 9), st.integers(0, 9))


def drum_of(pages):
    drum = np.zeros((512, 64), np.int64)
    for half, lines in pages.items():
        drum[half] = lines
    return drum.ravel()


def test_every_function_and_b_line_survives_disassembly():
    values = [top << 10 | address for top in range(1024) for address in (0, 1023)]
    for start in range(0, len(values), 256):
        some = values[start : start + 256]
        program = assemble(".resident 0, 4\n" + "\n".join(map(disassemble_line, some)))
        assert [line.value for line in program.lines if line.file] == some


def test_letters_and_mnemonic_are_the_same_order():
    for order in ORDERS:
        operand = {Operand.B_LINE: "b3, 9", Operand.TARGET: "[9], b3", Operand.DISTANCE: "[9], b3"}
        names = (order.letters, order.mnemonic.upper(), order.mnemonic)
        source = "".join(f" {name} {operand.get(order.operand, '9, b3')}\n" for name in names)
        assert assemble(source).drum[3:6].tolist() == [order.function << 14 | 3 << 10 | 9] * 3


@quick
@given(halves, st.integers(0, 7))
def test_a_drum_survives_disassembly_sheets_and_symbols(pages, page):
    drum = drum_of(pages)
    program = assemble(disassemble(drum, range(256), page))
    assert (program.drum == drum).all()
    assert Program.from_json(program.to_json()) == program
    if program.pages:
        assert parse_sheet(sheets(program), "sheet") == program.pages


@quick
@given(st.lists(longs, min_size=1, max_size=40), st.integers(0, 64))
def test_the_machine_finds_each_literal_wherever_pages_cut_the_pool(values, gap):
    source = "".join(f"load ={value}\nstore 400 + {2 * n}\n" for n, value in enumerate(values))
    program = assemble(f"{source}jump $\n.space {gap}")
    machine = Machine(program.drum, switches=program.switches)
    assert machine.run(1000) is Stop.LOOP
    stored = machine.store[400 : 400 + 2 * len(values)]
    assert (stored[::2] | stored[1::2] << 20).tolist() == values
    assert program.sections[0].pool <= 2 * len(set(values)) + 3


def _joined(inner):
    signs = st.sampled_from(["+", "-", "*", "&", "|", "^", "<", "==", ">=", "and", "or"])
    return (
        st.tuples(inner, signs, inner).map(" ".join)
        | st.tuples(inner, st.sampled_from(["// 3", "% 7"])).map(" ".join)
        | inner.map("({}) ** 2".format)
        | inner.map("(({}) << 2)".format)
        | inner.map("(not {})".format)
        | st.tuples(st.sampled_from("-~"), inner).map("".join)
    )


@settings(quick, max_examples=150)
@given(st.recursive(st.sampled_from(["0", "1", "5", "early", "late"]), _joined, max_leaves=8))
def test_expressions_mean_what_they_do_in_python(expression):
    program = assemble(f"early = 2\nx = {expression}\nlate = 3")
    assert program.symbols["x"].value == eval(expression, {"early": 2, "late": 3})
