"""The 1958 paper's two small examples, on the machine. These record what comes out."""

import pytest
from attrs import evolve

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.stages.naming import head_names
from programs.studies.cards import english
from programs.studies.cards.english.examples import PROBLEM, SEEN, SEEN_BRACKETS, SITE, brackets
from programs.studies.cards.report import working_by_grid
from tapes import roget
from tapes.grammar.inventory import Tier
from tapes.library.shelf import library_of


def run(text, language, method="grid"):
    library = library_of(language, reels=1)
    job = run_job(text, link(library, method_named(method, library)), explained=True)
    return [part for _, parts in job.tally.worked for part in parts]


def in_one_tier(language, pending):
    tier = Tier("all", pending, tuple(language.inventory.lattices))
    return evolve(language, inventory=evolve(language.inventory, tiers=(tier,)))


def test_the_machine_brackets_as_the_paper_does():
    (part,) = run(SEEN, english.build())
    assert brackets(part.analysis) == SEEN_BRACKETS


@pytest.mark.parametrize(
    ("pending", "bracketed"),
    [
        (True, "(I (thought (you (had (seen me)))))"),
        (False, "(I thought) ((you had) seen) me"),
    ],
)
def test_the_brackets_depend_on_closing_the_verb_group_first(pending, bracketed):
    (part,) = run(SEEN, in_one_tier(english.build(), pending))
    assert brackets(part.analysis) == bracketed


def test_roget_has_no_head_in_common_for_work_and_either_noun():
    index = roget.load().index
    assert (index["work"] | index["working"]).isdisjoint(index["problem"] | index["site"])


def test_each_noun_brings_the_supposed_head_into_the_grid():
    parts = run(f"{PROBLEM} {SITE}", english.build())
    grids = [head_names(part.steps[0].context.grid) for part in parts]
    assert grids == ["451 Thought, 461 Inquiry", "686 Exertion"]


@pytest.mark.parametrize("method", ["grid", "heads"])
@pytest.mark.parametrize("first", ["labor", "study"])
def test_with_those_heads_each_noun_selects_its_sense_of_working(method, first):
    parts = run(f"{PROBLEM} {SITE}", english.build(first=first), method)
    chosen = [part.chosen[unit].lemma for part in parts for unit in working(part)]
    assert chosen == ["study", "labor"]


def working(part):
    return [n for n, unit in enumerate(part.analysis.units) if unit.text == "working"]


@pytest.mark.parametrize("first", ["labor", "study"])
def test_with_rogets_heads_alone_problem_decides_and_site_does_not(first):
    assert working_by_grid(english.build({}, first)) == ["studying", f"{first}ing"]
