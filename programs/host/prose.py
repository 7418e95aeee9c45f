"""Makes a text ready to punch. Its line ends become spaces or paragraph breaks, and no more."""

import re
import unicodedata
from collections.abc import Callable

from emulator.errors import InputError
from programs.stages.reading.typography import doubtful_hyphen
from tapes.text import SOFT_END

MOST_CHARACTERS = 2_000_000
MOST_BYTES = 4 * MOST_CHARACTERS + 4  # in UTF-32, with its mark

_LINE_END = re.compile("\r{1,2}\n|[\r\x85\u2028\u2029]")
_CONTROL = re.compile("\x1b\\[[0-9;]*m|[\0-\x08\x0e-\x1b\x7f-\x84\x86-\x9f]")  # and colours

Report = Callable[[str], None]


def prepared(text: str, lines: bool = False, warn: Report = lambda _: None) -> str:
    """What is punched for `text`. Unless its `lines` are to stay, blank lines part paragraphs,
    and any other line end is a space that the machine can tell from the rest."""
    text = _plain_lines(text, warn)
    if lines:
        return text
    paragraphs = map(str.strip, re.split(r"\n\s*\n", text.strip()))
    return "\n\n".join(re.sub(" ?\n ?", SOFT_END, paragraph) for paragraph in paragraphs)


def warn_of_kept_hyphens(text: str, warn: Report) -> None:
    """For a language that keeps the hyphen at a line's end, when the user has not said to."""
    if line := doubtful_hyphen(_plain_lines(text, lambda _: None).split("\n")):
        warn(
            f"line {line} ends in a hyphen, which is kept;"
            " give --hyphens join if such hyphens only divide words"
        )


def _plain_lines(text: str, warn: Report) -> str:
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"the text is too long: the limit is {MOST_CHARACTERS:,} characters")
    text = _LINE_END.sub("\n", unicodedata.normalize("NFC", text.replace("\ufeff", "")))
    if controls := sorted({found[0] for found in _CONTROL.findall(text)}):
        names = ", ".join(f"U+{ord(control):04X}" for control in controls)
        warn(f"control characters are read as spaces: {names}")
    return re.sub(r"[^\S\n]+", " ", _CONTROL.sub(" ", text))
