"""Thesaurus intersection, after Parker-Rhodes and Wordley (1958).

The heads that recur in a clause make its head grid. Each word's card is met with the grid, and
the entry of its fan whose heads are nearest to that meet is the translation.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping

from attrs import frozen

from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss

Heads = frozenset[int]

MOST_CARDS = 24  # glosses in one context; a clause with more is taken in runs
NOT_IN_ROGET = -10_000  # the score of such a gloss, by the paper's rule


@frozen
class Weights:
    """What the default method gives a gloss for each head, and takes for each place in rank."""

    in_grid: int = 1
    in_group: int = 16
    any_head: int = -2
    rank: int = -24


WEIGHTS = Weights()


@frozen
class Context:
    """A clause: the cards of each word's glosses, by unit, and the gloss that each word got."""

    cards: Mapping[int, tuple[Heads, ...]]
    grid: Heads
    groups: Mapping[int, Heads]
    scores: Mapping[int, tuple[int, ...]]
    choices: Mapping[int, int]


def intersect(analysis: Analysis, method: str, heads_of: Callable[[Gloss], Heads]) -> list[Context]:
    """Chooses a gloss for each word that has any heads. Every other word keeps its first.

    The default method passes over a clause in which no first gloss has a rival.
    """
    contexts = []
    consulted = None if method == "grid" else _contested(analysis, heads_of)
    for units in _clauses(analysis):
        if consulted is not None and analysis.clause_of(units[0]) not in consulted:
            continue
        cards = {unit: tuple(map(heads_of, analysis.readings[unit][0].fan)) for unit in units}
        frequency = Counter(head for fan in cards.values() for head in frozenset().union(*fan))
        grid = frozenset(head for head, words in frequency.items() if words > 1)
        weighed = cards if method != "grid" else ()
        groups = {unit: _group_heads(unit, cards, analysis.parents) for unit in weighed}
        scores = {
            unit: _evidence(fan, grid, groups[unit]) if weighed else _nearness(fan, grid)
            for unit, fan in cards.items()
        }
        choices = {
            unit: max(_contenders(fan, groups.get(unit)), key=scores[unit].__getitem__)
            for unit, fan in cards.items()
        }
        contexts.append(Context(cards, grid, groups, scores, choices))
    return contexts


def _contested(analysis: Analysis, heads_of: Callable[[Gloss], Heads]) -> set[int]:
    """The clauses in which a later gloss shares a head with the first sense of a partner."""
    fans = [readings[0].fan for readings in analysis.readings]
    return {
        analysis.clause_of(child)
        for child, parent in analysis.parents.items()
        for word, partner in ((child, parent), (parent, child))
        if any(heads_of(later) & heads_of(fans[partner][0]) for later in fans[word][1:])
        if "finite" not in analysis.readings[child][0].marks
    }


def _clauses(analysis: Analysis) -> Iterator[list[int]]:
    """The clause of the first word still waiting, or as much of it as there are cards for."""
    fans = [readings[0].fan for readings in analysis.readings]
    waiting = [unit for unit, fan in enumerate(fans) if any(gloss.heads for gloss in fan)]
    clauses = {unit: analysis.clause_of(unit) for unit in waiting}
    while waiting:
        units = [unit for unit in waiting if clauses[unit] == clauses[waiting[0]]]
        while sum(len(fans[unit]) for unit in units) > MOST_CARDS:
            units.pop()
        yield units
        waiting = [unit for unit in waiting if unit not in units]


def _nearness(fan: tuple[Heads, ...], grid: Heads) -> tuple[int, ...]:
    """How many fewer holes each card differs in from the word's meet with the grid than a blank
    card does. A gloss that Roget lacks has no card in the fan dictionary, so it comes last."""
    meet = frozenset().union(*fan) & grid
    return tuple(len(meet) - len(card ^ meet) if card else NOT_IN_ROGET for card in fan)


def _group_heads(
    unit: int, cards: Mapping[int, tuple[Heads, ...]], parents: Mapping[int, int]
) -> Heads:
    """The heads of the first senses of the words that share a lattice group with `unit`."""
    partners = (n for n in cards if parents.get(n) == unit or parents.get(unit) == n)
    return frozenset().union(*(cards[partner][0] for partner in partners))


def _contenders(fan: tuple[Heads, ...], group: Heads | None) -> list[int]:
    """By default, only a gloss that shares a head with its group may overrule the first sense."""
    return [rank for rank, card in enumerate(fan) if rank == 0 or group is None or card & group]


def _evidence(fan: tuple[Heads, ...], grid: Heads, group: Heads) -> tuple[int, ...]:
    """A gloss under many heads meets others by chance, so each head costs it something."""
    return tuple(
        WEIGHTS.in_grid * len(card & grid)
        + WEIGHTS.in_group * len(card & group)
        + WEIGHTS.any_head * len(card)
        + WEIGHTS.rank * rank
        for rank, card in enumerate(fan)
    )
