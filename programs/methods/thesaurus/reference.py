"""Thesaurus intersection, after Parker-Rhodes and Wordley (1958).

The heads that recur in a clause make its head grid. Each word's card is met with the grid, and
the entry of its fan whose heads are nearest to that meet is the translation.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence

from attrs import frozen

from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss, senses_of
from tapes.library.fans import Carried

Heads = frozenset[int]
Fan = tuple[Gloss, ...]

MOST_CARDS = 24  # senses in one context; a clause with more is taken in runs
NO_MEET = -10_000  # the score of a card that has no hole in the grid


@frozen
class Context:
    """A clause: the cards of each word's senses, by unit, and the gloss that each word got."""

    senses: Mapping[int, Fan]
    cards: Mapping[int, tuple[Heads, ...]]
    grid: Heads
    scores: Mapping[int, tuple[int, ...]]
    choices: Mapping[int, int]


def intersect(
    analysis: Analysis, heads_of: Callable[[Gloss], Heads], carried: Carried = senses_of
) -> Iterator[Context]:
    """Chooses a sense for each word that has any heads. Every other word keeps its first."""
    senses = [carried(readings[0].fan) for readings in analysis.readings]
    for units in _clauses(analysis, senses):
        fans = {unit: senses[unit] for unit in units}
        cards = {unit: tuple(map(heads_of, fan)) for unit, fan in fans.items()}
        frequency = Counter(head for fan in cards.values() for head in frozenset().union(*fan))
        grid = frozenset(head for head, words in frequency.items() if words > 1)
        scores = {unit: _nearness(fan, grid) for unit, fan in cards.items()}
        choices = {unit: own.index(max(own)) for unit, own in scores.items()}
        yield Context(fans, cards, grid, scores, choices)


def _clauses(analysis: Analysis, fans: Sequence[Fan]) -> Iterator[list[int]]:
    """The clause of the first word still waiting, or as much of it as there are cards for."""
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
    card does. The fan is sorted once for each hole of the meet, so a card with none of them is
    never drawn. The paper is silent on a blank meet, and there the first sense stands."""
    meet = frozenset().union(*fan) & grid
    return tuple(len(meet) - len(card ^ meet) if card & meet else NO_MEET for card in fan)
