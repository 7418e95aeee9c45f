"""A program's names and source, and how a page's marker tells which of them are in store."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import PurePath
from typing import Self

from attrs import frozen

from emulator.errors import InputError
from emulator.machine import Machine
from emulator.state import PAGE_LINES, STORE_LINES, Lines


@frozen
class Place:
    """A store line. With `drum`, it is that line only while its page holds that drum line's."""

    address: int
    drum: int | None = None

    @classmethod
    def marked(cls, address: int, marker: int) -> Self:
        half_track = (marker & 255) * 2 + (marker >> 10 & 1)
        return cls(address, half_track * PAGE_LINES + address % PAGE_LINES if marker else None)

    @classmethod
    def now(cls, machine: Machine, address: int) -> Self:
        """What is at `address` at present."""
        page = address // PAGE_LINES
        return cls.marked(address, int(machine.markers[page]) if address < STORE_LINES else 0)

    @property
    def marker(self) -> int:
        """The marker that its page has when it is in store: P24(2)."""
        if self.drum is None:
            return 0
        track, half = divmod(self.drum // PAGE_LINES, 2)
        return track | half << 10 | 8 << 15

    def in_store(self, machine: Machine) -> bool:
        return self.drum is None or self == self.now(machine, self.address)

    def find(self, machine: Machine) -> tuple[Lines, int]:
        """The array that holds it, and its index: the drum, if its overlay is not in store."""
        if self.drum is None or self.in_store(machine):
            return machine.state, self.address
        return machine.drum, self.drum


def drum_name(line: int) -> str:
    track, half = divmod(line // PAGE_LINES, 2)
    return f"{track}{'LR'[half]}"


@frozen
class Overlay:
    """Lines that are kept on the drum. A resident section is an overlay that stays in store."""

    name: str
    addresses: range
    drum: int  # of the first address

    def place(self, address: int) -> Place:
        inside = address in self.addresses
        return Place(address, self.drum + address - self.addresses.start if inside else None)


@frozen
class Symbol:
    value: int
    is_address: bool = False
    overlay: Overlay | None = None  # none for a variable, which is nowhere on the drum


@frozen(order=True)
class Position:
    file: str
    line: int

    def __str__(self) -> str:
        return f"{PurePath(self.file).name}:{self.line}"


@frozen
class Origin:
    """Where a short line of the program came from."""

    place: Place
    is_order: bool
    position: Position | None = None
    calls: tuple[tuple[int, Position], ...] = ()  # each macro call's number, outermost first
    routine: str | None = None

    @property
    def statement(self) -> Position | None:
        """The line that the programmer wrote: the outermost macro call, if there is one."""
        return self.calls[0][1] if self.calls else self.position


class Symbols:
    """All that is known of a program. For a bare drum image, that is nothing."""

    def __init__(
        self,
        names: Mapping[str, Symbol] = {},
        overlays: Iterable[Overlay] = (),
        origins: Iterable[Origin] = (),
        sources: Mapping[str, str] = {},
    ) -> None:
        self.names = dict(names)
        self.sources = {file: text.expandtabs().split("\n") for file, text in sources.items()}
        self._origins = {origin.place.drum: origin for origin in origins}
        self._overlays = {
            (overlay.drum + offset) // PAGE_LINES: overlay
            for overlay in overlays
            for offset in range(0, len(overlay.addresses), PAGE_LINES)
        }
        self._labels: dict[Overlay | None, list[tuple[int, str]]] = defaultdict(list)
        for name, symbol in self.names.items():
            if symbol.is_address:
                self._labels[symbol.overlay].append((symbol.value, name))
        for labels in self._labels.values():
            labels.sort(key=lambda label: (label[0], -len(label[1])))  # the shortest name wins

    def origin(self, place: Place) -> Origin | None:
        return self._origins.get(place.drum)

    def overlay(self, place: Place) -> Overlay | None:
        return None if place.drum is None else self._overlays.get(place.drum // PAGE_LINES)

    def text(self, position: Position) -> str:
        return self.sources[position.file][position.line - 1].rstrip()

    def named_in(self, text: str) -> dict[str, Symbol]:
        return {
            word: self.names[word] for word in re.findall(r"[\w.]+", text) if word in self.names
        }

    def name(self, place: Place, exact: bool = False, context: str = "") -> str:
        """The nearest name at or before a place, with the distance from it, or else nothing.

        Variables share lines with each other and with overlays, so a name in `context` comes first.
        """
        origin, overlay = self.origin(place), self.overlay(place)
        address = origin.place.address if origin else place.address
        labels = sorted(
            (symbol.value, name)
            for name, symbol in self.named_in(context).items()
            if symbol.overlay in (None, overlay)
            and 0 <= address - symbol.value < (STORE_LINES if symbol.is_address else PAGE_LINES)
        )
        if not labels and origin and origin.position:
            labels = self._labels[overlay]
        elif not origin and (not labels or (exact and labels[-1][0] != address)):
            variables = [label for label in self._labels[None] if label[0] == address]
            labels = variables if len(variables) == 1 else []
        index = bisect_right(labels, address, key=lambda label: label[0])
        if not index:
            return ""
        value, name = labels[index - 1]
        return name if value == address else "" if exact else f"{name}+{address - value}"

    def file(self, name: str) -> str:
        """The one source file whose path ends with `name`."""
        if name in self.sources:
            return name
        parts = PurePath(name).parts
        files = [file for file in self.sources if PurePath(file).parts[-len(parts) :] == parts]
        if not files:
            raise InputError(f"the program has no source file {name}")
        if len(files) > 1:
            raise InputError(f"{name} could be {' or '.join(files)}")
        return files[0]

    def places(self, wanted: Position) -> tuple[Position, list[Place]]:
        """The first line from `wanted` on that made orders, and where each copy of it begins."""
        copies: dict[Position, dict[object, Place]] = defaultdict(dict)
        for origin in self._origins.values():
            for copy, position in (*origin.calls, (origin.place, origin.position)):
                if origin.is_order and position and position.file == wanted.file:
                    copies[position].setdefault(copy, origin.place)
        found = min((position for position in copies if position >= wanted), default=None)
        if found is None:
            raise InputError(f"there are no orders at or after {wanted}")
        return found, list(copies[found].values())
