"""A lattice as lines of the drum. tapes/library/formats.py has the layout."""

from collections.abc import Mapping, Sequence

from attrs import frozen

from tapes.codes import CodeTable
from tapes.english.gloss import fixed
from tapes.grammar.features import ANY_AGREEMENT, Pattern
from tapes.grammar.inventory import Lattice, Member
from tapes.grammar.notation import head_indicator
from tapes.library import formats
from tapes.library.coding import Marks, agreement_bits
from tapes.library.drum import Tables
from tapes.library.fans import fan_lines


@frozen
class Record:
    """`details` go downwards from the lattice's address, and `lines` upwards."""

    lattice: Lattice
    details: list[int]
    lines: list[int]
    shares_bit: bool = False

    @property
    def below(self) -> int:
        """The lines before its address. The machine reads CLOSING with the line before it."""
        return max(1, len(self.details) + self.shares_bit)

    def __len__(self) -> int:
        return self.below + len(self.lines)

    def laid_out(self, following: int) -> list[int]:
        """`following` is the address of the next lattice, if that shares its bit."""
        if not self.shares_bit:
            return (self.details[::-1] or [0]) + self.lines
        closing, *rest = self.lines
        return [*self.details[::-1], following, closing | formats.SHARES_BIT, *rest]


def _raised(flags: Mapping[int, bool]) -> int:
    return sum(flag for flag, has in flags.items() if has)


def _listing(lines: Sequence[int]) -> int:
    """A bit for each line that is not 0."""
    return sum(1 << n for n, line in enumerate(lines) if line)


def _allowed(pattern: Pattern) -> int:
    possible = pattern.required.isdisjoint(pattern.forbidden)
    return agreement_bits(pattern.agreement) if possible else 0


@frozen
class Recorder:
    """It lays English phrases and changes as it meets them, since records share those."""

    marks: Marks
    classes: Mapping[int, int]
    tables: Tables
    codes: CodeTable

    def record(self, lattice: Lattice) -> Record:
        last_first = range(len(lattice.members))[::-1]
        changes = {n: self._change(lattice, n) for n in last_first}
        others = [changes[n] for n in last_first if n != lattice.head and changes[n]]
        details = [
            *filter(None, (line for m in lattice.members[::-1] for line in self._masks(m.pattern))),
            *self._landmark(lattice),
            *self._values(lattice),
            *changes[lattice.head],
            *(line for change in others for line in change),
        ]
        flags = {
            formats.NO_GROUP: lattice.operation is None,
            formats.HAS_DONOR: lattice.donor is not None,
            formats.CHANGES_OTHERS: bool(others),
            formats.EXCHANGES: lattice.exchanges,
            formats.HAS_LANDMARK: lattice.landmark is not None,
            formats.LOOKS_AHEAD: lattice.landmark is not None and lattice.landmark.ahead,
        }
        indicator = head_indicator(lattice)
        its_class = formats.ANY_CLASS if indicator is None else self.classes[indicator]
        closing = _raised(flags) | its_class << formats.ITS_CLASS_SHIFT | (lattice.operation or 0)
        roles = [self._role(lattice, n, bool(changes[n])) for n in last_first]
        return Record(lattice, details, [closing, *roles, *self._anataxis(lattice)])

    def _masks(self, pattern: Pattern) -> list[int]:
        """The three lines of marks that it requires, and the three that it forbids."""
        required, forbidden = map(self.marks.lines, (pattern.required, pattern.forbidden))
        del required[formats.AGREEMENT], forbidden[formats.AGREEMENT]
        return required + [line & ~kept for line, kept in zip(forbidden, required, strict=True)]

    def _refused(self, member: Member) -> int:
        every = formats.EVERY if member.sure > 1 else 0
        return formats.ANY ^ _allowed(member.pattern) | every

    def _tests(self, member: Member) -> int:
        """The part of a role that the pattern gives."""
        pattern = member.pattern
        flags = {
            formats.NAMED: pattern.indicator is not None,
            formats.NARROWS: self._refused(member) != 0,
        }
        masks = _listing(self._masks(pattern)) << formats.MASKS_SHIFT
        return _raised(flags) | masks | (pattern.indicator or 0)

    def _role(self, lattice: Lattice, n: int, changed: bool) -> int:
        member = lattice.members[n]
        flags = {
            formats.AGREES: member.agrees,
            formats.FIRST: member.sure > 0,
            formats.OUTSIDE: member.context,
            formats.HEAD: n == lattice.head,
            formats.CHANGED: changed,
            formats.EARLIEST: n == 0,
        }
        return self._tests(member) | _raised(flags)

    def _values(self, lattice: Lattice) -> list[int]:
        members = lattice.members[::-1]
        lines = [*filter(None, map(self._refused, members))]
        if any(member.agrees for member in members):
            lines.append(agreement_bits(ANY_AGREEMENT - lattice.agree))
        return lines

    def _landmark(self, lattice: Lattice) -> list[int]:
        lines = []
        if landmark := lattice.landmark:
            for pattern in landmark.sought, landmark.condition:
                role = self._tests(Member(pattern))
                masks = self._masks(pattern)
                lines += [role | (0 if masks[0] else formats.NO_FIRST_MASK), *filter(None, masks)]
                lines += [_allowed(pattern)] if role & formats.NARROWS else []
        return lines

    def _change(self, lattice: Lattice, n: int) -> list[int]:
        """The head also makes room for what it takes."""
        change, taken, after_donor = lattice.members[n].change, frozenset[str](), 0
        if n == lattice.head and lattice.donor is not None:
            taken, after_donor = lattice.taken, len(lattice.members) - 1 - lattice.donor
        added, removed = self.marks.lines(change.added), self.marks.lines(change.removed | taken)
        removed = [line & ~kept for line, kept in zip(removed, added, strict=True)]
        lines = added + removed + self.marks.lines(taken)
        if not any(lines):
            return []
        address = self.tables.place([_listing(lines), *filter(None, lines)], in_one_page=True)
        return [address | after_donor << formats.DONOR_SHIFT]

    def _anataxis(self, lattice: Lattice) -> list[int]:
        if lattice.operation is None:
            return []
        count, said = len(lattice.members), lattice.anataxis
        steps = [formats.SAY_PHRASE if isinstance(step, str) else count - step for step in said]
        first = formats.WAY_OUT - len(steps)
        places = enumerate(steps, first - formats.FIRST_STEP)
        digits = sum(step << formats.STEP_BITS * place for place, step in places)
        phrases = [self._phrase(step) for step in said if isinstance(step, str)]
        return [digits << formats.STEPS_SHIFT | first, *phrases]

    def _phrase(self, text: str) -> int:
        return formats.PHRASE | self.tables.place(fan_lines([fixed(text)], self.codes))
