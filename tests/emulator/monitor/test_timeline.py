"""Going back restores everything."""

from pathlib import Path
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.errors import InputError, MachineError
from emulator.monitor import timeline

quick = settings(derandomize=True, database=None, deadline=None, max_examples=40)
LONG_TEXT = (1, 2, 3) * 40
EDITS = ["kac", "deposit words 7", "deposit drum 5000 3", "switches ABCD", "deposit b3 9"]


def crowded(spacing=7, most=20):
    """Moments so close that a short run thins them out."""
    return mock.patch.multiple(timeline, SPACING=spacing, MOST_MOMENTS=most)


def test_the_job_does_all_that_it_should(monitor):
    job = monitor("job")
    assert "End of tape" in job("continue")
    assert job.machine.page == "AB QR WX QR AB"
    assert job.machine.clock.operator == 11 * 30
    assert job.machine.drum[9 * 128 + 12] == 5


@quick
@given(st.integers(0, 1500), st.integers(0, 1500), st.sampled_from([7, 100, 1 << 19]))
def test_n_steps_and_n_back_change_nothing(monitor, first, n, spacing):
    with crowded(spacing):
        job = monitor("job", LONG_TEXT)
        job(f"step {first}")
        before = job.whole()
        job(f"step {n}")
        after = job.whole()
        assert job.machine.orders == first + n
        job(f"back {n}")
        assert job.whole() == before
        job(f"step {n}")
        assert job.whole() == after


@quick
@given(st.lists(st.integers(-150, 200) | st.sampled_from(EDITS), max_size=12))
def test_any_wandering_ends_as_the_straight_path_does(monitor, moves):
    with crowded(most=1000):
        job, edits = monitor("job", LONG_TEXT), []
        for move in moves:
            if move in EDITS:
                job(move)
                edits.append((job.machine.orders, move))
            else:
                job(f"step {move}" if move > 0 else f"back {-move}")
                edits = [edit for edit in edits if edit[0] <= job.machine.orders]
            job("profile\nbacktrace\nhistory")
    straight = monitor("job", LONG_TEXT)
    for when, edit in [*edits, (job.machine.orders, "")]:
        straight(f"step {when} - orders\n{edit}")
    assert job.whole() == straight.whole()


def test_the_page_is_unprinted_and_printed_otherwise(monitor):
    primes = monitor("primes")
    primes('until print "07"\nrewind 60')
    assert primes("page") == "02\n"
    assert "02 51" in primes('deposit number 50\nuntil print "51"\npage')


def test_going_back_stops_at_the_start(monitor):
    job = monitor("job")
    start = job.whole()
    assert "Start of history" in job("step 5\nback 6")
    assert job.whole() == start
    with pytest.raises(InputError, match="from 0 to 0"):
        job("rewind 1")


def test_going_back_passes_through_loop_stops_and_changes_of_tape(monitor, in_scratch):
    Path("a.tape").write_text("A")
    copier = monitor("mag ='//O/'\nmag ='//T/'\njump $\n")
    copier("continue\nattach reader a.tape\ncontinue\ncontinue\ncontinue\nback")
    assert (copier.machine.orders, copier.machine.page) == (6, "A")
    copier("rewind 1")
    assert (len(copier.machine.tape), copier.machine.page) == (0, "")


def test_history_is_bounded_and_keeps_its_start_and_its_edits(monitor):
    with crowded():
        job = monitor("job", LONG_TEXT)
        start = job.whole()
        job("step 100\ndeposit words 77")
        edited = job.whole()
        job("continue")
        assert job.machine.orders > 10_000
        assert len(job.session.timeline.moments) <= 20
        job("rewind 100")
        assert job.whole() == edited
        job("rewind")
        assert job.whole() == start


def test_the_oldest_edits_go_when_there_is_nothing_else_to_drop(monitor):
    with crowded():
        job = monitor("job")
        job("step\nkac\n" * 50)
        assert len(job.session.timeline.moments) <= 20
        assert "Start of history" in job("back 50")
        assert 30 <= job.machine.orders < 50


def test_an_operator_who_does_not_repeat_is_found_out(monitor):
    job = monitor("job")
    job("step 300")
    job.session.timeline.operator.reels[0] = b""
    with pytest.raises(MachineError, match="did not repeat itself"):
        job("back")


def test_an_operator_without_the_reel_halts_the_run(monitor):
    job = monitor("job", (1, 9))
    assert "The operator cannot mount reel 9" in job("continue")
    there = job.whole()
    job("back 3\nstep 3")
    assert job.whole() == there
