"""Roget's word lists on reels: a reel for each head, and after those the words' spellings.

A mount costs as much as 6,000 frames, and the part of a head that can meet another is about
200. So a head has a reel to itself, with only that part. Every line is four frames, the lowest
first. An entry is one line: 16 times a number, plus a flag for each word class that it has
there. A number below FIRST_WORD is a cross-reference to that head, and any other is a word.

    a head      a long line of count, and that many entries in ascending order: its
                cross-references, then its words that some other head has too
    spellings   for each of WORDS_A_REEL words, in each of its classes: an entry with that one
                flag, an even count, and that many lines of a fan of one gloss

Two blank lines end each reel, so that it can be read a long line at a time.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from attrs import evolve

from programs.methods.rack import Rack
from tapes.codes import CodeTable
from tapes.english.gloss import Gloss
from tapes.english.inflection import gloss
from tapes.library.coding import frames_of, long_line
from tapes.library.fans import fan_lines
from tapes.roget import Head, Row, Thesaurus, WordClass

FIRST_WORD = 2048
WORDS_A_REEL = 32
CLASS_BITS = 4
CLASS_FLAGS = {WordClass.NOUN: 1, WordClass.VERB: 2, WordClass.ADJECTIVE: 4, WordClass.ADVERB: 8}


class WordLists(Rack):
    """The reels, each punched when it is called for. Reel n is the head at position n."""

    def __init__(self, thesaurus: Thesaurus, codes: CodeTable) -> None:
        self.thesaurus, self._codes = thesaurus, codes
        self._punched: dict[int, bytes] = {}

    @cached_property
    def words(self) -> Sequence[str]:
        """The index in the order of its numbers: words under most heads first, then by spelling."""
        index = self.thesaurus.index
        return sorted(index, key=lambda word: (-len(index[word]), word))

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {word: number for number, word in enumerate(self.words, FIRST_WORD)}

    @property
    def constants(self) -> dict[str, int]:
        """Word n is spelled on reel SPELLING_REELS + n / WORDS_A_REEL of these."""
        return {
            "FIRST_WORD": FIRST_WORD,
            "WORDS_A_REEL": WORDS_A_REEL,
            "SPELLING_REELS": len(self.thesaurus.heads) - FIRST_WORD // WORDS_A_REEL,
        }

    def word_of(self, entry: int) -> str:
        return self.words[(entry >> CLASS_BITS) - FIRST_WORD]

    def gloss(self, word: str, word_class: WordClass) -> Gloss:
        """A word as its reel spells it: with no heads, and with capitals if it always has them."""
        written = max(
            entry
            for row in self._rows_with(word)
            for group in row.groups
            for entry in group.entries
            if entry.lower() == word
        )
        inflected = word_class in (WordClass.NOUN, WordClass.VERB)
        made = gloss(written.replace("/", " "), word_class.value if inflected else "content")
        return evolve(made, heads=frozenset())

    def __len__(self) -> int:
        return len(self.thesaurus.heads) - (-len(self.words) // WORDS_A_REEL)

    def numbered(self, reel: int) -> bytes:
        heads = self.thesaurus.heads
        if reel not in self._punched:
            spelling = reel - len(heads)
            lines = self._head(heads[reel]) if spelling < 0 else self._spellings(spelling)
            self._punched[reel] = frames_of([*lines, 0, 0])
        return self._punched[reel]

    def _head(self, head: Head) -> Iterator[int]:
        flags: dict[int, int] = defaultdict(int)
        for row in head.rows:
            for word in row.entries:
                if len(self.thesaurus.index[word]) > 1:
                    flags[self.numbers[word]] |= CLASS_FLAGS.get(row.word_class, 0)
        flags.update((reference.head, 0) for reference in head.cross_references)
        yield from long_line(len(flags))
        yield from (number << CLASS_BITS | flags[number] for number in sorted(flags))

    def _spellings(self, reel: int) -> Iterator[int]:
        for word in self.words[reel * WORDS_A_REEL : (reel + 1) * WORDS_A_REEL]:
            classes = {row.word_class for row in self._rows_with(word)}
            for word_class, flag in CLASS_FLAGS.items():
                if word_class in classes:
                    fan = fan_lines([self.gloss(word, word_class)], self._codes)
                    yield self.numbers[word] << CLASS_BITS | flag
                    fan += [0] * (len(fan) % 2)
                    yield from (len(fan), *fan)

    def _rows_with(self, word: str) -> Iterator[Row]:
        heads = (self.thesaurus.heads[head] for head in self.thesaurus.index[word])
        return (row for head in heads for row in head.rows if word in row.entries)
