"""Starting, stopping, going on, and keeping pace."""

import signal
import time

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.machine import Machine, Stop, Timing
from emulator.pace import run_in_slices
from emulator.teleprinter import from_code

# Copies the tape to the printer, writing the drum and drawing a random number as it goes.
COPIER = "//: //// //T: /E/: EE/: @E/: ///W ///P  /E: //O/ //T/ S/½/"
ENDLESS = "//: //// //T£ ///P"


def test_the_first_order_obeys_the_switches_and_the_second_is_line_2():
    drum = np.zeros(32768, np.int32)
    drum[12 * 128 + 64 :][:4] = [from_code(line) for line in ("@///", "//TE", "//T/", "///P")]
    machine = Machine(drum, switches=from_code("N/E/"))
    assert machine.run() is Stop.LOOP
    assert (machine.orders, machine.beats, machine.next_address) == (3, 138 + 5 + 4, 3)
    assert machine.a == from_code("@/////TE")


def test_the_drum_is_copied():
    drum = np.ones(32768, np.int64)
    machine = Machine(drum, switches=from_code("//½/"))
    machine.run(1)
    assert drum.all()
    assert not machine.drum[:64].any()


@pytest.mark.parametrize(
    ("stops", "expected"),
    [("", []), ("L", [Stop.DUMMY_L]), ("G", [Stop.DUMMY_G]), ("LG", [Stop.DUMMY_L, Stop.DUMMY_G])],
)
def test_dummy_stops_follow_their_switches_and_the_run_goes_on(loaded, stops, expected):
    machine = loaded("//: @/// ///L ///G ///P", stops=stops)
    assert [*iter(machine.run, Stop.LOOP)] == expected
    assert (machine.orders, machine.stops) == (3, stops)


def test_a_read_at_the_tapes_end_is_tried_again(loaded):
    whole, in_parts = loaded(COPIER), loaded(COPIER)
    whole.mount(bytes(range(10)))
    assert whole.run() is in_parts.run() is Stop.END_OF_TAPE
    for frames, position in [(bytes(range(4)), 0), (b"", 0), (bytes(range(10)), 4)]:
        in_parts.mount(frames, position)
        assert in_parts.run() is Stop.END_OF_TAPE
    assert whole.page == in_parts.page == "/E@A:SIU½D"
    assert (whole.state == in_parts.state).all()


def test_the_order_limit_counts_from_the_call(loaded):
    machine = loaded(ENDLESS)
    for count in (0, 5, 5_000_000):
        assert machine.run(count) is Stop.ORDER_LIMIT
    assert (machine.orders, machine.beats) == (5_000_005, 20_000_020)


@settings(derandomize=True, database=None, deadline=None, max_examples=30)
@given(st.lists(st.integers(0, 30), max_size=10))
def test_stopping_between_any_two_orders_changes_nothing(loaded, counts):
    whole, in_parts = loaded(COPIER), loaded(COPIER)
    for machine in (whole, in_parts):
        machine.mount(bytes(range(32)))
    whole.run(sum(counts))
    for count in counts:
        in_parts.run(count)
    assert (whole.state == in_parts.state).all()
    assert (whole.page, whole.clock) == (in_parts.page, in_parts.clock)


def test_state_and_drum_are_a_snapshot(loaded):
    machine = loaded(COPIER)
    machine.mount(bytes(range(32)))
    machine.run(40)
    state, drum, page = machine.state.copy(), machine.drum.copy(), machine.page
    machine.run()
    end = (machine.page, machine.clock, machine.a, machine.drum.tolist())
    machine.state[:], machine.drum[:] = state, drum
    assert machine.page == page != end[0]
    machine.run()
    assert (machine.page, machine.clock, machine.a, machine.drum.tolist()) == end


def test_long_output_is_all_kept(loaded):
    machine = loaded(COPIER)
    tape = bytes(range(32)) * 1000
    machine.mount(tape)
    assert machine.run(6 * len(tape)) is Stop.ORDER_LIMIT
    assert machine.punched == tape


def test_the_operators_time_is_counted_apart():
    machine = Machine()
    machine.wait(30)
    machine.run(1)
    assert (machine.clock.operator, machine.beats) == (30, 138)
    assert machine.clock.total == pytest.approx(30.03312)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs interval timers")
def test_an_interrupt_is_heard_and_leaves_the_machine_whole(loaded):
    machine = loaded(ENDLESS)
    machine.run(1)
    previous = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.05)
            machine.run()
    finally:
        signal.signal(signal.SIGVTALRM, previous)
    assert machine.orders > 1
    assert (machine.beats, machine.control) == (4 * machine.orders, machine.orders % 2)


@pytest.mark.parametrize("speed", [1, 50])
def test_a_paced_run_never_gets_ahead_of_the_machines_clock(loaded, speed):
    machine = loaded(ENDLESS)
    machine.run(1)
    start = time.monotonic()
    for _ in run_in_slices(machine, 150 * speed, speed):
        assert time.monotonic() - start > machine.clock.total / speed - 0.005
    assert machine.orders == 1 + 150 * speed


@pytest.mark.parametrize(
    "misuse",
    [
        lambda: Machine(np.zeros(100)),
        lambda: Machine(np.full(32768, 2**20)),
        lambda: Machine(np.full(32768, -1)),
        lambda: Machine(switches=2**20),
        lambda: Machine(stops="X"),
        lambda: Machine().mount(b"A"),
        lambda: Machine().mount(b"\0", 2),
        lambda: Machine().mount(b"\0", -1),
        lambda: Machine().wait(-1),
        lambda: Timing(drum="turing"),
        lambda: Timing(reader_speed=0),
    ],
)
def test_what_does_not_fit_the_machine_is_refused(misuse):
    with pytest.raises(ValueError):
        misuse()
