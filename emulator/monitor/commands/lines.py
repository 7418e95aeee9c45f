"""Commands that show and change lines and registers."""

from collections.abc import Callable, Iterator

from attrs import frozen

from emulator.errors import InputError, MachineError
from emulator.monitor.commands.command import command
from emulator.monitor.display import binary, code, order_text
from emulator.monitor.expressions import evaluate, high_half, read_line
from emulator.monitor.job import View
from emulator.monitor.parser import Parser
from emulator.monitor.registers import COUNTERS, Register, signed
from emulator.monitor.session import Session
from emulator.monitor.symbols import Place, drum_name
from emulator.monitor.targets import Target, target
from emulator.monitor.tokens import choose
from emulator.orders import BY_MNEMONIC, Operand
from emulator.state import PAGE_LINES, SHORT_MASK, STORE_LINES, Lines
from emulator.teleprinter import to_code


def _halves(value: int, bits: int) -> list[int]:
    return [value >> shift & SHORT_MASK for shift in range(0, bits, 20)]


FORMS: dict[str, Callable[[int, int], str]] = {
    "code": code,
    "decimal": lambda value, bits: f"{value:{len(str(1 << bits))}}",
    "signed": lambda value, bits: f"{signed(value, bits):{len(str(1 << bits)) + 1}}",
    "binary": binary,
    "orders": lambda value, bits: "; ".join(map(order_text, _halves(value, bits))),
}
_SWITCHES = dict(zip("cdsbm", FORMS, strict=True))


@frozen
class _Cell:
    """A line, where it is to be found now."""

    lines: Lines
    index: int
    place: Place  # for its label
    heading: str
    note: str = ""


def _cells(session: Session, lines: tuple[Place, ...] | range) -> Iterator[_Cell]:
    machine = session.machine
    for each in lines:
        if isinstance(each, int):
            heading = f"{drum_name(each):>4} {each % PAGE_LINES:2}"
            origin = session.symbols.origin(Place(0, each))
            yield _Cell(machine.drum, each, origin.place if origin else Place(-1), heading)
            continue
        heading = f"{each.address:4} {to_code(each.address, 2)}"
        if each.in_store(machine):
            yield _Cell(machine.state, each.address, Place.now(machine, each.address), heading)
        else:
            array, index = each.find(machine)
            yield _Cell(array, index, each, heading, f"(not in store: track {drum_name(index)})")


