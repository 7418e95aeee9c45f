"""Finds, for a sentence that did not close, the lattices that came nearest to joining its pieces.

The reference is run again, a tier at a time. After each sweep, that tier's lattices are tried
wherever they would have joined two of the pieces that are left at the end. Each fault that stopped
one has a weight, and the lightest attempt is the nearest.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import and_

from attrs import evolve

from programs.host.record import Miss, Obstacle, ObstacleKind, Place
from programs.stages.lookup.reference import Reading
from programs.stages.naming import agreement_name, name_of_indicator
from programs.stages.syntax.reference import Analysis, Group, fits, head_of, sights, sweep
from tapes.grammar.features import ANY_AGREEMENT, FIELDS, Names, Pattern, agrees
from tapes.grammar.inventory import Inventory, Landmark, Lattice, Member

# A lattice that wants a mark is often meant for other words. One that fails only to agree is not.
WEIGHTS: dict[ObstacleKind, int] = {
    "room": 1,
    "agreement": 2,
    "value": 3,
    "reading": 3,
    "passed": 3,
    "has mark": 4,
    "lacks mark": 5,
    "landmark": 5,
    "class": 8,
}
# A fault in one of these weighs more, since the lattice is then meant for something else.
_IN_THE_HEAD, _IN_A_CONTEXT, _IN_A_SIGN = 1, 2, 4


def nearest_misses(analysis: Analysis, inventory: Inventory) -> tuple[Miss, ...]:
    """The nearest for each piece and the next, with the nearest of all first."""
    if analysis.closed:
        return ()
    pieces = {unit: n for n, node in enumerate(analysis.collected) for unit in units_under(node)}
    nearest: dict[int, tuple[tuple[int, int], Miss]] = {}
    units = analysis.units
    readings = [unit.readings for unit in units]
    again = Analysis(units, readings, [*range(len(units))], [], {}, analysis.most_groups)
    for tier in inventory.tiers:
        sweep(again, tier)
        row = [pieces[head_of(node)] for node in again.collected]
        texts = [units[head_of(node)].text for node in again.collected]
        for lattice, start, piece in _attempts(tier.lattices, row):
            obstacles = tuple(_obstacles(again, lattice, start, inventory.names))
            distance = (
                sum(_weight(each, lattice, texts[start:]) for each in obstacles),
                len(lattice.members),
            )
            if piece not in nearest or distance < nearest[piece][0]:
                places = tuple(
                    Place(tuple(units_under(node)), head_of(node), member.context)
                    for node, member in zip(again.collected[start:], lattice.members, strict=False)
                )
                nearest[piece] = distance, Miss(lattice.name, tier.name, places, obstacles)
    return tuple(miss for _, miss in sorted(nearest.values(), key=lambda found: found[0]))


def units_under(node: Group | int) -> Iterator[int]:
    if isinstance(node, int):
        yield node
    else:
        for member in node.members:
            yield from units_under(member)


def _attempts(
    lattices: Sequence[Lattice], row: Sequence[int]
) -> Iterator[tuple[Lattice, int, int]]:
    """Each lattice with a start at which it would join pieces, and the first of those pieces.

    `row` has the piece in which each word or group of the list ends up. Piece 0 is the start.
    """
    for lattice in lattices:
        inside = [n for n, member in enumerate(lattice.members) if not member.context]
        if lattice.operation is not None and not lattice.exchanges and len(inside) > 1:
            for start in range(len(row) - len(lattice.members) + 1):
                joined = {row[start + n] for n in inside}
                if len(joined) > 1 and min(joined) > 0:
                    yield lattice, start, min(joined)


def _weight(obstacle: Obstacle, lattice: Lattice, texts: Sequence[str]) -> int:
    """`texts` are those of the members' heads."""
    weight = WEIGHTS[obstacle.kind]
    if obstacle.members == (lattice.head,):
        weight += _IN_THE_HEAD
    if any(lattice.members[n].context for n in obstacle.members):
        weight += _IN_A_CONTEXT
    if not all(any(map(str.isalnum, texts[n])) for n in obstacle.members):
        weight += _IN_A_SIGN
    return weight


