"""The words of a command's arguments."""

import re
from collections.abc import Collection

from attrs import frozen

from emulator.errors import InputError

_TOKEN = re.compile(
    r"""(?P<gap>\s*)(?:
      (?P<position>(?:[^\s'"\[\](),:]*):[0-9]{1,9}\b)
    | (?P<number>[0-9]\w*)
    | (?P<name>\$?[^\W\d][\w.]*)
    | (?P<code>'[^']*')
    | (?P<text>"[^"]*")
    | (?P<sign><<|>>|[<>=!]=|[-+*/%&|^~<>()\[\],=$])
    | (?P<stray>\S))""",
    re.VERBOSE,
)


@frozen
class Token:
    kind: str
    text: str
    spaced: bool = True  # white space comes before it

    def __str__(self) -> str:
        return "the end of the line" if self.kind == "end" else repr(self.text)


END = Token("end", "")


class Tokens:
    def __init__(self, text: str) -> None:
        self._tokens: list[Token] = []
        self._index = 0
        for match in _TOKEN.finditer(text.rstrip()):
            kind = str(match.lastgroup)
            if kind == "stray":
                unclosed = match[kind] in "'\""
                raise InputError(
                    "a quotation is not closed" if unclosed else f"stray {match[kind]!r}"
                )
            self._tokens.append(Token(kind, match[kind], bool(match["gap"])))

    def __bool__(self) -> bool:
        return self.peek() is not END

    def peek(self, ahead: int = 0) -> Token:
        index = self._index + ahead
        return self._tokens[index] if index < len(self._tokens) else END

    def take(self) -> Token:
        token = self.peek()
        self._index += 1
        return token

    def accept(self, text: str) -> bool:
        found = self.peek().text.lower() == text
        self._index += found
        return found

    def expect(self, text: str) -> None:
        if not self.accept(text):
            raise InputError(f"expected {text!r}, not {self.peek()}")

    def finish(self) -> None:
        if self:
            raise InputError(f"did not expect {self.peek()}")

    def flags(self, known: str) -> str:
        """The letters of any switches such as -l or -ld that come next."""
        letters = ""
        while self.peek().text == "-" and self.peek(1).kind == "name":
            self.take()
            letters += self.take().text.lower()
        for letter in letters:
            if letter not in known:
                raise InputError(
                    f"no switch -{letter}: there is {', '.join(f'-{k}' for k in known)}"
                )
        return letters

    def keyword(self, word: str, labels: Collection[str]) -> bool:
        """Accepts a word such as `track`, unless it stands alone and the program has that label."""
        after = self.peek(1)
        has_argument = after.spaced and after.text.lower() not in ("if", "as")
        has_argument &= after.kind in ("number", "name", "code", "text")
        return (has_argument or self.peek().text not in labels) and self.accept(word)

    def rest(self) -> str:
        """What has not been taken, as text."""
        rest = self._tokens[self._index :]
        return "".join(" " * token.spaced + token.text for token in rest).strip()


def choose(word: str, names: Collection[str], what: str) -> str:
    """The one of `names` that `word` is, or begins."""
    for fits in (str.__eq__, str.startswith):
        matches = [name for name in names if word and fits(name.lower(), word.lower())]
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise InputError(f"{word!r} could be {', '.join(matches[:-1])} or {matches[-1]}")
    known = f"; there is {', '.join(names)}" if 0 < len(names) < 16 else ""
    raise InputError(f"no {what} {word!r}{known}")
