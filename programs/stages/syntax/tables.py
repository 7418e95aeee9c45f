"""Lays the inventory on the drum: a table for each tier, and a record for each lattice."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from attrs import define, evolve

from emulator.state import PAGE_LINES
from programs.stages.syntax.entries import Entry, Sifter, wanted
from programs.stages.syntax.records import Record, Recorder
from tapes.codes import CodeTable
from tapes.grammar.inventory import Inventory, Lattice, Tier
from tapes.library import formats
from tapes.library.coding import Marks, long_line
from tapes.library.drum import TRACK_LINES, Tables
from tapes.library.formats import ANY_CLASS, ENTRY, INDICATOR, SHARED_CLASS, SHORT, TURN_PAGE

_BOTH_HALVES, _TO_BUFFER = 1 << 11, 4 << 16  # in a magnetic word
_READ_NOTHING = 31 << 10
_PAGES_IN_REACH = 32  # of those begun earlier; an entry's lattice is within 64 pages of the first


@define
class _Page:
    address: int
    lines: list[int]

    @property
    def room(self) -> int:
        return PAGE_LINES - len(self.lines)

    @property
    def magnetic_word(self) -> int:
        track, line = divmod(self.address, TRACK_LINES)
        return track | (formats.RIGHT_HALF if line else 0) | _TO_BUFFER


class _Shelf:
    """Pages, taken from the top downwards. Each is filled from its first line."""

    def __init__(self, top: int) -> None:
        self._foot = top // PAGE_LINES * PAGE_LINES
        self.pages: list[_Page] = []
        self.lattices: dict[int, Lattice] = {}

    def new_page(self, lines: int = 0) -> _Page:
        self._foot -= PAGE_LINES
        self.pages.append(_Page(self._foot, [0] * lines))
        return self.pages[-1]

    def reserve(self, lines: int) -> list[_Page]:
        """Room for a table, on one page or on the two of a track."""
        if lines <= PAGE_LINES:
            return [self.new_page(lines)]
        if self._foot % TRACK_LINES:
            self.new_page()
        return [self.new_page(lines - PAGE_LINES), self.new_page(PAGE_LINES)][::-1]

    def lay(self, chains: Sequence[Sequence[Record]]) -> list[int]:
        """Returns the address of each chain's first record. Those lie near together."""
        runs = [list(_runs(chain)) for chain in chains]
        firsts = self._fill([own[0] for own in runs], max(0, len(self.pages) - _PAGES_IN_REACH))
        addresses = []
        for own, first in zip(runs, firsts, strict=True):
            starts = [first, *self._fill(own[1:], 0)]
            following = 0
            for run, start in reversed([*zip(own, starts, strict=True)]):
                following = self._write(run, start, following | TURN_PAGE)
            addresses.append(following)
        return addresses

    def _fill(self, runs: Sequence[Sequence[Record]], first_page: int) -> list[int]:
        """Finds each run a place, the longest first, on the fullest page that has room."""
        sizes = [sum(map(len, run)) for run in runs]
        starts = [0] * len(runs)
        for n in sorted(range(len(runs)), key=lambda n: -sizes[n]):
            roomy = [page for page in self.pages[first_page:] if page.room >= sizes[n]]
            page = min(roomy, key=lambda each: each.room) if roomy else self.new_page()
            starts[n] = page.address + len(page.lines)
            page.lines += [0] * sizes[n]
        return starts

    def _write(self, run: Sequence[Record], start: int, following: int) -> int:
        """Writes its records from the last, and returns the address of the first."""
        page = self.pages[(self.pages[0].address + PAGE_LINES - 1 - start) // PAGE_LINES]
        end = start % PAGE_LINES + sum(map(len, run))
        for record in reversed(run):
            page.lines[end - len(record) : end] = record.laid_out(following)
            end -= len(record)
            following = page.address + end + record.below
            self.lattices[following] = record.lattice
        return following

    def lines(self) -> list[int]:
        return [line for page in self.pages[::-1] for line in page.lines + [0] * page.room]


def _runs(chain: Sequence[Record]) -> Iterator[list[Record]]:
    """Parts the records of one bit into runs that each fit a page. No record has over 57 lines."""
    run: list[Record] = []
    for record in chain:
        if sum(map(len, run)) + len(record) > PAGE_LINES:
            yield run
            run = []
        run.append(record)
    yield run


def _indicator_classes(inventory: Inventory) -> dict[int, int]:
    """Those that the sweep tests most often have a class to themselves, and the rest share one."""
    named = Counter(m.pattern.indicator for each in inventory.lattices for m in each.members[-2:])
    ranked = [indicator for indicator, _ in named.most_common() if indicator is not None]
    classes = dict.fromkeys(range(INDICATOR + 1), SHARED_CLASS)
    return classes | {indicator: n for n, indicator in enumerate(ranked[:SHARED_CLASS])}


def _bits_of(entries: Sequence[Entry], chosen: Callable[[Lattice], bool]) -> int:
    return sum(1 << n for n, entry in enumerate(entries) if any(map(chosen, entry.lattices)))


def _for_others(lattice: Lattice, from_end: int) -> bool:
    return len(lattice.members) < from_end or not lattice.members[-from_end].sure


class Grammar:
    """English phrases and changes need no page of their own, and so are laid at once."""

    def __init__(self, tables: Tables, inventory: Inventory, codes: CodeTable) -> None:
        marks = Marks(inventory.names)
        self._tables, self._tiers = tables, [tier for tier in inventory.tiers if tier.lattices]
        self._classes = _indicator_classes(inventory)
        recorder = Recorder(marks, self._classes, tables, codes)
        self._records = {lattice: recorder.record(lattice) for lattice in inventory.lattices}
        self._sifter = Sifter(inventory, marks, self._classes)
        self.lattices: dict[int, Lattice] = {}  # by address, once they are laid

    def lay_lattices(self) -> dict[str, int]:
        """Returns the constants that the assembly needs."""
        classes = self._tables.place([self._classes[n] for n in range(INDICATOR + 1)], PAGE_LINES)
        shelf, word = _Shelf(self._tables.first), 0
        for tier in reversed(self._tiers):
            word = self._lay_tier(shelf, tier, word)
        self._tables.place(shelf.lines(), PAGE_LINES)
        self.lattices, has_more = shelf.lattices, self._sifter.marks.has_more
        return {"CLASSES": classes, "FIRST_TIER": word, "HAS_MORE_MARKS": int(has_more)}

    def _lay_tier(self, shelf: _Shelf, tier: Tier, next_tier: int) -> int:
        """Returns the magnetic word that reads its table."""
        entries = self._sifter.entries(tier)
        by_class = self._class_lines(tier, entries)
        start = formats.TO_LEFT_BEHIND + len(by_class)
        here = min(len(entries), (TRACK_LINES - start) // ENTRY)
        pages = shelf.reserve(start + ENTRY * here)
        word = pages[0].magnetic_word | (_BOTH_HALVES if len(pages) > 1 else 0)
        heading, own = self._lay_entries(shelf, entries[:here], start, 0)

        later_word = 0
        if later := entries[here:]:
            page = shelf.new_page(formats.NEXT_TIER + ENTRY * len(later))
            its_heading, its_own = self._lay_entries(shelf, later, formats.NEXT_TIER, here)
            lines = [0, *its_heading, 0, word, *its_own]
            page.lines[: len(lines)] = lines
            later_word = page.magnetic_word

        lines = [0, *heading, later_word, _READ_NOTHING, next_tier, *by_class, *own]
        lines[formats.WRAPPED] = lines[PAGE_LINES] if len(pages) > 1 else 0
        for n, page in enumerate(pages):
            part = lines[n * PAGE_LINES : (n + 1) * PAGE_LINES]
            page.lines[: len(part)] = part
        return word | (formats.PENDING if tier.pending else 0)

    def _lay_entries(
        self, shelf: _Shelf, entries: Sequence[Entry], start: int, earlier: int
    ) -> tuple[list[int], list[int]]:
        """Lays their lattices. Returns the three lines that find the entries, and their own."""
        chains = [
            [
                evolve(self._records[lattice], shares_bit=n < len(entry.lattices))
                for n, lattice in enumerate(entry.lattices, 1)
            ]
            for entry in entries
        ]
        addresses = shelf.lay(chains)
        first = min(addresses)
        lines = [
            line
            for entry, address in zip(entries, addresses, strict=True)
            for line in entry.lines(address - first)
        ]
        return [
            ENTRY * earlier + len(lines),
            -(start + len(lines)) & SHORT,
            first | TURN_PAGE,
        ], lines

    def _class_lines(self, tier: Tier, entries: Sequence[Entry]) -> list[int]:
        """The table from TO_LEFT_BEHIND up to its entries."""
        places = (2, 1) if tier.pending else (1, 2)  # of the item reached, and the one left behind
        others = [_bits_of(entries, partial(_for_others, from_end=place)) for place in places]
        reached, behind = (
            [_bits_of(entries, partial(self._allows, place, each)) for each in range(ANY_CLASS + 1)]
            for place in places
        )
        all_bits = (1 << len(entries)) - 1
        if all_bits <= SHORT:
            apart, lines = 1, [line for pair in zip(reached, behind, strict=True) for line in pair]
        else:
            apart = 2 * len(reached)
            lines = [line for bits in reached + behind for line in long_line(bits)]
        masks = [line for bits in (all_bits, *others) for line in long_line(bits)]
        return [-apart & SHORT, *masks, *lines]

    def _allows(self, from_end: int, standing: int, lattice: Lattice) -> bool:
        """May an item of this class stand at this place from the lattice's end?"""
        indicator = wanted(lattice, from_end)
        return indicator is None or standing in (self._classes[indicator], ANY_CLASS)
