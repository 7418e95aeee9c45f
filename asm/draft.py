"""A program as it has been read: sections of items, and names, with no addresses yet."""

from typing import Literal, NamedTuple

from attrs import Factory, define, frozen

from asm.source import Statement, Token
from emulator.orders import Order

SectionKind = Literal["resident", "overlay", "variables"]

# What an order needs from a pool. Of a jump's line only the ten bits that reach C matter.
Width = Literal["short", "long", "control"]


class Name(NamedTuple):
    key: str  # in Draft.names
    statement: Statement
    token: Token


class Operation(NamedTuple):
    """An operator or a function, with its operands."""

    operator: str
    operands: tuple["Expression", ...]
    statement: Statement
    token: Token


class Position(NamedTuple):
    """The address of a section's item, which need not have been read yet."""

    section: "Section"
    item: int
    reserved: bool = False  # `item` counts the lines that .reserve puts after the code


Expression = int | Name | Operation | Position


class Value(NamedTuple):
    """An expression, and where to point if its value will not do."""

    expression: Expression
    statement: Statement
    token: Token


@frozen
class Instruction:
    order: Order
    b: int
    operand: Value
    form: Literal["address", "literal", "destination"]


@frozen
class Data:
    kind: Literal["short", "long", "space", "align"]
    operand: Value


Item = Instruction | Data


@define(eq=False)
class Section:
    name: str
    kind: SectionKind
    statement: Statement
    first: int = 0  # page
    count: int = 1  # of pages
    implicit: bool = False  # no directive opened it, so it grows to fit
    bounds: tuple[Value, Value] | None = None  # a variables section's address and limit
    place: tuple[int, int] | None = None  # the track and half that .place asks for
    items: list[Item] = Factory(list)
    routines: dict[int, str] = Factory(dict)  # the ordinary label at which an item stands
    reserved: list[Statement] = Factory(list)
    shared: list[tuple[Width, Value]] = Factory(list)

    @property
    def pages(self) -> range:
        return range(0) if self.kind == "variables" else range(self.first, self.first + self.count)

    def overlaps(self, other: "Section") -> bool:
        return any(page in other.pages for page in self.pages)


@frozen
class Definition:
    kind: Literal["label", "constant"]
    expression: Expression
    statement: Statement | None  # None for a constant given from outside


@define
class Draft:
    sections: dict[str, Section] = Factory(dict)
    names: dict[str, Definition] = Factory(dict)  # the keys of private names have a ~
    assertions: list[tuple[Value, str]] = Factory(list)
    start: Value | None = None
    steps: int = 0  # of evaluation so far, which is limited
