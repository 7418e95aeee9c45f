"""Reads an inventory file. docs/languages.md describes the notation."""

import itertools
import re
import shlex
from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import evolve

from emulator.errors import InputError
from emulator.files import read_text
from tapes.grammar.features import (
    ANY_AGREEMENT,
    COMMON_MARKS,
    FIELD_VALUES,
    SENTENCE,
    START,
    STOP,
    Names,
)
from tapes.grammar.inventory import Inventory, Lattice, Member, Tier
from tapes.library.formats import MOST_MARKS, MOST_MEMBERS, MOST_READINGS

PAPERS_OPERATION = 39
_SURE = {"first": 1, "sure": MOST_READINGS}
_CLAUSES = ("agree", "take", "gives", "by", "say", "unordered")


def statements(path: Path) -> Iterator[tuple[str, str]]:
    """Each statement of a table file, with its place. An indented line continues the last."""
    found: list[tuple[str, str]] = []
    for number, line in enumerate(read_text(path).split("\n"), 1):
        text = line.partition("#")[0].rstrip()
        if text[:1].isspace() and found:
            found[-1] = found[-1][0], found[-1][1] + text
        elif text:
            found.append((f"{path.name}:{number}", text))
    return iter(found)


def read_inventory(path: Path) -> Inventory:
    indicators = {"start": START, "stop": STOP, "sentence": SENTENCE}
    marks = {mark: mark for mark in COMMON_MARKS}
    names = Names(indicators, marks)
    tiers: list[Tier] = []
    for place, text in statements(path):
        try:
            match text.split():
                case ["indicator", name, number]:
                    indicators[name] = names.indicator(number)
                case ["mark", name, "=", other]:
                    marks[name] = names.mark(other)
                case ["mark", name]:
                    marks[name] = _new_mark(name, names)
                case ["tier", *title]:
                    tiers.append(Tier(" ".join(title), False, ()))
                case ["pending", "tier", *title]:
                    tiers.append(Tier(" ".join(title), True, ()))
                case _ if tiers and ":" in text:
                    more = tuple(_lattices(text, names))
                    tiers[-1] = evolve(tiers[-1], lattices=tiers[-1].lattices + more)
                case _:
                    raise ValueError("expected an indicator, a mark, a tier or, in one, a lattice")
        except ValueError as error:
            raise InputError(f"{place}: {error}") from None
    return Inventory(names, tuple(tiers))


def _new_mark(name: str, names: Names) -> str:
    if name in names.marks or name in ANY_AGREEMENT or name in FIELD_VALUES:
        raise ValueError(f"the name {name!r} is taken")
    if len(set(names.marks.values())) == MOST_MARKS:
        raise ValueError(f"a reading holds only {MOST_MARKS} marks; let two share one with =")
    return name


def _lattices(text: str, names: Names) -> Iterator[Lattice]:
    """The lattices of one statement: one for each choice of indicators, in each order."""
    name, _, body = text.partition(":")
    written, *rest = (part.strip() for part in re.split(r';(?=(?:[^"]*"[^"]*")*[^"]*$)', body))
    clauses = {word: tail for word, _, tail in (part.partition(" ") for part in rest)}
    if unknown := clauses.keys() - _CLAUSES:
        raise ValueError(f"{unknown.pop()!r} is not one of {', '.join(_CLAUSES)}")
    places = [place.strip() for place in written.split(",")]
    if len(places) > MOST_MEMBERS:
        raise ValueError(f"a lattice has at most {MOST_MEMBERS} members")
    inside = [n for n, place in enumerate(places) if not place.startswith("(")]
    heads = [n for n in inside if places[n].startswith("*") or len(inside) == 1]
    if len(heads) != 1 or inside != list(range(inside[0], inside[-1] + 1)):
        raise ValueError("a lattice needs one head, marked *, and contexts only at its ends")

    agreeing, agree = _numbered(clauses.get("agree", ""), len(places), names)
    donors, taken = _numbered(clauses.get("take", ""), len(places), names)
    if taken and (len(donors) != 1 or donors == heads):
        raise ValueError("take needs the number of one member other than the head")
    if taken and donors[0] not in inside:
        raise ValueError("nothing can be taken from a context")
    if agree - ANY_AGREEMENT:
        raise ValueError("members agree only in case, number, gender or person")
    anataxis = _anataxis(clauses["say"], inside) if "say" in clauses else tuple(inside)
    if "gives" in clauses and "by" in clauses:
        raise ValueError("say what the group gives, or by which Φ, but not both")
    if not clauses.keys() & {"gives", "by"} and anataxis != (heads[0],):
        raise ValueError("say what the group gives")

    choices = [
        _members(place, bool(agree) and n in (agreeing or range(len(places))), names)
        for n, place in enumerate(places)
    ]
    for members in itertools.product(*choices):
        operation = _operation(clauses, members, heads[0], names)
        donor = donors[0] if taken else None
        lattice = Lattice(name.strip(), members, heads[0], operation, anataxis, agree, donor, taken)
        for order in itertools.permutations(inside) if "unordered" in clauses else [inside]:
            yield _reordered(
                lattice, [*range(inside[0]), *order, *range(inside[-1] + 1, len(places))]
            )


