"""0.1.0.tar.xz has a sample of each file that release 0.1.0 writes or reads. None may change.

The Latin job and its snapshots are of "Puella rosam amat. Agricola terram arat.", and the French
job of "Le chien mange le pain.". job.snap is of the kept job, and lookup.snap and printing.snap of
`clru translate --monitor`.
"""

import tarfile
from pathlib import Path

import pytest
from click.testing import CliRunner

from programs.cli.main import main


@pytest.fixture
def released(tmp_path, monkeypatch):
    """Works in a folder of the samples."""
    with tarfile.open(Path(__file__).with_name("0.1.0.tar.xz")) as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (tmp_path / member.name).parent.mkdir(exist_ok=True)
            (tmp_path / member.name).write_bytes(archive.extractfile(member).read())
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def clru(released):
    """(arguments..., commands=) -> the standard output of a command that succeeds."""

    def run(*arguments, commands=""):
        result = CliRunner().invoke(main, arguments, commands, catch_exceptions=False)
        assert result.exit_code == 0, result.stderr
        return result.stdout

    return run
