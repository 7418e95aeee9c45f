"""Macro definitions, and the copying of a body with arguments and private names put in."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import frozen

from asm.source import Expansion, Statement, Token, Tokens, arguments, join_letters
from emulator.orders import BY_MNEMONIC

MAX_TOKENS = 4000  # in one statement, once its arguments are in


@frozen
class Macro:
    name: str
    parameters: Mapping[str, Tokens | None]  # with their defaults
    body: Sequence[Statement]
    header: Statement

    def bind(self, call: Statement) -> dict[str, Tokens]:
        given = arguments(call.tokens[1:])
        usage = f"{self.name} {', '.join(self.parameters)}".rstrip()
        if len(given) > len(self.parameters):
            extra = given[len(self.parameters)] or call.tokens[-1:]
            raise call.error(f"too many arguments; expected: {usage}", extra[0])
        bound = {}
        for index, (parameter, default) in enumerate(self.parameters.items()):
            argument = given[index] if index < len(given) and given[index] else default
            if argument is None:
                raise call.error(f"no argument for {parameter}; expected: {usage}")
            bound[parameter] = _as_unit(argument)
        return bound


def define(header: Statement, body: Sequence[Statement]) -> Macro:
    if len(header.tokens) < 2 or not is_plain_name(header.tokens[1]):
        raise header.error("expected: .macro name parameter, parameter=default, ...")
    name = header.tokens[1]
    if name.text.lower() in BY_MNEMONIC:
        raise header.error(f"{name.text} is an order, so a macro cannot have that name", name)
    parameters: dict[str, Tokens | None] = {}
    for tokens in arguments(header.tokens[2:]):
        first, *rest = tokens or header.tokens[-1:]
        if not tokens or not is_plain_name(first) or (rest and rest[0].text not in ("=", "==")):
            raise header.error("expected a parameter: name or name=default", first)
        if first.text in parameters:
            raise header.error(f"there is already a parameter called {first.text}", first)
        if rest and rest[0].text == "==":  # the default is a literal: step==2
            rest.insert(1, rest[0]._replace(text="="))
        parameters[first.text] = rest[1:] if rest else None
    return Macro(name.text, parameters, body, header)


def is_plain_name(token: Token) -> bool:
    return token.kind == "name" and "." not in token.text


def _as_unit(argument: Tokens) -> Tokens:
    """The argument, bracketed if it would otherwise come apart in a larger expression."""
    if len(letters := join_letters(argument)) <= 1:
        return letters
    if argument[0].text == "[":
        return argument
    start = argument[0].text == "="
    if len(argument) - start == 1 or _is_bracketed(argument[start:]):
        return argument
    opening, closing = (Token("sign", sign, 0, False) for sign in "()")
    return [*argument[:start], opening, *argument[start:], closing]


def _is_bracketed(tokens: Tokens) -> bool:
    depth = 0
    for token in tokens[:-1]:
        depth += (token.text == "(") - (token.text == ")")
        if depth == 0:
            return False
    return True


def copy(
    body: Sequence[Statement], bound: Mapping[str, Tokens], number: int, within: Expansion | None
) -> Iterator[Statement]:
    """`body` with the arguments in, and the local names that it defines marked with `number`."""
    private = {(token.text, token.owner) for token in _defined(body) if token.kind == "local"}
    for statement in body:
        tokens: list[Token] = []
        for token in statement.tokens:
            if token.kind == "name" and token.text.partition(".")[0] in bound:
                tokens += _argument(token, bound)
                if len(tokens) > MAX_TOKENS:
                    message = f"the arguments make this line longer than {MAX_TOKENS} tokens"
                    raise statement._replace(within=within).error(message, token)
            elif (token.text, token.owner) in private:
                tokens.append(token._replace(owner=f"~{number}"))
            else:
                tokens.append(token)
        if tokens:
            yield Statement(tokens, statement.source, statement.line, statement.text, within)


def _defined(body: Sequence[Statement]) -> Iterator[Token]:
    for statement in body:
        if statement.directive == ".reserve":
            yield from statement.tokens[1:2]
        elif statement.is_label or statement.is_constant:
            yield statement.tokens[0]


def _argument(parameter: Token, bound: Mapping[str, Tokens]) -> list[Token]:
    """The argument's tokens, standing where the parameter stood so that a caret finds them."""
    name, dot, local = parameter.text.partition(".")
    argument = bound[name]
    if dot:
        if len(argument) == 1 and is_plain_name(argument[0]):
            return [parameter._replace(text=f"{argument[0].text}.{local}")]
        return [parameter]
    spaced = [parameter.spaced] + [False] * len(argument)
    return [
        Token(token.kind, token.text, parameter.column, space, token.owner)
        for token, space in zip(argument, spaced, strict=False)
    ]
