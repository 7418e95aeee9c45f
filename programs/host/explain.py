"""Prints the record of a job for a person: chunks, lattice groups, heads and choices."""

from collections.abc import Iterator

from programs.host.record import Group, Indicator, Member, Part, Record, Word

WIDEST_RULE = 100


def explain(record: Record) -> str:
    lines: list[str] = []
    for sentence in record.sentences:
        source = sentence.source
        lines += [source, "=" * min(len(source), WIDEST_RULE), "", "Chunks and readings"]
        lines += [f"  {line}" for word in sentence.words for line in _chunks(word)]
        for part in sentence.parts:
            closed = "the sentence closes" if part.closed else "these groups are left"
            lines += ["", f"Lattice groups ({closed})", *(f"  {line}" for line in tree(part))]
            if choices := [f"  {line}" for line in _choices(part)]:
                lines += ["", "Choice of words", *choices]
            lines += ["", f"English: {part.english}", ""]
    return "\n".join(lines)


def _chunks(word: Word) -> Iterator[str]:
    """The readings that lookup listed. A phrase's own hyphen is not drawn between two more."""
    if word.is_sign:
        return
    yield word.text if word.known else f"{word.text} (not in the dictionary)"
    for reading in word.readings:
        if reading.dropped_by != "rarity":
            chunks = "-".join(chunk for chunk in reading.chunks if chunk != "-").upper()
            grammar = f"{_named(reading.indicator)} {reading.grammar}".rstrip()
            glosses = ", ".join(filter(None, reading.glosses)) or "(silent)"
            yield f"  {chunks or '(as written)':<16} {grammar}: {glosses}"


def _named(indicator: Indicator) -> str:
    return f"{indicator.value} {indicator.name}".rstrip()


def tree(part: Part) -> Iterator[str]:
    """Members are drawn in the order of the source. The arrow gives their order in English."""
    for member in part.left:
        if member.kind == "group" or part.units[member.number].text:
            yield from _branch(member, part)


def _branch(member: Member, part: Part) -> Iterator[str]:
    if member.kind == "unit":
        yield f"{part.units[member.number].text or '(silent)'}  {_named(member.indicator)}"
        return
    group = part.groups[member.number]
    yield f"{_named(group.indicator)}  [{group.lattice}]  {_closure(group)}"
    for n, inner in enumerate(group.members, 1):
        last = n == len(group.members)
        first, *rest = _branch(inner, part)
        yield f"{'└' if last else '├'}{n} {first}"
        yield from (f"{' ' if last else '│'}  {line}" for line in rest)


def _closure(group: Group) -> str:
    entering = ", ".join(str(member.indicator.value) for member in group.members)
    working = f"Φ{group.operation}({entering}) = {group.product}"
    if group.product != group.indicator.value:
        working += f":{group.indicator.value}"
    if group.anataxis == tuple(range(len(group.members))):
        return working
    order = (f'"{step}"' if isinstance(step, str) else str(step + 1) for step in group.anataxis)
    return f"{working}  → {' '.join(order)}"


def _choices(part: Part) -> Iterator[str]:
    for unit in part.units:
        if unit.choice:
            yield unit.text
            yield from (f"  {line}" for line in unit.choice.reasons)
