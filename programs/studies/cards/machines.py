"""The four machines of the paper: hand punch, meet-and-join punch, sorter and collator."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import define, field

from programs.studies.cards.card import Card, Field

Pack = list[Card]


@define
class Work:
    """A sort runs a pack past one hole. A pass is one card fed through any machine."""

    sorts: int = 0
    passes: int = 0
    punched: int = 0


@define
class Machines:
    """Their work is counted under `step`."""

    step: str = ""
    work: dict[str, Work] = field(factory=lambda: defaultdict(Work))

    def by_hand(self, holes: int, chunk: str) -> Card:
        self._punch(fed=0)
        return Card(holes, (chunk,))

    def copy(self, card: Card, within: int = -1) -> Card:
        self._punch(fed=1)
        return Card(card.holes & within, card.written, card.fan)

    def join(self, first: Card, second: Card) -> Card:
        """Like a meet, it has the first card's writing."""
        self._punch(fed=2)
        return Card(first.holes | second.holes, first.written, first.fan)

    def meet(self, first: Card, second: Card, within: int = -1) -> Card:
        """Outside the holes `within`, the first card is reproduced."""
        self._punch(fed=2)
        return Card(first.holes & (second.holes | ~within), first.written, first.fan)

    def _punch(self, fed: int) -> None:
        self.work[self.step].passes += fed
        self.work[self.step].punched += 1

    def sort(self, piles: Sequence[Pack], hole: int) -> list[tuple[Pack, Pack]]:
        """One sort, of piles that are kept apart: each gives its blank and its punched cards."""
        self.work[self.step].sorts += 1
        self.work[self.step].passes += sum(map(len, piles))
        mask = 1 << hole
        return [
            ([c for c in pile if not c.holes & mask], [c for c in pile if c.holes & mask])
            for pile in piles
        ]

    def order(self, pack: Pack, *fields: Field) -> Pack:
        """The pack in order of the last field, and within that of the one before."""
        for each in fields:
            for hole in range(each.first, each.first + each.width):
                ((blank, punched),) = self.sort([pack], hole)
                pack = blank + punched
        return pack

    def collate(self, first: Pack, second: Pack, on: Field) -> Iterator[tuple[Card, Pack]]:
        """Each card of the first feed, with those of the second that match. Both are in order."""
        fed, last = 0, None
        drawn: Pack = []
        for card in first:
            if (key := on.of(card)) != last:
                drawn, last = [], key
                while fed < len(second) and (seen := on.of(second[fed])) <= key:
                    if seen == key:
                        drawn.append(second[fed])
                    fed += 1
            yield card, drawn
        self.work[self.step].passes += len(first) + fed
