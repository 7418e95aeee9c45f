"""The order code. The machine, the assembler and the disassembler all read this one table.

Sources: "P n(m)" is section n, paragraph m of Prinz, Introduction to Programming on the
Manchester Electronic Digital Computer; "S" is Sancho's simulator.

In the effects, U is the long line unsigned, X the same with its sign extended, n the short
line, and L and M the low and high halves of the accumulator A.
"""

from enum import Enum, auto

from attrs import frozen

from emulator.teleprinter import VALUES


class Operand(Enum):
    """What an order's address names."""

    NONE = auto()
    LONG = auto()
    SHORT = auto()
    B_LINE = auto()  # a short line; the B number names the B-line to act on
    TARGET = auto()  # a short line holding the destination less one
    DISTANCE = auto()  # a short line holding the number of orders to skip


@frozen
class Order:
    letters: str
    mnemonic: str
    operand: Operand
    beats: int
    effect: str
    source: str

    @property
    def function(self) -> int:
        """Bits 14-19 of the order."""
        return (self.letters[0] == "T") | VALUES[self.letters[1]] << 1


_N, _L, _S, _B, _T, _D = Operand

ORDERS = (
    Order("T/", "loadu", _L, 5, "A = U", "P10"),
    Order("T½", "load", _L, 5, "A = X", "P10"),
    Order("TF", "loadneg", _L, 5, "A = -X", "P10"),
    Order("TK", "load2", _L, 5, "A = 2X", "P10"),
    Order("T:", "clear", _N, 5, "A = 0", "P10"),
    Order("TI", "addu", _L, 5, "A += U", "P11"),
    Order("TC", "add", _L, 5, "A += X", "P11"),
    Order("TN", "sub", _L, 5, "A -= X", "P11"),
    Order("/J", "addm", _L, 5, "M += U", "P11(16)"),
    Order("/C", "setdu", _L, 5, "D = U", "P12"),
    Order("/K", "setd", _L, 5, "D = X", "P12"),
    Order("/N", "maddu", _L, 9, "A += D·U", "P12"),
    Order("/½", "msubu", _L, 9, "A -= D·U", "P12"),
    Order("/F", "madd", _L, 9, "A += D·X", "P12"),
    Order("/D", "msub", _L, 9, "A -= D·X", "P12"),
    Order("TR", "and", _L, 5, "A = A and X (meet)", "P16"),
    Order("TD", "or", _L, 5, "A = A or X (join)", "P16"),
    Order("TJ", "xor", _L, 5, "A = A xor X", "P16"),
    Order("/@", "top", _L, 5, "M += position of the top 1 in U, or 63 if none", "P19(3-5)"),
    Order("/R", "count", _L, 5, "M += number of 1s in U", "P19(12)"),
    Order("/W", "random", _N, 24, "bits 0-19 of A become random", "P19(16)"),
    Order("T@", "marker", _S, 5, "A = the line before, or the page's marker", "P24(7-8)"),
    Order("/S", "store", _L, 5, "long line = L", "P13(3)"),
    Order("/E", "storem", _L, 5, "long line = M", "P13(3)"),
    Order("TA", "move", _L, 5, "long line = L, then A = 0", "P13(3)"),
    Order("/A", "movem", _L, 5, "long line = M, then M = 0", "P13(3)"),
    Order("/U", "movedown", _L, 5, "long line = L, then L = M and M = 0", "P13(4)"),
    Order("/I", "swap", _N, 5, "exchange L and M", "P13(5)"),
    Order("/Z", "switches", _S, 4, "short line = H", "P13(20)"),
    Order("/Y", "zero", _S, 4, "short line = 0", "S"),
    Order("/P", "jump", _T, 4, "C = n", "P14"),
    Order("/H", "jumpa", _T, 4, "C = n if A ≥ 0", "P14"),
    Order("/T", "jumpq", _T, 4, "C = n if Q is not negative", "P18(34)"),
    Order("/Q", "skip", _D, 4, "C += n", "P14"),
    Order("/M", "skipa", _D, 4, "C += n if A ≥ 0", "P14"),
    Order("/O", "skipq", _D, 4, "C += n if Q is not negative", "P18(44)"),
    Order("TO", "loadb", _B, 4, "B = n", "P18(30)"),
    Order("TB", "storeb", _B, 4, "short line = B", "P18(30)"),
    Order("TG", "subb", _B, 4, "B -= n", "P18(30)"),
    Order("TT", "loadbx", _B, 4, "B = n, the order first modified by B", "P18(30)"),
    Order("TZ", "storebx", _B, 4, "short line = B, the order first modified by B", "P18(30)"),
    Order("TL", "subbx", _B, 4, "B -= n, the order first modified by B", "P18(30)"),
    Order('T"', "subb2", _B, 4, "as subb", "S"),
    Order("TW", "subbx2", _B, 4, "as subbx", "S"),
    Order("/L", "stopl", _N, 4, "stop if console switch L is on", "P20(1-3)"),
    Order("/G", "stopg", _N, 4, "stop if console switch G is on", "P20(1-3)"),
    Order("/V", "hoot", _N, 4, "one pulse to the hooter", "P20(8)"),
    Order("T£", "nop", _N, 4, "nothing", "P20(10)"),
    Order("TM", "nop2", _N, 4, "nothing", "P20(10)"),
    Order("TX", "nop3", _N, 4, "nothing", "P20(10)"),
    Order("TV", "nop4", _N, 4, "nothing", "P20(10)"),
    Order("/:", "mag", _S, 4, "obey n as a magnetic word", "P21"),
    Order("//", "magh", _N, 4, "obey H as a magnetic word", "P21"),
)

BY_FUNCTION = {order.function: order for order in ORDERS}
BY_MNEMONIC = {order.mnemonic: order for order in ORDERS}
