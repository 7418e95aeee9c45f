"""Files that follow the punch and the printer, backwards as well as forwards."""

from pathlib import Path

from attrs import define

from emulator.files import write_atomically
from emulator.machine import Machine
from emulator.page import Page, punched_frames
from emulator.tape import format_tape


@define
class _File:
    path: Path
    start: int  # how much output there was when it was attached
    written: bytes | None = None  # the output that it last stood for


class Outputs:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._files: dict[str, _File] = {}

    def path(self, device: str) -> Path | None:
        return self._files[device].path if device in self._files else None

    def attach(self, device: str, path: Path) -> None:
        self._files[device] = _File(path, len(self._machine.output()))

    def detach(self, device: str) -> None:
        self._files.pop(device, None)

    def write(self) -> None:
        """Brings each file up to date. One that fails is tried again when there is more for it."""
        for device, file in self._files.items():
            output = self._machine.output()
            if output != file.written:
                file.start, file.written = min(file.start, len(output)), output
                write_atomically(file.path, _contents(device, output, file.start))


def _contents(device: str, output: bytes, start: int) -> str:
    if device == "punch":
        return format_tape(punched_frames(output[start:]))
    page = Page()
    page.feed(output[:start])
    page.tear_off()
    page.feed(output[start:])
    return page.text + ("\n" if page.current else "")
