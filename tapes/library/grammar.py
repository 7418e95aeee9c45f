"""The inventory, its anataxis and the synthesis table, as bit masks on the drum."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import reduce
from itertools import groupby, pairwise
from operator import and_

from attrs import frozen

from emulator.errors import InputError
from emulator.state import PAGE_LINES
from tapes.codes import CodeTable
from tapes.english.gloss import fixed
from tapes.grammar.features import ANY_AGREEMENT, Change, Pattern
from tapes.grammar.inventory import Inventory, Lattice, Member, Tier
from tapes.grammar.notation import closes_to
from tapes.library import formats
from tapes.library.coding import Marks, agreement_bits, long_line
from tapes.library.drum import TRACK_LINES, Tables
from tapes.library.fans import fan_lines
from tapes.library.formats import ANY_CLASS, INDICATOR, PAGE_DIRECTORY, TIER_BITS
from tapes.library.synthesis import lay_synthesis


@frozen
class Grammar:
    """The constants that the assembly needs, the lattice at each address, and each indicator's
    class."""

    constants: dict[str, int]
    lattices: dict[int, Lattice]
    classes: Mapping[int, int]


def lay_grammar(tables: Tables, inventory: Inventory, codes: CodeTable) -> Grammar:
    writer = _Writer(tables, Marks(inventory.names), codes, _indicator_classes(inventory))
    tiers = [tier for tier in inventory.tiers if tier.lattices]
    # Whatever needs no page of its own is laid together, and so is each larger unit.
    records = [[writer.lattice(lattice) for lattice in tier.lattices] for tier in tiers]
    constants = lay_synthesis(tables, writer.marks) | {
        "MEMBER": formats.MORE_VALUE + 1 if writer.marks.has_more else formats.ROLE + 1,
    }
    lattices: dict[int, Lattice] = {}
    laid = [writer.tier(tier, own, lattices) for tier, own in zip(tiers, records, strict=True)]
    entries = []
    for tier, (first_page, track) in zip(tiers, laid, strict=True):
        address = tables.place(track, TRACK_LINES)
        entries += [address // TRACK_LINES, first_page | (formats.PENDING if tier.pending else 0)]
    return Grammar(
        constants | {"TIERS": tables.place([*entries, 0, 0], 2)}, lattices, writer.classes
    )


def _indicator_classes(inventory: Inventory) -> dict[int, int]:
    """Those that lattices name most often have a class to themselves, and the rest share one."""
    named = Counter(m.pattern.indicator for each in inventory.lattices for m in each.members)
    ranked = [indicator for indicator, _ in named.most_common() if indicator is not None]
    classes = dict.fromkeys(range(INDICATOR + 1), ANY_CLASS - 1)
    return classes | {indicator: n for n, indicator in enumerate(ranked[: ANY_CLASS - 1])}


def _head_indicator(lattice: Lattice) -> int | None:
    """What the head's readings all have once the lattice has closed, if that is known."""
    if lattice.operation is None:
        return lattice.members[lattice.head].pattern.indicator
    members = [member.pattern.indicator or 0 for member in lattice.members if not member.context]
    return closes_to(lattice.operation, members)


def _raised(flags: Mapping[int, bool]) -> int:
    return sum(flag for flag, has in flags.items() if has)


def _bit_numbers(needs: Sequence[int]) -> list[int]:
    """The bit of each lattice. In a long tier, the neighbours whose needs differ least share."""
    losses = [(one ^ other).bit_count() for one, other in pairwise(needs)]
    parted = sorted(range(len(losses)), key=lambda n: -losses[n])[: TIER_BITS - 1]
    return [sum(n < place for n in parted) for place in range(len(needs))]


def _pages(records: Sequence[list[int]]) -> list[list[int]]:
    """The numbers of the records on each page."""
    pages: list[list[int]] = [[]]
    for n, record in enumerate(records):
        used = PAGE_DIRECTORY + sum(len(records[each]) for each in pages[-1])
        if used + len(record) > PAGE_LINES or len(pages[-1]) == PAGE_DIRECTORY:
            pages.append([])
        pages[-1].append(n)
    return pages


