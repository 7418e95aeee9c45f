"""Stepping over and out of calls, the console's keys and switches, and keeping pace."""

import signal
import time

import numpy as np
import pytest

from emulator.errors import InputError
from emulator.machine import Machine
from emulator.monitor.listing import statement_at

ENDLESS = "again: subb b1, =-1\njump again\n"


def line(sitting):
    return statement_at(sitting.session, sitting.session.here).line


def test_next_takes_macros_and_far_calls_whole(monitor):
    job = monitor("job")
    job("until main")
    lines = []
    for _ in range(7):
        job("next")
        lines.append(line(job))
    assert lines == [26, 27, 28, 29, 30, 31, 32]
    assert job.machine.page == "AB"
    job("next 8")
    assert line(job) == 25


def test_next_follows_a_macro_that_jumps_away_and_halts_at_a_breakpoint_inside(monitor):
    overlays = monitor("overlays")
    overlays("until sentence\nnext 2\nassert printed('PARTS')\nnext")
    assert "overlay_goto" in overlays("backtrace")
    assert "Breakpoint 1" in overlays("until object\nbreak print.next\nnext")


def test_next_knows_a_call_without_any_symbols(monitor):
    primes = monitor("primes")
    primes("until print\nback")
    primes.session.symbols = monitor().session.symbols
    address = primes.machine.next_address
    assert primes("next").startswith("02\n")
    assert primes.machine.next_address == address + 1


def test_finish_leaves_one_call_at_a_time_though_overlays_share_addresses(monitor):
    overlays = monitor("overlays")
    overlays("until print.next")
    callers = [row.split()[3] for row in overlays("backtrace").splitlines()]
    assert callers == ["print.next", "article+2", "subject+2", "sentence+2", "main+2"]
    for after in ("article+3", "subject+3", "sentence+3", "main+3"):
        overlays(f"finish\nassert at({after})")
    with pytest.raises(InputError, match="no call is in progress"):
        overlays("finish")


def test_calls_are_right_after_going_back_and_after_a_reset(monitor):
    overlays = monitor("overlays")
    first = overlays("until article\nbacktrace").split("at  ")[1]
    assert overlays("continue\nbacktrace\nreverse article\nreverse article\nbacktrace").endswith(
        first
    )
    assert "from" not in overlays("reset\nkac\nstep\nbacktrace")


def test_a_call_that_never_returns_does_not_pile_up(monitor):
    sitting = monitor("main: loadb b7, $\njump away\nnop\naway: jump main\n")
    assert sitting("step 5000\nbacktrace").count("from") == 1


def test_the_monitor_runs_a_program_as_the_bare_machine_does(monitor):
    primes = monitor("primes")
    bare = Machine(primes.machine.drum, switches=primes.machine.switches)
    bare.run()
    assert primes("watch track 77\nbreak 500\nboot").count(bare.page + "\nLoop stop") == 1
    assert (primes.machine.state == bare.state).all()


def test_reset_clears_the_store_and_boot_starts_again(monitor):
    hello = monitor("hello")
    hello("continue\nreset")
    assert not (hello.machine.store.any() or hello.machine.markers.any() or hello.machine.a)
    hello("boot")
    assert hello.machine.page == "HELLO WORLD HELLO WORLD"


def test_the_stop_switches_are_the_users_even_in_a_job(monitor):
    job = monitor("job")
    assert "Dummy stop /L" in job("stops L\ncontinue")
    assert len(job.machine.tape) == 5
    assert "Dummy stop /G" in job("stops g\ncontinue")
    assert "End of tape" in job("stops none\ncontinue")


def test_the_hand_switches_and_the_key_that_clears_the_accumulator(monitor):
    sitting = monitor("switches x\nload x\nstopl\njump $\nx: .long 0\n")
    sitting("step\nswitches ab#$\nstops L\ncontinue\nassert A == 'AB½£'\nkac")
    assert sitting.machine.a == 0


def test_the_limit_holds_until_it_is_lifted(monitor):
    endless = monitor(ENDLESS, limit=100)
    assert "Order limit  [100 orders" in endless("continue")
    assert "Order limit  [100 orders" in endless("step")
    assert "Order limit  [150 orders" in endless("limit orders + 50\nnext 1000")
    endless("limit none\nstep 1000")
    assert endless.machine.orders == 1150


def test_an_undefined_order_halts_and_can_be_mended(monitor):
    sitting = monitor("nop\nbad: .short '//TE'\njump $\n")
    assert "Undefined order" in sitting("continue")
    assert "Loop stop" in sitting("deposit -m bad nop\ncontinue")


def test_a_paced_run_never_gets_ahead_of_the_machines_clock(monitor):
    endless = monitor(ENDLESS)
    endless("step")
    start, clock = time.monotonic(), endless.machine.clock.total
    endless("speed 2\nstep 400")
    assert time.monotonic() - start > (endless.machine.clock.total - clock) / 2 - 0.01


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs interval timers")
@pytest.mark.parametrize("command", ["continue", "profile", "reverse 500"])
def test_ctrl_c_leaves_the_machine_whole(monitor, command):
    endless = monitor(ENDLESS)
    endless("break 501\nstep 9\nprofile\nstep 60_000_000")  # all is compiled now
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    previous = signal.signal(signal.SIGVTALRM, lambda *_: signal.raise_signal(signal.SIGINT))
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_VIRTUAL, 0.01)
            endless(command)
    finally:
        signal.signal(signal.SIGVTALRM, previous)
        signal.signal(signal.SIGINT, usual)
    orders = endless.machine.orders
    assert np.sign(orders - 60_000_009) == {"continue": 1, "profile": 0}.get(command, -1)
    assert endless.machine.b[1] == (orders - 1) // 2 % 2**20
    endless("back 3\nstep 3")
    assert endless.machine.b[1] == (orders - 1) // 2 % 2**20
