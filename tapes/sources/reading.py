"""Reads each of a user's dictionaries, in the way that its name calls for."""

from collections.abc import Iterable
from functools import partial
from pathlib import Path

from tapes.sources.article import Dictionary
from tapes.sources.published import read_published
from tapes.sources.table import read_table
from tapes.sources.volumes import is_published
from tapes.spreadsheet import Report


def read_dictionaries(
    paths: Iterable[Path],
    encoding: str | None = None,
    warn: Report = lambda _: None,
    override: bool = False,
) -> tuple[Dictionary, ...]:
    """A published dictionary changes the English of known words only with `override`."""
    published = partial(read_published, overrides=override)
    readers = ((path, published if is_published(path) else read_table) for path in paths)
    return tuple((str(path), tuple(read(path, encoding, warn))) for path, read in readers)
