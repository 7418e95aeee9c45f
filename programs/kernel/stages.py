"""The stages that the machine announces at its /G stops, and what each one costs."""

from enum import IntEnum

from attrs import astuple, frozen

from emulator.timing import Clock


class Stage(IntEnum):
    READING = 1
    LOOKUP = 2
    SYNTAX = 3
    THESAURUS = 4
    PRINTING = 5

    @property
    def title(self) -> str:
        return self.name.lower()


@frozen
class Cost:
    orders: int = 0
    clock: Clock = Clock()  # noqa: RUF009 (frozen)

    def plus(self, other: "Cost", sign: int = 1) -> "Cost":
        pairs = zip(astuple(self.clock), astuple(other.clock), strict=True)
        return Cost(self.orders + sign * other.orders, Clock(*(a + sign * b for a, b in pairs)))
