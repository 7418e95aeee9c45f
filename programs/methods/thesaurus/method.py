"""Thesaurus intersection as the host links, checks and explains it."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from attrs import evolve, frozen

from programs.methods.columns import lay_columns, read_card
from programs.methods.method import Method, Weighed
from programs.methods.thesaurus.reference import MOST_CARDS, NO_MEET, Context, Heads, intersect
from programs.stages.inspection import Look
from programs.stages.naming import head_names
from tapes.codes import CodeTable
from tapes.english.gloss import Gloss, senses_of
from tapes.library.drum import Tables
from tapes.library.shelf import Library

HERE = Path(__file__).parent


def method(name: str, library: Library) -> Method:
    codes = library.codes

    @cache
    def heads_of(gloss: Gloss) -> Heads:
        return codes.decode(codes.encode(gloss.heads))

    if name == "first":
        return Method(name, HERE / "first.asm", lambda _: {}, lambda _: (), carried=first_alone)
    return Method(
        name,
        HERE / "intersection.asm",
        lambda tables: lay_grid(tables, codes),
        lambda analysis: [GridStep(each) for each in intersect(analysis, heads_of)],
        carried=senses_of,
    )


def first_alone(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
    return (evolve(fan[0], heads=frozenset()),)


def lay_grid(tables: Tables, codes: CodeTable) -> dict[str, int]:
    return lay_columns(tables, codes) | {"MOST_CARDS": MOST_CARDS, "NO_MEET": NO_MEET}


@frozen
class GridStep:
    """The paper's working for one clause."""

    context: Context

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return {unit: self.context.senses[unit][n] for unit, n in self.context.choices.items()}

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

    def weighed(self, unit: int) -> list[Weighed]:
        context, fan = self.context, self.context.senses[unit]
        glosses = zip(fan, context.cards[unit], context.scores[unit], strict=True)
        return [Weighed(each.lemma, card, card & context.grid, n) for each, card, n in glosses]

    def explain(self, unit: int) -> list[str]:
        context, fan = self.context, self.context.senses[unit]
        choice, lines = context.choices[unit], []
        for n, (gloss, card) in enumerate(zip(fan, context.cards[unit], strict=True)):
            said = f"score {context.scores[unit][n]}" if card & context.grid else "no meet"
            lines.append(
                f"{'*' if n == choice else ' '} {gloss.lemma} ({said}):"
                f" {head_names(card) or 'not in Roget'}"
            )
            if shared := card & context.grid:
                lines.append(f"    in the clause's grid: {head_names(shared)}")
        why = "differs in fewest holes from the word's meet with the grid"
        if max(context.scores[unit]) == NO_MEET:
            why = "is the first sense, and the word's meet with the grid is blank"
        return [*lines, f'"{fan[choice].lemma}" {why if len(fan) > 1 else "is the only sense"}.']
