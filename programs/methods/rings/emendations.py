"""Emendations to Roget, of the two kinds that Masterman (1956) allows.

One changes an item: the words and cross-references under a head. The other changes a word's
entry in the cross-reference dictionary, which is the index. docs/rings.md gives the file's format.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from attrs import evolve, frozen

from emulator.errors import InputError
from emulator.files import read_text
from tapes import roget
from tapes.roget.thesaurus import CrossReference, Group, Head, Row, Thesaurus, WordClass

FORMAT = "clru emendations"
VERSION = 1
MASTERMAN = Path(__file__).with_name("masterman-1956.txt")

_ROW = re.compile(
    r"(?P<verb>add to|delete from) (?P<kind>item|entry) (?P<place>[^:]+?) ?:(?P<things>.*)"
)
_WORD = re.compile(r"[a-z][a-z '-]*")


@frozen
class ItemChange:
    """`element` is a word, or the head of a cross-reference. With no class it is deleted."""

    head: int
    element: str | int
    word_class: WordClass | None


@frozen
class EntryChange:
    word: str
    head: int
    added: bool
    row: int = 0  # of the file


@frozen
class Emendations:
    """Changes take effect in order."""

    items: tuple[ItemChange, ...] = ()
    entries: tuple[EntryChange, ...] = ()

    def __add__(self, later: "Emendations") -> "Emendations":
        return Emendations(self.items + later.items, self.entries + later.entries)

    def item(self, head: int) -> Head:
        """Each addition makes a row of its own, at the end."""
        item = roget.load().heads[head]
        for change in self.items:
            if change.head == head:
                item = evolve(item, rows=tuple(_changed(item.rows, change)))
        return item

    def thesaurus(self) -> Thesaurus:
        """The book with its items emended. Its index follows the items, and not `entries`."""
        book = roget.load()
        if not self.items:
            return book
        return Thesaurus(tuple(map(self.item, range(len(book.heads)))), book.contents)

    def entry(self, word: str, heads: frozenset[int]) -> frozenset[int]:
        """What becomes of `heads`, which are the word's entry as it stands."""
        for change in self.entries:
            if change.word == word:
                heads = heads | {change.head} if change.added else heads - {change.head}
        return heads


def _changed(rows: Iterable[Row], change: ItemChange) -> Iterator[Row]:
    element = change.element
    if change.word_class is None:
        for row in rows:
            yield evolve(row, groups=tuple(_without(element, group) for group in row.groups))
        return
    yield from rows
    if isinstance(element, str):
        yield Row(change.word_class, (Group("", (element,), ()),))
    else:
        yield Row(change.word_class, (Group("", (), (CrossReference("", "", element),)),))


def _without(element: str | int, group: Group) -> Group:
    entries = tuple(entry for entry in group.entries if entry.lower() != element)
    references = tuple(each for each in group.cross_references if each.head != element)
    return Group(group.topic, entries, references)


def read_emendations(path: Path) -> Emendations:
    return parse_emendations(read_text(path), str(path))


def parse_emendations(text: str, name: str) -> Emendations:
    lines = (" ".join(line.partition("#")[0].lower().split()) for line in text.split("\n"))
    rows = [(number, row) for number, row in enumerate(lines, 1) if row]
    number, first = rows[0] if rows else (1, "")
    kind, _, version = first.rpartition(" ")
    if kind != FORMAT:
        raise InputError(f'{name}:{number}: the first row must be "{FORMAT} {VERSION}"')
    if version != str(VERSION):
        raise InputError(
            f"{name}:{number}: version {version} of the format; this clru reads {VERSION}"
        )
    emendations = Emendations()
    for number, row in rows[1:]:
        try:
            emendations += _row(row, number, emendations)
        except InputError as error:
            raise InputError(f"{name}:{number}: {error}") from None
    return emendations


def _row(row: str, number: int, earlier: Emendations) -> Emendations:
    match = _ROW.fullmatch(row)
    if not match:
        raise InputError('expected "add to" or "delete from", "item" or "entry", and a colon')
    things = [thing.strip() for thing in match["things"].split(",") if thing.strip()]
    if not things:
        raise InputError("nothing follows the colon")
    added = match["verb"] == "add to"
    if match["kind"] == "item":
        return Emendations(items=tuple(_item_changes(match["place"], things, added, earlier)))
    changes = _entry_changes(match["place"], things, added, earlier)
    return Emendations(entries=tuple(evolve(change, row=number) for change in changes))


def _item_changes(
    place: str, things: Iterable[str], added: bool, earlier: Emendations
) -> Iterator[ItemChange]:
    number, _, word_class = place.partition(" ")
    head = roget.load().position(number)
    if added and word_class not in list(WordClass):
        raise InputError(f"the item's number needs a word class after it: {', '.join(WordClass)}")
    if word_class and not added:
        raise InputError("a deletion is from the whole item, and takes no word class")
    for thing in things:
        is_reference = thing.startswith("&c")
        element = roget.load().position(thing[2:].strip(". ")) if is_reference else _word(thing)
        if element == head:
            raise InputError(f"item {number} cannot refer to itself")
        if not added:
            item = earlier.item(head)
            if element not in {*item.entries, *(each.head for each in item.cross_references)}:
                raise InputError(f'item {number} has no "{thing}" to delete')
        yield ItemChange(head, element, WordClass(word_class) if added else None)


def _entry_changes(
    place: str, numbers: Iterable[str], added: bool, earlier: Emendations
) -> Iterator[EntryChange]:
    word = _word(place)
    for number in numbers:
        head = roget.load().position(number)
        if not added and head not in earlier.entry(word, roget.load().heads_of(word)):
            raise InputError(f'the entry "{word}" has no {number} to delete')
        yield EntryChange(word, head, added)


def _word(text: str) -> str:
    if not _WORD.fullmatch(text):
        raise InputError(f'"{text}" is not a word: use a to z, spaces, hyphens and apostrophes')
    return text
