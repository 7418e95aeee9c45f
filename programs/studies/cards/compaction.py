"""Roget compacted to the 780 heads for which a card has room.

The paper does not say how. Here two heads of one smallest bracket of the table of contents share
a hole, and the pairs whose word lists are most alike are taken first.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import combinations

from attrs import frozen

from programs.studies.cards.card import HEADS
from tapes import roget


@frozen
class Compaction:
    """The heads at each hole, and the hole of each head."""

    heads: tuple[tuple[int, ...], ...]
    hole: dict[int, int]

    def holes(self, heads: Iterable[int]) -> int:
        return sum({1 << self.hole[head] for head in heads})


@cache
def compacted() -> Compaction:
    thesaurus = roget.load()
    words = [frozenset(head.entries) for head in thesaurus.heads]
    brackets = defaultdict(list)
    for head in range(len(words)):
        brackets[thesaurus.brackets_of(head)[0].heads].append(head)

    def likeness(pair: tuple[int, int]) -> float:
        first, second = words[pair[0]], words[pair[1]]
        return len(first & second) / len(first | second)

    pairs = [pair for heads in brackets.values() for pair in combinations(heads, 2)]
    single = set(range(len(words)))
    merged: list[tuple[int, ...]] = []
    for pair in sorted(pairs, key=likeness, reverse=True):
        if len(single) + len(merged) > HEADS.width and single.issuperset(pair):
            single.difference_update(pair)
            merged.append(pair)
    heads = tuple(sorted([*merged, *((head,) for head in single)]))
    return Compaction(heads, {head: hole for hole, some in enumerate(heads) for head in some})
