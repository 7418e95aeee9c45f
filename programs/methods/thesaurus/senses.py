"""The default method: a word takes the sense whose heads recur in its sentence and its paragraph.

As in Parker-Rhodes and Wordley (1958), a sense has a few heads, and the context selects among them.
The nearer a word is in the lattice, the more it counts.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from attrs import Factory, define, evolve, frozen

from programs.methods.thesaurus.evidence import Evidence, Heads
from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss
from tapes.grammar.features import agrees
from tapes.library.formats import MOST_RARITY

PARTNER, IN_GROUP, IN_SENTENCE, IN_TOPIC = 6, 4, 2, 1  # how near a word is, and so what it earns
RARITY_COST = 2  # to the senses of a reading, for each step by which it is rarer
RUN_WORDS = 12  # that have cards; a longer sentence is taken in runs, to bound the time
TOPICS = 39  # the commonest heads, which the topic grid counts
RECURS = 2  # words of the paragraph, to put a head in the grid


@frozen
class Card:
    """The first sense of a word of the context."""

    unit: int
    heads: Heads
    signature: int


@frozen
class Meet:
    """What a sense has in common with a unit, or with the topic grid. No head means its company."""

    head: int | None
    unit: int | None
    earns: int


@frozen
class Candidate:
    """A sense, by its reading and its rank in that reading's fan. `lead` allows for rarity."""

    reading: int
    rank: int
    gloss: Gloss
    evidence: Evidence
    lead: int
    meets: tuple[Meet, ...]

    @property
    def score(self) -> int:
        return self.lead + sum(meet.earns for meet in self.meets)


@frozen
class Contest:
    unit: int
    candidates: tuple[Candidate, ...]

    @property
    def winner(self) -> Candidate:
        return max(self.candidates, key=lambda candidate: candidate.score)


@define
class Paragraph:
    """Chooses senses a sentence at a time. `counts` are of the words so far under each topic."""

    card_of: Callable[[int, Gloss], Card]
    evidence_for: Callable[[tuple[Gloss, ...]], dict[Gloss, Evidence]]
    topics: Heads
    mankind: int
    counts: Counter[int] = Factory(Counter)

    def contests(self, analysis: Analysis) -> Iterator[Contest]:
        firsts = [readings[0].fan[0] for readings in analysis.readings]
        cards = [self.card_of(n, g) for n, g in enumerate(firsts) if g.sense or g.rival]
        for start in range(0, len(cards), RUN_WORDS):
            run = cards[start : start + RUN_WORDS]
            for card in (card for card in run if firsts[card.unit].rival):
                first, *later = self._candidates(card, run, analysis)
                if all(each.score <= first.lead for each in later):
                    first = evolve(first, meets=())  # it has won without them
                yield Contest(card.unit, (first, *later))
            self.counts.update(head for card in run for head in card.heads & self.topics)

    def _candidates(
        self, subject: Card, run: Sequence[Card], analysis: Analysis
    ) -> Iterator[Candidate]:
        """A card like the subject's own is the same word again, and tells nothing."""
        others = (card for card in run if card.heads != subject.heads)
        near = {card: self._nearness(subject, card.unit, analysis) for card in others}
        readings = analysis.readings[subject.unit]
        for n, reading in enumerate(readings):
            if n == 0 or _is_homograph(reading, readings[0]):
                rarity = min(reading.rarity, MOST_RARITY) - min(readings[0].rarity, MOST_RARITY)
                for rank, (gloss, evidence) in enumerate(self.evidence_for(reading.fan).items()):
                    meets = tuple(self._meets(evidence, near, has_topic=bool(subject.heads)))
                    lead = evidence.lead - RARITY_COST * rarity
                    yield Candidate(n, rank, gloss, evidence, lead, meets)

    def _nearness(self, subject: Card, other: int, analysis: Analysis) -> int:
        """A person may do anything, so a finite verb after one is no partner. A word with no heads
        of its own, such as a preposition, goes by its group alone."""
        parents, unit = analysis.parents, subject.unit
        parent = parents.get(unit)
        if other == parent:
            is_finite = "finite" in analysis.readings[other][0].marks
            if not (is_finite and unit < other and self.mankind in subject.heads):
                return PARTNER
        elif parents.get(other) == unit:
            return PARTNER
        elif parent is not None and (parents.get(parent) == other or parents.get(other) == parent):
            return IN_GROUP
        return IN_SENTENCE if subject.heads else 0

    def _meets(self, evidence: Evidence, near: dict[Card, int], has_topic: bool) -> Iterator[Meet]:
        """Each head and each word of the company is met once, by the nearest word that has it."""
        cards = sorted((card for card in near if near[card]), key=lambda card: -near[card])
        for head in evidence.heads:
            if card := next((card for card in cards if head in card.heads), None):
                yield Meet(head, card.unit, near[card])
            if has_topic and self.counts[head] >= RECURS:
                yield Meet(head, None, IN_TOPIC)
        for signature in evidence.company:
            if card := next((card for card in cards if card.signature == signature), None):
                yield Meet(None, card.unit, 3 * near[card])


def _is_homograph(reading: Reading, first: Reading) -> bool:
    """Is it another word that syntax could not tell from the first?"""
    return (
        (reading.indicator, reading.marks) == (first.indicator, first.marks)
        and agrees(reading.agreement & first.agreement)
        and reading.fan != first.fan
    )
