"""Gives a draft its pools and its places on the drum, and works out every line."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import combinations

from asm import pool, program, startup
from asm.draft import Data, Draft, Instruction, Name, Position, Section, Value, Width
from asm.errors import SHOWN_ERRORS, AssemblyError, lines, raise_together
from asm.layout import PROLOGUE, Layout
from asm.placement import place
from asm.program import Program
from asm.records import Call, Line, LineKind, Symbol
from asm.source import Statement
from emulator.orders import Operand
from emulator.state import PAGE_LINES, SHORT_MASK, STORE_LINES

ADDRESSES = 1024


def link(draft: Draft, sources: Mapping[str, str]) -> Program:
    linker = _Linker(draft)
    # A program without sections grows until it fits. Its size can change the magnetic words.
    growing = next((section for section in draft.sections.values() if section.implicit), None)
    while growing and linker.excess(growing) > 0 and growing.count * PAGE_LINES < STORE_LINES:
        growing.count += 1
        linker = _Linker(draft)
    linker.check()
    return linker.finish(sources)


class _Linker:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.errors: list[AssemblyError] = []
        stored = [section for section in draft.sections.values() if section.pages]
        self.residents = sorted((s for s in stored if s.kind == "resident"), key=lambda s: s.first)
        self.stored = self.residents + [s for s in stored if s.kind == "overlay"]
        self.loader = None
        if self.residents and self.residents[0].first == 0:
            boot = self.residents[0]
            if len(self.residents) > 1 or boot.count > 2:
                self.loader = Section(startup.LOADER, "overlay", boot.statement)
        self.placement = place([*self.stored, *filter(None, [self.loader])])
        self.layout = Layout(draft, self.placement)

        # Every address is settled first, so that one bad size is reported once.
        for section in draft.sections.values():
            self.layout.end(section)
        self.symbols = self.evaluate_names()
        self.pools: dict[Section, list[int]] = {}
        self.code: dict[Section, list[int]] = {}  # the value of each item
        shared: dict[pool.Need, int] = {}
        for section in self.stored:
            offered = self.encode(section, shared)
            if section.kind == "resident":
                shared = offered
        raise_together(self.errors)

    @contextmanager
    def noting(self) -> Iterator[None]:
        """Notes an error and goes on, so that one run reports several."""
        try:
            yield
        except AssemblyError as error:
            self.errors.append(error)
        if len(self.errors) > SHOWN_ERRORS:
            raise_together(self.errors)

    def evaluate_names(self) -> dict[str, Symbol]:
        symbols = {}
        for key, definition in self.draft.names.items():
            statement = definition.statement
            if statement is None:
                assert isinstance(definition.expression, int)
                symbols[key] = Symbol(definition.expression, "constant", None, "", 0)
                continue
            token = statement.tokens[0]
            value = Value(Name(key, statement, token), statement, token)
            with self.noting():
                number, home = self.layout.value(value), self.layout.home(value)
                if "~" not in key:
                    variable = definition.kind == "label" and home and home.kind == "variables"
                    symbols[key] = Symbol(
                        number,
                        "variable" if variable else definition.kind,
                        home.name if home else None,
                        statement.source.name,
                        statement.line,
                    )
        return symbols

    def encode(self, section: Section, shared: dict[pool.Need, int]) -> dict[pool.Need, int]:
        """Works out the section's items and pool. Returns all the literals that it can reach."""
        code = self.code[section] = [0] * len(section.items)
        needs: dict[int, pool.Need] = {}
        for index, item in enumerate(section.items):
            with self.noting():
                if isinstance(item, Instruction):
                    code[index] = item.b << 10 | item.order.function << 14
                    if item.form == "address":
                        code[index] |= self.address(section, item)
                    else:
                        needs[index] = self.need(section, index, item)
                elif item.kind == "short" or item.kind == "long":
                    code[index] = self.number(item.kind, item.operand)
        wanted = list(needs.values())
        for width, value in section.shared:
            with self.noting():
                wanted.append((width, self.number(width, value)))

        start = self.layout.end(section)
        own = [need for need in wanted if pool.served(*need) not in shared]
        self.pools[section] = pool.pack(own, start)
        offered = pool.offers(self.pools[section], start) | shared
        for index, need in needs.items():
            code[index] |= offered[pool.served(*need)] % ADDRESSES
        return offered

    def number(self, width: Width, value: Value) -> int:
        bits = 40 if width == "long" else 20
        number = self.layout.value(value)
        if not -(1 << bits) <= number < 1 << bits:
            message = f"{number} does not fit the {bits} bits of a {width} line"
            raise value.statement.error(message, value.token)
        return number % (1 << bits)

    def need(self, section: Section, index: int, item: Instruction) -> pool.Need:
        kind = item.order.operand
        if item.form == "literal":
            width: Width = "long" if kind is Operand.LONG else "short"
            return width, self.number(width, item.operand)
        self.check_reach(section, item.operand)
        target = self.layout.within(item.operand, "the destination", 0, ADDRESSES - 1)
        origin = self.layout.address(section, index) if kind is Operand.DISTANCE else 0
        return "control", target - origin - 1 & SHORT_MASK

    def address(self, section: Section, item: Instruction) -> int:
        operand = item.operand
        self.check_reach(section, operand)
        address = self.layout.within(operand, "the address", -ADDRESSES, ADDRESSES - 1)
        long = item.order.operand is Operand.LONG and not item.b
        if long and (address + 1) % PAGE_LINES == 0 and self.names_space(operand):
            raise operand.statement.error(
                f"the long line at {address} would wrap round to the start of its page;"
                " put .align 2 before its label",
                operand.token,
            )
        return address % ADDRESSES

    def names_space(self, operand: Value) -> bool:
        """Whether the operand is the label of a .space of two lines or more."""
        if not isinstance(operand.expression, Name):
            return False
        at = self.draft.names[operand.expression.key].expression
        if not isinstance(at, Position) or at.reserved or at.item == len(at.section.items):
            return False
        item = at.section.items[at.item]
        return (
            isinstance(item, Data)
            and item.kind == "space"
            and self.layout.size(at.section, at.item) > 1
        )

    def check_reach(self, section: Section, operand: Value) -> None:
        home = self.layout.home(operand)
        if home and home is not section and home.kind == "overlay" and home.overlaps(section):
            raise operand.statement.error(
                f"this is in overlay {home.name}, which is never in store together with"
                f" {section.name}; use far to call it, or goto",
                operand.token,
            )

    def excess(self, section: Section) -> int:
        end = self.layout.end(section) + len(self.pools[section])
        return end - section.pages.stop * PAGE_LINES

    def check(self) -> None:
        for section in self.draft.sections.values():
            with self.noting():
                self.check_size(section)
        for one, other in combinations(self.stored, 2):
            if one.kind == "resident" and one.overlaps(other):
                page = max(one.first, other.first)
                message = f"page {page} belongs to the resident section at {one.statement.place}"
                self.errors.append(other.statement.error(message))
        if self.residents and self.residents[0].implicit:
            self.check_variables(self.residents[0])
        for condition, message in self.draft.assertions:
            with self.noting():
                if not self.layout.value(condition):
                    raise condition.statement.error(message, condition.token)
        raise_together(self.errors)

    def check_variables(self, grown: Section) -> None:
        """A program without sections has no limit of its own to keep it off its variables."""
        end = self.layout.end(grown) + len(self.pools[grown])
        for section in self.draft.sections.values():
            start = self.layout.origin(section)
            if section.bounds and max(start, PROLOGUE) < min(end, self.layout.end(section)):
                message = f"the program runs {lines(end - start)} into variables {section.name}"
                self.errors.append(section.statement.error(message))

    def check_size(self, section: Section) -> None:
        end = self.layout.end(section)
        if section.bounds:
            limit = self.layout.within(section.bounds[1], "the limit", 0, STORE_LINES)
            if end > limit:
                raise section.statement.error(
                    f"variables {section.name} overflows by {lines(end - limit)}:"
                    f" it takes line {end - 1}, and must end before line {limit}"
                )
        elif (excess := self.excess(section)) > 0:
            title = f"overlay {section.name}" if section.kind == "overlay" else section.name
            raise section.statement.error(
                f"{'the program' if section.implicit else title} overflows by {lines(excess)}:"
                f" {end - section.first * PAGE_LINES} of code and {len(self.pools[section])}"
                f" of pool, with room for {section.count * PAGE_LINES}"
            )

    def start(self) -> int:
        """Where a program without sections begins."""
        given = self.draft.start
        boot = self.residents[0] if self.residents else None
        if given:
            address = self.layout.within(given, "the start", 0, STORE_LINES - 1)
            home = self.layout.home(given)
            if home and home.kind != "resident":
                raise given.statement.error("the start must be resident", given.token)
            if not (boot and boot.implicit) and address != startup.ENTRY:
                message = "a program with sections starts at line 2: put a jump there instead"
                raise given.statement.error(message, given.token)
            return address
        for index, item in enumerate(boot.items if boot else ()):
            if boot and isinstance(item, Instruction):
                return self.layout.address(boot, index)
        return startup.ENTRY

    def finish(self, sources: Mapping[str, str]) -> Program:
        start = self.start()
        sections = [self.describe(section) for section in self.draft.sections.values()]
        made = []
        for section in self.stored:
            if section.implicit:
                made += self.added(section, startup.prologue(start))
            made += self.source_map(section)
        if self.loader:
            reads = [word for section in self.residents for word in self.placement.reads(section)]
            added = self.added(self.loader, startup.loader(reads))
            made += added
            sections.append(
                program.Section(
                    startup.LOADER, "overlay", 0, PAGE_LINES, added[0].drum, len(added), 0
                )
            )
        boot = self.loader or next((section for section in self.stored if section.first == 0), None)
        switches = self.placement.magnetic(boot, 0) if boot else 0
        return Program(switches, tuple(sections), tuple(made), self.symbols, sources)

    def describe(self, section: Section) -> program.Section:
        end = self.layout.end(section)
        if section.bounds:
            address, limit = map(self.layout.value, section.bounds)
            return program.Section(
                section.name, section.kind, address, limit, None, end - address, 0
            )
        address, limit = section.first * PAGE_LINES, section.pages.stop * PAGE_LINES
        drum = self.placement.drum_line(section, address)
        pooled = len(self.pools[section])
        return program.Section(
            section.name, section.kind, address, limit, drum, end - address, pooled
        )

    def added(self, section: Section, added: startup.Added) -> list[Line]:
        drum = self.placement.drum_line(section, 0)
        return [
            Line(section.name, address, drum + address, value, "order" if order else "data", text)
            for address, (value, order, text) in enumerate(added)
        ]

    def source_map(self, section: Section) -> Iterator[Line]:
        def line(
            address: int, value: int, kind: LineKind, statement: Statement, routine: str | None
        ) -> Line:
            calls = [
                Call(each.macro, each.call.source.name, each.call.line, each.number)
                for each in statement.expansions()
            ]
            drum = self.placement.drum_line(section, address)
            origin = statement.text, statement.source.name, statement.line, tuple(reversed(calls))
            return Line(section.name, address, drum, value, kind, *origin, routine)

        routine = None
        for index, (item, value) in enumerate(zip(section.items, self.code[section], strict=True)):
            routine = section.routines.get(index, routine)
            kind: LineKind = "order" if isinstance(item, Instruction) else "data"
            start = self.layout.address(section, index)
            for offset in range(self.layout.size(section, index)):
                part = value >> 20 * offset & SHORT_MASK
                yield line(start + offset, part, kind, item.operand.statement, routine)
        end = self.layout.end(section)
        for address, statement in enumerate(section.reserved, end - len(section.reserved)):
            yield line(address, 0, "data", statement, None)
        for address, value in enumerate(self.pools[section], end):
            drum = self.placement.drum_line(section, address)
            yield Line(section.name, address, drum, value, "pool", "")
