"""Finds which lattice dropped each reading that did not survive syntax.

The reference is run again, with an inventory in which each lattice stamps the readings that it
keeps. A dropped reading has the same stamps as a survivor, up to the lattice that dropped it.
"""

from functools import lru_cache

from attrs import asdict, evolve, field, frozen

from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis, analyse
from tapes.grammar.inventory import Inventory, Lattice, Tier

_STAMP = "#"  # and the lattice's name. No mark begins so, as it begins a comment in an inventory.
_MOST_TIERS_REMEMBERED = 64


@frozen
class _Followed(Reading):
    """Syntax changes a reading by copying it. All the copies add their stamps to one list."""

    kept_by: list[str] = field(factory=list, eq=False)

    def __attrs_post_init__(self) -> None:
        stamps = {mark for mark in self.marks if mark.startswith(_STAMP)}
        self.kept_by.extend(stamp.removeprefix(_STAMP) for stamp in stamps)
        object.__setattr__(self, "marks", self.marks - stamps)


def dropping_lattices(analysis: Analysis, inventory: Inventory) -> list[list[str | None]]:
    """For each reading of each unit, the name of the lattice that dropped it, or None."""
    followed = [
        tuple(_Followed(**asdict(reading, recurse=False)) for reading in unit.readings)
        for unit in analysis.units
    ]
    units = [evolve(unit, readings=own) for unit, own in zip(analysis.units, followed, strict=True)]
    stamping = evolve(inventory, tiers=tuple(map(_stamping_tier, inventory.tiers)))
    analyse(units, stamping, analysis.most_groups)
    found = []
    for readings in followed:
        passed = [*max((reading.kept_by for reading in readings), key=len), None]
        found.append([passed[len(reading.kept_by)] for reading in readings])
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
