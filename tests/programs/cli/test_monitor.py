"""`clru monitor`, from scripts and on a real pseudo-terminal."""

import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from click.testing import CliRunner

from asm import assemble
from emulator.drum import drum_bytes
from emulator.teleprinter import to_code
from programs.cli.main import main
from programs.host.legend import Legend

CLRU = [sys.executable, "-c", "from programs.cli.main import main; main()"]
COPIER = """
again:  clear
        mag     ='//O/'
        mag     ='//T/'
        loadb   b1, =2
        stopg
        jump    again
"""
COUNTER = "again: subb b1, =-1\n jump again\n"
F2, UP, RIGHT = "\x1bOQ", "\x1b[A", "\x1b[C"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    Path("copy.asm").write_text(COPIER)
    Path("count.asm").write_text(COUNTER)
    Path("one.tape").write_text("MARK")
    Path("two.tape").write_text("ONE")


def piped(arguments, commands=""):
    words = ["monitor", *arguments.split()]
    return CliRunner().invoke(main, words, input=commands, catch_exceptions=False)


@pytest.mark.parametrize(
    ("commands", "status", "complaint"),
    [
        ("continue\nassert printed('MARK')\n", 0, ""),
        ("quit\nnonsense\n", 0, ""),
        ("step\nassert orders == 2\necho on\n", 1, ":2: assertion failed"),
        ("step\n\nnonsense\necho on\n", 2, ":3: no command 'nonsense'"),
    ],
)
def test_piped_commands_and_scripts_give_an_exit_status(commands, status, complaint):
    Path("script").write_text(commands)
    options = "copy.asm --reader one.tape"
    for result in (piped(options, commands), piped(f"{options} --script script")):
        assert (result.exit_code, complaint in result.stderr) == (status, True)
        assert "on" not in result.stdout.split("\n")


@pytest.mark.parametrize("commands", [b"\xff\xfe\x00junk\n", b"x" * 100_000])
def test_piped_rubbish_gets_a_short_error(commands):
    result = piped("", commands)
    assert (result.exit_code, len(result.stderr) < 200) == (2, True)


def test_what_the_output_cannot_encode_is_replaced():
    Path("script").write_text("echo ½ a Σ\n", encoding="utf-8")
    result = CliRunner(charset="latin-1").invoke(main, ["monitor", "--script", "script"])
    assert (result.exit_code, result.stdout) == (0, "½ a ?\n")


def test_the_machine_options_apply():
    result = piped(
        "copy.asm --reader one.tape --max-orders 12 --punch out.tape --stops G", "c\nc\n"
    )
    assert re.findall("Dummy stop|Order limit", result.stdout) == ["Dummy stop", "Order limit"]
    assert Path("out.tape").read_text() == "MA\n"


def test_a_snapshot_from_mid_tape_goes_on_in_a_new_process():
    unbroken = piped("copy.asm --reader one.tape", "step 14\nsave s\nc\necho\npage\nregisters\n")
    commands = "restore s\nc\necho\npage\nregisters\n"
    resumed = subprocess.run(
        [*CLRU, "monitor", "copy.asm"], input=commands, capture_output=True, text=True, check=True
    )
    assert "\n\nMARK\n" in resumed.stdout
    assert resumed.stdout.split("\n\n")[1] == unbroken.stdout.split("\n\n")[1]


def keep(facts):
    program = assemble(COPIER)
    Path("job").mkdir()
    Path("job/drum.drm").write_bytes(drum_bytes(program.drum))
    Path("job/reader.tape").write_text("MARK")
    Path("job/symbols.json").write_text(program.to_json())
    usual = {"switches": to_code(program.switches), "language": "la", "code_bits": 40}
    usual["version"] = 1
    Path("job/job.json").write_text(json.dumps(usual | facts))


def test_a_kept_job_has_its_symbols_tape_and_stages():
    keep({})
    result = piped("job", "until stage lookup\nassert frame == 1\nuntil again\ncontinue\n")
    assert "noun" in piped("job", "deposit b2 30\nexamine b2 as indicator\n").stdout
    assert (result.exit_code, "MARK\nEnd of tape" in result.stdout) == (0, True)


@pytest.mark.parametrize(
    "facts",
    [{"switches": 5}, {"switches": "AB"}, {"language": []}, {"code_bits": "x"}, {"version": 3}],
)
def test_a_damaged_job_is_refused(facts):
    keep(facts)
    result = piped("job")
    assert (result.exit_code, "job.json" in result.stderr) == (2, True)


def test_a_view_says_so_if_it_does_not_know_the_jobs_names():
    keep({"language": "xx", "code_bits": 3})
    result = piped("job", "e 0 as indicator\ne 0 as reading\ne 0 as heads\ne 0 as card\n")
    assert (result.exit_code, result.stdout.count("(cannot be read: ")) == (0, 4)


def test_a_kept_job_is_read_by_its_own_legend():
    keep({"version": 2})
    assert "legend.json: cannot read" in piped("job").stderr
    Path("job/legend.json").write_text(Legend({"gerund": 30}).to_json())
    assert "30 gerund" in piped("job", "deposit b2 30\nexamine b2 as indicator\n").stdout


