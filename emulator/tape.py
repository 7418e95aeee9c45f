"""Paper tape in files: as text, which Sancho's simulator also reads, or as a raw image.

Text has one character a frame. A raw image has one byte a frame, 0 to 31.
"""

import re
from pathlib import Path

from emulator.encoding import as_typed, decode_notation
from emulator.errors import InputError
from emulator.files import read_bytes
from emulator.teleprinter import CHARACTERS, FIGURES, TYPED_VALUES, VALUES

FRAMES_A_LINE = 64

FRAMES = TYPED_VALUES | {figure: VALUES[letter] for letter, figure in FIGURES.items()}
_COMMENT = re.compile(r";[^\n]*")
_STRAY = re.compile(f"[^\\s{re.escape(''.join(FRAMES))}]")
_TOO_WIDE = re.compile(b"[^\0-\x1f]")
_IN_TEXT = b"\0\t\n\r" + bytes(range(32, 256))
_TO_FRAMES = str.maketrans(FRAMES)
_TO_ASCII = bytes.maketrans(
    bytes(range(32)), CHARACTERS.replace("½", "#").replace("£", "$").encode()
)


def parse_tape(text: str, name: str) -> bytes:
    """The frames that `text` spells. An error gives `name` as the place."""
    text = as_typed(_COMMENT.sub("", text))
    if stray := _STRAY.search(text):
        line = text.count("\n", 0, stray.start()) + 1
        column = stray.start() - text.rfind("\n", 0, stray.start())
        raise InputError(f"{name}:{line}:{column}: {stray[0]!r} is not a tape character")
    return "".join(text.split()).translate(_TO_FRAMES).encode()


def format_tape(frames: bytes) -> str:
    """`frames` as lines of ASCII."""
    text = frames.translate(_TO_ASCII).decode()
    starts = range(0, len(text), FRAMES_A_LINE)
    return "".join(text[start : start + FRAMES_A_LINE] + "\n" for start in starts)


def parse_raw(data: bytes, name: str) -> bytes:
    if wide := _TOO_WIDE.search(data):
        raise InputError(
            f"{name}: byte {wide.start()} is {wide[0][0]}, and a five-hole frame is at most 31"
        )
    return data


def is_ambiguous(data: bytes) -> bool:
    """Tabs and line ends are also the frames D, R and F. A file of nothing else counts as text."""
    return bool(data) and not data.strip(b"\t\n\r")


def _is_raw(data: bytes) -> bool:
    """Whether `data` is an image, perhaps a damaged one."""
    if not _TOO_WIDE.search(data):
        return not is_ambiguous(data)
    return 2 * len(data.translate(None, _IN_TEXT)) > len(data)


def decode_tape(data: bytes, name: str, raw: bool | None = None) -> bytes:
    """The frames of a file in either form. Unless `raw` says which, its contents do."""
    if _is_raw(data) if raw is None else raw:
        return parse_raw(data, name)
    return parse_tape(decode_notation(data, name), name)


def read_tape(path: Path) -> bytes:
    return decode_tape(read_bytes(path), str(path))
