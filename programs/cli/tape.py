"""`clru tape`: punch text, read it back, and convert and draw tapes."""

import re
import shutil
import sys
import unicodedata
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import click

from emulator.errors import InputError
from emulator.teleprinter import CHARACTERS

MAX_TEXT = 16_000_000  # bytes
MAX_DRAWN = 20_000  # frames

_FILE = click.Path(path_type=Path, readable=False, allow_dash=True)
_FORM = click.Choice(["text", "raw"])


def _reads_tape(function: Callable[..., None]) -> Callable[..., None]:
    form = click.option(
        "--from", "form", type=_FORM, help="The tape's form.  [default: as its contents show]"
    )
    return click.argument("tape", type=_FILE, default="-")(form(function))


def _writes(function: Callable[..., None]) -> Callable[..., None]:
    output = click.option(
        "-o", "--output", type=_FILE, default="-", metavar="FILE", help="Write to this file."
    )
    force = click.option("--force", is_flag=True, help="Overwrite the file if it exists.")
    return output(force(function))


_to = click.option(
    "--to", type=_FORM, default="text", show_default=True, help="The form of the tape to write."
)


@click.group("tape")
def command() -> None:
    """Punch, read, convert and draw five-hole paper tape.

    A tape is kept as text, one teleprinter character a frame, or as a raw image, one byte a frame.
    With no input named, each command reads standard input.
    """


@command.command()
@click.argument("text", required=False)
@click.option("--file", type=_FILE, metavar="FILE", help="Punch this file's text.")
@click.option("--encoding", metavar="NAME", help="The encoding of the file or standard input.")
@_to
@_writes
def punch(
    text: str | None, file: Path | None, encoding: str | None, to: str, **destination: Any
) -> None:
    """Punch text, in the code that the translator reads."""
    from emulator.encoding import decode_text

    if text is None:
        text = decode_text(*_input(file or Path("-"), MAX_TEXT), encoding, _warn)
    elif file:
        raise click.UsageError("give TEXT or --file, not both")
    _write_tape(_punched(text.removesuffix("\n")), to, **destination)


@command.command()
@_reads_tape
@_writes
def read(tape: Path, form: str | None, **destination: Any) -> None:
    """Read back the text that was punched on a tape."""
    text = _read_back(*_tape(tape, form))
    _write(f"{text}\n".encode() if text else b"", **destination)


@command.command()
@_reads_tape
@_to
@_writes
def convert(tape: Path, form: str | None, to: str, **destination: Any) -> None:
    """Copy a tape, frame for frame, as text or as a raw image."""
    _write_tape(_tape(tape, form)[0], to, **destination)


@command.command()
@_reads_tape
@click.option("--svg", is_flag=True, help="Draw as SVG, as for an output named *.svg.")
@click.option("--title", help="The SVG's caption.  [default: the tape's name]")
@click.option(
    "--start", type=click.IntRange(min=0), default=0, metavar="N", help="Pass over N frames."
)
@click.option("--count", type=click.IntRange(min=1), metavar="N", help="Draw at most N frames.")
@_writes
def draw(
    tape: Path,
    form: str | None,
    svg: bool,
    title: str | None,
    start: int,
    count: int | None,
    output: Path,
    force: bool,
) -> None:
    """Draw a tape's holes, in the terminal or as SVG."""
    from emulator.drawing import draw_svg, draw_text

    frames, name = _tape(tape, form)
    if start and start >= len(frames):
        raise InputError(f"{name}: --start {start} is past the tape's {len(frames):,} frames")
    frames = frames[start:][:count]
    if len(frames) > MAX_DRAWN:
        raise InputError(
            f"{name}: {len(frames):,} frames, and a drawing may have at most {MAX_DRAWN:,};"
            " choose some with --start and --count"
        )
    if svg or output.suffix.lower() == ".svg":
        picture = draw_svg(frames, Path(name).name if title is None else title)
    else:
        picture = draw_text(frames, shutil.get_terminal_size().columns, start)
    _write(picture.encode(), output, force)


def _warn(message: str) -> None:
    click.echo(f"clru: {message}", err=True)


