"""The punched-card program, step by step as in "The Use of Punched-Card Devices"."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import StrEnum
from functools import reduce
from itertools import groupby

from attrs import frozen

from programs.studies.cards.card import (
    CHUNK,
    CLAUSE,
    ENDING,
    HEADS,
    KIND,
    PARAGRAPH,
    POSITION,
    SENTENCE,
    SPELLING,
    STEM,
    SYNTAX,
    TRAITS,
    WHOLE,
    Card,
)
from programs.studies.cards.dictionaries import (
    Chunk,
    agreement_holes,
    coded_spelling,
    fan_dictionary,
    own_fan,
)
from programs.studies.cards.machines import Machines, Pack, Work
from tapes.grammar.features import ANY_AGREEMENT, FIELD_VALUES

_FIELDS = [agreement_holes(values) for values in FIELD_VALUES.values()]
_GRID = HEADS.mask | SYNTAX.mask


class Step(StrEnum):
    INPUT = "punch the input pack"
    SPELLING_ORDER = "order it by coded spelling"
    COLLATION = "collate it with the dictionary"
    SECOND_PACK = "copy and join the cards drawn"
    TEXT_ORDER = "restore the order of the text"
    WORD_PUNS = "remove puns within words"
    CLAUSES = "sort into clauses"
    CLAUSE_PUNS = "remove puns within clauses"
    GRID = "punch the head grid cards"
    MEETS = "meet the word cards with the grid"
    FAN = "sort the whole fan dictionary"
    OWN_FAN = "or sort each word's own senses"


@frozen
class Marked:
    """A word as the clerk has marked it: its text position, its clause and its splits."""

    position: int
    clause: int
    splits: Sequence[tuple[Chunk, ...]]


@frozen
class Outcome:
    """What became of a word. `puns` are the meanings left by the intersections within it.

    `card` is None if they tied, and were all abandoned. `meet` is its meet with the grid. The
    last two are the nearest cards of the whole fan dictionary, and of the word's own senses.
    """

    puns: Pack
    card: Card | None = None
    meet: Card | None = None
    nearest: Card | None = None
    nearest_own: Card | None = None


@frozen
class Run:
    """Outcomes are by text position. A collision is a chunk, and another whose card it drew."""

    input_pack: Pack
    second_pack: Pack
    collisions: list[tuple[str, str]]
    outcomes: dict[int, Outcome]
    work: dict[str, Work]


def translate(
    words: Iterable[Marked], dictionary: Pack, progress: Callable[[int], object] = lambda _: None
) -> Run:
    machines = Machines(Step.INPUT)
    input_pack = [card for word in words for card in _input_cards(word, machines)]

    machines.step = Step.SPELLING_ORDER
    ordered = machines.order(input_pack, SPELLING)
    machines.step = Step.COLLATION
    drawn = [(c, d) for c, cards in machines.collate(ordered, dictionary, SPELLING) for d in cards]
    collisions = sorted({(c.written[0], d.written[0]) for c, d in drawn if c.written != d.written})
    machines.step = Step.SECOND_PACK
    second_pack = [machines.join(machines.copy(entry), card) for card, entry in drawn]
    machines.step = Step.TEXT_ORDER
    second_pack = machines.order(second_pack, CHUNK, POSITION)

    machines.step = Step.WORD_PUNS
    kept = [c for word in _parted(second_pack, POSITION.mask) for c in _agreeing(word, machines)]
    machines.step = Step.CLAUSES
    kept = machines.order(kept, CLAUSE, SENTENCE, PARAGRAPH)
    outcomes: dict[int, Outcome] = {}
    for clause in _parted(kept, CLAUSE.mask | SENTENCE.mask | PARAGRAPH.mask):
        outcomes |= _clause(clause, machines)
        progress(len(outcomes))
    return Run(input_pack, second_pack, collisions, outcomes, dict(machines.work))


def _input_cards(word: Marked, machines: Machines) -> Iterator[Card]:
    place = POSITION.punched(word.position) | CLAUSE.punched(word.clause)
    for n, split in enumerate(word.splits):
        for number, chunk in enumerate(split, 2 * n):
            spelling = SPELLING.punched(coded_spelling(chunk.spelling))
            holes = place | CHUNK.punched(number) | KIND.punched(chunk.kind) | spelling
            yield machines.by_hand(holes, chunk.spelling)


def _parted(pack: Pack, mask: int) -> list[Pack]:
    """An ordered pack, cut wherever these holes change."""
    return [list(cards) for _, cards in groupby(pack, lambda card: card.holes & mask)]


def _of_kind(cards: Pack, kind: int) -> Pack:
    """A card that a chunk of another kind drew by collision has two holes here, and so is none."""
    return [card for card in cards if KIND.of(card) == kind]


def _agree(stem: Card, ending: Card, machines: Machines) -> bool:
    """Are they of one split, and does their meet keep the paradigm and a value in each field?"""
    if CHUNK.of(ending) != CHUNK.of(stem) + 1:
        return False
    meet = machines.meet(stem, ending)
    return TRAITS.of(meet) == TRAITS.of(stem) and all(meet.holes & field for field in _FIELDS)


def _agreeing(word: Pack, machines: Machines) -> Pack:
    """The cards of a word that survive the intersections of their monolingual information."""
    stems, endings = _of_kind(word, STEM), _of_kind(word, ENDING)
    pairs = [(s, e) for s in stems for e in endings if _agree(s, e, machines)]
    return _of_kind(word, WHOLE) + list(dict.fromkeys(card for pair in pairs for card in pair))


def _recurring(cards: Iterable[Card], machines: Machines) -> Card:
    """The heads that are on more than one card, by a series of meets and joins."""
    once = twice = Card(0)
    for card in cards:
        twice = machines.join(twice, machines.meet(once, card))
        once = machines.join(once, card)
    return machines.copy(twice, _GRID)


def _meanings(word: Pack) -> Pack:
    """Cards with the same heads are one meaning, so they do not tie with each other."""
    meanings: dict[int, Card] = {}
    for card in word:
        if KIND.of(card) != ENDING:
            meanings.setdefault(HEADS.of(card), card)
    return list(meanings.values())


def _retained(puns: Pack, shared: Card, machines: Machines) -> Card | None:
    """The card of whose holes most survive. If several do, all are abandoned."""
    if len(puns) == 1:
        return puns[0]
    surviving = [HEADS.of(machines.meet(card, shared)).bit_count() for card in puns]
    return puns[surviving.index(max(surviving))] if surviving.count(max(surviving)) == 1 else None


def _clause(pack: Pack, machines: Machines) -> dict[int, Outcome]:
    words = {POSITION.of(word[0]): word for word in _parted(pack, POSITION.mask)}
    puns = {position: _meanings(word) for position, word in words.items()}

    machines.step = Step.CLAUSE_PUNS
    shared = Card(0)
    if any(len(cards) > 1 for cards in puns.values()):
        shared = _recurring([reduce(machines.join, cards) for cards in puns.values()], machines)
    retained = {position: _retained(cards, shared, machines) for position, cards in puns.items()}

    machines.step = Step.GRID
    grid = _recurring(filter(None, retained.values()), machines)

    outcomes = {}
    for position, card in retained.items():
        if card is None:
            outcomes[position] = Outcome(puns[position])
            continue
        machines.step = Step.MEETS
        card = _word_card(card, words[position], machines)
        meet = machines.meet(card, grid, _GRID)
        machines.step = Step.FAN
        whole = nearest(meet, fan_dictionary(), machines) if HEADS.of(meet) else None
        machines.step = Step.OWN_FAN
        own = nearest(meet, own_fan(card), machines) if HEADS.of(card) else None
        outcomes[position] = Outcome(puns[position], card, meet, whole, own)
    return outcomes


def _word_card(stem: Card, word: Pack, machines: Machines) -> Card:
    """Endings have no heads to tell them apart, so if several are left all are abandoned."""
    endings = [card for card in _of_kind(word, ENDING) if _agree(stem, card, machines)]
    if len(endings) != 1:
        return stem
    return machines.meet(stem, endings[0], HEADS.mask | agreement_holes(ANY_AGREEMENT))


def nearest(word: Card, fan: Pack, machines: Machines) -> Card:
    """The card that differs from `word` in fewest heads, and the first of several.

    There is a sort for each of the word's holes, and the nth pile holds the cards that have had
    n of them. A card that has had none is never drawn, unless all are so, and then the first is.
    """
    piles = [fan]
    for hole in HEADS.holes(word):
        pockets = machines.sort(piles, hole)
        piles = [blank for blank, _ in pockets] + [[]]
        for n, (_, punched) in enumerate(pockets, 1):
            piles[n] += punched
    # A hole that they share is one fewer for the card to lack, and one fewer to have in excess.
    distances = {
        card.holes: card.holes.bit_count() - 2 * shared
        for shared, pile in enumerate(piles[1:], 1)
        for card in pile
    }
    drawn = (card for card in fan if card.holes in distances)
    return min(drawn, key=lambda card: distances[card.holes], default=fan[0])
