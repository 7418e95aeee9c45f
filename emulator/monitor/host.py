"""How a host makes its snapshots stand alone. The monitor stores its enclosures unread."""

from collections.abc import Mapping
from typing import Protocol

from attrs import frozen

from emulator.monitor.job import Job
from emulator.monitor.snapshot import Snapshot
from emulator.monitor.symbols import Symbols


class Host(Protocol):
    def enclosures(self) -> Mapping[str, bytes]:
        """The files to put in a snapshot, by name, from which its symbols and job can be made."""

    def reopen(self, snapshot: Snapshot) -> "Subject":
        """What a snapshot was taken of. It changes nothing, and may raise InputError."""


@frozen
class Subject:
    """What a session works on, the host that answers for it, and what the user should be told."""

    symbols: Symbols
    job: Job | None
    host: Host | None
    remarks: tuple[str, ...] = ()
