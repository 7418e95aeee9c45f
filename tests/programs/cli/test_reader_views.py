"""`clru translate --interlinear`, and the flags of `--explain`, on the real libraries."""

import json

import pytest
from click.testing import CliRunner

from programs.cli.main import main

ROSE = "Puella rosam amat."


def translate(*arguments, columns=80):
    return CliRunner().invoke(main, ["translate", *arguments], env={"COLUMNS": str(columns)})


def test_the_rows_are_word_headword_parse_and_english():
    _, block, english = translate("--interlinear", ROSE).stdout.strip().split("\n\n")
    rows = block.split("\n")
    start, end = rows[0].index("rosam"), rows[0].index("amat")
    assert [row[start:end].strip() for row in rows] == ["rosam", "rosa", "acc sg f", "(the) rose"]
    assert english == "1. The girl loves the rose."


def test_the_columns_wrap_to_the_terminal():
    lines = translate("--interlinear", ROSE, columns=24).stdout.split("\n")
    assert max(map(len, lines)) <= 24 and "amo" in lines


def test_json_has_the_columns_and_a_compound_tense_is_parsed_whole():
    printed = json.loads(translate("--interlinear", "--json", "Urbs capta est.").stdout)
    (passage,) = printed["interlinear"]
    taken, helper = passage["columns"][1:3]
    assert (taken["lemma"], taken["parse"]) == ("capio", "3 sg perfect passive")
    assert (helper["lemma"], helper["english"]) == ("sum", "")
    assert passage["english"] == printed["translation"] and "record" not in printed


def test_explain_takes_the_text_after_it_and_is_short():
    text = "L'avocat mange un avocat."
    short = translate("--from", "fr", "--explain", text, columns=120).stdout
    assert 'avocat: "avocado", not "lawyer" for ' in short and 'mange "eat"' in short
    assert short.endswith("\n\nThe lawyer eats an avocado.\n")
    assert 3 * short.count("\n") < translate("--from", "fr", "--explain-all", text).stdout.count(
        "\n"
    )


def test_a_word_is_found_by_its_headword_and_may_go_with_a_stage():
    shown = translate("--explain-word", "amo", "--explain-stage", "lookup", ROSE).stdout
    assert "AM-AT" in shown and "ROS-AM" not in shown and "Lattice groups" not in shown


def test_the_views_show_a_pidgin():
    result = translate("--interlinear", "--explain", "--method", "fan", "--to", "fr", ROSE)
    block = result.stdout.split("\n\n")[1].split("\n")
    assert block[1].split() == ["puella", "rosa", "amo"] and "loves" not in block[3]


@pytest.mark.parametrize("flag", ["--interlinear", "--explain", "--explain-all"])
def test_an_empty_text_shows_nothing(flag):
    result = translate(flag, " ")
    assert (result.exit_code, result.stdout) == (0, "")


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--explain-word", "rex"], "no word or headword 'rex'"),
        (["--explain-stage", "parsing"], "'parsing' is not one of"),
        (["--explain-all", "--explain-word", "amo"], "does not go with"),
        (["--interlinear", "--compare"], "does not go with"),
        (["--explain-all", "--monitor"], "does not go with"),
    ],
)
def test_bad_usage_is_named(flags, cause):
    result = translate(*flags, ROSE)
    assert result.exit_code == 2 and cause in result.stderr
