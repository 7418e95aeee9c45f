"""The inventory and its anataxis, as bit masks on the drum."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property, partial, reduce
from itertools import pairwise, zip_longest
from math import prod
from operator import and_, or_

from attrs import Factory, define, frozen

from emulator.errors import InputError
from emulator.state import PAGE_LINES
from tapes.codes import CodeTable
from tapes.english.gloss import fixed
from tapes.grammar.features import ANY_AGREEMENT, Change, Pattern
from tapes.grammar.inventory import Inventory, Lattice, Member, Tier
from tapes.grammar.notation import head_indicator
from tapes.library import formats
from tapes.library.coding import Marks, agreement_bits, long_line
from tapes.library.drum import TRACK_LINES, Tables
from tapes.library.fans import fan_lines
from tapes.library.formats import ANY_CLASS, EDGE_CLASS, INDICATOR, SHARED_CLASS, TIER_BITS

# Rough figures for running text. They affect only the speed of the sweep.
_CHANCE_OF_INDICATOR = 0.2
_CHANCE_OF_HAVING, _CHANCE_OF_LACKING = 0.15, 0.6  # a mark
_SIFTING, _FINDING, _TRYING = 80, 300, 300  # beats for a bit, its page, and each of its lattices
_WORTH_OF_REQUIRED = 3  # a required mark rules out so many times as much as a forbidden one


@frozen
class _Record:
    """A lattice's lines, and the change that goes with each line that is a member's role."""

    lattice: Lattice
    bit: int
    lines: list[int]
    changes: dict[int, tuple[int, ...]]


@define
class _Page:
    """Records from the top, and their changes from the foot."""

    records: dict[int, _Record] = Factory(dict)
    changes: dict[tuple[int, ...], int] = Factory(dict)
    top: int = 0
    foot: int = PAGE_LINES

    def _new_changes(self, records: Sequence[_Record]) -> list[tuple[int, ...]]:
        changes = dict.fromkeys(each for record in records for each in record.changes.values())
        return [each for each in changes if any(each) and each not in self.changes]

    def room_after(self, records: Sequence[_Record]) -> int:
        """The lines that would be left with these records too; negative if they do not fit."""
        lines = sum(len(record.lines) for record in records)
        return self.foot - self.top - lines - sum(map(len, self._new_changes(records)))

    def admit(self, record: _Record) -> None:
        for change in self._new_changes([record]):
            self.foot = self.changes[change] = self.foot - len(change)
        self.records[self.top] = record
        self.top += len(record.lines)

    def lines(self) -> list[int]:
        lines = [line for record in self.records.values() for line in record.lines]
        for at, following in pairwise(self.records):
            lines[at + formats.CLOSING] |= following
        for at, record in self.records.items():
            for role, change in record.changes.items():
                line = self.changes.get(change, formats.NO_CHANGE)
                lines[at + role] |= line // 2 << formats.CHANGE_SHIFT
        gap = [0] * (self.foot - self.top)
        return lines + gap + [line for change in reversed(self.changes) for line in change]


def _packed(groups: Sequence[Sequence[_Record]]) -> list[_Page]:
    """Lays the records of each bit, the bulkiest first, on the fullest page that has room.

    Those that no page can hold together go on from the last page, in their order.
    """
    pages = [_Page()]
    for group in sorted(groups, key=_Page().room_after):
        roomy = [page for page in pages if page.room_after(group) >= 0]
        page = min(roomy, key=lambda each: each.room_after([]), default=pages[-1])
        for record in group:
            if page.room_after([record]) < 0:
                pages.append(page := _Page())
            if page.room_after([record]) < 0:
                raise InputError(f"the lattice {record.lattice.name!r} changes too many members")
            page.admit(record)
    return pages


class Grammar:
    """The lattices' English phrases need no page of their own, and so are laid at once."""

    def __init__(self, tables: Tables, inventory: Inventory, codes: CodeTable) -> None:
        self._writer = _Writer(tables, Marks(inventory.names), codes, _indicator_classes(inventory))
        self._tiers = [tier for tier in inventory.tiers if tier.lattices]
        self._pages = [self._writer.pages(tier) for tier in self._tiers]
        self.lattices: dict[int, Lattice] = {}  # by address, once they are laid

    def lay_lattices(self) -> dict[str, int]:
        """Returns the constants that the assembly needs."""
        writer, tables = self._writer, self._writer.tables
        classes = tables.place([writer.classes[n] for n in range(INDICATOR + 1)], PAGE_LINES)
        firsts = _lay_in_halves(tables, self._pages)
        track = 0
        for tier, own, first in reversed([*zip(self._tiers, self._pages, firsts, strict=True)]):
            track = tables.place(writer.track(tier, own, first, track), TRACK_LINES) // TRACK_LINES
        self.lattices = {
            first + n * TRACK_LINES + line: record.lattice
            for own, first in zip(self._pages, firsts, strict=True)
            for n, page in enumerate(own)
            for line, record in page.records.items()
        }
        return writer.sizes() | {"CLASSES": classes, "FIRST_TIER": track}


