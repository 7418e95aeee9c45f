"""Lays the trees of endings and enclitics on the drum, with their bodies."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from emulator.errors import InputError
from emulator.state import PAGE_LINES
from tapes.lexicon.chunks import Language
from tapes.library import formats
from tapes.library.coding import Letters, Marks, agreement_bits, endings_traits, long_line
from tapes.library.drum import Tables
from tapes.library.formats import ADDRESS_BITS, ITS_MARKS_SHIFT, LAST_IN_LIST, LEADS_ON, POSITIVE

MOST_ENCLITIC_LETTERS = 18
MOST_ENDING_MARKS = (formats.ITS_MARKS >> ITS_MARKS_SHIFT) + 1
_PAGE_ROOM = PAGE_LINES // 2  # long lines


class _Use(NamedTuple):
    refused: int  # traits
    line: int  # its rarity and the number of its marks
    agreement: int


_Body = tuple[_Use, ...]


def lay_tails(tables: Tables, language: Language, words: Mapping[str, int]) -> dict[str, int]:
    """`words` has ENCLITIC_WORDS for each enclitic. Returns the assembly's constants."""
    letters, marks = Letters(language.alphabet), Marks(language.inventory.names)
    traits = endings_traits(language)
    numbers: dict[tuple[int, ...], int] = {(0, 0, 0, 0): 0}
    uses = {}
    for spelling, own in language.endings.items():
        uses[spelling] = tuple(
            _Use(
                POSITIVE ^ sum(traits[trait] for trait in use.paradigm),
                numbers.setdefault(tuple(marks.lines(use.marks, use.indicator)), len(numbers))
                << ITS_MARKS_SHIFT
                | use.rarity << ADDRESS_BITS,
                agreement_bits(use.agreement),
            )
            for use in own
        )
    if len(numbers) > MOST_ENDING_MARKS:
        raise InputError(f"the endings have more than {MOST_ENDING_MARKS} different sets of marks")
    bodies = _lay_bodies(tables, [own for own in uses.values() if own])
    endings = {letters.of(x): bodies[own] for x, own in uses.items() if own and letters.spells(x)}

    enclitics = {}
    for spelling, enclitic in language.enclitics.items():
        if len(spelling) > MOST_ENCLITIC_LETTERS:
            raise InputError(f"{spelling!r} has more than {MOST_ENCLITIC_LETTERS} letters")
        body = marks.lines(enclitic.needs)
        body[formats.ENCLITIC_WORDS] = words[spelling]
        if letters.spells(spelling):
            enclitics[letters.of(spelling)] = tables.place(body, 2)
    return {
        "ENDING_MARKS": tables.place([line for lines in numbers for line in lines], 4),
        "NO_ENDING": endings.get(b"", 0),
        "ENDING_TREE": _lay_branches(tables, endings),
        "ENCLITIC_TREE": _lay_branches(tables, enclitics),
    }


def _lay_bodies(tables: Tables, bodies: Sequence[_Body]) -> dict[_Body, int]:
    """The address of each. A page begins with the longest that is left, and goes on with those that
    add fewest sets of traits for their uses."""
    waiting = {body: _fitted(tables, body) for body in sorted(bodies, key=len, reverse=True)}
    refused = {body: {use.refused for use in uses} for body, uses in waiting.items()}
    addresses = {}
    while waiting:
        page, fitting = _Page(tables), [next(iter(waiting))]
        while fitting:
            addresses[fitting[0]] = page.add(waiting.pop(fitting[0]))
            added = {body: len(refused[body] - page.traits.keys()) for body in waiting}
            fitting = [body for body in waiting if len(waiting[body]) + added[body] <= page.room]
            fitting.sort(key=lambda body: added[body] / len(body))
    return addresses


def _fitted(tables: Tables, uses: _Body) -> _Body:
    """As many as any page holds, leading on to the rest."""
    if len(uses) + len({use.refused for use in uses}) <= _PAGE_ROOM:
        return uses
    first, rest = uses[: _PAGE_ROOM // 2 - 1], uses[_PAGE_ROOM // 2 - 1 :]
    return *first, _Use(POSITIVE, LEADS_ON, _Page(tables).add(_fitted(tables, rest)))


class _Page:
    """It has the bodies of some endings, and the line of each set of traits that they refuse."""

    def __init__(self, tables: Tables) -> None:
        self._tables, self._first = tables, tables.reserve(PAGE_LINES, PAGE_LINES)
        self.room = _PAGE_ROOM
        self.traits: dict[int, int] = {}

    def add(self, uses: _Body) -> int:
        for use in uses:
            if use.refused not in self.traits:
                self.traits[use.refused] = self._written(long_line(use.refused)) % PAGE_LINES
        lines = [x for use in uses for x in (use.line | self.traits[use.refused], use.agreement)]
        lines[-1] |= LAST_IN_LIST
        return self._written(lines)

    def _written(self, lines: Sequence[int]) -> int:
        address = self._first + PAGE_LINES - 2 * self.room
        self._tables.lines[address : address + len(lines)] = lines
        self.room -= len(lines) // 2
        return address


def _lay_branches(tables: Tables, bodies: Mapping[bytes, int]) -> int:
    """The address of the branches for the last letters of these spellings, or 0.

    The branch that leads to most is tried first, and is laid nearest.
    """
    by_letter: dict[int, dict[bytes, int]] = {}
    for spelling, body in bodies.items():
        if spelling:
            by_letter.setdefault(spelling[-1], {})[spelling[:-1]] = body
    lines: list[int] = []
    for letter, rest in sorted(by_letter.items(), key=lambda branch: len(branch[1])):
        lines[:0] = letter | rest.get(b"", 0) << 5, _lay_branches(tables, rest)
    if not lines:
        return 0
    lines[-1] |= LAST_IN_LIST
    return tables.place(lines, 2, in_one_page=True)
