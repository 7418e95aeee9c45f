"""An English gloss, as the library carries it."""

import re
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from attrs import evolve, frozen

FIRST_SHARE, LATER_SHARE = 50, 25  # of a listed sense for which none is written
EVEN_SHARE = 40  # of each sense that a user gives, so that one meet with a partner can decide


class Kind(IntEnum):
    """How a gloss is printed. The synthesis table is keyed by these."""

    PIDGIN = 0  # a word of another language: one form, which may have accents
    FIXED = 1
    NOUN = 2  # forms: singular, plural
    VERB = 3  # forms: base, -s, past, participle, -ing
    BE = 4  # "be" and what follows it; the one form is what follows
    MODAL = 5  # a verb whose second form is the whole present: be able, can, could
    SOURCE = 6  # the word of the text itself
    ARTICLE = 7  # "a", which may become "an"
    SUFFIX = 8  # joins the word before


class Rival(NamedTuple):
    """What speaks for one of a word's several senses.

    `share` is its percentage of the word's uses, and `company` has English words that it is often
    near.
    """

    heads: frozenset[int]
    share: int
    company: tuple[str, ...]


@frozen(cache_hash=True)
class Gloss:
    """Heads are named by their positions in Roget.

    `heads` are those under which the index lists `lemma`. `sense` has the heads of the source
    word's sense, if this is its first gloss; a synonym has none. A method may put them in `heads`,
    which the machine gets as a code, and give it `telling` lines as well.
    """

    lemma: str
    kind: Kind
    forms: tuple[str, ...]
    heads: frozenset[int] = frozenset()
    misleads: bool | None = None  # for one that the machine makes, which cannot judge its sound
    sense: frozenset[int] = frozenset()
    rival: Rival | None = None
    telling: tuple[int, ...] = ()
    word_class: str = ""  # of the source word, if this is the first gloss of a sense

    @property
    def sounds_otherwise(self) -> bool:
        """Does its first letter mislead about a or an, as in "hour" and "unit"?"""
        if self.misleads is not None:
            return self.misleads
        return bool(_MISLEADING.match(self.forms[0].lower()))


_MISLEADING = re.compile(
    r"hour|hono|honest|heir|eu|ewe|once|one\b|uni(?![nm]|d[^i])|u[bkrst][aeiou]"
)

_SPECIAL_KINDS = {"a": Kind.ARTICLE, ",": Kind.SUFFIX}

SOURCE = Gloss("", Kind.SOURCE, ("",))


def fixed(text: str) -> Gloss:
    """A gloss with one form and no heads, as for a function word."""
    return Gloss(text, _SPECIAL_KINDS.get(text, Kind.FIXED), (text,))


def whole_fan(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
    return fan


def senses_of(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
    """The first gloss of each sense, with the heads of that sense."""
    return tuple(evolve(each, heads=each.sense) for each in fan if each is fan[0] or each.sense)


def as_rivals(senses: Sequence[Gloss]) -> Sequence[Gloss]:
    """If there are several, each is given its heads and an even share as its evidence."""
    if len(senses) == 1:
        return senses
    return [evolve(gloss, rival=Rival(gloss.sense, EVEN_SHARE, ())) for gloss in senses]
