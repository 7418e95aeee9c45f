"""The operator, who mounts the reels that the machine calls for."""

from collections.abc import Callable

from emulator.errors import MachineError
from emulator.machine import Machine
from tapes.library.formats import TEXT_REEL

NO_REEL = -1
MOUNTING_SECONDS = 30.0


class Operator:
    """The text is reel 0, and goes on where it left off. Any other is mounted from its start.

    `reel` gives a reel's frames, or raises LookupError. `state` is all that the operator
    remembers: the reel in the reader, and how far the text has been read.
    """

    def __init__(
        self, text_tape: bytes, reel: Callable[[int], bytes], seconds: float = MOUNTING_SECONDS
    ) -> None:
        self.text_tape, self.reel, self.seconds = text_tape, reel, seconds
        self.state: tuple[int, ...] = (NO_REEL, 0)

    def attend(self, machine: Machine) -> None:
        """Answers a /L stop, at which B1 has the number of the reel."""
        mounted, text_read = self.state
        if mounted == TEXT_REEL:
            text_read = machine.tape_position
        wanted = int(machine.b[1])
        if wanted == TEXT_REEL:
            machine.mount(self.text_tape, text_read)
        else:
            try:
                machine.mount(self.reel(wanted))
            except LookupError:
                raise MachineError(f"there is no reel {wanted}") from None
        machine.wait(self.seconds)
        self.state = wanted, text_read