def _lay_in_halves(tables: Tables, tiers: Sequence[Sequence[_Page]]) -> list[int]:
    """Gives each tier the left or the right halves of some tracks. Returns its first address."""
    left: list[_Page] = []
    right: list[_Page] = []
    offsets = {}
    for n in sorted(range(len(tiers)), key=lambda n: -len(tiers[n])):
        column, half = (left, 0) if len(left) <= len(right) else (right, PAGE_LINES)
        offsets[n] = len(column) * TRACK_LINES + half
        column += tiers[n]
    tracks = zip_longest(left, right, fillvalue=_Page())
    lines = [line for track in tracks for page in track for line in page.lines()]
    first = tables.place(lines, TRACK_LINES)
    return [first + offsets[n] for n in range(len(tiers))]


def _indicator_classes(inventory: Inventory) -> dict[int, int]:
    """Those that lattices name most often have a class to themselves, and the rest share one."""
    named = Counter(m.pattern.indicator for each in inventory.lattices for m in each.members)
    ranked = [indicator for indicator, _ in named.most_common() if indicator is not None]
    classes = dict.fromkeys(range(INDICATOR + 1), SHARED_CLASS)
    return classes | {indicator: n for n, indicator in enumerate(ranked[:SHARED_CLASS])}


@cache
def _each_bit(bits: int) -> frozenset[int]:
    """Of those that the sweep can test, which are in a reading's first long line."""
    return frozenset(1 << n for n in range(formats.POSITIVE.bit_length()) if bits >> n & 1)


def _raised(flags: Mapping[int, bool]) -> int:
    return sum(flag for flag, has in flags.items() if has)


@frozen
class _Sifting:
    """What the sweep tests of a tier's lattices, beyond the classes of their last two members.

    A mark's bit is tested in one way throughout the tier: as one that either item must have, or,
    if that serves more lattices, as one that the item reached must lack.
    """

    tier: Tier
    marks: Marks

    def _forbids(self, lattice: Lattice) -> frozenset[int]:
        from_end = 2 if self.tier.pending else 1
        if len(lattice.members) < from_end:
            return frozenset()
        pattern = lattice.members[-from_end].pattern
        return _each_bit(self.marks.of(pattern.forbidden) & ~self.marks.of(pattern.required))

    def _requires(self, lattice: Lattice) -> frozenset[int]:
        required = (mark for member in lattice.members[-2:] for mark in member.pattern.required)
        return _each_bit(self.marks.of(required))

    @cached_property
    def forbidden(self) -> frozenset[int]:
        lattices = self.tier.lattices
        required = Counter(mark for each in lattices for mark in self._requires(each))
        forbidden = Counter(mark for each in lattices for mark in self._forbids(each))
        return frozenset(m for m in forbidden if forbidden[m] > _WORTH_OF_REQUIRED * required[m])

    def needs(self, lattices: Sequence[Lattice]) -> frozenset[int]:
        """The marks to test for lattices that share a bit."""
        flipped = self.forbidden
        own = (self._requires(each) - flipped | self._forbids(each) & flipped for each in lattices)
        return reduce(and_, own)

    def _beats(self, lattices: Sequence[Lattice]) -> float:
        """A guess at what an accession costs, for lattices that share a bit."""
        candidate = 1.0
        for from_end in (1, 2):
            wanted = {_wanted(lattice, from_end) for lattice in lattices}
            candidate *= 1 if None in wanted else min(1, len(wanted) * _CHANCE_OF_INDICATOR)
        survives = prod(
            _CHANCE_OF_LACKING if mark in self.forbidden else _CHANCE_OF_HAVING
            for mark in self.needs(lattices)
        )
        return candidate * (_SIFTING + survives * (_FINDING + len(lattices) * _TRYING))

    def sharing(self) -> list[list[Lattice]]:
        """The lattices of each bit. Neighbours share one if that saves time, or if they must."""
        groups = [[lattice] for lattice in self.tier.lattices]
        while losses := [
            self._beats(one + other) - self._beats(one) - self._beats(other)
            for one, other in pairwise(groups)
        ]:
            if len(groups) <= TIER_BITS and min(losses) >= 0:
                break
            n = losses.index(min(losses))
            groups[n : n + 2] = [groups[n] + groups[n + 1]]
        return groups


