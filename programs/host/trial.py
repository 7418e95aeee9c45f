"""Tries a language: its test sentences on the machine, and its words for any that do nothing."""

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from programs.host.job import run_job
from programs.host.linker import Translator
from programs.host.prose import prepared
from tapes.lexicon.chunks import Language
from tapes.lexicon.description import read_settings
from tapes.lexicon.lemma import COMMON, PHRASE, WHOLE
from tapes.lexicon.store import Lexicon
from tapes.vocabulary import rows_of


@frozen
class Sample:
    place: str
    source: str
    english: str


def read_tests(folder: Path) -> list[Sample]:
    samples = []
    for place, cells in rows_of(folder / "tests.tsv"):
        if len(cells) < 2 or not all(cells[:2]) or any(cells[2:]):
            raise InputError(f"{place}: a test is a sentence, a tab, and its English")
        samples.append(Sample(place, *cells[:2]))
    return samples


def failures(samples: Sequence[Sample], translator: Translator) -> Iterator[tuple[Sample, str]]:
    """Each sample that comes out otherwise than it says, with what the machine printed."""
    for sample in samples:
        try:
            english = run_job(prepared(sample.source, False, lambda _: None), translator).english
        except InputError as error:
            raise InputError(f"{sample.place}: {error}") from None
        if english != sample.english:
            yield sample, english


def idle_cognates(folder: Path) -> Iterator[str]:
    """A warning if there are rules for cognates, and no source to apply them to."""
    if read_settings(folder)["source"].get("reader") != "wordnet":
        for place, _ in islice(rows_of(folder / "cognates.tsv"), 1):
            yield f"{place}: with no source whose reader is wordnet, these rules have no effect"


def idle_words(language: Language) -> Iterator[str]:
    """A warning for each listed word that has no form which the machine could find."""
    lexicon = language.stems
    for lemma in lexicon.lemmas if isinstance(lexicon, Lexicon) else ():
        if lemma.is_listed and not lemma.parent and lemma.paradigm not in (COMMON, PHRASE):
            assert isinstance(lexicon, Lexicon)
            stems = lexicon.inflector.stems(lemma)
            forms = (form for stem in stems for form, _ in lexicon.inflector.forms(stem))
            if all(form in language.common for form in forms):
                cause = (
                    "is in common.tsv too" if lemma.paradigm == WHOLE else "has no form of its own"
                )
                yield f"{lemma.origin}: {lemma.headword!r} {cause}, so the row has no effect"
