"""A user's thesaurus of the source language, and the map from its concepts to Roget's heads."""

import csv
import hashlib
import io
import logging
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from emulator.files import read_text
from programs.methods.vectors.reference import Concepts, Heads, Space
from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read
from programs.stages.syntax.reference import Analysis
from tapes import roget
from tapes.english.gloss import SOURCE, Gloss
from tapes.lexicon.chunks import Language
from tapes.library.cache import cached, key_of
from tapes.library.shelf import TAPES, Library

MOST_CONCEPTS = 1053  # the holes of a card
MOST_TERMS = 128  # of one word: its concepts, each counted once for every head that translates it
MOST_NAMED = 5
MANY_ROWS = 5000  # enough for their lookup to be worth keeping

# The dictionary has no lemmas. But all the forms of a word have the same glosses, and nearly
# always the same first letter.
Word = tuple[str, tuple[Gloss, ...]]

_LOG = logging.getLogger(__name__)


@frozen(eq=False)
class SourceThesaurus:
    """A concept is known by its position in `names`, and `heads` has the translation of each."""

    language: Language
    names: Sequence[str]
    heads: Sequence[Heads]
    index: Mapping[Word, Concepts]

    @property
    def space(self) -> Space:
        return Space(self._concepts_of, self.heads.__getitem__)

    def _concepts_of(self, analysis: Analysis, unit: int) -> Concepts:
        initial = self.language.alphabet.spell(analysis.units[unit].text)[:1]
        return self.index.get((initial, analysis.readings[unit][0].fan), frozenset())


@frozen
class _Row:
    place: str
    subject: str
    concepts: tuple[str, ...]


def read_source(thesaurus: Path, concept_map: Path, library: Library) -> SourceThesaurus:
    """Warns of words that the dictionary lacks, and of concepts that the map lacks."""
    translations = _read_map(concept_map)
    positions: dict[str, int] = {}
    index: dict[Word, Concepts] = {}
    heads: list[Heads] = []
    unknown, unmapped = [], []
    rows = _rows(thesaurus, "word")
    for row, word in zip(rows, _words(rows, library), strict=True):
        if not word:
            unknown.append(f"{row.subject} ({row.place})")
            continue
        for name in (name for name in row.concepts if name not in positions):
            positions[name] = len(positions)
            heads.append(frozenset(translations.get(name, ())))
            unmapped += [] if heads[-1] else [f"{name} ({row.place})"]
        if len(positions) > MOST_CONCEPTS:
            raise InputError(f"{row.place}: a card has room for only {MOST_CONCEPTS:,} concepts")
        index[word] = index.get(word, frozenset()).union(map(positions.__getitem__, row.concepts))
        if sum(len(heads[concept]) or 1 for concept in index[word]) > MOST_TERMS:
            raise InputError(
                f"{row.place}: the concepts of {row.subject!r} come to more than {MOST_TERMS} heads"
            )
    if not index:
        raise InputError(f"{thesaurus}: the dictionary has none of its words; is --from right?")
    if not any(heads):
        raise InputError(f"{concept_map}: it has none of the concepts of {thesaurus}")
    _warn("words that the dictionary lacks are passed over", unknown)
    _warn("concepts that the map lacks translate no head", unmapped)
    return SourceThesaurus(library.language, list(positions), heads, index)


def _read_map(path: Path) -> dict[str, set[int]]:
    positions = {head.number: position for position, head in enumerate(roget.load().heads)}
    translations: dict[str, set[int]] = {}
    for row in _rows(path, "head"):
        if row.subject.lower() not in positions:
            raise InputError(f"{row.place}: {row.subject!r} is not the number of a head in Roget")
        for name in row.concepts:
            translations.setdefault(name, set()).add(positions[row.subject.lower()])
    return translations


def _words(rows: Sequence[_Row], library: Library) -> list[Word | None]:
    language = library.language

    def look_up_all() -> list[Word | None]:
        return [_word(row, language) for row in rows]

    if len(rows) < MANY_ROWS or library.shelf_mark is None:
        return look_up_all()
    code = key_of([*TAPES.rglob("*.*"), *Path(__file__).parents[2].rglob("*.py")])
    subjects = [row.subject for row in rows]
    digest = hashlib.sha256(repr((code, library.shelf_mark, subjects)).encode())
    return cached("source-words", digest.hexdigest()[:16], look_up_all, _LOG.warning)


def _word(row: _Row, language: Language) -> Word | None:
    """The commonest reading of the row's word, if the dictionary has it as one word."""
    try:
        tokens = [
            token for sentence in read(row.subject, False, language) for token in sentence.tokens
        ]
    except InputError as error:
        raise InputError(f"{row.place}: {error}") from None
    words, initial = look_up(tokens, language), language.alphabet.spell(row.subject)[:1]
    if len(words) != 1 or words[0].enclitic or not "a" <= initial <= "z":
        return None
    fan = words[0].readings[0].fan
    return None if fan == (SOURCE,) or words[0].has_affix or not words[0].known else (initial, fan)


def _rows(path: Path, heading: str) -> list[_Row]:
    """A first row that begins with `heading` names the columns."""
    rows = list(_cells(path))
    rows = rows[1:] if rows and rows[0][1][0].lower() == heading else rows
    if not rows:
        raise InputError(f"{path}: there are no rows in it")
    found = []
    for place, (subject, *cells) in rows:
        names = (name.strip().casefold() for cell in cells for name in re.split("[,;]", cell))
        found.append(_Row(place, subject, tuple(filter(None, names))))
        if not subject or not found[-1].concepts:
            raise InputError(f"{place}: expected a {heading} and then its concepts")
    return found


def _cells(path: Path) -> Iterator[tuple[str, list[str]]]:
    """The first tab, or else the first comma or semicolon, shows how the cells are parted."""
    text = re.sub(r"(?m)^#.*", "", unicodedata.normalize("NFC", read_text(path)))
    first = text.strip().partition("\n")[0]
    parting = re.search("\t", first) or re.search("[,;]", first)
    reader = csv.reader(io.StringIO(text), delimiter=parting[0] if parting else ",", strict=True)
    number = 1
    try:
        for cells in reader:
            if any(map(str.strip, cells)):
                yield f"{path}:{number}", [cell.strip() for cell in cells]
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}:{number}: cannot be read as a row of cells: {error}") from None


def _warn(what: str, cases: Sequence[str]) -> None:
    if cases:
        more = f", and {len(cases) - MOST_NAMED:,} more" * (len(cases) > MOST_NAMED)
        _LOG.warning("clru: %s: %s%s", what, ", ".join(cases[:MOST_NAMED]), more)
