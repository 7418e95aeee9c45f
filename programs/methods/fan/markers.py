"""The Unit's pidgin: a dictionary form, followed by markers for the grammar of the reading."""

import unicodedata

from attrs import frozen

from tapes.english.gloss import Gloss, Kind
from tapes.grammar.features import Names, Pattern
from tapes.library.coding import Marks, agreement_bits, long_line
from tapes.library.drum import Tables
from tapes.library.formats import KIND
from tapes.text import code, plain

MOST_FRAMES = 60  # of a word with its markers: what is left of a unit's slot
MARKER_FRAMES = 6  # at most
DEGREE_MARKERS = {"": "", "comparative": "+more", "superlative": "+most", "intensive": "+very"}
# The tags that are only English grammar, and what they become in a language with no word for them.
ENGLISH_GRAMMAR = dict.fromkeys(("the", "a", "do", "does"), "") | {
    "did": "+past",
    "will": "+fut",
    "would": "+cond",
    "may": "+may",
}

_ROW = {"MARKER_CARE": 0, "MARKER_VALUE": 1, "MARKER_REFUSES": 2, "MARKER_SPELLING": 4, "MARKER": 6}


@frozen
class Marker:
    """The pattern's indicator is the kind of word. A reading must allow none of `refuses`."""

    spelling: str
    pattern: Pattern
    refuses: frozenset[str] = frozenset()


def _verbal(spelling: str, required: str, forbidden: str = "") -> Marker:
    marks = frozenset(required.split()), frozenset(forbidden.split())
    return Marker(spelling, Pattern(Kind.VERB, *marks))


MARKERS = (
    Marker("+pl", Pattern(Kind.NOUN), frozenset({"sg"})),
    _verbal("+neg", "negated"),
    _verbal("+imp", "finite infinitive"),
    _verbal("+inf", "infinitive", "finite"),
    _verbal("+ing", "ing", "finite infinitive"),
    _verbal("+part", "", "finite infinitive ing"),
    _verbal("+past", "finite past"),
    _verbal("+fut", "finite future"),
    _verbal("+cond", "finite conditional"),
    _verbal("+may", "finite may"),
    _verbal("+prog", "finite progressive"),
    _verbal("+perf", "perfect"),
    _verbal("+pass", "passive"),
)


def pidgin_word(text: str) -> Gloss:
    """The tape code has each accent after its letter, and no ligatures."""
    return Gloss(unicodedata.normalize("NFC", plain(text)), Kind.PIDGIN, (plain(text),))


def lay_markers(tables: Tables, names: Names) -> dict[str, int]:
    """A row for each marker that the language can call for, and then a blank one."""
    marks, lines = Marks(names), list[int]()
    for marker in MARKERS:
        pattern = marker.pattern
        if not pattern.required & marks.unread:
            spelling = sum(frame << 5 * n for n, frame in enumerate(code(marker.spelling)))
            care = marks.of(pattern.required | pattern.forbidden) | KIND
            value = marks.of(pattern.required) | (pattern.indicator or 0)
            lines += [care, value, agreement_bits(marker.refuses), 0, *long_line(spelling)]
    limits = {"MOST_FRAMES": MOST_FRAMES, "MARKER_FRAMES": MARKER_FRAMES}
    return {"MARKERS": tables.place(lines + [0] * _ROW["MARKER"], 2)} | _ROW | limits