@pytest.mark.parametrize("arguments", ["missing.asm", ".", "copy.asm --script missing"])
def test_a_missing_file_is_named(arguments):
    result = piped(arguments)
    assert (result.exit_code, "cannot read" in result.stderr) == (2, True)


class Terminal:
    """The monitor on a pseudo-terminal, and the screen that it draws there."""

    def __init__(self, arguments):
        self.pexpect, pyte = pytest.importorskip("pexpect"), pytest.importorskip("pyte")
        self.screen = pyte.Screen(80, 24)
        self.stream = pyte.ByteStream(self.screen)
        self.child = self.pexpect.spawn(
            CLRU[0],
            [*CLRU[1:], "monitor", *arguments.split()],
            dimensions=(24, 80),
            env=os.environ | {"TERM": "xterm", "PYTHONUTF8": "1"},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.child.delaybeforesend = None
        self.screen.write_process_input = self.child.send
        self.type("", "mark1>$")

    def type(self, keys, pattern):
        """Waits until the screen matches `pattern`."""
        self.child.send(keys)
        deadline = time.monotonic() + 120
        while True:
            text = "\n".join(row.rstrip() for row in self.screen.display).rstrip()
            assert "Traceback" not in text and time.monotonic() < deadline, text
            if found := re.search(pattern, text, re.S):
                return found
            try:
                self.stream.feed(self.child.read_nonblocking(65536, 1))
            except self.pexpect.TIMEOUT:
                continue

    def leave(self, keys):
        self.child.send(keys)
        self.child.expect(self.pexpect.EOF, timeout=120)
        return self.child.wait()


@pytest.fixture
def terminal():
    if sys.platform == "win32":
        pytest.skip("needs a pseudo-terminal")
    opened = []
    yield lambda arguments: opened.append(Terminal(arguments)) or opened[-1]
    for each in opened:
        each.child.close(force=True)


def test_ctrl_c_and_ctrl_e_come_back_to_the_prompt_with_the_state_intact(terminal):
    Path("count.asm").write_text("mag ='//T/'\n" + COUNTER)
    monitor = terminal("count.asm")
    for key in ("\x03", "\x05"):
        monitor.type("rewind\r", r"magh[^\n]*\nmark1>$")
        monitor.type("continue\r", "continue\n/$")
        monitor.type(key, r"Interrupted[^>]*mark1>$")
        monitor.type("p b1 == (orders - 2) / 2 % (1 << 20)\r", "\n1  E///\nmark1>$")
    monitor.type("half typed\x03", "half typed\nmark1>$")
    assert monitor.leave("\x04") == 0


def test_errors_completion_repetition_and_lasting_history(terminal):
    monitor = terminal("copy.asm --reader one.tape")
    monitor.type("nonsense\r", "Error: no command 'nonsense'\nmark1>$")
    monitor.type("assert 0\r", "Error: assertion failed.*mark1>$")
    monitor.type(b"echo a\xffb\r", r"\na\?b\nmark1>$")
    monitor.type("conti\t", "mark1> continue$")
    monitor.type("\r", "MARK\nEnd of tape.*mark1>$")
    monitor.type("attach reader tw\t", "two.tape$")
    monitor.type("\r", "two.tape\nmark1>$")
    monitor.type("until aga\t", "until again$")
    monitor.type("\r", "MARKO\n.*mark1>$")
    monitor.type("step 6\r", "MARKON\n.*mark1>$")
    monitor.type("\r", "MARKONE\n.*mark1>$")
    assert monitor.leave("quit\r") == 0

    monitor = terminal("")
    monitor.type(UP, "mark1> quit$")
    monitor.type(UP, "mark1> step 6$")


def test_the_console_steps_runs_and_comes_back(terminal):
    monitor = terminal("copy.asm --reader one.tape")
    monitor.type(F2, " 0 orders.*Registers.*Reader 0/4.*MARK\nTeleprinter.*quit$")
    monitor.type("sssb", r" 2 orders.*>   2  again:  clear")
    monitor.type("t ", r" 8 orders.*\*>   2.*Teleprinter ─*\nM\n.*Breakpoint 1, again")
    monitor.type("t ", "Teleprinter ─*\nMARK\n.*End of tape")
    monitor.type("f", "Error: no call is in progress")
    monitor.type("r" + RIGHT * 3, " 0 orders.*\n2 ─.*Start of history")
    monitor.type("ssq", "again:[^>]*mark1>")
    monitor.type("\x0cp orders\r", "\n2  @///\nmark1>$")


@pytest.mark.parametrize("options", ["", "--speed 1"])
def test_the_console_is_redrawn_while_the_machine_runs(terminal, options):
    monitor = terminal(f"count.asm {options}")
    monitor.type("console\r", "Stopped")
    began = time.monotonic()
    first = monitor.type(" ", r" ([1-9][\d,]*) orders.*Running")[1]
    monitor.type("", rf" (?!{first} )[\d,]+ orders.*Running")
    clock = monitor.type(" ", r"orders +0*(\d+):(\d+):([\d.]+).*Stopped")
    if options:
        assert clock[1] + clock[2] == "000" and float(clock[3]) < time.monotonic() - began + 0.1
    monitor.screen.resize(43, 132)
    monitor.child.setwinsize(43, 132)
    monitor.type("", "7 ─.*quit$")
    monitor.type(" \x05", "mark1>")
