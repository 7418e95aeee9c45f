"""How long the machine takes. None of this changes what a program computes."""

from attrs import field, frozen, validators

BEAT = 240  # microseconds, P4(10)
PRINT_TIME = 150_000  # 6⅔ characters a second, P26(36)
PUNCH_TIME = 66_667  # 15 characters a second

# Microseconds for a read or a comparison, and for a write, whether of one page or two.
DRUM_TIMES = {
    "prinz": (138 * BEAT, 258 * BEAT),  # P23(27)
    "brooker": (40_000, 90_000),
}

SLOWEST_READER = 1
FASTEST_READER = 1_000_000


@frozen
class Timing:
    """Whose drum times to use, and how many frames a second the reader passes."""

    drum: str = field(default="prinz", validator=validators.in_(tuple(DRUM_TIMES)))
    reader_speed: float = field(
        default=200, validator=[validators.ge(SLOWEST_READER), validators.le(FASTEST_READER)]
    )


@frozen
class Clock:
    """Seconds of machine time, by what the machine was doing or waiting for."""

    computing: float = 0.0
    drum: float = 0.0
    tape: float = 0.0
    printer: float = 0.0  # the punch too
    operator: float = 0.0

    @property
    def total(self) -> float:
        return self.computing + self.drum + self.tape + self.printer + self.operator
