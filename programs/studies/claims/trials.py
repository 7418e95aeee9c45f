"""Times the programs of programs/studies/claims/symbols on the machine, and checks every result."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from random import Random

from attrs import frozen

from asm import Program, assemble_file
from emulator.errors import MachineError
from emulator.machine import Machine, Stop
from emulator.orders import BY_MNEMONIC
from emulator.state import LONG_MASK, PAGE_LINES, SHORT_MASK, Lines
from emulator.timing import BEAT, Timing
from programs.studies.claims.samples import SEED, Heads
from tapes.codes import CodeTable

SOURCES = Path(__file__).with_name("symbols")
OPERATIONS = ("meet", "join", "head count")
LINE_BITS = 40
STOP_SECONDS = BY_MNEMONIC["stopl"].beats * BEAT / 1e6
MOST_ORDERS = 100_000  # for one operation

Longs = Sequence[int]


@frozen
class Symbols:
    """One way of writing a set of heads, with the program that works on it."""

    name: str
    program: Program
    drum: Lines
    write: Callable[[Heads], Longs]
    results: Callable[[Heads, Heads], tuple[Longs, Longs, Longs]]  # of the three operations


def uncoded(bits: int, heads: int) -> Symbols:
    """A bit for each head. Where there are too few, neighbouring heads share, as on the cards."""
    program = assemble_file(SOURCES / "uncoded.asm", defines={"BITS": bits})

    def places(word: Heads) -> Heads:
        return frozenset(head * bits // heads for head in word)

    def row(holes: Heads) -> Longs:
        return _longs(sum(1 << place for place in holes), bits)

    def results(x: Heads, y: Heads) -> tuple[Longs, Longs, Longs]:
        x, y = places(x), places(y)
        return row(x & y), row(x | y), [len(x)]

    return Symbols(
        f"{bits} bits, uncoded", program, program.drum, lambda x: row(places(x)), results
    )


def coded(table: CodeTable) -> Symbols:
    defines = {"BITS": table.bits, "HEADS": len(table.codes)}
    program = assemble_file(SOURCES / "coded.asm", defines=defines)
    drum = program.drum.copy()
    for number, first in enumerate(range(0, len(table.codes), LINE_BITS)):
        block = table.codes[first : first + LINE_BITS]
        sideways = [
            sum((code >> bit & 1) << place for place, code in enumerate(block))
            for bit in range(table.bits)
        ]
        _lay(drum, program.symbols["TABLE_TRACK"].value + number, 0, sideways)

    def write(word: Heads) -> Longs:
        return _longs(table.encode(word), table.bits)

    def results(x: Heads, y: Heads) -> tuple[Longs, Longs, Longs]:
        meet = _longs(table.encode(x) & table.encode(y), table.bits)
        return meet, write(x | y), [len(table.decode(table.encode(x)))]

    return Symbols(f"{table.bits}-bit codes", program, drum, write, results)


def listed() -> Symbols:
    program = assemble_file(SOURCES / "listed.asm")

    def write(word: Heads) -> Longs:
        return [*sorted(word), program.symbols["END"].value]

    def results(x: Heads, y: Heads) -> tuple[Longs, Longs, Longs]:
        return write(x & y), write(x | y), [len(x)]

    return Symbols("lists of heads", program, program.drum, write, results)


def time_symbols(
    symbols: Symbols, pairs: Sequence[tuple[Heads, Heads]], timing: Timing
) -> dict[str, float]:
    """The mean seconds for each operation."""
    totals = dict.fromkeys(OPERATIONS, 0.0)
    for x, y in pairs:
        wanted = dict(zip(OPERATIONS, symbols.results(x, y), strict=True))
        operands = symbols.write(x), symbols.write(y)
        for name, seconds in _run(symbols.program, symbols.drum, operands, wanted, timing):
            totals[name] += seconds
    return {name: total / len(pairs) for name, total in totals.items()}


def time_search_steps(timing: Timing) -> dict[str, float]:
    """The seconds for one of the steps that the search counts, in each of its inner loops."""
    program = assemble_file(SOURCES / "search.asm")
    turns = program.symbols["TURNS"].value
    random = Random(SEED)
    # Dense rows, so that some words survive the five-fold meet.
    rows = [
        [random.getrandbits(LINE_BITS) | random.getrandbits(LINE_BITS) for _ in range(turns)]
        for _ in range(5)
    ]
    words = random.sample(range(turns), turns)
    weights = [random.randint(1, 99) for _ in range(turns)]
    carriers = [word % 2 * word for word in range(turns)]
    wanted = {
        "sift": [a & b & c & d & e for a, b, c, d, e in zip(*rows, strict=True)],
        "weigh": [sum(w for word, w in zip(words, weights, strict=True) if not carriers[word])],
    }
    operands = (
        [line for row in rows[:4] for line in row],
        [*rows[4], *(2 * word for word in words), *weights, *carriers],
    )
    seconds = dict(_run(program, program.drum, operands, wanted, timing))
    # A step of sifting is one bit of 64 words; the machine's turn is four bits of 40.
    return {"sift": seconds["sift"] / turns / 4 * 64 / LINE_BITS, "weigh": seconds["weigh"] / turns}


def _run(
    program: Program,
    drum: Lines,
    operands: tuple[Longs, Longs],
    wanted: Mapping[str, Longs],
    timing: Timing,
) -> Iterator[tuple[str, float]]:
    """Yields each operation's seconds, once its result has been seen to be right."""
    machine = Machine(drum.copy(), switches=program.switches, stops="L", timing=timing)
    for half, operand in enumerate(operands):
        _lay(machine.drum, program.symbols["OPERAND_TRACK"].value, half, operand)
    result = program.symbols["result"].value
    machine.run(MOST_ORDERS)
    for name, longs in wanted.items():
        before = machine.clock.total
        stop = machine.run(MOST_ORDERS)
        lines = machine.store[result : result + 2 * len(longs)]
        found = (lines[::2] | lines[1::2] << 20).tolist()
        if stop is not Stop.DUMMY_L or found != list(longs):
            source = Path(next(iter(program.sources))).name
            raise MachineError(
                f"{source}: {name}: the machine gave {found} (stop: {stop.value}),"
                f" and Python {list(longs)}"
            )
        yield name, machine.clock.total - before - STOP_SECONDS


def _longs(value: int, bits: int) -> Longs:
    return [value >> shift & LONG_MASK for shift in range(0, bits, LINE_BITS)]


def _lay(drum: Lines, track: int, half: int, longs: Longs) -> None:
    start = (2 * track + half) * PAGE_LINES
    lines = [line for long in longs for line in (long & SHORT_MASK, long >> 20)]
    drum[start : start + len(lines)] = lines
