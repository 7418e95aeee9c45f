"""`clru language`, and a language of the user's own wherever a shipped one can go."""

import json
import shutil
from pathlib import Path

import click
import clru as api
import pytest
from click.testing import CliRunner

from programs.cli.main import main
from tapes.languages import LANGUAGE_FILES, STARTER, folder_of

TEXT, ENGLISH = "La birdo vidas katon.", "The bird sees a cat."


def clru(*arguments, commands=""):
    return CliRunner().invoke(main, arguments, commands, catch_exceptions=False)


def said(*arguments, commands=""):
    result = clru(*arguments, commands=commands)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def append(name, row):
    with Path(name).open("a", encoding="utf-8") as file:
        print(row, file=file)
    return Path(name).read_bytes().count(b"\n")


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir()}


@pytest.fixture(autouse=True)
def mine(tmp_path, monkeypatch):
    """The starter, with a word of its own."""
    monkeypatch.chdir(tmp_path)
    said("language", "new", "mine")
    append("mine/nouns.tsv", "birdo\tbird")


def test_new_writes_the_starter_or_a_copy():
    Path("empty").mkdir()
    assert "clru language check empty" in said("language", "new", "empty")
    said("language", "new", "deep/down", "--like", "it")
    assert contents("empty") == contents(STARTER)
    assert contents("deep/down") == contents(folder_of("it"))
    assert sorted(contents("empty")) == sorted(LANGUAGE_FILES)
    assert sorted(path.name for path in Path().iterdir()) == ["deep", "empty", "mine"]


@pytest.mark.parametrize("target", ["mine", "mine/nouns.tsv"])
def test_new_replaces_nothing(target):
    before, result = contents("mine"), clru("language", "new", target)
    assert (result.exit_code, contents("mine")) == (2, before)
    assert "is not an empty folder" in result.stderr


def test_a_copy_can_be_edited_and_the_shipped_language_stays():
    said("language", "new", "copy", "--like", "it")
    append("copy/verbs.tsv", "zorbare\tjuggle")
    text = "I gatti zorberanno."
    assert said("translate", "--language", "copy", text) == "The cats will juggle.\n"
    assert "zorberanno" in said("translate", "--from", "it", text)


def test_check_shows_each_wrong_sentence_and_fails():
    append("mine/tests.tsv", f"{TEXT}\t{ENGLISH}")
    line = append("mine/tests.tsv", "Mi dormas.\tI wake.")
    result = clru("language", "check", "mine")
    assert result.exit_code == 1
    assert result.stdout.splitlines()[1:] == [
        f"tests.tsv:{line}: 'Mi dormas.'",
        "  wanted  'I wake.'",
        "  got     'I sleep.'",
        "7 of 8 test sentences are right.",
    ]


@pytest.mark.parametrize(
    ("name", "row", "cause"),
    [
        ("tests.tsv", "Mi dormas.", "a test is a sentence"),
        ("verbs.tsv", "kuro\trun", "no paradigm"),
    ],
)
def test_check_takes_a_bad_row_for_bad_input(name, row, cause):
    line = append(f"mine/{name}", row)
    result = clru("language", "check", "mine")
    assert result.exit_code == 2
    assert f"{name}:{line}: {cause}" in result.stderr


@pytest.mark.parametrize(
    ("name", "row", "cause"),
    [
        ("adverbs.tsv", "en\tinside", "'en' has no form of its own"),
        ("cognates.tsv", "ending\to\t-\tnoun", "with no source whose reader is wordnet"),
    ],
)
def test_check_warns_of_a_row_with_no_effect(name, row, cause):
    line = append(f"mine/{name}", row)
    result = clru("language", "check", "mine")
    assert result.exit_code == 0
    assert f"{name}:{line}: {cause}" in result.stderr


def commands_of(group, context, path=()):
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from commands_of(command, context, (*path, name))
        yield " ".join((*path, name)), {flag for each in command.params for flag in each.opts}


USES = {
    "translate": ([TEXT], ENGLISH),
    "lookup": (["birdoj"], "noun nom pl p3 (rarity 0): bird"),
    "library": ([], "Esperanto, by the method default"),
    "evaluate": (["pairs.tsv", "--json"], '"chrf": 100'),
    "claims": (["forty-bits", "--corpus", "pairs.tsv"], "the default method        100"),
    "paper cards": ([TEXT], "bird"),
    "paper rings": (["--tree", "bird"], "366"),
}


def test_every_command_with_from_takes_a_folder_and_is_tried_here():
    flags = dict(commands_of(main, click.Context(main)))
    takers = {name for name in flags if "--from" in flags[name]}
    assert {
        name for name in takers if not name.startswith("tape ")
    } == USES.keys()  # a tape's format


@pytest.mark.parametrize("command", USES)
def test_a_folder_serves_in_place_of_a_code(command):
    Path("pairs.tsv").write_text(f"source\tenglish\n{TEXT}\t{ENGLISH}\n")
    arguments, shown = USES[command]
    assert shown in said(*command.split(), "--language", "mine", *arguments)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--language", "mine", "--from", "la"], "not both"),
        (["--language", "absent"], "does not exist"),
        (["--language", "."], "is not a language"),
    ],
)
def test_a_wrong_folder_is_bad_input(options, cause):
    result = clru("translate", *options, TEXT)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_folder_may_be_named_as_a_code_is():
    Path("mine").rename("it")
    assert said("translate", "--language", "it", TEXT) == f"{ENGLISH}\n"


def test_python_takes_a_folder_and_sees_an_edit():
    assert api.translate(TEXT, "mine").english == ENGLISH
    append("mine/nouns.tsv", "muso\tmouse")
    assert api.translate("La musoj dormas.", Path("mine")).english == "The mice sleep."
    with pytest.raises(api.InputError, match="no language 'yours'"):
        api.translate(TEXT, "yours")


def test_a_users_dictionary_inflects_in_a_users_language():
    Path("words.csv").write_text("muso,mouse,noun\nhundo,hound,noun\n")
    options = "--language", "mine", "--dictionary", "words.csv"
    english = said("translate", *options, "La hundoj vidas la musojn.")
    assert english == "The hounds see the mice.\n"


def test_a_snapshot_goes_on_without_the_folder():
    script = "until stage lookup\nsave job.snap\n"
    said("translate", "--language", "mine", TEXT, "--monitor", commands=script)
    shutil.rmtree("mine")
    assert ENGLISH.upper() in said("monitor", "job.snap", commands="continue\npage\n")


def test_a_kept_job_runs_without_the_folder():
    said("translate", "--language", "mine", TEXT, "--keep", "job")
    shutil.rmtree("mine")
    switches = json.loads(Path("job/job.json").read_text(encoding="utf-8"))["switches"]
    files = "--drum", "job/drum.drm", "--reader", "job/reader.tape"
    assert ENGLISH.upper() in said("run", *files, "--switches", switches)
    looks = "deposit b2 26\nexamine b2 as indicator\n"
    assert "26 determiner" in said("monitor", "job", commands=looks)
