"""Readings and spellings as lines of the store."""

from collections.abc import Iterable, Sequence
from functools import cache

from emulator.errors import InputError
from emulator.teleprinter import VALUES
from tapes.grammar.features import COMMON_MARKS, FIELDS, Change, Names, Pattern, Use
from tapes.lexicon import Alphabet
from tapes.text import ACCENTS, characters

SHORT = (1 << 20) - 1
POSITIVE = (1 << 39) - 1  # the machine tests for zero by sign, so bit 39 is left clear
ADDRESS_BITS = 15
INDICATOR_BITS = 6
MOST_RARITY = 31
MOST_TRAITS = 39

# A coded spelling adds each letter and multiplies. Each kind of chunk starts from its own seed.
MULTIPLIER = 0x4F1BBCDCBF  # 2^39 over the golden ratio, made odd
STEM_SEED, ENDING_SEED, ENCLITIC_SEED, COMMON_SEED = (n << 16 for n in (1, 2, 3, 4))
GAP = 1 << 12  # added between the tokens of a phrase


def _agreement_bits() -> dict[str, int]:
    """Each field has a spare bit above it, into which the machine carries to test it."""
    places = [name for values in FIELDS.values() for name in (*values, "")]
    return {name: 1 << place for place, name in enumerate(places) if name}


_AGREEMENT_BITS = _agreement_bits()


def long_line(value: int) -> list[int]:
    return [value & SHORT, value >> 20 & SHORT]


@cache
def agreement_bits(values: frozenset[str]) -> int:
    """Names that are not agreement values are passed over."""
    return sum(_AGREEMENT_BITS.get(value, 0) for value in values)


class Marks:
    """Gives each of a language's marks a bit above the indicator, the common marks first."""

    def __init__(self, names: Names) -> None:
        order = dict.fromkeys([*COMMON_MARKS, *names.marks.values()])
        self.bits = {mark: 1 << place for place, mark in enumerate(order, INDICATOR_BITS)}

    def of(self, marks: Iterable[str]) -> int:
        return sum(self.bits.get(mark, 0) for mark in marks)

    def reading(self, use: Use, fan: int) -> list[int]:
        last = fan | min(use.rarity, MOST_RARITY) << ADDRESS_BITS
        return [*long_line(use.indicator | self.of(use.marks)), agreement_bits(use.agreement), last]

    def pattern(self, pattern: Pattern) -> tuple[int, int]:
        """The bits that a pattern cares for, and their values."""
        care = self.of(pattern.required | pattern.forbidden)
        if pattern.indicator is not None:
            care |= (1 << INDICATOR_BITS) - 1
        return care, self.of(pattern.required) | (pattern.indicator or 0)

    def mask(self, features: frozenset[str]) -> list[int]:
        """A reading's worth of lines, with a 1 for each of these marks and agreement values."""
        return [*long_line(self.of(features)), agreement_bits(features), 0]

    def change(self, change: Change) -> list[int]:
        """The bits of a reading to keep, and then those to set."""
        return [line ^ SHORT for line in self.mask(change.removed)] + self.mask(change.added)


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

    def of(self, spelling: str) -> list[int]:
        """One token's spelling. Signs and figures, and foreign tokens, keep their symbols."""
        if all(letter in self.values for letter in spelling):
            return [self.values[letter] for letter in spelling]
        parts = list(characters(spelling))
        as_written = any(part.is_foreign for part in parts)
        return [
            value
            for part in parts
            for value in (
                part.symbols if as_written or not part.text[0].isalpha() else self.of(part.text)
            )
        ]


def coded(seed: int, letters: Sequence[int]) -> int:
    for letter in letters:
        seed = (seed + letter) * MULTIPLIER & POSITIVE
    return seed


def trait_bits(paradigms: Iterable[frozenset[str]]) -> dict[str, int]:
    traits = sorted(frozenset().union(*paradigms))
    if len(traits) > MOST_TRAITS:
        raise InputError(f"the endings have {len(traits)} traits, and a line holds {MOST_TRAITS}")
    return {trait: 1 << place for place, trait in enumerate(traits)}
