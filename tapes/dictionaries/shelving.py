"""A library with users' dictionaries in it. Only the reels that they change are punched again."""

from bisect import bisect_right
from collections import ChainMap
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import cast

from attrs import evolve, frozen

from tapes.dictionaries.amendments import Chunks
from tapes.dictionaries.article import Dictionary
from tapes.dictionaries.entering import Editor
from tapes.dictionaries.headwords import Index, index_of
from tapes.dictionaries.keys import KEPT, key_for
from tapes.lexicon import Phrase
from tapes.library.cache import cached
from tapes.library.coding import Letters
from tapes.library.reels import KEY_LETTERS, Reels, punch_reels, stem_key
from tapes.library.shelf import Library, uncollected
from tapes.spreadsheet import Report

_MOST_WARNINGS = 20


@frozen
class Supplement:
    """What dictionaries change: chunks by their spelling, and reels by their place."""

    common: Chunks
    stems: Chunks
    phrases: Mapping[str, Sequence[Phrase]]
    reels: Mapping[int, bytes]
    warnings: Sequence[str]


def with_dictionaries(
    library: Library, dictionaries: Sequence[Dictionary], warn: Report = lambda _: None
) -> Library:
    """Later dictionaries override earlier. A library from the shelf has its work cached."""
    with uncollected():
        supplement = _supplement(library, dictionaries, warn)
    for warning in supplement.warnings[:_MOST_WARNINGS]:
        warn(warning)
    if more := len(supplement.warnings[_MOST_WARNINGS:]):
        warn(f"and {more:,} more such warnings")
    language = library.language
    common = {
        word: group for word, group in {**language.common, **supplement.common}.items() if group
    }
    stems = ChainMap(supplement.stems, cast(Chunks, language.stems))
    frames = tuple(supplement.reels.get(n, reel) for n, reel in enumerate(library.reels.frames))
    phrases = {**language.phrases, **supplement.phrases}
    amended = evolve(language, common=common, stems=stems, phrases=phrases)
    return Library(amended, library.codes, Reels(frames, library.reels.limits))


def _supplement(library: Library, dictionaries: Sequence[Dictionary], warn: Report) -> Supplement:
    def survey() -> tuple[Index, list[list[str]]]:
        return index_of(library.language), _by_reel(library, library.language.stems)

    if library.shelf_mark is None:
        return _entered(library, dictionaries, survey)
    name, key = library.shelf_mark
    key = key_for(key)

    def build() -> Supplement:
        return _entered(library, dictionaries, lambda: cached(f"{name}-words", key, survey, warn))

    return cached(f"{name}-dictionaries", key_for(key, dictionaries), build, warn, KEPT)


def _entered(
    library: Library,
    dictionaries: Sequence[Dictionary],
    survey: Callable[[], tuple[Index, list[list[str]]]],
) -> Supplement:
    index, held = survey()
    editor = Editor(library.language, index)
    for name, articles in dictionaries:
        editor.enter_all(name, articles)
    common, stems = (editor.amendments.changed(on_drum) for on_drum in (True, False))
    every = ChainMap(stems, cast(Chunks, library.language.stems))
    reels = {}
    for n, changed in enumerate(_by_reel(library, stems)):
        if changed:
            own = {spelling: every[spelling] for spelling in sorted({*held[n], *changed})}
            (reels[n],) = punch_reels(evolve(library.language, stems=own), library.codes, 1).frames
    return Supplement(common, stems, editor.phrasebook.changed(), reels, editor.warnings)


def _by_reel(library: Library, stems: Iterable[str]) -> list[list[str]]:
    """The stems that each reel needs: its own, and the shorter ones that may begin its words."""
    letters, limits = Letters(library.language.alphabet), library.reels.limits
    reels: list[list[str]] = [[] for _ in limits]
    for stem in stems:
        if all(letter in letters.values for letter in stem):
            key = 2 * stem_key(letters.of(stem))
            last = key + 2 * (32 ** max(KEY_LETTERS - len(stem), 0) - 1)
            for n in range(bisect_right(limits, key), bisect_right(limits, last) + 1):
                reels[n].append(stem)
    return reels