@frozen
class _Writer:
    tables: Tables
    marks: Marks
    codes: CodeTable
    classes: Mapping[int, int]

    def phrase(self, text: str) -> int:
        return self.tables.place(fan_lines([fixed(text)], self.codes))

    def tier(
        self, tier: Tier, records: Sequence[list[int]], laid: dict[int, Lattice]
    ) -> tuple[int, list[int]]:
        """Lays the tier's lattices. Returns the address of their first page, and its track."""
        needs = [self._needs(lattice) for lattice in tier.lattices]
        bits, pages = _bit_numbers(needs), _pages(records)
        if len(pages) > INDICATOR + 1:
            raise InputError(f"the tier {tier.name!r} has too many lattices; divide it")
        lines: list[int] = []
        places = []
        for page in pages:
            own = [0] * PAGE_DIRECTORY
            for n in page:
                places.append(len(lines) + len(own))
                if bits.index(bits[n]) == n:
                    own[bits[n] % PAGE_DIRECTORY] = len(own)
                closing = len(own) + formats.CLOSING
                own += records[n]
                own[closing] |= len(own) if n != page[-1] else 0
                own[closing] |= formats.SHARES_BIT if bits[n] in bits[n + 1 :] else 0
            lines += own + [0] * (PAGE_LINES - len(own))
        first = self.tables.place(lines, PAGE_LINES)
        laid.update(zip((first + place for place in places), tier.lattices, strict=True))

        last, before = (self._standing(tier, bits, from_end) for from_end in (1, 2))
        track = before + last if tier.pending else last + before
        for _, sharing in groupby(range(len(bits)), bits.__getitem__):
            numbers = list(sharing)
            shared = reduce(and_, (needs[n] for n in numbers))
            track += long_line(shared | places[numbers[0]] // PAGE_LINES)
        return first, track + [0] * (TRACK_LINES - len(track))

    def _needs(self, lattice: Lattice) -> int:
        required = frozenset[str]().union(*(m.pattern.required for m in lattice.members[-2:]))
        return self.marks.of(required) & formats.POSITIVE

    def _standing(self, tier: Tier, bits: Sequence[int], from_end: int) -> list[int]:
        """For each class, the lattices in which it can stand at this place from the end."""
        lines = [0] * (ANY_CLASS + 1)
        for lattice, bit in zip(tier.lattices, bits, strict=True):
            members = lattice.members
            wanted = members[-from_end].pattern.indicator if len(members) >= from_end else None
            for each in range(len(lines)) if wanted is None else (self.classes[wanted], ANY_CLASS):
                lines[each] |= 1 << bit
        return [line for value in lines for line in long_line(value)]

    def lattice(self, lattice: Lattice) -> list[int]:
        """Its record, but for what depends on its neighbours."""
        members, count = lattice.members, len(lattice.members)
        flags = {
            formats.NO_GROUP: lattice.operation is None,
            formats.TO_MEET: any(member.agrees or member.sure > 1 for member in members),
            formats.HAS_DONOR: lattice.donor is not None,
            formats.SHORTENS: sum(not member.context for member in members) > 1,
        }
        steps = [
            formats.SAY_PHRASE if isinstance(s, str) else 2 * (count - s) for s in lattice.anataxis
        ]
        phrases = [formats.PHRASE | self.phrase(s) for s in lattice.anataxis if isinstance(s, str)]
        first_step, indicator = formats.WAY_OUT - len(steps), _head_indicator(lattice)
        record = [
            agreement_bits(ANY_AGREEMENT - lattice.agree),
            _raised(flags) | (lattice.operation or 0) << formats.OPERATION_SHIFT,
            0 if indicator is None else 2 * self.classes[indicator] + 1,
            sum(step << 4 * n for n, step in enumerate(steps, first_step - formats.FIRST_STEP)),
            sum(phrases) | first_step << formats.FIRST_STEP_SHIFT,
        ]
        for n in reversed(range(count)):
            record += self._member(lattice.members[n].pattern, self._role(lattice, n))
        return record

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

    def _role(self, lattice: Lattice, n: int) -> int:
        member = lattice.members[n]
        flags = {
            formats.FOLLOWS: n > 0,
            formats.OUTSIDE: member.context,
            formats.AGREES: member.agrees,
            formats.INSISTS: member.sure > 0,
            formats.ON_ALL: member.sure > 1,
            formats.HEAD: n == lattice.head,
            formats.DONOR: n == lattice.donor,
        }
        return _raised(flags) | self._change(lattice, member, n)

    def _change(self, lattice: Lattice, member: Member, n: int) -> int:
        """The head also makes room for what it takes."""
        change = member.change
        if n == lattice.head and lattice.donor is not None:
            change = Change(change.removed | lattice.taken, change.added)
        lines = self.marks.change(change)
        if n == lattice.donor:
            lines += self.marks.lines(lattice.taken)
        return self.tables.place(lines, 8) if any(lines) else 0
