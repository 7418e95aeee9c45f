"""Undoes what typesetting and saving did to a text, before it is punched. It looks up no word."""

import re
import unicodedata
from collections.abc import Callable

from emulator.errors import InputError

MOST_CHARACTERS = 2_000_000
MOST_BYTES = 4 * MOST_CHARACTERS + 4  # in UTF-32, with its mark
HYPHENATING = frozenset({"fr"})  # languages whose own hyphens may fall at the end of a line

_LINE_END = re.compile("\r{1,2}\n|[\r\x85\u2028\u2029]")
_CONTROL = re.compile("\x1b\\[[0-9;]*m|[\0-\x08\x0e-\x1b\x7f-\x84\x86-\x9f]")  # and colours
_SOFT_BREAK = re.compile("[\u00ad¬] *\n *(?=\\w)")
_HYPHEN_BREAK = re.compile(r"(?<=(\w))[-‐‑] *\n *(?=(\w))")
_NEEDLESS_SPACE = re.compile(r"(?<=[«‹]) |(?<=\S) (?=[»›]|(?:[;:,.]|[?!]+)(?:[\s»›\"”)]|$))")

Report = Callable[[str], None]


def as_lines(text: str, warn: Report = lambda _: None) -> str:
    """`text` with plain line ends, and without the spaces that French puts beside its signs."""
    return _NEEDLESS_SPACE.sub("", _plain_lines(text, warn))


def as_paragraphs(text: str, join: bool | None = False, warn: Report = lambda _: None) -> str:
    """`text` with its lines joined, but for the blank lines that part paragraphs.

    With `join`, a hyphen between two lines is the printer's. Without, it is part of the word.
    None keeps it too, and says so.
    """
    text = _plain_lines(text, warn)
    broken = (found for found in _HYPHEN_BREAK.finditer(text) if _may_be_one_word(found))
    if join is None and (first := next(broken, None)):
        line = text.count("\n", 0, first.start()) + 1
        warn(
            f"line {line} ends in a hyphen, which is kept;"
            " give --hyphens join if such hyphens only divide words"
        )
    text = _SOFT_BREAK.sub("", text)
    text = _HYPHEN_BREAK.sub(lambda found: "" if join and _may_be_one_word(found) else "-", text)
    paragraphs = (" ".join(paragraph.split()) for paragraph in re.split(r"\n\s*\n", text.strip()))
    return _NEEDLESS_SPACE.sub("", "\n\n".join(paragraphs))


def prepared(
    text: str, language: str, lines: bool, hyphens: str | None = None, warn: Report = lambda _: None
) -> str:
    """What is punched for `text`. The options are those of `clru translate`."""
    if hyphens not in (None, "join", "keep"):
        raise InputError(f"hyphens must be 'join' or 'keep', not {hyphens!r}")
    if lines:
        return as_lines(text, warn)
    unless_told = None if language in HYPHENATING else True
    return as_paragraphs(text, hyphens == "join" if hyphens else unless_told, warn)


def _may_be_one_word(found: re.Match[str]) -> bool:
    """Emilia-Romagna and 1914-18 are not."""
    ends = found[1] + found[2]
    return ends.isalpha() and (found[2].islower() or ends.isupper())


def _plain_lines(text: str, warn: Report) -> str:
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"the text is too long: the limit is {MOST_CHARACTERS:,} characters")
    text = _LINE_END.sub("\n", unicodedata.normalize("NFC", text.replace("\ufeff", "")))
    if controls := sorted({found[0] for found in _CONTROL.findall(text)}):
        names = ", ".join(f"U+{ord(control):04X}" for control in controls)
        warn(f"control characters are read as spaces: {names}")
    return re.sub(r"[^\S\n]+", " ", _CONTROL.sub(" ", text))
