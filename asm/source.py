"""Source text as statements and tokens, each of which remembers where it was written."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from attrs import frozen

from asm.errors import AssemblyError
from emulator.orders import ORDERS

MAX_LINE = 4000  # characters
MAX_WORD = 300  # characters in any token but a string

BY_LETTERS = {order.letters: order for order in ORDERS}
_STAND_INS = str.maketrans("#$", "½£")
_TYPOGRAPHIC = dict(zip("‘’“”–—−", "''\"\"---", strict=True))

_TOKEN = re.compile(
    r"""(?P<space>\s*)(?:
      (?P<end>;|$)
    | (?P<letters>[Tt]")
    | (?P<name>[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+)?)
    | (?P<local>\.[A-Za-z0-9_]+)
    | (?P<number>[0-9][A-Za-z0-9_]*)
    | (?P<code>'[^']*')
    | (?P<string>"(?:[^"\\]|\\.)*")
    | (?P<sign><<|>>|<=|>=|==|!=|\*\*|//|[-+*/%&|^~<>=(),:\[\]$\#@½£])
    | (?P<stray>.)
    )""",
    re.VERBOSE,
)


@frozen(eq=False)
class Source:
    name: str  # as the program's symbols give it: never an absolute path
    shown: str  # as errors give it
    folder: Path | None
    text: str


class Token(NamedTuple):
    kind: str  # a group of _TOKEN
    text: str
    column: int
    spaced: bool  # white space comes before it
    owner: str = ""  # marks a local name as private to one expansion


Tokens = Sequence[Token]


class Expansion(NamedTuple):
    """One use of a macro."""

    macro: str
    call: "Statement"
    number: int


class Statement(NamedTuple):
    """A label, or what follows the labels of a line."""

    tokens: Tokens
    source: Source
    line: int
    text: str
    within: Expansion | None = None

    @property
    def place(self) -> str:
        return f"{self.source.shown}:{self.line}"

    @property
    def is_label(self) -> bool:
        tokens = self.tokens
        return len(tokens) == 2 and tokens[1].text == ":" and tokens[0].kind in ("name", "local")

    @property
    def is_constant(self) -> bool:
        """`count = 5` defines a constant, whereas `count =5` is an order with a literal."""
        first, *rest = self.tokens[:3]
        if first.kind not in ("name", "local") or not rest or rest[0].text != "=":
            return False
        return len(rest) == 1 or rest[1].spaced or not rest[0].spaced

    @property
    def directive(self) -> str | None:
        if self.tokens[0].kind != "local" or self.is_label or self.is_constant:
            return None
        return self.tokens[0].text.lower()

    def expansions(self) -> Iterator[Expansion]:
        """The macro calls that led here, innermost first."""
        within = self.within
        while within:
            yield within
            within = within.call.within

    def error(self, message: str, token: Token | None = None) -> AssemblyError:
        column = (token or self.tokens[0]).column
        calls = [(call.macro, call.call.place, call.call.text) for call in self.expansions()]
        return AssemblyError.at(self.place, self.text, column, message, calls)


def statements(source: Source) -> list[Statement]:
    found = []
    for number, text in enumerate(source.text.split("\n"), 1):
        tokens = _tokens(source, number, text)
        while _starts_with_label(tokens):
            found.append(Statement(tokens[:2], source, number, text))
            tokens = tokens[2:]
        if tokens:
            found.append(Statement(join_letters(tokens), source, number, text))
    return found


def _tokens(source: Source, number: int, text: str) -> list[Token]:
    place = f"{source.shown}:{number}"
    if len(text) > MAX_LINE:
        raise AssemblyError.at(place, text, 0, f"a line may have at most {MAX_LINE} characters")
    tokens = []
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or "end"
        if kind == "end":
            break
        if kind == "stray":
            raise AssemblyError.at(place, text, match.start(kind), _unexpected(match[kind]))
        if len(match[kind]) > MAX_WORD and kind != "string":
            message = f"a name or number may have at most {MAX_WORD} characters"
            raise AssemblyError.at(place, text, match.start(kind), message)
        tokens.append(Token(kind, match[kind], match.start(kind), bool(match["space"])))
    return tokens


def _unexpected(character: str) -> str:
    if character in "'\"":
        return "this quotation is not closed"
    plain = _TYPOGRAPHIC.get(character)
    return f"unexpected {character!r}" + (f"; type a plain {plain} instead" if plain else "")


def _starts_with_label(tokens: Tokens) -> bool:
    if len(tokens) < 2 or tokens[1].text != ":" or tokens[0].kind not in ("name", "local"):
        return False
    # T: is the function that clears A, unless a statement follows it.
    return tokens[0].text != "T" or (len(tokens) > 2 and tokens[2].kind in ("name", "local"))


def spelled(text: str) -> str:
    """Teleprinter characters, from the forms that a keyboard allows."""
    return text.upper().translate(_STAND_INS)


def join_letters(tokens: Tokens) -> Tokens:
    """Makes one token of the function letters, such as T/ or /C, with which `tokens` begin."""
    if len(tokens) > 1 and not tokens[1].spaced:
        letters = tokens[0].text + tokens[1].text
        if spelled(letters) in BY_LETTERS:
            return [tokens[0]._replace(kind="letters", text=letters), *tokens[2:]]
    return tokens


def arguments(tokens: Tokens) -> list[Tokens]:
    """`tokens`, divided at the commas that lie outside brackets."""
    if not tokens:
        return []
    found: list[Tokens] = []
    depth = start = 0
    for index, token in enumerate(tokens):
        if token.text in ("(", "["):
            depth += 1
        elif token.text in (")", "]"):
            depth -= 1
        elif token.text == "," and depth == 0:
            found.append(tokens[start:index])
            start = index + 1
    return [*found, tokens[start:]]


def operands(statement: Statement, form: str, least: int, most: int | None) -> list[Tokens]:
    """The arguments after a statement's first word, which should be written as `form`."""
    found = arguments(statement.tokens[1:])
    message = f"expected: {statement.tokens[0].text} {form}".rstrip()
    if len(found) < least or not all(found):
        raise statement.error(message, statement.tokens[-1])
    if most is not None and len(found) > most:
        raise statement.error(message, found[most][0])
    return found


def string(statement: Statement, tokens: Tokens) -> str:
    if len(tokens) != 1 or tokens[0].kind != "string":
        raise statement.error("expected text in double quotes", tokens[0])
    return re.sub(r'\\(["\\])', r"\1", tokens[0].text[1:-1])
