"""Chooses what the sweep tests of each lattice, and which lattices share a bit.

The chances and times here are rough figures for running text. They affect only the speed.
"""

from collections.abc import Iterator, Mapping
from functools import cached_property, reduce
from itertools import pairwise
from math import prod
from operator import and_, or_
from typing import NamedTuple

from attrs import frozen

from tapes.grammar.features import ANY_AGREEMENT, FIELD_VALUES, Change
from tapes.grammar.inventory import Inventory, Lattice, Member, Tier
from tapes.library import formats
from tapes.library.coding import Marks, agreement_bits
from tapes.library.formats import INDICATOR, SHARED_CLASS, SOME

_CHANCE_OF_INDICATOR = 0.2
_CHANCE_OF_UNLIKE = 0.25  # readings
_CHANCE_OF_GAINED, _CHANCE_OF_OTHER = 0.4, 0.1  # a mark that lattices give, and any other
_CHANCE_OF_VALUE = {"nom": 0.4, "acc": 0.35, "sg": 0.65, "pl": 0.45, "m": 0.6, "p3": 0.85}
_CHANCE_OF_OTHER_VALUE = 0.25
_SIFTING, _FINDING, _TRYING = 110, 780, 430  # beats for an entry, its trial, and each lattice
_NEARLY_SHORT = range(21, 29)  # bits; with 20 a table is much smaller, and hardly slower


class Test(NamedTuple):
    """A line of the two items must have `some` of the mask's bits, or else none."""

    chance: float
    line: int
    some: bool
    mask: int


_NO_TEST = Test(1.0, 0, False, 0)


@frozen
class Entry:
    """The lattices that share a bit, and the tests that any of them would pass, the best first."""

    lattices: tuple[Lattice, ...]
    tests: list[Test]

    def lines(self, lattice: int) -> list[int]:
        """`lattice` is the address of the first, counting from the table's FIRST_LATTICE."""
        first, second, *_ = *self.tests, _NO_TEST, _NO_TEST
        tested = (
            first.line << formats.FIRST_TESTED_SHIFT | second.line << formats.SECOND_TESTED_SHIFT
        )
        masks = [test.mask | (SOME if test.some else 0) for test in (first, second)]
        return [tested | lattice, *masks]

    def joined(self, other: "Entry") -> "Entry":
        tests: dict[tuple[int, bool], Test] = {}
        for one in self.tests:
            for two in other.tests:
                if (one.line, one.some) == (two.line, two.some):
                    tests.setdefault((one.line, one.some), _either(one, two))
        return Entry(self.lattices + other.lattices, sorted(tests.values()))

    @cached_property
    def beats(self) -> float:
        """A guess at what it costs at an accession."""
        candidate = 1.0
        for from_end in (1, 2):
            named = {wanted(lattice, from_end) for lattice in self.lattices}
            candidate *= 1 if None in named else min(1, len(named) * _CHANCE_OF_INDICATOR)
        passes = prod(test.chance for test in self.tests[:2])
        return candidate * (_SIFTING + passes * (_FINDING + len(self.lattices) * _TRYING))


def _either(one: Test, other: Test) -> Test:
    mask = (or_ if one.some else and_)(one.mask, other.mask)
    if mask in (one.mask, other.mask):
        return max(one, other)._replace(mask=mask)
    return one._replace(chance=min(1, one.chance + other.chance), mask=mask)


def wanted(lattice: Lattice, from_end: int) -> int | None:
    """The indicator of the member at this place, if there is one and it names one."""
    members = lattice.members
    return members[-from_end].pattern.indicator if len(members) >= from_end else None


def _merely_chooses(lattice: Lattice) -> bool:
    """Does it leave everything as it is, if the readings of its head are alike?"""
    head = lattice.members[lattice.head]
    narrows = head.agrees or head.pattern.agreement != ANY_AGREEMENT
    changes = lattice.operation is not None or lattice.exchanges or head.change != Change()
    return not (narrows or changes)


@frozen
class Sifter:
    inventory: Inventory
    marks: Marks
    classes: Mapping[int, int]

    def entries(self, tier: Tier) -> list[Entry]:
        """Neighbours share one if that saves time or much room, or if they must."""
        entries = [Entry((each,), sorted(self._tests(each, tier))) for each in tier.lattices]
        pairs = [one.joined(other) for one, other in pairwise(entries)]
        while pairs:
            loss, n = min(
                (pair.beats - entries[n].beats - entries[n + 1].beats, n)
                for n, pair in enumerate(pairs)
            )
            if (
                loss >= 0
                and len(entries) <= formats.TIER_BITS
                and len(entries) not in _NEARLY_SHORT
            ):
                break
            entries[n : n + 2] = [pairs[n]]
            around = entries[max(n - 1, 0) : n + 2]
            pairs[max(n - 1, 0) : n + 2] = [one.joined(other) for one, other in pairwise(around)]
        return entries

    def _tests(self, lattice: Lattice, tier: Tier) -> Iterator[Test]:
        items = [(formats.HAS, formats.HAS_THROUGHOUT), (formats.HAD, formats.HAD_THROUGHOUT)]
        if tier.pending:
            items.reverse()
        last_first = range(len(lattice.members))[::-1]
        for n, (has, throughout) in zip(last_first, items, strict=False):
            yield from self._of_some_reading(lattice.members[n], has)
            if n == lattice.head and _merely_chooses(lattice):
                yield Test(_CHANCE_OF_UNLIKE, throughout, False, INDICATOR)
            else:
                yield from self._of_all_readings(lattice.members[n], throughout)

    def _of_some_reading(self, member: Member, has: int) -> Iterator[Test]:
        """A test for each bit that it requires, and for each field that it narrows."""
        for mark in sorted(member.pattern.required):
            for line, bits in enumerate(self.marks.lines(frozenset([mark]))):
                for bit in (1 << place for place in range(SOME.bit_length() - 1)):
                    if bits & bit:
                        yield Test(self._chance(mark), has + line, True, bit)
        for field in FIELD_VALUES.values():
            if (values := field & member.pattern.agreement) != field:
                chances = (_CHANCE_OF_VALUE.get(v, _CHANCE_OF_OTHER_VALUE) for v in sorted(values))
                chance = 1 - prod(1 - each for each in chances)
                yield Test(chance, has + formats.AGREEMENT, True, agreement_bits(values))

    def _of_all_readings(self, member: Member, throughout: int) -> Iterator[Test]:
        """A test for each line that has bits which it forbids."""
        pattern = member.pattern
        required = self.marks.lines(pattern.required)
        for line in range(formats.AGREEMENT):
            masks = {
                mark: self.marks.lines(frozenset([mark]))[line] & ~required[line] & ~SOME
                for mark in sorted(pattern.forbidden)
            }
            by_mask = {mask: self._chance(mark) for mark, mask in masks.items() if mask}
            chances = {mask: 1 - chance for mask, chance in by_mask.items()}
            named = pattern.indicator
            if line == 0 and named is not None and self.classes[named] == SHARED_CLASS:
                chances[INDICATOR ^ named] = _CHANCE_OF_GAINED
            if chances:
                chance = _CHANCE_OF_UNLIKE + (1 - _CHANCE_OF_UNLIKE) * prod(chances.values())
                yield Test(chance, throughout + line, False, reduce(or_, chances))

    @cached_property
    def _gained(self) -> frozenset[str]:
        members = (member for lattice in self.inventory.lattices for member in lattice.members)
        return frozenset(["finite"]).union(*(member.change.added for member in members))

    def _chance(self, mark: str) -> float:
        return _CHANCE_OF_GAINED if mark in self._gained else _CHANCE_OF_OTHER
