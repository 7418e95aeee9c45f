"""Reads the tape code back as text: from the machine's symbols, and from the teleprinter's page.

tapes/text.py describes the code.
"""

import re
import unicodedata
from collections.abc import Iterable

from emulator.teleprinter import CHARACTERS, VALUES
from tapes.text import ACCENTS, CAPITAL, GREEK, OTHER, PREFIXES, RADIX, SIGN, SIGNS

LINE = 69
_SIGN_OF = {code: sign for sign, code in SIGNS.items()}


def read_symbols(symbols: Iterable[int]) -> str:
    """The text that the machine's symbols stand for."""
    prefixes = {number: CHARACTERS[frame] for frame, number in PREFIXES.items()}
    return read_frames("".join(prefixes.get(s & ~31, "") + CHARACTERS[s & 31] for s in symbols))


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
        if not values:
            return "¬"
        number = sum(digit * RADIX**place for place, digit in enumerate(values))
        return GREEK[number] if len(body) == 1 and number < len(GREEK) else chr(number)
    if body[0] == CHARACTERS[SIGN]:
        return _SIGN_OF[VALUES[body[-1]]]
    if body in "/:":
        return "," if body == "/" else " "
    letter = body[-1] if body[0] == CHARACTERS[CAPITAL] else body.lower()
    return letter + "".join(ACCENTS[value] for value in values)
