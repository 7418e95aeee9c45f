"""The uses of stems: three tables on the drum, and on the reels a number in each."""

from collections.abc import Sequence

from tapes.grammar.features import Use
from tapes.lexicon.chunks import Language
from tapes.library.coding import Marks, endings_traits, frames_of, long_line
from tapes.library.drum import Tables
from tapes.library.formats import ANOTHER_USE, USE_RARITY_SHIFT
from tapes.library.plan import Plan

_LONG_FRAMES = 8


class Uses:
    """Each table has long lines: the traits of a paradigm, and the two halves of a reading's first
    four lines. A use has no more frames than its language's tables need."""

    def __init__(self, language: Language, plan: Plan) -> None:
        marks, self._traits = Marks(language.inventory.names), endings_traits(language)
        self._tables: dict[str, dict[tuple[int, ...], int]] = {}
        self._paradigms = {
            paradigm: self._entered("PARADIGM", long_line(sum(self._traits[t] for t in paradigm)))
            for paradigm in plan.paradigms
            if paradigm <= self._traits.keys()
        }
        self._kinds = {}
        for indicator, features in plan.kinds:
            lines = marks.lines(features, indicator)
            numbers = self._entered("KIND", lines[:2]), self._entered("CONCORD", lines[2:])
            self._kinds[indicator, features] = numbers
        self._shifts, shift = {}, USE_RARITY_SHIFT
        for name in ("PARADIGM", "KIND", "CONCORD"):
            self._shifts[name] = shift = shift - self._bits(name)
        self._frames = _LONG_FRAMES - shift // 5

    def _entered(self, name: str, lines: Sequence[int]) -> int:
        table = self._tables.setdefault(name, {})
        return table.setdefault(tuple(lines), len(table))

    def _bits(self, name: str) -> int:
        return (max(len(self._tables.get(name, ())), 2) - 1).bit_length()

    def lay_tables(self, tables: Tables) -> dict[str, int]:
        """Returns the constants that the assembly needs."""
        constants = {"USE_FRAMES": self._frames}
        for name, shift in self._shifts.items():
            lines = [line for long in self._tables.get(name, ()) for line in long]
            constants[f"{name}S"] = tables.place(lines, 2)
            constants[f"USE_{name}"] = (1 << self._bits(name)) - 1 << shift
        return constants

    def frames(self, uses: Sequence[Use]) -> bytes:
        """A use with a trait that no ending accepts is left out."""
        kept, frames = [use for use in uses if use.paradigm in self._paradigms], b""
        for n, use in enumerate(kept, 1):
            kind = self._kinds[use.indicator, use.marks | use.agreement]
            numbers = zip(
                (self._paradigms[use.paradigm], *kind), self._shifts.values(), strict=True
            )
            line = use.rarity << USE_RARITY_SHIFT | sum(number << by for number, by in numbers)
            line |= ANOTHER_USE if n < len(kept) else 0
            frames += frames_of(long_line(line))[-self._frames :]
        return frames
