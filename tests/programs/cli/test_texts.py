"""Text as people save it, and the places to which they send the English."""

import errno
import json
import os
import subprocess
import sys
import textwrap
import unicodedata
from functools import cache
from unittest.mock import Mock

import pytest
from click.testing import CliRunner

from programs.cli.main import main
from programs.cli.translator_options import TranslatorOptions
from programs.host.prose import MOST_BYTES

LATIN = 'Caesar iuvenes ad urbem vocavit. Puella dixit: "Rosam amo!"'
ITALIAN = "La città è più bella, perché l'acqua è fresca."
FRENCH = "L'été, le père dit: \"Où est ma sœur?\" Elle répond; c'est vrai!"
CLEAN = {"la": LATIN, "it": ITALIAN, "fr": FRENCH}
PROGRAM = [sys.executable, "-c", "from programs.cli.main import main; main()", "translate"]

_translator = cache(TranslatorOptions.translator)


@pytest.fixture(autouse=True)
def linked_once(monkeypatch):
    monkeypatch.setattr(TranslatorOptions, "translator", _translator)


def translate(*arguments, stdin=None):
    arguments = ["translate", *map(str, arguments)]
    return CliRunner().invoke(main, arguments, input=stdin, catch_exceptions=False)


@cache
def clean(language):
    result = translate("--from", language, CLEAN[language], "--json")
    assert json.loads(result.stdout)["unknown_words"] == []
    return json.loads(result.stdout)["translation"] + "\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(tmp_path, encoding):
    (tmp_path / "text").write_bytes(data := FRENCH.encode(encoding))
    for result in (
        translate("--from", "fr", "--file", tmp_path / "text"),
        translate("--from", "fr", stdin=data),
    ):
        assert result.stdout == clean("fr")
        assert ("--encoding" in result.stderr) == (encoding == "cp1252")


def test_an_argument_in_a_code_page():
    assert translate("--from", "it", os.fsdecode(ITALIAN.encode("cp1252"))).stdout == clean("it")


def test_encoding_names_a_code_page():
    result = translate("--from", "it", "--encoding", "cp850", stdin=ITALIAN.encode("cp850"))
    assert (result.stdout, "--encoding" in result.stderr) == (clean("it"), False)
    assert "no encoding called 'klingon'" in translate("--encoding", "klingon", stdin="a").stderr


@pytest.mark.parametrize(
    ("language", "text"),
    [
        *(("it", end.join(textwrap.wrap(ITALIAN, 12)) + end) for end in ("\n", "\r\n", "\r")),
        ("it", unicodedata.normalize("NFD", ITALIAN)),
        ("it", ITALIAN.replace("'", "’").replace(" ", "\u00a0")),
        ("it", "\ufeff\t" + ITALIAN.replace("fresca", "fre-\n  sca").replace("bella", "bel\xadla")),
        (
            "fr",
            "L’été, le père dit\u00a0: «\u00a0Où est ma soeur\u202f? » Elle répond ; c’est vrai !",
        ),
        ("la", "Caesar iuvenēs ad urbem vocāvit. Puella dīxit: “Rŏsam amō!”"),
        ("la", 'Cæſar juvenes ad vrbem uocauit. Puella dixit: "Rosam amo!"'),
    ],
)
def test_typography_and_spelling(language, text):
    assert translate("--from", language, text).stdout == clean(language)
    assert translate("--from", language, stdin=text.encode()).stdout == clean(language)


@pytest.mark.parametrize(
    ("language", "text"),
    [
        *((language, text.upper()) for language, text in CLEAN.items()),
        ("la", LATIN.upper().replace("U", "V").replace("AE", "Æ")),
    ],
)
def test_capitals_give_the_same_words(language, text):
    assert translate("--from", language, text).stdout.lower() == clean(language).lower()


@pytest.mark.parametrize(
    "foreign", ["φιλοσοφώτατος", "Ἀχιλῆος", "Москва", "😀", "❤️", "👨‍👩‍👧", "€"]
)
def test_what_the_tape_code_lacks_is_carried_through(foreign):
    assert foreign in translate(f"Puella {foreign} amat.").stdout


def test_control_characters_are_reported_and_not_printed():
    result = translate(stdin=LATIN.replace(" ad ", "\x04ad\x1b[32m") + "\x1a")
    assert result.stdout == clean("la")
    assert "U+0004, U+001B" in result.stderr


@pytest.mark.parametrize("empty", [b"", b" \r\n\n", b"\xef\xbb\xbf", b"\xff\xfe"])
def test_empty_input_gives_nothing(empty):
    result = translate(stdin=empty)
    assert (result.exit_code, result.stdout) == (0, "")
    assert translate("").stdout == ""


@pytest.mark.parametrize(("text", "english"), [(".", "."), ("3", "3"), ("et", "And")])
def test_a_text_may_have_no_word_that_needs_a_reel(text, english):
    assert translate(text).stdout == f"{english}\n"


def test_a_very_long_word_loses_no_letter():
    assert translate(f"Puella amat {'x' * 500}.").stdout.lower().count("x") == 500


def test_a_sentence_with_no_stop_loses_no_word():
    english = translate("puella rosam amat " * 40).stdout
    assert [english.count(word) for word in ("girl", "rose", "love")] == [40] * 3


def test_input_past_the_limit_is_refused():
    result = translate(stdin=b"a" * (MOST_BYTES + 1))
    assert (result.exit_code, "the limit is" in result.stderr) == (2, True)


@pytest.mark.parametrize("language", CLEAN)
def test_only_the_wrong_language_gets_the_warning(language):
    warned = {name: "--from" in translate("--from", name, CLEAN[language]).stderr for name in CLEAN}
    assert warned == {name: name != language for name in CLEAN}


def test_a_files_name_given_as_the_text_is_pointed_out(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "caesar.txt").touch()
    assert "--file caesar.txt" in translate("caesar.txt").stderr


def test_keep_leaves_a_file_in_its_way(tmp_path):
    (tmp_path / "mine").write_text("mine")
    result = translate("amo", "--keep", tmp_path / "mine", "--force")
    assert (result.exit_code, (tmp_path / "mine").read_text()) == (2, "mine")
    assert "cannot make this folder" in result.stderr


def test_keep_in_a_read_only_folder_fails_before_the_work(tmp_path, monkeypatch):
    tmp_path.chmod(0o555)
    if os.access(tmp_path, os.W_OK):  # the superuser can write anywhere
        refusal = Mock(side_effect=PermissionError(errno.EACCES, "Permission denied"))
        monkeypatch.setattr("tempfile.TemporaryFile", refusal)
    result = translate("amo", "--keep", tmp_path)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "cannot write" in result.stderr


def test_a_closed_pipe_is_quiet_and_the_job_is_still_kept(tmp_path):
    clean("la")  # so that no library is built, and announced
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        command = [*PROGRAM, "amo", "--keep", tmp_path]
        done = subprocess.run(command, stdout=closed, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (0, b"")
    assert (tmp_path / "job.json").exists()


def test_a_terminal_that_is_not_utf8_gets_escapes():
    arguments = ["translate", "amo λόγος ñ 😀", "--json", "--explain"]
    result = CliRunner(charset="latin-1").invoke(main, arguments, catch_exceptions=False)
    assert {"λόγος", "ñ", "😀"} <= set(json.loads(result.stdout)["translation"].split())
