import json
import re

import pytest
from click.testing import CliRunner

from programs.cli.main import main
from tapes.languages import STARTER


def said(*arguments, commands=""):
    result = CliRunner().invoke(main, list(map(str, arguments)), commands, catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def found(*arguments):
    (word,) = json.loads(said("lookup", "--json", *arguments))
    return word


def test_it_shows_parses_lemmas_senses_and_heads():
    shown = said("lookup", "regibus")
    assert re.search(r"REG-IBUS +noun dat/abl pl m p3.*: king", shown)
    assert re.search(r"rex: noun, like rex \(nouns\.tsv:\d+\)\n +1\. king", shown)
    assert "745 Master" in shown
    assert "Forms:" not in shown


def test_forms_gives_the_paradigm():
    shown = said("lookup", "--language", STARTER, "--forms", "hundojn")
    assert [line.split() for line in shown.split("Forms:\n")[1].splitlines()] == [
        ["hundo", "noun", "nom", "sg", "p3"],
        ["hundoj", "noun", "nom", "pl", "p3"],
        ["hundon", "noun", "acc", "sg", "p3"],
        ["hundojn", "noun", "acc", "pl", "p3"],
    ]


@pytest.mark.parametrize(
    ("code", "word", "headword", "other_form"),
    [
        ("la", "tulit", "fero", "latus"),
        ("la", "puellamque", "puella", "puellarum"),
        ("it", "vanno", "andare", "andrò"),
        ("fr", "mangé", "manger", "mangeons"),
        ("fr", "salles de classe", "salle de classe", "salle de classe"),
    ],
)
def test_a_form_leads_to_its_lemma_and_the_other_forms(code, word, headword, other_form):
    lemma = next(x for x in found("--from", code, word)["lemmas"] if x["headword"] == headword)
    assert other_form in [form["spelling"] for form in lemma["forms"]]


def test_marks_go_by_their_own_names():
    grammar = found("--from", "fr", "mangé")["parses"][0]["grammar"]
    assert "+participle" in grammar.split()
    assert "=" not in grammar


def test_the_reel_is_the_one_that_the_machine_calls_for():
    called = said("translate", "regibus", "--monitor", commands="until stage lookup\nuntil reel\n")
    assert f"Reel {found('regibus')['reel']} is called for" in called
    assert found("et")["reel"] is None
    assert said("lookup", "et").startswith("et: on the drum\n")


def test_an_affix_an_enclitic_and_a_guess_are_shown():
    derived = found("--language", STARTER, "leganto")
    assert (derived["parses"][0]["chunks"], derived["known"]) == (["leg", "ant", "o"], True)
    assert [lemma["headword"] for lemma in derived["lemmas"]] == ["legi"]
    assert found("puellamque")["enclitic"] == "que"
    guessed = found("--language", STARTER, "Petron")
    assert (guessed["parses"][0]["english"], guessed["known"]) == ("Petro", False)
    assert guessed["lemmas"] == []


def test_a_users_row_is_named_as_the_origin(tmp_path):
    (tmp_path / "words.csv").write_text("muso,mouse,noun\n")
    (lemma,) = found("--language", STARTER, "--dictionary", tmp_path / "words.csv", "musoj")[
        "lemmas"
    ]
    assert "words.csv" in lemma["origin"]


def test_no_word_is_bad_input():
    result = CliRunner().invoke(main, ["lookup", " "])
    assert (result.exit_code, result.stdout) == (2, "")
