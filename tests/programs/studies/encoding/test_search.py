from itertools import islice
from random import Random

import pytest
from attrs import evolve

from programs.studies.encoding.search import search
from tapes import codes, roget
from tapes.codes.check import confounding
from tapes.codes.tables import Settings

HEADS = 40
SETTINGS = Settings(seed=1, cooling=30, weighting=100, hot=1.0, cold=0.1)

_random = Random(0)
INDEX = {str(n): frozenset(_random.sample(range(HEADS), n % 4 + 1)) for n in range(150)}


@pytest.mark.parametrize("bits", [1, 2, 9, 70])
def test_each_table_is_as_good_as_it_says_and_no_worse_than_the_last(bits):
    tables = list(search(INDEX, HEADS, bits, SETTINGS))
    assert all(confounding(table, INDEX) == table.confounding for table in tables)
    false = [table.confounding.false_heads for table in tables]
    assert false == sorted(false, reverse=True)


def test_it_stops_at_an_exact_table():
    *before, last = search(INDEX, HEADS, 24, SETTINGS)
    assert not before[-1].exact
    assert all(last.decode(last.encode(heads)) == heads for heads in INDEX.values())


def test_the_seed_decides():
    def result(seed):
        return list(search(INDEX, HEADS, 12, evolve(SETTINGS, seed=seed)))[-1].codes

    assert result(5) == result(5) != result(6)


def test_the_search_still_takes_the_path_that_led_to_the_shipped_tables():
    """If this changes, the tables and the survey must be made again: see docs/thesaurus.md."""
    thesaurus = roget.load()
    tables = search(thesaurus.index, len(thesaurus.heads), 40, codes.table(40).settings)
    assert next(islice(tables, 50, None)).confounding.false_heads == 19_748
