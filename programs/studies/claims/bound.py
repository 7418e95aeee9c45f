"""The lattice of the index, and the widths that no search can beat.

The lattice's elements are the entries' sets of heads, all their meets, and the set of every head.
An exact table decodes each element's code to that element, so one element includes another
exactly when its code includes the other's.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import count
from math import comb

from attrs import frozen

from tapes.codes.check import Index


@frozen
class Lattice:
    elements: int
    longest_chain: int  # in elements, counting top and bottom
    antichain: int  # the most elements of one size, none of which can include another

    @property
    def least_width(self) -> int:
        """No exact table is narrower.

        Each step up a chain needs a new bit. And of the codes of n bits, at most n choose n/2
        can be had with none including another (Sperner's theorem).
        """
        sperner = next(bits for bits in count() if comb(bits, bits // 2) >= self.antichain)
        return max(sperner, self.longest_chain - 1)


def lattice(index: Index, heads: int) -> Lattice:
    words = {sum(1 << head for head in each) for each in set(index.values())}
    under = [[word for word in words if word >> head & 1] for head in range(heads)]
    top = (1 << heads) - 1
    chains: dict[int, int] = {}  # the longest chain that ends at each element

    def descend(element: int, others: Iterable[int]) -> int:
        if element not in chains:
            below = {element & other for other in others} - {element}
            chains[element] = 1 + max((descend(part, below) for part in below), default=0)
        return chains[element]

    # A word need be met only with those that share a head with it, and with the bottom.
    bottom = top
    for word in words:
        bottom &= word
    for each in set(index.values()):
        word = sum(1 << head for head in each)
        descend(word, [bottom, *(other for head in each for other in under[head])])
    descend(top, words)
    sizes = Counter(element.bit_count() for element in chains)
    return Lattice(len(chains), chains[top], max(sizes.values()))


def least_strict_width(index: Index) -> int:
    """No table is narrower in which the meet of two codes is always the code of the meet.

    Take the heads that have an entry to themselves. Any two such entries have an empty meet,
    whose code is zero, so no two of these heads can share a bit.
    """
    return len({heads for heads in index.values() if len(heads) == 1})
