"""Runs the reference programs one after another, and keeps what each stage made."""

import unicodedata
from collections.abc import Callable, Collection, Iterator
from itertools import pairwise

from attrs import frozen

from programs.lookup.reference import Word, look_up
from programs.printing.reference import Page
from programs.reading.reference import Sentence, read
from programs.syntax.reference import Analysis, analyse
from programs.syntax.units import units_of
from programs.thesaurus.reference import Context, Heads, intersect
from tapes.english.gloss import Gloss
from tapes.lexicon import Language


@frozen
class Part:
    """A sentence as syntax took it, and the contexts that the thesaurus found in it."""

    analysis: Analysis
    contexts: list[Context]

    @property
    def choices(self) -> dict[int, int]:
        return {unit: n for context in self.contexts for unit, n in context.choices.items()}


@frozen
class Working:
    sentences: list[Sentence]
    words: list[Word]
    parts: list[Part]
    english: str


def work_out(
    text: str,
    language: Language,
    method: str,
    heads_of: Callable[[Gloss], Heads] = lambda gloss: gloss.heads,
    cuts: Collection[int] = (),
) -> Working:
    """`cuts` numbers the tokens before which a full drum made the machine break a sentence."""
    sentences = list(_cut(read(text), cuts))
    words, parts, page = [], [], Page()
    for sentence in sentences:
        found = look_up(sentence.tokens, language)
        words += found
        if sentence.is_line_end:
            page.end_line()
            continue
        for n, units in enumerate(units_of(found)):
            analysis = analyse(units, language.inventory)
            parts.append(Part(analysis, intersect(analysis, method, heads_of)))
            page.print_sentence(analysis, parts[-1].choices, sentence.fresh and n == 0)
    return Working(sentences, words, parts, unicodedata.normalize("NFC", page.text))


def _cut(sentences: Iterator[Sentence], cuts: Collection[int]) -> Iterator[Sentence]:
    before = 0
    for sentence in sentences:
        size = len(sentence.tokens)
        for start, end in pairwise([0, *(n for n in range(1, size) if before + n in cuts), size]):
            yield Sentence(sentence.tokens[start:end], sentence.fresh and start == 0)
        before += size
