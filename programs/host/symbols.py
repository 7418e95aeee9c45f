"""An assembled program, as the monitor wants to be told of it."""

from collections import defaultdict

from asm import Program
from emulator.monitor import Origin, Overlay, Place, Position, Symbol, Symbols


def symbols_of(program: Program) -> Symbols:
    overlays = {
        section.name: Overlay(section.name, range(section.address, section.limit), section.drum)
        for section in program.sections
        if section.drum is not None
    }
    names = {
        name: Symbol(symbol.value, symbol.kind != "constant", overlays.get(symbol.overlay or ""))
        for name, symbol in program.symbols.items()
    }
    # A macro that lays down several routines is read as they are, and not as one statement.
    routines = defaultdict(set)
    for line in program.lines:
        for call in line.calls if line.kind == "order" else ():
            routines[call.number].add(line.routine)
    origins = (
        Origin(
            Place(line.address, line.drum),
            line.kind == "order",
            Position(line.file, line.line) if line.file else None,
            tuple(
                (call.number, Position(call.file, call.line))
                for call in line.calls
                if len(routines[call.number]) <= 1
            ),
            line.routine,
        )
        for line in program.lines
    )
    return Symbols(names, overlays.values(), origins, program.sources)
