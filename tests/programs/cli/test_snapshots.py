"""A snapshot restores by itself, with its own symbols, text and library."""

import json
import os
import shutil
from pathlib import Path

import pytest
from attrs import evolve
from click.testing import CliRunner

from emulator.monitor.snapshot import parse_snapshot, snapshot_bytes
from programs.cli import supply
from programs.cli.main import main
from programs.cli.recipe import recipe_of
from programs.cli.translator_options import TranslatorOptions
from programs.host.job import set_up
from programs.host.linker import Translator

HELLO = Path(__file__).parents[3] / "asm" / "examples" / "hello.asm"
TEXT = "Puella rosam amat. Agricola terram arat."
MID_REEL = "until stage lookup\nuntil reel\nstep 300\nassert reel > 0\n"
TO_THE_END = "continue\necho ---\npage\nregisters\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def clru(*arguments, commands=""):
    return CliRunner().invoke(main, list(map(str, arguments)), commands, catch_exceptions=False)


def said(*arguments, commands):
    result = clru(*arguments, commands=commands)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def ending(output):
    return output.split("---\n")[1]


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """A snapshot from the middle of a reel, and how its job ends if it is not broken off."""
    path = tmp_path_factory.mktemp("saved") / "latin.snap"
    output = said("translate", TEXT, "--monitor", commands=f'{MID_REEL}save "{path}"\n{TO_THE_END}')
    assert "THE FARMER PLOWS" in ending(output)
    return path, ending(output)


def altered(path, files={}, **moment):  # noqa: B006
    snapshot = parse_snapshot(path.read_bytes(), "")
    changed = evolve(
        snapshot, moment=evolve(snapshot.moment, **moment), enclosures=snapshot.enclosures | files
    )
    Path("altered.snap").write_bytes(snapshot_bytes(changed))
    return "altered.snap"


def recipe_with(path, options={}, **fields):  # noqa: B006
    recipe = json.loads(parse_snapshot(path.read_bytes(), "").enclosures["recipe.json"]) | fields
    recipe["options"] |= options
    return {"recipe.json": json.dumps(recipe).encode()}


def test_a_snapshot_opens_by_itself_with_its_symbols_and_views(saved):
    path, end = saved
    looks = "deposit b2 30\nexamine b2 as indicator\nrewind\nsymbols READING\n"
    assert "30 noun" in said("monitor", path, commands=looks)
    assert ending(said("monitor", path, commands="until stage syntax\n" + TO_THE_END)) == end


@pytest.mark.parametrize(
    "opened",
    [
        ("monitor",),
        ("monitor", HELLO),
        ("translate", "Rex dormit.", "--monitor"),
        ("translate", TEXT, "--monitor", "--code-bits", 40),
        ("translate", "La ragazza ama la rosa.", "--monitor", "--from", "it"),
    ],
    ids=["nothing", "a program", "another text", "other codes", "another language"],
)
def test_it_goes_on_rightly_whatever_the_monitor_was_open_on(saved, opened):
    path, end = saved
    assert ending(said(*opened, commands=f'step 9\nrestore "{path}"\n{TO_THE_END}')) == end


def test_one_from_before_the_first_order_reads_its_own_text():
    said("translate", TEXT, "--monitor", commands="save start\n")
    output = said("translate", "Rex dormit.", "--monitor", commands="restore start\ncontinue\n")
    assert "THE GIRL LOVES THE ROSE" in output


def test_saving_punches_no_reel(monkeypatch):
    monkeypatch.setattr(Translator, "reel", None)
    said("translate", TEXT, "--monitor", "--method", "heads", commands="save s.snap\n")
    assert parse_snapshot(Path("s.snap").read_bytes(), "").enclosures["reels.sha256"]


def test_a_change_to_what_punches_the_reels_withholds_them(saved, monkeypatch):
    Path("stems.tsv").write_text("another word")
    monkeypatch.setattr(supply, "MAKERS", (*supply.MAKERS, Path.cwd()))
    assert "another library" in said("monitor", saved[0], commands="continue\n")


def test_jobs_whose_files_were_pipes_are_told_apart_by_their_reels(toy_translator):
    options = TranslatorOptions("la", "default", None, (Path(os.devnull),), None, None, None, None)
    recipe, translator = recipe_of(TEXT, options), toy_translator()
    reels = toy_translator(reels=4).library.reels
    other = evolve(translator, library=evolve(translator.library, reels=reels))
    operator = set_up(TEXT, translator)[1]
    digests = [supply.Supply(recipe, t, operator).digest for t in (translator, translator, other)]
    assert digests[0] == digests[1] != digests[2]


def test_breakpoints_outlast_a_restore_of_the_same_program(saved):
    commands = f'break stage syntax\nrestore "{saved[0]}"\ncontinue\n'
    assert "stage syntax begins" in said("translate", "Rex.", "--monitor", commands=commands)


