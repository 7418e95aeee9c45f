"""What several claims draw from Roget."""

from functools import cache
from random import Random

from programs.studies.claims.bound import Lattice, lattice
from tapes import roget

Heads = frozenset[int]

SEED = 1958


@cache
def index_lattice() -> Lattice:
    thesaurus = roget.load()
    return lattice(thesaurus.index, len(thesaurus.heads))


def related_pairs(count: int) -> list[tuple[Heads, Heads]]:
    """The heads of pairs of entries, each pair from under one head, so that it has a meet."""
    thesaurus = roget.load()
    lists = [entries for head in thesaurus.heads if len(entries := head.entries) > 1]
    random = Random(SEED)
    drawn = (random.sample(random.choice(lists), 2) for _ in range(count))
    return [(thesaurus.index[one], thesaurus.index[other]) for one, other in drawn]
