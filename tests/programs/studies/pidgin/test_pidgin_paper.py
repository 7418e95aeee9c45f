"""A job raises an error unless the machine closed the same groups, to the same indicators."""

import pytest
from click.testing import CliRunner

from programs.cli.papers import pidgin
from programs.methods.rings.reference import Rule
from programs.studies.pidgin import thesaurus
from programs.studies.pidgin.passage import as_printed
from programs.studies.pidgin.report import (
    PUBLISHED,
    differences,
    output_1,
    output_2,
)


@pytest.fixture(scope="module")
def paragraph():
    return output_2(PUBLISHED["text"])


def groups(job, sentence):
    return job.tally.worked[sentence][1][0].analysis.groups


def test_such_problems_closes_to_30(paragraph):
    (group,) = (g for g in groups(paragraph, 1) if g.lattice.name.startswith("B "))
    assert (group.lattice.operation, group.entering, group.indicator) == (39, (24, 30), 30)


def test_the_first_sentence_closes_to_63(paragraph):
    group = groups(paragraph, 0)[-1]
    assert (group.lattice.operation, group.entering, group.indicator) == (39, (58, 29, 62, 31), 63)


def test_every_word_is_found_and_every_sentence_closes(paragraph):
    assert (paragraph.tally.unknown, paragraph.tally.closed) == ([], 3)


def test_no_sentence_closes_with_the_stated_operation_alone():
    assert output_2(PUBLISHED["text"], 39).tally.closed == 0


def test_output_2(paragraph):
    found = differences(PUBLISHED["output_2"]["printed"], as_printed(paragraph))
    assert [(printed, ours) for _, printed, ours in found] == [
        ("THE", ""),
        ("INTEREST-(PRES)", "INTEREST (PRES)"),
        ("(PLUR)", ""),
        ("SELF-PRESENT", "BE"),
        ("ABOVE ALL", "ABOVE+ALL"),
        ("NECESSARY", "NECESS-ARY"),
        ("(PLUR)", ""),
    ]


@pytest.mark.parametrize(
    ("text", "pidgin_english"),
    [
        ("pianta", "PLANT-OMEGA-S"),
        ("la pianta", "THAT-ONE-WHICH-IS PLANT-OMEGA"),
        ("la pianta con foglie", "THAT-ONE-WHICH-IS PLANT-OMEGA WITH LEAF-PHI"),
        ("la pianta di fibra", "THAT-ONE-WHICH-IS PLANT-OMEGA OF FIBRE-OMEGA-S"),
        ("la pianta, foglie", "THAT-ONE-WHICH-IS PLANT-OMEGA, LEAF-PHI-S"),
        ("questa i germogli", "THIS THOSE-WHICH-ARE SPROUT-PSI-S"),
    ],
)
def test_the_routine_holds_its_bit_until_a_chunk_sets_it(text, pidgin_english):
    assert as_printed(output_1(text)) == pidgin_english


def test_the_inventory_analyses_a_sentence_that_is_not_the_papers():
    job = output_2("La pianta è forestale.")
    assert as_printed(job) == "THE PLANT (SING) BE (PRES) FOREST-Y."
    assert job.tally.closed == 1


def test_the_command_gives_every_difference_a_cause_and_uses_every_cause():
    result = CliRunner().invoke(pidgin.command)
    assert result.exit_code == 0
    assert "not known" not in result.output
    printed = " ".join(result.output.split())
    for step in ("chunks", "output_1", "analysis", "output_2"):
        for *_, cause in PUBLISHED[step]["differences"]:
            assert cause in printed
    assert "(22 of 25 as published)" in printed
    assert "Its stated Φ39 gives 12, and no Φ gives more than 15." in printed
    assert "the thesaurus replaces 3 of the 33 chunks" in printed


def test_the_paragraph_goes_through_the_thesaurus_in_her_contexts(paragraph):
    run = thesaurus.output_4(PUBLISHED["text"])
    chunks = thesaurus.chunks_of(run)
    contexts = {" ".join(c.name for c in chunks if c.step is step) for step in run.steps}
    assert contexts >= {
        "SOME ESSENCE FOREST FRUIT -BEARING",
        "PROBLEM SELF PRESENT PARTICULAR INTEREST",
        "SPROUT DEVELOPMENT REDUCED",
    }
    sprout = next(chunk.outcome for chunk in chunks if chunk.name == "SPROUT")
    assert (sprout.rule, sprout.synonym) == (Rule.IDENTITY, "development")
    changes = [change[1:] for change in differences(as_printed(paragraph), as_printed(run.job))]
    assert changes == [
        ("INTEREST-ING", "INDICATE-ING"),
        ("FOREST-Y", "FLOWER-Y"),
        ("MECHANIZE", "TAP"),
    ]
