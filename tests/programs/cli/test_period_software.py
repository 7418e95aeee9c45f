"""The commands of docs/period-software.md, run as they are printed."""

import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from emulator.sheet import read_sheet
from programs.cli.main import main

MANUAL = Path(__file__).parents[3] / "docs" / "period-software.md"


def clru(command):
    result = CliRunner().invoke(main, shlex.split(command), catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def documented(word):
    text = MANUAL.read_text("utf-8").replace("\\\n", "")
    return [line for line in re.findall("^clru (.*)", text, re.M) if word in line]


@pytest.fixture
def collection(period_software, monkeypatch):
    monkeypatch.chdir(period_software)


def test_love_letters_run_from_their_sheets_and_tape(collection):
    (command,) = documented("LL_Tape")
    page = clru(command)
    letters = re.findall(r"^ \w+ \w+\n +(?:MY|YOU ARE) .*?YOURS \w+LY\s+MUC\.", page, re.M | re.S)
    assert len(set(letters)) >= 3
    assert letters[0] in MANUAL.read_text("utf-8")
    assert clru(f"{command} --seed 1") != page


@pytest.mark.parametrize(
    ("word", "printed"), [("SchemeA.drm", "++INITIAL--"), ("BAutocode.drm", "+100003.")]
)
def test_libraries_run_from_their_drums(collection, word, printed):
    (command,) = documented(word)
    assert printed in clru(command)


def test_every_sheet_that_belongs_on_the_drum_loads(period_software):
    sheets = list(period_software.glob("*/DrumIsolated/*.txt"))
    placed = [path for path in sheets if re.search(rb"\[Col.*Track", path.read_bytes())]
    assert len(placed) >= 10
    for path in placed:
        assert any(map(any, read_sheet(path).values())), path


def test_the_tape_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = [clru(command) for command in documented("tape ") if command.startswith("tape")]
    assert "Terra 1.\n" in printed
    assert any("●" in text and text in MANUAL.read_text("utf-8") for text in printed)
    assert Path("terra.svg").read_text("utf-8").startswith("<svg")
