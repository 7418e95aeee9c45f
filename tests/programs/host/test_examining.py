"""The views take a record's layout from the job's program, and its names from the job's legend."""

import json

import pytest

from asm import assemble
from emulator.errors import InputError
from programs.host.legend import Legend
from programs.host.views import views
from tapes.library.coding import agreement_bits

LEGEND = Legend({"noun": 30}, [f"m{n}" for n in range(1, 53)], {"sg": 1, "pl": 2, "nom": 4})
FIRST_LINES = [30 | 1 << 6, 1 << 18]  # a noun, with the first mark and the thirty-third
FAN = 7 << 15 | 12345


@pytest.mark.parametrize(
    ("layout", "rest", "marks"),
    [
        ({"FAN": 3}, [FAN, 1, 1], "+m1 +m33"),
        ({"MORE_MARKS": 3, "FAN": 4}, [1 | 1 << 18, FAN, 99], "+m1 +m33 +m34 +m52"),
    ],
)
def test_a_reading_is_laid_out_as_its_program_says(layout, rest, marks):
    program = assemble("jump $", defines={"AGREEMENT": 2, **layout})
    shown = views(LEGEND, program)["reading"]([*FIRST_LINES, 2 | 4, *rest])
    assert shown.startswith("30 noun nom pl ")
    assert shown.endswith(f" {marks}, rarity 7")


def test_a_reading_of_an_unknown_layout_is_not_guessed():
    with pytest.raises(InputError, match="layout"):
        views(LEGEND, assemble("jump $"))["reading"](FIRST_LINES)


def test_heads_are_decoded_by_the_jobs_own_codes():
    legend = Legend(code_bits=21, head_codes=[1 << 20, 2, 1 << 20 | 1])
    assert views(legend, None)["heads"]([1, 1]) == "1 Existence, 3 Substantiality"


def test_a_librarys_legend_comes_back_from_its_file(toy_translator):
    library = toy_translator().library
    legend = Legend.from_json(Legend.of(library).to_json(), "legend")
    assert legend.indicators == library.language.inventory.names.indicators
    assert legend.marks[0] == "proper"
    assert legend.agreement["acc"] == agreement_bits(frozenset({"acc"}))
    assert tuple(legend.head_codes) == library.codes.codes


@pytest.mark.parametrize(
    "change",
    [
        {"format": "clru job"},
        {"version": 3},
        {"class_marks": [["human", 30, 1, 1]]},
        {"marks": "abc"},
        {"indicators": {"noun": "30"}},
        {"code_bits": 10**9},
        {"head_codes": [None]},
        {"stranger": 1},
    ],
)
def test_a_damaged_or_newer_legend_is_refused(change):
    with pytest.raises(InputError, match=r"^name: "):
        Legend.from_json(json.dumps(json.loads(LEGEND.to_json()) | change), "name")


def test_a_mark_is_named_by_the_class_of_its_reading():
    own = [["human", [30], 1 << 32, 1 << 32], ["modal", [61], 1 << 32, 1 << 32]]
    rivals = [["site", [30], 3, 1], ["self", [30], 3, 3]]
    legend = Legend({"noun": 30}, class_marks=own + rivals)
    program = assemble("AGREEMENT = 2\nFAN = 4\njump $")
    shown = views(legend, program)["reading"]([*FIRST_LINES, 0, 0, FAN])
    assert shown.endswith(" +human +site, rarity 7")


def test_a_legend_of_version_1_is_read():
    text = json.dumps({"format": "clru legend", "version": 1, "marks": ["past=mass"]})
    assert Legend.from_json(text, "name").marks_of(30, 1) == ["past=mass"]
