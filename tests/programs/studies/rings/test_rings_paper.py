from itertools import combinations

import pytest
from click.testing import CliRunner

from emulator.errors import InputError
from programs.cli.papers.rings import command
from programs.methods.rings.emendations import (
    MASTERMAN,
    Emendations,
    parse_emendations,
    read_emendations,
)
from programs.methods.rings.explanation import numbers
from programs.methods.rings.reference import Rule
from programs.studies.rings import piant
from programs.studies.rings.cases import paper, run_case
from programs.studies.rings.report import HERS, NONE, case_report
from programs.studies.rings.tree import articles, draw
from tapes.library.shelf import load_library

ESSENCE, SELF_PRESENT, SPROUT = paper().cases


def test_output_iii_gives_her_ring_numbers_in_her_order():
    overlays = {HERS: read_emendations(MASTERMAN), NONE: Emendations()}
    rings, *_, inferred, _ = steps = list(case_report(ESSENCE, overlays, everything=False))
    assert "= order: 5, 367, 161, 168, 516\n    without them: 5, 367, 161\n" in rings
    assert "= new ring numbers: 22" in inferred and "= ESSENCE: example" in inferred
    assert not any("not known" in step for step in steps)


def test_the_comparisons_left_to_a_computer_are_all_made():
    run = run_case(SELF_PRESENT, read_emendations(MASTERMAN))
    others, self = (step.context for step in run.steps)
    assert len(self.found) == 17 and not (self.full or others.full)
    assert {each.pair for each in self.comparisons} == set(combinations(self.rings, 2))
    assert {"451", "458", "461"} <= set(numbers(others.rings.keys() - others.found).split(", "))


def test_development_leads_for_sprout_but_her_first_rule_rejects_it():
    outcome = run_case(SPROUT, Emendations()).outcomes["sprout"]
    assert (outcome.synonym, outcome.rule) == ("development", Rule.IDENTITY)
    assert len(outcome.passage.qualifiers) == 2


def test_a_tree_branches_on_either_side_of_its_chunk(toy):
    lines = [line.partition("  [")[0] for line in draw("c-", articles("cum", toy))]
    assert lines[1:] == [
        "└ CIR-",
        "  ├ cir-CUM-uen-are: surround",
        "  └ cir-CUM-uol-are: fly around",
    ]
    assert "└ -CUMU-" in draw("cir", articles("CIR-", toy))


@pytest.mark.parametrize(("chunk", "cause"), [("-", "not a chunk"), ("zzz", "no stem")])
def test_a_chunk_with_no_tree_is_refused(toy, chunk, cause):
    with pytest.raises(InputError, match=cause):
        articles(chunk, toy)


def test_her_emendations_are_printed_as_a_file_to_start_from():
    printed = CliRunner().invoke(command, ["--emendations"]).output
    assert parse_emendations(printed, "copy") == read_emendations(MASTERMAN)
    assert CliRunner().invoke(command, ["--from", "la"]).exit_code == 2


def test_her_tree_has_each_article_once_and_each_idiom_under_its_article():
    lines = [line.lstrip("│├└ ") for line in piant.tree()]
    numbered = [int(line.partition(".")[0]) for line in lines if line[0].isdigit()]
    assert sorted(numbered) == list(range(1, 30))
    under = lines.index("26. s-PIANT-o: ruin; destruction") + 1
    assert lines.index("S-") < under and lines[under] == "mandare a spianto: ruin"


def test_the_machine_looks_up_every_article():
    rows = piant.articles()
    english = piant.printed(piant.entered(load_library("it"), rows), rows)
    assert all(map(piant.Row.is_rendered_by, rows, english)) and len(english) == 29


def test_an_idiom_is_tried_through_the_thesaurus_and_as_a_phrase():
    rows = [row for row in piant.idioms() if row.italian.endswith(("asso", "luogo"))]
    lurch, settle = piant.try_idioms(load_library("it"), read_emendations(MASTERMAN), rows)
    assert (lurch.chosen, lurch.as_phrase) == ("plant", "To leave in the lurch")
    assert (settle.first, settle.chosen) == ("fix oneself", "settle")
    assert settle.by_thesaurus.startswith("To settle in")
