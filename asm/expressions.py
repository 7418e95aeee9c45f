"""Parsing expressions, with Python's operators and precedence."""

import operator
from collections.abc import Callable, Sequence
from typing import Protocol

from asm.draft import Expression, Name, Operation, Position
from asm.errors import suggestion
from asm.source import Statement, Token, Tokens, spelled
from emulator.teleprinter import VALUES, from_code

MAX_BITS = 256
MAX_NESTING = 50

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_LEVELS = (
    *(("or",), ("and",), (), _COMPARISONS, ("|",), ("^",), ("&",), ("<<", ">>"), ("+", "-")),
    *(("*", "/", "//", "%"), (), ("**",)),
)
_PRECEDENCE = {sign: level for level, signs in enumerate(_LEVELS) for sign in signs}
_NOT, _SIGN = (level for level, signs in enumerate(_LEVELS) if not signs)

_ARITHMETIC: dict[str, Callable[..., int]] = {
    "or": lambda a, b: a or b,
    "and": lambda a, b: a and b,
    "not": operator.not_,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "|": operator.or_,
    "^": operator.xor,
    "&": operator.and_,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.floordiv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": operator.pow,
    "~": operator.invert,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
}

# These ask about the section in which a label lies, or which a name names.
PLACE_FUNCTIONS = ("magnetic", "drum", "resident", "overlaps")
_FUNCTIONS = (*PLACE_FUNCTIONS, "defined", "blank", "min", "max")


class Scope(Protocol):
    def refer(self, statement: Statement, token: Token) -> Name: ...
    def constant(self, name: Name) -> int | None: ...
    def here(self, statement: Statement) -> Position: ...


def calculate(operation: Operation, values: Sequence[int]) -> int:
    sign = operation.operator
    problem = f"the result has more than {MAX_BITS} bits"
    if sign in ("/", "//", "%") and values[1] == 0:
        problem = "division by zero"
    elif sign in ("<<", ">>", "**") and values[1] < 0:
        problem = f"the right side of {sign} is negative"
    elif sign not in ("<<", "**") or values[1] <= MAX_BITS:
        result = int(_ARITHMETIC[sign](*values))
        if result.bit_length() <= MAX_BITS:
            return result
    raise operation.statement.error(problem, operation.token)


def characters(statement: Statement, token: Token, text: str) -> str:
    """`text` as teleprinter characters."""
    for character in text:
        if spelled(character) not in VALUES:
            raise statement.error(f"the teleprinter code has no {character!r}", token)
    return spelled(text)


def parse(statement: Statement, tokens: Tokens, scope: Scope) -> Expression:
    parser = _Parser(statement, tokens, scope)
    expression = parser.expression()
    if parser.ahead:
        raise statement.error(f"unexpected {parser.ahead[-1].text}", parser.ahead[-1])
    return expression


class _Parser:
    def __init__(self, statement: Statement, tokens: Tokens, scope: Scope) -> None:
        self.statement = statement
        self.scope = scope
        self.ahead = list(reversed(tokens))
        self.last = tokens[-1] if tokens else statement.tokens[-1]
        self.depth = 0

    def peek(self) -> str:
        return self.ahead[-1].text if self.ahead else ""

    def take(self, wanted: str) -> Token:
        if not self.ahead:
            raise self.statement.error(f"expected {wanted} after this", self.last)
        return self.ahead.pop()

    def close(self) -> None:
        if (token := self.take(")")).text != ")":
            raise self.statement.error(f"expected ), not {token.text}", token)

    def apply(self, sign: str, token: Token, *operands: Expression) -> Expression:
        """The operation, or its value if that is plain already."""
        operation = Operation(sign, operands, self.statement, token)
        values = [operand for operand in operands if isinstance(operand, int)]
        # A division waits, in case it is guarded, as in `n and 64 / n`.
        if len(values) < len(operands) or (sign in ("/", "//", "%") and values[1] == 0):
            return operation
        return calculate(operation, values)

    def expression(self, level: int = 0) -> Expression:
        self.depth += 1
        if self.depth > MAX_NESTING:
            message = f"the expression is nested more than {MAX_NESTING} deep"
            raise self.statement.error(message, self.take("a value"))
        left = self.operand()
        compared = None
        while (precedence := _PRECEDENCE.get(self.peek(), -1)) >= level:
            token = self.ahead.pop()
            right = self.expression(_SIGN if token.text == "**" else precedence + 1)
            if compared is not None and token.text in _COMPARISONS:  # as in 0 <= x < 64
                left = self.apply(
                    "and", token, left, self.apply(token.text, token, compared, right)
                )
            else:
                left = self.apply(token.text, token, left, right)
            compared = right if token.text in _COMPARISONS else None
        self.depth -= 1
        return left

    def operand(self) -> Expression:
        token = self.take("a value")
        if token.text == "(":
            inner = self.expression()
            self.close()
            return inner
        if token.text in ("-", "+"):
            return self.apply(token.text, token, 0, self.expression(_SIGN))
        if token.text == "~":
            return self.apply("~", token, self.expression(_SIGN))
        if token.text == "not":
            return self.apply("not", token, self.expression(_NOT))
        if token.text == "$":
            return self.scope.here(self.statement)
        if token.kind in ("number", "code"):
            return self.number(token)
        if token.kind == "name" and self.peek() == "(":
            return self.function(token)
        if token.kind in ("name", "local"):
            name = self.scope.refer(self.statement, token)
            value = self.scope.constant(name)
            return name if value is None else value
        raise self.statement.error(f"expected a value, not {token.text}", token)

    def number(self, token: Token) -> int:
        if token.text == "''":
            raise self.statement.error("expected teleprinter characters between the quotes", token)
        if token.kind == "code":
            value = from_code(characters(self.statement, token, token.text[1:-1]))
        else:
            try:
                value = int(token.text, 10 if token.text.isdigit() else 0)
            except ValueError:
                raise self.statement.error("this is not a number", token) from None
        if value.bit_length() > MAX_BITS:
            raise self.statement.error(f"the number has more than {MAX_BITS} bits", token)
        return value

    def function(self, token: Token) -> Expression:
        if token.text not in _FUNCTIONS:
            message = f"unknown function {token.text}{suggestion(token.text, _FUNCTIONS)}"
            raise self.statement.error(message, token)
        self.ahead.pop()
        if token.text == "blank":
            return self.blank()
        if token.text in ("min", "max"):
            operands = [self.expression()]
            while self.peek() == ",":
                self.ahead.pop()
                operands.append(self.expression())
            self.close()
            return self.apply(token.text, token, *operands)
        # A bare name is kept as a name, since an overlay may share it with a constant.
        bare = [ahead.text for ahead in self.ahead[-2:-1]] == [")"]
        if bare and self.ahead[-1].kind in ("name", "local"):
            operands = [self.scope.refer(self.statement, self.ahead.pop())]
        elif token.text == "defined":
            raise self.statement.error("expected: defined(name)", token)
        else:
            operands = [self.expression()]
        self.close()
        if token.text == "overlaps":
            operands.append(self.scope.here(self.statement))
        return Operation(token.text, tuple(operands), self.statement, token)

    def blank(self) -> int:
        """Passes over a macro's argument, whatever it is. True if there is nothing in it."""
        empty = self.peek() == ")"
        depth = 1
        while depth:
            text = self.take(")").text
            depth += (text == "(") - (text == ")")
        return int(empty)
