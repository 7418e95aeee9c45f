"""What the thesaurus holds. Everywhere, a head is named by its position in `Thesaurus.heads`."""

from collections import defaultdict
from collections.abc import Mapping
from enum import StrEnum
from functools import cached_property
from types import MappingProxyType

from attrs import field, frozen

from emulator.errors import InputError


class WordClass(StrEnum):
    NOUN = "noun"
    VERB = "verb"
    ADJECTIVE = "adjective"
    ADVERB = "adverb"
    PRONOUN = "pronoun"
    INTERJECTION = "interjection"
    PHRASE = "phrase"


@frozen
class CrossReference:
    """A pointer to another head, such as "park &c (pleasure ground) 840"."""

    entry: str  # "park"; empty where the pointer stands alone
    label: str  # "pleasure ground"; often empty
    head: int


@frozen
class Group:
    """The near synonyms between two semicolons."""

    topic: str  # a bracketed heading within the row, such as "dogs"; usually empty
    entries: tuple[str, ...]  # with the book's capitals
    cross_references: tuple[CrossReference, ...]


@frozen
class Row:
    """One paragraph of a head, which Masterman (1956) calls a row."""

    word_class: WordClass
    groups: tuple[Group, ...]

    @property
    def entries(self) -> tuple[str, ...]:
        """The row's words and phrases, spelt as in the index."""
        return tuple(entry.lower() for group in self.groups for entry in group.entries)

    @property
    def cross_references(self) -> tuple[CrossReference, ...]:
        return tuple(reference for group in self.groups for reference in group.cross_references)


@frozen
class Head:
    number: str  # "371", or "59a"
    name: str
    rows: tuple[Row, ...] = field(repr=False)

    @property
    def entries(self) -> tuple[str, ...]:
        """The head's word list, spelt as in the index, in book order and without repeats."""
        return tuple(dict.fromkeys(entry for row in self.rows for entry in row.entries))

    @property
    def cross_references(self) -> tuple[CrossReference, ...]:
        return tuple(reference for row in self.rows for reference in row.cross_references)


@frozen
class Bracket:
    """A class, division, section or lesser group of heads in the table of contents."""

    title: str
    heads: range
    parts: tuple["Bracket", ...] = field(repr=False)


@frozen(eq=False)
class Thesaurus:
    heads: tuple[Head, ...] = field(repr=False)
    contents: tuple[Bracket, ...]
    index: Mapping[str, frozenset[int]] = field(init=False, repr=False)

    @index.default
    def _make_index(self) -> Mapping[str, frozenset[int]]:
        found = defaultdict(list)
        for position, head in enumerate(self.heads):
            for entry in head.entries:
                found[entry].append(position)
        return MappingProxyType({entry: frozenset(found[entry]) for entry in sorted(found)})

    def heads_of(self, entry: str, word_class: WordClass | str | None = None) -> frozenset[int]:
        """The heads that list `entry`, in any word class or in the one given."""
        entry = entry.lower()
        heads = self.index.get(entry, frozenset())
        if word_class is None:
            return heads
        wanted = WordClass(word_class)
        return frozenset(
            head
            for head in heads
            for row in self.heads[head].rows
            if row.word_class is wanted and entry in row.entries
        )

    @cached_property
    def positions(self) -> Mapping[str, int]:
        return {head.number: position for position, head in enumerate(self.heads)}

    def position(self, number: str | int) -> int:
        """Where the head with this printed number stands in `heads`."""
        if str(number) not in self.positions:
            raise InputError(f"Roget has no head {number}")
        return self.positions[str(number)]

    def brackets_of(self, head: int) -> tuple[Bracket, ...]:
        """The brackets that enclose a head, from the smallest out to its class."""
        found: list[Bracket] = []
        level = self.contents
        while bracket := next((each for each in level if head in each.heads), None):
            found.append(bracket)
            level = bracket.parts
        return tuple(reversed(found))
