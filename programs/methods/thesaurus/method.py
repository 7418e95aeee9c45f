"""Thesaurus intersection as the host links, checks and explains it."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from attrs import frozen

from programs.methods.method import Method
from programs.methods.thesaurus.reference import (
    MOST_CARDS,
    NOT_IN_ROGET,
    WEIGHTS,
    Context,
    Heads,
    intersect,
)
from programs.stages.inspection import Look
from programs.stages.naming import head_names
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss
from tapes.library.columns import lay_columns, read_card
from tapes.library.shelf import Library

HERE = Path(__file__).parent

# What the machine gives a gloss for each head in the grid, in its group or at all, for each place
# down the fan, and for having no heads. The paper's rule comes to the second set.
_WEIGHTS = {
    "default": {
        "WEIGHT_IN_GRID": WEIGHTS.in_grid,
        "WEIGHT_IN_GROUP": WEIGHTS.in_group,
        "WEIGHT_ANY_HEAD": WEIGHTS.any_head,
        "WEIGHT_RANK": WEIGHTS.rank,
        "WEIGHT_NO_HEADS": 0,
    },
    "grid": {
        "WEIGHT_IN_GRID": 2,
        "WEIGHT_IN_GROUP": 0,
        "WEIGHT_ANY_HEAD": -1,
        "WEIGHT_RANK": 0,
        "WEIGHT_NO_HEADS": NOT_IN_ROGET,
    },
}


def method(name: str, library: Library) -> Method:
    codes = library.codes
    if name == "first":
        return Method(name, HERE / "first.asm", lambda _: {}, lambda _: ())

    @cache
    def heads_of(gloss: Gloss) -> Heads:
        return gloss.heads if codes.exact else codes.decode(codes.encode(gloss.heads))

    return Method(
        name,
        HERE / "intersection.asm",
        lambda tables: lay_columns(tables, codes) | _WEIGHTS[name] | {"MOST_CARDS": MOST_CARDS},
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
        cards, scores = {}, {}
        for word in range(look["CONTEXT"], look.variable("context_end"), 4):
            unit, _, start, end = look.lines(word, 4)
            pages = range(start, end, 64)
            cards[look.units.index(unit)] = tuple(read_card(look.lines(p, lines)) for p in pages)
            scores[look.units.index(unit)] = tuple(look.long(p + look["ITS_SCORE"]) for p in pages)
        for unit in cards.keys() | self.context.cards.keys():
            if cards.get(unit) != self.context.cards.get(unit):
                yield unit, "the cards of its glosses differ"
        if read_card(look.stored("grid", lines)) != self.context.grid:
            yield first, "the head grid of its clause differs"
        for unit, own in self.context.scores.items():
            if len(own) > 1 and scores.get(unit) != own:
                yield unit, f"its glosses score {scores.get(unit)}, and in the reference {own}"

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
