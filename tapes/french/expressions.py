"""Fixed expressions that cost no room on the drum. The list is model-written.

The last word of an expression has a reading, on a reel, that is glossed as the whole. That reading
and one of the first word share a key: an agreement that no other first word has. A lattice that
makes the two agree therefore closes on the listed pairs, and on no others.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path

from attrs import evolve, frozen

from tapes.english.inflection import gloss
from tapes.french import rarity
from tapes.french.morphology import plural
from tapes.french.stems import Word, entries
from tapes.grammar.features import FIELD_VALUES, Names
from tapes.lexicon import Entry
from tapes.vocabulary import read_table

TABLE = Path(__file__).with_name("vocabulary") / "expressions.tsv"

_SHAPE = re.compile(r"(d'|\w+ )(de l'|de la |du |des |de |d'|à |la |le |l'|)(\w+)")
_KEYS = tuple(product(*(sorted(FIELD_VALUES[field]) for field in ("case", "gender", "person"))))
# By the words in the middle: the indicator of the last word, and the mark of a noun that leads.
_AFTER_NOUN = {
    "": ("adjective-end", "before-adjective"),
    "à ": ("à-end", "before-à"),
    **dict.fromkeys(("de ", "d'"), ("de-end", "before-de")),
    **dict.fromkeys(("de l'", "de la ", "du ", "des "), ("du-end", "before-de")),
}
_AFTER_PREPOSITION = {"": "phrase-end", **dict.fromkeys(("le ", "la ", "l'"), "article-end")}


@frozen
class _Row:
    first: str
    middle: str
    last: str
    english: str
    features: tuple[str, ...]


def readings(names: Names, common: Iterable[Entry], core: Sequence[Word]) -> list[Entry]:
    """The readings that the first and last words of the expressions need."""
    keys = _Keys(names, common, core)
    return [entry for found in read_table(TABLE, keys.entries) for entry in found]


def _row(cells: list[str]) -> _Row:
    french, english, features = [*cells, "", ""][:3]
    if not (shape := _SHAPE.fullmatch(french)) or not english:
        raise ValueError(
            "expected two words, with at most de, à or an article between, and a gloss"
        )
    return _Row(shape[1].strip(), shape[2], shape[3], english, tuple(features.split()))


class _Keys:
    """A preposition's key is in common.tsv. A noun is given one when it first leads."""

    def __init__(self, names: Names, common: Iterable[Entry], core: Sequence[Word]) -> None:
        self.names = names
        self.nouns = {word.lemma: word for word in reversed(core) if word.word_class == "noun"}
        self.prepositions = {
            entry.spelling: sorted(
                use.agreement & (FIELD_VALUES["gender"] | FIELD_VALUES["person"])
            )
            for entry in common
            for use in entry.uses
            if use.indicator == names.indicator("preposition") and names.mark("keyed") in use.marks
        }
        self.leaders: dict[str, list[str]] = {}

    def entries(self, cells: list[str]) -> list[Entry]:
        row = _row(cells)
        if row.first in self.prepositions and row.middle in _AFTER_PREPOSITION:
            use = (_AFTER_PREPOSITION[row.middle], *self.prepositions[row.first])
            return [self._end(row, row.last, "content", use)]
        if row.first in self.nouns and row.middle in _AFTER_NOUN:
            return list(self._compound(row))
        raise ValueError(f"{row.first!r} is neither a keyed preposition nor a core noun")

    def _compound(self, row: _Row) -> Iterator[Entry]:
        indicator, mark = _AFTER_NOUN[row.middle]
        leaders = self.leaders.setdefault(mark, [])
        if row.first not in leaders:
            if len(leaders) == len(_KEYS):
                raise ValueError(f"only {len(_KEYS)} nouns can lead expressions of one shape")
            noun = self.nouns[row.first]
            number = FIELD_VALUES["number"].intersection(noun.features)
            features = (f"+{mark}", *_KEYS[len(leaders)], *number)
            yield from entries(evolve(noun, rarity=rarity.IDIOM, features=features), self.names)
            leaders.append(row.first)
        use = (indicator, *_KEYS[leaders.index(row.first)])
        for last in dict.fromkeys((row.last, row.last if row.middle else plural(row.last))):
            yield self._end(row, last, "noun", use)

    def _end(self, row: _Row, spelling: str, word_class: str, use: Sequence[str]) -> Entry:
        made = self.names.use(" ".join((*use, *row.features)), rarity.IDIOM)
        return Entry(spelling, (gloss(row.english, word_class),), (made,))
