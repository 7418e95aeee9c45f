"""What a request may ask for. Nothing in it is ever taken as the name of a file."""

import json
from typing import Any, Self, TypeVar

from attrs import frozen

from emulator.errors import InputError
from emulator.teleprinter import TYPED_VALUES
from programs.methods.method import check_method
from programs.web import limits
from programs.web.exchange import Refused
from tapes.languages import LANGUAGES

T = TypeVar("T")
Fields = dict[str, Any]


def fields_of(body: bytes) -> Fields:
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        raise Refused(400, "the request is not JSON") from None
    if not isinstance(fields, dict):
        raise Refused(400, "the request is not a JSON object")
    return fields


def field(fields: Fields, name: str, kind: type[T], default: T | None = None) -> T:
    value = fields.get(name, default)
    if type(value) is not kind:
        raise Refused(400, f"{name} must be of the type {kind.__name__}")
    return value


@frozen
class Options:
    """They choose a translator. `dictionary` is the text of a spreadsheet."""

    language: str = "la"
    method: str = "default"
    to: str = "en"
    dictionary: str = ""


@frozen
class AskedJob:
    text: str
    options: Options

    @classmethod
    def read(cls, fields: Fields) -> Self:
        options = Options(
            field(fields, "language", str, "la"),
            field(fields, "method", str, "default"),
            field(fields, "to", str, "en"),
            field(fields, "dictionary", str, ""),
        )
        text = field(fields, "text", str)
        if options.language not in LANGUAGES:
            known = ", ".join(LANGUAGES)
            raise InputError(f"no language {options.language[:40]!r}; there are {known}")
        check_method(options.method[:40], options.to[:40])
        limits.check_text(text)
        limits.check_length(options.dictionary, "the dictionary", limits.MOST_DICTIONARY)
        return cls(text, options)


@frozen
class AskedProgram:
    source: str
    tape: bytes

    @classmethod
    def read(cls, fields: Fields) -> Self:
        source, typed = field(fields, "source", str), field(fields, "tape", str, "")
        limits.check_length(source, "the program")
        limits.check_length(typed, "the tape")
        if not source.strip():
            raise InputError("the program is empty")
        return cls(source, _frames(typed))


def _frames(typed: str) -> bytes:
    """A tape is typed in the teleprinter's code. White space is passed over."""
    characters = "".join(typed.upper().split())
    for place, character in enumerate(characters, 1):
        if character not in TYPED_VALUES:
            raise InputError(f"frame {place} of the tape, {character!r}, is not teleprinter code")
    return bytes(TYPED_VALUES[character] for character in characters)
