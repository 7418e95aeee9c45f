"""Undoes what a typesetter did: spaces beside signs, and words broken at a line's end."""

from collections.abc import Iterable, Iterator

from attrs import evolve

from tapes.text import END_OF_TEXT, GLUE, SOFT_END, SOFT_HYPHEN, STOPS, Character, typeset

SPACE = next(typeset(" "))
SCANNED_HYPHEN = "¬"
BROKEN_HYPHEN = evolve(next(typeset("-")))  # known by its identity

_SPACES = frozenset({" ", SOFT_END})
_ASKING = frozenset("?!")
_PAUSES = STOPS | frozenset(",;:")
_CLOSERS = _SPACES | frozenset({GLUE, '"', ")", "\n", END_OF_TEXT})
_END = Character(END_OF_TEXT, next(typeset("\n")).frames)


def tidied(characters: Iterable[Character], join: bool | None) -> Iterator[Character]:
    """With `join`, a hyphen at a line's end is the printer's, if it may be within one word.

    With None, it is left for the dictionary to judge, if its letters are of the alphabet.
    """
    text = [*characters, _END, _END]
    previous, at = SPACE, 0
    while at < len(text) - 2:
        this, second, third = text[at : at + 3]
        at += 1
        if this.text in _SPACES:
            if not _is_needless_before(second.text, third.text):
                yield (previous := SPACE)
        elif this.text == GLUE:
            at += second.text in _SPACES
        elif this.text == SOFT_HYPHEN:
            at += second.text == SOFT_END and _is_part_of_word(third)
        elif second.text != SOFT_END or not _is_part_of_word(third):
            yield (previous := this)
        elif this.text == SCANNED_HYPHEN:
            at += 1
        elif this.text == "-" and _is_part_of_word(previous):
            at += 1
            if join is False or not _may_be_one_word(previous, third):
                yield (previous := this)
            elif not (join or previous.is_foreign or third.is_foreign):
                yield (previous := BROKEN_HYPHEN)
        else:
            yield (previous := this)


def doubtful_hyphen(lines: Iterable[str]) -> int | None:
    """The first line, from 1, that ends in a hyphen which joining would take away."""
    before = SPACE
    for number, line in enumerate(lines):
        line = line.strip()
        if before is not SPACE and line and _may_be_one_word(before, next(typeset(line[0]), SPACE)):
            return number
        *_, last, hyphen = SPACE, SPACE, *typeset(line[-2:])
        before = last if hyphen.text == "-" else SPACE
    return None


def _is_needless_before(sign: str, following: str) -> bool:
    """French puts a space before a pause, as in "oui !". That in "a .5" is meant."""
    ends = following in _CLOSERS or (sign in _ASKING and following in _ASKING)
    return sign == GLUE or (sign in _PAUSES and ends)


def _is_part_of_word(character: Character) -> bool:
    return not character.is_sign and character.text not in {*_SPACES, GLUE, SOFT_HYPHEN}


def _may_be_one_word(before: Character, after: Character) -> bool:
    """Emilia-Romagna and 1914-18 are not."""
    letters = all(_is_part_of_word(c) and c.text not in "0123456789" for c in (before, after))
    return letters and (before.is_capital or not after.is_capital)
