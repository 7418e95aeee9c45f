from functools import cache
from pathlib import Path

import pytest

from asm import assemble, assemble_file
from emulator.machine import Machine
from emulator.monitor import Job, Session
from emulator.monitor.interpreter import execute
from emulator.tape import parse_tape
from programs.host.symbols import symbols_of

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[2] / "asm" / "examples"


class Librarian:
    """An operator. Reel 0 goes on where it left off."""

    def __init__(self, text):
        words = ("ABCD", "QRST", "WXYZ")
        self.reels = [bytes(text), *(parse_tape(word, "reel") for word in words)]
        self.state = (-1, 0)

    def attend(self, machine):
        mounted, read = self.state
        read = machine.tape_position if mounted == 0 else read
        wanted = int(machine.b[1])
        machine.mount(self.reels[wanted], 0 if wanted else read)
        machine.wait(30)
        self.state = (wanted, read)


class Sitting:
    """Call it with commands, a line each, to get what they said."""

    def __init__(self, machine, program=None, job=None, **settings):
        self.machine, self.said = machine, []
        symbols = program and symbols_of(program)
        self.session = Session(machine, self.said.append, symbols, job, **settings)

    def __call__(self, commands):
        self.said.clear()
        for line in commands.split("\n"):
            execute(self.session, line)
        return "".join(self.said)

    def whole(self):
        """Everything that going back must restore."""
        machine, timeline = self.machine, self.session.timeline
        arrays = (machine.state, machine.drum, machine.tape)
        memory = timeline.operator and timeline.operator.state
        return *(array.tobytes() for array in arrays), machine.output(), memory, timeline.stage


@cache
def _program(name):
    if "\n" in name:
        return assemble(name, "test.asm")
    return assemble_file((HERE if name == "job" else EXAMPLES) / f"{name}.asm")


@pytest.fixture(scope="session")
def monitor():
    """Opens "job", an example's name, some source, or with no name an empty machine."""

    def open_(name=None, text=(1, 2, 3, 2, 1), **settings):
        if name is None:
            return Sitting(Machine(), **settings)
        program, job = _program(name), None
        if name == "job":
            views = {"pair": lambda lines: f"<{lines[0]}|{lines[1]}>", "odd": lambda _: {}[1]}
            job = Job(Librarian(text), {1: "reading", 2: "copying"}, views)
        return Sitting(Machine(program.drum, switches=program.switches), program, job, **settings)

    return open_


@pytest.fixture
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
