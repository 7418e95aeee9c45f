"""Fixtures for comparing with Sancho's SIMH simulator. Tests that use them skip without it.

CLRU_SIMH is a copy of github.com/rsanchovilla/SimH_cpanel, and CLRU_SIMH_BIN its Mark I binary.
"""

import gc
import os
import shutil
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest

from emulator.teleprinter import from_typed

# The tests keep several languages in memory, and at the usual rate a fifth of their time would go
# on searching those for garbage.
gc.set_threshold(200_000, 50, 100)


def _path_from(variable):
    if not os.environ.get(variable):
        pytest.skip(f"{variable} is not set")
    return Path(os.environ[variable]).resolve()


@pytest.fixture
def period_software():
    """The simulator's folder of period programs."""
    return _path_from("CLRU_SIMH") / "simh-master" / "MarkI" / "sw"


@pytest.fixture
def simh_script(tmp_path_factory):
    """(drum_path, tape_path, switches, commands) -> the run's `page`, `punched` and `console`."""
    binary = _path_from("CLRU_SIMH_BIN")

    def run(drum_path, tape_path, switches, commands):
        folder = tmp_path_factory.mktemp("simh")
        shutil.copyfile(drum_path, folder / "drum.drm")
        shutil.copyfile(tape_path, folder / "reader.tape")
        script = [
            "set cpu fast",
            "attach -q drum drum.drm",
            "set drum nopersistent",
            "attach -q ptr reader.tape",
            "attach -q -n ptp punch.tape",
            "attach -q -n lpt page.txt",
            "set lpt noecho",
            "set cpu KEC",
            f"deposit H {from_typed(switches)}",
            *commands,
            "quit",
        ]
        (folder / "run.ini").write_text("\n".join(script) + "\n")
        done = subprocess.run(
            [binary, "run.ini"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=900,
            check=True,
        )
        # The simulator prints in ASCII.
        page = (folder / "page.txt").read_text().replace("#", "½").replace("$", "£")
        return SimpleNamespace(
            page="\n".join(line.rstrip() for line in page.split("\n")),
            punched=(folder / "punch.tape").read_text(),
            console=done.stdout.decode("latin-1"),
        )

    return run


@pytest.fixture
def simh(simh_script):
    """(drum_path, tape_path, switches) -> the printed page, in the form of Machine.page.

    The stop switches are off, and the run must end at a loop stop or the end of the tape.
    """

    def run(drum_path, tape_path, switches):
        result = simh_script(drum_path, tape_path, switches, ["go"])
        assert "Dynamic Stop" in result.console or "PaperTape EOF" in result.console, result.console
        return result.page

    return run
