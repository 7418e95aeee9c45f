"""Keeping the real machine's pace, against a clock of the test's own."""

from types import SimpleNamespace

import pytest

from emulator import pace

PRINTING = "E/: ://: A//P //// //T/"  # print a character, and jump back


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    clock.monotonic = lambda: clock.now
    clock.sleep = lambda seconds: setattr(clock, "now", clock.now + seconds)
    monkeypatch.setattr(pace, "time", clock)
    return clock


@pytest.mark.parametrize("speed", [0.5, 1, 100])
def test_real_time_follows_the_machines(loaded, clock, speed):
    machine = loaded(PRINTING)
    for _ in pace.run_in_slices(machine, 200, speed):
        assert clock.now == pytest.approx(machine.clock.total / speed, abs=pace.SHORTEST_SLEEP)
    assert machine.clock.total == pytest.approx(100 * 0.15, rel=0.02)


def test_time_lost_while_suspended_is_not_made_up(loaded, clock):
    machine = loaded(PRINTING)
    for _ in pace.run_in_slices(machine, 200, 1):
        if machine.orders == 20:
            clock.sleep(60)
    assert clock.now == pytest.approx(60 + machine.clock.total, abs=0.2)
