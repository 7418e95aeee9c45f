"""Latin's phrases: those that are fixed, and terms whose words decline."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from tapes.grammar.features import Names, Use, agrees
from tapes.latin.endings import KEYS, PARADIGMS, endings
from tapes.lexicon.chunks import Ending, Entry, Phrase
from tapes.phrases import Form, agreeing, fixed
from tapes.vocabulary import fan, read_table, read_words

_HERE = Path(__file__).parent
TERMS = _HERE / "terms.tsv"
_RAREST_ENDING = 2  # of an adjective in a term; each further form would cost a phrase


def phrases(names: Names) -> list[Phrase]:
    terms = read_table(TERMS, partial(_term, names, list(endings(names))))
    return [
        *fixed(read_words(_HERE / "phrases.tsv", names)),
        *(phrase for term in terms for phrase in term),
    ]


def _term(names: Names, every: Sequence[Ending], cells: list[str]) -> list[Phrase]:
    """A row holds a term, its glosses, its gender and marks, and how each of its words declines."""
    term, glosses, features, declensions = cells
    words = list(zip(term.split(), declensions.split("; "), strict=True))
    (head,) = (n for n, (_, declension) in enumerate(words) if " N " in declension)
    before, after = (
        [_forms(word, declension, every) for word, declension in others]
        for others in (words[:head], words[head + 1 :])
    )
    stems = (
        Entry(stem, fan(glosses, "noun"), (names.use(f"noun p3 {features}", 0, traits),))
        for stem, traits in _stems(words[head][1])
    )
    made = (phrase for stem in stems for phrase in agreeing(before, stem, after))
    return [phrase for phrase in made if any(_has_ending(use, every) for use in phrase.entry.uses)]


def _has_ending(stem: Use, every: Sequence[Ending]) -> bool:
    """The stem ius- has none that agrees with "iurandi"."""
    accepting = (ending.use for ending in every if stem.paradigm <= ending.use.paradigm)
    return any(agrees(stem.agreement & use.agreement) for use in accepting)


def _stems(declension: str) -> Iterator[tuple[str, set[str]]]:
    """From one or two stems and Whitaker's code, as in `ius iur N 3 2`."""
    *stems, part, number, variant = declension.split()
    if not (paradigm := PARADIGMS.get(f"{part} {number} {variant}")):
        raise ValueError(f"{declension!r} does not end in the code of a declension")
    for stem, key in zip(stems, KEYS.values(), strict=False):
        yield stem, {paradigm, key} if len(stems) > 1 else {paradigm}


def _forms(word: str, declension: str, every: Sequence[Ending]) -> list[Form]:
    if declension == "-":
        return [Form(word)]
    return [
        Form(stem + ending.spelling, ending.use.agreement)
        for stem, traits in _stems(declension)
        for ending in every
        if traits <= ending.use.paradigm and ending.use.rarity <= _RAREST_ENDING
    ]
