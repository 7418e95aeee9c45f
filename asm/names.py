"""What a name means at the point where it is written."""

import operator
import re
from collections.abc import Callable, Mapping

from asm.draft import Definition, Draft, Name, Position, Value
from asm.errors import AssemblyError
from asm.expressions import MAX_BITS, parse
from asm.source import Statement, Token, Tokens

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_B_LINE = re.compile(r"[bB][0-7]")


def b_number(tokens: Tokens) -> int | None:
    if len(tokens) == 1 and _B_LINE.fullmatch(tokens[0].text):
        return int(tokens[0].text[1])
    return None


class Names:
    def __init__(
        self, draft: Draft, defines: Mapping[str, int], here: Callable[[Statement], Position]
    ) -> None:
        self.here = here
        self.routine = ""  # the last ordinary label written outside a macro
        self.used: set[str] = set()
        self._definitions = draft.names
        self._settings: dict[str, str] = {}  # the key of the latest .set of each name
        for name, given in defines.items():
            value = operator.index(given)
            if not _NAME.fullmatch(name) or _B_LINE.fullmatch(name):
                raise AssemblyError(f"cannot define {name!r}: it is not a name")
            if value.bit_length() > MAX_BITS:
                raise AssemblyError(f"cannot define {name}: it has more than {MAX_BITS} bits")
            draft.names[name] = Definition("constant", value, None)

    def value(self, statement: Statement, tokens: Tokens) -> Value:
        return Value(parse(statement, tokens, self), statement, tokens[0])

    def refer(self, statement: Statement, token: Token) -> Name:
        key = self._key(statement, token)
        self.used.add(key)
        return Name(self._settings.get(key, key), statement, token)

    def constant(self, name: Name) -> int | None:
        """The name's value, if it is a plain number already."""
        definition = self._definitions.get(name.key)
        if definition and isinstance(definition.expression, int):
            return definition.expression
        return None

    def define(self, statement: Statement, token: Token, definition: Definition) -> None:
        key = self._key(statement, token)
        self._refuse_second(self._settings.get(key, key), statement, token)
        self._definitions[key] = definition

    def set(self, statement: Statement, token: Token, definition: Definition) -> None:
        """Gives the name a meaning that lasts until it is set again."""
        key = self._key(statement, token)
        self._refuse_second(key, statement, token)
        self._settings[key] = f"{key}~set{len(self._definitions)}"
        self._definitions[self._settings[key]] = definition

    def _refuse_second(self, key: str, statement: Statement, token: Token) -> None:
        if earlier := self._definitions.get(key):
            where = f"at {earlier.statement.place}" if earlier.statement else "outside the source"
            raise statement.error(f"{token.text} is already defined, {where}", token)

    def _key(self, statement: Statement, token: Token) -> str:
        if token.kind == "local":
            return token.text + token.owner if token.owner else self.routine + token.text
        if token.kind != "name" or token.text == "not":
            raise statement.error(f"expected a name, not {token.text}", token)
        if _B_LINE.fullmatch(token.text):
            raise statement.error(f"{token.text} is a B-line, not a name or a value", token)
        return token.text
