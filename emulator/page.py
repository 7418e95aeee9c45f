"""What the machine's output leaves on paper: the teleprinter's page and the punched tape."""

from emulator.state import (
    CARRIAGE_RETURN,
    FIGURE_SHIFT,
    LETTER_SHIFT,
    LINE_FEED,
    SPACE,
    TO_PRINTER,
    TO_PUNCH,
)
from emulator.teleprinter import CHARACTERS, FIGURES, VALUES

WIDTH = 69

# Characters that work the printer when it is in figure shift: P26(17-19).
_FIGURE_CONTROLS = {
    VALUES["Z"]: SPACE,
    VALUES["L"]: CARRIAGE_RETURN,
    VALUES["W"]: LINE_FEED,
    VALUES["Y"]: LETTER_SHIFT,
}
_FRAMES = bytes(signal & 31 for signal in range(256))
_NOT_PUNCHED = bytes(signal for signal in range(256) if not signal & TO_PUNCH)


def punched_frames(output: bytes) -> bytes:
    return output.translate(_FRAMES, _NOT_PUNCHED)


class Page:
    """The paper in the teleprinter, which may be fed the output a piece at a time."""

    def __init__(self) -> None:
        self._finished: list[str] = []
        self._line = [" "] * WIDTH
        self._column = 0
        self._figure_shift = False

    @property
    def current(self) -> str:
        """The line under the carriage."""
        return "".join(self._line).rstrip()

    @property
    def text(self) -> str:
        return "\n".join([*self._finished, self.current])

    def tear_off(self) -> list[str]:
        """Takes away the lines that have passed the carriage."""
        lines, self._finished = self._finished, []
        return lines

    def feed(self, output: bytes) -> None:
        for signal in output:
            if signal >= SPACE:
                self._control(signal)
            elif signal & TO_PRINTER:
                self._character(signal & 31)

    def _character(self, value: int) -> None:
        if self._figure_shift and value in _FIGURE_CONTROLS:
            self._control(_FIGURE_CONTROLS[value])
            return
        letter = CHARACTERS[value]
        self._line[self._column] = FIGURES.get(letter, letter) if self._figure_shift else letter
        self._advance()

    def _control(self, control: int) -> None:
        if control == SPACE:
            self._advance()
        elif control == CARRIAGE_RETURN:
            self._column = 0
        elif control == LINE_FEED:
            self._feed_line()
        else:
            self._figure_shift = control == FIGURE_SHIFT

    def _advance(self) -> None:
        self._column += 1
        if self._column == WIDTH:
            self._column = 0
            self._feed_line()

    def _feed_line(self) -> None:
        self._finished.append(self.current)
        self._line = [" "] * WIDTH
