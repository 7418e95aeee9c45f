"""Roget's Thesaurus in the American edition of 1911: heads, rows, contents and index."""

from functools import cache

from tapes.roget.book import parse, read_book
from tapes.roget.thesaurus import Bracket, CrossReference, Group, Head, Row, Thesaurus, WordClass

__all__ = ["Bracket", "CrossReference", "Group", "Head", "Row", "Thesaurus", "WordClass", "load"]


@cache
def load() -> Thesaurus:
    """The whole thesaurus, parsed once in each process."""
    return parse(read_book())
