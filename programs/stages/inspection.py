"""Reads what the programs have left in store and on the drum. It writes to neither."""

from collections.abc import Iterator
from functools import cached_property

from attrs import frozen

from asm import Program
from emulator.machine import Machine
from emulator.state import DRUM_LINES
from emulator.teleprinter import CHARACTERS
from tapes.english.gloss import Kind
from tapes.library.fans import read_fan
from tapes.text import read_frames

Forms = tuple[Kind, tuple[str, ...]]


@frozen
class SeenReading:
    bits: int  # indicator and marks
    agreement: int
    rarity: int
    fan: tuple[Forms, ...]


@frozen
class SeenWord:
    tokens: int
    readings: tuple[SeenReading, ...]
    found: bool
    enclitic: bool


class Look:
    """The machine at one dummy stop. Garbage on the drum may raise LookupError or ValueError."""

    def __init__(
        self, machine: Machine, program: Program, fans: dict[int, tuple[Forms, ...]]
    ) -> None:
        self._store, self._symbols, self._fans = machine.store, program.symbols, fans
        self.drum = memoryview(machine.drum.data)

    def __getitem__(self, name: str) -> int:
        """The value of a symbol of the program."""
        return self._symbols[name].value

    def lines(self, address: int, count: int) -> list[int]:
        return self.drum[address : address + count].tolist()

    def stored(self, name: str, count: int) -> list[int]:
        return [int(line) for line in self._store[self[name] : self[name] + count]]

    def variable(self, name: str) -> int:
        return int(self._store[self[name]])

    def field(self, record: int, name: str) -> int:
        return self.drum[record + self[name]]

    def until_zero(self, address: int) -> Iterator[int]:
        while line := self.drum[address]:
            yield line
            address += 1

    def tokens(self) -> Iterator[tuple[str, int]]:
        """The text and the header of each token of the batch."""
        at = self["HEAP"]
        while not (header := self.drum[at]) & self["LAST"]:
            frames = ""
            while (symbol := self.drum[at := at + 1]) < self["HEADER"]:
                frames += CHARACTERS[symbol >> 5] * (symbol > 31) + CHARACTERS[symbol & 31]
            yield read_frames(frames), header

    def words(self) -> Iterator[SeenWord]:
        word = self.variable("text_end")
        while word < self.variable("words_end"):
            text = self.drum[self.field(word, "TOKEN") : self.field(word, "AFTER")]
            tokens = sum(line >= self["HEADER"] for line in text)
            found, enclitic = self.field(word, "FOUND"), self.field(word, "ENCLITIC")
            yield SeenWord(tokens, self.readings(word), found > 0, enclitic > 0)
            word = max(self.field(word, "NEXT"), word + 1)

    def readings(self, word: int) -> tuple[SeenReading, ...]:
        lines = self.lines(word + self["READINGS"], self.field(word, "USED"))
        return tuple(
            SeenReading(low | high << 20, agreement, last >> 15, self._fan(last & self["ADDRESS"]))
            for low, high, agreement, last in zip(*[iter(lines)] * 4, strict=True)
        )

    def _fan(self, address: int) -> tuple[Forms, ...]:
        if address < self["HEAP"]:  # a method's workspace, which it may write again
            return read_fan(self.drum, address)
        if address not in self._fans:
            self._fans[address] = read_fan(self.drum, address)
        return self._fans[address]

    @cached_property
    def units(self) -> list[int]:
        """The address of each unit of the sentence."""
        return list(self.until_zero(self["UNITS"]))

    def gloss(self, unit: int) -> Forms:
        """The gloss chosen for the unit at this address."""
        fan = self.drum[unit + self["READINGS"] + self["FAN"]] & self["ADDRESS"]
        return self._fan(fan)[self.field(unit, "CHOICE")]

    def groups(self) -> Iterator[tuple[int, int]]:
        """The lattice's address and the indicator of each group, in the order of closing."""
        at = self["GROUPS"]
        while lattice := self.drum[at]:
            yield lattice, self.drum[at + 1]
            way_out, at = self["JUMP"] + at + 2, at + 3
            while self.drum[at] != way_out:
                at += 1
            at += 1

    def english_order(self) -> Iterator[int | str]:
        at = self["THREAD"]
        for _ in range(DRUM_LINES):
            cell, at = self.drum[at], at + 1
            if not cell:
                return
            if cell & self["JUMP"]:
                at = cell & self["ADDRESS"]
            elif cell & self["PHRASE"]:
                yield self._fan(cell & self["ADDRESS"])[0][1][0]
            else:
                yield self.units.index(cell)
        raise ValueError("the thread has no end")
