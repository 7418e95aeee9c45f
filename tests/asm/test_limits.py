"""Sources that are too large, too deep or damaged get a short error."""

import os
import random
import re
from pathlib import Path

import pytest

from asm import AssemblyError, Program, assemble, assemble_file
from asm.listing import sheets
from emulator.errors import InputError
from emulator.sheet import parse_sheet

ROUNDS = int(os.environ.get("CLRU_FUZZ", "1000"))


def repeated(body):
    return f".repeat 32768\n.repeat 32768\n{body}\n.endr\n.endr"


EXPANDS = "expand to over 400,000 tokens"
TOO_MUCH = {
    "source": ("\n" * 1_000_001, "at most 1,000,000 characters"),
    "line": (";" * 4001, "at most 4000 characters"),
    "word": ("x = '" + "/" * 300 + "'", "at most 300 characters"),
    "brackets": ("x = " + "(" * 1000 + "1" + ")" * 1000, "nested more than 50 deep"),
    "signs": ("x = " + "-" * 1000 + "1", "nested more than 50 deep"),
    "conditions": (".if 1\n" * 1000 + ".endif\n" * 1000, "nested more than 64 deep"),
    "chain": ("".join(f"x{n} = x{n + 1}\n" for n in range(5000)), "too long a chain"),
    "comparisons": (
        "y = " + "(0 <= " * 24 + "x" + " <= 1)" * 24 + "\nx = 1",
        "over 1,000,000 steps",
    ),
    "addresses": (".repeat 2000\nclear\n.if $\n.endif\n.endr", "over 1,000,000 steps"),
    "repeats": (repeated(""), EXPANDS),
    "includes": (repeated('.include "calls.asm"'), EXPANDS),
    "blank lines": (".macro m a=\n" + "a\n" * 5000 + ".endm\n" + repeated("m"), EXPANDS),
    "parameters": (
        ".macro m " + ",".join(f"p{n}=" for n in range(500)) + "\n.endm\n" + repeated("m"),
        EXPANDS,
    ),
    "orders": (repeated("clear"), "over 2,048 orders and values"),
    "literals": (".repeat 5000, n\n.shared n\n.endr", "over 2,048 orders and values"),
    "text": (
        "".join(f'.overlay o{n}, 1\n.text "{"A" * 3900}"\n' for n in range(100)),
        "overflows the drum",
    ),
    "drum": ("".join(f".overlay o{n}, 1\n" for n in range(513)), "no room on the drum for o512"),
    "sections": ("".join(f".variables v{n}, 0, 1\n" for n in range(1025)), "at most 1024 sections"),
}


@pytest.mark.parametrize(("source", "message"), TOO_MUCH.values(), ids=TOO_MUCH)
def test_past_a_limit(source, message):
    with pytest.raises(AssemblyError, match=message) as raised:
        assemble(source)
    assert len(str(raised.value)) < 3000


def test_a_chain_of_includes_is_limited(tmp_path):
    for n in range(70):
        (tmp_path / f"{n}.asm").write_text(f'.include "{n + 1}.asm"')
    with pytest.raises(AssemblyError, match=r"64\.asm:1:1: nested more than 64 deep"):
        assemble_file(tmp_path / "0.asm")


def words(text):
    return re.findall(r"\.?\w+|\s+|.", re.sub(r" *;.*", "", text))


def damaged(rng, pieces, stock):
    pieces = list(pieces)
    for _ in range(rng.randint(1, 3)):
        start = rng.randrange(len(pieces) + 1)
        pieces[start : start + rng.randint(0, 2)] = rng.choices(stock, k=rng.randint(0, 2))
    return "".join(pieces)


def test_damaged_sources_assemble_or_are_refused():
    files = sorted(Path(__file__).parent.glob("cases/*.asm"))
    sources = [words(case) for path in files for case in path.read_text("utf-8").split("; ---")]
    stock = sorted({word for source in sources for word in source}) + list("\n,:=()[]$\0é") * 10
    rng = random.Random(0)
    assembled = 0
    for _ in range(ROUNDS):
        source = damaged(rng, words("".join(rng.choice(sources)).partition("\n")[2]), stock)
        try:
            program = assemble(source)
        except AssemblyError as error:
            assert re.match(r".+:\d+:\d+: .+\n.*\n +\^", str(error)), source
            continue
        assembled += 1
        assert program.listing()
        assert Program.from_json(program.to_json()) == program, source
        if program.pages:
            assert parse_sheet(sheets(program), "sheet") == program.pages, source
    assert ROUNDS / 50 < assembled < ROUNDS / 2


def test_damaged_symbols_load_or_are_refused():
    text = assemble('.include "calls.asm"\nx: call x\n.variables v, 99, 100\ny:').to_json()
    pieces = re.findall(r'"(?:[^"\\]|\\.)*"|\d+|.', text)
    rng = random.Random(0)
    refused = 0
    for _ in range(ROUNDS):
        changed = list(pieces)
        changed[rng.randrange(len(changed))] = rng.choice(
            ["-1", "9999", "null", "[]", '""', "{}", "0", "1.5", '"variables"']
        )
        try:
            assert Program.from_json("".join(changed)).listing()
        except InputError:
            refused += 1
    assert ROUNDS / 2 < refused < ROUNDS
