"""A command as it is declared, once, for the interpreter, the help and the completer."""

import os
import re
from collections.abc import Callable, Sequence
from inspect import getdoc
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from emulator.files import check_writable
from emulator.monitor.session import Session

Action = Callable[[Session, str], None]


@frozen
class Command:
    name: str
    usage: str
    example: str
    action: Action
    aliases: Sequence[str] = ()  # these count only when typed in full
    words: Sequence[str] = ()  # what its arguments may begin with, besides symbols
    repeats: bool = False  # on an empty line at the prompt

    @property
    def description(self) -> str:
        return getdoc(self.action) or ""

    @property
    def summary(self) -> str:
        return self.description.partition("\n")[0]


def command(
    usage: str, example: str, aliases: str = "", words: str = "", repeats: bool = False
) -> Callable[[Action], Command]:
    """Declares a command. The function's docstring is its help."""
    name = usage.split()[0]
    return lambda action: Command(
        name, usage, example, action, aliases.split(), words.split(), repeats
    )


def first_word(text: str) -> tuple[str, str]:
    word, rest = [*text.split(None, 1), "", ""][:2]
    return word, rest.strip()


def no_arguments(text: str) -> None:
    if text:
        raise InputError(f"did not expect {text!r}")


def unquoted(text: str) -> str:
    return text[1:-1] if re.fullmatch(r"\"[^\"]*\"|'[^']*'", text) else text


def path_from(text: str) -> Path:
    name = unquoted(text)
    if not name or not name.isprintable():
        raise InputError(f"{name!r} is not a file's name" if name else "expected a file's name")
    return Path(os.path.expanduser(name))  # noqa: PTH111  (Path's own fails for an unknown user)


def output_path(text: str, magic: bytes | None = None) -> Path:
    """Reads [-f] FILE. A file with other contents than begin with `magic` needs the -f."""
    word, rest = first_word(text)
    path = path_from(rest if word == "-f" else text)
    check_writable(path)
    if word != "-f" and path.is_file() and path.stat().st_size:
        try:
            with path.open("rb") as file:
                ours = magic is not None and file.read(len(magic)) == magic
        except OSError:
            ours = False
        if not ours:
            raise InputError(f"{path}: already exists; put -f before its name to overwrite it")
    return path
