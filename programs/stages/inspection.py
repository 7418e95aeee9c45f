"""Reads what the programs have left in store and on the drum. It writes to neither."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from asm import Program
from emulator.machine import Machine
from emulator.state import DRUM_LINES
from programs.stages.glosses import read_fan
from programs.stages.reading_back import read_symbols
from tapes.english.gloss import Kind
from tapes.library import formats
from tapes.library.formats import ADDRESS, ADDRESS_BITS, FAN, JUMP, READING, READINGS, USED

Forms = tuple[Kind, tuple[str, ...]]

_SYMBOL_PLACES = range(0, 5 * formats.SYMBOL_BITS, formats.SYMBOL_BITS)


class SeenReading(NamedTuple):
    grammar: tuple[int, ...]  # its first four lines
    rarity: int
    fan: tuple[Forms, ...]


class Look:
    """The machine at one dummy stop. Garbage on the drum may raise LookupError or ValueError.

    `fans` keeps those that have been read, for as long as the heap stays as it is.
    """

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

    def long(self, address: int) -> int:
        """The long line of the drum, with its sign."""
        value = self.drum[address] | self.drum[address + 1] << 20
        return value - 2 * (value & formats.HEADER)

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

    def tokens(self, carried: int = 0) -> Iterator[tuple[str, int]]:
        """The text and the flags of each token of the batch, after so many lines carried over."""
        at = self["HEAP"] + carried
        while not (flags := self.drum[at]) & formats.LAST:
            symbols = []
            while (packed := self.long(at := at + 2)) >= 0:
                packed = 0 if packed & formats.HIDDEN else packed & formats.SYMBOLS
                symbols += [packed >> place & 127 for place in _SYMBOL_PLACES if packed >> place]
            yield read_symbols(symbols), flags

    def readings(self, unit: int) -> list[SeenReading]:
        found = []
        for at in range(unit + READINGS, unit + READINGS + self.drum[unit + USED], READING):
            last = self.drum[at + FAN]
            grammar = tuple(self.drum[at : at + FAN])
            found.append(SeenReading(grammar, last >> ADDRESS_BITS, self._fan(last & ADDRESS)))
        return found

    def _fan(self, address: int) -> tuple[Forms, ...]:
        if address not in self._fans:
            fan = read_fan(self.drum, address)
            if self.variable("units_at") <= address < self["GRAMMAR"]:  # a method's, for a time
                return fan
            self._fans[address] = fan
        return self._fans[address]

    @cached_property
    def units(self) -> list[int]:
        """The address of each unit of the sentence."""
        return list(self.until_zero(self["UNITS"]))

    def gloss(self, unit: int) -> Forms:
        """The gloss chosen for the unit at this address."""
        fan = self.drum[unit + READINGS + FAN] & ADDRESS
        return self._fan(fan)[self.field(unit, "CHOICE")]

    def groups(self) -> Iterator[tuple[int, int]]:
        """The lattice's address and the indicator of each group, in the order of closing."""
        at = self.drum[self["FIRST_GROUP"]]
        while lattice := self.drum[at]:
            yield lattice, self.drum[at + 1]
            at += formats.GROUP

    def english_order(self) -> Iterator[int | str]:
        at = self["THREAD"]
        for _ in range(DRUM_LINES):
            cell, at = self.drum[at], at + 1
            if not cell:
                return
            if cell & JUMP:
                at = cell & ADDRESS
            elif cell & formats.PHRASE:
                yield self._fan(cell & ADDRESS)[0][1][0]
            else:
                yield self.units.index(cell)
        raise ValueError("the thread has no end")
