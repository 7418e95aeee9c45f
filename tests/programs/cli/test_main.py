"""What the command does to its own process, and must not do to another's."""

import gc
import os
import subprocess
import sys

from click.testing import CliRunner

from programs.cli.main import OBJECTS_BETWEEN_COLLECTIONS, main

REPORTING = """
import atexit, gc
atexit.register(lambda: print(gc.get_threshold()[0], gc.get_freeze_count() > 0, end=""))
from programs.cli.main import main
main()
"""


def test_the_command_leaves_quickly_but_keeps_its_status_and_flushes_its_output():
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "PYTHONUNBUFFERED": ""}
    command = [sys.executable, "-c", REPORTING, "nonsense"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (2, f"{OBJECTS_BETWEEN_COLLECTIONS} True")


def test_a_caller_within_python_keeps_its_own_settings(monkeypatch):
    monkeypatch.delenv("OPENBLAS_NUM_THREADS", raising=False)
    thresholds = gc.get_threshold()
    assert CliRunner().invoke(main, ["tape", "--help"]).exit_code == 0
    assert gc.get_threshold() == thresholds
    assert "OPENBLAS_NUM_THREADS" not in os.environ
