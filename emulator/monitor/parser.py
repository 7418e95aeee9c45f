"""Reads expressions. Numbers and operators are the assembler's, and so a label is an address."""

from collections.abc import Callable
from difflib import get_close_matches

from emulator.errors import InputError
from emulator.monitor.expressions import (
    COMPARISONS,
    Contents,
    Expression,
    Number,
    Operation,
    Reading,
    Signed,
    bounded,
    evaluate,
    locate,
    operate,
    overlay_of,
)
from emulator.monitor.paper import squeezed
from emulator.monitor.registers import COUNTERS, REGISTERS, Register
from emulator.monitor.symbols import Symbols
from emulator.monitor.timeline import Timeline
from emulator.monitor.tokens import Tokens, choose
from emulator.teleprinter import TYPED_VALUES, from_typed

FUNCTIONS = ("long", "drum", "signed", "at", "printed", "stage")
MOST_TERMS = 100  # which keeps trees shallow enough to walk

_LEVELS = ("or", "and", "not", " ".join(COMPARISONS), "|", "^", "&", "<< >>", "+ -", "* / %")
_PRECEDENCE = {sign: level for level, signs in enumerate(_LEVELS) for sign in signs.split()}
_NOT = _PRECEDENCE.pop("not")


class Parser:
    def __init__(self, text: str, symbols: Symbols, timeline: Timeline) -> None:
        self.tokens = Tokens(text)
        self.symbols = symbols
        self.timeline = timeline
        self._terms = 0

    def expression(self, in_range: bool = False) -> Expression:
        """With `in_range`, a bare - or / ends it, as in 0-511 and table/8."""
        self._terms = 0
        return self._above(0, in_range)

    def value(self, what: str, least: int = 0, most: int | None = None) -> int:
        value = evaluate(self.expression(), self.timeline)
        if value < least or (most is not None and value > most):
            limits = f"at least {least}" if most is None else f"from {least} to {most}"
            raise InputError(f"{what} must be {limits}, not {value}")
        return value

    def only_value(self, what: str, default: int, least: int = 0, most: int | None = None) -> int:
        """The command's one argument, which may be left out."""
        value = self.value(what, least, most) if self.tokens else default
        self.tokens.finish()
        return value

    def keyword(self, word: str) -> bool:
        return self.tokens.keyword(word, self.symbols.names)

    def text(self) -> str:
        token = self.tokens.take()
        if token.kind not in ("text", "code") or not token.text[1:-1].strip():
            raise InputError(f'expected some "text" in quotation marks, not {token}')
        return token.text[1:-1]

    def stage(self) -> int:
        if self.tokens.peek().kind == "number":
            return self.value("a stage's number")
        stages = self.timeline.job.stages if self.timeline.job else {}
        numbers = {name: number for number, name in stages.items()}
        return numbers[choose(self.tokens.take().text.strip('"'), numbers, "stage")]

    def _above(self, level: int, in_range: bool) -> Expression:
        left = self._term(in_range)
        compared: Expression | None = None  # the right side of a comparison, which may chain
        while _PRECEDENCE.get(sign := self.tokens.peek().text.lower(), -1) >= level:
            if in_range and sign in ("-", "/"):
                break
            self.tokens.take()
            right = self._above(_PRECEDENCE[sign] + 1, in_range)
            if compared is not None and sign in COMPARISONS:
                left = Operation("and", left, _combine(sign, compared, right))
            else:
                left = _combine(sign, left, right)
            compared = right if sign in COMPARISONS else None
        return left

    def _term(self, in_range: bool = False) -> Expression:
        self._terms += 1
        if self._terms > MOST_TERMS:
            raise InputError(f"an expression has more than {MOST_TERMS} terms")
        token = self.tokens.take()
        match token.kind, token.text:
            case "number", text:
                return Number(_number(text))
            case "code", text:
                return Number(code_value(text[1:-1]))
            case "sign", "$":
                return Reading(lambda timeline: timeline.machine.next_address)
            case "sign", "-" | "+":
                return _combine(token.text, Number(0), self._term(in_range))
            case "sign", "~":
                return _combine("^", Number(-1), self._term(in_range))
            case "sign", "(":
                return self._closed(")")
            case "sign", "[":
                return Contents(self._closed("]"))
            case "name", "not":
                return _combine("==", self._above(_NOT, in_range), Number(0))
            case "name", text if text in ("long", "drum") and self.tokens.accept("["):
                return Contents(self._closed("]"), 40 if text == "long" else 20, text == "drum")
            case "name", text if text in FUNCTIONS[2:] and self.tokens.accept("("):
                call = self._call(text)
                self.tokens.expect(")")
                return call
            case "name", text:
                return self._name(text)
        raise InputError(f"expected a value, not {token}")

    def _closed(self, bracket: str) -> Expression:
        inner = self._above(0, False)
        self.tokens.expect(bracket)
        return inner

    def _call(self, function: str) -> Expression:
        if function == "printed":
            text = squeezed(self.text())
            return Reading(lambda timeline: text in squeezed(timeline.machine.page))
        if function == "stage":
            number = self.stage()
            return Reading(lambda timeline: timeline.stage == number)
        argument = self._above(0, False)
        if function == "at":
            return Reading(_is_at(argument))
        if not isinstance(argument, Register | Contents):
            raise InputError("signed() takes a register or a line, as in signed([count])")
        return Signed(argument)

    def _name(self, name: str) -> Expression:
        """The program's names come first. A $ before one of the machine's makes it certain."""
        if symbol := self.symbols.names.get(name):
            return Number(symbol.value, symbol.overlay)
        bare = name.removeprefix("$")
        if bare.upper() in REGISTERS:
            return REGISTERS[bare.upper()]
        if bare.lower() in COUNTERS:
            return Reading(COUNTERS[bare.lower()])
        close = get_close_matches(name, [*self.symbols.names, *COUNTERS], 1)
        hint = f"; did you mean {close[0]}?" if close else ""
        if not close and set(name) <= TYPED_VALUES.keys():
            hint = f"; teleprinter code is quoted, as '{name}'"
        raise InputError(f"no symbol {name}{hint}")


def code_value(code: str) -> int:
    if not code or not set(code.upper()) <= TYPED_VALUES.keys():
        raise InputError(f"'{code}' is not teleprinter code")
    return bounded(from_typed(code.upper()))


def _number(text: str) -> int:
    try:
        return bounded(int(text, 10 if text.isdigit() else 0))
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a number") from None


def _combine(sign: str, left: Expression, right: Expression) -> Expression:
    operation = Operation(sign, left, right)
    if isinstance(left, Number) and isinstance(right, Number) and sign not in ("and", "or"):
        return Number(operate(sign, left.value, right.value), overlay_of(operation))
    return operation


def _is_at(address: Expression) -> Callable[[Timeline], int]:
    def is_at(timeline: Timeline) -> int:
        place = locate(address, timeline)
        return place.address == timeline.machine.next_address and place.in_store(timeline.machine)

    return is_at
