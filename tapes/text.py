"""The code in which text is punched, and in which the teleprinter's page is read back.

Five holes give 32 frames. The 26 letters stand for themselves, and the other six are:

    /     blank tape, passed over
    :     a space
    "     the next letter is a capital
    @x    the figure or sign numbered x
    £     a letter outside the alphabet
    ½x    a modifier of the character before: its accent, or a digit of its code point

The small Greek letters and their accents take the numbers of the control characters, which are
not letters, so that each needs only one digit.

Three more codes stand for typography, which the machine undoes:

    ":    a line end within a paragraph
    "½    a soft hyphen
    "@    the inner side of a guillemet, which is otherwise a quotation mark

Every character is coded alone, so punching decides nothing about words or sentences.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache

from attrs import frozen

from emulator.errors import InputError
from emulator.teleprinter import VALUES
from tapes.library import formats

SPACE, CAPITAL, SIGN, MODIFIER, OTHER = (VALUES[frame] for frame in ':"@½£')

END_OF_TEXT = "\x04"
SOFT_END, SOFT_HYPHEN, GLUE = "\u2028", "\u00ad", "\u2060"
# Figures and - + . = keep the values that they have in the teleprinter's figure shift.
SIGNS = {str(figure): figure for figure in range(10)} | {
    sign: VALUES[frame]
    for sign, frame in zip("-+.=,;:?!'\"()/%\n\x04[]&*", 'MPFQCKTWXHYLRVJNZOBG"', strict=True)
}
STOPS = frozenset(".?!")
# Grave, acute, circumflex, diaeresis, cedilla, tilde, macron, breve, caron, ring.
ACCENTS = "\u0300\u0301\u0302\u0308\u0327\u0303\u0304\u0306\u030c\u030a"
MOST_MODIFIERS = 4
RADIX = 31  # code points are written in digits 1-31, since a blank frame ends a stored string
GREEK = "αβγδεζηθικλμνξοπρςστυφχψω\u0300\u0301\u0313\u0314\u0342\u0345"

_PLAINER = str.maketrans(
    dict.fromkeys("‘’‚‛ʼ´‹›", "'")
    | dict.fromkeys("“”„‟«»", '"')
    | dict.fromkeys("‐‑", "-")
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff", "")
    | {"æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe"}
    | {variant: unicodedata.normalize("NFKC", variant) for variant in "ſﬀﬁﬂﬃﬄﬅﬆ…"}
)
_TYPESET = _PLAINER | str.maketrans(
    {"«": f'"{GLUE}', "»": f'{GLUE}"', "‹": f"'{GLUE}", "›": f"{GLUE}'", SOFT_HYPHEN: SOFT_HYPHEN}
)
_OWN_FRAMES = {
    " ": [SPACE],
    SOFT_END: [CAPITAL, SPACE],
    SOFT_HYPHEN: [CAPITAL, MODIFIER],
    GLUE: [CAPITAL, SIGN],
    "¬": [SIGN, OTHER],  # with no modifier, since the machine must know it at once
}
PREFIXES = {SIGN: formats.SIGNS, MODIFIER: formats.MODIFIERS, CAPITAL: formats.CAPITALS}
_CHARACTER = re.compile(rf"[A-Za-z][{ACCENTS}]{{0,{MOST_MODIFIERS}}}|.", re.DOTALL)
_AMONG_CAPITALS = re.compile("(?<=[A-Z])[ÆŒ]|[ÆŒ](?=[A-Z])")
_OF_EMOJI = "\ufe0e\ufe0f\u20e3"  # marks that belong to a sign, and would otherwise be a word


@frozen
class Character:
    """One character of a text, with its accents, and the frames that stand for it."""

    text: str
    frames: bytes

    @cached_property
    def is_sign(self) -> bool:
        return self.frames[0] == SIGN and self.text not in "0123456789"

    @property
    def is_capital(self) -> bool:
        return "A" <= self.text[0] <= "Z"

    @cached_property
    def is_foreign(self) -> bool:
        """Is it outside the alphabet and the numbered signs?"""
        return self.symbols[0] in (OTHER, formats.SIGNS + OTHER)

    @cached_property
    def symbols(self) -> tuple[int, ...]:
        """How the machine holds it: each frame that is no prefix, plus its prefix's number."""
        frames = iter(self.frames)
        return tuple(PREFIXES[f] + next(frames) if f in PREFIXES else f for f in frames)


def plain(text: str) -> str:
    """`text` without typographic variants: ligatures, curly quotes and unusual spaces."""
    return _folded(text, _PLAINER).replace(SOFT_END, " ")


def _folded(text: str, table: Mapping[int, str]) -> str:
    text = unicodedata.normalize("NFD", text)
    text = _AMONG_CAPITALS.sub(lambda found: found[0].translate(table).upper(), text)
    return re.sub(rf"[^\S\n{SOFT_END}]", " ", text.translate(table))


def characters(text: str) -> Iterator[Character]:
    """Those of a word or a phrase, as a dictionary has it."""
    return map(_character, _CHARACTER.findall(plain(text)))


def typeset(text: str) -> Iterator[Character]:
    """Those of a text to be punched, which keeps the typography that the machine undoes."""
    return map(_character, _CHARACTER.findall(_folded(text, _TYPESET)))


@lru_cache(maxsize=4096)
def _character(text: str) -> Character:
    letter = text[0]
    if letter.isascii() and letter.isalpha():
        frames = [CAPITAL] if letter.isupper() else []
        frames += [VALUES[letter.upper()], *_modifiers([ACCENTS.index(a) + 1 for a in text[1:]])]
    elif text in _OWN_FRAMES:
        frames = _OWN_FRAMES[text]
    elif text in SIGNS and text != END_OF_TEXT:
        frames = [SIGN, SIGNS[text]]
    else:
        is_letter = unicodedata.category(text)[0] in "LM" and text not in _OF_EMOJI
        frames = ([OTHER] if is_letter else [SIGN, OTHER]) + _modifiers(_digits(text))
    return Character(text, bytes(frames))


def _modifiers(values: list[int]) -> list[int]:
    return [frame for value in values for frame in (MODIFIER, value)]


def _digits(character: str) -> list[int]:
    number = GREEK.index(character) if character in GREEK else ord(character)
    if number >= RADIX**MOST_MODIFIERS or unicodedata.category(character) == "Cs":
        raise InputError(f"the text holds U+{number:04X}, which is not a character we can punch")
    digits = [number % RADIX + 1]
    while number := number // RADIX:
        digits.append(number % RADIX + 1)
    return digits


def code(text: str) -> bytes:
    return b"".join(character.frames for character in characters(text))


def punch(text: str) -> bytes:
    """The whole tape for `text`."""
    return b"".join(each.frames for each in typeset(text)) + bytes([SIGN, SIGNS[END_OF_TEXT]])
