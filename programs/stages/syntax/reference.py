"""Lattice syntax, after Parker-Rhodes (1956).

Each unit has a lattice position indicator. When a terminal portion of the list of indicators is
an entry of the inventory, the group is closed: Φ gives its indicator, and from then on it is
treated as a single word. Anataxis puts its members into English order.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_, or_

from attrs import define, evolve, frozen

from programs.stages.lookup.reference import Reading
from programs.stages.lookup.units import Unit
from programs.stages.syntax.sieve import sieve_for
from tapes.grammar.features import ANY_AGREEMENT, SENTENCE, Pattern, agrees
from tapes.grammar.inventory import Inventory, Landmark, Lattice, Member, Tier
from tapes.library.formats import MOST_MEMBERS


def phi(operation: int, indicators: Sequence[int]) -> int:
    """Joins the indicators at the bits that `operation` has, and meets them at the others."""
    return reduce(or_, indicators) & operation | reduce(and_, indicators) & ~operation


def resultant(operation: int, indicators: Sequence[int]) -> int:
    """The indicator of a closed group. A product that ends in 11 has its halves interchanged."""
    product = phi(operation, indicators)
    return (product & 0o7) << 3 | product >> 3 if product & 0b11 == 0b11 else product


@frozen
class Group:
    """A closed lattice group. Each member is a group, or the number of a unit.

    `entering` has the indicators with which the members came to it.
    """

    lattice: Lattice
    members: tuple["Group | int", ...]
    entering: tuple[int, ...]
    head: int
    indicator: int


def head_of(node: Group | int) -> int:
    return node.head if isinstance(node, Group) else node


@define
class Analysis:
    """A sentence as it is parsed. A group's readings are kept as those of its head unit."""

    units: Sequence[Unit]
    readings: list[tuple[Reading, ...]]
    collected: list[Group | int]
    groups: list[Group]
    parents: dict[int, int]
    most_groups: int  # for which the drum has room; what is left then prints as it stands

    @property
    def closed(self) -> bool:
        return [self.readings[head_of(n)][0].indicator for n in self.collected[1:]] == [SENTENCE]

    def english_order(self) -> list[int | str]:
        """The units, and the phrases that anataxis supplies, as they are to be printed."""
        return [step for node in self.collected for step in _anataxis(node)]

    def clause_of(self, unit: int) -> int:
        """The nearest finite verb that `unit` is or hangs from, or 0 if there is none."""
        if "finite" in self.readings[unit][0].marks:
            return unit
        return self.clause_of(self.parents[unit]) if unit in self.parents else 0


def _anataxis(node: Group | int) -> Iterator[int | str]:
    if isinstance(node, int):
        yield node
        return
    first = next(n for n, member in enumerate(node.lattice.members) if not member.context)
    for step in node.lattice.anataxis:
        yield from [step] if isinstance(step, str) else _anataxis(node.members[step - first])


def analyse(units: Sequence[Unit], inventory: Inventory, most_groups: int) -> Analysis:
    analysis = Analysis(
        units, [unit.readings for unit in units], [*range(len(units))], [], {}, most_groups
    )
    for tier in inventory.tiers:
        sweep(analysis, tier)
    return analysis


def sweep(analysis: Analysis, tier: Tier) -> None:
    """Takes each accession in turn. With groups pending, the last is taken first."""
    end = len(analysis.collected) if tier.pending else 1
    while 0 < end <= len(analysis.collected):
        shortened = _compare(analysis, tier, end)
        if not shortened:
            end += -1 if tier.pending else 1
        elif tier.pending:  # the new group may now begin one that ends later
            end = min(end - shortened + MOST_MEMBERS - 1, len(analysis.collected))
        else:
            end -= shortened


