"""How many sorts does it take to put a pack of cards back into the order of the text?

A card is its text position indicator. A sort is one run of a pile through a sorter that looks at
one hole, which is the least that any sorter could do.
"""

from random import Random

from emulator.errors import MachineError
from programs.studies.claims.claim import (
    PARKER_RHODES_WORDLEY_1958,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Verdict,
)
from programs.studies.claims.samples import SEED

POSITION_BITS = 21
CLAIMED = 27_756
CARDS = 30_000

Pack = list[int]


def text_order(_: Conditions) -> Claim:
    pack = Random(SEED).sample(range(1 << POSITION_BITS), CARDS)
    sorts = {}
    for method in (sort_whole_pack, sort_pile_by_pile):
        ordered, sorts[method] = method(pack, POSITION_BITS)
        if ordered != sorted(pack):
            raise MachineError(f"{method.__name__} left the cards out of order")
    return Claim(
        "text-order-sorts",
        Source(PARKER_RHODES_WORDLEY_1958, '"The Use of Punched-Card Devices", at the end'),
        f"Sorting the dictionary pack back into text order takes up to {CLAIMED:,} sorts.",
        f"A model sorter that reads one hole a run orders a shuffled pack by {POSITION_BITS}-bit"
        " text positions. Taking the lowest bit first and restacking the whole pack needs as many"
        " sorts for any pack. Taking the highest first and sorting each pile apart needs a sort or"
        " more for each card, and the pack is made large enough for that to reach the paper's"
        " figure. The paper does not say how it reached it.",
        (
            Figure("cards", "cards", CARDS),
            Figure("sorts", "sorts, restacking the whole pack", sorts[sort_whole_pack]),
            Figure("sorts_by_pile", "sorts, pile by pile", sorts[sort_pile_by_pile]),
        ),
        Rule(
            f"Holds if the better method needs at least half of {CLAIMED:,} sorts; in part if only"
            " the worse does; fails if neither does.",
            lambda m: Verdict.of(m["sorts"] >= CLAIMED / 2, m["sorts_by_pile"] >= CLAIMED / 2),
        ),
    )


def sort_whole_pack(pack: Pack, bits: int) -> tuple[Pack, int]:
    """The ordered pack, and the number of sorts."""
    sorts = 0
    for bit in range(bits):
        blank, holed = _sort(pack, bit)
        pack = blank + holed
        sorts += 1
    return pack, sorts


def sort_pile_by_pile(pack: Pack, bits: int) -> tuple[Pack, int]:
    if len(pack) < 2 or bits == 0:
        return pack, 0
    (low, first), (high, second) = (
        sort_pile_by_pile(pile, bits - 1) for pile in _sort(pack, bits - 1)
    )
    return low + high, 1 + first + second


def _sort(pack: Pack, bit: int) -> tuple[Pack, Pack]:
    pockets: tuple[Pack, Pack] = [], []
    for card in pack:
        pockets[card >> bit & 1].append(card)
    return pockets
