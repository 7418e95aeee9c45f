"""The Ferranti Mark 1, as its operator sees it."""

import hashlib
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from emulator import loop
from emulator import state as at
from emulator.compiled import OrderLoop, order_loop
from emulator.drum import checked_drum
from emulator.page import Page, punched_frames
from emulator.state import Frames, Lines, Stop
from emulator.timing import BEAT, DRUM_TIMES, Clock, Timing

__all__ = ["Clock", "Machine", "Stop", "Timing"]

SLICE = 1 << 21  # orders between chances to hear Ctrl-C: about a hundredth of a second
MICROSECONDS = 1_000_000
DEFAULT_TIMING = Timing()
SPARE_OUTPUT = 4096

STOPS = {
    at.DUMMY_L: Stop.DUMMY_L,
    at.DUMMY_G: Stop.DUMMY_G,
    at.LOOP: Stop.LOOP,
    at.END_OF_TAPE: Stop.END_OF_TAPE,
    at.UNDEFINED: Stop.UNDEFINED,
}


class Machine:
    """A machine just cleared, so that its first order obeys the hand switches: P21(12-19).

    `store`, `b` and `markers` are views of `state`. All are live: write to them in place.
    """

    def __init__(
        self,
        drum: ArrayLike | None = None,
        *,
        switches: int = 0,
        stops: str = "",
        seed: int = 0,
        timing: Timing = DEFAULT_TIMING,
        printer: bool = True,
        punch: bool = True,
    ) -> None:
        self.state: Lines = np.zeros(at.STATE_LENGTH, np.int64)
        self.store: Lines = self.state[: at.STORE_LINES]
        self.b: Lines = self.state[at.B_LINES : at.B_LINES + 8]
        self.markers: Lines = self.state[at.MARKERS : at.MARKERS + 8]
        self.drum: Lines = np.zeros(at.DRUM_LINES, np.int64) if drum is None else checked_drum(drum)
        self.tape: Frames = np.frombuffer(b"", np.uint8)
        self._output: Frames = np.zeros(SPARE_OUTPUT, np.uint8)

        self.switches = switches
        self.stops = stops
        self.state[at.PRINTER_ON] = printer
        self.state[at.PUNCH_ON] = punch
        self.state[at.DRUM_READ_TIME], self.state[at.DRUM_WRITE_TIME] = DRUM_TIMES[timing.drum]
        self.state[at.FRAME_TIME] = round(MICROSECONDS / timing.reader_speed)
        scattered = int.from_bytes(hashlib.sha256(str(seed).encode()).digest())
        self.state[at.RANDOM] = 1 + scattered % (loop.RANDOM_MODULUS - 1)

    def run(self, max_orders: int | None = None) -> Stop:
        """Runs until the machine stops, or has obeyed `max_orders` more orders.

        Run again to go on after a dummy stop, or to retry the read that found the tape's end.
        Ctrl-C raises KeyboardInterrupt between two orders, and the machine can go on from there.
        """
        plain = order_loop()
        end = None if max_orders is None else self.orders + max_orders
        while (count := SLICE if end is None else min(SLICE, end - self.orders)) > 0:
            if (reason := self.obey(plain, count)) != at.RUNNING:
                return STOPS[reason]
        return Stop.ORDER_LIMIT

    def obey(self, compiled: OrderLoop, count: int, *tables: Lines) -> int:
        """One call of an order loop, for the monitor. It may be RUNNING short of `count`."""
        reason = compiled(self.state, self.drum, self.tape, self._output, count, *tables)
        if reason != at.OUTPUT_FULL:
            return reason
        self._output = np.concatenate([self._output, np.zeros_like(self._output)])
        return at.RUNNING

    def mount(self, frames: bytes, position: int = 0) -> None:
        """Puts a tape in the reader, one frame a byte, with frame `position` next to be read."""
        tape = np.frombuffer(bytes(frames), np.uint8)
        if not 0 <= position <= len(tape):
            raise ValueError(f"position {position} is not on a tape of {len(tape)} frames")
        if tape.max(initial=0) > 31:
            raise ValueError(f"frame {np.argmax(tape > 31)} of the tape has more than five holes")
        self.tape = tape
        self.state[at.TAPE_POSITION] = position

    def wait(self, seconds: float) -> None:
        """Lets the operator's time pass."""
        if seconds < 0:
            raise ValueError(f"cannot wait for {seconds} seconds")
        self.state[at.OPERATOR_TIME] += round(seconds * MICROSECONDS)

    @property
    def switches(self) -> int:
        """H, the twenty hand switches."""
        return int(self.state[at.SWITCHES])

    @switches.setter
    def switches(self, value: int) -> None:
        if not 0 <= value <= at.SHORT_MASK:
            raise ValueError(f"{value} does not fit the twenty hand switches")
        self.state[at.SWITCHES] = value

    @property
    def stops(self) -> str:
        """The stop switches that are on: any of L and G."""
        return "L" * int(self.state[at.STOP_L]) + "G" * int(self.state[at.STOP_G])

    @stops.setter
    def stops(self, letters: Iterable[str]) -> None:
        on = set(letters)
        if not on <= {"L", "G"}:
            raise ValueError(f"the stop switches are L and G, not {letters!r}")
        self.state[at.STOP_L], self.state[at.STOP_G] = "L" in on, "G" in on

    @property
    def a(self) -> int:
        """The accumulator's 80 bits, unsigned."""
        return int(self.state[at.HIGH]) << 40 | int(self.state[at.LOW])

    @a.setter
    def a(self, value: int) -> None:
        self.state[at.HIGH], self.state[at.LOW] = value >> 40 & at.LONG_MASK, value & at.LONG_MASK

    @property
    def control(self) -> int:
        """C. The next order is in the line after this one."""
        return int(self.state[at.CONTROL])

    @control.setter
    def control(self, value: int) -> None:
        self.state[at.CONTROL] = value & 1023

    @property
    def next_address(self) -> int:
        return (self.control + 1) & 1023

    @property
    def next_order(self) -> int:
        """The order about to be obeyed, with its B-line added."""
        return int(loop.modified(self.state, self.state[self.next_address]))

    @property
    def tape_position(self) -> int:
        return int(self.state[at.TAPE_POSITION])

    @property
    def orders(self) -> int:
        return int(self.state[at.ORDERS])

    @property
    def beats(self) -> int:
        """Beats spent on orders and the drum, without waits for the other devices."""
        return int(self.state[at.COMPUTING_BEATS]) + round(int(self.state[at.DRUM_TIME]) / BEAT)

    @property
    def clock(self) -> Clock:
        return Clock(
            computing=int(self.state[at.COMPUTING_BEATS]) * BEAT / MICROSECONDS,
            drum=int(self.state[at.DRUM_TIME]) / MICROSECONDS,
            tape=int(self.state[at.TAPE_TIME]) / MICROSECONDS,
            printer=int(self.state[at.PRINTER_TIME]) / MICROSECONDS,
            operator=int(self.state[at.OPERATOR_TIME]) / MICROSECONDS,
        )

    def output(self, start: int = 0) -> bytes:
        """What has gone to printer and punch, from byte `start` on, for emulator.page to read."""
        return self._output[start : self.state[at.OUTPUT_LENGTH]].tobytes()

    def replace_output(self, output: bytes) -> None:
        """Puts back what `output()` once gave, as when a snapshot is restored."""
        self._output = np.frombuffer(output + bytes(SPARE_OUTPUT), np.uint8).copy()
        self.state[at.OUTPUT_LENGTH] = len(output)

    @property
    def page(self) -> str:
        """The teleprinter's page, without the spaces at the ends of its lines."""
        page = Page()
        page.feed(self.output())
        return page.text

    @property
    def punched(self) -> bytes:
        return punched_frames(self.output())
