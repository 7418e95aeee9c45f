"""The short explanation of a record: the groups, the choices, and why a sentence did not close."""

from collections.abc import Iterator, Sequence

from attrs import frozen

from programs.host.columns import NARROWEST, wrapped
from programs.host.record import Member, Miss, Obstacle, Part, Record, Sentence, Unit

MOST_CHOICES = 4  # of each kind that are printed for a sentence
MOST_WORDS_QUOTED = 3
KEY = (
    "Key: [ ] a group, and * its head; | a gap that no lattice bridged; { } the lattice that"
    " decided. A word that is not listed kept its commonest reading and its first sense."
    " For more, give --explain-word WORD, --explain-stage STAGE or --explain-all."
)
_LABEL = len("Readings  ")


@frozen
class Decision:
    """A word that did not get what the dictionary offers first. `unit` is its place in its part."""

    unit: int
    word: str
    taken: str
    passed_over: str
    why: str


@frozen
class Summary:
    """One part of a sentence. `obstacle` says why it did not close, and is empty if it did.

    A reading's `why` is the lattice that dropped the commonest.
    """

    bracketing: str
    readings: tuple[Decision, ...]
    senses: tuple[Decision, ...]
    obstacle: str
    english: str


def summarise(sentence: Sentence, part: Part) -> Summary:
    obstacle = ""
    if not part.closed:
        obstacle = miss_in_words(part.misses[0], part) if part.misses else "It is not a clause."
    readings, senses = tuple(_readings(sentence, part)), tuple(_senses(sentence, part))
    return Summary(bracketing(part), readings, senses, obstacle, part.english)


def bracketing(part: Part) -> str:
    """The groups that have one head share one pair of brackets."""
    return " | ".join(filter(None, (_bracketed(member, part) for member in part.left)))


def _bracketed(member: Member, part: Part) -> str:
    inside = [(text, is_head) for text, is_head in _opened(member, part) if text]
    if len(inside) < 2:
        return "".join(text for text, _ in inside)
    return "[" + " ".join(f"*{text}" if is_head else text for text, is_head in inside) + "]"


def _opened(member: Member, part: Part) -> Iterator[tuple[str, bool]]:
    if member.kind == "unit":
        yield part.units[member.number].text, True
        return
    group = part.groups[member.number]
    for inner in group.members:
        head = inner.number if inner.kind == "unit" else part.groups[inner.number].head_unit
        if head == group.head_unit:
            yield from _opened(inner, part)
        else:
            yield _bracketed(inner, part), False


def _readings(sentence: Sentence, part: Part) -> Iterator[Decision]:
    """Readings that differ only in the grammar's own marks are alike to a reader."""
    for n, unit in enumerate(part.units):
        if unit.word is None or not unit.reading or sentence.words[unit.word].is_sign:
            continue
        readings = sentence.words[unit.word].readings
        first, kept = readings[0], readings[unit.reading]
        taken, passed_over = kept.parse, first.parse
        if kept.glosses[0] != first.glosses[0]:
            taken, passed_over = _english(kept.glosses[0]), _english(first.glosses[0])
            if kept.parse != first.parse:
                taken, passed_over = f"{taken} {kept.parse}", f"{passed_over} {first.parse}"
        if taken != passed_over:
            yield Decision(n, unit.text, taken, passed_over, first.lattice or "")


def _senses(sentence: Sentence, part: Part) -> Iterator[Decision]:
    for n, unit in enumerate(part.units):
        if unit.choice and unit.word is not None and unit.reading is not None:
            first = sentence.words[unit.word].readings[unit.reading].glosses[0]
            if unit.gloss != first:
                yield Decision(n, unit.text, _english(unit.gloss), _english(first), _grounds(unit))


def _english(gloss: str) -> str:
    return f'"{gloss}"' if gloss else "silent"


def _grounds(unit: Unit) -> str:
    assert unit.choice is not None
    won = next((gloss for gloss in unit.choice.glosses if gloss.lemma == unit.gloss), None)
    if won and won.grounds:
        return won.grounds[0]
    if won and won.shared:
        return "for " + ", ".join(f"{head.number} {head.name}" for head in won.shared[:2])
    return f"({unit.choice.reasons[-1].strip()})" if unit.choice.reasons else ""


def miss_in_words(miss: Miss, part: Part) -> str:
    inside = (place.units for place in miss.members if not place.is_context)
    joined = " + ".join(_quoted(units, part) for units in inside)
    faults = "; ".join(_fault(obstacle, miss, part) for obstacle in miss.obstacles)
    return f"{{{miss.lattice}}} came nearest, for {joined}, but {faults}."


def _quoted(units: Sequence[int], part: Part) -> str:
    words = [part.units[n].text for n in units if part.units[n].text]
    if not words:
        return "the end" if units[0] else "the start"
    shown = words if len(words) <= MOST_WORDS_QUOTED else [words[0], "...", words[-1]]
    text = " ".join(shown)
    return f"'{text}'" if '"' in text else f'"{text}"'


def _fault(obstacle: Obstacle, miss: Miss, part: Part) -> str:
    """A member is called by its head."""
    names = [_quoted([miss.members[n].head_unit], part) for n in obstacle.members]
    wanted, found = obstacle.wanted, obstacle.found
    if obstacle.kind == "agreement":
        each = (f"{name} ({values})" for name, values in zip(names, found, strict=True))
        return f"{' and '.join(each)} do not agree in {wanted}"
    if obstacle.kind == "landmark":
        return f"its landmark is not there ({wanted})"
    if obstacle.kind == "room":
        return "the drum had no room for another group"
    if obstacle.kind == "passed":
        return f'they fitted only after the sweep of the tier "{miss.tier}" had gone by'
    name = f"its context {names[0]}" if miss.members[obstacle.members[0]].is_context else names[0]
    if obstacle.kind == "lacks mark":
        return f"{name} lacks the mark +{wanted}"
    if obstacle.kind == "has mark":
        return f"{name} has the mark +{wanted}"
    if obstacle.kind == "reading":
        which = "the first reading" if found == ("first",) else "one reading"
        return f"{which} of {name} is not {wanted}"
    return f"{name} is {found[0]}, not {wanted}"


def summary(record: Record, width: int = 80) -> str:
    """A few lines for each sentence, of at most `width` cells of a terminal."""
    width = max(width, NARROWEST)
    lines = wrapped(KEY, width) if record.sentences else []
    for number, sentence in enumerate(record.sentences, 1):
        for part in sentence.parts:
            made = summarise(sentence, part)
            lines += ["", *wrapped(made.bracketing, width, f"{number}.".ljust(_LABEL))]
            lines += _listed("Readings", made.readings, "{{{}}}", width)
            lines += _listed("Senses", made.senses, "{}", width)
            if made.obstacle:
                lines += wrapped(made.obstacle, width, "Unclosed".ljust(_LABEL))
            lines += wrapped(made.english, width, "English".ljust(_LABEL))
    return "\n".join(lines)


def _listed(label: str, decisions: Sequence[Decision], reason: str, width: int) -> Iterator[str]:
    """If there are too many, those that change the English word come before those of case alone."""
    shown = sorted(decisions, key=lambda each: not each.taken.startswith('"'))[:MOST_CHOICES]
    texts = [
        f"{each.word}: {each.taken}, not {each.passed_over} {reason.format(each.why)}"
        for each in decisions
        if each in shown
    ]
    if rest := [each.word for each in decisions if each not in shown]:
        texts.append(f"also {', '.join(rest)}")
    for n, text in enumerate(texts):
        yield from wrapped(text, width, ("" if n else label).ljust(_LABEL), hanging=2)
