"""Reads an inventory file. docs/inventory.md describes the notation."""

import itertools
import re
import shlex
from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_, or_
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
    VERBAL_MARKS,
    Change,
    Names,
)
from tapes.grammar.inventory import Inventory, Landmark, Lattice, Member, Tier
from tapes.grammar.marks import mark_codes
from tapes.library.formats import MOST_MARKS, MOST_MEMBERS, MOST_READINGS

PAPERS_OPERATION = 39
_SURE = {"first": 1, "sure": MOST_READINGS}
_CLAUSES = ("agree", "take", "gives", "by", "say", "unordered", "exchange", "ahead", "behind")
_NOT_WITH_EXCHANGE = ("take", "gives", "by", "say", "unordered")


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
    names = Names(indicators, {mark: mark for mark in COMMON_MARKS})
    declared_at: dict[str, str] = {}
    tiers: list[Tier] = []
    for place, text in statements(path):
        try:
            match text.split():
                case ["indicator", name, number]:
                    indicators[name] = names.indicator(number)
                case ["mark", name, "=", other]:
                    names = evolve(names, marks={**names.marks, name: names.mark(other)})
                case ["mark", name]:
                    names = _with_mark(names, name)
                case ["marks", *_] if ":" in text and not tiers:
                    names = _with_class_marks(names, *text.removeprefix("marks").split(":", 1))
                case ["tier", *title]:
                    tiers.append(Tier(" ".join(title), False, ()))
                case ["pending", "tier", *title]:
                    tiers.append(Tier(" ".join(title), True, ()))
                case _ if tiers and ":" in text:
                    more = tuple(_lattices(text, names))
                    if tiers[-1].pending and more[0].exchanges:
                        raise ValueError("nothing can be exchanged in a pending tier")
                    tiers[-1] = evolve(tiers[-1], lattices=tiers[-1].lattices + more)
                case _:
                    raise ValueError("expected an indicator, a mark, a tier or, in one, a lattice")
        except ValueError as error:
            raise InputError(f"{place}: {error}") from None
        declared_at = dict.fromkeys(names.marks.values(), place) | declared_at
    on_any = {mark for tier in tiers for each in tier.lattices for mark in _on_any(each)}
    names = evolve(names, unshared=tuple(sorted(on_any)))
    allotted = mark_codes(names)
    if left := next((mark for mark in declared_at if mark not in allotted), None):
        raise InputError(
            f"{declared_at[left]}: a reading's {MOST_MARKS} bits leave none for {left!r}"
        )
    return Inventory(names, tuple(tiers))


def _with_mark(names: Names, name: str) -> Names:
    if name in (*names.marks, *ANY_AGREEMENT, *FIELD_VALUES, ""):
        raise ValueError(f"the name {name!r} is taken")
    return evolve(names, marks={**names.marks, name: name})


def _with_class_marks(names: Names, heading: str, declared: str) -> Names:
    """Once one verbal mark is declared, a class has only those of them that are declared for it."""
    if not (owners := frozenset(map(names.indicator, heading.split()))):
        raise ValueError("marks need their classes, as in `marks noun adjective: human mass`")
    classes, rivals = dict(names.classes), dict(names.rivals)
    for group in (tuple(word.split("|")) for word in declared.split()):
        for name in group:
            if name in VERBAL_MARKS and name not in classes:
                classes |= dict.fromkeys(VERBAL_MARKS, frozenset())
            if name not in classes or name in rivals or len(group) > 1:
                names = _with_mark(names, name)
            classes[name] = classes.get(name, frozenset()) | owners
        if len(group) > 1:
            rivals |= dict.fromkeys(group, group)
    return evolve(names, classes=classes, rivals=rivals)


