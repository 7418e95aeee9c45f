"""A library with users' dictionaries in it."""

from collections import ChainMap
from collections.abc import Mapping, Sequence
from typing import cast

from attrs import evolve, frozen

from tapes.dictionaries.amendments import Chunks
from tapes.dictionaries.entering import Editor
from tapes.dictionaries.headwords import Index, index_of
from tapes.dictionaries.keys import KEPT, key_for
from tapes.lexicon.chunks import Phrase
from tapes.library.cache import cached
from tapes.library.reels import Reels
from tapes.library.shelf import Library, core_keeper, uncollected
from tapes.sources.article import Dictionary
from tapes.spreadsheet import Report

_MOST_WARNINGS = 20


@frozen
class Supplement:
    """What dictionaries change: chunks by their spelling."""

    common: Chunks
    stems: Chunks
    phrases: Mapping[str, Sequence[Phrase]]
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
    phrases = {**language.phrases, **supplement.phrases}
    amended = evolve(language, common=common, stems=stems, phrases=phrases)
    plan, codes = library.reels.plan, library.codes
    if library.shelf_mark is None:
        return Library(amended, codes, Reels(amended, codes, plan, supplement.stems))
    mark = _shelf_mark(library.shelf_mark, dictionaries)
    reels = Reels(amended, codes, plan, supplement.stems, core_keeper(mark, warn, KEPT))
    return Library(amended, codes, reels, mark)


def _shelf_mark(own: tuple[str, str], dictionaries: Sequence[Dictionary]) -> tuple[str, str]:
    name, key = own
    return f"{name}-dictionaries", key_for(key, dictionaries)


def _supplement(library: Library, dictionaries: Sequence[Dictionary], warn: Report) -> Supplement:
    def survey() -> Index:
        return index_of(library.language)

    if library.shelf_mark is None:
        return _entered(library, dictionaries, survey())
    name, key = library.shelf_mark

    def build() -> Supplement:
        return _entered(library, dictionaries, cached(f"{name}-words", key_for(key), survey, warn))

    return cached(*_shelf_mark(library.shelf_mark, dictionaries), build, warn, KEPT)


def _entered(library: Library, dictionaries: Sequence[Dictionary], index: Index) -> Supplement:
    editor = Editor(library.language, index)
    for name, articles in dictionaries:
        editor.enter_all(name, articles)
    common, stems = (editor.amendments.changed(on_drum) for on_drum in (True, False))
    return Supplement(common, stems, editor.phrasebook.changed(), editor.warnings)
