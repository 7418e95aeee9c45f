"""The monitor: a debugger that runs the machine forwards and backwards. See docs/monitor.md.

A host makes a Session from a machine, with the Symbols of its program and its Job if it has them,
and passes that to `run_monitor`.
"""

import sys
from contextlib import suppress
from pathlib import Path

from emulator.files import read_text
from emulator.monitor.host import Host, Subject
from emulator.monitor.interpreter import LONGEST_LINE, Quit, run_script
from emulator.monitor.job import Job, Operator, View
from emulator.monitor.restoring import restore_snapshot
from emulator.monitor.session import Session
from emulator.monitor.snapshot import Snapshot, is_snapshot
from emulator.monitor.symbols import Origin, Overlay, Place, Position, Symbol, Symbols

__all__ = [
    "Host",
    "Job",
    "Operator",
    "Origin",
    "Overlay",
    "Place",
    "Position",
    "Session",
    "Snapshot",
    "Subject",
    "Symbol",
    "Symbols",
    "View",
    "is_snapshot",
    "restore_snapshot",
    "run_monitor",
]


def run_monitor(session: Session, script: Path | None = None, history: Path | None = None) -> None:
    """Obeys a script, or piped commands, or else prompts and keeps what is typed in `history`.

    Away from the prompt, a bad command raises InputError and a failed `assert` MachineError.
    """
    with suppress(Quit):
        if script is not None:
            run_script(session, read_text(script).split("\n"), str(script))
        elif sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty():
            from emulator.monitor.prompt import converse

            converse(session, history)
        elif sys.stdin is not None:
            # Line by line, so that another program can hold a conversation through a pipe.
            lines = iter(lambda: sys.stdin.buffer.readline(4 * LONGEST_LINE + 4), b"")
            run_script(session, (line.decode("utf-8-sig", "replace") for line in lines), "<stdin>")
