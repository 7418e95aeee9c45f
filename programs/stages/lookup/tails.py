"""Lays the trees of endings and enclitics on the drum, with their bodies."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import Factory, define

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


def lay_tails(tables: Tables, language: Language, words: Mapping[str, int]) -> dict[str, int]:
    """`words` has ENCLITIC_WORDS for each enclitic. Returns the assembly's constants."""
    letters, marks = Letters(language.alphabet), Marks(language.inventory.names)
    traits = endings_traits(language)
    numbers = {(0, 0, 0, 0): 0}
    pages, uses = _Pages(tables), {}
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
    bodies = {own: pages.place(own) for own in sorted(set(uses.values()), key=_by_traits) if own}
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


def _by_traits(uses: Sequence[_Use]) -> tuple[int, list[int], Sequence[_Use]]:
    """The longest first, and together those that can share their lines of traits."""
    return -len(uses), sorted({use.refused for use in uses}), uses


@define
class _Page:
    first: int
    used: int = 0  # long lines
    traits: dict[int, int] = Factory(dict)  # the line that has each set

    def needs(self, uses: Sequence[_Use]) -> int:
        return len(uses) + len({use.refused for use in uses} - self.traits.keys())


@define
class _Pages:
    """A page has the bodies of some endings, and the sets of traits that their uses refuse."""

    tables: Tables
    pages: list[_Page] = Factory(list)

    def place(self, uses: Sequence[_Use]) -> int:
        if _Page(0).needs(uses) > _PAGE_ROOM:
            first = _PAGE_ROOM // 2 - 1
            uses = [*uses[:first], _Use(POSITIVE, LEADS_ON, self.place(uses[first:]))]
        roomy = [page for page in self.pages if page.used + page.needs(uses) <= _PAGE_ROOM]
        page = min(roomy, key=lambda each: each.needs(uses)) if roomy else self._begin()
        for use in uses:
            if use.refused not in page.traits:
                page.traits[use.refused] = self._add(page, long_line(use.refused)) % PAGE_LINES
        lines = [x for use in uses for x in (use.line | page.traits[use.refused], use.agreement)]
        lines[-1] |= LAST_IN_LIST
        return self._add(page, lines)

    def _begin(self) -> _Page:
        self.pages.append(_Page(self.tables.reserve(PAGE_LINES, PAGE_LINES)))
        return self.pages[-1]

    def _add(self, page: _Page, lines: Sequence[int]) -> int:
        address = page.first + 2 * page.used
        self.tables.lines[address : address + len(lines)] = lines
        page.used += len(lines) // 2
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
