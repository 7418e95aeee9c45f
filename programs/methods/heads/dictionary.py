"""The interlingual dictionary of chunks below the stem, and the reels that hold it.

A word's first chunk is one of the language's prefixes. Its last is one of the language's common
stems, with the heads of all its senses. Accents are ignored, and a chunk has at most MOST_LETTERS.

A reel has the chunks that begin with the same two letters, the longest first. Each is a long line
of mask, a long line of letters (five bits each, with a as 1 and the first lowest), and a roll of
its heads in whole long lines. The last has no letters and no heads, and so begins every word.
"""

import re
import string
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from attrs import frozen

from emulator.teleprinter import CHARACTERS
from programs.methods.rack import Rack
from programs.methods.wordlists import WordLists
from tapes.lexicon.chunks import Language
from tapes.library.coding import frames_of, long_line
from tapes.library.drum import Tables
from tapes.library.formats import SHORTEST_STEM

MOST_LETTERS = 7
MOST_HEADS = 12  # in a roll
OPENING = 2  # the letters that pick a reel
LETTER_BITS = 5
OPENINGS = 1 << OPENING * LETTER_BITS


@frozen
class Entry:
    spelling: str
    heads: frozenset[int]


class ChunkDictionary:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._roots: dict[str, list[Entry]] = {}

    def letters(self, text: str) -> str:
        """Those of the first word of a text, as the dictionary spells them but without accents."""
        return re.sub("[^a-z]", "", self._language.alphabet.spell(text).partition(" ")[0])

    @cached_property
    def prefixes(self) -> Mapping[str, Sequence[Entry]]:
        """By their first two letters."""
        given = ((self.letters(p.spelling), p.heads) for p in self._language.affixes.prefixes)
        entries = _entries(given, OPENING)
        openings = sorted({entry.spelling[:OPENING] for entry in entries})
        return {two: [e for e in entries if e.spelling.startswith(two)] for two in openings}

    def roots(self, opening: str) -> Sequence[Entry]:
        """Those that begin with two letters."""
        if opening not in self._roots:
            stems = self._language.stems
            entries = (entry for stem in self._stems.get(opening, ()) for entry in stems[stem])
            given = (
                (self.letters(entry.spelling), sorted(gloss.sense))
                for entry in sorted(entries, key=lambda entry: entry.rarity)
                if entry.is_common
                for gloss in entry.fan
            )
            self._roots[opening] = _entries(given, SHORTEST_STEM)
        return self._roots[opening]

    @cached_property
    def _stems(self) -> Mapping[str, Sequence[str]]:
        by_opening: dict[str, list[str]] = {}
        for stem in self._language.stems:
            if len(letters := re.sub("[^a-z]", "", stem)) <= MOST_LETTERS:
                by_opening.setdefault(letters[:OPENING], []).append(stem)
        return by_opening

    def lay(self, tables: Tables) -> dict[str, int]:
        """The number of each frame's letter, and the openings of the prefixes, ended by 0."""
        letters = (
            self.letters(sign) if sign in string.ascii_letters else "" for sign in CHARACTERS
        )
        return {
            "LETTER_NUMBERS": tables.place([_packed(letter) for letter in letters]),
            "PREFIX_OPENINGS": tables.place([*map(_packed, self.prefixes), 0]),
            "CHUNK_LETTERS": MOST_LETTERS,
            "OPENINGS": OPENINGS,
        }


def _entries(given: Iterable[tuple[str, Sequence[int]]], fewest_letters: int) -> list[Entry]:
    """A chunk has the heads of all that is so spelled, as far as a roll has room."""
    heads: dict[str, dict[int, None]] = {}
    for spelling, own in given:
        if own and fewest_letters <= len(spelling) <= MOST_LETTERS:
            heads.setdefault(spelling, {}).update(dict.fromkeys(own))
    longest_first = sorted(heads, key=lambda spelling: (-len(spelling), spelling))
    return [Entry(each, frozenset([*heads[each]][:MOST_HEADS])) for each in longest_first]


def _packed(letters: str) -> int:
    numbers = (string.ascii_lowercase.index(letter) + 1 for letter in letters)
    return sum(number << LETTER_BITS * place for place, number in enumerate(numbers))


class HeadsReels(Rack):
    """The word lists, a reel of roots for every opening, and a reel for each opening of a prefix.

    Each is punched when it is called for.
    """

    def __init__(self, lists: WordLists, dictionary: ChunkDictionary) -> None:
        self.lists, self._dictionary = lists, dictionary
        letters = string.ascii_lowercase
        self._openings = {_packed(a + b): a + b for a in letters for b in letters}

    @property
    def constants(self) -> dict[str, int]:
        roots = len(self.lists)
        return self.lists.constants | {"ROOT_REELS": roots, "PREFIX_REELS": roots + OPENINGS}

    def __len__(self) -> int:
        return len(self.lists) + OPENINGS + len(self._dictionary.prefixes)

    def numbered(self, reel: int) -> bytes:
        if (number := reel - len(self.lists)) < 0:
            return self.lists[reel]
        if number < OPENINGS:
            entries = self._dictionary.roots(self._openings.get(number, ""))
        else:
            entries = [*self._dictionary.prefixes.values()][number - OPENINGS]
        records = (*entries, Entry("", frozenset()))
        return frames_of([line for entry in records for line in _record(entry)])


def _record(entry: Entry) -> Iterator[int]:
    yield from long_line((1 << LETTER_BITS * len(entry.spelling)) - 1)
    yield from long_line(_packed(entry.spelling))
    roll = [len(entry.heads), *sorted(entry.heads)]
    yield from roll + [0] * (len(roll) % 2)
