"""Every language is the same files of data, and its own test sentences come out right."""

import pytest
from click.testing import CliRunner

from programs.cli.main import main
from programs.host.trial import read_tests
from tapes.languages import LANGUAGE_FILES, LANGUAGES, STARTER, folder_of

FOLDERS = [*map(folder_of, LANGUAGES), STARTER]
each_folder = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


@each_folder
def test_a_folder_has_the_same_files_as_the_others_and_no_python(folder):
    assert sorted(path.name for path in folder.iterdir()) == sorted(LANGUAGE_FILES)
    assert {path.suffix for path in folder.iterdir()} == {".toml", ".txt", ".tsv"}


@each_folder
def test_its_test_sentences_are_right_on_the_machine_and_no_row_is_idle(folder):
    count = len(read_tests(folder))
    result = CliRunner().invoke(main, ["language", "check", str(folder)])
    assert count >= 4
    assert result.stdout.endswith(f"\n{count} of {count} test sentences are right.\n")
    assert "no effect" not in result.stderr
    assert result.exit_code == 0


def test_every_file_of_the_starter_begins_with_a_comment():
    assert [path.name for path in STARTER.iterdir() if path.read_bytes()[:2] != b"# "] == []
