"""Errors that show the line at fault, with a caret and the macro calls that led to it."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from itertools import islice
from typing import Self

from emulator.errors import InputError

SHOWN_ERRORS = 10
SHOWN_CALLS = 6
SHOWN_COLUMNS = 100
COMPARED_NAMES = 5000


class AssemblyError(InputError):
    """The program cannot be assembled. The message may list several faults."""

    @classmethod
    def at(
        cls,
        place: str,
        text: str,
        column: int,
        message: str,
        calls: Sequence[tuple[str, str, str]] = (),
    ) -> Self:
        """`calls` gives the macro, place and text of each call, innermost first."""
        caret = len(text[:column].expandtabs())
        start = 0 if caret < SHOWN_COLUMNS else caret - SHOWN_COLUMNS // 2
        chain = [
            f"  in macro {macro}, called at {where}: {_printable(call.strip(), 0)}"
            for macro, where, call in calls
        ]
        if len(chain) > SHOWN_CALLS:
            chain[2:-2] = [f"  ... and {len(chain) - 4} more calls ..."]
        head = [
            f"{place}:{column + 1}: {message}",
            "    " + _printable(text, start),
            "    " + " " * (caret - start) + "^",
        ]
        return cls("\n".join(head + chain))


def _printable(text: str, start: int) -> str:
    shown = text.expandtabs()[start : start + SHOWN_COLUMNS].rstrip()
    return "".join(character if character.isprintable() else " " for character in shown)


def raise_together(errors: Iterable[AssemblyError]) -> None:
    """Raises one error that lists the distinct `errors`, if there are any."""
    messages = list(dict.fromkeys(map(str, errors)))
    if len(messages) > SHOWN_ERRORS:
        messages[SHOWN_ERRORS:] = ["... and more errors"]
    if messages:
        raise AssemblyError("\n".join(messages))


def suggestion(word: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown `word`."""
    names = [name for name in islice(known, COMPARED_NAMES) if len(name) <= 40]
    alike = get_close_matches(word[:40], names, 1, 0.75)
    return f"; did you mean {alike[0]}?" if alike else ""


def lines(count: int) -> str:
    return f"{count} line" if count == 1 else f"{count} lines"
