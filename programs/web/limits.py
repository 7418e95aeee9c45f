"""What the page will take. docs/page.md states the same figures."""

import re

from emulator.errors import InputError

MOST_WORDS = 5_000
MOST_CHARACTERS = 50_000  # of a text, of a program, and of a program's tape
MOST_DICTIONARY = 200_000  # characters
MOST_REQUEST = 2_000_000  # bytes
MOST_ORDERS = 500_000_000  # that a live machine obeys, beyond those of its job
MOST_PRINTED = 100_000  # characters that it sends to printer and punch
MOST_TASKS = 32  # translations, assemblies and papers that are being worked at once
MOST_MACHINES = 48

PATIENCE = 20.0  # seconds for which work goes on when nobody asks after it
IDLE = 60.0  # seconds after which a machine may be put away to make room for another


class Busy(InputError):
    """There is no room for more work at present."""


def count_words(text: str) -> int:
    return len(re.findall(r"\w+", text))


def check_length(text: str, name: str, most: int = MOST_CHARACTERS) -> None:
    if len(text) > most:
        raise InputError(f"{name} has {len(text):,} characters, and the page takes {most:,}")


def check_text(text: str) -> None:
    check_length(text, "the text")
    words = count_words(text)
    if words > MOST_WORDS:
        raise InputError(f"the text has {words:,} words, and the page takes {MOST_WORDS:,}")
    if not words:
        raise InputError("the text has no words")