def _input(path: Path, limit: int) -> tuple[bytes, str]:
    from emulator.files import read_bytes, read_stream

    if str(path) == "-":
        return read_stream(sys.stdin.buffer, "standard input", limit), "standard input"
    return read_bytes(path, limit), str(path)


def _tape(path: Path, form: str | None) -> tuple[bytes, str]:
    from emulator.files import MAX_BYTES
    from emulator.tape import decode_tape, is_ambiguous

    data, name = _input(path, MAX_BYTES)
    frames = decode_tape(data, name, None if form is None else form == "raw")
    if not frames:
        advice = "; if it is a raw image, give --from raw" if is_ambiguous(data) else ""
        _warn(f"{name}: the tape has no frames{advice}")
    return frames, name


def _write(data: bytes, output: Path, force: bool) -> None:
    from emulator.files import write_outputs

    if str(output) == "-":
        click.echo(data, nl=False)
    else:
        write_outputs({output: data}, force)


def _write_tape(frames: bytes, to: str, output: Path, force: bool) -> None:
    from emulator.tape import format_tape

    if to == "raw" and str(output) == "-" and sys.stdout.isatty():
        raise click.UsageError("a raw image would upset the terminal; give -o FILE")
    _write(frames if to == "raw" else format_tape(frames).encode(), output, force)


def _punched(text: str) -> bytes:
    from tapes import text as text_code

    return b"".join(map(_frames, unicodedata.normalize("NFC", text))) + text_code.punch("")


@cache
def _frames(character: str) -> bytes:
    """The translator's code, unless that loses something, as with æ or a tab: then a code point."""
    from tapes.text import MODIFIER, OTHER, RADIX, SIGN, code

    if _meaning(_spelling(usual := code(character))) == character:
        return usual
    frames = [OTHER] if character.isalpha() else [SIGN, OTHER]
    number = ord(character)
    while number:
        number, digit = divmod(number, RADIX)
        frames += [MODIFIER, digit + 1]
    return bytes(frames)


def _spelling(frames: bytes) -> str:
    return frames.decode("latin-1").translate(dict(enumerate(CHARACTERS)))


@cache
def _meaning(spelling: str) -> str:
    """One character. Alone, any but a space reads on tape as it does on the printed page."""
    from programs.stages.reading_back import read_page

    return " " if spelling == ":" else _typography().get(spelling) or read_page(spelling)


@cache
def _typography() -> dict[str, str]:
    """The characters that have frames of their own, so that the machine can undo them."""
    from tapes.text import SOFT_END, SOFT_HYPHEN, typeset

    _quote, *own = typeset(f"«{SOFT_END}{SOFT_HYPHEN}¬")  # a guillemet is a quote and its glue
    return {_spelling(each.frames): each.text for each in own}


def _read_back(frames: bytes, name: str) -> str:
    from tapes.text import ACCENTS, END_OF_TEXT, MOST_MODIFIERS, SIGNS

    signs = "".join(CHARACTERS[value] for value in SIGNS.values())
    end = "@" + CHARACTERS[SIGNS[END_OF_TEXT]]
    letter = f'"?[A-Z](?:½[{CHARACTERS[1 : len(ACCENTS) + 1]}]){{0,{MOST_MODIFIERS}}}'
    code_point = f"@?£(?:½[^/]){{1,{MOST_MODIFIERS}}}"
    own = "|".join(_typography())
    character = re.compile(f"/*+(:|@[{signs}]|{letter}|{code_point}|{own}|$)")

    tape = _spelling(frames)
    text = []
    position = 0
    while (found := character.match(tape, position)) and found[1] not in (end, ""):
        if "\ud800" <= _meaning(found[1]) <= "\udfff":
            found = None
            break
        text.append(_meaning(found[1]))
        position = found.end()
    if not found:
        position = len(tape) - len(tape[position:].lstrip("/"))
        raise InputError(
            f"{name}: frame {position}: {tape[position : position + 4]} is not punched text;"
            " clru tape convert shows the frames of any tape"
        )
    if not found[1] and text:
        _warn(f"{name}: the text has no end mark, so the tape is cut short or in another code")
    elif tape[found.end() :].strip("/:"):
        _warn(f"{name}: the text ends at frame {found.end()}, and the rest of the tape is not read")
    return unicodedata.normalize("NFC", "".join(text))
