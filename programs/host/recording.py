"""Makes the record of a job from the reference's working, which the check has compared with the
machine's, and from a replay."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from attrs import evolve

from programs.host import record
from programs.host.headwords import Headwords
from programs.host.job import Job
from programs.host.linker import Translator
from programs.host.misses import nearest_misses
from programs.host.parsing import Parser
from programs.host.reference import Part
from programs.host.replay import Orders, replay
from programs.host.sifting import fates
from programs.methods.method import Weighed, Weighing, supplied_by
from programs.stages.lookup.reference import Reading, Word
from programs.stages.naming import grammar_name, name_of_indicator
from programs.stages.printing.reference import Page
from programs.stages.syntax.reference import Analysis, Group, head_of, phi
from tapes import roget
from tapes.english.gloss import Gloss, Kind
from tapes.grammar.features import Names
from tapes.grammar.inventory import Inventory
from tapes.lexicon.chunks import Language


def record_of(
    job: Job, replayed: bool = False, progress: Callable[[int], object] = lambda sentences: None
) -> record.Record:
    """The job must have been run with `explained`. Only a replay finds the orders."""
    describing = _describing(job.translator)
    found = replay(job.text, job.translator) if replayed else iter(())
    sentences = []
    for words, parts in job.tally.worked:
        sentences.append(_sentence(words, parts, [next(found, None) for _ in parts], describing))
        progress(len(sentences))
    return record.Record(tuple(sentences), job.english)


class Describing:
    """Gives a reading the headword and the parse that a reader would."""

    def __init__(self, language: Language) -> None:
        self.inventory, self.headwords = language.inventory, Headwords(language)
        has_cases = any(
            "nom" not in u.agreement for uses in language.endings.values() for u in uses
        )
        self.parser = Parser(language.inventory.names, self.headwords.terms, has_cases)

    def lemma(self, word: Word, reading: Reading, english: str) -> str:
        if not word.known or _is_sign(word):
            return ""
        return self.headwords.of(word.text, reading, english)

    def parse(self, word: Word, reading: Reading, is_compound: bool = False) -> str:
        """A sign or a number has none, nor has an unknown word that is not taken for a name."""
        is_stranger = not word.known and not reading.chunks and "proper" not in reading.marks
        if _is_sign(word) or word.tokens[0].is_number or is_stranger:
            return ""
        return self.parser.parse(reading, "" if is_compound else "".join(reading.chunks))


@lru_cache(maxsize=4)
def _describing(translator: Translator) -> Describing:
    """It indexes the language's phrases, which takes longer than a sentence does."""
    return Describing(translator.library.language)


def _is_sign(word: Word) -> bool:
    return len(word.tokens) == 1 and word.tokens[0].is_sign


def _sentence(
    words: Sequence[Word],
    parts: Sequence[Part],
    orders: Sequence[Orders | None],
    describing: Describing,
) -> record.Sentence:
    places = _places(words)
    recorded_words, recorded_parts = [], []
    for part, when in zip(parts, orders, strict=True):
        units = []
        printed, supplied = _printed(part), _supplied(part)
        for n, fate in enumerate(fates(part.analysis, describing.inventory)):
            text = _composed(part.analysis.units[n].text)
            gloss = _lemma(part.chosen.get(n, part.analysis.readings[n][0].fan[0]), text)
            word, is_host = next(places) if text else (None, False)
            reading, lemma, parse = None, text, ""
            if word is not None:
                parse = describing.parse(words[word], fate.narrowed, fate.is_compound)
            if word is not None and is_host:
                order = when.units[n] if when else None
                recorded_words.append(_word(words[word], fate.dropping, order, describing))
                reading = fate.dropping.index(None)
                lemma = describing.lemma(words[word], fate.narrowed, gloss)
            shown = reading, lemma, parse, printed.get(n, ""), tuple(supplied.get(n, ()))
            units.append(record.Unit(text, word, gloss, _choice(part, n, when), *shown))
        recorded_parts.append(_part(part, units, when, describing.inventory))
    tokens = (token for word in words for token in word.tokens)
    source = "".join(token.text if token.tight else f" {token.text}" for token in tokens)
    return record.Sentence(_composed(source.strip()), tuple(recorded_words), tuple(recorded_parts))


def _printed(part: Part) -> dict[int, str]:
    """Each unit that anataxis keeps, as it is printed when it stands alone."""
    printed = {}
    unnoted = tuple(evolve(unit, notes="") for unit in part.analysis.units)
    for unit in part.analysis.english_order():
        if isinstance(unit, int):
            page = Page()
            alone = evolve(part.analysis, units=unnoted, collected=[unit])
            page.print_sentence(alone, part.chosen, False, {})
            printed[unit] = _composed(page.text.strip())
    return printed


