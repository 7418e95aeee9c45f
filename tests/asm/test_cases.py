"""Small sources that carry their expected results in comments.

A file in cases/ holds several, each under a line `; --- title`. An example is one case.

    load 5      ; = S/T½        the lines that this source line makes
    load x      ; error: text   an error here, or in a macro called from here, has this text
    ; pool NAME: ABCD ...       a section's whole pool, in any order
    ; symbol NAME = N
    ; long NAME = N             a long line once the program has run to its loop stop
    ; prints: TEXT              the next line of the page
"""

import re
from pathlib import Path

import pytest

import asm
from asm import AssemblyError, assemble
from emulator.machine import Machine, Stop
from emulator.teleprinter import to_code

EXAMPLES = Path(asm.__file__).parent / "examples"


def cases():
    for path in sorted(Path(__file__).parent.glob("cases/*.asm")):
        _, *parts = re.split(r"^; --- (.*)\n", path.read_text("utf-8"), flags=re.M)
        for title, source in zip(parts[::2], parts[1::2], strict=True):
            yield pytest.param(source, id=f"{path.stem}: {title}")
    for path in sorted(EXAMPLES.glob("*.asm")):
        yield pytest.param(path.read_text("utf-8"), id=path.name)


def notes(source, pattern):
    """The line number and groups of each comment that matches."""
    lines = enumerate(source.split("\n"), 1)
    return [(n, *m.groups()) for n, line in lines if (m := re.search(f"; {pattern}$", line))]


@pytest.mark.parametrize("source", list(cases()))
def test_case(source):
    if errors := notes(source, "error: (.*)"):
        check_errors(source, errors)
        return
    program = assemble(source, "case")
    pairs = [*assembled(source, program), *obeyed(source, program)]
    assert pairs, "the case expects nothing"
    for what, found, expected in pairs:
        assert found == expected, what


def check_errors(source, errors):
    with pytest.raises(AssemblyError) as raised:
        assemble(source, "case")
    faults = re.split(r"\n(?=\S)", str(raised.value))
    assert len(faults) == len(errors), raised.value
    for number, text in errors:
        (fault,) = (each for each in faults if re.search(f"(^|called at )case:{number}:", each))
        head, shown, caret, *_ = fault.split("\n")
        assert text in head
        column = int(re.match(r".*?:\d+:(\d+): ", head)[1])
        assert caret == " " * (3 + column) + "^"
        assert shown[3 + column] != " "


def assembled(source, program):
    def origin(line):
        first = line.calls[0] if line.calls else line
        return first.file, first.line

    for number, code in notes(source, "= (.*)"):
        made = [to_code(line.value) for line in program.lines if origin(line) == ("case", number)]
        yield f"line {number}", made, code.split()
    for _, name, code in notes(source, r"pool (\w+):(.*)"):
        pool = [line for line in program.lines if (line.overlay, line.kind) == (name, "pool")]
        yield name, sorted(to_code(line.value) for line in pool), sorted(code.split())
    for _, name, value in notes(source, r"symbol (\S+) = (.*)"):
        yield name, program.symbols[name].value, int(value, 0)


def obeyed(source, program):
    longs, page = notes(source, r"long (\S+) = (.*)"), notes(source, "prints: (.*)")
    if not (longs or page):
        return
    machine = Machine(program.drum, switches=program.switches)
    yield "stop", machine.run(100_000), Stop.LOOP
    yield "page", machine.page.rstrip(), "\n".join(line for _, line in page)
    for _, name, value in longs:
        low, high = machine.store[program.symbols[name].value :][:2].tolist()
        yield name, low | high << 20, int(value, 0)