def test_a_programs_snapshot_displaces_a_translation():
    said("monitor", HELLO, commands="step 40\nsave hello\n")
    commands = "restore hello\nuntil letter\ncontinue\n"
    assert "HELLO WORLD" in said("translate", TEXT, "--monitor", commands=commands)
    assert "HELLO WORLD" in said("monitor", "hello", commands="continue\n")


def test_a_kept_jobs_snapshot_needs_the_job_no_more():
    said("translate", TEXT, "--keep", "job", commands="")
    said("monitor", "job", commands="until stage lookup\nsave s.snap\n")
    shutil.rmtree("job")
    commands = "until stage printing\ncontinue\ndeposit b2 30\nexamine b2 as indicator\n"
    output = said("monitor", "s.snap", commands=commands)
    assert "THE FARMER PLOWS" in output and "30 noun" in output


def test_the_users_dictionaries_and_options_go_with_it():
    Path("mine").mkdir()
    Path("mine/words.csv").write_text("agricola,peasant\n")
    Path("mine/lat.index").write_text("terra\tA\tP\n")
    Path("mine/lat.dict").write_text("terra <n>\nsoil\n")
    options = "--dictionary", "mine/words.csv", "--dictionary", "mine/lat.index", "--override"
    said("translate", TEXT, "--monitor", "--hyphens", "keep", *options, commands="save s.snap\n")
    shutil.rmtree("mine")
    assert "THE PEASANT PLOWS THE SOIL" in said("monitor", "s.snap", commands="continue\n")
    recipe = parse_snapshot(Path("s.snap").read_bytes(), "").enclosures["recipe.json"]
    assert json.loads(recipe)["options"]["hyphens"] == "keep"


def test_a_methods_files_go_with_it():
    Path("words.tsv").write_text("word\tconcepts\nterra\tfarming\n")
    Path("map.tsv").write_text("head\tconcepts\n371\tfarming\n")
    options = "--method", "vectors", "--source-thesaurus", "words.tsv", "--concept-map", "map.tsv"
    whole = said("translate", TEXT, "--monitor", *options, commands=f"save s.snap\n{TO_THE_END}")
    Path("words.tsv").unlink()
    Path("map.tsv").write_text("changed")
    assert "Loop stop" in whole
    assert ending(said("monitor", "s.snap", commands=TO_THE_END)) == ending(whole)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda path: {"reels.sha256": b"0" * 64}, "another library"),
        (lambda path: recipe_with(path, text="Rex dormit."), "another library"),
        (lambda path: recipe_with(path, {"code_bits": 40}), "another library"),
        (lambda path: recipe_with(path, {"language": "xx"}), "no language 'xx'"),
        (lambda path: recipe_with(path, {"method": "x" * 9999}), "cannot be made again"),
        (lambda path: recipe_with(path, {"dictionaries": [str(HELLO)]}), "not in the snapshot"),
        (lambda path: recipe_with(path, {"code_bits": "57"}), "recipe is damaged"),
        (lambda path: recipe_with(path, {"novelty": 1}), "recipe is damaged"),
        (lambda path: recipe_with(path, text="\ud800"), "cannot be made again"),
        (lambda path: recipe_with(path, version=2), "of version 2"),
        (lambda path: {"recipe.json": b"\xff["}, "recipe is damaged"),
    ],
)
def test_without_its_library_it_restores_whole_and_stops_for_a_reel(saved, change, reason):
    path = altered(saved[0], change(saved[0]))
    look = "registers\nbacktrace\nexamine page 6\n"
    output = said("monitor", path, commands=f"save again\n{look}continue\ncontinue\n")
    assert said("monitor", saved[0], commands=look) in output
    (stop,) = [line for line in output.split("\n") if "cannot mount reel" in line]
    assert reason in stop and len(stop) < 300
    assert "End of tape" in output.split(stop)[1] and "FARMER" not in output
    assert Path("again").read_bytes() == Path(path).read_bytes()


def test_an_enclosure_cannot_name_a_file_outside(saved, tmp_path):
    path = altered(saved[0], {f"files/0/../../../../..{tmp_path}/out": b"x"})
    assert ending(said("monitor", path, commands=TO_THE_END)) == saved[1]
    assert not Path("out").exists()


@pytest.mark.parametrize(
    "damage",
    [
        {"files": {"symbols.json": b"\xff"}},
        {"files": {"symbols.json": b"{}"}},
        {"files": {"legend.json": b"[]"}},
        {"operator": ()},
    ],
)
def test_a_snapshot_with_damaged_parts_is_refused(saved, damage):
    result = clru("monitor", altered(saved[0], **damage))
    assert result.exit_code == 2
    assert result.stderr.startswith("clru: altered.snap: ") and "damaged" in result.stderr


def test_a_snapshot_takes_no_options_that_set_up_the_machine(saved):
    result = clru("monitor", saved[0], "--switches", "////")
    assert (result.exit_code, "takes no --switches" in result.stderr) == (2, True)
    assert "Order limit" in said("monitor", saved[0], "--max-orders", 5, commands="continue\n")
