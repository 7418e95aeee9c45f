"""Allots the bits of a reading to a language's marks."""

from functools import reduce
from operator import or_

from tapes.grammar.features import COMMON_MARKS, EVERY_CLASS, VERBAL_MARKS, Names
from tapes.library.formats import MOST_MARKS

_READ_OF_ANY_VERB = ("perfect", "passive", "negated", "infinitive", "ing")  # finite or not


def unread_marks(names: Names) -> set[str]:
    """Those whose rows of synthesis can be left out: no class has them, and no row sets them."""
    return {mark for mark in ("may", "progressive") if not names.classes_of(mark)}


def mark_codes(names: Names) -> dict[str, int]:
    """Two marks share a bit only if neither is looked for on a class that has the other.

    The common marks have fixed bits, and rivals are numbered in binary. A mark for which no bit
    is left is left out.
    """
    had = {mark: names.classes_of(mark) for mark in (*COMMON_MARKS, *names.marks.values())}
    sought = had | dict.fromkeys(("finite", *names.unshared), EVERY_CLASS)
    verbal = frozenset[int]().union(*(had[mark] for mark in VERBAL_MARKS))
    for mark in set(VERBAL_MARKS) - unread_marks(names):  # synthesis goes by the gloss alone
        sought[mark] |= verbal if mark in _READ_OF_ANY_VERB else had["finite"]
    codes = {mark: 1 << place for place, mark in enumerate(COMMON_MARKS)}
    for mark in sorted(sought, key=lambda mark: -len(sought[mark])):
        clashing = (codes[m] for m in codes if sought[m] & had[mark] or had[m] & sought[mark])
        barred, rivals = reduce(or_, clashing, 0), names.rivals.get(mark, (mark,))
        free = [1 << place for place in range(MOST_MARKS) if not barred >> place & 1]
        if mark not in codes and len(free) >= len(rivals).bit_length():
            for number, rival in enumerate(rivals, 1):
                codes[rival] = sum(bit for n, bit in enumerate(free) if number >> n & 1)
    return codes
