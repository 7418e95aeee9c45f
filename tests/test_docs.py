"""The manual's Python examples run, and its links lead somewhere."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from programs.cli.main import main

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "example", re.findall(r"```python\n(.*?)```", text_of(ROOT / "docs/python.md"), re.DOTALL)
)
def test_the_api_examples_run(example):
    assert "assert" in example
    exec(example, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    for file, heading in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", text_of(page)):
        target = page.parent / file if file else page
        assert target.exists(), file
        if heading:
            titles = re.findall(r"^#+ (.*)", text_of(target), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", t).lower().replace(" ", "-") for t in titles]


def test_the_readme_lists_every_page():
    assert all(f"docs/{page.name}" in text_of(PAGES[0]) for page in PAGES[1:])


def test_the_readme_shows_real_output():
    text = re.search(r'clru translate "(.*?)"', text_of(PAGES[0]))[1]
    result = CliRunner().invoke(main, ["translate", text])
    report = result.stderr[result.stderr.index("stage ") :]
    assert result.stdout + report in text_of(PAGES[0])
