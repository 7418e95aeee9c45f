"""Reading an order: its function, its B-line and the form of its operand."""

from typing import Literal

from asm.draft import Instruction, Value
from asm.names import Names, b_number
from asm.source import BY_LETTERS, Statement, Tokens, operands, spelled
from emulator.orders import BY_MNEMONIC, Operand, Order

JUMPS = (Operand.TARGET, Operand.DISTANCE)


def find_order(word: str) -> Order | None:
    return BY_MNEMONIC.get(word.lower()) or BY_LETTERS.get(spelled(word))


def writes(order: Order) -> bool:
    return order.effect.startswith(("long line =", "short line ="))


def read_instruction(statement: Statement, order: Order, names: Names) -> Instruction:
    if order.operand is Operand.B_LINE:
        b_line, operand = operands(statement, "bN, line", 2, 2)
        b = _b_line(statement, b_line)
    else:
        what = "label" if order.operand in JUMPS else "line"
        found = operands(statement, f"{what}[, bN]", order.operand is not Operand.NONE, 2)
        if not found:
            return Instruction(order, 0, Value(0, statement, statement.tokens[0]), "address")
        operand = found[0]
        b = _b_line(statement, found[1]) if len(found) == 2 else 0

    first = operand[0]
    modified = b != 0 and order.operand is not Operand.B_LINE
    form: Literal["address", "literal", "destination"] = "address"
    if first.text == "=":
        form, operand = "literal", operand[1:]
        if order.operand is Operand.NONE:
            raise statement.error(f"{order.mnemonic} has no use for a literal", first)
        if writes(order):
            raise statement.error(f"{order.mnemonic} would write over a shared literal", first)
        if modified:
            message = "a B-line would move this address off the literal; name a table instead"
            raise statement.error(message, first)
    elif first.text == "[":
        if order.operand not in JUMPS:
            raise statement.error("only jumps and skips take an operand in brackets", first)
        if operand[-1].text != "]":
            raise statement.error("expected ] after this", operand[-1])
        operand = operand[1:-1]
    elif order.operand in JUMPS:
        form = "destination"
        if modified:
            message = f"to jump through a table, write {order.mnemonic} [table], b{b}"
            raise statement.error(message, first)
    if not operand:
        raise statement.error("expected a value after this", first)
    return Instruction(order, b, names.value(statement, operand), form)


def _b_line(statement: Statement, tokens: Tokens) -> int:
    b = b_number(tokens)
    if b is None:
        raise statement.error("expected a B-line, b0 to b7", tokens[0])
    return b
