"""The monitor at a terminal: its prompt, completion, history and keys."""

import re
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory, History, InMemoryHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent

from emulator.errors import InputError, MachineError
from emulator.monitor.commands.lines import FORMS
from emulator.monitor.display import report
from emulator.monitor.interpreter import COMMANDS, execute, find
from emulator.monitor.motion import Halt
from emulator.monitor.registers import COUNTERS, REGISTERS
from emulator.monitor.session import Session

PROMPT = "mark1> "
CTRL_E = b"\x05"

_WORD = re.compile(r"[\w.]*$")
_TAKE_VALUES = re.compile("WHERE|LINES|LABEL|EXPRESSION|CONDITION|PATTERN")


class CommandCompleter(Completer):
    def __init__(self, session: Session) -> None:
        self._session = session

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        text = document.text_before_cursor.lstrip()
        *before, last = re.split(r"\s+", text)
        if not before:
            for name, each in COMMANDS.items():
                if name.startswith(last.lower()):
                    yield Completion(name, -len(last), display_meta=each.summary)
            return
        try:
            found = find(before[0])
        except InputError:
            return
        if ("FILE]" in found.usage and len(before) > 1) or found.usage.endswith(" FILE"):
            yield from PathCompleter(expanduser=True).get_completions(Document(last), event)
            return
        word = _WORD.findall(last)[0]
        for name in dict.fromkeys(self._words(found.name, before[-1].lower())):
            if name.startswith(word):
                yield Completion(name, -len(word))

    def _words(self, command: str, previous: str) -> list[str]:
        symbols, job = self._session.symbols, self._session.job
        if previous == "as":
            return [*FORMS, *(job.views if job else ())]
        if previous == "stage" and job:
            return list(job.stages.values())
        words = list(COMMANDS[command].words)
        if command == "help":
            words += COMMANDS
        elif _TAKE_VALUES.search(COMMANDS[command].usage):
            words += [*sorted(symbols.names), *REGISTERS, *COUNTERS]
            words += [f"{Path(file).name}:" for file in symbols.sources]
        return words


def converse(session: Session, history_file: Path | None) -> None:
    """Prompts until the end of input. `quit` raises Quit."""
    keys = KeyBindings()

    @keys.add("f2")
    def _(event: KeyPressEvent) -> None:
        event.app.exit(result="console")

    prompt: PromptSession[str] = PromptSession(
        PROMPT,
        history=_history(history_file),
        completer=CommandCompleter(session),
        complete_while_typing=False,
        key_bindings=keys,
    )
    session.at_terminal = True
    session.say("Ferranti Mark 1 monitor. Type help, or press F2 for the console.")
    report(session, Halt())
    again = ""
    while True:
        try:
            line = prompt.prompt().strip() or again
            again = ""
            with _ctrl_e_interrupts():
                for each in line.splitlines():  # a paste may hold several
                    found = execute(session, each)
                    again = "" if not found or not found.repeats else each
                    again = "list" if again and found and found.name == "list" else again
        except (InputError, MachineError) as error:
            session.say(f"Error: {error}")
        except KeyboardInterrupt:
            again = ""
        except EOFError:
            return


def _history(path: Path | None) -> History:
    if path is not None:
        with suppress(OSError):  # the monitor is of use without it
            path.parent.mkdir(parents=True, exist_ok=True)
            path.open("a+b").close()
            return FileHistory(path)
    return InMemoryHistory()


@contextmanager
def _ctrl_e_interrupts() -> Iterator[None]:
    """Makes Ctrl-E, SIMH's key, the terminal's quit character, and has that act as Ctrl-C."""
    if sys.platform == "win32":
        yield
        return
    import termios

    usual = termios.tcgetattr(sys.stdin)
    changed = termios.tcgetattr(sys.stdin)
    changed[-1][termios.VQUIT] = CTRL_E
    handler = signal.signal(signal.SIGQUIT, lambda *_: signal.raise_signal(signal.SIGINT))
    try:
        termios.tcsetattr(sys.stdin, termios.TCSANOW, changed)
        yield
    finally:
        termios.tcsetattr(sys.stdin, termios.TCSANOW, usual)
        signal.signal(signal.SIGQUIT, handler)
