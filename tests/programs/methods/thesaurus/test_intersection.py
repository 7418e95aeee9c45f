import pytest

from programs.methods.thesaurus.reference import MOST_CARDS
from tapes import codes, roget


@pytest.fixture
def by_grid(on_machine):
    return lambda text, **options: on_machine(text, method="grid", **options)


def steps(job):
    return [step for _, parts in job.tally.worked for part in parts for step in part.steps]


def test_the_grid_has_the_heads_that_two_words_share(by_grid):
    (step,) = steps(by_grid("agricola arat."))
    assert step.context.grid == {roget.load().position(371)}


def test_the_papers_rule_takes_the_entry_nearest_the_meet(on_machine):
    assert on_machine("sulcum arat.", method="first").english == "Plows the line."
    assert on_machine("sulcum arat.", method="grid").english == "Plows the furrow."


def test_each_clause_is_a_context_of_its_own(by_grid):
    assert len(steps(by_grid("agricola arat et asinus terram terrat."))) == 2


def test_a_clause_with_too_many_glosses_is_taken_in_runs(by_grid):
    sizes = [sum(map(len, s.context.cards.values())) for s in steps(by_grid("terram " * 10))]
    assert sizes == [MOST_CARDS, 30 - MOST_CARDS]


@pytest.mark.parametrize("bits", codes.widths())
def test_the_machine_decodes_codes_of_every_shipped_width(by_grid, toy, bits):
    (step,) = steps(by_grid("terram", bits=bits))
    table, fan = codes.table(bits), toy.stems["terr"][0].fan
    assert step.context.cards[1] == tuple(table.decode(table.encode(g.heads)) for g in fan)
