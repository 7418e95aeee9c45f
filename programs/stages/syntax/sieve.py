"""Spares the reference from comparing a sentence with lattices that cannot match it.

The sieve decides nothing. It looks only at indicators and marks, and so lets through every
lattice that matches, and a few that do not.
"""

from collections.abc import Sequence
from functools import lru_cache

from programs.stages.lookup.reference import Reading
from tapes.grammar.features import Pattern
from tapes.grammar.inventory import Tier

MOST_TIERS_REMEMBERED = 128
MOST_ANSWERS_REMEMBERED = 2048  # for each tier

Outline = tuple[tuple[int, frozenset[str]], ...]  # the indicator and marks of each reading


class Sieve:
    """Remembers which of a tier's lattices have a place for each sort of word."""

    def __init__(self, tier: Tier) -> None:
        self._lattices = tier.lattices
        self._numbers = frozenset(range(len(tier.lattices)))
        self._longest = max((len(lattice.members) for lattice in tier.lattices), default=0)
        self._allowing = lru_cache(MOST_ANSWERS_REMEMBERED)(self._find_allowing)

    def candidates(self, portion: Sequence[Sequence[Reading]], first: int = 0) -> list[int]:
        """The numbers, from `first` on, of the lattices that might match the end of `portion`."""
        numbers = self._numbers
        for distance, readings in enumerate(reversed(portion[-self._longest :])):
            outline = tuple([(reading.indicator, reading.marks) for reading in readings])
            numbers &= self._allowing(outline, distance)
            if not numbers:
                return []
        return sorted(
            n for n in numbers if n >= first and len(self._lattices[n].members) <= len(portion)
        )

    def _find_allowing(self, outline: Outline, distance: int) -> frozenset[int]:
        """The lattices that allow such a word to stand `distance` places before their last."""
        return frozenset(
            n
            for n, lattice in enumerate(self._lattices)
            if distance >= len(lattice.members)
            or _might_fit(lattice.members[-1 - distance].pattern, outline)
        )


def _might_fit(pattern: Pattern, outline: Outline) -> bool:
    return any(
        pattern.indicator in (None, indicator)
        and pattern.required <= marks
        and pattern.forbidden.isdisjoint(marks)
        for indicator, marks in outline
    )


@lru_cache(MOST_TIERS_REMEMBERED)
def sieve_for(tier: Tier) -> Sieve:
    return Sieve(tier)
