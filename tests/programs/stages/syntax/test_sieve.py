import random
from pathlib import Path

import pytest

import tapes
from programs.stages.lookup.reference import Reading
from programs.stages.lookup.units import Unit
from programs.stages.syntax import reference
from programs.stages.syntax.sieve import Sieve
from tapes.grammar.features import ANY_AGREEMENT
from tapes.grammar.inventory import Lattice, Member, Tier
from tapes.grammar.notation import read_inventory

MOST_GROUPS = 100
INVENTORIES = sorted(Path(tapes.__file__).parent.glob("**/inventory.txt"))


class PlainSearch:
    """Stands in for the sieve, and lets through every lattice that there is room for."""

    def __init__(self, tier):
        self.lattices = tier.lattices

    def candidates(self, portion, first):
        numbers = range(first, len(self.lattices))
        return [n for n in numbers if len(self.lattices[n].members) <= len(portion)]


def random_sentence(inventory, chance):
    """Words made to fit a few lattices, some with a stray mark or a second reading."""
    lattices, marks = inventory.lattices, sorted(inventory.names.marks.values())
    indicators = sorted(inventory.names.indicators.values())

    def fitting(pattern):
        indicator = chance.choice(indicators) if pattern.indicator is None else pattern.indicator
        stray = chance.sample(marks, chance.randint(0, 1))
        return Reading(indicator, pattern.required.union(stray), pattern.agreement, 0, ())

    units = []
    for lattice in chance.sample(lattices, 4):
        for member in lattice.members:
            other = chance.choice(chance.choice(lattices).members)
            members = [member, other][: chance.randint(1, 2)]
            chance.shuffle(members)
            units.append(Unit("", tuple(fitting(each.pattern) for each in members)))
    return units


@pytest.mark.parametrize("path", INVENTORIES, ids=lambda path: path.parent.name)
def test_the_sieve_gives_the_parses_of_the_plain_search(path, monkeypatch):
    inventory, chance = read_inventory(path), random.Random(1956)
    sentences = [random_sentence(inventory, chance) for _ in range(25)]
    sieved = [reference.analyse(units, inventory, MOST_GROUPS) for units in sentences]
    monkeypatch.setattr(reference, "sieve_for", PlainSearch)
    assert [reference.analyse(units, inventory, MOST_GROUPS) for units in sentences] == sieved
    assert sum(len(analysis.groups) for analysis in sieved) > len(sentences)


def test_the_sieve_stops_lattices_with_the_wrong_indicators_marks_or_length(toy):
    names = toy.inventory.names
    noun, verb = names.indicator("noun"), names.indicator("verb")

    def lattice(*patterns):
        members = tuple(Member(names.pattern(indicator, words)) for indicator, *words in patterns)
        return Lattice("", members, head=0, operation=None, anataxis=())

    lattices = (
        lattice([noun], [verb]),
        lattice([verb], [noun]),
        lattice([verb, "-finite"]),
        lattice([None, "+finite"]),
        lattice([noun, "+proper"], [verb]),
        lattice([noun], [noun], [verb]),
    )
    portion = [
        [Reading(noun, frozenset(), ANY_AGREEMENT, 0, ())],
        [Reading(verb, frozenset({"finite"}), ANY_AGREEMENT, 0, ())],
    ]
    sieve = Sieve(Tier("", False, lattices))
    assert sieve.candidates(portion) == [0, 3]
    assert sieve.candidates(portion, first=1) == [3]
