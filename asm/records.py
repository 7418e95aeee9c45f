"""The records of an assembled program: its sections, lines and symbols."""

from typing import Any, Literal, get_args

from attrs import field, frozen
from attrs.validators import and_, ge, in_, instance_of, le, optional

from asm.draft import SectionKind
from emulator.state import DRUM_LINES, PAGE_LINES, SHORT_MASK, STORE_LINES

LineKind = Literal["order", "data", "pool"]
SymbolKind = Literal["label", "constant", "variable"]

_TEXT = instance_of(str)
_NUMBER = instance_of(int)


def up_to(most: int) -> Any:
    return and_(_NUMBER, ge(0), le(most))


@frozen
class Section:
    name: str = field(validator=_TEXT)
    kind: SectionKind = field(validator=in_(get_args(SectionKind)))
    address: int = field(validator=up_to(STORE_LINES))
    limit: int = field(validator=up_to(STORE_LINES))  # the address after its last page or line
    drum: int | None = field(validator=optional(up_to(DRUM_LINES - PAGE_LINES)))  # of `address`
    code: int = field(validator=_NUMBER)  # lines of orders and data
    pool: int = field(validator=_NUMBER)

    @property
    def free(self) -> int:
        return self.limit - self.address - self.code - self.pool

    @property
    def places(self) -> list[tuple[int, int]]:
        """The track and half of each of its pages."""
        if self.drum is None:
            return []
        starts = range(self.drum, self.drum + self.limit - self.address, PAGE_LINES)
        return [divmod(start // PAGE_LINES, 2) for start in starts]


@frozen
class Call:
    """A use of a macro. All the lines that it produced carry the same `number`."""

    macro: str = field(validator=_TEXT)
    file: str = field(validator=_TEXT)
    line: int = field(validator=_NUMBER)
    number: int = field(validator=_NUMBER)


@frozen
class Line:
    """A short line. Those that the assembler made itself, such as pools, have no file."""

    overlay: str = field(validator=_TEXT)  # the section's name
    address: int = field(validator=up_to(STORE_LINES - 1))
    drum: int = field(validator=up_to(DRUM_LINES - 1))  # track·128 + half·64 + line
    value: int = field(validator=up_to(SHORT_MASK))
    kind: LineKind = field(validator=in_(get_args(LineKind)))
    text: str = field(validator=_TEXT)
    file: str = field(default="", validator=_TEXT)
    line: int = field(default=0, validator=_NUMBER)
    calls: tuple[Call, ...] = ()  # outermost first
    routine: str | None = field(default=None, validator=optional(_TEXT))


@frozen
class Symbol:
    value: int = field(validator=_NUMBER)
    kind: SymbolKind = field(validator=in_(get_args(SymbolKind)))
    overlay: str | None = field(validator=optional(_TEXT))  # the section into which it points
    file: str = field(validator=_TEXT)
    line: int = field(validator=_NUMBER)
