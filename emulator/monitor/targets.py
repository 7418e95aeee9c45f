"""Reads the arguments that say where: ranges of lines, places in the program, and events."""

import re

from emulator import state as at
from emulator.errors import InputError
from emulator.monitor.breakpoints import Breakpoint, Event, Print, Reach, Signal, Touch, Transfer
from emulator.monitor.expressions import Expression, Number, drum_line, evaluate, locate, overlay_of
from emulator.monitor.parser import Parser
from emulator.monitor.registers import Register
from emulator.monitor.session import Session
from emulator.monitor.symbols import Place, Position
from emulator.state import PAGE_LINES, STORE_LINES, TRACKS

Target = Register | tuple[Place, ...] | range  # a range is of drum lines

LONGEST_PRINT = 100

_TRACK = re.compile(r"([0-9]{1,3})([LR]?)")


def target(parser: Parser, stride: int = 1) -> Target:
    """A register, or lines of the store or drum, of which every `stride`th is taken."""
    if parser.keyword("page"):
        start = parser.value("a page", 0, 7) * PAGE_LINES
        return tuple(map(Place, range(start, start + PAGE_LINES, stride)))
    if parser.keyword("track"):
        return _tracks(parser)[::stride]
    if parser.tokens.peek(1).spaced and parser.keyword("drum"):  # drum[n] is a value
        lines = _range(parser, parser.expression(in_range=True), stride)
        return range(drum_line(lines.start), drum_line(lines.stop - 1) + 1, stride)

    first = parser.expression(in_range=True)
    if isinstance(first, Register) and parser.tokens.peek().text != "/":
        return first
    lines, overlay = _range(parser, first, stride), overlay_of(first)
    for address in (lines.start, lines.stop - 1):
        locate(Number(address), parser.timeline)
    return tuple(map(overlay.place if overlay else Place, lines))


def _range(parser: Parser, first: Expression, stride: int) -> range:
    start = last = evaluate(first, parser.timeline)
    if not parser.tokens.peek().spaced:
        if parser.tokens.accept("-"):
            last = evaluate(parser.expression(in_range=True), parser.timeline)
        elif parser.tokens.accept("/"):
            count = evaluate(parser.expression(in_range=True), parser.timeline)
            last = start + (count - 1) * stride
    if last < start:
        raise InputError(f"the range from {start} to {last} is empty; to subtract, use ( )")
    return range(start, last + 1, stride)


def _tracks(parser: Parser) -> range:
    """The drum lines of 5, 5L or 5-7."""

    def one() -> range:
        token = parser.tokens.take()
        match = _TRACK.fullmatch(token.text.upper())
        if not match or int(match[1]) >= TRACKS:
            raise InputError(f"expected a track from 0 to {TRACKS - 1}, as 5 or 5L, not {token}")
        start = (2 * int(match[1]) + (match[2] == "R")) * PAGE_LINES
        return range(start, start + PAGE_LINES * (1 if match[2] else 2))

    first = last = one()
    if not parser.tokens.peek().spaced and parser.tokens.accept("-"):
        last = one()
    if last.stop <= first.start:
        raise InputError("the range of tracks is empty")
    return range(first.start, last.stop)


def position(session: Session, parser: Parser) -> Position:
    """Reads FILE:LINE, or :LINE for the file of the next order."""
    name, _, line = parser.tokens.take().text.partition(":")
    origin = session.symbols.origin(session.here)
    if not name and origin and origin.statement:
        name = origin.statement.file
    return Position(session.symbols.file(name or _main_file(session)), int(line))


def _main_file(session: Session) -> str:
    if not session.symbols.sources:
        raise InputError("there is no source")
    return next(iter(session.symbols.sources))


def code_place(parser: Parser) -> Place:
    return locate(parser.expression(), parser.timeline)


def breakpoint_from(session: Session, text: str) -> Breakpoint:
    """Reads what follows `break` or `until`."""
    parser = session.parser(text)
    event, words = _event(session, parser)
    return _with_condition(parser, event, words)


def watch_from(session: Session, text: str) -> Breakpoint:
    parser = session.parser(text)
    reading = "r" in parser.tokens.flags("r")
    whole = parser.tokens.rest()
    lines = target(parser)
    event: Event
    if isinstance(lines, range):
        track = 2 * PAGE_LINES
        if lines.start % track or lines.stop % track:
            raise InputError("the drum is watched by whole tracks, as in: watch track 5")
        event = Transfer(range(lines.start // track, lines.stop // track), reading)
    elif isinstance(lines, Register) or lines[-1].address >= STORE_LINES:
        raise InputError("only lines 0 to 511 and tracks can be watched")
    else:
        event = Touch(lines, reading)
    words = whole.removesuffix(parser.tokens.rest()).strip()
    return _with_condition(parser, event, "-r " * reading + words)


def _event(session: Session, parser: Parser) -> tuple[Event, str]:
    tokens = parser.tokens
    whole = tokens.rest()
    labels = [name for name, symbol in session.symbols.names.items() if symbol.overlay]
    event: Event
    if tokens.peek().kind == "position":
        found, places = session.symbols.places(position(session, parser))
        return Reach(tuple(places)), str(found)
    if tokens.keyword("stage", labels):
        event = Signal(at.DUMMY_G, None if _any(session, parser) else parser.stage())
    elif tokens.keyword("reel", labels):
        event = Signal(at.DUMMY_L, None if _any(session, parser) else parser.value("a reel"))
    elif tokens.keyword("print", labels):
        event = Print(parser.text())
        if len(event.text) > LONGEST_PRINT:
            raise InputError(f"the text is longer than {LONGEST_PRINT} characters")
    else:
        symbol = session.symbols.names.get(tokens.peek().text)
        if symbol and symbol.is_address and not symbol.overlay and tokens.peek(1).text != "+":
            raise InputError(f"{tokens.peek().text} is a variable, so use watch")
        event = Reach((code_place(parser),))
    return event, whole.removesuffix(tokens.rest()).strip()


def _any(session: Session, parser: Parser) -> bool:
    if not session.job:
        raise InputError("only a job has stages and reels; to halt at dummy stops, use: stops LG")
    tokens = parser.tokens
    return not tokens or tokens.peek().text.lower() == "if" or tokens.accept("any")


def _with_condition(parser: Parser, event: Event, words: str) -> Breakpoint:
    words = f"{words} {parser.tokens.rest()}".strip()
    condition = parser.expression() if parser.tokens.accept("if") else None
    parser.tokens.finish()
    if isinstance(condition, Number):
        raise InputError("the condition never changes: a label is an address, and [label] its line")
    return Breakpoint(event, words, condition)
