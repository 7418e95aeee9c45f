"""The default method."""

import pytest

from tapes import codes, roget
from tapes.english.gloss import Gloss, Kind, telling_heads


def steps(job):
    return [step for _, parts in job.tally.worked for part in parts for step in part.steps]


def test_the_first_sense_stays_without_evidence(on_machine):
    assert on_machine("terram edat.").english == "Eats up the earth."


@pytest.mark.parametrize("bits", codes.widths())
def test_a_rival_wins_by_a_head_that_its_partner_has(on_machine, bits):
    job = on_machine("sulcum arat.", bits=bits)
    assert job.english == "Plows the furrow."
    assert roget.load().position(259) in steps(job)[0].contest.shared[1]


def test_a_word_in_another_group_is_no_partner(on_machine):
    assert on_machine("sulcum et arat.").english == "The line and plows."


def test_the_thesaurus_is_consulted_only_for_a_word_with_a_rival(on_machine):
    assert [step.fan[0].lemma for step in steps(on_machine("asinus sulcum edat."))] == ["line"]


@pytest.mark.parametrize(
    ("first", "later", "telling"),
    [
        (range(6), {0, 9}, {9}),
        (range(5), {0, 9}, set()),  # not enough narrower
        (range(9), {10, 11, 12, 13}, set()),  # too many heads of its own
        (range(9), {0, 1}, set()),  # none
    ],
)
def test_a_rival_is_narrower_than_the_first_gloss(first, later, telling):
    fan = [Gloss("x", Kind.FIXED, ("x",), frozenset(heads)) for heads in (first, later)]
    assert (telling_heads(fan, 0), telling_heads(fan, 1)) == (set(), telling)
