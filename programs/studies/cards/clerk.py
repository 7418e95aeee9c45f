"""The clerical work before any card is punched: chunking the text, and numbering its words.

The paper has no way to find clauses with cards. So the clerk takes them from the lattice analysis.
"""

from collections.abc import Iterator, Sequence

from attrs import frozen

from emulator.errors import InputError
from programs.stages.syntax.reference import Analysis
from programs.studies.cards.card import PARAGRAPH, POSITION, SENTENCE, WORD
from programs.studies.cards.dictionaries import splits
from programs.studies.cards.procedure import Marked

_SENTENCES, _PARAGRAPHS = 1 << SENTENCE.width, 1 << PARAGRAPH.width


@frozen
class Numbered:
    """A sentence, and the marks of each unit that is a word."""

    analysis: Analysis
    words: dict[int, Marked]


def number(paragraphs: Sequence[Sequence[Analysis]]) -> Iterator[Numbered]:
    """A paragraph with too many sentences for the text position goes on as the next."""
    parts = [p[n : n + _SENTENCES] for p in paragraphs for n in range(0, len(p), _SENTENCES)]
    if len(parts) > _PARAGRAPHS:
        raise InputError(
            f"the text has {len(parts)} paragraphs, and a card can number only {_PARAGRAPHS}"
        )
    for p, paragraph in enumerate(parts):
        for s, analysis in enumerate(paragraph):
            sentence = PARAGRAPH.punched(p) | SENTENCE.punched(s)
            words = {
                n: Marked(
                    (sentence | WORD.punched(n)) >> POSITION.first,
                    analysis.clause_of(n),
                    splits(unit),
                )
                for n, unit in enumerate(analysis.units)
                if any(map(str.isalnum, unit.text))
            }
            yield Numbered(analysis, words)
