"""Prints the record of a job in full: chunks, lattice groups, heads and choices."""

import unicodedata
from collections.abc import Collection, Iterator, Sequence

from emulator.errors import InputError
from programs.host.columns import inert
from programs.host.record import Group, Indicator, Member, Part, Reading, Record, Sentence, Word
from programs.host.summary import miss_in_words

WIDEST_RULE = 100
STAGES = ("lookup", "syntax", "thesaurus")
_KEYS = {
    "lookup": "A reading has its chunks, its indicator, its agreement, its +marks and its glosses.",
    "syntax": "A group has its indicator, its [lattice], its Φ, and after → its English order.",
    "thesaurus": "A word that the method did not weigh keeps its first gloss, and is not listed.",
}


def explain(record: Record, stages: Collection[str] = STAGES, words: Collection[str] = ()) -> str:
    """The working of these stages: for every sentence, or only for these words or headwords."""
    if unknown := [stage for stage in stages if stage not in STAGES]:
        raise InputError(f"no stage {unknown[0]!r}; there are {', '.join(STAGES)}")
    lines = [*(key for stage, key in _KEYS.items() if stage in stages), ""]
    if words:
        lines += [line for word in words for line in _about(word, record, stages)]
    elif record.sentences:
        lines += [line for sentence in record.sentences for line in _sentence(sentence, stages)]
    else:
        return ""
    return "\n".join(map(inert, lines))


def _sentence(sentence: Sentence, stages: Collection[str]) -> Iterator[str]:
    yield from (sentence.source, "=" * min(len(sentence.source), WIDEST_RULE))
    if "lookup" in stages:
        chunks = [line for word in sentence.words for line in _chunks(word)]
        yield from _section("Chunks and readings", chunks)
    for part in sentence.parts:
        if "syntax" in stages:
            closed = "the sentence closes" if part.closed else "these groups are left"
            yield from _section(f"Lattice groups ({closed})", [*tree(part)])
            misses = [miss_in_words(miss, part) for miss in part.misses]
            yield from _section("What stopped the lattices, gap by gap", misses)
        if "thesaurus" in stages:
            yield from _section("Choice of words", [*_choices(part)])
        yield from ("", f"English: {part.english}", "")


def _section(title: str, lines: Sequence[str]) -> list[str]:
    return ["", title, *(f"  {line}" for line in lines)] if lines else []


def _about(sought: str, record: Record, stages: Collection[str]) -> list[str]:
    """Each place where the word stands. It may be one word of a phrase."""
    lines = [
        line
        for number, sentence in enumerate(record.sentences, 1)
        for part in sentence.parts
        for n, unit in enumerate(part.units)
        if unit.word is not None
        and _folded(sought)
        in map(_folded, (unit.text, unit.lemma or unit.text, *unit.text.split()))
        for line in _unit(n, part, sentence.words[unit.word], number, stages)
    ]
    if not lines:
        raise InputError(f"the text has no word or headword {sought!r}")
    return lines


def _folded(text: str) -> str:
    """Without capitals or accents, or the hyphen before an enclitic."""
    apart = unicodedata.normalize("NFKD", text.strip().casefold().replace("\u2019", "'"))
    return "".join(each for each in apart if not unicodedata.combining(each)).lstrip("-") or text


def _unit(n: int, part: Part, word: Word, number: int, stages: Collection[str]) -> Iterator[str]:
    unit = part.units[n]
    facts = ", ".join(filter(None, [unit.lemma, unit.parse, f'"{unit.english}"']))
    yield f"{unit.text}, in sentence {number}: {facts}"
    if "lookup" in stages and unit.reading is not None:
        readings = [
            line
            for place, reading in enumerate(word.readings)
            for line in (_reading(reading), f"  {_fate(reading, place == unit.reading)}")
        ]
        yield from _section("Readings" if word.known else "Not in the dictionary", readings)
    if "syntax" in stages:
        yield from _section("Lattice groups, from the innermost", [*_groups_of(n, part)])
        misses = [
            miss_in_words(miss, part)
            for miss in part.misses
            if any(n in place.units and not place.is_context for place in miss.members)
        ]
        yield from _section("What stopped the lattices", misses)
    if "thesaurus" in stages:
        yield from _section("Choice of word", unit.choice.reasons if unit.choice else [])
    yield ""


def _fate(reading: Reading, is_printed: bool) -> str:
    if reading.dropped_by == "rarity":
        fate = "too rare beside the others"
    elif reading.dropped_by == "lattice":
        fate = f"dropped by [{reading.lattice}]"
    else:
        fate = "taken" if is_printed else "still possible, but not the first"
    named = ", ".join(filter(None, [reading.lemma, reading.parse, f"rarity {reading.rarity}"]))
    return f"{named}: {fate}"


def _groups_of(unit: int, part: Part) -> Iterator[str]:
    """Those that it heads, and the one that then takes it in. A member is called by its head."""
    for group in part.groups:
        heads = [
            member.number if member.kind == "unit" else part.groups[member.number].head_unit
            for member in group.members
        ]
        if unit in heads:
            members = " + ".join(part.units[head].text or "(silent)" for head in heads)
            yield f"{members}: {_named(group.indicator)}  [{group.lattice}]  {_closure(group)}"


def _chunks(word: Word) -> Iterator[str]:
    """The readings that lookup listed."""
    if word.is_sign:
        return
    yield word.text if word.known else f"{word.text} (not in the dictionary)"
    yield from (f"  {_reading(each)}" for each in word.readings if each.dropped_by != "rarity")


def _reading(reading: Reading) -> str:
    """A phrase's own hyphen is not drawn between two more."""
    chunks = "-".join(chunk for chunk in reading.chunks if chunk != "-").upper()
    grammar = f"{_named(reading.indicator)} {reading.grammar}".rstrip()
    glosses = ", ".join(filter(None, reading.glosses)) or "(silent)"
    return f"{chunks or '(as written)':<16} {grammar}: {glosses}"


def _named(indicator: Indicator) -> str:
    return f"{indicator.value} {indicator.name}".rstrip()


def tree(part: Part) -> Iterator[str]:
    """Members are drawn as syntax took them. The arrow gives their order in English."""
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
