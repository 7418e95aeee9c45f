"""The tutorial of docs/monitor.md, run as it is printed. In its output, … stands for anything."""

import re
from pathlib import Path

from click.testing import CliRunner

from programs.cli.main import main

MANUAL = Path(__file__).parents[3] / "docs" / "monitor.md"
PARTING = "=====\n"


def test_the_tutorial_says_what_the_monitor_does_in_a_live_job_and_a_kept_one(tmp_path):
    tutorial = MANUAL.read_text(encoding="utf-8").split("## Tutorial")[1].split("\n## ")[0]
    text = re.search(r'--monitor "(.*)"', tutorial)[1]
    transcript = "".join(re.findall(r"```console\n(.*?)```", tutorial, re.S))
    steps = [step.splitlines() for step in transcript.split("mark1> ")[1:]]
    script = tmp_path / "script"
    script.write_text("".join(f"{command}\necho {PARTING}" for command, *_ in steps))

    def clru(*arguments):
        result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout.split(PARTING)[:-1]

    clru("translate", text, "--keep", tmp_path / "job")
    for opening in (("translate", text), ("monitor", tmp_path / "job")):
        for (command, *shown), said in zip(steps, clru(*opening, "--script", script), strict=True):
            for line in shown:
                pattern = ".*".join(map(re.escape, line.split("…")))
                assert re.search(f"^{pattern}$", said, re.M), f"{command}\n{said}"
