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

Every character is coded alone, so punching decides nothing about words or sentences.
"""

import re
import unicodedata
from collections.abc import Iterator

from attrs import frozen

from emulator.errors import InputError
from emulator.teleprinter import CHARACTERS, VALUES

BLANK, SPACE, CAPITAL, SIGN, MODIFIER, OTHER = (VALUES[frame] for frame in '/:"@½£')

END_OF_TEXT = "\x04"
# Figures and - + . = keep the values that they have in the teleprinter's figure shift.
SIGNS = {str(figure): figure for figure in range(10)} | {
    sign: VALUES[frame]
    for sign, frame in zip("-+.=,;:?!'\"()/%\n\x04[]&*", 'MPFQCKTWXHYLRVJNZOBG"', strict=True)
}
FIGURE_SHIFT = frozenset("0123456789-+.=")
STOPS = frozenset(".?!")
# Grave, acute, circumflex, diaeresis, cedilla, tilde, macron, breve, caron, ring.
ACCENTS = "\u0300\u0301\u0302\u0308\u0327\u0303\u0304\u0306\u030c\u030a"
MOST_MODIFIERS = 4
RADIX = 31  # code points are written in digits 1-31, since a blank frame ends a stored string
GREEK = "αβγδεζηθικλμνξοπρςστυφχψω\u0300\u0301\u0313\u0314\u0342\u0345"
LINE = 69

_PLAINER = str.maketrans(
    dict.fromkeys("‘’‚‛ʼ´‹›", "'")
    | dict.fromkeys("“”„‟«»", '"')
    | dict.fromkeys("‐‑", "-")
    | dict.fromkeys("\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff", "")
    | {"æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe"}
    | {variant: unicodedata.normalize("NFKC", variant) for variant in "ſﬀﬁﬂﬃﬄﬅﬆ…"}
)
_AMONG_CAPITALS = re.compile("(?<=[A-Z])[ÆŒ]|[ÆŒ](?=[A-Z])")
_OF_EMOJI = "\ufe0e\ufe0f\u20e3"  # marks that belong to a sign, and would otherwise be a word
_SIGN_OF = {code: sign for sign, code in SIGNS.items()}


@frozen
class Character:
    """One character of a text, with its accents, and the frames that stand for it."""

    text: str
    frames: bytes

    @property
    def is_sign(self) -> bool:
        return self.frames[0] == SIGN and self.text not in "0123456789"

    @property
    def is_foreign(self) -> bool:
        """Is it outside the alphabet and the numbered signs?"""
        return self.symbols[0] in (OTHER, SIGN << 5 | OTHER)

    @property
    def symbols(self) -> list[int]:
        """How the machine holds it: a frame, or 32 times a prefix plus the frame after it."""
        frames = iter(self.frames)
        return [f << 5 | next(frames) if f in (CAPITAL, SIGN, MODIFIER) else f for f in frames]


def plain(text: str) -> str:
    """`text` without typographic variants: ligatures, curly quotes and unusual spaces."""
    text = unicodedata.normalize("NFD", text)
    text = _AMONG_CAPITALS.sub(lambda found: found[0].translate(_PLAINER).upper(), text)
    text = text.translate(_PLAINER)
    return re.sub(r"[^\S\n]", " ", text)


def characters(text: str) -> Iterator[Character]:
    pattern = rf"([A-Za-z])([{ACCENTS}]{{0,{MOST_MODIFIERS}}})|."
    for match in re.finditer(pattern, plain(text), re.DOTALL):
        character, letter = match[0], match[1]
        if letter:
            frames = [CAPITAL] * letter.isupper() + [VALUES[letter.upper()]]
            frames += _modifiers([ACCENTS.index(accent) + 1 for accent in match[2]])
        elif character == " ":
            frames = [SPACE]
        elif character in SIGNS and character != END_OF_TEXT:
            frames = [SIGN, SIGNS[character]]
        else:
            is_letter = unicodedata.category(character)[0] in "LM" and character not in _OF_EMOJI
            frames = [OTHER] if is_letter else [SIGN, OTHER]
            frames += _modifiers(_digits(character))
        yield Character(character, bytes(frames))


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
    return code(text) + bytes([SIGN, SIGNS[END_OF_TEXT]])


def read_frames(frames: str) -> str:
    """The text that frames stand for, when they are written as teleprinter characters."""
    found = re.finditer(r'([@"]?.)((?:½.)*)', frames)
    return "".join(_read_character(*match.groups()) for match in found)


def read_page(page: str) -> str:
    """The text that a teleprinter page shows.

    The page is in the tape code, but for what the printer does better: a space is a space,
    figures and - + . = print as themselves, and a comma is /. A new line stands for a space,
    unless the line before is full, when its last character only says that the word goes on.
    """
    stream = "".join(
        line[:-1] if len(line) == LINE else f"{line} " for line in map(str.rstrip, page.split("\n"))
    )
    text = read_frames(stream)
    return unicodedata.normalize("NFC", re.sub(" *\n *", "\n", text).strip(" "))


def _read_character(body: str, modifiers: str) -> str:
    values = [VALUES[frame] - 1 for frame in modifiers[1::2]]
    if body[-1] == CHARACTERS[OTHER]:
        number = sum(digit * RADIX**place for place, digit in enumerate(values))
        return GREEK[number] if len(body) == 1 and number < len(GREEK) else chr(number)
    if body[0] == CHARACTERS[SIGN]:
        return _SIGN_OF[VALUES[body[-1]]]
    if body in "/:":
        return "," if body == "/" else " "
    letter = body[-1] if body[0] == CHARACTERS[CAPITAL] else body.lower()
    return letter + "".join(ACCENTS[value] for value in values)
