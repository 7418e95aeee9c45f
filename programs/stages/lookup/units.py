"""The reference for the last step of lookup: from the words found to the units of a sentence."""

from collections.abc import Iterator, Sequence
from functools import reduce

from attrs import evolve, frozen

from programs.stages.lookup.reference import Reading, Word, whole
from tapes.english.gloss import fixed
from tapes.grammar.features import ANY_AGREEMENT, START, STOP
from tapes.library.formats import (
    FULL_SLOTS,
    GROUP,
    LAST_SLOTS,
    MOST_SLOTS,
    SLOT,
    SLOT_READINGS,
    SPARE_SLOTS,
)

_FIRST_SLOTS = 2  # one is left empty, and the silent start has the next


@frozen
class Unit:
    """A word, an enclitic, or one of the silent units that bound a sentence.

    A sign clings to whatever it touched in the text. `is_held`, `notes` and `next_reopens` are
    as in a token.
    """

    text: str
    readings: tuple[Reading, ...]
    clings_left: bool = False
    clings_right: bool = False
    is_held: bool = False  # by a sign
    takes_capital: bool = True
    notes: str = ""
    next_reopens: bool = False


def _silent(indicator: int) -> Unit:
    return Unit("", (Reading(indicator, frozenset(), ANY_AGREEMENT, 0, (fixed(""),)),))


def full_slots(most_slots: int) -> int:
    """Those that a sentence's units may fill, which leaves the rest for its groups."""
    return most_slots * FULL_SLOTS // MOST_SLOTS


def units_of(
    words: Sequence[Word], most_slots: int = MOST_SLOTS
) -> Iterator[tuple[list[Unit], int]]:
    """The units of a sentence: in one list, unless the drum has no room for them.

    With each list goes the number of groups that there is room left for.
    """
    units, taken, slots = [_silent(START)], 0, _FIRST_SLOTS
    for n, word in enumerate(words):
        first = word.tokens[0]
        marks = {"capital"} if first.is_title else set()
        marks |= {"tight"} if first.tight else set()
        host = Unit(
            word.text,
            tuple(evolve(reading, marks=reading.marks | marks) for reading in word.readings),
            clings_left=first.clings_left,
            clings_right=word.tokens[-1].clings_right,
            is_held=first.is_held,
            takes_capital=not (first.as_written or first.is_roman),
            notes="".join(token.notes for token in word.tokens),
            next_reopens=word.tokens[-1].next_reopens,
        )
        entries = word.enclitic.words if word.enclitic else ()
        enclitics = [Unit(f"-{entry.spelling}", tuple(whole(entry)[:1])) for entry in entries]
        added = [*enclitics, host] if word.enclitic and word.enclitic.before else [host, *enclitics]
        units, taken, slots = units + added, taken + 1, reduce(_filled, added, slots)
        room = SPARE_SLOTS + 2 * taken
        if slots > min(full_slots(most_slots), room - LAST_SLOTS) or n + 1 == len(words):
            stop = [] if units[-1].readings[0].indicator == STOP else [_silent(STOP)]
            slots_left = min(room, most_slots) - slots - len(stop)
            yield units + stop, slots_left * SLOT // GROUP - 1
            units, taken, slots = [_silent(START)], 0, _FIRST_SLOTS


def _filled(slots: int, unit: Unit) -> int:
    """A unit takes the next slot, or the next two that make a page."""
    return slots + 1 if len(unit.readings) <= SLOT_READINGS else slots + slots % 2 + 2
