"""From a user's options to a linked translator."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from programs.host.linker import Translator, link
from programs.methods.method import method_named
from tapes.library.shelf import Library
from tapes.sources.article import Dictionary


def translator_for(
    library: Library,
    method: str,
    dictionaries: Sequence[Dictionary],
    files: Mapping[str, Path],
    warn: Callable[[str], None],
    hyphens: str | None = None,
    to: str = "en",
) -> Translator:
    """Links a library, with users' dictionaries in it, to a method and that method's files."""
    amended = library
    if dictionaries:  # only now is the work of importing worth while
        from tapes.library.amending import with_dictionaries

        amended = with_dictionaries(library, dictionaries, warn)
    return link(amended, method_named(method, amended, to, **files), hyphens=hyphens, warn=warn)
