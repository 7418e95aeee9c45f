"""Cuts a text into tokens, and the tokens into sentences."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from attrs import evolve, frozen

from programs.stages.reading.pieces import Piece, Role, pieces
from programs.stages.reading.shapes import ADDRESS, START, shapes_of
from programs.stages.reading.shaping import Shaping
from programs.stages.reading.typography import tidied
from tapes.lexicon.abbreviations import Abbreviation, Orthography
from tapes.lexicon.chunks import Language
from tapes.library.formats import MOST_SENTENCE_LINES, MOST_TOKENS, TIGHT_TOKENS
from tapes.text import STOPS, typeset


@frozen
class Token:
    """A word, a number, an address, a sign or a line end.

    `tight` says that no space came before it. A sign clings to whatever it touches. A title is
    written as a name is, where an ordinary word would not be. A token that is `as_written` is
    sought only among the common words, and a Roman numeral that is so is not sought at all.
    `notes` are the footnote marks after it. If the next token `reopens`, a capital is due there.
    """

    text: str
    is_sign: bool
    is_foreign: bool
    tight: bool
    clings_left: bool = False
    clings_right: bool = False
    is_held: bool = False
    is_title: bool = False
    is_number: bool = False
    is_roman: bool = False
    as_written: bool = False
    notes: str = ""
    next_reopens: bool = False
    broken_at: int = 0  # where a line ended in a hyphen that may be the word's own
    first_piece: int | None = None  # its length, if others are joined to it

    @property
    def capitals(self) -> int:
        return sum("A" <= letter <= "Z" for letter in self.text[: self.first_piece])

    @property
    def is_section(self) -> bool:
        """Is it the number of one, and so a sentence by itself?"""
        return self.is_sign and self.as_written

    def parted(self) -> tuple["Token", "Token", "Token"]:
        """The tokens of a broken word, if its hyphen is to stay."""
        first, rest = self.text[: self.broken_at], self.text[self.broken_at :]
        return (
            evolve(self, text=first, notes="", next_reopens=False, broken_at=0),
            Token("-", True, False, True, clings_left=True, clings_right=True),
            Token(rest, False, False, True, notes=self.notes, next_reopens=self.next_reopens),
        )


@frozen
class Sentence:
    """`fresh` is false for the later parts of a sentence that was too long."""

    tokens: tuple[Token, ...]
    fresh: bool

    @property
    def is_line_end(self) -> bool:
        return self.tokens[0].text == "\n"


def read(
    text: str, join_hyphens: bool | None = None, language: Language | None = None
) -> Iterator[Sentence]:
    """A sentence ends at the first space after a stop, unless a word comes between.

    Unless told whether to join a word that is broken at a line's end, it leaves that to lookup.
    """
    orthography = language.orthography if language else Orthography()
    shapes = shapes_of(orthography, bool(language and language.titles_are_names))

    def listed(written: str) -> Abbreviation | None:
        spelling = language.alphabet.spell(written) if language else written
        return orthography.abbreviations.get(spelling.replace(" ", ""))

    sentence, fresh = Shaping(shapes, listed, START, in_quotes=False), True
    for piece in pieces([*tidied(typeset(text), join_hyphens)]):
        last = sentence.last if sentence.pieces else None
        ended = last is None or _ends(sentence, piece)
        if last and piece.tight:
            piece.is_held, piece.clings_left = last.is_sign, piece.is_sign or not last.is_sign
        if last and (ended or _is_full(sentence, piece)):
            yield Sentence(_tokens(sentence.pieces, piece), fresh)
            state = ADDRESS if piece.tight and not ended else START
            in_quotes = sentence.in_quotes and piece.text != "\n"
            sentence, fresh = Shaping(shapes, listed, state, in_quotes), ended
        opening = ended or bool(last and last.opening)
        if piece.is_sign:
            piece.opening = opening
            piece.stopped = piece.text in STOPS or bool(last and last.stopped and not ended)
        else:
            piece.take_as_word(opening, last)
        sentence.add(piece)
    if sentence.pieces:
        yield Sentence(_tokens(sentence.pieces, None), fresh)


def _ends(sentence: Shaping, piece: Piece) -> bool:
    last = sentence.last
    is_stopped = last.stopped and not piece.tight
    return "\n" in (piece.text, last.text) or sentence.is_closed or is_stopped


def _is_full(sentence: Shaping, piece: Piece) -> bool:
    most = MOST_TOKENS + TIGHT_TOKENS if piece.tight else MOST_TOKENS
    return sentence.tokens >= most or sentence.lines >= MOST_SENTENCE_LINES


def _tokens(sentence: Sequence[Piece], following: Piece | None) -> tuple[Token, ...]:
    starts = [n for n, piece in enumerate(sentence) if piece.role is Role.TOKEN]
    return tuple(
        _token(sentence[start:end], sentence[end] if end < len(sentence) else following)
        for start, end in pairwise([*starts, len(sentence)])
    )


def _token(own: Sequence[Piece], following: Piece | None) -> Token:
    first = own[0]

    def written(*roles: Role) -> str:
        return "".join(" " * (not p.tight) + p.text for p in own[1:] if p.role in roles)

    is_broken = any(piece.role is Role.HIDDEN and piece.is_doubtful for piece in own)
    return Token(
        first.text + written(Role.JOINED, Role.MENDED),
        first.is_sign,
        first.is_foreign,
        first.tight,
        first.clings_left,
        clings_right=bool(following and following.is_held),
        is_held=first.is_held,
        is_title=first.is_title,
        is_number=first.is_number,
        is_roman=first.is_roman,
        as_written=first.as_written,
        notes=written(Role.NOTE),
        next_reopens=bool(following and following.reopens),
        broken_at=len(first.text) if is_broken else 0,
        first_piece=len(first.text) if first.as_written else None,
    )
