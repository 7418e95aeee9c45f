"""An English gloss, as the library carries it."""

import re
from collections.abc import Sequence
from enum import IntEnum

from attrs import frozen

FEWER_HEADS, FEWER_FOR_EACH_PLACE, MOST_TELLING_HEADS = 4, 12, 3


class Kind(IntEnum):
    """How a gloss is printed. The synthesis table is keyed by these."""

    FIXED = 1
    NOUN = 2  # forms: singular, plural
    VERB = 3  # forms: base, -s, past, participle, -ing
    BE = 4  # "be" and what follows it; the one form is what follows
    MODAL = 5  # a verb whose second form is the whole present: be able, can, could
    SOURCE = 6  # the word of the text itself
    ARTICLE = 7  # "a", which may become "an"
    SUFFIX = 8  # joins the word before


@frozen(cache_hash=True)
class Gloss:
    """`heads` are the positions in Roget of the heads under which its index lists `lemma`."""

    lemma: str
    kind: Kind
    forms: tuple[str, ...]
    heads: frozenset[int] = frozenset()
    misleads: bool | None = None  # for one that the machine makes, which cannot judge its sound

    @property
    def sounds_otherwise(self) -> bool:
        """Does its first letter mislead about a or an, as in "hour" and "unit"?"""
        if self.misleads is not None:
            return self.misleads
        return bool(_MISLEADING.match(self.forms[0].lower()))


_MISLEADING = re.compile(
    r"hour|hono|honest|heir|eu|ewe|once|one\b|uni(?![nm]|d[^i])|u[bkrst][aeiou]"
)

SOURCE = Gloss("", Kind.SOURCE, ("",))


def fixed(text: str) -> Gloss:
    """A gloss with one form and no heads, as for a function word."""
    return Gloss(text, Kind.ARTICLE if text == "a" else Kind.FIXED, (text,))


def whole_fan(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
    return fan


def telling_heads(fan: Sequence[Gloss], rank: int) -> frozenset[int]:
    """The heads by which a later gloss may overrule the first. One that has any is a rival.

    A gloss under many heads meets others by chance. So a rival must be under fewer than the first
    gloss, the more so the later it comes, and under only a few that the first lacks.
    """
    first, later = fan[0].heads, fan[rank].heads
    is_narrower = len(first) - len(later) >= FEWER_HEADS + FEWER_FOR_EACH_PLACE * (rank - 1)
    own = later - first
    return own if rank and is_narrower and len(own) <= MOST_TELLING_HEADS else frozenset()
