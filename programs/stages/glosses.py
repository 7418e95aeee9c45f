"""Reads glosses back from the fans on the drum, to check them and to show them."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from emulator.teleprinter import CHARACTERS
from programs.stages.reading_back import read_frames
from tapes.english.endings import FORMS_OF, PATTERNS, REGULAR
from tapes.english.gloss import Gloss, Kind
from tapes.library.formats import KIND, NEXT_FORM, OFFSET, OFFSET_SHIFT, PATTERN
from tapes.text import CAPITAL, SIGN


def printed_forms(gloss: Gloss) -> tuple[Kind, tuple[str, ...]]:
    """What `read_gloss` finds of a gloss. Forms that are all alike are stored once."""
    return gloss.kind, gloss.forms if len(set(gloss.forms)) > 1 else gloss.forms[:1]


def read_gloss(drum: Sequence[int], fan: int, rank: int) -> tuple[Kind, tuple[str, ...]]:
    descriptor = drum[fan + 1 + rank]
    kind = Kind(descriptor & KIND)
    frames = _frames_from(drum, fan + _offset(descriptor))
    if kind is Kind.PIDGIN:
        return kind, (read_frames("".join(CHARACTERS[f] for f in takewhile(bool, frames))),)
    forms = _read_forms(frames, FORMS_OF.get(kind, 1))
    return kind, forms if len(set(forms)) > 1 else forms[:1]


def read_fan(drum: Sequence[int], fan: int) -> tuple[tuple[Kind, tuple[str, ...]], ...]:
    glosses = drum[fan] or _offset(drum[fan + 1]) - 1
    return tuple(read_gloss(drum, fan, rank) for rank in range(glosses))


def _offset(descriptor: int) -> int:
    return (descriptor & OFFSET) >> OFFSET_SHIFT


def _frames_from(drum: Sequence[int], address: int) -> Iterator[int]:
    lines = (drum[line] for line in range(address, len(drum)))
    return (line >> shift & 31 for line in lines for shift in (0, 5, 10, 15))


def _read_forms(frames: Iterator[int], count: int) -> tuple[str, ...]:
    start, mark = _read_part(frames)
    endings = [] if mark else list(REGULAR[:count])
    while mark == NEXT_FORM:
        ending, mark = _read_part(frames)
        endings.append(ending)
    end = ""
    if mark == PATTERN:
        pattern = PATTERNS[next(frames, 0) - 1]
        endings = endings or list(pattern[:count])
        end, _ = _read_part(frames)
    return tuple(start + ending + end for ending in endings)


def _read_part(frames: Iterator[int]) -> tuple[str, int]:
    """The text up to the next blank, NEXT_FORM or PATTERN, and which of them that is."""
    part = ""
    while (frame := next(frames, 0)) not in (0, NEXT_FORM, PATTERN):
        part += CHARACTERS[frame]
        if frame in (CAPITAL, SIGN):
            part += CHARACTERS[next(frames, 0)]
    return read_frames(part), frame
