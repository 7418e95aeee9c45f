"""A claim, what was measured, and the rule that leads from the one to a verdict on the other."""

from collections.abc import Callable, Mapping
from enum import Enum, StrEnum, auto
from pathlib import Path
from typing import Literal

from attrs import field, frozen, validators

from emulator.timing import Timing

MASTERMAN_1956 = "Masterman (1956)"
PARKER_RHODES_WORDLEY_1958 = "Parker-Rhodes and Wordley (1958)"

DURATIONS = (("years", 365.25 * 86_400), ("days", 86_400), ("hours", 3600), ("min", 60), ("s", 1))


@frozen
class Conditions:
    """What if the machine had been otherwise, and on what text is quality to be judged?"""

    timing: Timing = field(factory=Timing)
    mounting_seconds: float = field(default=30.0, validator=validators.ge(0))
    corpus: Path | None = None
    language: str = "la"  # of the corpus


class Verdict(StrEnum):
    HOLDS = "holds"
    FAILS = "fails"
    IN_PART = "holds in part"
    UNTESTABLE = "cannot be tested"

    @classmethod
    def of(cls, *parts: bool) -> "Verdict":
        """A claim holds if all its parts do, and fails if none does."""
        return cls.HOLDS if all(parts) else cls.IN_PART if any(parts) else cls.FAILS


@frozen
class Source:
    paper: str
    place: str

    def __str__(self) -> str:
        return f"{self.paper}, {self.place}"


class Unit(Enum):
    NUMBER = auto()
    BITS = auto()
    SECONDS = auto()  # of machine time
    SHARE = auto()  # from 0 to 1


@frozen
class Figure:
    key: str  # by which the rule and the JSON know it
    label: str
    value: float
    unit: Unit = Unit.NUMBER

    @property
    def shown(self) -> str:
        match self.unit:
            case Unit.BITS:
                return f"{_number(self.value)} bits"
            case Unit.SHARE:
                return f"{_number(100 * self.value)}%"
            case Unit.SECONDS:
                name, size = next((d for d in DURATIONS if self.value >= _least(*d)), ("ms", 0.001))
                return f"{_number(self.value / size)} {name}"
            case Unit.NUMBER:
                return _number(self.value)


def _least(name: str, size: float) -> float:
    """Times a little over a minute are easier to compare in seconds."""
    return 3 * size if name == "min" else size


def _number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 or isinstance(value, int) else f"{value:.3g}"


@frozen
class Rule:
    """`judge` sees only the figures, by key. `text` says the same in words."""

    text: str
    judge: Callable[[Mapping[str, float]], Verdict]


@frozen
class Chart:
    """Each series maps x to y. For lines x is a number; for bars it is the bar's name."""

    kind: Literal["lines", "bars", "stacked bars"]
    title: str
    x_title: str
    y_title: str
    series: Mapping[str, Mapping[int, float] | Mapping[str, float]]
    logarithmic: bool = False
    unjoined: tuple[str, ...] = ()  # series of a line chart that are drawn as points only


@frozen
class Claim:
    id: str
    source: Source
    claim: str  # in our words
    method: str  # how the figures were got; or why none can be
    measured: tuple[Figure, ...]
    rule: Rule
    estimate: bool = False  # the figures are worked out from a part, and not seen whole
    charts: tuple[Chart, ...] = ()

    @property
    def values(self) -> dict[str, float]:
        return {figure.key: figure.value for figure in self.measured}

    @property
    def verdict(self) -> Verdict:
        return self.rule.judge(self.values)
