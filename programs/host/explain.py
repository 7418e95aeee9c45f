"""Shows a job's working: chunks, lattice groups, heads and choices.

It is drawn from the reference's records, which the check has found to be the machine's too.
"""

from collections.abc import Iterator, Mapping, Sequence

from programs.host.reference import Part
from programs.stages.lookup.reference import Reading, Word
from programs.stages.naming import indicator_name, reading_name
from programs.stages.syntax.reference import Analysis, Group, phi
from tapes.english.gloss import Kind
from tapes.grammar.features import Names


def explain(worked: Sequence[tuple[list[Word], list[Part]]], names: Names) -> str:
    lines: list[str] = []
    for words, parts in worked:
        tokens = [token for word in words for token in word.tokens]
        source = "".join(" " * (not token.tight) + token.text for token in tokens).strip()
        lines += [source, "=" * min(len(source), 100), "", "Chunks and readings"]
        lines += [f"  {line}" for word in words for line in _chunks(word, names)]
        for part in parts:
            closed = "the sentence closes" if part.analysis.closed else "these groups are left"
            lines += ["", f"Lattice groups ({closed})"]
            lines += [f"  {line}" for line in tree(part.analysis, names)]
            if choices := [f"  {line}" for line in _choices(part)]:
                lines += ["", "Choice of words", *choices]
            lines += ["", f"English: {part.english.strip()}", ""]
    return "\n".join(lines)


def _chunks(word: Word, names: Names) -> Iterator[str]:
    if len(word.tokens) == 1 and word.tokens[0].is_sign:
        return
    text = word.text
    yield text + ("" if word.known else " (not in the dictionary)")
    for reading in word.readings:
        chunks = [
            *filter(None, reading.chunks),
            *([word.enclitic.spelling] if word.enclitic else []),
        ]
        grammar = reading_name(reading.indicator, reading.marks, reading.agreement, names)
        yield f"  {'-'.join(chunks).upper() or '(as written)':<16} {grammar}: {_fan(reading, text)}"


def _fan(reading: Reading, text: str) -> str:
    glosses = (text if g.kind is Kind.SOURCE else g.lemma for g in reading.fan)
    return ", ".join(filter(None, glosses)) or "(silent)"


def tree(analysis: Analysis, names: Names) -> Iterator[str]:
    """Members are drawn in the order of the source. The arrow gives their order in English."""
    entered: dict[int, int] = {}
    for group in analysis.groups:
        for member, indicator in zip(group.members, group.entering, strict=True):
            if isinstance(member, int):
                entered[member] = indicator
    for node in analysis.collected:
        if isinstance(node, Group) or analysis.units[node].text:
            yield from _branch(node, analysis, entered, names)


def _branch(
    node: Group | int, analysis: Analysis, entered: Mapping[int, int], names: Names
) -> Iterator[str]:
    if isinstance(node, int):
        indicator = entered.get(node, analysis.readings[node][0].indicator)
        yield f"{analysis.units[node].text or '(silent)'}  {indicator_name(indicator, names)}"
        return
    yield f"{indicator_name(node.indicator, names)}  [{node.lattice.name}]  {_closure(node)}"
    for n, member in enumerate(node.members, 1):
        last = n == len(node.members)
        first, *rest = _branch(member, analysis, entered, names)
        yield f"{'└' if last else '├'}{n} {first}"
        yield from (f"{' ' if last else '│'}  {line}" for line in rest)


def _closure(group: Group) -> str:
    lattice = group.lattice
    assert lattice.operation is not None
    product = phi(lattice.operation, group.entering)
    result = f"{product}" + (f":{group.indicator}" if product != group.indicator else "")
    first = next(n for n, member in enumerate(lattice.members) if not member.context)
    order = [f'"{s}"' if isinstance(s, str) else str(s - first + 1) for s in lattice.anataxis]
    unchanged = order == [str(n) for n in range(1, len(group.members) + 1)]
    working = f"Φ{lattice.operation}({', '.join(map(str, group.entering))}) = {result}"
    return working + ("" if unchanged else f"  → {' '.join(order)}")


def _choices(part: Part) -> Iterator[str]:
    steps = {unit: step for step in part.steps for unit in step.chosen}
    for unit in sorted(steps):
        yield part.analysis.units[unit].text
        yield from (f"  {line}" for line in steps[unit].explain(unit))
