import json
import signal
from functools import reduce
from operator import or_
from pathlib import Path

import pytest
from attrs import evolve
from click.testing import CliRunner

from programs.cli.main import main
from programs.studies.encoding import search, survey
from tapes import codes
from tapes.codes.tables import write_table

QUICK = "--bits 50 --cooling 1 --weighting 0"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def encode(arguments):
    return CliRunner().invoke(main, ["encode", *arguments.split()], catch_exceptions=False)


def after_first_sweep(monkeypatch, action):
    real = search.search

    def watched(*arguments):
        for table in real(*arguments):
            if table.sweeps == 1:
                action()
            yield table

    monkeypatch.setattr(search, "search", watched)


def test_check_json_is_enough_to_decode_an_entry():
    printed = json.loads(encode("--bits 60 --check --json").stdout)
    assert (printed["bits"], printed["exact"], printed["false_heads"]) == (60, True, 0)
    assert (printed["heads"], printed["entries"]) == (len(printed["codes"]), len(printed["index"]))
    code = reduce(or_, (printed["codes"][head] for head in printed["index"]["berth"]))
    within = [head for head, own in printed["codes"].items() if own & code == own]
    assert within == ["189", "215", "625"]
    assert not list(Path().iterdir())


def test_a_search_writes_a_table_that_passes_the_check():
    result = encode(QUICK + " --seed 7")
    assert result.exit_code == 0
    assert "false heads]" in result.stderr
    assert codes.read_table(Path("codes-50.json")).settings.seed == 7
    assert encode("--check --table codes-50.json").stdout == result.stdout


def test_a_wrong_code_fails_the_check():
    table = codes.table()
    write_table(Path("t.json"), evolve(table, codes=(table.codes[1], *table.codes[1:])))
    result = encode("--check --table t.json")
    assert result.exit_code == 1
    assert "t.json: its recorded counts are wrong" in result.stderr


def test_a_file_is_replaced_only_with_force():
    Path("mine").write_text("precious")
    refused = encode(QUICK + " -o mine")
    assert (refused.exit_code, Path("mine").read_text()) == (2, "precious")
    assert "--force" in refused.stderr
    assert encode(QUICK + " -o mine --force").exit_code == 0
    assert codes.read_table(Path("mine")).bits == 50


def test_a_file_that_appears_during_the_search_is_spared(monkeypatch):
    after_first_sweep(monkeypatch, lambda: Path("t.json").write_text("precious"))
    assert "t.1.json" in encode(QUICK + " -o t.json").stderr
    assert Path("t.json").read_text() == "precious"
    assert codes.read_table(Path("t.1.json")).bits == 50


def test_ctrl_c_keeps_the_best_and_a_shipped_width_has_its_recorded_settings(monkeypatch, request):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell may ignore it
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    after_first_sweep(monkeypatch, lambda: signal.raise_signal(signal.SIGINT))
    assert encode("--bits 60").exit_code == 130
    kept = codes.read_table(Path("codes-60.json"))
    assert (kept.sweeps, kept.settings) == (1, codes.table(60).settings)
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_survey(monkeypatch):
    monkeypatch.setattr(survey, "WIDTHS", (50, 90))
    assert encode("--survey --cooling 1 --weighting 0").exit_code == 0
    counts = json.loads(Path("survey.json").read_text())["confounding"]
    assert counts["50"]["false_heads"] > counts["90"]["false_heads"] > 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--bits 0", "--bits"),
        ("--hot nan", "nan is not a number"),
        ("--check --bits 41", "the shipped widths are"),
        ("--check --seed 0", "--check has no use for --seed"),
        ("--check --table missing", "missing: cannot read"),
        ("--table t.json", "--table needs --check"),
        ("--survey --bits 40", "--survey has no use for --bits"),
        ("-o nowhere/t.json", "nowhere/t.json: cannot write"),
    ],
)
def test_bad_usage(arguments, message):
    result = encode(arguments)
    assert result.exit_code == 2
    assert message in result.stderr
