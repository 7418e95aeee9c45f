"""From a user's options to a linked translator."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from emulator.errors import InputError
from programs.host.linker import Translator, link
from programs.methods.method import method_named
from tapes.dictionaries.article import Dictionary
from tapes.library.shelf import Library


def translator_for(
    library: Library,
    method: str,
    dictionaries: Sequence[Dictionary],
    files: Mapping[str, Path],
    warn: Callable[[str], None],
) -> Translator:
    """`files` are those of the method."""
    amended = library
    if dictionaries:  # only now is the work of importing worth while
        from tapes.dictionaries.shelving import with_dictionaries

        amended = with_dictionaries(library, dictionaries, warn)
    chosen = method_named(method, amended, **files)
    try:
        return link(amended, chosen)
    except InputError as error:
        phrases = amended.language.common.keys() - library.language.common.keys()
        if not phrases:
            raise
        names = ", ".join(name for name, _ in dictionaries)
        raise InputError(
            f"{names}: {error}; phrases and hyphenated words go on the drum,"
            f" and {len(phrases):,} are added"
        ) from None