def _wanted(lattice: Lattice, from_end: int) -> int | None:
    """The indicator of the member at this place, if there is one and it names one."""
    members = lattice.members
    return members[-from_end].pattern.indicator if len(members) >= from_end else None


def _bits_of(records: Iterable[_Record], chosen: Callable[[Lattice], bool]) -> list[int]:
    return long_line(reduce(or_, (1 << each.bit for each in records if chosen(each.lattice)), 0))


@frozen
class _Writer:
    tables: Tables
    marks: Marks
    codes: CodeTable
    classes: Mapping[int, int]

    def sizes(self) -> dict[str, int]:
        """What depends on whether the language has more marks than fill a long line."""
        more = self.marks.has_more
        values = 2 if more else 1
        return {
            "HAS_MORE_MARKS": int(more),
            "MEMBER": formats.MORE_VALUE + 1 if more else formats.ROLE + 1,
            "INVERT_VALUES": formats.JOIN_VALUES + values,
            "TO_TAKE": formats.JOIN_VALUES + 2 * values,
        }

    def phrase(self, text: str) -> int:
        return self.tables.place(fan_lines([fixed(text)], self.codes))

    def pages(self, tier: Tier) -> list[_Page]:
        groups = [
            [self._record(each, bit, shares=n < len(group)) for n, each in enumerate(group, 1)]
            for bit, group in enumerate(_Sifting(tier, self.marks).sharing())
        ]
        pages = _packed(groups)
        if len(pages) > formats.ITS_PAGE + 1:
            raise InputError(f"the tier {tier.name!r} has too many lattices; divide it")
        return pages

    def track(self, tier: Tier, pages: Sequence[_Page], first: int, next_track: int) -> list[int]:
        """What the sweep needs for a tier whose first page of lattices has the address `first`."""
        paged = [(n, record) for n, page in enumerate(pages) for record in page.records.values()]
        records, sifting = [record for _, record in paged], _Sifting(tier, self.marks)
        last, before = (self._standing(records, from_end) for from_end in (1, 2))
        reached, left_behind = (before, last) if tier.pending else (last, before)
        forbidden = sum(sifting.forbidden)
        required = formats.POSITIVE - INDICATOR - forbidden
        track = reached + long_line(required) + left_behind + long_line(forbidden)
        for bit, group in enumerate(sifting.sharing()):
            page = next(n for n, record in paged if record.bit == bit)
            track += long_line(sum(sifting.needs(group)) | page)
        flags = {formats.RIGHT_HALF: first % TRACK_LINES > 0, formats.PENDING: tier.pending}
        track += [0] * (formats.NEXT_TIER - len(track))
        return [*track, next_track, first // TRACK_LINES | _raised(flags)]

    def _standing(self, records: Sequence[_Record], from_end: int) -> list[int]:
        """For each class, the lattices in which it can stand at this place from the end."""

        def allows(lattice: Lattice, standing: int) -> bool:
            if len(lattice.members) < from_end:
                return True
            if (wanted := _wanted(lattice, from_end)) is None:
                return standing != EDGE_CLASS
            return standing in (self.classes[wanted], ANY_CLASS)

        def for_others(lattice: Lattice) -> bool:
            return len(lattice.members) < from_end or not lattice.members[-from_end].sure

        def for_alike(lattice: Lattice) -> bool:
            if lattice.exchanges:
                return True
            head = lattice.members[lattice.head]
            merely_chooses = (
                lattice.operation is None and head.change == Change() and not self._varies(head)
            )
            return not merely_chooses or len(lattice.members) - lattice.head != from_end

        tests: list[Callable[[Lattice], bool]] = [
            *(partial(allows, standing=each) for each in range(ANY_CLASS + 1)),
            for_others,
            for_alike,
        ]
        return [line for test in tests for line in _bits_of(records, test)]

    def _record(self, lattice: Lattice, bit: int, shares: bool) -> _Record:
        members, count = lattice.members, len(lattice.members)
        flags = {
            formats.NO_GROUP: lattice.operation is None,
            formats.HAS_DONOR: lattice.donor is not None,
            formats.SHORTENS: sum(not member.context for member in members) > 1,
            formats.EXCHANGES: lattice.exchanges,
            formats.HAS_LANDMARK: lattice.landmark is not None,
            formats.LOOKS_AHEAD: lattice.landmark is not None and lattice.landmark.ahead,
            formats.LOOKS_OR_EXCHANGES: lattice.exchanges or lattice.landmark is not None,
        }
        steps = [
            formats.SAY_PHRASE if isinstance(s, str) else 2 * (count - s) for s in lattice.anataxis
        ]
        phrases = [formats.PHRASE | self.phrase(s) for s in lattice.anataxis if isinstance(s, str)]
        first_step = formats.WAY_OUT - len(steps)
        lines = [
            agreement_bits(ANY_AGREEMENT - lattice.agree),
            _raised(flags) | (lattice.operation or 0) << formats.OPERATION_SHIFT,
            self._head_classes(lattice) | 2 * bit | (formats.SHARES_BIT if shares else 0),
            sum(step << 4 * n for n, step in enumerate(steps, first_step - formats.FIRST_STEP)),
            sum(phrases) | first_step << formats.FIRST_STEP_SHIFT,
        ]
        changes = {}
        for n in reversed(range(count)):
            changes[len(lines) + formats.ROLE] = self._change(lattice, n)
            lines += self._member(members[n].pattern, self._role(lattice, n))
        if landmark := lattice.landmark:
            lines += self._member(landmark.sought, 0) + self._member(landmark.condition, 0)
        return _Record(lattice, bit, lines, changes)

    def _head_classes(self, lattice: Lattice) -> int:
        if (indicator := head_indicator(lattice)) is None:
            return formats.ANY_INDICATOR
        own = self.classes[indicator]
        return own << formats.FIRST_CLASS_SHIFT | own << formats.OTHER_CLASS_SHIFT

    def _member(self, pattern: Pattern, role: int) -> list[int]:
        care, value = self._pattern(pattern)
        possible = pattern.required.isdisjoint(pattern.forbidden)
        allows = agreement_bits(pattern.agreement) if possible else 0
        more = [care[formats.MORE_MARKS], value[formats.MORE_MARKS]] if self.marks.has_more else []
        return [*care[:2], *value[:2], allows, role, *more]

    def _pattern(self, pattern: Pattern) -> tuple[list[int], list[int]]:
        """The bits of a reading that a pattern cares for, and their values."""
        cared_for = 0 if pattern.indicator is None else INDICATOR
        care = self.marks.lines(pattern.required | pattern.forbidden, cared_for)
        return care, self.marks.lines(pattern.required, pattern.indicator or 0)

    def _varies(self, member: Member) -> bool:
        """Might it treat differently two readings whose first long lines are the same?"""
        care, _ = self._pattern(member.pattern)
        narrows = member.agrees or member.pattern.agreement != ANY_AGREEMENT
        return narrows or care[formats.MORE_MARKS] != 0

    def _role(self, lattice: Lattice, n: int) -> int:
        member = lattice.members[n]
        pattern = member.pattern
        flags = {
            formats.VARIED: self._varies(member),
            formats.MIXED: bool(pattern.required | pattern.forbidden)
            or pattern.indicator is not None,
            formats.FOLLOWS: n > 0,
            formats.OUTSIDE: member.context,
            formats.AGREES: member.agrees,
            formats.HEAD: n == lattice.head,
            formats.DONOR: n == lattice.donor,
        }
        return _raised(flags) | min(member.sure * formats.ONE_SURE, formats.SURE)

    def _change(self, lattice: Lattice, n: int) -> tuple[int, ...]:
        """The head also makes room for what it takes, and takes nothing that it adds itself."""
        change = lattice.members[n].change
        if n == lattice.head and lattice.donor is not None:
            change = Change(change.removed | lattice.taken, change.added)
        lines = self.marks.change(change)
        join, invert = lines[: formats.FAN], lines[formats.FAN :]
        values = slice(
            formats.AGREEMENT, formats.FAN if self.marks.has_more else formats.MORE_MARKS
        )
        wanted = lattice.taken - lattice.members[lattice.head].change.added
        taken = self.marks.lines(wanted) if n == lattice.donor else []
        return (*join[:2], *invert[:2], *join[values], *invert[values], *taken)
