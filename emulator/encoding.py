"""Decoding text as people save it.

No statistical detector is used: on a sentence or two they choose among code pages almost at
random, whereas a fixed guess can be stated, and corrected with --encoding.
"""

import codecs
import logging
import re
import string
from collections.abc import Callable

from emulator.errors import InputError

_LOG = logging.getLogger(__name__)

_MARKS = {  # UTF-32's mark begins with UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "UTF-32-LE",
    codecs.BOM_UTF32_BE: "UTF-32-BE",
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16-LE",
    codecs.BOM_UTF16_BE: "UTF-16-BE",
}
_OTHER_FORMATS = {
    b"PK\x03\x04": "a zip archive, or an office document",
    b"\xd0\xcf\x11\xe0": "an office document",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "a rich text document",
    b"\x1f\x8b": "compressed with gzip",
}
_LINE_END = re.compile("\r{1,2}\n|[\r\x85\u2028\u2029]")  # CR CR LF is a file converted twice
_BINARY = re.compile("[\0-\x03\x05-\x08\x0e-\x19]")
_ALPHABETS = re.compile("[\0-\u1fff]+")
_WINDOWS = "Windows-1252"
_AS_TYPED = str.maketrans(string.ascii_lowercase + "“”", string.ascii_uppercase + '""')


def decode_text(
    data: bytes, name: str, encoding: str | None = None, warn: Callable[[str], None] = _LOG.warning
) -> str:
    """The text of `data`, with every kind of line end as a newline. Messages give it as `name`.

    A byte-order mark decides the encoding, and failing that `encoding`. With neither, the text
    is UTF-16 if its zero bytes say so, or UTF-8 if it can be. Otherwise it is taken as
    Windows-1252, and `warn` is told of the guess. By default that goes to standard error.
    """
    if encoding is not None:
        _check_name(encoding)
    encoding = _marked(data) or encoding or _evident(data, name)
    if encoding:
        return _decoded(data, name, encoding, "")
    text = _decoded(data, name, _WINDOWS, "; name its encoding with --encoding")
    word = re.search(r"\S{0,20}[^\0-\x7f]\S{0,20}", text)
    sample = f" (line {_line(text[: word.start()])} has {word[0]!r})" if word else ""
    warn(f"{name}: not UTF-8, so read as {_WINDOWS}{sample}; if that is wrong, give --encoding")
    return text


def decode_notation(data: bytes, name: str) -> str:
    """A tape, a sheet or assembly source. Outside its comments only ½ and £ are not ASCII.

    A wrong guess at a code page cannot change the meaning unnoticed, so there is no warning.
    """
    if encoding := _marked(data) or _evident(data, name):
        return _decoded(data, name, encoding, "")
    return _tidied(data.decode(_WINDOWS, "replace"))


def as_typed(text: str) -> str:
    """Teleprinter characters in capitals, and without a word processor's curly quotes."""
    return text.translate(_AS_TYPED)


def _check_name(encoding: str) -> None:
    try:
        b"?".decode(encoding, "replace")
    except (LookupError, ValueError):
        raise InputError(
            f"there is no encoding called {encoding!r}; try utf-8, utf-16, cp1252 or mac-roman"
        ) from None


def _marked(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS.items() if data.startswith(mark)), None)


def _evident(data: bytes, name: str) -> str | None:
    """The encoding that unmarked data shows itself to be in, or None for a code page."""
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(f"{name}: this is {kind}; save it as plain text")
    if 0 in data:
        return _wide(data, name)
    try:
        data.decode()
    except UnicodeDecodeError:
        # A code page seldom spells UTF-8 by chance, so a file that mostly does is damaged UTF-8.
        valid = data.decode(errors="ignore")
        invalid_bytes = len(data) - len(valid.encode())
        if len(valid) - len(valid.encode("ascii", "ignore")) < invalid_bytes:
            return None
    return "UTF-8"


def _wide(data: bytes, name: str) -> str:
    """Latin letters, spaces and line ends have a zero high byte, which shows the byte order."""
    order = "LE" if data[1::2].count(0) > data[::2].count(0) else "BE"
    for encoding in (f"UTF-16-{order}", f"UTF-32-{order}"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        # Single bytes with a stray zero among them also decode, but as Chinese.
        if not _BINARY.search(text) and len(_ALPHABETS.sub("", text)) * 2 < len(text):
            return encoding
    raise InputError(f"{name}: not text: there is a zero byte at offset {data.index(0)}")


def _decoded(data: bytes, name: str, encoding: str, advice: str) -> str:
    try:
        return _tidied(data.decode(encoding))
    except UnicodeError as error:
        start = error.start if isinstance(error, UnicodeDecodeError) else 0
        line = _line(_tidied(data[:start].decode(encoding, "replace")))
        raise InputError(
            f"{name}:{line}: byte 0x{data[start]:02X} is not {encoding} text{advice}"
        ) from None


def _tidied(text: str) -> str:
    """Files joined end to end have marks within them, and DOS ended a file with Ctrl-Z."""
    return _LINE_END.sub("\n", text.replace("\ufeff", "").removesuffix("\x1a"))


def _line(before: str) -> int:
    return before.count("\n") + 1
