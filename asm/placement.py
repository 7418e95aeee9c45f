"""Where each section lies on the drum, and the magnetic words that read it."""

from collections.abc import Iterable, Mapping

from attrs import frozen

from asm.draft import Section
from emulator.magnetic import BOTH_HALVES, RIGHT_HALF
from emulator.state import PAGE_LINES, TRACKS

HALVES = 2 * TRACKS


@frozen
class Placement:
    """A section's pages lie on consecutive half-tracks, counted as 2·track + half."""

    first: Mapping[Section, int]

    def drum_line(self, section: Section, address: int) -> int:
        return (self.first[section] - section.first) * PAGE_LINES + address

    def magnetic(self, section: Section, page: int) -> int:
        """The word that reads `page`, and its partner too if that is in the same section."""
        track, half = divmod(self.first[section] + page - section.first, 2)
        if page ^ 1 in section.pages:
            return track | BOTH_HALVES | (page & ~1) << 16
        return track | half * RIGHT_HALF | page << 16

    def reads(self, section: Section) -> list[int]:
        return list(dict.fromkeys(self.magnetic(section, page) for page in section.pages))


def place(sections: Iterable[Section]) -> Placement:
    """Gives each section the place that it asks for, or else the first that is free."""
    first: dict[Section, int] = {}
    owners: dict[int, Section] = {}
    for section in sorted(sections, key=lambda section: section.place is None):
        if section.place:
            start = 2 * section.place[0] + section.place[1]
        else:
            starts = range(section.first % 2, HALVES, 2) if section.count > 1 else range(HALVES)
            free = (s for s in starts if owners.keys().isdisjoint(range(s, s + section.count)))
            start = next(free, HALVES)
        if start + section.count > HALVES:
            raise section.statement.error(f"there is no room on the drum for {section.name}")
        for half in range(start, start + section.count):
            if (owner := owners.setdefault(half, section)) is not section:
                raise section.statement.error(
                    f"track {half // 2}{'LR'[half % 2]} already holds {owner.name}"
                )
        first[section] = start
    return Placement(first)
