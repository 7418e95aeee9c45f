"""`clru run`, as a user meets it."""

import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from asm import assemble
from emulator.drum import drum_bytes
from emulator.teleprinter import to_code
from programs.cli.main import main

COPIER = """
again:  clear
        mag     ='//O/'
        mag     ='//T/'
        stopl
        jump    again
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("copy.asm").write_text(COPIER)
    Path("one.tape").write_text("MARK ; a comment\n")
    Path("two.tape").write_text("ONE\n")


def run(arguments):
    return CliRunner().invoke(main, ["run", *arguments.split()], catch_exceptions=False)


def test_tapes_are_read_in_turn_and_the_costs_go_to_standard_error():
    result = run("copy.asm --reader one.tape --reader two.tape --punch out.tape")
    assert (result.exit_code, result.stdout) == (0, "MARKONE\n")
    assert result.stderr.startswith("End of tape after 38 orders")
    assert Path("out.tape").read_text() == "MARKONE\n"


@pytest.mark.parametrize(
    ("options", "stop", "orders", "page"),
    [
        ("", "end_of_tape", 23, "MARK"),
        ("--stops L", "dummy_l", 6, "M"),
        ("--stops G --max-orders 10", "order_limit", 10, "MA"),
        ("--send-to punch --speed 1000", "end_of_tape", 23, ""),
    ],
)
def test_json_gives_the_final_state(options, stop, orders, page):
    result = run(f"copy.asm --reader one.tape --json {options}")
    state = json.loads(result.stdout)
    assert (result.exit_code, state["stop"], state["orders"]) == (0, stop, orders)
    assert (state["printer"], len(state["B"]), len(state["store"])) == (page, 8, 512)
    assert state["machine_seconds"] == pytest.approx(sum(state["clock"].values()))
    assert state["machine_seconds"] >= state["beats"] * 240e-6


def test_a_drum_image_runs_as_its_program_did_and_is_left_unchanged():
    program = assemble("mag ='S/½/'\n" + COPIER)  # the first order writes track 5
    image = drum_bytes(program.drum)
    Path("copy.drm").write_bytes(image)
    result = run(f"--drum copy.drm --switches {to_code(program.switches)} --reader one.tape")
    assert (result.exit_code, result.stdout) == (0, "MARK\n")
    assert Path("copy.drm").read_bytes() == image


def test_an_undefined_order_is_the_machines_failure():
    Path("bad.asm").write_text("nop\n.short '//TE'\n")
    result = run("bad.asm")
    assert result.exit_code == 1
    assert "undefined order //TE in line 4" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("", "Nothing to run"),
        ("missing.asm", "missing.asm"),
        ("--drum missing.drm", "missing.drm: cannot read"),
        ("--drum one.tape", "one.tape: not a drum image: it has 17 bytes"),
        ("--sheet one.tape", "one.tape: not a programme sheet"),
        ("copy.asm --reader bad.tape", "bad.tape:2:2: '?' is not a tape character"),
        ("copy.asm --reader .", "cannot read"),
        ("copy.asm --switches ABC", "not four teleprinter characters"),
        ("copy.asm --speed nan", "not a number"),
        ("copy.asm --reader one.tape --punch one.tape", "would overwrite"),
        ("copy.asm --punch nowhere/out.tape", "cannot write"),
        ("circle.asm", "circle.asm:2"),
    ],
)
def test_bad_input_gets_a_short_error(arguments, complaint):
    Path("bad.tape").write_text("AB\nC?\n")
    Path("circle.asm").write_text(".macro circle\ncircle\n.endm\ncircle\n")
    result = run(arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert complaint in result.stderr
    assert len(result.stderr.splitlines()) < 20
    assert Path("one.tape").read_text() == "MARK ; a comment\n"


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_stops_an_endless_run_and_keeps_what_was_punched():
    Path("endless.asm").write_text("mag ='//T/'\nmag ='//W/'\nidle: nop\njump idle\n")
    clru = [sys.executable, "-c", "from programs.cli.main import main; main()"]
    with subprocess.Popen(
        [*clru, "run", "endless.asm", "--punch", "out.tape"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(
            signal.SIGINT, signal.SIG_DFL
        ),  # background jobs ignore it
    ) as child:
        assert child.stdout.readline() == "/\n"
        child.send_signal(signal.SIGINT)
        assert child.wait(60) == 130
        assert child.stderr.read().strip() == "clru: interrupted"
    assert Path("out.tape").read_text() == "/\n"


def test_the_punch_replaces_a_file_only_with_force():
    arguments = "copy.asm --reader one.tape --punch two.tape"
    assert (run(arguments).exit_code, Path("two.tape").read_text()) == (2, "ONE\n")
    assert (run(f"{arguments} --force").exit_code, Path("two.tape").read_text()) == (0, "MARK\n")
