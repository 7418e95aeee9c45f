"""The manual's Python examples run, and its links lead somewhere."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from programs.cli.main import main
from tapes.library import formats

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


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("programs.md", "in a word | {MOST_LETTERS} |"),
        ("programs.md", "in a piece | {MOST_SYMBOLS} |"),
        ("programs.md", "signs) in a sentence | {MOST_TOKENS},"),
        ("programs.md", "Slots in a sentence | {FULL_SLOTS},"),
        ("programs.md", "{SPARE_SLOTS} slots and two for each word or sign, up to {MOST_SLOTS}."),
        ("programs.md", "Readings of a word | {MOST_READINGS} |"),
        ("translating.md", "more than {MOST_TOKENS} words, numbers and signs"),
        ("translating.md", "more than [{FULL_SLOTS} slots]"),
        ("inventory.md", "Yes-or-no facts, in {MOST_MARKS} bits"),
        ("affixes.md", "from {SHORTEST_SPLIT} to {LONGEST_SPLIT} letters"),
        ("affixes.md", "or from {SHORTEST_CAPITALISED_SPLIT} with a capital"),
        ("languages.md", "to {MOST_PHRASE_TOKENS} words and signs"),
    ],
)
def test_the_limits_are_the_machines(page, words):
    assert words.format_map(formats.constants()) in text_of(ROOT / "docs" / page)


def test_the_readme_shows_real_output():
    text = re.search(r'clru translate "(.*?)"', text_of(PAGES[0]))[1]
    result = CliRunner().invoke(main, ["translate", text])
    report = result.stderr[result.stderr.index("stage ") :]
    assert result.stdout + report in text_of(PAGES[0])


def test_the_readme_shows_a_meet_that_decides_a_word():
    text, english = re.search(r'--from fr "(.*?)"\n(.*\n)', text_of(PAGES[0])).groups()
    default, first = (
        CliRunner().invoke(main, ["translate", "--from", "fr", "--method", method, text]).stdout
        for method in ("default", "first")
    )
    assert default == english != first
