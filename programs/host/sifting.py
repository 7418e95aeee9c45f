"""Follows each reading through syntax: which lattice dropped it, or how it was narrowed.

The reference is run again, with an inventory in which each lattice stamps the readings that it
keeps. A dropped reading has the same stamps as a survivor, up to the lattice that dropped it.
"""

from functools import lru_cache

from attrs import asdict, evolve, field, frozen

from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis, analyse
from tapes.grammar.features import ANY_AGREEMENT, FIELD_VALUES
from tapes.grammar.inventory import Inventory, Lattice, Tier

_STAMP = "#"  # and the lattice's name. No mark begins so, as it begins a comment in an inventory.
_MOST_TIERS_REMEMBERED = 64


@frozen
class Fate:
    """What became of a unit's readings. `dropping` has a lattice's name for each, or None.

    `narrowed` is the first survivor as lookup gave it, with only the agreement that is left to it.
    A participle that became a compound tense has the marks of that tense.
    """

    dropping: tuple[str | None, ...]
    narrowed: Reading
    is_compound: bool


@frozen
class _Followed(Reading):
    """Syntax changes a reading by copying it. All the copies add their stamps to one list.

    A lattice may put other values in a field, for its own ends. Those that were `left` then stay.
    """

    kept_by: list[str] = field(factory=list, eq=False)
    left: frozenset[str] = ANY_AGREEMENT
    is_participle: bool = False
    compound: frozenset[str] | None = None

    def __attrs_post_init__(self) -> None:
        stamps = {mark for mark in self.marks if mark.startswith(_STAMP)}
        self.kept_by.extend(stamp.removeprefix(_STAMP) for stamp in stamps)
        object.__setattr__(self, "marks", self.marks - stamps)
        if not self.left <= self.agreement:
            fields = (self.left & values for values in FIELD_VALUES.values())
            left = frozenset().union(*(own & self.agreement or own for own in fields))
            object.__setattr__(self, "left", left)
        is_tense = not self.marks.isdisjoint(("finite", "perfect", "future"))
        if self.is_participle and "participle" not in self.marks and is_tense:
            object.__setattr__(self, "compound", self.marks)
        object.__setattr__(self, "is_participle", "participle" in self.marks)


def fates(analysis: Analysis, inventory: Inventory) -> list[Fate]:
    """One for each unit."""
    followed = [
        tuple(_Followed(**asdict(reading, recurse=False)) for reading in unit.readings)
        for unit in analysis.units
    ]
    units = [evolve(unit, readings=own) for unit, own in zip(analysis.units, followed, strict=True)]
    stamping = evolve(inventory, tiers=tuple(map(_stamping_tier, inventory.tiers)))
    again = analyse(units, stamping, analysis.most_groups)
    found = []
    for unit, readings, (survivor, *_) in zip(
        analysis.units, followed, again.readings, strict=True
    ):
        assert isinstance(survivor, _Followed)
        passed = [*max((reading.kept_by for reading in readings), key=len), None]
        dropping = tuple(passed[len(reading.kept_by)] for reading in readings)
        given = unit.readings[dropping.index(None)]
        inflects = given.agreement != ANY_AGREEMENT or survivor.compound is not None
        left = survivor.left if inflects else ANY_AGREEMENT  # "eius" is not in its noun's case
        narrowed = evolve(given, marks=survivor.compound or given.marks, agreement=left)
        found.append(Fate(dropping, narrowed, survivor.compound is not None))
    return found


@lru_cache(_MOST_TIERS_REMEMBERED)
def _stamping_tier(tier: Tier) -> Tier:
    return evolve(tier, lattices=tuple(map(_stamping, tier.lattices)))


def _stamping(lattice: Lattice) -> Lattice:
    stamp = {_STAMP + lattice.name}
    members = (
        evolve(member, change=evolve(member.change, added=member.change.added | stamp))
        for member in lattice.members
    )
    return evolve(lattice, members=tuple(members))
