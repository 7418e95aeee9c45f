"""`import clru`: the public names, and the options of `translate`."""

import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import clru
import pytest
from click.testing import CliRunner

from programs.cli.main import main

FARMING = "Agricola terram arat."
RELEASED_HOMES = {
    "asm": ["AssemblyError", "Program", "assemble", "assemble_file"],
    "emulator.errors": ["InputError", "MachineError"],
    "emulator.machine": ["Machine", "Stop"],
    "programs.host.api": ["StageCost", "Translation", "translate"],
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_each_name_is_the_released_one_and_is_in_the_manual():
    for module, names in RELEASED_HOMES.items():
        assert all(getattr(clru, name) is getattr(import_module(module), name) for name in names)
    views = {"Record", "explain", "interlinear", "passages", "summarise", "summary"}
    assert set(clru.__all__) == views.union(*RELEASED_HOMES.values())
    manual = (Path(__file__).parents[3] / "docs/python.md").read_text(encoding="utf-8")
    assert [name for name in clru.__all__ if f"`{name}`" not in manual] == []


def test_importing_it_loads_neither_the_compiler_nor_the_command_line():
    script = f"import sys; sys.path[:0] = {sys.path!r}; import clru; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "clru" in loaded and not {"numba", "programs.cli", "programs.studies"} & set(loaded)


def test_the_record_comes_only_with_an_explanation_and_is_that_of_the_json():
    assert clru.translate(FARMING).record is None
    result = clru.translate(FARMING, explain=True)
    assert isinstance(result.record, clru.Record) and result.record.english == result.english
    assert all(0 < word.order < result.orders for word in result.record.sentences[0].words)
    printed = CliRunner().invoke(main, ["translate", FARMING, "--explain", "--json"]).stdout
    assert json.loads(printed)["record"] == json.loads(json.dumps(result.record.as_dict()))
    assert json.loads(printed)["explanation"] == result.explanation


def numbers_of_farmer(**options):
    record = clru.translate(FARMING, method="rings", explain=True, **options).record
    farmer = record.sentences[0].parts[0].units[1].choice.glosses[0]
    return {head.number for head in farmer.heads}


def test_emendations_are_read_anew_each_time():
    plain = numbers_of_farmer()
    for number in ("129", "847"):
        Path("mine.txt").write_text(f"clru emendations 1\nadd to entry farmer: {number}\n")
        assert numbers_of_farmer(emend="mine.txt") - plain == {number}


def test_a_source_thesaurus_and_its_map_choose_the_word():
    Path("words.tsv").write_text("word\tconcepts\nterra\tplace\n")
    files = {"source_thesaurus": "words.tsv", "concept_map": Path("map.tsv")}
    for head, english in (("780", "land"), ("653", "soil")):  # Property, and Uncleanness
        Path("map.tsv").write_text(f"head\tconcepts\n{head}\tplace\n")
        assert english in clru.translate(FARMING, method="vectors", **files).english


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"emend": "x"}, "is for --method rings"),
        ({"method": "rings", "emend": "missing.txt"}, "missing.txt"),
        ({"method": "rings", "concept_map": "x"}, "is for --method vectors"),
        ({"method": "vectors", "source_thesaurus": "x"}, "give both"),
        ({"method": "vectors", "source_thesaurus": "gone", "concept_map": "gone"}, "gone"),
        ({"hyphens": "drop"}, "'join' or 'keep'"),
    ],
)
def test_a_bad_option_is_an_input_error(options, message):
    with pytest.raises(clru.InputError, match=message):
        clru.translate(FARMING, **options)
