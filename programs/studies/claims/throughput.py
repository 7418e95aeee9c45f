"""How fast does the machine translate, and where does its time go?"""

from math import ceil

from attrs import asdict, evolve

from emulator.state import DRUM_LINES
from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.kernel.stages import Stage
from programs.methods.method import method_named
from programs.studies.claims.claim import (
    PARKER_RHODES_WORDLEY_1958,
    Chart,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Unit,
    Verdict,
)
from programs.studies.claims.translations import Corpus, corpus_for, library, translated
from programs.studies.pairs import HYPHENS
from tapes import roget
from tapes.library.shelf import Library, library_of

HOUR = 3600
FRAMES_A_LINE = 4
HUMAN_WORDS_AN_HOUR = 250  # our assumption: 2,000 words in a working day
SCALING_SENTENCES = 40
BATCH_LINES = (1, 400, 800, 1600, 0)  # a sentence at a time, up to the machine's own choice
DICTIONARY_PARTS = (16, 4)


def output_search(conditions: Conditions) -> Claim:
    corpus = corpus_for(conditions)
    job = translated(conditions, corpus, "grid").job
    words, seconds = max(job.tally.words, 1), {s: c.clock.total for s, c in job.stages.items()}
    code_frames = ceil(library(corpus.language).codes.bits / 5)
    index_frames = sum(code_frames + len(entry) + 1 for entry in roget.load().index)
    one_pass = conditions.mounting_seconds + index_frames / conditions.timing.reader_speed
    return Claim(
        "output-search",
        Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", on the output stage'),
        "Finding the output words takes no longer than looking the input words up.",
        "The stages of a job by the paper's rule are timed. Our search is only among a word's own"
        " glosses, which lookup draws from the reel with it. The paper's is through the whole"
        " output dictionary. We do not run that, but give its least cost: one pass over Roget's"
        f" coded index on tape for each batch, with no time for comparing. {corpus.description}",
        (
            Figure("lookup", "lookup, a word", seconds[Stage.LOOKUP] / words, Unit.SECONDS),
            Figure(
                "own_glosses",
                "choosing among its glosses, a word",
                seconds[Stage.THESAURUS] / words,
                Unit.SECONDS,
            ),
            Figure(
                "whole_index",
                "passing over the whole index, a word, at least",
                one_pass * job.batches / words,
                Unit.SECONDS,
            ),
        ),
        Rule(
            "Holds if both searches take no longer than lookup; in part if one does; fails if"
            " neither does.",
            lambda m: Verdict.of(m["own_glosses"] <= m["lookup"], m["whole_index"] <= m["lookup"]),
        ),
    )


def stores(conditions: Conditions) -> Claim:
    corpus = corpus_for(conditions)
    job, books = translated(conditions, corpus, "default").job, library(corpus.language)
    words, clock = max(job.tally.words, 1), job.total.clock
    by_batch = [_timed(conditions, corpus, books, lines) for lines in BATCH_LINES]
    batches = {round(j.tally.words / j.batches): _seconds_a_word(j) for j in by_batch}
    sizes = {len(books.language.stems): _seconds_a_word(by_batch[-1])}
    for part in DICTIONARY_PARTS:
        smaller = _commonest(books, part)
        sizes[len(smaller.language.stems)] = _seconds_a_word(_timed(conditions, corpus, smaller))
    reel_lines = sum(map(len, books.reels)) / FRAMES_A_LINE
    by_device = {
        device: {s.title: getattr(cost.clock, device) / words for s, cost in job.stages.items()}
        for device in asdict(clock)
    }
    return Claim(
        "stores-too-small",
        Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", near the end'),
        "Existing stores are too small or too slow for translation to pay.",
        "A job by the default method is timed. Then its first sentences run again with smaller"
        " batches, and with only the commonest stems on the same number of reels. Computing"
        " includes the orders that read tape and turn drum pages, so a larger store would save"
        f" some of that too. {corpus.description}",
        (
            Figure("words_an_hour", "words an hour", HOUR * words / clock.total),
            Figure("drums", "drums that the dictionary would fill", reel_lines / DRUM_LINES),
            *(
                Figure(f"{device}_share", f"time for {device}", seconds / clock.total, Unit.SHARE)
                for device, seconds in asdict(clock).items()
            ),
            Figure("computing_only", "words an hour with no waits", HOUR * words / clock.computing),
            *(
                Figure(f"batch_{size}", f"a word, in batches of {size}", time, Unit.SECONDS)
                for size, time in batches.items()
            ),
            *(
                Figure(f"stems_{size}", f"a word, with {size:,} stems", time, Unit.SECONDS)
                for size, time in sorted(sizes.items())
            ),
        ),
        Rule(
            "Holds if the dictionary does not fit the drum, and the machine is slower than a"
            f" translator, whom we put at {HUMAN_WORDS_AN_HOUR} words an hour; in part if one is"
            " so; fails if neither is.",
            lambda m: Verdict.of(m["drums"] > 1, m["words_an_hour"] < HUMAN_WORDS_AN_HOUR),
        ),
        charts=(
            Chart("stacked bars", "Time by stage and device", "", "seconds a word", by_device),
            Chart(
                "lines",
                "Cost against batch size",
                "words in a batch",
                "seconds a word",
                {"machine time": batches},
            ),
            Chart(
                "lines",
                "Cost against dictionary size",
                "stems",
                "seconds a word",
                {"machine time": sizes},
            ),
        ),
    )


def _timed(conditions: Conditions, corpus: Corpus, books: Library, batch: int = 0) -> Job:
    text = "\n".join(pair.punched for pair in corpus.pairs[:SCALING_SENTENCES])
    translator = link(books, method_named("default", books), batch, HYPHENS)
    return run_job(text, translator, timing=conditions.timing, mounting=conditions.mounting_seconds)


def _seconds_a_word(job: Job) -> float:
    return job.total.clock.total / max(job.tally.words, 1)


def _commonest(books: Library, part: int) -> Library:
    stems = books.language.stems
    ranked = sorted(stems, key=lambda s: min(use.rarity for e in stems[s] for use in e.uses))
    kept = {spelling: stems[spelling] for spelling in ranked[: len(ranked) // part]}
    return library_of(evolve(books.language, stems=kept))
