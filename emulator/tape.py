"""Paper tape as text, one character a frame, in the form that Sancho's simulator also reads."""

import re
from pathlib import Path

from emulator.errors import InputError
from emulator.files import read_teleprinter_text
from emulator.teleprinter import CHARACTERS, FIGURES, TYPED_VALUES, VALUES

FRAMES_A_LINE = 64

_FRAMES = TYPED_VALUES | {figure: VALUES[letter] for letter, figure in FIGURES.items()}
_COMMENT = re.compile(r";[^\n]*")
_STRAY = re.compile(f"[^\\s{re.escape(''.join(_FRAMES))}]")
_TO_FRAMES = str.maketrans(_FRAMES)
_TO_ASCII = bytes.maketrans(
    bytes(range(32)), CHARACTERS.replace("½", "#").replace("£", "$").encode()
)


def parse_tape(text: str, name: str) -> bytes:
    """The frames that `text` spells. An error gives `name` as the place."""
    text = _COMMENT.sub("", text)
    if stray := _STRAY.search(text):
        line = text.count("\n", 0, stray.start()) + 1
        column = stray.start() - text.rfind("\n", 0, stray.start())
        hint = "; letters are capitals" if stray[0].upper() in VALUES else ""
        raise InputError(f"{name}:{line}:{column}: {stray[0]!r} is not a tape character{hint}")
    return "".join(text.split()).translate(_TO_FRAMES).encode()


def format_tape(frames: bytes) -> str:
    """`frames` as lines of ASCII."""
    text = frames.translate(_TO_ASCII).decode()
    starts = range(0, len(text), FRAMES_A_LINE)
    return "".join(text[start : start + FRAMES_A_LINE] + "\n" for start in starts)


def read_tape(path: Path) -> bytes:
    return parse_tape(read_teleprinter_text(path), str(path))