def _obstacles(analysis: Analysis, lattice: Lattice, start: int, names: Names) -> list[Obstacle]:
    end = start + len(lattice.members)
    portion = [analysis.readings[head_of(node)] for node in analysis.collected[start:end]]
    found = [
        obstacle
        for n, (member, readings) in enumerate(zip(lattice.members, portion, strict=True))
        for obstacle in _of_member(n, member, readings, names)
    ]
    found += _disagreements(lattice, portion)
    if lattice.landmark and not sights(analysis, lattice.landmark, start, end):
        found.append(Obstacle("landmark", (), _landmark_name(lattice.landmark, names), ()))
    if found:
        return found
    is_full = len(analysis.groups) >= analysis.most_groups
    return [Obstacle("room" if is_full else "passed", (), "", ())]


def _of_member(n: int, member: Member, readings: Sequence[Reading], names: Names) -> list[Obstacle]:
    """The faults of its best reading. If one fits, another that had to may still not."""
    faults = [[*_faults(n, member.pattern, reading, names)] for reading in readings]
    if all(faults):
        return min(faults, key=lambda own: sum(WEIGHTS[each.kind] for each in own))
    unfit = next(filter(None, faults[: member.sure]), None)
    if unfit is None:
        return []
    wanted = _pattern_name(member.pattern, names)
    return [Obstacle("reading", (n,), wanted, ("first" if faults[0] else "other",))]


def _faults(n: int, pattern: Pattern, reading: Reading, names: Names) -> Iterator[Obstacle]:
    if pattern.indicator is not None and pattern.indicator != reading.indicator:
        wanted, found = _class_name(pattern.indicator, names), _class_name(reading.indicator, names)
        yield Obstacle("class", (n,), wanted, (found,))
    for mark in sorted(pattern.required - reading.marks):
        yield Obstacle("lacks mark", (n,), mark, ())
    for mark in sorted(pattern.forbidden & reading.marks):
        yield Obstacle("has mark", (n,), mark, ())
    for values in FIELDS.values():
        if (pattern.agreement & reading.agreement).isdisjoint(values):
            wanted, found = _among(values, pattern.agreement), _among(values, reading.agreement)
            yield Obstacle("value", (n,), wanted, (found,))


def _disagreements(lattice: Lattice, portion: Sequence[Sequence[Reading]]) -> list[Obstacle]:
    """The fields in which the members that must agree have no value in common.

    Their readings may also agree in each field, and yet not in all at once.
    """
    kept = {
        n: [r.agreement & member.pattern.agreement for r in readings if fits(member.pattern, r)]
        or [r.agreement for r in readings]
        for n, (member, readings) in enumerate(zip(lattice.members, portion, strict=True))
        if member.agrees
    }
    members, free = tuple(kept), ANY_AGREEMENT - lattice.agree
    fields = {name: values for name, values in FIELDS.items() if values[0] in lattice.agree}
    common, narrowed = ANY_AGREEMENT, kept
    while members:
        allowed = [free.union(*own) for own in narrowed.values()]
        met = reduce(and_, allowed, common)
        narrowed = {n: [a & met for a in own if agrees(a & met)] for n, own in narrowed.items()}
        if not all(narrowed.values()):
            break
        if met == common:
            return []
        common = met
    else:
        return []
    allowed = [free.union(*own) for own in kept.values()]
    found = [
        Obstacle("agreement", members, name, tuple(_among(values, own) for own in allowed))
        for name, values in fields.items()
        if reduce(and_, allowed).isdisjoint(values)
    ]
    shown = tuple(" or ".join(agreement_name(a | free) for a in own) for own in kept.values())
    return found or [Obstacle("agreement", members, " and ".join(fields), shown)]


def _among(values: Sequence[str], agreement: frozenset[str]) -> str:
    return "/".join(value for value in values if value in agreement)


def _class_name(indicator: int, names: Names) -> str:
    return name_of_indicator(indicator, names) or str(indicator)


def _pattern_name(pattern: Pattern, names: Names) -> str:
    """As the inventory writes it."""
    words = [
        "" if pattern.indicator is None else _class_name(pattern.indicator, names),
        *(f"+{mark}" for mark in sorted(pattern.required)),
        *(f"-{mark}" for mark in sorted(pattern.forbidden - names.with_rivals(pattern.required))),
        agreement_name(pattern.agreement),
    ]
    return " ".join(filter(None, words))


def _landmark_name(landmark: Landmark, names: Names) -> str:
    words = ["ahead" if landmark.ahead else "behind", _pattern_name(landmark.sought, names)]
    condition = landmark.condition
    if condition.indicator == landmark.sought.indicator:
        condition = evolve(condition, indicator=None)
    if named := _pattern_name(condition, names):
        words += ["is", named]
    return " ".join(words)
