"""Scores the machine's translations against sentence pairs."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from attrs import frozen
from sacrebleu.metrics.chrf import CHRF

from emulator.machine import DEFAULT_TIMING
from emulator.timing import Timing
from programs.host.job import Job, run_job
from programs.host.linker import Translator
from programs.host.operator import MOUNTING_SECONDS
from programs.stages.reading.reference import read
from programs.studies.pairs import Pair
from tapes.english.gloss import Gloss


@frozen
class Evaluation:
    chrf: float
    translations: list[str]
    job: Job

    @property
    def words_found(self) -> float:
        return 1 - len(self.job.tally.unknown) / max(self.job.tally.words, 1)

    @property
    def sentences_closed(self) -> float:
        return self.job.tally.closed / max(self.job.tally.sentences, 1)

    @property
    def seconds_a_word(self) -> float:
        return self.job.total.clock.total / max(self.job.tally.words, 1)


def evaluate(
    pairs: Sequence[Pair],
    translator: Translator,
    *,
    timing: Timing = DEFAULT_TIMING,
    mounting: float = MOUNTING_SECONDS,
    explained: bool = False,
    progress: Callable[[int], object] = lambda words: None,
) -> Evaluation:
    """All the sources go through the machine as one job, a line each.

    The score is corpus chrF (Popović 2015), in lower case. The translator should have been linked
    with `pairs.HYPHENS`.
    """
    text = "\n".join(pair.punched for pair in pairs)
    job = run_job(
        text, translator, timing=timing, mounting=mounting, explained=explained, progress=progress
    )
    translations = job.english.split("\n")
    chrf = CHRF(lowercase=True).corpus_score(translations, [[pair.english for pair in pairs]])
    return Evaluation(float(chrf.score), translations, job)


class Chosen(NamedTuple):
    """A unit of the text, the fan of its first reading, and the gloss that the machine printed."""

    text: str
    fan: tuple[Gloss, ...]
    chosen: Gloss


def units_by_pair(pairs: Sequence[Pair], evaluation: Evaluation) -> Iterator[list[Chosen]]:
    """The evaluation must have been `explained`."""
    worked, translator = iter(evaluation.job.tally.worked), evaluation.job.translator
    for pair in pairs:
        sentences = read(pair.punched, translator.joins_hyphens, translator.library.language)
        tokens, units = sum(len(sentence.tokens) for sentence in sentences), []
        while tokens > 0:
            words, parts = next(worked)
            tokens -= sum(len(word.tokens) for word in words)
            for part in parts:
                for n, unit in enumerate(part.analysis.units):
                    fan = part.analysis.readings[n][0].fan
                    units.append(Chosen(unit.text, fan, part.chosen.get(n, fan[0])))
        yield units
