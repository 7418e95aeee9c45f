"""The registers and counters that commands can name."""

from collections.abc import Callable

from attrs import frozen

from emulator import state as at
from emulator.machine import Machine
from emulator.monitor.timeline import Timeline


@frozen
class Register:
    name: str
    bits: int
    slot: int  # in the machine's state; for A, of its low half

    def read(self, machine: Machine) -> int:
        return machine.a if self.name == "A" else int(machine.state[self.slot]) % (1 << self.bits)

    def write(self, machine: Machine, value: int) -> None:
        if self.name == "A":
            machine.a = value
        else:  # D alone remembers whether it was given a signed number
            machine.state[self.slot] = value if self.name == "D" else value % (1 << self.bits)


REGISTERS = {
    register.name: register
    for register in (
        Register("A", 80, at.LOW),
        Register("M", 40, at.HIGH),
        Register("L", 40, at.LOW),
        Register("D", 40, at.MULTIPLICAND),
        *(Register(f"B{number}", 20, at.B_LINES + number) for number in range(8)),
        Register("Q", 1, at.Q_NEGATIVE),
        Register("C", 10, at.CONTROL),
        Register("H", 20, at.SWITCHES),
    )
}

COUNTERS: dict[str, Callable[[Timeline], int]] = {
    "orders": lambda timeline: timeline.machine.orders,
    "beats": lambda timeline: timeline.machine.beats,
    "seconds": lambda timeline: int(timeline.machine.clock.total),
    "frame": lambda timeline: timeline.machine.tape_position,
    "reel": lambda timeline: -1 if timeline.reel is None else timeline.reel,
}


def signed(value: int, bits: int) -> int:
    return value - (value >> bits - 1 << bits)
