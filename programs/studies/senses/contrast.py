"""Scores a method on contrastive sentences, and counts what it changes in a corpus.

Each set is model-written, by a writer that saw no word list. It has 52 words a language, and two
sentences for each of two senses. No head or weight has been written or tuned with `frozen` in view.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from programs.host.linker import Translator
from programs.studies.evaluation import Evaluation, evaluate, units_by_pair
from programs.studies.pairs import Pair
from tapes.english.gloss import Gloss
from tapes.vocabulary import glosses_of, rows_of

SETS = "frozen", "tuning"


class Trial(NamedTuple):
    """`right` has the English words that would do for `word`, and `wrong` its other sense's."""

    lemma: str
    word: str
    pair: Pair
    right: tuple[str, ...]
    wrong: tuple[str, ...]


class Changes(NamedTuple):
    """A change is won if the human translation has the new gloss and not the first, in any form."""

    changed: int
    won: int
    lost: int


def trials(name: str, language: str) -> list[Trial]:
    rows = rows_of(Path(__file__).with_name(f"{name}-{language}.tsv"))
    return [
        Trial(lemma, word, Pair(place, text, "", text), glosses_of(right), glosses_of(wrong))
        for place, (lemma, word, text, right, wrong) in rows
    ]


def outcomes(tried: Sequence[Trial], translator: Translator) -> Iterator[bool]:
    """Whether the machine chose rightly. It did not if its word is neither sense's, or none."""
    pairs = [trial.pair for trial in tried]
    evaluation = evaluate(pairs, translator, explained=True)
    for trial, units in zip(tried, units_by_pair(pairs, evaluation), strict=True):
        own = (unit for unit in units if _plain(trial.word) in re.split(r"[ ']", _plain(unit.text)))
        unit = next(own, None)
        yield unit is not None and _is_among(unit.chosen, trial.right)


def changes(pairs: Sequence[Pair], evaluation: Evaluation) -> Changes:
    """The evaluation must have been `explained`."""
    found = [
        (occurs(unit.chosen, pair.english), occurs(unit.fan[0], pair.english))
        for pair, units in zip(pairs, units_by_pair(pairs, evaluation), strict=True)
        for unit in units
        if unit.chosen.lemma != unit.fan[0].lemma
    ]
    return Changes(len(found), found.count((True, False)), found.count((False, True)))


def occurs(gloss: Gloss, english: str) -> bool:
    forms = "|".join(re.escape(form) for form in gloss.forms if form)
    return bool(forms and re.search(rf"\b(?:{forms})\b", english, re.IGNORECASE))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFC", text).lower()


def _is_among(gloss: Gloss, english: Sequence[str]) -> bool:
    """A gloss of several words, such as "bank account", counts by its first or its last as well."""
    words = gloss.lemma.lower().split() or [""]
    return not {" ".join(words), words[0], words[-1]}.isdisjoint(map(str.lower, english))