def _supplied(part: Part) -> dict[int, list[str]]:
    """Each phrase of anataxis goes with the head of the member after it, or else of its group."""
    replaced = supplied_by(part.steps)
    found: dict[int, list[str]] = {}

    def gather(group: Group) -> None:
        lattice = group.lattice
        first = next(n for n, member in enumerate(lattice.members) if not member.context)
        steps = [s if isinstance(s, str) else group.members[s - first] for s in lattice.anataxis]
        for step, following in zip(steps, [*steps[1:], group.head], strict=False):
            if isinstance(step, Group):
                gather(step)
            elif isinstance(step, str) and not isinstance(following, str):
                phrase = replaced[step].forms[0] if step in replaced else step
                found.setdefault(head_of(following), []).extend(_composed(phrase).split())

    for node in part.analysis.collected:
        if isinstance(node, Group):
            gather(node)
    return found


def _places(words: Sequence[Word]) -> Iterator[tuple[int, bool]]:
    """For each unit that is not silent: its word, and whether it is that word or an enclitic."""
    for n, word in enumerate(words):
        enclitics = [(n, False)] * len(word.enclitic.words) if word.enclitic else []
        before = word.enclitic is not None and word.enclitic.before
        yield from [*enclitics, (n, True)] if before else [(n, True), *enclitics]


def _word(
    word: Word, dropping: Sequence[str | None], order: int | None, describing: Describing
) -> record.Word:
    text, names = _composed(word.text), describing.inventory.names
    enclitic = [word.enclitic.spelling] if word.enclitic else []

    def recorded(reading: Reading, lattice: str | None, is_rare: bool) -> record.Reading:
        return record.Reading(
            tuple(_composed(chunk) for chunk in (*reading.chunks, *enclitic) if chunk),
            _indicator(reading.indicator, names),
            grammar_name(reading.marks, reading.agreement, names),
            reading.rarity,
            tuple(_lemma(gloss, text) for gloss in reading.fan),
            "rarity" if is_rare else None if lattice is None else "lattice",
            lattice,
            describing.lemma(word, reading, reading.fan[0].lemma),
            describing.parse(word, reading),
        )

    listed = zip(word.readings, dropping, strict=True)
    readings = [recorded(reading, lattice, is_rare=False) for reading, lattice in listed]
    readings += [recorded(reading, None, is_rare=True) for reading in word.too_rare]
    return record.Word(text, _is_sign(word), word.known, tuple(readings), order)


def _choice(part: Part, unit: int, when: Orders | None) -> record.Choice | None:
    """The last step that names the unit decides. A first gloss stays, with nothing written."""
    if unit not in part.chosen:
        return None
    last = max(n for n, step in enumerate(part.steps) if unit in step.chosen)
    step = part.steps[last]
    weighed = step.weighed(unit) if isinstance(step, Weighing) else ()
    order = when.choices.get(unit, when.steps[last]) if when else None
    return record.Choice(tuple(map(_gloss, weighed)), tuple(step.explain(unit)), order)


def _gloss(weighed: Weighed) -> record.Gloss:
    heads, shared = _heads(weighed.heads), _heads(weighed.shared)
    grounds = tuple(map(_composed, weighed.grounds))
    return record.Gloss(weighed.lemma, heads, shared, weighed.score, grounds)


def _heads(heads: Iterable[int]) -> tuple[record.Head, ...]:
    book = roget.load().heads
    return tuple(record.Head(book[head].number, book[head].name) for head in sorted(heads))


def _part(
    part: Part, units: Sequence[record.Unit], when: Orders | None, inventory: Inventory
) -> record.Part:
    analysis, names = part.analysis, inventory.names
    groups = (
        _group(group, analysis, when.groups[n] if when else None, names)
        for n, group in enumerate(analysis.groups)
    )
    left = (
        _member(node, analysis.readings[head_of(node)][0].indicator, analysis, names)
        for node in analysis.collected
    )
    return record.Part(
        tuple(units),
        tuple(groups),
        tuple(left),
        analysis.closed,
        part.is_cut,
        tuple(analysis.english_order()),
        part.english.strip(),
        nearest_misses(analysis, inventory),
    )


def _group(group: Group, analysis: Analysis, order: int | None, names: Names) -> record.Group:
    lattice = group.lattice
    assert lattice.operation is not None
    first = next(n for n, member in enumerate(lattice.members) if not member.context)
    entering = zip(group.members, group.entering, strict=True)
    return record.Group(
        lattice.name,
        tuple(_member(node, indicator, analysis, names) for node, indicator in entering),
        group.head,
        lattice.operation,
        phi(lattice.operation, group.entering),
        _indicator(group.indicator, names),
        tuple(step if isinstance(step, str) else step - first for step in lattice.anataxis),
        order,
    )


def _member(node: Group | int, indicator: int, analysis: Analysis, names: Names) -> record.Member:
    if isinstance(node, int):
        return record.Member("unit", node, _indicator(indicator, names))
    number = next(n for n, group in enumerate(analysis.groups) if group is node)
    return record.Member("group", number, _indicator(indicator, names))


def _indicator(value: int, names: Names) -> record.Indicator:
    return record.Indicator(value, name_of_indicator(value, names))


def _lemma(gloss: Gloss, source: str) -> str:
    return source if gloss.kind is Kind.SOURCE else gloss.lemma


def _composed(text: str) -> str:
    """The tape has an accent after its letter."""
    return unicodedata.normalize("NFC", text)
