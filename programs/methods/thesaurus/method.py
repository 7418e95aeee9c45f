"""Thesaurus intersection as the host links, checks and explains it."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from attrs import frozen

from programs.methods.method import Method
from programs.methods.thesaurus.reference import WEIGHTS, Context, Heads, intersect
from programs.stages.inspection import Look
from programs.stages.naming import head_names
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss
from tapes.library.columns import lay_columns, read_card
from tapes.library.shelf import Library

HERE = Path(__file__).parent

_WEIGHTS = {
    "default": (WEIGHTS.in_grid, WEIGHTS.in_group, WEIGHTS.any_head, WEIGHTS.rank, 0),
    "grid": (2, 0, -1, 0, -10_000),
}
_WEIGHT_NAMES = [
    f"WEIGHT_{name}" for name in ("IN_GRID", "IN_GROUP", "ANY_HEAD", "RANK", "NO_HEADS")
]


def method(name: str, library: Library) -> Method:
    codes = library.codes
    if name == "first":
        return Method(name, HERE / "first.asm", lambda _: {}, lambda _: ())

    @cache
    def heads_of(gloss: Gloss) -> Heads:
        return gloss.heads if codes.exact else codes.decode(codes.encode(gloss.heads))

    weights = dict(zip(_WEIGHT_NAMES, _WEIGHTS[name], strict=True))
    return Method(
        name,
        HERE / "intersection.asm",
        lambda tables: lay_columns(tables, codes) | weights,
        lambda analysis: [_Step(name, analysis, c) for c in intersect(analysis, name, heads_of)],
    )


@frozen
class _Step:
    method: str
    analysis: Analysis
    context: Context

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        readings = self.analysis.readings
        return {unit: readings[unit][0].fan[n] for unit, n in self.context.choices.items()}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        lines, first = look["CARD_LINES"], min(self.context.cards)
        cards = {}
        for word in range(look["CONTEXT"], look.variable("context_end"), 4):
            unit, _, start, end = look.lines(word, 4)
            pages = range(start, end, 64)
            cards[look.units.index(unit)] = tuple(read_card(look.lines(p, lines)) for p in pages)
        for unit in cards.keys() | self.context.cards.keys():
            if cards.get(unit) != self.context.cards.get(unit):
                yield unit, "the cards of its glosses differ"
        if read_card(look.stored("grid", lines)) != self.context.grid:
            yield first, "the head grid of its clause differs"

    def explain(self, unit: int) -> list[str]:
        context, fan = self.context, self.analysis.readings[unit][0].fan
        choice, lines = context.choices[unit], []
        for n, (gloss, card) in enumerate(zip(fan, context.cards[unit], strict=True)):
            lines.append(
                f"{'*' if n == choice else ' '} {gloss.lemma} (score {context.scores[unit][n]}):"
                f" {head_names(card) or 'not in Roget'}"
            )
            if shared := card & context.grid:
                lines.append(f"    in the clause's grid: {head_names(shared)}")
            if shared := card & context.groups.get(unit, frozenset()):
                lines.append(f"    shared with its lattice group: {head_names(shared)}")
        if len(fan) == 1:
            why = "is the only gloss"
        elif self.method == "grid":
            why = "differs in fewest holes from the word's meet with the grid"
        elif choice == 0:
            why = "is the first sense, and none that shares a head with its group outweighs it"
        else:
            why = "shares a head with its lattice group, and outweighs the first sense"
        return [*lines, f'"{fan[choice].lemma}" {why}.']
