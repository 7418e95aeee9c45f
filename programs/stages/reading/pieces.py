"""Cuts a text into pieces: words, figures and single signs, each with what it shows by itself."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum

from attrs import define

from programs.stages.reading.typography import BROKEN_HYPHEN
from tapes.library.formats import MOST_SYMBOLS
from tapes.text import Character

# Looser than the rule, since a numeral that is also a word is mostly taken for the word.
_NUMERAL = re.compile("M*C?M?D?C{0,3}X?C?L?X{0,3}I?X?V?I{0,4}")


class Role(Enum):
    TOKEN = "begins a token"
    JOINED = "goes on with the token before"
    NOTE = "is printed after it"
    HIDDEN = "is a hyphen that divided it"
    MENDED = "follows such a hyphen"


@define(eq=False)
class Piece:
    """`tight` says that no space came before it. `following` is the character after any spaces,
    and `gap` what comes between. The flags are those of the token, if the piece begins one."""

    characters: Sequence[Character]
    text: str
    tight: bool
    gap: str
    following: str
    is_sign: bool
    is_number: bool
    role: Role = Role.TOKEN
    is_title: bool = False
    is_roman: bool = False
    as_written: bool = False
    reopens: bool = False
    clings_left: bool = False
    is_held: bool = False
    opening: bool = False
    stopped: bool = False
    is_doubtful: bool = False

    @property
    def capitals(self) -> int:
        return sum(character.is_capital for character in self.characters)

    @property
    def has_small(self) -> bool:
        return any(map(_is_small, self.characters))

    @property
    def is_foreign(self) -> bool:
        return any(character.is_foreign for character in self.characters)

    @property
    def lines(self) -> int:
        """Of the drum: a long line for a header, and one for each five symbols."""
        symbols = sum(len(character.symbols) for character in self.characters)
        return 2 + 2 * -(-symbols // 5)

    @property
    def kind(self) -> str:
        """That of a word or of figures."""
        if _is_figure(self.characters[0]):
            figures = sum(map(_is_figure, self.characters))
            return "few" if figures < 3 else "three" if figures == 3 else "many"
        if not self.characters[0].is_capital:
            return "small"
        if self.has_small:
            return "titled"
        return "letter" if self.capitals == 1 and not self.is_number else "small"

    @property
    def variety(self) -> str:
        if self.characters[0] is BROKEN_HYPHEN:
            return "broken"
        if not _is_figure(self.characters[0]):
            return "bare"
        if self.capitals or self.has_small:
            return "lettered"
        return "zero" if self.text[0] == "0" else "bare"

    def take_as_word(self, is_opening: bool, last: "Piece | None") -> None:
        """Sets the flags that follow from its capitals. `last` begins the token before."""
        first = self.characters[0]
        if _is_figure(first):
            return
        if not first.is_capital:
            self.as_written = self.capitals > 0  # a term, such as pH
            self.is_roman = self.text.isascii() and self.text.islower() and _is_numeral(self.text)
        elif not self.has_small:
            self.is_roman = self.text.isascii() and _is_numeral(self.text)
            self.as_written = self.is_roman and self._is_surely_a_numeral(last)
        elif self.capitals == 1:
            self.is_title = not is_opening
        else:  # an ordinal, such as XIXe
            numeral = self.text[: self.capitals]
            self.is_roman = self.as_written = numeral.isascii() and bool(
                _NUMERAL.fullmatch(numeral)
            )

    def _is_surely_a_numeral(self, last: "Piece | None") -> bool:
        """It is if the words about it are not in capitals too."""
        if self.following == "'":
            return False
        if last and last.has_small:
            return True
        among_capitals = (last and last.capitals) or "A" <= self.following[:1] <= "Z"
        return self.capitals > 1 and not among_capitals


def _is_numeral(text: str) -> bool:
    return bool(_NUMERAL.fullmatch(text.upper()))


def _is_small(character: Character) -> bool:
    return "a" <= character.text[0] <= "z"


def _is_figure(character: Character) -> bool:
    return "0" <= character.text <= "9"


def pieces(text: Sequence[Character]) -> Iterator[Piece]:
    start, tight = _after_spaces(text, 0), False
    while start < len(text):
        end = _end_of_piece(text, start)
        after = _after_spaces(text, end)
        own, following = text[start:end], text[after].text if after < len(text) else "\n"
        written = "".join(character.text for character in own)
        gap = "end" if following == "\n" else "spaced" if after > end else "tight"
        yield Piece(own, written, tight, gap, following, own[0].is_sign, any(map(_is_figure, own)))
        start, tight = after, gap == "tight" and written != "\n"


def _after_spaces(text: Sequence[Character], at: int) -> int:
    while at < len(text) and text[at].text == " ":
        at += 1
    return at


def _end_of_piece(text: Sequence[Character], start: int) -> int:
    """Figures after small letters begin another, since they may be a footnote's."""
    if text[start].is_sign:
        return start + 1
    size, has_small, has_figure = 0, False, False
    for at in range(start, len(text)):
        character = text[at]
        if character.is_sign or character.text == " " or size >= MOST_SYMBOLS:
            return at
        if _is_figure(character) and has_small and not has_figure:
            return at
        size += len(character.symbols)
        has_small, has_figure = (
            has_small or _is_small(character),
            has_figure or _is_figure(character),
        )
    return len(text)
