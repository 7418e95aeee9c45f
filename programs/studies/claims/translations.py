"""The translations on which the claims about quality and speed are judged."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from attrs import frozen

from programs.host.linker import link
from programs.methods.method import method_named
from programs.studies.claims.claim import Conditions
from programs.studies.evaluation import Evaluation, evaluate, units_by_pair
from programs.studies.pairs import HYPHENS, Pair, read_pairs
from programs.studies.senses.contrast import occurs
from tapes.english.gloss import Kind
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
    for pair, units in zip(corpus.pairs, units_by_pair(corpus.pairs, evaluation), strict=True):
        for _, fan, chosen in units:
            if any(g.heads or (g.lemma and g.kind in (Kind.NOUN, Kind.VERB)) for g in fan):
                used = any(occurs(gloss, pair.english) for gloss in fan)
                yield Choice(len(fan), used, occurs(chosen, pair.english))
