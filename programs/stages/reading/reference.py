"""Cuts a text into tokens, and the tokens into sentences."""

from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from attrs import evolve, frozen

from programs.stages.reading.typography import SPACE, tidied
from tapes.library.formats import MOST_SYMBOLS, MOST_TOKENS
from tapes.text import STOPS, Character, typeset


@frozen
class Token:
    """A word, a number, a sign or a line end.

    `tight` says that no space came before it, and `opening` that it is the first word of its
    sentence, so that its capital means nothing. A sign clings to whatever it touches.
    """

    text: str
    is_sign: bool
    is_foreign: bool
    tight: bool
    opening: bool = False
    clings_left: bool = False
    clings_right: bool = False

    @property
    def capitals(self) -> int:
        return sum("A" <= letter <= "Z" for letter in self.text)

    @property
    def is_title(self) -> bool:
        """Is it written as a name is, where an ordinary word would not be?"""
        alone = self.capitals == 1 and "A" <= self.text[0] <= "Z"
        return alone and len(self.text) > 1 and not self.opening

    @property
    def is_number(self) -> bool:
        return any("0" <= figure <= "9" for figure in self.text)


@frozen
class Sentence:
    """`fresh` is false for the later parts of a sentence that was too long."""

    tokens: tuple[Token, ...]
    fresh: bool

    @property
    def is_line_end(self) -> bool:
        return self.tokens[0].text == "\n"


def _pieces(text: Iterable[Character]) -> Iterator[Token]:
    word: list[Character] = []
    size, tight = 0, False
    for character in chain(text, [SPACE]):
        parts_words = character.is_sign or character.text == " "
        if word and (parts_words or size >= MOST_SYMBOLS):
            yield Token(
                "".join(c.text for c in word), False, any(c.is_foreign for c in word), tight
            )
            word, size, tight = [], 0, True
        in_line = character.text != "\n"
        if character.is_sign:
            yield Token(character.text, True, character.is_foreign, tight and in_line)
        if parts_words:
            tight = character.is_sign and in_line
        else:
            word.append(character)
            size += len(character.symbols)


def _tokens(text: Iterable[Character]) -> Iterator[Token]:
    after_sign = False
    for token, following in pairwise(chain(_pieces(text), [Token("", False, False, False)])):
        left = token.tight and (token.is_sign or not after_sign)
        yield evolve(token, clings_left=left, clings_right=token.is_sign and following.tight)
        after_sign = token.is_sign


def read(text: str, join_hyphens: bool = True) -> Iterator[Sentence]:
    """A sentence ends at the first space after a stop, unless a word comes between.

    The point of an initial is no stop.
    """
    tokens: list[Token] = []
    fresh, opening, stopped, initial = True, True, False, False
    for token in _tokens(tidied(typeset(text), join_hyphens)):
        if tokens:
            ended = "\n" in (token.text, tokens[-1].text) or (stopped and not token.tight)
            if ended or len(tokens) == MOST_TOKENS:
                yield Sentence(tuple(tokens), fresh)
                tokens, fresh = [], ended
                opening, stopped = opening or ended, stopped and not ended
        tokens.append(evolve(token, opening=opening and not token.is_sign))
        is_stop = token.text in STOPS and not (initial and token.text == ".")
        stopped = token.is_sign and (stopped or is_stop)
        initial = len(token.text) == token.capitals == 1
        opening = opening and token.is_sign
    if tokens:
        yield Sentence(tuple(tokens), fresh)
