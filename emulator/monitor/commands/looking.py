"""Commands that say where the machine is, and how it came there. None changes anything."""

from fnmatch import fnmatchcase

from attrs import asdict

from emulator.errors import InputError
from emulator.monitor import survey
from emulator.monitor.commands.command import command, no_arguments
from emulator.monitor.display import (
    clock_face,
    code,
    job_text,
    next_order_text,
    order_text,
    page_name,
    place_text,
)
from emulator.monitor.listing import above, order_rows, source_rows, statement_at
from emulator.monitor.registers import REGISTERS, signed
from emulator.monitor.session import Session
from emulator.monitor.symbols import Place, Position
from emulator.monitor.targets import code_place, position
from emulator.orders import BY_FUNCTION, Operand
from emulator.teleprinter import to_code

LISTED = 11
LONGEST_HISTORY = 100_000


@command("registers", "registers", "r")
def registers(session: Session, text: str) -> None:
    """Show the registers, the pages in store, the reader and the clock."""
    no_arguments(text)
    machine = session.machine

    def shown(name: str) -> str:
        value, bits = REGISTERS[name].read(machine), REGISTERS[name].bits
        negative = f" ({signed(value, bits)})" if value >> bits - 1 and name not in "CH" else ""
        return f"{name:2} {code(value, bits)} {value}{negative}"

    pages = [f"{page} {name}" for page in range(8) if (name := page_name(session, page))]
    times = ", ".join(f"{name} {seconds:,.3f}" for name, seconds in asdict(machine.clock).items())
    negative = REGISTERS["Q"].read(machine)
    session.say(
        shown("A"),
        f"{shown('L'):46}{shown('C')}",
        f"{shown('M'):46}{shown('H')}",
        f"{shown('D'):46}Q  {'negative' if negative else 'not negative'}",
        *(f"{shown(f'B{number}'):46}{shown(f'B{number + 4}')}" for number in range(4)),
        f"Next    {next_order_text(session)}",
        f"Pages   {', '.join(pages) or 'none has been read'}",
        f"Stops   {machine.stops or 'none'}",
        f"Reader  {machine.tape_position:,} of {len(machine.tape):,} frames read",
        *([f"Job     {job_text(session)}"] if job_text(session) else []),
        f"Orders  {machine.orders:,}, of {machine.beats:,} beats without waits",
        f"Clock   {clock_face(machine.clock.total)}",
        f"        {times}",
    )


@command("list [LABEL | FILE:LINE | ADDRESS]", "list print", "l", repeats=True)
def list_(session: Session, text: str) -> None:
    """Show the source around the next order, or around a place.

    Again, it goes on. > marks the next order and * a breakpoint. Without
    source, it shows orders.
    """
    parser = session.parser(text)
    place = session.here
    if parser.tokens.peek().kind == "position":
        middle: Position | None = position(session, parser)
    else:
        place = code_place(parser) if text else place
        known = place if place.drum is not None else Place.now(session.machine, place.address)
        middle = statement_at(session, known)
    parser.tokens.finish()

    first = session.listed if session.listed and not text else middle and above(middle, LISTED)
    if first is None:
        session.say(*map(str, order_rows(session, place.address, LISTED)))
    elif rows := source_rows(session, first, LISTED):
        session.say(f"{first.file}:", *map(str, rows))
        session.listed = Position(first.file, first.line + LISTED)
    else:
        raise InputError(f"{first.file} has only {len(session.symbols.sources[first.file])} lines")


@command("history [N]", "history 5")
def history(session: Session, text: str) -> None:
    """Show the last 20 orders, or N, and what each left in A or its B-line."""
    count = session.parser(text).only_value("the count", 20, 1, LONGEST_HISTORY)
    past = session.carry_out(survey.last_orders(session.timeline, count))
    names = [session.symbols.name(each.place) for each in past]
    width = max(map(len, names), default=0)
    for each, name in zip(past, names, strict=True):
        b = each.order >> 10 & 7
        on_b_line = BY_FUNCTION[each.order >> 14].operand is Operand.B_LINE
        result = f"B{b} {each.b[b]}" if on_b_line else f"A {code(each.a, 80)}"
        order = order_text(each.order if on_b_line else each.order & ~(7 << 10))
        where = f"{each.place.address:4} {to_code(each.place.address, 2)}  {name:{width}}".ljust(7)
        session.say(f"{each.count:{len(f'{past[-1].count:,}')},} {where}  {order:16}{result}")
    if not past:
        session.say("No order has been obeyed yet")


@command("backtrace", "backtrace", "bt where")
def backtrace(session: Session, text: str) -> None:
    """Show the next order's place, and each call that led to it."""
    no_arguments(text)
    calls = session.carry_out(survey.calls(session.timeline))
    sites = [survey.way_back(call - 1) for call in reversed(calls) if call & 1023]
    for depth, place in enumerate([session.here, *sites]):
        session.say(f"{'from' if depth else 'at':4}{place_text(session, place)}")
        origin = session.symbols.origin(place)
        if not depth and origin and origin.calls and origin.position:
            for inner in (*(call for _, call in origin.calls[1:]), origin.position):
                session.say(f"{'':13}in {inner}  {' '.join(session.symbols.text(inner).split())}")


@command("page", "page")
def page(session: Session, text: str) -> None:
    """Show all that the teleprinter has printed."""
    no_arguments(text)
    *finished, current = session.paper.lines()
    session.say(*finished, *[current] * bool(current))


@command("symbols [PATTERN]", "symbols print*")
def symbols(session: Session, text: str) -> None:
    """List the program's names, or those that fit a word or a pattern."""
    names = session.symbols.names
    found = sorted(name for name in names if text in name or fnmatchcase(name, text))
    width = max(map(len, found), default=0)
    for name in found:
        symbol = names[name]
        kind = "variable" if symbol.is_address else "constant"
        session.say(
            f"{name:{width}}  {symbol.value:7}  {symbol.overlay.name if symbol.overlay else kind}"
        )
    if not found:
        session.say("No symbol fits" if names else "There are no symbols")


COMMANDS = (registers, list_, history, backtrace, page, symbols)
