"""Follows docs/tutorial.md from the page itself.

Run as a script, it uses the `clru` that is installed, in the working folder.
"""

import re
import shlex
import subprocess
from pathlib import Path

PAGE = Path(__file__).resolve().parent.parent / "docs/tutorial.md"
BLOCK = r"\n\n```\w+\n(.*?)```"


def replace(name, text):
    assert Path(name).exists(), name
    Path(name).write_text(text, encoding="utf-8")


def change(name, old, new):
    text = Path(name).read_text(encoding="utf-8")
    assert text.count(old) == 1, (name, old)
    replace(name, text.replace(old, new))


def add(name, line, text):
    change(name, f"{line}\n", f"{line}\n{text}")


def empty(names):
    for name in re.findall("`(.*?)`", names):
        replace(name, "")


def follow(run):
    """Does all that the page says. `run` takes a command's arguments, and gives its output."""

    def console(text):
        for command, shown in re.findall(
            r"^\$ clru (.*)\n((?:[^$].*\n|\n)*?)(?=\$|\Z)", text, re.M
        ):
            printed = run(shlex.split(command))
            expected = re.escape(shown).replace("…", ".*")
            assert re.fullmatch(expected, printed, re.S), f"clru {command}\n{printed}"
            said.append(printed)

    steps = {
        r"^```console\n(.*?)```": console,
        rf"^Replace `(\S+)` with:{BLOCK}": replace,
        r"^In `(\S+)`, change `(.*?)` to `(.*?)`": change,
        rf"^In `(\S+)`, after `(.*?)`, add:{BLOCK}": add,
        r"^Empty (.*?)\n\n": empty,
    }
    page, said = PAGE.read_text(encoding="utf-8"), []
    found = [(m, step) for p, step in steps.items() for m in re.finditer(p, page, re.M | re.S)]
    assert sum("```" in match[0] for match, _ in found) == page.count("```") // 2
    for match, step in sorted(found, key=lambda each: each[0].start()):
        step(*match.groups())
    assert len(said) == page.count("$ clru")
    return said[-1]


def test_the_tutorial_ends_with_a_spanish_that_translates(tmp_path, monkeypatch):
    from click.testing import CliRunner

    from programs.cli.main import main

    monkeypatch.chdir(tmp_path)
    last = follow(lambda arguments: CliRunner().invoke(main, arguments).stdout)
    assert last.startswith("I watched the black dog.")


if __name__ == "__main__":

    def installed(arguments):
        return subprocess.run(["clru", *arguments], stdout=subprocess.PIPE, encoding="utf-8").stdout

    print(follow(installed), end="")
