"""The manual's walks through a job, run as they are printed. In their output, … is anything."""

import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from emulator.machine import Stop
from emulator.teleprinter import CHARACTERS
from programs.cli.main import main
from programs.host.job import run_job, set_up
from programs.host.linker import link
from programs.kernel.stages import Stage
from programs.methods.method import method_named
from programs.stages.glosses import read_gloss
from programs.stages.inspection import Look
from tapes.library.formats import ADDRESS, FIRST_STEP, GROUP, JUMP, PHRASE, WAY_OUT
from tapes.library.shelf import load_library
from tapes.text import punch

DOCS = Path(__file__).parents[3] / "docs"
STORAGE = (DOCS / "storage.md").read_text(encoding="utf-8")
MONITOR = (DOCS / "monitor.md").read_text(encoding="utf-8")
TUTORIAL = MONITOR.split("## Tutorial")[1].split("\n## ")[0]
PARTING = "=====\n"


def opening_of(walk):
    """The arguments of its first command, without --monitor. The last is the text."""
    words = shlex.split(re.search(r"^clru (translate .*)", walk, re.M)[1])
    return [word for word in words if word != "--monitor"]


@pytest.mark.parametrize("walk", [TUTORIAL, STORAGE], ids=["monitor", "storage"])
def test_a_walk_says_what_the_monitor_does_in_a_live_job_and_a_kept_one(walk, tmp_path):
    transcript = "".join(re.findall(r"```console\n(.*?)```", walk, re.S))
    steps = [step.splitlines() for step in transcript.split("mark1> ")[1:]]
    script = tmp_path / "script"
    script.write_text("".join(f"{command}\necho {PARTING}" for command, *_ in steps))

    def clru(*arguments):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout.split(PARTING)[:-1]

    clru(*opening_of(walk), "--keep", tmp_path / "job")
    for opening in (opening_of(walk), ("monitor", tmp_path / "job")):
        for (command, *shown), said in zip(steps, clru(*opening, "--script", script), strict=True):
            lines = iter(said.splitlines())  # each is sought after the one before
            for line in shown:
                pattern = ".*".join(map(re.escape, line.split("…")))
                assert any(re.fullmatch(pattern, each) for each in lines), f"{command}\n{said}"


def test_the_page_on_storage_shows_the_real_tape():
    frames = "".join(CHARACTERS[frame] for frame in punch(opening_of(STORAGE)[-1]))
    assert f"```tape\n{frames}\n```" in STORAGE


def test_the_page_on_storage_shows_the_mounts_and_the_groups_on_the_drum():
    text, library = opening_of(STORAGE)[-1], load_library("la")
    translator = link(library, method_named("default", library))
    assert f"has mounted {run_job(text, translator).mounts} tapes" in STORAGE

    machine, operator = set_up(text, translator)
    while (stop := machine.run()) is Stop.DUMMY_L or machine.b[1] != Stage.THESAURUS:
        assert stop in (Stop.DUMMY_L, Stop.DUMMY_G)
        if stop is Stop.DUMMY_L:
            operator.attend(machine)
    look = Look(machine, translator.program, {})
    first = look.drum[look["FIRST_GROUP"]]
    words = dict(zip(look.units[1:], (word for word, _ in look.tokens()), strict=True))

    def named(cell):
        if cell & JUMP:
            return f"group {((cell & ADDRESS) - first) // GROUP + 1}"
        if cell & PHRASE:
            _, (phrase,) = read_gloss(look.drum, cell & ADDRESS, 0)
            return f'"{phrase}"'
        return words[cell]

    rows = []
    for n, (lattice, indicator) in enumerate(look.groups()):
        cells = look.lines(first + n * GROUP + FIRST_STEP, WAY_OUT - FIRST_STEP)
        order = ", ".join(named(cell) for cell in cells if cell)
        rows.append(f"| {n + 1} | {translator.lattices[lattice].name} | {indicator} | {order} |\n")
    assert f"---|\n{''.join(rows)}\n" in STORAGE
