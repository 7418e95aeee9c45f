"""The 1958 paper's two small examples, on the machine. These record what comes out."""

import pytest
from attrs import evolve

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.stages.naming import head_names
from programs.studies.cards import english
from programs.studies.cards.english.examples import PROBLEM, SEEN, SEEN_BRACKETS, SITE, brackets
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


def with_study_first(language):
    (work,) = language.stems["work"]
    return evolve(language, stems={**language.stems, "work": [evolve(work, fan=work.fan[::-1])]})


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


def test_problem_meets_study_under_inquiry_and_site_meets_neither_sense():
    parts = run(f"{PROBLEM} {SITE}", english.build())
    assert [head_names(part.steps[0].context.grid) for part in parts] == ["461 Inquiry", ""]


@pytest.mark.parametrize(
    ("method", "study_first", "beside_problem", "beside_site"),
    [
        ("grid", False, "laboring", "laboring"),
        ("grid", True, "laboring", "laboring"),
        ("default", False, "laboring", "laboring"),
        ("default", True, "studying", "studying"),
    ],
)
def test_neither_method_tells_the_two_senses_of_working_apart(
    method, study_first, beside_problem, beside_site
):
    language = with_study_first(english.build()) if study_first else english.build()
    assert [part.english.strip() for part in run(f"{PROBLEM} {SITE}", language, method)] == [
        f"He has been {beside_problem} on that problem for two months.",
        f"He has been {beside_site} on that site for two months.",
    ]