def _compare(analysis: Analysis, tier: Tier, end: int, first: int = 0) -> int:
    """Compares the list as far as `end` with a tier's lattices, from the `first` on.

    Returns how far the accession has gone back: by as much as the list grew shorter, or to the
    earlier of two members that were exchanged.
    """
    nodes = analysis.collected[max(0, end - MOST_MEMBERS) : end]
    portion = [analysis.readings[head_of(node)] for node in nodes]
    for number in sieve_for(tier).candidates(portion, first):
        lattice = tier.lattices[number]
        size = len(lattice.members)
        survivors = _match(lattice, portion[-size:])
        if not survivors or len(analysis.groups) >= analysis.most_groups:
            continue
        if lattice.landmark and not sights(analysis, lattice.landmark, end - size, end):
            continue
        if not lattice.exchanges:
            shortened = _close(analysis, lattice, end - size, survivors)
            return shortened or _compare(analysis, tier, end, number + 1)
        left = end - size + next(n for n, each in enumerate(lattice.members) if not each.context)
        one, other = analysis.collected[left : left + 2]
        if head_of(one) < head_of(other):
            analysis.collected[left : left + 2] = other, one
            return end - left - 1
    return 0


def sights(analysis: Analysis, landmark: Landmark, start: int, end: int) -> bool:
    """Is the landmark there, beyond the members that lie from `start` up to `end`?"""
    beyond = analysis.collected[end:] if landmark.ahead else analysis.collected[:start][::-1]
    for node in beyond:
        if fits(landmark.sought, reading := analysis.readings[head_of(node)][0]):
            return fits(landmark.condition, reading)
    return False


def fits(pattern: Pattern, reading: Reading) -> bool:
    return (
        pattern.indicator in (None, reading.indicator)
        and pattern.required <= reading.marks
        and pattern.forbidden.isdisjoint(reading.marks)
        and agrees(pattern.agreement & reading.agreement)
    )


def _match(lattice: Lattice, portion: list[tuple[Reading, ...]]) -> list[list[Reading]] | None:
    """The readings that each member keeps, or None if the portion is not this lattice.

    Members that must agree meet their agreements, over and over, until that narrows them no more.
    """
    pairs = list(zip(lattice.members, portion, strict=True))
    if not all(fits(member.pattern, r) for member, own in pairs for r in own[: member.sure]):
        return None
    common, free = ANY_AGREEMENT, ANY_AGREEMENT - lattice.agree
    while all(survivors := [_sift(member, readings, common) for member, readings in pairs]):
        met = common.intersection(
            *(
                free.union(*(reading.agreement for reading in kept))
                for member, kept in zip(lattice.members, survivors, strict=True)
                if member.agrees
            )
        )
        if met == common:
            return survivors
        common = met
    return None


def _sift(member: Member, readings: Sequence[Reading], common: frozenset[str]) -> list[Reading]:
    allowed = member.pattern.agreement & (common if member.agrees else ANY_AGREEMENT)
    return [
        evolve(reading, agreement=reading.agreement & allowed)
        for reading in readings
        if fits(member.pattern, reading) and agrees(reading.agreement & allowed)
    ]


def _close(analysis: Analysis, lattice: Lattice, start: int, survivors: list[list[Reading]]) -> int:
    inside = [n for n, member in enumerate(lattice.members) if not member.context]
    nodes = tuple(analysis.collected[start + n] for n in inside)
    head = head_of(analysis.collected[start + lattice.head])
    for n, node in zip(inside, nodes, strict=True):
        removed, added = lattice.members[n].change.removed, lattice.members[n].change.added
        if n == lattice.head and lattice.donor is not None:
            donor = survivors[lattice.donor][0]
            removed |= lattice.taken
            added |= lattice.taken & (donor.marks | donor.agreement)
        analysis.readings[head_of(node)] = tuple(_changed(r, removed, added) for r in survivors[n])
        if n != lattice.head:
            analysis.parents[head_of(node)] = head
    if lattice.operation is not None:
        entering = tuple(survivors[n][0].indicator for n in inside)
        indicator = resultant(lattice.operation, entering)
        readings = analysis.readings[head]
        analysis.readings[head] = tuple(evolve(r, indicator=indicator) for r in readings)
        analysis.groups.append(Group(lattice, nodes, entering, head, indicator))
        analysis.collected[start + inside[0] : start + inside[-1] + 1] = analysis.groups[-1:]
    return len(inside) - 1


def _changed(reading: Reading, removed: frozenset[str], added: frozenset[str]) -> Reading:
    return evolve(
        reading,
        marks=reading.marks - removed | added - ANY_AGREEMENT,
        agreement=reading.agreement - removed | added & ANY_AGREEMENT,
    )
