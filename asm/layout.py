"""Addresses and the values of expressions, each worked out when it is first needed.

Pools come after the code, so no address depends on one, and a single pass is enough.
"""

from collections.abc import Callable
from itertools import islice, takewhile
from typing import TypeVar

from asm.draft import Data, Draft, Expression, Item, Name, Operation, Position, Section, Value
from asm.errors import AssemblyError, suggestion
from asm.expressions import PLACE_FUNCTIONS, calculate
from asm.placement import Placement
from asm.source import Statement, Token
from emulator.state import DRUM_LINES, PAGE_LINES, STORE_LINES

MAX_STEPS = 1_000_000
PROLOGUE = 3  # lines before a program without sections: its start less one, a zero, and a jump

T = TypeVar("T")


def is_long(item: Item) -> bool:
    return isinstance(item, Data) and item.kind == "long"


class Layout:
    """Without a placement, this serves a draft that is still being read."""

    def __init__(self, draft: Draft, placement: Placement | None = None) -> None:
        self.draft = draft
        self._placement = placement
        self._values: dict[str, int] = {}
        self._homes: dict[str, Section | None] = {}
        self._starts: dict[Section, list[int]] = {}
        self._pending: set[str | Section] = set()

    def value(self, value: Value) -> int:
        return self._guarded(self._evaluate, value)

    def home(self, value: Value) -> Section | None:
        """The section into which `value` points, if it is a label or near one."""
        return self._guarded(self._home, value)

    def within(self, value: Value, what: str, low: int, high: int) -> int:
        number = self.value(value)
        if not low <= number <= high:
            message = f"{what} must be {low} to {high}, not {number}"
            raise value.statement.error(message, value.token)
        return number

    def address(self, section: Section, item: int) -> int:
        """Where an item starts. The item after the last is the end of the code."""
        starts = self._starts.setdefault(section, [])
        if item < len(starts):
            return starts[item]
        if section in self._pending:
            cause = section.items[len(starts) - 1].operand.statement if starts else None
            raise (cause or section.statement).error("this depends on an address that it decides")
        self._pending.add(section)
        try:
            self._spend(item - len(starts), section.statement, None)
            while len(starts) <= item:
                index = len(starts)
                start = (
                    starts[-1] + self.size(section, index - 1) if index else self.origin(section)
                )
                starts.append(start + _padding(section.items, index, start))
        finally:
            self._pending.remove(section)
        return starts[item]

    def origin(self, section: Section) -> int:
        if section.bounds:
            return self.within(section.bounds[0], "the address", 0, STORE_LINES)
        return PROLOGUE if section.implicit else section.first * PAGE_LINES

    def size(self, section: Section, index: int) -> int:
        item = section.items[index]
        if not isinstance(item, Data) or item.kind == "short":
            return 1
        if item.kind == "long":
            return 2
        if item.kind == "space":
            return self.within(item.operand, "the number of lines", 0, DRUM_LINES)
        step = self.within(item.operand, "the alignment", 1, STORE_LINES)
        return -self.address(section, index) % step

    def end(self, section: Section) -> int:
        """The address after the code and its reserved lines, at which the pool starts."""
        return self.address(section, len(section.items)) + len(section.reserved)

    def _guarded(self, work: Callable[[Expression], T], value: Value) -> T:
        try:
            return work(value.expression)
        except RecursionError:
            message = "this value is defined through too long a chain"
            raise value.statement.error(message, value.token) from None

    def _step(self, node: Name | Operation) -> None:
        self._spend(1, node.statement, node.token)

    def _spend(self, steps: int, statement: Statement, token: Token | None) -> None:
        self.draft.steps += steps
        if self.draft.steps > MAX_STEPS:
            message = f"the program's expressions take over {MAX_STEPS:,} steps to work out"
            raise statement.error(message, token)

    def _evaluate(self, node: Expression) -> int:
        if isinstance(node, int):
            return node
        if isinstance(node, Position):
            if not node.reserved:
                return self.address(node.section, node.item)
            if not self._placement:
                raise node.section.reserved[node.item].error("this line has no address yet")
            return self.address(node.section, len(node.section.items)) + node.item
        self._step(node)
        if isinstance(node, Name):
            return self._look_up(node)
        first = node.operands[0]
        if node.operator == "defined":
            assert isinstance(first, Name)
            return int(first.key in self.draft.names or first.key in self.draft.sections)
        if node.operator in PLACE_FUNCTIONS:
            return self._ask_place(node)
        left = self._evaluate(first)
        if node.operator == ("or" if left else "and"):
            return left
        return calculate(node, [left, *map(self._evaluate, node.operands[1:])])

    def _look_up(self, name: Name) -> int:
        if name.key not in self._values:
            if name.key not in self.draft.names:
                raise self._undefined(name)
            if name.key in self._pending:
                message = f"{name.token.text} is defined in terms of itself"
                raise name.statement.error(message, name.token)
            self._pending.add(name.key)
            try:
                self._values[name.key] = self._evaluate(self.draft.names[name.key].expression)
            finally:
                self._pending.discard(name.key)
        return self._values[name.key]

    def _undefined(self, name: Name) -> AssemblyError:
        shown = name.token.text if "~" in name.key else name.key
        if name.key in self.draft.sections:
            message = f"{shown} is a section, not a label; magnetic() and drum() take those"
        elif self._placement:
            known = (key for key in (*self.draft.names, *self.draft.sections) if "~" not in key)
            message = f"{shown} is not defined{suggestion(shown, known)}"
        else:
            message = f"{shown} is needed at once, and is not defined yet"
        return name.statement.error(message, name.token)

    def _home(self, node: Expression) -> Section | None:
        if isinstance(node, Position):
            return node.section
        if isinstance(node, Name) and node.key in self.draft.names:
            if node.key not in self._homes:
                self._homes[node.key] = None  # in case it is defined in terms of itself
                self._homes[node.key] = self._home(self.draft.names[node.key].expression)
            return self._homes[node.key]
        if isinstance(node, Operation) and node.operator in ("+", "-"):
            self._step(node)
            left, right = map(self._home, node.operands)
            if left and right:
                return None
            return left or (right if node.operator == "+" else None)
        return None

    def _ask_place(self, call: Operation) -> int:
        section, address = self._locate(call)
        if call.operator == "resident":
            return int(section.kind == "resident")
        if call.operator == "overlaps":
            here = call.operands[1]
            assert isinstance(here, Position)
            return int(section.overlaps(here.section))
        if not self._placement:
            message = f"{call.operator}() is not known until the whole program has been read"
            raise call.statement.error(message, call.token)
        if call.operator == "drum":
            return self._placement.drum_line(section, address)
        page = min(max(address // PAGE_LINES, section.first), section.pages[-1])
        return self._placement.magnetic(section, page)

    def _locate(self, call: Operation) -> tuple[Section, int]:
        """The section that a function's argument names or points into, and the address."""
        target = call.operands[0]
        home = self._home(target)
        named = self.draft.sections.get(target.key) if isinstance(target, Name) else None
        if named and named.pages and named is not home:
            if home and home.pages:
                message = f"{named.name} names both a section and a label in {home.name}"
                raise call.statement.error(message, call.token)
            return named, named.first * PAGE_LINES
        address = self._evaluate(target)
        if not home or not home.pages:
            message = f"{call.operator}() needs an overlay, or a label that is on the drum"
            raise call.statement.error(message, call.token)
        return home, address


def _padding(items: list[Item], index: int, start: int) -> int:
    """1 if a run of long lines begins here, and one of them would start on a page's last line.

    The whole run moves, so that a table keeps its step.
    """
    if start % 2 == 0 or index == len(items) or not is_long(items[index]):
        return 0
    if index and is_long(items[index - 1]):
        return 0
    run = sum(1 for _ in takewhile(is_long, islice(items, index, index + PAGE_LINES)))
    return int(start % PAGE_LINES + 2 * run > PAGE_LINES)
