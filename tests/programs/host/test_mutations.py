"""Each of these changes to the assembly is caught by the check, which names the stage."""

import shutil

import pytest
from attrs import evolve, frozen

from emulator.errors import MachineError
from programs.host import linker
from programs.host.job import run_job

TEXT = "Agricola magnam terram arat. Asinus sulcum arat, et agricolae insulam terrabat."


@frozen
class Mutation:
    """In `file`, the one line that reads `old` is to read `new`. `error` is a pattern."""

    file: str
    old: str
    new: str
    error: str
    method: str = "default"


MUTATIONS = {
    "a sign is not marked": Mutation(
        "stages/reading/tokens.asm",
        "load =IS_SIGN",
        "clear",
        r"reading went wrong at 'arat': the machine read 'arat\.'",
    ),
    "a stop ends no sentence": Mutation(
        "stages/reading/tokens.asm",
        "raise flags, STOPPED",
        "nop",
        "reading went wrong at 'Asinus'",
    ),
    "reading cuts sentences early": Mutation(
        "stages/reading/sentences.asm",
        "assign scratch, =MOST_TOKENS + TIGHT_TOKENS",
        "assign scratch, =1",
        "reading went wrong at '\\.'.*BEGINS",
    ),
    "lookup cuts sentences early": Mutation(
        "stages/lookup/units.asm",
        "add =SLOT * FULL_SLOTS",
        "add =SLOT * 3",
        "lookup went wrong at 'terram'",
    ),
    "a sentence has too little room": Mutation(
        "stages/lookup/units.asm",
        "sub =SLOT * LAST_SLOTS",
        "sub =SLOT * SPARE_SLOTS",
        "lookup went wrong at 'magnam'",
    ),
    "a reading loses its agreement": Mutation(
        "stages/lookup/readings.asm",
        "storeb b1, new + AGREEMENT",
        "nop",
        "lookup went wrong at 'Agricola'.*grammar",
    ),
    "a word keeps one reading": Mutation(
        "stages/lookup/units.asm",
        "sub =MOST_READINGS * READING",
        "sub =READING",
        "lookup went wrong at '.*': the machine has 1 readings",
    ),
    "indicators are not joined": Mutation(
        "stages/syntax/closure.asm",
        "and .meet",
        "clear",
        "syntax went wrong at 'terram'.*not 30",
    ),
    "a lattice changes no marks": Mutation(
        "stages/syntax/closure.asm",
        "apply_change 0, b7",
        "nop",
        "syntax went wrong",
    ),
    "senses are not weighed": Mutation(
        "methods/thesaurus/weighing.asm",
        "far weigh_sense",
        "nop",
        "thesaurus went wrong at 'Agricola': its senses score",
    ),
    "a partner counts no more than any word": Mutation(
        "methods/thesaurus/weighing.asm",
        "loadb b3, =PARTNER",
        "loadb b3, =IN_SENTENCE",
        "thesaurus went wrong at .*: its senses score",
    ),
    "the best sense is not taken": Mutation(
        "methods/thesaurus/weighing.asm",
        "setb won_rank, .rank",
        "zero won_rank",
        "thesaurus went wrong at .*: the machine chose",
    ),
    "a head that is met earns nothing": Mutation(
        "methods/thesaurus/telling.asm",
        "add .by_head",
        "nop",
        "thesaurus went wrong at .*: its senses score",
    ),
    "cards are not weighed": Mutation(
        "methods/thesaurus/grid.asm",
        "call weigh_card",
        "nop",
        "thesaurus went wrong at 'Agricola': its glosses score",
        "grid",
    ),
    "the grid takes every head": Mutation(
        "methods/thesaurus/grid.asm",
        "and once, b1",
        "nop",
        "thesaurus went wrong at 'Agricola': the head grid",
        "grid",
    ),
    "codes are decoded inside out": Mutation(
        "methods/thesaurus/decoding.asm",
        ".joined: xor =POSITIVE",
        ".joined: nop",
        "thesaurus went wrong at 'Agricola': the cards",
        "grid",
    ),
    "no auxiliary is said": Mutation(
        "stages/printing/synthesis.asm",
        "load window + ROW_WORD, b6",
        "clear",
        "printing went wrong at 'was'",
    ),
    "no ending is said": Mutation(
        "stages/printing/spelling.asm",
        "maddu form",
        "clear",
        "printing went wrong at 'plows'",
    ),
    "the speller never ends": Mutation(
        "stages/printing/spelling.asm",
        "advance text, 1",
        "jump next_frame + 1",
        "printing went wrong.*lost its way",
    ),
    "a hole is left off a word's list": Mutation(
        "methods/fan/holes.asm",
        "subb b2, =-MOST_HOLES - 1",
        "subb b2, =-MOST_HOLES",
        "thesaurus went wrong at 'magnam': the holes of its sense",
        "fan",
    ),
    "a shared hole counts only once": Mutation(
        "methods/fan/sorting.asm",
        "advance distance, -2",
        "advance distance, -1",
        "thesaurus went wrong at 'Agricola': the machine took a card that differs in",
        "fan",
    ),
    "a card's word loses its kind": Mutation(
        "methods/fan/spelling.asm",
        "and =KIND | OTHERWISE",
        "load =FIXED_KIND",
        "thesaurus went wrong at 'Agricola': the machine took \"",
        "fan",
    ),
}


def mutated(source, mutation):
    lines = source.split("\n")
    (n,) = (n for n, line in enumerate(lines) if line.split(";")[0].split() == mutation.old.split())
    lines[n] = mutation.new if mutation.new.split()[0].endswith(":") else f" {mutation.new}"
    return "\n".join(lines)


@pytest.fixture
def relinked(tmp_path, monkeypatch):
    """Links a translator afresh from a copy of the assembly, which is in `tmp_path`."""
    programs = linker.PROGRAMS
    for file in programs.rglob("*.asm"):
        copy = tmp_path / file.relative_to(programs)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)

    def link(sound):
        source = tmp_path / sound.method.source.relative_to(programs)
        with monkeypatch.context() as patch:
            patch.setattr(linker, "PROGRAMS", tmp_path)
            return linker.link(sound.library, evolve(sound.method, source=source))

    return link


@pytest.mark.parametrize("method", ["default", "grid"])
def test_the_copy_agrees_until_it_is_changed(toy_translator, relinked, method):
    sound = toy_translator(method)
    assert run_job(TEXT, relinked(sound)).english == run_job(TEXT, sound).english


@pytest.mark.parametrize("mutation", MUTATIONS.values(), ids=MUTATIONS)
def test_a_mutation_is_caught(toy_translator, relinked, tmp_path, mutation):
    file = tmp_path / mutation.file
    file.write_text(mutated(file.read_text(encoding="utf-8"), mutation), encoding="utf-8")
    damaged = relinked(toy_translator(mutation.method))
    with pytest.raises(MachineError, match=mutation.error):
        run_job(TEXT, damaged)
