"""The translations on which the claims about quality and speed are judged."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from attrs import frozen

from programs.host.linker import link
from programs.methods.method import method_named
from programs.stages.reading.reference import read
from programs.studies.claims.claim import Conditions
from programs.studies.evaluation import Evaluation, evaluate
from programs.studies.pairs import HYPHENS, Pair, read_pairs
from tapes.english.gloss import Gloss, Kind
from tapes.library.shelf import Library, library_of, load_library, name_of

DATA = Path(__file__).with_name("data")


@frozen
class Corpus:
    language: str
    pairs: tuple[Pair, ...]
    description: str


@cache
def corpus_for(conditions: Conditions, sample: str = "la") -> Corpus:
    """The user's corpus, or else our sample in the language given."""
    language = conditions.language if conditions.corpus else sample
    pairs = tuple(read_pairs(conditions.corpus or DATA / f"{sample}.tsv"))
    text = f"{len(pairs):,} {name_of(language)} sentences"
    if conditions.corpus:
        return Corpus(language, pairs, f"The text is the {text} of {conditions.corpus.name}.")
    warning = "It is small and selected; `--corpus` gives a fair test."
    return Corpus(language, pairs, f"The text is our model-written sample of {text}. {warning}")


@cache
def library(language: str, bits: int | None = None) -> Library:
    if bits is None:
        return load_library(language, progress=True)
    return library_of(library(language).language, bits)


@cache
def translated(
    conditions: Conditions, corpus: Corpus, method: str, bits: int | None = None
) -> Evaluation:
    books = library(corpus.language, bits) if bits else library(corpus.language)
    return evaluate(
        corpus.pairs,
        link(books, method_named(method, books), hyphens=HYPHENS),
        timing=conditions.timing,
        mounting=conditions.mounting_seconds,
        explained=True,
    )


@frozen
class Choice:
    """A content word: its number of glosses, and which of them the human translator used."""

    glosses: int
    any_used: bool
    chosen_used: bool


def choices(corpus: Corpus, evaluation: Evaluation) -> Iterator[Choice]:
    """A content word is one with a noun, a verb or an entry of Roget among its glosses."""
    worked = iter(evaluation.job.tally.worked)
    for pair in corpus.pairs:
        sentences = read(pair.punched, evaluation.job.translator.joins_hyphens)
        tokens = sum(len(sentence.tokens) for sentence in sentences)
        while tokens > 0:
            words, parts = next(worked)
            tokens -= sum(len(word.tokens) for word in words)
            for part in parts:
                for unit, (reading, *_) in enumerate(part.analysis.readings):
                    fan = reading.fan
                    if any(g.heads or (g.lemma and g.kind in (Kind.NOUN, Kind.VERB)) for g in fan):
                        used = any(_occurs(gloss, pair.english) for gloss in fan)
                        chosen = part.chosen.get(unit, fan[0])
                        yield Choice(len(fan), used, _occurs(chosen, pair.english))


def _occurs(gloss: Gloss, english: str) -> bool:
    forms = "|".join(re.escape(form) for form in gloss.forms if form)
    return bool(forms and re.search(rf"\b(?:{forms})\b", english, re.IGNORECASE))
