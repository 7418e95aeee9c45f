"""The default method, which is ours: a later gloss must be vouched for by the word's partners.

A word keeps its first gloss unless a rival has telling heads that the first senses of its
partners in the lattice have too. A vague partner does not count, unless it has a rival itself.
"""

from collections.abc import Callable, Iterator

from attrs import evolve, frozen

from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss, telling_heads

Heads = frozenset[int]

MOST_PARTNER_HEADS = 3  # a word under more would meet a rival by chance


@frozen
class Contest:
    """For each gloss of one word, its telling heads and those of them that a partner has."""

    unit: int
    telling: tuple[Heads, ...]
    shared: tuple[Heads, ...]

    @property
    def scores(self) -> tuple[int, ...]:
        return tuple(map(len, self.shared))

    @property
    def choice(self) -> int:
        return self.scores.index(max(self.scores))


def first_and_rivals(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
    """As much of a fan as the method can use."""
    first, *rivals = (gloss for n, gloss in enumerate(fan) if n == 0 or telling_heads(fan, n))
    if not rivals and len(first.heads) > MOST_PARTNER_HEADS:
        return (evolve(first, heads=frozenset()),)
    return first, *rivals


def contests(analysis: Analysis, heads_of: Callable[[Gloss], Heads]) -> Iterator[Contest]:
    fans = [readings[0].fan for readings in analysis.readings]
    for unit, fan in enumerate(fans):
        telling = tuple(telling_heads(fan, rank) for rank in range(len(fan)))
        if any(telling):
            senses = (first_and_rivals(fans[partner])[0] for partner in _partners(unit, analysis))
            group = frozenset[int]().union(*map(heads_of, senses))
            yield Contest(unit, telling, tuple(heads & group for heads in telling))


def _partners(unit: int, analysis: Analysis) -> Iterator[int]:
    """Its parent and its children. A finite verb's parent is in another clause, and is none."""
    for child, parent in analysis.parents.items():
        if unit in (child, parent) and "finite" not in analysis.readings[child][0].marks:
            yield parent if unit == child else child
