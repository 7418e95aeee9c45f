"""`clru library`: the map of the drum, and the reels."""

import json

import pytest
from click.testing import CliRunner

from emulator.state import DRUM_LINES
from programs.cli.main import main
from programs.host import storage
from programs.methods.method import MODULES
from tapes.library.reels import Reels


def library(*arguments):
    return CliRunner().invoke(main, ["library", *map(str, arguments)], catch_exceptions=False)


@pytest.mark.parametrize("method", MODULES)
@pytest.mark.parametrize("turn", [storage.while_looking_up, storage.while_translating])
def test_each_turn_accounts_for_every_line_once(toy_translator, method, turn):
    extents = turn(toy_translator(method))
    lines = [line for each in extents for line in range(each.first, each.first + each.lines)]
    assert lines == [*range(DRUM_LINES)] and all(extent.lines > 0 for extent in extents)


def test_every_order_lies_in_an_extent_of_programs(toy_translator):
    translator = toy_translator()
    extents = [e for e in storage.while_looking_up(translator) if "programs" in e.holds]
    first, end = translator["REQUESTS"], translator["AFFIXES_END"]
    extents.append(storage.Extent(first, end - first, "the affix reel, read over the requests"))
    for line in translator.program.lines:
        assert any(0 <= line.drum - extent.first < extent.lines for extent in extents)


@pytest.mark.parametrize("method", ["default", "heads"])
def test_the_reels_listed_are_all_that_there_are(toy_translator, method):
    translator = toy_translator(method)
    numbers = [reel.number for reel in storage.reels_of(translator)]
    assert numbers == [*range(1, len(numbers) + 1)] and translator.reel(numbers[-1])
    with pytest.raises(LookupError):
        translator.reel(numbers[-1] + 1)


def test_the_summary_punches_no_reel(monkeypatch):
    monkeypatch.delattr(Reels, "__getitem__")
    monkeypatch.delattr(Reels, "core")
    said, fields = library().stdout, json.loads(library("--json").stdout)
    assert said.startswith("Latin, by the method default")
    assert f"can grow by {fields['spare_lines']:,} lines" in said
    for extent in (*fields["drum"]["looking_up"], *fields["drum"]["translating"]):
        assert f"{extent['lines']:,}  {extent['holds']}\n" in said
    assert "stems, in alphabetical order" in said and "each_reel" not in fields


def test_every_reel_is_listed_when_asked(monkeypatch, toy_translator):
    translator = toy_translator()
    monkeypatch.setattr("programs.cli.library.TranslatorOptions.translator", lambda _: translator)
    each = json.loads(library("--reels", "--json").stdout)["each_reel"]
    assert [reel["frames"] for reel in each] == [len(translator.reel(r["number"])) for r in each]
    *_, stems, affixes = each
    said = library("--reels").stdout
    assert f"{stems['frames']:,}  stems from {stems['key']}\n" in said
    assert f"{affixes['frames']:,}  prefixes, suffixes and guesses" in said


def test_a_dictionary_is_counted(tmp_path):
    (tmp_path / "words.csv").write_text("zorba,spade\n")
    plain = json.loads(library("--json").stdout)
    amended = json.loads(library("--json", "--dictionary", tmp_path / "words.csv").stdout)
    assert amended["stems"] > plain["stems"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(("--code-bits", 7), "7"), (("--emend", "x"), "--emend is for"), (("--from", "xx"), "xx")],
)
def test_a_bad_option_gets_a_message(arguments, message):
    result = library(*arguments)
    assert (result.exit_code, result.stdout) == (2, "") and message in result.stderr