def _members(place: str, agrees: bool, names: Names) -> list[Member]:
    context = place.startswith("(")
    condition, _, effect = place.strip("(*)").partition(">")
    if not condition.split():
        raise ValueError("a member needs an indicator")
    indicators, *words = condition.split()
    if context and effect:
        raise ValueError("a context cannot be changed")
    sure = max((_SURE.get(word, 0) for word in words), default=0)
    words = [word for word in words if word not in _SURE]
    return [
        Member(
            names.pattern(None if name == "any" else names.indicator(name), words),
            names.change(effect.split()),
            sure,
            agrees,
            context,
        )
        for name in indicators.split("|")
    ]


def _numbered(clause: str, count: int, names: Names) -> tuple[list[int], frozenset[str]]:
    """The members, and the fields and marks, of a clause such as `1 3 number person past`."""
    numbers = [int(word) - 1 for word in clause.split() if word.isdecimal()]
    if not set(numbers) <= set(range(count)):
        raise ValueError(f"members are numbered from 1 to {count}")
    named = (word for word in clause.split() if not word.isdecimal())
    features = (FIELD_VALUES.get(word) or {names.mark(word)} for word in named)
    return numbers, frozenset().union(*features)


def _anataxis(clause: str, inside: list[int]) -> tuple[int | str, ...]:
    steps = tuple(int(word) - 1 if word.isdecimal() else word for word in shlex.split(clause))
    members = [step for step in steps if isinstance(step, int)]
    if len(steps) - len(members) > 1 or not steps:
        raise ValueError("say needs something to say, and at most one English phrase")
    if len(set(members)) < len(members) or not set(members) <= set(inside):
        raise ValueError("say takes members of the group, each at most once")
    return steps


def _operation(
    clauses: dict[str, str], members: tuple[Member, ...], head: int, names: Names
) -> int | None:
    """The Φ that is stated, or that gives the wanted indicator: the paper's, or the nearest."""
    clause = clauses.get("gives", clauses.get("by"))
    if clause is None:
        return None
    stated = [member.pattern.indicator for member in members if not member.context]
    indicators = [indicator for indicator in stated if indicator is not None]
    if len(indicators) < len(stated):
        raise ValueError("only a context, or a member that closes no group, may be `any`")
    if "by" in clauses:
        if not clause.isdecimal() or int(clause) > SENTENCE:
            raise ValueError(f"by needs the number of a Φ, from 0 to {SENTENCE}")
        return int(clause)
    wanted = members[head].pattern.indicator if clause == "*" else names.indicator(clause)
    for operation in sorted(range(64), key=lambda n: (n ^ PAPERS_OPERATION).bit_count()):
        if closes_to(operation, indicators) == wanted:
            return operation
    raise ValueError(f"no Φ gives {wanted} from {indicators}")


def closes_to(operation: int, indicators: Sequence[int]) -> int:
    """The indicator that Φ gives a group of these."""
    joined = meet = indicators[0]
    for indicator in indicators:
        joined, meet = joined | indicator, meet & indicator
    product = joined & operation | meet & ~operation
    return product % 8 * 8 + product // 8 if product % 4 == 3 else product


def _reordered(lattice: Lattice, order: list[int]) -> Lattice:
    return evolve(
        lattice,
        members=tuple(lattice.members[n] for n in order),
        head=order.index(lattice.head),
        donor=None if lattice.donor is None else order.index(lattice.donor),
        anataxis=tuple(
            step if isinstance(step, str) else order.index(step) for step in lattice.anataxis
        ),
    )
