"""Period software and random orders, on this machine and on Sancho's simulator."""

import random
import re

import numpy as np
import pytest

from emulator.drum import drum_bytes, lay_pages, read_drum
from emulator.machine import Machine, Stop
from emulator.orders import BY_MNEMONIC, ORDERS, Operand
from emulator.sheet import read_sheet
from emulator.tape import format_tape, parse_tape, read_tape
from emulator.teleprinter import from_code

EXAMINE = ["examine AL", "examine AM", *(f"examine B{b}" for b in range(8)), "examine 0-511"]

SCHEME_A = ("SchemeA/SchemeA.drm", "////")
AUTOCODE = ("Brooker_Autocode/BAutocode.drm", "NE@/")
JOBS = [
    (*SCHEME_A, "SchemeA/Sample/PagePrint_steering.pt.txt"),
    (*SCHEME_A, "SchemeA/Sample/SchemeA_WriteTape_steering.pt.txt"),
    (*AUTOCODE, "Brooker_Autocode/Validation/Test01_jump.pt.txt"),
    (*AUTOCODE, "Brooker_Autocode/Validation/Test02_assign.pt.txt"),
    (*AUTOCODE, "Brooker_Autocode/Validation/Test03_int_add_sub.pt.txt"),
    (*AUTOCODE, "Brooker_Autocode/Validation/Test04_int_mult_div.pt.txt"),
    (*AUTOCODE, "Brooker_Autocode/Validation/Test05_float_add.pt.txt"),
]


def examined(console):
    return [int(value) for value in re.findall(r"^(?:A[LM]|B\d|\d+):\s+(\d+)", console, re.M)]


def registers_and_store(machine):
    high, low = divmod(machine.a, 1 << 40)
    return [low, high, *machine.b.tolist(), *machine.store.tolist()]


@pytest.mark.parametrize(("drum", "switches", "tape"), JOBS, ids=[job[2] for job in JOBS])
def test_period_tapes_leave_the_same_page_and_state(
    period_software, simh_script, drum, switches, tape
):
    drum, tape = period_software / drum, period_software / tape
    machine = Machine(read_drum(drum), switches=from_code(switches))
    machine.mount(read_tape(tape))
    assert machine.run(10_000_000) in (Stop.END_OF_TAPE, Stop.LOOP)

    theirs = simh_script(drum, tape, switches, ["go", *EXAMINE])
    assert machine.page.strip()
    assert machine.page == theirs.page
    assert machine.punched == parse_tape(theirs.punched, "punch")
    assert registers_and_store(machine) == examined(theirs.console)


def test_scheme_a_computes_the_same_functions(period_software, simh_script):
    """This tape ends by jumping to an empty line 1. The simulator halts rather than start anew."""
    drum = period_software / SCHEME_A[0]
    tape = period_software / "SchemeA/Sample/MathTest_steering.pt.txt"
    machine = Machine(read_drum(drum))
    machine.mount(read_tape(tape))
    while machine.run(1) is Stop.ORDER_LIMIT and (machine.next_address, machine.store[1]) != (1, 0):
        pass

    theirs = simh_script(drum, tape, "////", ["go", *EXAMINE])
    assert "+3.142857142" in machine.page
    assert machine.page == theirs.page
    assert registers_and_store(machine) == examined(theirs.console)


def test_the_page_fixture_gives_our_page(period_software, simh):
    drum, switches, tape = JOBS[0]
    machine = Machine(read_drum(period_software / drum))
    machine.mount(read_tape(period_software / tape))
    machine.run(100_000)
    assert simh(period_software / drum, period_software / tape, switches) == machine.page


def test_love_letters_are_the_same_given_the_same_random_numbers(
    period_software, simh_script, tmp_path
):
    machine = Machine(switches=from_code(":/@/"))
    for sheet in ("INPUT.T.txt", "PERM.T.txt"):
        lay_pages(machine.drum, read_sheet(period_software / "SchemeT/DrumIsolated" / sheet))
    (tmp_path / "drum.drm").write_bytes(drum_bytes(machine.drum))
    tape = period_software / "LoveLetters/LL_Tape.pt.txt"
    machine.mount(read_tape(tape))

    draw = 3  # the simulator's repeatable generator, which is Park and Miller's first
    while machine.orders < 80_000:
        is_random = machine.next_order >> 14 == BY_MNEMONIC["random"].function
        assert machine.run(1) is Stop.ORDER_LIMIT
        if is_random:
            draw = draw * 16807 % (2**31 - 1)
            machine.a = machine.a >> 40 << 40 | (draw - 1) % 2**20

    # The counts of orders differ: the simulator's slip in TN ends the tape's leader early.
    commands = ["set cpu repeatable_random", "step 90000"]
    theirs = simh_script(tmp_path / "drum.drm", tape, ":/@/", commands)
    assert machine.page.count("YOURS") >= 3
    assert theirs.page.startswith(machine.page)


@pytest.mark.parametrize("seed", range(3))
def test_random_orders_leave_the_same_state(simh_script, tmp_path, seed):
    """Pages 0 and 1 hold orders, which work on pages 2 to 7 and the eight that do not exist."""
    rng = random.Random(seed)
    where_they_differ = {"random", "marker", "nop2", "nop3", "nop4"}
    left_out = where_they_differ | {"mag", "magh", "loadbx", "storebx", "subbx", "subbx2"}
    straight = [
        order
        for order in ORDERS
        if order.mnemonic not in left_out
        and order.operand not in (Operand.TARGET, Operand.DISTANCE)
    ]
    drum = np.array([rng.getrandbits(20) for _ in range(32768)])
    for line in range(5, 128):
        order = rng.choice(straight)
        b_line = rng.randrange(1, 8) if order.operand is Operand.B_LINE else 0
        drum[line] = order.function << 14 | b_line << 10 | rng.randrange(128, 560)
    for pair in (1, 2, 3):  # lines 2 to 4 fill the store, from magnetic words in lines 125 to 127
        drum[1 + pair] = BY_MNEMONIC["mag"].function << 14 | 124 + pair
        drum[124 + pair] = rng.randrange(1, 256) | rng.choice((2, 3)) << 10 | 2 * pair << 16
    (tmp_path / "drum.drm").write_bytes(drum_bytes(drum))
    (tmp_path / "empty.tape").write_text(format_tape(b""))

    machine = Machine(drum, switches=from_code("//@/"))
    assert machine.run(124) is Stop.ORDER_LIMIT
    commands = ["step 125", *EXAMINE]
    theirs = simh_script(tmp_path / "drum.drm", tmp_path / "empty.tape", "//@/", commands)
    assert registers_and_store(machine) == examined(theirs.console)
