"""Cuts a text into tokens, and the tokens into sentences."""

from collections.abc import Iterator

from attrs import frozen

from tapes.text import STOPS, Character, characters

LONGEST_WORD = 64  # frames; a longer word goes on as another token
LONG_SENTENCE = 36  # tokens; past this, a sign and a space end the sentence
LONGEST_SENTENCE = 48


@frozen
class Token:
    """A word, a number, a sign or a line end.

    `tight` says that no space came before it, and `opening` that it is the first word of its
    sentence, so that its capital means nothing.
    """

    text: str
    is_sign: bool
    tight: bool
    opening: bool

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


def _pieces(text: str) -> Iterator[tuple[str, bool, bool]]:
    """The text of each token, whether it is a sign, and whether it is tight."""
    word: list[Character] = []
    tight = False
    for character in characters(text + " "):
        parts_words = character.is_sign or character.text == " "
        if word and (parts_words or sum(len(c.frames) for c in word) >= LONGEST_WORD):
            yield "".join(c.text for c in word), False, tight
            word, tight = [], True
        if character.is_sign:
            yield character.text, True, tight
        if parts_words:
            tight = character.is_sign
        else:
            word.append(character)


def read(text: str) -> Iterator[Sentence]:
    """A sentence ends at the first space after a stop, unless a word comes between."""
    tokens: list[Token] = []
    fresh, opening, stopped = True, True, False
    for piece, is_sign, tight in _pieces(text):
        if tokens:
            ended = "\n" in (piece, tokens[-1].text) or (stopped and not tight)
            pause = len(tokens) >= LONG_SENTENCE and tokens[-1].is_sign and not tight
            if ended or pause or len(tokens) == LONGEST_SENTENCE:
                yield Sentence(tuple(tokens), fresh)
                tokens, fresh = [], ended
                opening, stopped = opening or ended, stopped and not ended
        tokens.append(Token(piece, is_sign, tight, opening and not is_sign))
        stopped = is_sign and (stopped or piece in STOPS)
        opening = opening and is_sign
    if tokens:
        yield Sentence(tuple(tokens), fresh)
