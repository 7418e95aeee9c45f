"""The other files of release 0.1.0: those that it wrote, and those that its users wrote for it."""

import json
from pathlib import Path

import pytest

from asm import Program, assemble_file
from emulator.teleprinter import to_code
from programs.methods.rings.emendations import read_emendations
from programs.methods.vectors.source import read_source
from programs.studies.encoding import survey
from tapes import codes, roget
from tapes.grammar.notation import read_inventory
from tapes.library.shelf import load_library

pytestmark = pytest.mark.usefixtures("released")


def test_symbols_open_whole_and_the_source_assembles_as_it_did():
    text = Path("hello.json").read_text()
    program, again = Program.from_json(text), assemble_file("hello.asm")
    assert json.loads(program.to_json()) == json.loads(text)
    assert program.symbols["letter"].value == again.symbols["letter"].value == 7
    assert program.pages == again.pages
    assert "storem" in program.listing()


@pytest.mark.parametrize("source", [("--drum", "hello.drm"), ("--sheet", "hello.sheet")])
def test_a_drum_and_a_sheet_run(clru, source):
    switches = to_code(Program.from_json(Path("hello.json").read_text()).switches)
    result = json.loads(clru("run", *source, "--switches", switches, "--json"))
    assert (result["printer"], result["orders"]) == ("HELLO WORLD", 99)


def test_a_table_of_head_codes_passes_its_check(clru):
    table = codes.read_table(Path("codes.json"))
    assert (table.bits, table.confounding.false_heads) == (45, 70_749)
    assert list(table.codes) == json.loads(Path("codes.json").read_text())["codes"]
    assert "5,719" in clru("encode", "--check", "--table", "codes.json")


def test_a_survey_opens(monkeypatch):
    monkeypatch.setattr(survey, "DATA", Path())
    found = survey.shipped_survey()
    assert (len(found.confounding), found.confounding[40].false_heads) == (11, 14_953)


def test_emendations_change_the_thesaurus_and_serve_a_translation(clru):
    emendations, position = read_emendations(Path("emendations.txt")), roget.load().position
    assert emendations.entry("bud", frozenset()) == {position(129), position(847)}
    assert "nipple" in emendations.item(position(847)).entries
    options = "--method", "rings", "--emend", "emendations.txt"
    assert "plows the earth" in clru("translate", *options, "Agricola terram arat.")


@pytest.mark.parametrize(
    ("dictionary", "text", "english"),
    [
        (
            "words.csv",
            "Agricolae computatra installaverunt in situ.",
            "The peasants installed the computers in place.",
        ),
        ("dictd", "Agricola terram arat.", "The peasant plows"),
        ("stardict/lat-eng.ifo", "Agricola terram arat.", "plows the soil."),
    ],
)
def test_a_dictionary_gives_its_english(clru, dictionary, text, english):
    assert english in clru("translate", "--dictionary", dictionary, "--override", text)


def test_pairs_are_scored(clru):
    result = json.loads(clru("evaluate", "pairs.tsv", "--json"))
    assert (result["pairs"], result["words"]) == (2, 6)
    assert result["chrf"] > 80


def test_an_inventory_opens():
    inventory = read_inventory(Path("inventory.txt"))
    assert inventory.names.indicator("à-end") == 14
    assert inventory.names.mark("opening") == "proper"
    assert len(inventory.lattices) == 217


def test_a_source_thesaurus_and_its_map_give_a_word_its_heads():
    files = Path("vectors_thesaurus.tsv"), Path("vectors_concepts.tsv")
    source = read_source(*files, load_library("fr"))
    (heads,) = source.heads
    assert (list(source.names), len(source.index)) == (["altérité"], 1)
    assert {roget.load().heads[head].number for head in heads} == {"14", "15"}
