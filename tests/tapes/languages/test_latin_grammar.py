"""Each construction of a school grammar of Latin, and the manual's examples."""

import re
from pathlib import Path

import pytest

from programs.host.api import translate
from programs.host.reference import work_out
from tapes.library.shelf import load_library

TABLE = Path(__file__).with_name("latin_grammar.tsv").read_text(encoding="utf-8")
SENTENCES = dict(row.split("\t") for row in TABLE.splitlines() if "\t" in row)
MANUAL = (Path(__file__).parents[3] / "docs/latin.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^\| [^|]+ \| ([^|]+[.?!]) \| ([^|]+[.?!]) \|$", MANUAL, re.MULTILINE)


@pytest.fixture(scope="module")
def language():
    return load_library("la").language


@pytest.mark.parametrize("latin", SENTENCES)
def test_a_sentence_closes_and_comes_out_in_english(language, latin):
    result = work_out(latin, language, "default")
    assert result.english == SENTENCES[latin]
    assert result.parts[0].analysis.closed


def test_the_machine_gives_the_same_english():
    assert translate("\n\n".join(SENTENCES)).english.split("\n\n") == [*SENTENCES.values()]


def test_the_manual_shows_real_output(language):
    assert len(EXAMPLES) > 10
    assert [
        (latin, work_out(latin, language, "default").english) for latin, _ in EXAMPLES
    ] == EXAMPLES
