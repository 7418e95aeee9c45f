"""The record of a job: the machine's working as plain values. docs/python.md describes it.

An `order` is how many orders the machine had obeyed when it had decided the thing. It is None
unless the job was replayed.
"""

from typing import Any, Literal

from attrs import asdict, frozen

ObstacleKind = Literal[
    "class", "lacks mark", "has mark", "value", "reading", "agreement", "landmark", "room", "passed"
]


@frozen
class Indicator:
    """A lattice position indicator, and the inventory's name for it, if it has one."""

    value: int
    name: str


@frozen
class Head:
    """One of Roget's heads. Its number may have a letter, as 100a has."""

    number: str
    name: str


@frozen
class Reading:
    """One way to take a word. `lattice` names the one that dropped it, if one did.

    `lemma` is the dictionary's headword, and `parse` is the grammar in a reader's terms.
    """

    chunks: tuple[str, ...]
    indicator: Indicator
    grammar: str
    rarity: int
    glosses: tuple[str, ...]
    dropped_by: Literal["rarity", "lattice"] | None
    lattice: str | None
    lemma: str
    parse: str


@frozen
class Word:
    """A word, a phrase or a sign, with its readings from the commonest to the rarest."""

    text: str
    is_sign: bool
    known: bool
    readings: tuple[Reading, ...]
    order: int | None


@frozen
class Gloss:
    """A gloss as the method weighed it. `shared` are the heads that spoke for it.

    `grounds` say in words what did, if the method can.
    """

    lemma: str
    heads: tuple[Head, ...]
    shared: tuple[Head, ...]
    score: float | None
    grounds: tuple[str, ...]


@frozen
class Choice:
    """How the method chose a unit's gloss. `reasons` are lines for a person."""

    glosses: tuple[Gloss, ...]
    reasons: tuple[str, ...]
    order: int | None


@frozen
class Unit:
    """A word or an enclitic as syntax took it. `word` is its place among the sentence's words.

    The silent units that bound a part have no word. One with no choice kept its first gloss.
    `reading` is the place among its word's of the one that is printed; an enclitic has none.
    `parse` is that reading's, as syntax narrowed it. `english` is what is printed for the unit,
    and `supplied` has the words that anataxis adds to the groups that it heads.
    """

    text: str
    word: int | None
    gloss: str
    choice: Choice | None
    reading: int | None
    lemma: str
    parse: str
    english: str
    supplied: tuple[str, ...]


@frozen
class Member:
    """A unit or a group, by its place among its part's, and the indicator with which it came."""

    kind: Literal["unit", "group"]
    number: int
    indicator: Indicator


@frozen
class Group:
    """A lattice group, closed by Φ`operation`. Its indicator is the product, or its interchange.

    The anataxis has the members' places in English order, and any word that is supplied.
    """

    lattice: str
    members: tuple[Member, ...]
    head_unit: int
    operation: int
    product: int
    indicator: Indicator
    anataxis: tuple[int | str, ...]
    order: int | None


@frozen
class Place:
    """What stood in one of a lattice's places: its units, and the one that is their head."""

    units: tuple[int, ...]
    head_unit: int
    is_context: bool


@frozen
class Obstacle:
    """One thing that stopped a lattice. `found` has a value for each of the `members` at fault.

    `wanted` is a class, a mark, some values, a member's pattern, a field or a landmark.
    """

    kind: ObstacleKind
    members: tuple[int, ...]
    wanted: str
    found: tuple[str, ...]


@frozen
class Miss:
    """A lattice that came near to joining two of the pieces that a part was left in."""

    lattice: str
    tier: str
    members: tuple[Place, ...]
    obstacles: tuple[Obstacle, ...]


@frozen
class Part:
    """As much of a sentence as syntax took at once. `left` is what no group took in.

    The groups are in the order of closing. `english_order` has units, and supplied words.
    One that did not close has a miss for each gap between its pieces, the nearest first.
    """

    units: tuple[Unit, ...]
    groups: tuple[Group, ...]
    left: tuple[Member, ...]
    closed: bool
    is_cut: bool
    english_order: tuple[int | str, ...]
    english: str
    misses: tuple[Miss, ...]


@frozen
class Sentence:
    source: str
    words: tuple[Word, ...]
    parts: tuple[Part, ...]


@frozen
class Record:
    """The working of a whole job."""

    sentences: tuple[Sentence, ...]
    english: str

    def as_dict(self) -> dict[str, Any]:
        """The same, ready for `json.dumps`."""
        return asdict(self)