def _on_any(lattice: Lattice) -> Iterator[str]:
    """The marks that it tests or removes whatever the class."""
    members = list(lattice.members)
    if lattice.landmark:
        members += Member(lattice.landmark.sought), Member(lattice.landmark.condition)
    for member in members:
        if member.pattern.indicator is None:
            named = member.pattern.required | member.pattern.forbidden | member.change.removed
            yield from named - ANY_AGREEMENT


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
    if exchanges := "exchange" in clauses:
        if len(inside) != 2 or ">" in written or clauses.keys() & _NOT_WITH_EXCHANGE:
            raise ValueError("exchange takes two members, and neither closes nor changes them")
    elif not clauses.keys() & {"gives", "by"} and anataxis != (heads[0],):
        raise ValueError("say what the group gives")
    landmark = _landmark(clauses, names)

    choices = [
        _members(place, bool(agree) and n in (agreeing or range(len(places))), names)
        for n, place in enumerate(places)
    ]
    for members in itertools.product(*choices):
        operation = _operation(clauses, members, heads[0], names)
        donor = donors[0] if taken else None
        lattice = Lattice(name.strip(), members, heads[0], operation, anataxis, agree, donor, taken)
        lattice = _within_classes(evolve(lattice, exchanges=exchanges, landmark=landmark), names)
        for order in itertools.permutations(inside) if "unordered" in clauses else [inside]:
            before, after = range(inside[0]), range(inside[-1] + 1, len(places))
            yield _reordered(lattice, [*before, *order, *after])


def _landmark(clauses: dict[str, str], names: Names) -> Landmark | None:
    """From a clause such as `ahead verb +finite is pl p3`."""
    match [way for way in ("ahead", "behind") if way in clauses]:
        case []:
            return None
        case [way] if clauses[way].split():
            sought, _, condition = clauses[way].partition(" is ")
        case _:
            raise ValueError("a lattice may look either ahead or behind, and for an indicator")
    name, *words = sought.split()
    indicator = None if name == "any" else names.indicator(name)
    wanted, conditions = indicator, condition.split()
    if conditions and conditions[0] in names.indicators:
        wanted = names.indicator(conditions.pop(0))
    return Landmark(
        way == "ahead", names.pattern(indicator, words), names.pattern(wanted, conditions)
    )


def _within_classes(lattice: Lattice, names: Names) -> Lattice:
    """Checks the marks that are changed and taken. The head loses those that its new class lacks.

    It may not lose a verbal mark unless the lattice says so, as that would change its English.
    """
    members = list(lattice.members)
    for n, member in enumerate(members):
        removed, added = member.change.removed, member.change.added
        before = member.pattern.indicator
        after = head_indicator(lattice) if n == lattice.head else before
        lost = {m for m, has in names.classes.items() if before in has and after not in has}
        taken = lattice.taken if n in (lattice.head, lattice.donor) else frozenset()
        names.check(after, added)
        names.check_class(after, taken | lost.intersection(VERBAL_MARKS) - removed)
        if before is not None:
            names.check_class(before, removed - names.with_rivals(added))
        members[n] = evolve(member, change=Change(removed | lost, added))
    overruled = names.with_rivals(members[lattice.head].change.added & names.rivals.keys())
    return evolve(lattice, members=tuple(members), taken=lattice.taken - overruled)


def head_indicator(lattice: Lattice) -> int | None:
    """What the head's readings all have once the lattice has closed, if that is known."""
    if lattice.operation is None:
        return lattice.members[lattice.head].pattern.indicator
    members = [member.pattern.indicator or 0 for member in lattice.members if not member.context]
    return closes_to(lattice.operation, members)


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
    classes = [None if name == "any" else names.indicator(name) for name in indicators.split("|")]
    change = names.change(effect.split())
    return [
        Member(
            names.pattern(own, _needed(words, own, classes, names)), change, sure, agrees, context
        )
        for own in classes
    ]


def _needed(
    words: list[str], own: int | None, classes: list[int | None], names: Names
) -> list[str]:
    """Among alternatives, a class need not be told to lack a mark that only the others can have."""

    def is_for_others(word: str) -> bool:
        owners = names.classes_of(names.mark(word[1:]))
        return own is not None and own not in owners and not owners.isdisjoint(classes)

    return [word for word in words if not (word[0] == "-" and is_for_others(word))]


def _numbered(clause: str, count: int, names: Names) -> tuple[list[int], frozenset[str]]:
    """The members, and the fields and marks, of a clause such as `1 3 number person past`."""
    numbers = [int(word) - 1 for word in clause.split() if word.isdecimal()]
    if not set(numbers) <= set(range(count)):
        raise ValueError(f"members are numbered from 1 to {count}")
    named = (word for word in clause.split() if not word.isdecimal())
    features = (FIELD_VALUES.get(word) or names.with_rivals([names.mark(word)]) for word in named)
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
    joined, meet = reduce(or_, indicators), reduce(and_, indicators)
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