@command(
    "examine [-cdsbml] LINES, ... [as FORM]", "examine -l sieve/4", "e ex x", "track page drum as"
)
def examine(session: Session, text: str) -> None:
    """Show lines or registers.

    LINES is a register, an address, a range (0-511), a start and a count
    (table/8), page N, track N (5, 5L or 5-7), or drum N-M. A label whose overlay
    is not in store is shown from the drum.

      -c  teleprinter code      -s  signed decimal                    -m  orders
      -d  decimal               -b  binary, least significant first   -l  long lines

    FORM is code, decimal, signed, binary or orders. A job adds its own,
    which `help views` lists.
    """
    if text in COUNTERS and text not in session.symbols.names:
        session.say(f"{text}  {COUNTERS[text](session.timeline)}")
        return
    parser = session.parser(text)
    flags = parser.tokens.flags("cdsbml")
    bits = 40 if "l" in flags else 20
    targets = [target(parser, bits // 20)]
    while parser.tokens.accept(","):
        targets.append(target(parser, bits // 20))
    forms = [_SWITCHES[flag] for flag in flags if flag in _SWITCHES]
    views = session.job.views if session.job else {}
    view = None
    if parser.tokens.accept("as"):
        name = choose(parser.tokens.take().text, [*FORMS, *views], "form")
        view = views.get(name)
        forms += [] if view else [name]
    parser.tokens.finish()
    for each in targets:
        session.say(*_rows(session, each, bits, forms, view, text))


def _rows(
    session: Session, lines: Target, bits: int, forms: list[str], view: View | None, text: str
) -> Iterator[str]:
    usual = [] if view else ["code", "decimal"]
    if isinstance(lines, Register):
        value = lines.read(session.machine)
        shown = [FORMS[form](value, lines.bits) for form in forms or usual]
        shown += [_viewed(view, [*_halves(value, lines.bits), 0, 0, 0])] if view else []
        yield "  ".join([f"{lines.name:2}", *shown])
        return

    cells = list(_cells(session, lines))
    names = [session.symbols.name(cell.place, len(cells) > 1, text) for cell in cells]
    width = max(map(len, names))
    is_data = any(not symbol.overlay for symbol in session.symbols.named_in(text).values())
    for cell, name in zip(cells, names, strict=True):
        origin = session.symbols.origin(cell.place)
        is_order = origin.is_order and not is_data if origin else not session.symbols.names
        value = read_line(cell.lines, cell.index, bits)
        chosen = forms or usual + ["orders"] * (is_order and bits == 20 and not view)
        shown = [FORMS[form](value, bits) for form in chosen]
        if view:
            end = 1024 if cell.lines is session.machine.state else cell.index + STORE_LINES
            shown.append(_viewed(view, cell.lines[cell.index : end].tolist()))
        yield "  ".join(filter(None, [cell.heading, name.ljust(width), *shown, cell.note]))


def _viewed(view: View, lines: list[int]) -> str:
    try:
        return view(lines)
    except InputError as error:
        return f"({error})"
    except (MachineError, LookupError, ValueError):
        return "(not of that form)"


@command("deposit [-lm] LINES VALUE, ...", "deposit -l number 50", "d", "track page drum")
def deposit(session: Session, text: str) -> None:
    """Change lines or a register.

    LINES is as for `examine`. One value fills a range, and several go into
    successive lines. A label whose overlay is not in store is changed on the drum.

      -l  long lines      -m  an order, as in: deposit -m 70 load 200, b1
    """
    parser = session.parser(text)
    flags = parser.tokens.flags("lm")
    stride = 2 if "l" in flags else 1
    lines = target(parser, stride)
    parser.tokens.accept("=")
    values = [_order(parser) if "m" in flags else evaluate(parser.expression(), session.timeline)]
    while parser.tokens.accept(","):
        values.append(evaluate(parser.expression(), session.timeline))
    parser.tokens.finish()

    bits = lines.bits if isinstance(lines, Register) else 20 * stride
    for value in values:
        if not -1 << bits - 1 <= value < 1 << bits:
            raise InputError(f"{value} does not fit {bits} bits")
    if isinstance(lines, Register):
        if len(values) > 1:
            raise InputError("a register takes one value")
        with session.editing():
            lines.write(session.machine, values[0])
        return

    cells = _to_fill(session, lines, len(values), stride)
    with session.editing():
        for number, cell in enumerate(cells):
            halves = _halves(values[number % len(values)], bits)
            cell.lines[[cell.index, high_half(cell.index)][:stride]] = halves
    if cells[0].note:
        session.say(f"Changed on the drum {cells[0].note}")


def _to_fill(
    session: Session, lines: tuple[Place, ...] | range, values: int, stride: int
) -> list[_Cell]:
    if len(lines) == 1 and isinstance(lines, range):
        lines = range(lines.start, lines.start + values * stride, stride)
    elif len(lines) == 1 and isinstance(lines, tuple):
        overlay, start = session.symbols.overlay(lines[0]), lines[0].address
        addresses = range(start, start + values * stride, stride)
        lines = tuple(map(overlay.place if overlay else Place, addresses))
    if values not in (1, len(lines)):
        raise InputError(f"{values} values for {len(lines)} lines")
    last = lines[-1]
    if last >= len(session.machine.drum) if isinstance(last, int) else last.address >= STORE_LINES:
        raise InputError("the store ends at line 511, and the drum at track 255")
    return list(_cells(session, lines))


def _order(parser: Parser) -> int:
    """Reads an order as `examine` shows it. Its operand is a line: there are no literals."""
    tokens = parser.tokens
    token = tokens.take()
    if (order := BY_MNEMONIC.get(token.text.lower())) is None:
        raise InputError(f"expected an order's mnemonic, not {token}")

    def b_line() -> int:
        return int(choose(tokens.take().text, [f"b{number}" for number in range(8)], "B-line")[1])

    address = b = 0
    if order.operand is Operand.B_LINE:
        b = b_line()
        tokens.expect(",")
    if order.operand in (Operand.TARGET, Operand.DISTANCE):
        tokens.expect("[")
        address = parser.value("an address", 0, 1023)
        tokens.expect("]")
    elif tokens or order.operand is not Operand.NONE:
        address = parser.value("an address", 0, 1023)
    if order.operand is not Operand.B_LINE and tokens.accept(","):
        b = b_line()
    return order.function << 14 | b << 10 | address


@command("evaluate EXPRESSION", "evaluate long[number] * 2 + b1", "p print")
def evaluate_(session: Session, text: str) -> None:
    """Show an expression's value, in decimal and teleprinter code."""
    parser = session.parser(text)
    expression = parser.expression()
    parser.tokens.finish()
    value = evaluate(expression, session.timeline)
    session.say(f"{value}  {code(value, 20 * max(1, -(-value.bit_length() // 20)))}")


COMMANDS = (examine, deposit, evaluate_)
