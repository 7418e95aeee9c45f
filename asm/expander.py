"""Includes, conditions, repeats and macros: turns source files into plain statements."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from asm import macros
from asm.includes import Files
from asm.source import (
    Expansion,
    Source,
    Statement,
    Token,
    Tokens,
    operands,
    statements,
    string,
)
from emulator.state import DRUM_LINES

MAX_DEPTH = 64  # of includes, conditions, repeats and macros together
MAX_REPEAT = DRUM_LINES
MAX_EXPANDED = 400_000  # tokens that macros and repeats may produce

_ENDS = {".if": ".endif", ".repeat": ".endr", ".macro": ".endm"}
_STARTS = {end: start for start, end in _ENDS.items()} | {".else": ".if", ".elif": ".if"}
DIRECTIVES = (*_ENDS, *_STARTS, ".include")

# A directive, and the statements between it and the next part of the same block.
Part = tuple[Statement, list[Statement]]


class Expander:
    """Hands statements to `accept` one by one, since a condition may depend on those before."""

    def __init__(
        self,
        files: Files,
        accept: Callable[[Statement], None],
        evaluate: Callable[[Statement, Tokens], int],
    ) -> None:
        self.macros: dict[str, macros.Macro] = {}
        self._files = files
        self._accept = accept
        self._evaluate = evaluate
        self._depth = 0
        self._copies = 0
        self._room = MAX_EXPANDED

    def expand(self, source: Source) -> None:
        self._run(statements(source))

    def _run(self, body: Iterable[Statement]) -> None:
        rest = iter(body)
        for statement in rest:
            directive = statement.directive
            if directive == ".if":
                self._choose(_block(statement, rest))
            elif directive == ".repeat":
                self._repeat(*_block(statement, rest)[0])
            elif directive == ".macro":
                self._define(*_block(statement, rest)[0])
            elif directive == ".include":
                self._include(statement)
            elif directive in _STARTS:
                raise statement.error(f"{directive} without {_STARTS[directive]}")
            elif statement.tokens[0].text in self.macros and not (
                statement.is_label or statement.is_constant
            ):
                self._call(statement)
            else:
                self._accept(statement)

    def _descend(self, statement: Statement, body: Iterable[Statement]) -> None:
        if self._depth == MAX_DEPTH:
            callers = [expansion.macro for expansion in statement.expansions()]
            cause = next((f"macro {m} calls itself: " for m in callers if callers.count(m) > 1), "")
            raise statement.error(f"{cause}nested more than {MAX_DEPTH} deep")
        self._depth += 1
        self._run(body)
        self._depth -= 1

    def _copy(
        self,
        statement: Statement,
        body: Sequence[Statement],
        bound: dict[str, Tokens],
        within: Expansion | None,
    ) -> None:
        self._copies += 1
        self._spend(statement, 2 + len(body) + sum(len(tokens) + 1 for tokens in bound.values()))
        copied = []
        for line in macros.copy(body, bound, self._copies, within):
            self._spend(statement, len(line.tokens) + 1)
            copied.append(line)
        self._descend(statement, copied)

    def _spend(self, statement: Statement, tokens: int) -> None:
        self._room -= tokens
        if self._room < 0:
            raise statement.error(f"macros and repeats expand to over {MAX_EXPANDED:,} tokens")

    def _choose(self, parts: list[Part]) -> None:
        for header, body in parts:
            if header.directive == ".else" or self._evaluate(
                header, operands(header, "condition", 1, 1)[0]
            ):
                self._descend(header, body)
                return

    def _repeat(self, header: Statement, body: list[Statement]) -> None:
        times, *counters = operands(header, "times[, counter]", 1, 2)
        if counters and not (len(counters[0]) == 1 and macros.is_plain_name(counters[0][0])):
            raise header.error("expected a name for the counter", counters[0][0])
        count = self._evaluate(header, times)
        if not 0 <= count <= MAX_REPEAT:
            raise header.error(f"can repeat 0 to {MAX_REPEAT} times, not {count}", times[0])
        for turn in range(count):
            value: Tokens = [Token("number", str(turn), 0, False)]
            self._copy(header, body, {name[0].text: value for name in counters}, header.within)

    def _define(self, header: Statement, body: list[Statement]) -> None:
        macro = macros.define(header, body)
        if earlier := self.macros.get(macro.name):
            message = f"macro {macro.name} is already defined, at {earlier.header.place}"
            raise header.error(message, header.tokens[1])
        self.macros[macro.name] = macro

    def _call(self, call: Statement) -> None:
        macro = self.macros[call.tokens[0].text]
        self._copy(call, macro.body, macro.bind(call), Expansion(macro.name, call, self._copies))

    def _include(self, statement: Statement) -> None:
        wanted = string(statement, operands(statement, '"file"', 1, 1)[0])
        if source := self._files.include(wanted, statement):
            self._descend(statement, statements(source))


def _block(header: Statement, rest: Iterator[Statement]) -> list[Part]:
    """Takes from `rest` the block that `header` opens, divided at its own .elif and .else."""
    parts: list[Part] = [(header, [])]
    unclosed = [header]
    for statement in rest:
        directive = statement.directive
        if directive in _ENDS:
            if len(unclosed) == MAX_DEPTH:
                raise statement.error(f"nested more than {MAX_DEPTH} deep")
            unclosed.append(statement)
        elif directive in _STARTS:
            opener = unclosed[-1]
            if opener.directive != _STARTS[directive]:
                raise statement.error(
                    f"{directive} does not match the {opener.directive} of line {opener.line}"
                )
            if directive != ".elif":
                operands(statement, "", 0, 0)
            if directive in _ENDS.values():
                unclosed.pop()
                if not unclosed:
                    return parts
            elif len(unclosed) == 1:
                if parts[-1][0].directive == ".else":
                    raise statement.error(f"{directive} after .else")
                parts.append((statement, []))
                continue
        parts[-1][1].append(statement)
    opening = unclosed[-1].tokens[0].text.lower()
    raise unclosed[-1].error(f"{opening} without {_ENDS[opening]}")
