"""Saving and restoring the whole machine."""

import hashlib
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from emulator.monitor import snapshot
from emulator.state import OUTPUT_LENGTH, STATE_LENGTH

BODY = len(snapshot.MAGIC) + 2 + 32
SCALARS = BODY + 4 * (512 + 8 + 8)

pytestmark = pytest.mark.usefixtures("in_scratch")


@pytest.fixture
def saved(monitor):
    monitor("job")("until echo if [words] == 2\nsave good")
    return Path("good").read_bytes()


def sealed(data):
    """With a checksum that agrees, whatever has been done to the body."""
    return data[: BODY - 32] + hashlib.sha256(data[BODY:]).digest() + data[BODY:]


@pytest.mark.parametrize("orders", [0, 1, 40, 95, 333])
def test_a_restored_job_ends_as_an_unbroken_one(monitor, orders):
    unbroken, resumed = monitor("job"), monitor("job")
    calls = unbroken(f"step {orders}\nsave s\nbacktrace").split("at  ")[1]
    resumed("step 200\nrestore s\nkac\nrestore s")
    assert resumed.whole() == unbroken.whole()
    assert resumed("backtrace").endswith(calls)
    unbroken("continue")
    resumed("continue")
    assert resumed.whole() == unbroken.whole()
    assert "Start of history" in resumed("back 9999")
    assert resumed.machine.orders == orders


def test_every_register_and_counter_is_saved():
    kept = {*snapshot._LINES, *snapshot._SCALARS, *range(STATE_LENGTH)[snapshot._MARKERS]}
    assert set(range(STATE_LENGTH)) - kept == {*range(512, 1024), OUTPUT_LENGTH}


def test_version_1_has_not_changed(monitor):
    """If this fails, give the format a new version, and go on reading the old one."""
    monitor()("deposit 5 6\ndeposit a 7\ndeposit drum 8 9\nswitches E///\nstep 3\nsave s")
    assert hashlib.sha256(Path("s").read_bytes()).hexdigest()[:16] == "1f63f9add1507dac"


@pytest.mark.parametrize(
    ("damage", "complaint"),
    [
        (lambda data: b"", "not a snapshot"),
        (lambda data: data[1:], "not a snapshot"),
        (lambda data: data.replace(b"snapshot\n\1", b"snapshot\n\2"), "version 2"),
        (lambda data: data[:-1], "damaged"),
        (lambda data: data[:9000] + b"\1" + data[9001:], "damaged"),
        (lambda data: sealed(data + b"\0"), "damaged"),
        (lambda data: sealed(data[:BODY] + b"\xff" * 4 + data[BODY + 4 :]), "damaged"),
        # a place on the tape before its start
        (lambda data: sealed(data[: SCALARS + 88] + b"\xff" * 8 + data[SCALARS + 96 :]), "damaged"),
    ],
)
def test_a_damaged_or_newer_snapshot_is_refused_with_nothing_changed(
    monitor, saved, damage, complaint
):
    Path("bad").write_bytes(damage(saved))
    job = monitor("job")
    job("step 100")
    before = job.whole()
    with pytest.raises(InputError, match=complaint):
        job("restore bad")
    assert job.whole() == before
    job("back 100")
    assert job.machine.orders == 0


def test_a_snapshot_that_needs_an_operator_is_refused_without_one(monitor, saved):
    with pytest.raises(InputError, match="saved with an operator"):
        monitor("hello")("restore good")


@settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=80,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.lists(
        st.tuples(
            st.integers(SCALARS - 80, SCALARS + 210) | st.integers(-70, -1),
            st.sampled_from([0, 1, 4, 127, 128, 255]),
        ),
        min_size=1,
        max_size=4,
    )
)
def test_a_forged_snapshot_is_refused_or_runs(monitor, saved, changes):
    data = bytearray(saved)
    for index, value in changes:
        data[index] = value
    Path("forged").write_bytes(sealed(bytes(data)))
    job = monitor("job")
    before = job.whole()
    try:
        job("restore forged")
    except InputError:
        assert job.whole() == before
    else:
        restored = job.whole()
        job("registers\nbacktrace\npage\nstep 200\nhistory\nprofile\nsave again\nrewind")
        assert job.whole() == restored
