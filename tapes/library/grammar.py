"""The inventory, its anataxis and the synthesis table, as bit masks on the drum."""

from attrs import frozen

from emulator.state import PAGE_LINES
from tapes.codes import CodeTable
from tapes.english.gloss import fixed
from tapes.english.synthesis import synthesis_table
from tapes.grammar.features import ANY_AGREEMENT, START, STOP, Change, Use
from tapes.grammar.inventory import Inventory, Lattice
from tapes.library.coding import INDICATOR_BITS, SHORT, Marks, agreement_bits, long_line
from tapes.library.drum import Tables
from tapes.library.fans import fan_lines

MEMBER_LINES = 6
AGREES, INSISTS, ON_ALL, HEAD, DONOR = (1 << bit for bit in range(15, 20))
PENDING = 1 << 15
PHRASE = 1 << 16
NO_GROUP = 64
ELSEWHERE = 1 << 19
TRACK_LINES = 2 * PAGE_LINES
FIRST_SLOT, SLOT = 256, 32  # where the machine holds the members' units, the last first


@frozen
class Grammar:
    """The constants that the assembly needs, and the lattice at each address."""

    constants: dict[str, int]
    lattices: dict[int, Lattice]


def lay_grammar(tables: Tables, inventory: Inventory, codes: CodeTable) -> Grammar:
    writer = _Writer(tables, Marks(inventory.names), codes)
    # What the lattices point to is laid first, so that the lattices themselves lie close.
    tiers = [(tier, list(map(writer.lattice, tier.lattices))) for tier in inventory.tiers]
    lattices, firsts = {}, []
    for tier, records in tiers:
        following = 0
        for lattice, record in zip(tier.lattices[::-1], records[::-1], strict=True):
            address = tables.place([ELSEWHERE | following, *record], in_one_page=True)
            if address // TRACK_LINES == following // TRACK_LINES:
                tables.lines[address] = following % TRACK_LINES
            lattices[following := address] = lattice
        firsts += [following | PENDING * tier.pending] if records else []
    constants = {
        "TIERS": tables.place([*firsts, 0]),
        "SILENT_START": writer.silent(START),
        "SILENT_STOP": writer.silent(STOP),
        "SYNTHESIS": writer.synthesis(),
    }
    return Grammar(constants, lattices)


@frozen
class _Writer:
    tables: Tables
    marks: Marks
    codes: CodeTable

    def phrase(self, text: str) -> int:
        return self.tables.place(fan_lines([fixed(text)], self.codes))

    def silent(self, indicator: int) -> int:
        return self.tables.place(self.marks.reading(Use(indicator), self.phrase("")), 2)

    def lattice(self, lattice: Lattice) -> list[int]:
        record = [MEMBER_LINES * len(lattice.members), self._closing(lattice)]
        for n, member in reversed(list(enumerate(lattice.members))):
            care, value = self.marks.pattern(member.pattern)
            role = AGREES * member.agrees | INSISTS * (member.sure > 0) | ON_ALL * (member.sure > 1)
            role |= HEAD * (n == lattice.head) | DONOR * (n == lattice.donor)
            role |= 0 if member.context else self._change(lattice, n)
            possible = member.pattern.required.isdisjoint(member.pattern.forbidden)
            allows = agreement_bits(member.pattern.agreement) if possible else 0
            record += [*long_line(care), *long_line(value), allows, role]
        return record

    def _change(self, lattice: Lattice, n: int) -> int:
        """The head also makes room for what it takes, and for the group's indicator."""
        change = lattice.members[n].change
        if n == lattice.head and lattice.donor is not None:
            change = Change(change.removed | lattice.taken, change.added)
        lines = self.marks.change(change)
        if n == lattice.head and lattice.operation is not None:
            lines[0] &= -1 << INDICATOR_BITS
        return self.tables.place(lines, 2)

    def _closing(self, lattice: Lattice) -> int:
        last = len(lattice.members) - 1
        steps = [
            PHRASE | self.phrase(step)
            if isinstance(step, str)
            else FIRST_SLOT + SLOT * (last - step)
            for step in lattice.anataxis
        ]
        closing = [
            agreement_bits(ANY_AGREEMENT - lattice.agree),
            3 if lattice.agree else 1,
            NO_GROUP if lattice.operation is None else lattice.operation,
            self.tables.place(self.marks.mask(lattice.taken), 2),
        ]
        return self.tables.place([*closing, *steps, 0], 2)

    def synthesis(self) -> int:
        lines = []
        for row in synthesis_table():
            lines += [
                *self.marks.pattern(row.pattern),
                agreement_bits(row.pattern.agreement),
                SHORT ^ self.marks.of(row.change.removed),
                self.marks.of(row.change.added),
                self.phrase(row.word) if row.word else 0,
                0 if row.form is None else row.form + 1,
                0,
            ]
        return self.tables.place(lines, PAGE_LINES // 8)
