"""Puts a snapshot into a session, with the symbols and the job that belong to it."""

from pathlib import Path

from emulator.errors import InputError, MachineError
from emulator.files import read_bytes
from emulator.interrupts import interrupts_held
from emulator.monitor.host import Subject
from emulator.monitor.session import Session
from emulator.monitor.snapshot import Snapshot, parse_snapshot


def restore_snapshot(session: Session, path: Path) -> None:
    """A snapshot that is refused raises InputError, and changes nothing."""
    snapshot = parse_snapshot(read_bytes(path), str(path))
    try:
        subject = _subject_of(snapshot, session)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    stale = session.symbols.names and session.symbols.names != subject.symbols.names
    remarks = list(subject.remarks)
    with interrupts_held():
        try:
            session.timeline.begin_at(snapshot.moment, subject.job)
        except (InputError, MachineError, LookupError, ValueError, TypeError):
            raise InputError(f"{path}: saved in another job") from None
        session.machine.replace_output(snapshot.output)
        session.timeline.calls[session.machine.orders] = snapshot.calls
        session.symbols, session.job, session.host = subject.symbols, subject.job, subject.host
        session.profile_since, session.listed = 0, None
        if stale and session.breakpoints:
            session.breakpoints.clear()
            remarks.append("The breakpoints were those of another program, and are removed")
    session.say(*remarks)


def _subject_of(snapshot: Snapshot, session: Session) -> Subject:
    """With no host to ask, the session must already be open on the right program and job."""
    if session.host:
        return session.host.reopen(snapshot)
    if snapshot.enclosures:
        raise InputError("saved with a program or a job that this monitor cannot open")
    if (snapshot.moment.operator is None) != (session.timeline.operator is None):
        made = "without" if session.timeline.operator else "with"
        raise InputError(f"saved {made} an operator; open the monitor as it was opened then")
    return Subject(session.symbols, session.job, None)
