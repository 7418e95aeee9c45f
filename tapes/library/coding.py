"""Readings and spellings as lines of the store."""

from collections.abc import Iterable, Sequence
from functools import cache, reduce
from operator import or_

from emulator.errors import InputError
from emulator.teleprinter import VALUES
from tapes.grammar.features import FIELDS, Names, Use
from tapes.grammar.marks import mark_codes, unread_marks
from tapes.lexicon.chunks import Alphabet, Language
from tapes.library.formats import (
    ADDRESS_BITS,
    FIRST_MARKS,
    GAP,
    INDICATOR_BITS,
    MOST_RARITY,
    MULTIPLIER,
    POSITIVE,
    SHORT,
)
from tapes.text import ACCENTS, characters

MOST_TRAITS = 39
_MORE_MARKS_PLACE = 60  # of the first of them, in a reading's first four lines


def _agreement_bits() -> dict[str, int]:
    """Each field has a spare bit above it, into which the machine carries to test it."""
    places = [name for values in FIELDS.values() for name in (*values, "")]
    return {name: 1 << place for place, name in enumerate(places) if name}


_AGREEMENT_BITS = _agreement_bits()


def long_line(value: int) -> list[int]:
    return [value & SHORT, value >> 20 & SHORT]


def frames_of(lines: Sequence[int]) -> bytes:
    """Short lines as tape, the least significant frame first."""
    return bytes([line >> shift & 31 for line in lines for shift in (0, 5, 10, 15)])


@cache
def agreement_bits(values: frozenset[str]) -> int:
    """Names that are not agreement values are passed over."""
    return sum(_AGREEMENT_BITS.get(value, 0) for value in values)


class Marks:
    """A language's marks as bits of a reading.

    `bits` counts from the foot of the reading's first line, through its first four.
    """

    def __init__(self, names: Names) -> None:
        parts = {mark: divmod(code, 1 << FIRST_MARKS) for mark, code in mark_codes(names).items()}
        self.bits = {
            mark: more << _MORE_MARKS_PLACE | first << INDICATOR_BITS
            for mark, (more, first) in parts.items()
        }
        self.has_more = any(more for more, _ in parts.values())
        self.unread = unread_marks(names)

    def of(self, marks: Iterable[str]) -> int:
        return reduce(or_, (self.bits.get(mark, 0) for mark in marks), 0)

    def lines(self, features: frozenset[str], indicator: int = 0) -> list[int]:
        """The first four lines of a reading that has these marks and agreement values."""
        bits = self.of(features) | indicator
        return [*long_line(bits), agreement_bits(features), bits >> _MORE_MARKS_PLACE]

    def reading(self, use: Use, fan: int, earlier: int = 0) -> list[int]:
        fan_line = fan | min(use.rarity, MOST_RARITY) << ADDRESS_BITS
        return [*self.lines(use.marks | use.agreement, use.indicator), fan_line, earlier]


class Letters:
    """The machine's alphabet for a language: a to z are 1 to 26, and accents follow them."""

    def __init__(self, alphabet: Alphabet) -> None:
        letters = [*"abcdefghijklmnopqrstuvwxyz", *(group[0] for group in alphabet.accents)]
        self.values = {letter: value for value, letter in enumerate(letters, 1)}
        if len(letters) > 30 or not {*alphabet.same, *alphabet.same.values()} <= {*letters}:
            raise InputError("an alphabet may equate only a to z, and tell four accents apart")
        by_frame = {VALUES[letter.upper()]: letter for letter in letters[:26]}
        written = [by_frame.get(frame, "") for frame in range(33)] + list(ACCENTS)
        self.folding = [self.values.get(c and alphabet.fold(c), 0) for c in written]
        self._known = frozenset(letters)
        self._table = str.maketrans(self.values)

    def spells(self, spelling: str) -> bool:
        """Is it all in these letters, as a stem on a reel must be?"""
        return self._known.issuperset(spelling)

    def in_order(self, spellings: Iterable[str]) -> list[str]:
        """Those that it spells, as the machine sorts them."""
        return sorted(filter(self.spells, spellings), key=lambda each: each.translate(self._table))

    def of(self, spelling: str) -> bytes:
        """One token's spelling. Signs and figures, and foreign tokens, keep their symbols."""
        if self.spells(spelling):
            return spelling.translate(self._table).encode()
        parts = list(characters(spelling))
        as_written = any(part.is_foreign for part in parts)
        return b"".join(
            bytes(part.symbols) if as_written or not part.text[0].isalpha() else self.of(part.text)
            for part in parts
        )

    def coded_tokens(self, seed: int, tokens: Iterable[str]) -> int:
        """The coded spelling of several tokens, with a gap after each."""
        for token in tokens:
            seed = coded(seed, self.of(token)) + GAP
        return seed


def coded(seed: int, letters: Iterable[int]) -> int:
    for letter in letters:
        seed = (seed + letter) * MULTIPLIER & POSITIVE
    return seed


def endings_traits(language: Language) -> dict[str, int]:
    """A bit for each trait that some ending accepts."""
    accepted = {use.paradigm for uses in language.endings.values() for use in uses}
    traits = sorted(frozenset[str]().union(*accepted))
    if len(traits) > MOST_TRAITS:
        raise InputError(f"the endings have {len(traits)} traits, and a line holds {MOST_TRAITS}")
    return {trait: 1 << place for place, trait in enumerate(traits)}
