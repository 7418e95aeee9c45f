"""The paper's three permanent dictionaries: chunking reference, input language, and fan."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from attrs import frozen

from programs.stages.lookup.units import Unit
from programs.studies.cards.card import (
    AGREEMENT,
    ENDING,
    HEADS,
    KIND,
    SPELLING,
    STEM,
    SYNTAX,
    TRAITS,
    WHOLE,
    Card,
)
from programs.studies.cards.compaction import compacted
from programs.studies.cards.machines import Pack
from tapes.english.gloss import Gloss, senses_of
from tapes.english.words import english_words
from tapes.grammar.features import FIELDS, Use
from tapes.lexicon.chunks import Language
from tapes.library.coding import Marks, coded, endings_traits
from tapes.library.formats import POSITIVE

_VALUES = [value for values in FIELDS.values() for value in values]


@frozen
class Chunk:
    """It is spelled as a dictionary would list it: `et`, `agr-`, `-um`, or `-` for no ending."""

    spelling: str
    kind: int


def coded_spelling(spelling: str) -> int:
    """The paper gives no code. Ours is the machine's, which adds each letter and multiplies."""
    return coded(0, spelling.encode()) >> POSITIVE.bit_length() - SPELLING.width


def splits(unit: Unit) -> list[tuple[Chunk, ...]]:
    """A word's entry in the chunking reference dictionary: each way in which it can be split.

    A book of every inflected word would run to millions of entries, so lookup writes the entry.
    """
    found = dict.fromkeys(reading.chunks for reading in unit.readings if reading.chunks)
    return [
        (Chunk(f"{first}-", STEM), Chunk(f"-{rest[0]}", ENDING)) if rest else (Chunk(first, WHOLE),)
        for first, *rest in found
    ]


def agreement_holes(values: frozenset[str]) -> int:
    return AGREEMENT.punched(sum(1 << n for n, value in enumerate(_VALUES) if value in values))


def input_dictionary(language: Language) -> Pack:
    """A card for each use of each chunk, in order of coded spelling.

    An ending is punched under every head: its meaning is indeterminate, so a meet with it leaves
    the stem's heads as they are.
    """
    marks, traits = Marks(language.inventory.names), endings_traits(language)

    @cache
    def grammar(use: Use) -> int:
        paradigm = sum(traits[trait] for trait in use.paradigm)
        syntax = SYNTAX.punched(use.indicator | marks.of(use.marks))
        return syntax | agreement_holes(use.agreement) | TRAITS.punched(paradigm)

    @cache
    def heads(gloss: Gloss) -> int:
        return compacted().holes(gloss.sense)

    pack = []
    for chunk, fan, use in _uses(language):
        if use.paradigm <= traits.keys():  # otherwise no ending fits it
            holes = grammar(use) | KIND.punched(chunk.kind) | HEADS.mask * (chunk.kind == ENDING)
            holes |= SPELLING.punched(coded_spelling(chunk.spelling))
            for gloss in fan:
                holes |= heads(gloss)
            pack.append(Card(holes, (chunk.spelling,), fan))
    return sorted(pack, key=SPELLING.of)


def _uses(language: Language) -> Iterator[tuple[Chunk, tuple[Gloss, ...], Use]]:
    words = [entry for entries in language.common.values() for entry in entries]
    words += dict.fromkeys(word for tail in language.enclitics.values() for word in tail.words)
    for entry in words:
        yield from ((Chunk(entry.spelling, WHOLE), entry.fan, use) for use in entry.uses)
    for stem, entries in language.stems.items():
        chunk = Chunk(f"{stem}-", STEM)
        yield from ((chunk, entry.fan, use) for entry in entries for use in entry.uses)
    for ending, uses in language.endings.items():
        yield from ((Chunk(f"-{ending}", ENDING), (), use) for use in uses)


def chunks_by_code(dictionary: Pack) -> list[list[str]]:
    """The chunks under each coded spelling. Where there are several, they collide."""
    chunks: dict[int, dict[str, None]] = defaultdict(dict)
    for card in dictionary:
        chunks[SPELLING.of(card)][card.written[0]] = None
    return [list(alike) for alike in chunks.values()]


@cache
def fan_dictionary() -> Pack:
    """A card for each pattern of heads that an English sense has, with the words that have it."""
    words: dict[int, dict[str, None]] = defaultdict(dict)
    for name, english in english_words().items():
        for heads in english.senses.values():
            words[compacted().holes(heads)][name.partition(" (")[0]] = None
    return [Card(holes, tuple(alike)) for holes, alike in words.items()]


def own_fan(card: Card) -> Pack:
    """The fan cards of a chunk's own senses."""
    return [Card(compacted().holes(each.heads), (each.lemma,)) for each in senses_of(card.fan)]
