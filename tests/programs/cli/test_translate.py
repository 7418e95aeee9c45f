"""`clru translate` and `clru evaluate`, on the real Latin library."""

import json

import pytest
from click.testing import CliRunner

from programs.cli.main import main

AGRICOLA = "Agricola incurvo terram dimovit aratro."


def clru(*arguments, stdin=None):
    return CliRunner().invoke(main, [*map(str, arguments)], input=stdin, catch_exceptions=False)


@pytest.fixture(scope="module")
def kept(tmp_path_factory):
    folder = tmp_path_factory.mktemp("kept") / "job"
    result = clru("translate", AGRICOLA, "--keep", folder, "--json")
    assert result.exit_code == 0, result.stderr
    return folder, json.loads(result.stdout)


def test_the_papers_sentence_is_translated(kept):
    _, report = kept
    assert {"farmer", "earth", "plow."} <= set(report["translation"].split())
    assert (report["words"], report["unknown_words"]) == (5, [])
    assert report["machine_seconds"] < 15 * 60
    assert sum(stage["orders"] for stage in report["stages"]) == report["orders"]


def test_a_kept_job_runs_again_from_its_files_alone(kept):
    folder, report = kept
    job = json.loads((folder / "job.json").read_text(encoding="utf-8"))
    files = "--drum", folder / "drum.drm", "--reader", folder / "reader.tape"
    again = json.loads(clru("run", *files, "--switches", job["switches"], "--json").stdout)
    assert (again["printer"], again["orders"]) == (job["page"], report["orders"])
    assert "FARMER" in again["printer"]


def test_a_kept_job_prints_the_same_on_the_independent_simulator(kept, simh):
    folder, _ = kept
    job = json.loads((folder / "job.json").read_text(encoding="utf-8"))
    page = simh(folder / "drum.drm", folder / "reader.tape", job["switches"])
    assert page.split() == job["page"].split()


def test_the_drum_is_the_same_for_any_text(kept, tmp_path):
    clru("translate", "Puella rosam amat.", "--keep", tmp_path)
    assert (tmp_path / "drum.drm").read_bytes() == (kept[0] / "drum.drm").read_bytes()


def test_keep_does_not_overwrite_another_job_unasked(tmp_path):
    (tmp_path / "job.json").write_text("mine")
    refused = clru("translate", "amo", "--keep", tmp_path)
    assert (refused.exit_code, (tmp_path / "job.json").read_text()) == (2, "mine")
    assert "--force" in refused.stderr
    assert clru("translate", "amo", "--keep", tmp_path, "--force").exit_code == 0


def test_the_english_goes_to_standard_output_and_the_rest_to_standard_error():
    result = clru("translate", stdin="Puella xyzzy\namat.\n")
    assert result.stdout.count("\n") == 1
    assert "xyzzy" in result.stdout
    assert "not in the dictionary: xyzzy" in result.stderr
    assert "lookup" in result.stderr


def test_lines_gives_one_line_out_for_each_line_in():
    lines = clru("translate", "--lines", stdin="puella\n\nrosa\n").stdout.split("\n")
    assert [bool(line) for line in lines] == [True, False, True, False]


def test_explain_shows_chunks_groups_heads_and_the_reason():
    working = clru("translate", f"{AGRICOLA} Agricola mala carpit.", "--explain-all").stdout
    for expected in ("ARATR-O", "Φ39", "└", "371 Agriculture", '"apple" is the sense that'):
        assert expected in working


def test_explain_shows_the_grid_of_the_papers_sentence():
    working = clru("translate", AGRICOLA, "--explain-all", "--method", "grid").stdout
    assert "in the clause's grid: 371 Agriculture" in working


def test_explain_draws_a_phrases_hyphen_once():
    working = clru("translate", "--from", "fr", "les grands-parents", "--explain-all").stdout
    assert "GRANDS-PARENTS " in working


def test_most_words_unknown_is_a_warning():
    assert "--from" in clru("translate", "the quick brown fox jumps").stderr


def test_the_monitor_opens_on_a_job(tmp_path):
    (tmp_path / "script").write_text("continue\n")
    assert "GIRL" in clru("translate", "puella", "--script", tmp_path / "script").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--file", "missing.txt"], "missing.txt: cannot read"),
        (["amo", "--file", "x"], "not both"),
        (["amo", "--code-bits", "41"], "shipped widths"),
        (["amo", "--emend", "x"], "is for --method rings"),
        (["amo", "--from", "de"], "'de' is not one of"),
    ],
)
def test_bad_input_gets_a_short_error(arguments, message):
    result = clru("translate", *arguments)
    assert result.exit_code == 2
    assert message in result.stderr


def test_a_hyphen_that_ends_a_line_of_a_cell_stays_but_a_soft_one_joins(tmp_path):
    cells = ["xy-\nzzy", "pu\u00ad\nella", "pu¬ \r\n ella", "xy-\n\nzzy", "xy\nzzy"]
    (tmp_path / "pairs.csv").write_text("".join(f'"{cell}",girl\n' for cell in cells), "utf-8")
    report = json.loads(clru("evaluate", tmp_path / "pairs.csv", "--json", "--show").stdout)
    same = clru("translate", "--lines", "xy-zzy\npuella\npuella\nxy- zzy\nxy zzy").stdout
    assert report["translations"] == same.splitlines()


def test_evaluate_scores_pairs(tmp_path):
    def score(english):
        (tmp_path / "pairs.tsv").write_text(f"1\tPuella rosam amat.\t{english}\n")
        return json.loads(clru("evaluate", tmp_path / "pairs.tsv", "--json").stdout)

    right = score(clru("translate", "Puella rosam amat.").stdout.strip())
    assert (right["chrf"], right["words_found"], right["sentences_closed"]) == (100, 1, 1)
    assert score("Quick brown fox.")["chrf"] < 20
