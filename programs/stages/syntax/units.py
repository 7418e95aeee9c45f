"""The reference for the first step of syntax: from the words found to the units of a sentence."""

from collections.abc import Iterator, Sequence

from attrs import evolve, frozen

from programs.stages.lookup.reference import Reading, Word, whole
from tapes.english.gloss import fixed
from tapes.grammar.features import ANY_AGREEMENT, START, STOP

FULL_SENTENCE = 60  # units; the machine holds 63, a word may bring three, and a stop may follow


@frozen
class Unit:
    """A word, an enclitic, or one of the silent units that bound a sentence.

    A sign clings to whatever it touched in the text.
    """

    text: str
    readings: tuple[Reading, ...]
    clings_left: bool = False
    clings_right: bool = False


def _silent(indicator: int) -> Unit:
    return Unit("", (Reading(indicator, frozenset(), ANY_AGREEMENT, 0, (fixed(""),)),))


def units_of(words: Sequence[Word]) -> Iterator[list[Unit]]:
    """The units of a sentence: in one list, unless its enclitics make it too long."""
    units = [_silent(START)]
    for n, word in enumerate(words):
        first = word.tokens[0]
        marks = {"capital"} if first.is_title else set()
        marks |= {"tight"} if first.tight else set()
        host = Unit(
            word.text,
            tuple(evolve(reading, marks=reading.marks | marks) for reading in word.readings),
            clings_left=first.clings_left,
            clings_right=word.tokens[-1].clings_right,
        )
        entries = word.enclitic.words if word.enclitic else ()
        enclitics = [Unit(f"-{entry.spelling}", tuple(whole(entry)[:1])) for entry in entries]
        units += (
            [*enclitics, host] if word.enclitic and word.enclitic.before else [host, *enclitics]
        )
        if len(units) >= FULL_SENTENCE or n + 1 == len(words):
            yield units + ([] if units[-1].readings[0].indicator == STOP else [_silent(STOP)])
            units = [_silent(START)]
