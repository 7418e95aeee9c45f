"""A job as a row of events in the order in which they happened, each with its caption."""

from collections.abc import Iterator, Mapping
from typing import Literal

from attrs import evolve, frozen

from programs.host.costs import duration
from programs.host.job import Job
from programs.host.record import Record
from programs.host.storage import Reel
from programs.kernel.stages import Stage
from programs.web import captions
from programs.web.film import Film, Instant

Kind = Literal["stage", "mount", "reel", "word", "group", "choice", "print", "end"]


@frozen
class Event:
    """`item` is the place of its mount, word, group or unit.

    A decision's `orders` are those before the one that made it, which is at line `drum` of the
    drum. If that is the kernel's, `caller` is the line that called it.
    """

    kind: Kind
    stage: str
    orders: int
    seconds: float
    says: str
    sentence: int | None = None
    part: int | None = None
    item: int | None = None
    drum: int | None = None
    caller: int | None = None


@frozen
class Decision:
    kind: Kind
    stage: Stage
    order: int | None
    says: str
    sentence: int
    part: int
    item: int


def decisions_of(record: Record) -> Iterator[Decision]:
    for s, sentence in enumerate(record.sentences):
        for p, part in enumerate(sentence.parts):
            for n, unit in enumerate(part.units):
                if unit.word is not None and unit.reading is not None:
                    word = sentence.words[unit.word]
                    if not word.is_sign:
                        says = captions.chunking(word)
                        yield Decision("word", Stage.LOOKUP, word.order, says, s, p, n)
                if unit.choice:
                    says = captions.choosing(unit)
                    yield Decision("choice", Stage.THESAURUS, unit.choice.order, says, s, p, n)
            for n, group in enumerate(part.groups):
                says = captions.closing(group, part)
                yield Decision("group", Stage.SYNTAX, group.order, says, s, p, n)


def events_of(
    job: Job, record: Record, decisions: list[Decision], film: Film, reels: Mapping[int, Reel]
) -> list[Event]:
    end = Instant(job.total.orders, round(job.total.clock.total, 3))
    last_words = captions.ending(end.orders, duration(end.seconds))
    events = [
        _event("stage", Stage.READING, Instant(0, 0), captions.START),
        *_stages(record, film),
        *_mounts(film, reels),
        *_decided(decisions, film),
        _event("end", Stage.PRINTING, end, last_words),
    ]
    return sorted(events, key=lambda event: event.orders)


def _event(kind: Kind, stage: Stage, when: Instant, says: str) -> Event:
    return Event(kind, stage.title, when.orders, when.seconds, says)


def _stages(record: Record, film: Film) -> Iterator[Event]:
    """The machine also announces each step of the thesaurus, and the printing of a line's end."""
    parts = ((s, p) for s, each in enumerate(record.sentences) for p in range(len(each.parts)))
    stages = [stage for stage, _ in film.stages]
    neighbours = zip([None, *stages], film.stages, [*stages[1:], None], strict=False)
    s = p = 0
    for before, (stage, when), after in neighbours:
        kind: Kind = "stage"
        if stage is Stage.READING:
            if before is not None:
                yield _event(kind, stage, when, captions.READING)
            continue
        if stage is Stage.LOOKUP and after is not Stage.SYNTAX:
            if before is not Stage.LOOKUP:
                yield _event(kind, stage, when, captions.LOOKUP)
            continue
        if stage is Stage.LOOKUP:
            (s, p), says = next(parts), captions.GATHERING
        elif stage is Stage.SYNTAX:
            says = captions.SYNTAX
        elif stage is Stage.THESAURUS and before is Stage.SYNTAX:
            says = captions.THESAURUS
        elif stage is Stage.PRINTING and before in (Stage.SYNTAX, Stage.THESAURUS):
            kind, says = "print", captions.printing(record.sentences[s].parts[p])
        else:
            continue
        yield evolve(_event(kind, stage, when, says), sentence=s, part=p)


def _mounts(film: Film, reels: Mapping[int, Reel]) -> Iterator[Event]:
    for n, mount in enumerate(film.mounts):
        reel, called = reels.get(mount.reel), mount.called
        says = captions.mounting(reel, mount.ready - called.seconds)
        yield evolve(_event("mount", mount.stage, called, says), item=n)
        says = captions.running(reel, mount.passed[-1][1] - mount.first if mount.passed else 0)
        yield evolve(_event("reel", mount.stage, Instant(called.orders, mount.ready), says), item=n)


def _decided(decisions: list[Decision], film: Film) -> Iterator[Event]:
    for each in decisions:
        assert each.order is not None, "the record must be of a replay"
        when, line = film.before[each.order]
        event = _event(each.kind, each.stage, when, each.says)
        event = evolve(event, sentence=each.sentence, part=each.part, item=each.item)
        yield evolve(event, drum=line, caller=film.callers.get(each.order))
