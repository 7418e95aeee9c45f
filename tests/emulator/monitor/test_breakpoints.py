"""Breakpoints and watches, forwards and backwards."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator import loop
from emulator.errors import InputError
from emulator.machine import Machine
from emulator.monitor.access import next_access
from emulator.monitor.trapping import set_traps
from emulator.state import RUNNING

quick = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def met(sitting, command, stop="End of tape"):
    """The counts of orders at which a repeated command halts, before it says `stop`."""
    counts = []
    while stop not in sitting(command):
        counts.append(sitting.machine.orders)
    return counts


def met_by_single_steps(sitting):
    counts = []
    while "End of tape" not in (said := sitting("step")):
        counts += [sitting.machine.orders] * ("Breakpoint" in said or "Watch" in said)
    return counts


@pytest.mark.parametrize(
    ("command", "times"),
    [
        ("break fetch", 6),
        ("break copy", 5),  # which has the same address
        ("break 64", 11),
        ("break '/@' if at(copy)", 5),
        ("break job.asm:62", 5),
        ("break job.asm:59", 5),  # no order, so the next that has one
        ("break job.asm:14", 22),  # in a macro
        ("break restless", 5),
        ("break echo if [wanted] == 2", 4),
        ("break echo if long[words] >= 3 and b1 != 1", 2),
        ("break main if 1 <= [words] < 3", 2),
        ("break main if not stage(copying)", 1),
        ("break fetch if [tag] == 'FFFF'", 6),
        ("break copy if [tag] == 'FFFF'", 5),  # which is then on the drum
        ("break stage", 11),
        ("break stage copy", 5),
        ("break stage 1 if orders > 10", 5),
        ("break reel", 11),
        ("break reel 2", 2),
        ('break print "qr"', 2),
        ('break print "X QR A"', 1),
        ("watch words", 5),
        ("watch words+1", 5),
        ("watch words if [words] == 4", 1),
        ("watch restless", 5),
        ("watch -r wanted", 15),
        ("watch 70", 11),  # by transfers
        ("watch tag", 0),
        ("watch -r noise", 5),  # by the write to the drum
        ("watch track 9", 5),
        ("watch track 10-255", 0),
        ("watch -r track 1", 5),
    ],
)
def test_a_run_halts_where_single_steps_do_and_so_does_reverse(monitor, command, times):
    job, slow = monitor("job"), monitor("job")
    job(command)
    slow(command)
    counts = met(job, "continue")
    assert len(counts) == times
    assert counts == met_by_single_steps(slow)
    assert job.machine.page == "AB QR WX QR AB"
    assert met(job, "reverse continue", "Start of history") == counts[::-1]
    assert job.machine.orders == 0


def test_reverse_finds_the_last_of_a_million_hits_and_a_lone_old_one(monitor):
    busy = monitor("once: nop\nagain: subb b1, =-1\njump again\n")
    busy("step 3_000_000\nbreak again\nreverse")
    assert busy.machine.orders == 2_999_999
    busy("nobreak all\nreverse once")
    assert busy.machine.orders == 2


def test_reverse_looks_across_an_edit(monitor):
    job = monitor("job")
    job("until stage copying\ndeposit wanted 3\ncontinue")
    assert "reel 3 is called for" in job("reverse reel 3\nreverse reel 3").lower()
    assert job("page") == ""


def test_a_watch_says_what_changed(monitor):
    job = monitor("job")
    assert "Watch 1, words: line 140: 1 -> 2" in job("watch words\ncontinue\ncontinue")


@quick
@given(
    subject=st.sampled_from(["b1", "l", "m", "a", "d", "q", "c", "[100]", "long[100]", "[x]"]),
    is_signed=st.booleans(),
    sign=st.sampled_from(["==", "!=", "<", "<=", ">", ">="]),
    value=st.integers(-9, 9) | st.sampled_from([2**19, 2**20 - 1, 2**20, -(2**19), 2**40 - 1]),
)
def test_a_condition_tested_in_the_order_loop_misses_nothing(
    monitor, subject, is_signed, sign, value
):
    source = (
        "load =-6\nup: add =1\nstore 100\nstore x\nsetd x\nloadb b1, x\nlook: jump up\nx: .long 0"
    )
    condition = f"{f'signed({subject})' if is_signed else subject} {sign} {value}"
    fast, slow = monitor(source, limit=80), monitor(source, limit=80)
    fast(f"break look if {condition}")
    slow(f"break look if ({condition}) + 0")
    assert met(fast, "continue", "Order limit") == met(slow, "continue", "Order limit")


@pytest.mark.parametrize(
    "command", ["break copy", "break again if b1 == 5", "break again if [x] < 0x10", "watch copy"]
)
def test_what_cannot_be_met_does_not_even_spring_a_trap(monitor, command):
    source = """
        .resident 0
        .space 2
        mag =magnetic(again)
        jump again
    x:  .short 99
        .overlay one, 1
    again: zero 64 + 63
        jump again
        .overlay other, 1
    copy: nop
    """
    sitting = monitor(source)
    sitting(command)
    machine, traps = sitting.machine, set_traps(sitting.session.breakpoints.values())
    assert loop.obey(machine.state, machine.drum, machine.tape, machine.tape, 50, traps) == RUNNING


@pytest.mark.parametrize("seed", range(3))
def test_the_lines_said_to_be_read_and_written_cover_what_random_orders_do(seed):
    rng = np.random.default_rng(seed)
    machine = Machine(rng.integers(2**20, size=32768))
    for _ in range(1000):
        machine.store[:], machine.a = rng.integers(2**20, size=512), int(rng.integers(2**62))
        machine.control = int(rng.integers(511))
        access, store, drum = next_access(machine), machine.store.copy(), machine.drum.copy()
        twin = Machine(drum)
        twin.state[:] = machine.state
        unread = np.setdiff1d(np.arange(512), [*access.read, machine.next_address])
        twin.store[unread] = rng.integers(2**20, size=len(unread))
        machine.run(1)
        twin.run(1)
        assert set(np.flatnonzero(store != machine.store)) <= set(access.written)
        assert set(np.flatnonzero(drum != machine.drum) // 128) <= {access.track_written}
        assert (machine.state[1024:] == twin.state[1024:]).all()
        assert (machine.drum == twin.drum).all()


def test_a_printed_figure_is_found_long_after_the_shift(monitor):
    source = "mag ='//H/'\nloadb b1, =2000\nagain: mag ='//T/'\nsubb b1, =1\njumpq again\n"
    figures = monitor(source + "load =7 << 35\nswap\nmag ='//T/'\njump $\n")
    assert "Breakpoint 1" in figures('break print "007"\ncontinue')


def test_a_condition_that_fails_halts_the_run_and_says_why(monitor):
    assert "its condition failed: division by zero" in monitor("job")("break main if 1 / b3\nc")


def test_breakpoints_are_listed_and_removed(monitor):
    job = monitor("job")
    job("break fetch\nbreak copy if b1 > 1\nwatch -r words/2\nbreak 1\nbreak stage any\nbreak :25")
    assert job("break").splitlines() == [
        "Breakpoint 1, fetch: line 64 of fetching",
        "Breakpoint 2, copy if b1 > 1: line 64 of copying",
        "Watch 3, -r words/2: line 140, and 1 more",
        "Breakpoint 4, 1: line 1",
        "Breakpoint 5, stage any",
        "Breakpoint 6, job.asm:25: line 2 of resident",
    ]
    left = []
    for what in ("1", "copy", "-r words/2", "#5", "1", "all"):
        job(f"nobreak {what}")
        left.append("".join(map(str, job.session.breakpoints)))
    assert left == ["12356", "1356", "156", "16", "6", ""]


@pytest.mark.parametrize(
    ("command", "complaint"),
    [
        ("break prnt", "did you mean print"),
        ("break print if number == 7", r"\[label\]"),
        ("break sieve", "use watch"),
        ("break 1024", "not an address"),
        ("break stage lookup", "only a job"),
        ("break other.asm:3", "no source file"),
        ("break primes.asm:900", "no orders at or after"),
        ('break print ""', "expected some"),
        ("watch b1", "only lines"),
        ("watch 500-600", "only lines"),
        ("watch track 5L", "whole tracks"),
        ("nobreak 3", "no breakpoint"),
    ],
)
def test_what_cannot_be_watched_is_refused(monitor, command, complaint):
    with pytest.raises(InputError, match=complaint):
        monitor("primes")(command)
