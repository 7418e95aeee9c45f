"""`clru asm` and `clru disasm`, as a user meets them."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from asm import Program
from programs.cli.main import main

SOURCE = "main: load =LETTER << 35\nswap\nmag ='//T/'\njump $\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.asm").write_text(SOURCE)


def clru(arguments):
    return CliRunner().invoke(main, arguments.split(), catch_exceptions=False)


def test_a_drum_its_disassembly_and_its_sheets_all_run():
    assert "switches at ////" in clru("asm a.asm -D LETTER=3 -o a.drm --symbols a.json").stdout
    assert Program.from_json(Path("a.json").read_text()).symbols["main"].value == 3
    Path("b.asm").write_bytes(clru("disasm a.drm").stdout_bytes)
    Path("a.txt").write_bytes(clru("asm a.asm -D LETTER=3 --sheet").stdout_bytes)
    for program in ("--drum a.drm", "b.asm", "--sheet a.txt"):
        assert clru(f"run {program}").stdout == "A\n"


def test_nothing_is_overwritten_unasked():
    assert clru("asm a.asm -D LETTER -o a.drm").exit_code == 0
    assert clru("asm a.asm -D LETTER -o a.drm").exit_code == 0
    before = Path("a.drm").read_bytes()
    for outputs in ("-o a.drm", "-o new.drm --symbols a.asm"):
        result = clru(f"asm a.asm -D LETTER=2 {outputs}")
        assert (result.exit_code, result.stdout) == (2, "")
        assert "already exists; --force overwrites it" in result.stderr
    assert (Path("a.drm").read_bytes(), Path("a.asm").read_text()) == (before, SOURCE)
    assert not Path("new.drm").exists()
    assert clru("asm a.asm -D LETTER=2 -o a.drm --force").exit_code == 0
    assert Path("a.drm").read_bytes() != before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("asm gone.asm", "gone.asm: cannot read"),
        ("asm a.asm", "a.asm:1:13: LETTER is not defined"),
        ("asm self.asm", "macro m calls itself"),
        ("asm a.asm -D LETTER=x", "not a whole number"),
        ("asm a.asm -D 1=1", "it is not a name"),
        ("asm a.asm -D LETTER -o gone/a.drm", "cannot write"),
        ("asm a.asm -o x --symbols ./x", "a file each"),
        ("asm a.asm --sheet --listing", "not both"),
        ("disasm a.asm", "not a drum image"),
        ("disasm a.drm -t 256", "is not a track"),
    ],
)
def test_bad_input(arguments, message):
    Path("self.asm").write_text(".macro m\nm\n.endm\nm")
    result = clru(arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert result.stderr.count("\n") < 12
