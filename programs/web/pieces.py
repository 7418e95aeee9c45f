"""Cuts the English into pieces, each with the unit or the group from which it came."""

import re
from collections.abc import Iterator

from attrs import frozen

from programs.host.record import Member, Part, Record


@frozen
class Piece:
    """A run of the English. Spaces come from nothing; a word from a `unit`, or else from the
    `group` whose anataxis supplied it."""

    text: str
    sentence: int | None = None
    part: int | None = None
    unit: int | None = None
    group: int | None = None


def pieces_of(record: Record) -> list[Piece]:
    """Put together, they are the record's English."""
    english, pieces, done = record.english, [], 0
    for s, sentence in enumerate(record.sentences):
        for p, part in enumerate(sentence.parts):
            if (start := english.find(part.english, done)) < 0:
                continue
            for first, end, unit, group in _spans(part):
                pieces += [Piece(english[done : start + first])]
                pieces += [Piece(part.english[first:end], s, p, unit, group)]
                done = start + end
    return [piece for piece in (*pieces, Piece(english[done:])) if piece.text]


def _spans(part: Part) -> Iterator[tuple[int, int, int | None, int | None]]:
    """The start and end of each piece, and its unit or group."""
    english, done = part.english, 0
    suppliers = (group for member in part.left for group in _suppliers(member, part))
    replaced = None  # a group whose words the method has put into another language
    for step in part.english_order:
        if isinstance(step, str):
            group = next(suppliers, None)
            supplied = re.compile(rf"\W*?({re.escape(step)}n?)\b", re.IGNORECASE)
            if found := supplied.match(english, done):
                yield *found.span(1), None, group
                done = found.end()
            elif replaced is None:
                replaced = group
        elif found := _sought(part.units[step].english, english, done):
            between = re.compile(r"\w.*\w|\w").search(english, done, found.start(1))
            if between and replaced is not None:
                yield *between.span(), None, replaced
            yield *found.span(1), step, None
            done, replaced = found.end(), None


def _sought(words: str, english: str, start: int) -> re.Match[str] | None:
    """Printing may have given them a capital, or made "a" into "an"."""
    if not words:
        return None
    pattern = re.escape(words) + ("n?" if re.search(r"\b[aA]$", words) else "")
    here = re.compile(rf"\s*({pattern})", re.IGNORECASE).match(english, start)
    return here or re.compile(rf"(?<!\w)({pattern})", re.IGNORECASE).search(english, start)


def _suppliers(member: Member, part: Part) -> Iterator[int]:
    """The group of each phrase that is supplied, in English order."""
    if member.kind == "group":
        group = part.groups[member.number]
        for step in group.anataxis:
            if isinstance(step, str):
                yield member.number
            else:
                yield from _suppliers(group.members[step], part)
