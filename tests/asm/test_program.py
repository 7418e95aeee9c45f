"""Source files, the shape of errors, and what an assembled program tells its user."""

import re
from pathlib import Path

import pytest

import asm
from asm import AssemblyError, Program, assemble, assemble_file
from asm.listing import sheets
from emulator.drum import drum_bytes
from emulator.errors import InputError
from emulator.machine import Machine
from emulator.teleprinter import to_code

MANUAL = Path(__file__).parents[2] / "docs" / "assembly.md"
EXAMPLES = sorted((Path(asm.__file__).parent / "examples").glob("*.asm"))


def block(language):
    return re.search(f"```{language}\n(.*?)```", MANUAL.read_text("utf-8"), re.S)[1]


def test_the_manuals_examples():
    program = assemble(block("asm"))
    machine = Machine(program.drum, switches=program.switches)
    machine.run(100)
    assert machine.page == "HI"
    with pytest.raises(AssemblyError) as raised:
        assemble(block("asm").replace("'H'", "64"), "hi.asm")
    assert f"clru: {raised.value}\n" == block("text")
    exec(block("python"), {})


def test_an_error_shows_each_call_and_allows_for_tabs():
    source = ".macro in x\n\tload\tx\n.endm\n.macro out\n in gone\n.endm\n out"
    with pytest.raises(AssemblyError) as raised:
        assemble(source, "a.asm")
    assert str(raised.value).split("\n") == [
        "a.asm:2:7: gone is not defined",
        "            load    x",
        "                    ^",
        "  in macro in, called at a.asm:5: in gone",
        "  in macro out, called at a.asm:7: out",
    ]


def test_includes_are_sought_beside_the_file_then_in_folders_then_in_the_library(tmp_path):
    files = {
        "own/overlays.asm": '.include "a.asm"\n.include "b.asm"\n.include "overlays.asm"\nleave\n'
        "overlay_leave = 0",
        "own/a.asm": "a = 1",
        "other/a.asm": "a = 2",
        "other/b.asm": "b = N",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    program = assemble_file(
        tmp_path / "own/overlays.asm", include=[tmp_path / "other"], defines={"N": 3}
    )
    assert (program.symbols["a"].value, program.symbols["b"].value) == (1, 3)
    assert "lib/overlays.asm" in program.sources
    assert str(tmp_path) not in program.to_json()


@pytest.mark.parametrize(
    ("text", "message"), [('.include "a.asm"', "includes itself"), ("\n", "the file is empty")]
)
def test_a_useless_file(tmp_path, text, message):
    (tmp_path / "a.asm").write_text(text)
    with pytest.raises(AssemblyError, match=message):
        assemble_file(tmp_path / "a.asm")


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_source_as_people_save_it(tmp_path, encoding, end):
    (tmp_path / "a.asm").write_bytes(f"; “é”{end}x:\u00a0T½ '£'  {end}\f".encode(encoding))
    line = assemble_file(tmp_path / "a.asm").line_at(0, 0, 3)
    assert (to_code(line.value), line.line) == ("£/T½", 2)


def test_lines_know_their_source():
    program = assemble('.include "calls.asm"\n.overlay o, 3\n.place 9, 1\nmain: call main', "a")
    line = program.line_at(9, 1, 1)
    assert (line.overlay, line.address, line.routine) == ("o", 193, "main")
    assert (line.file, line.text.split()) == ("lib/calls.asm", ["jump", "routine"])
    assert [(call.macro, call.file, call.line) for call in line.calls] == [("call", "a", 4)]
    assert program.line_at(9, 1, 3) is None


def test_the_listing_gives_code_beats_and_source():
    rows = [row.split() for row in assemble("x: madd =3 ; why\n.space 9").listing().split("\n")]
    assert ["3", "A/", "F//F", "9", "madd", "13", "1", "x:", "madd", "=3", ";", "why"] in rows
    assert ["13", "F/", "A///", "3", "pool"] in rows
    assert ["resident", "13", "2", "49", "lines", "0-63,", "track", "0L"] in rows


def test_symbols_of_another_version_are_refused():
    text = assemble("clear").to_json().replace('"version":1', '"version":2')
    with pytest.raises(InputError, match=r"a\.json: symbols of version 2"):
        Program.from_json(text, "a.json")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_the_simulator_runs_an_example_from_its_sheets(simh_script, tmp_path, path):
    program = assemble_file(path)
    (tmp_path / "sheets").write_text(sheets(program), "utf-8")
    (tmp_path / "blank.drm").write_bytes(drum_bytes(0 * program.drum))
    (tmp_path / "tape").write_text("")
    commands = [f"load {tmp_path / 'sheets'}", "set cpu KEC", f"deposit H {program.switches}", "go"]
    theirs = simh_script(tmp_path / "blank.drm", tmp_path / "tape", "////", commands)
    printed = re.findall("; prints: (.*)", path.read_text("utf-8"))
    assert theirs.page.strip().split("\n") == printed
