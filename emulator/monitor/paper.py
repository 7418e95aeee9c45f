"""The teleprinter's page, for a machine that may go backwards."""

from collections.abc import Callable

from emulator import state as at
from emulator.machine import Machine
from emulator.page import Page
from emulator.teleprinter import VALUES

_Y = VALUES["Y"] | at.TO_PRINTER  # which ends figure shift
_TO_LETTERS = (at.LETTER_SHIFT, _Y, _Y | at.TO_PUNCH)
_LOOK_BACK = 1024  # bytes of output


def squeezed(text: str) -> str:
    """Text as it is searched: a line may wrap anywhere, so white space does not count."""
    return "".join(text.upper().split())


def just_printed(machine: Machine, text: str) -> bool:
    """Whether the last thing sent to the printer was the last character of `text`."""
    output = machine.output()
    start = max(0, len(output) - _LOOK_BACK)
    page = Page()
    if output.rfind(at.FIGURE_SHIFT, 0, start) > max(
        output.rfind(c, 0, start) for c in _TO_LETTERS
    ):
        page.feed(bytes([at.FIGURE_SHIFT]))
    page.feed(output[start:-1])
    before = squeezed(page.text)
    page.feed(output[-1:])
    return squeezed(page.text) != before and squeezed(page.text).endswith(squeezed(text))


class Paper:
    """Keeps the page laid out, so that only new output need be read."""

    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._fed = b""
        self._page = Page()
        self._lines = [""]

    def lines(self) -> list[str]:
        """The page. The last line is the one under the carriage."""
        output = self._machine.output()
        if not output.startswith(self._fed):
            self._fed, self._page, self._lines = b"", Page(), [""]
        self._page.feed(output[len(self._fed) :])
        self._fed = output
        self._lines[-1:] = [*self._page.tear_off(), self._page.current]
        return self._lines


class Echo:
    """Copies to the terminal what is printed during one command."""

    def __init__(self, machine: Machine, paper: Paper, write: Callable[[str], None]) -> None:
        self._state, self._paper, self._write = machine.state, paper, write
        self._length = int(self._state[at.OUTPUT_LENGTH])
        lines = paper.lines()
        self._row, self._seen = len(lines) - 1, lines[-1]
        self._shown = ""  # a line begun by an earlier command is shown again whole, if it grows

    def catch_up(self) -> None:
        if self._state[at.OUTPUT_LENGTH] <= self._length:
            return
        self._length = int(self._state[at.OUTPUT_LENGTH])
        lines = self._paper.lines()[self._row :]
        if lines == [self._seen]:
            return
        text = "\n".join(lines)
        self._write(text[len(self._shown) :] if text.startswith(self._shown) else "\n" + text)
        self._row += len(lines) - 1
        self._seen = self._shown = lines[-1]

    def finish(self) -> None:
        self.catch_up()
        if self._shown:
            self._write("\n")
