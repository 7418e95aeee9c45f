"""Saving and restoring the whole machine."""

import hashlib
import zlib
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from emulator.monitor import Job, Subject, Symbol, Symbols, enclosures, snapshot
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


def enclosing(data, packed):
    """With these in place of no enclosures."""
    return sealed(data[:-4] + len(packed).to_bytes(4, "little") + packed)


class Notary:
    """A host whose only enclosure is the name of one symbol."""

    def __init__(self, name):
        self.name = name

    def enclosures(self):
        return {"name": self.name.encode()}

    def reopen(self, snapshot):
        if not (name := snapshot.enclosures["name"].decode()):
            raise InputError("no name")
        job = Job(stages={1: name})
        return Subject(Symbols({name: Symbol(7)}), job, Notary(name), (f"This is {name}",))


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


def test_version_2_has_not_changed(monitor):
    """If this fails, give the format a new version, and go on reading the old one."""
    monitor()("deposit 5 6\ndeposit a 7\ndeposit drum 8 9\nswitches E///\nstep 3\nsave s")
    assert hashlib.sha256(Path("s").read_bytes()).hexdigest()[:16] == "66492bb7db31efac"


@pytest.mark.parametrize(
    ("damage", "complaint"),
    [
        (lambda data: b"", "not a snapshot"),
        (lambda data: data[1:], "not a snapshot"),
        (lambda data: data.replace(b"snapshot\n\2", b"snapshot\n\3"), "version 3"),
        (lambda data: data[:-1], "damaged"),
        (lambda data: data[:9000] + b"\1" + data[9001:], "damaged"),
        (lambda data: sealed(data + b"\0"), "damaged"),
        (lambda data: sealed(data[:BODY] + b"\xff" * 4 + data[BODY + 4 :]), "damaged"),
        (lambda data: enclosing(data, b"not zlib"), "damaged"),
        (lambda data: enclosing(data, zlib.compress(b"\1\0")), "damaged"),
        (lambda data: enclosing(data, enclosures.pack({"a": b"b"})[:-1]), "damaged"),
        (lambda data: enclosing(data, enclosures.pack({"a": b"b"}) + b"\0"), "damaged"),
        (lambda data: enclosing(data, enclosures.pack({"a": b"b"})), "cannot open"),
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


def test_a_host_gets_its_enclosures_back_and_gives_the_symbols_and_the_job(monitor):
    monitor(host=Notary("seven"))("save s")
    other = monitor("job", host=Notary("other"))
    said = other("break echo\nrestore s\nassert seven == 7\nhelp views\nsave again")
    assert "This is seven" in said and "break stage seven" in said
    assert "breakpoints were those of another program" in said
    assert (other.session.breakpoints, other.session.timeline.operator) == ({}, None)
    assert Path("again").read_bytes() == Path("s").read_bytes()
    other("break 5\nrestore s")
    assert len(other.session.breakpoints) == 1


def test_a_snapshot_that_the_host_refuses_changes_nothing(monitor):
    monitor(host=Notary(""))("save s")
    job = monitor("job", host=Notary("other"))
    job("step 100")
    before = job.whole()
    with pytest.raises(InputError, match=r"^s: no name$"):
        job("restore s")
    assert job.whole() == before
    assert "echo" in job.session.symbols.names


def test_enclosures_are_limited_both_ways(monkeypatch):
    files = {"large": bytes(2000)}
    packed = enclosures.pack(files)
    assert enclosures.unpack(packed) == files
    monkeypatch.setattr(enclosures, "MOST_BYTES", 1000)
    with pytest.raises(InputError, match="more than the 1,000 bytes"):
        enclosures.pack(files)
    with pytest.raises(ValueError):
        enclosures.unpack(packed)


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
