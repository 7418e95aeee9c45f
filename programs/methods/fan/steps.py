"""Each stop of the method: what the machine must then hold, and how it is told to a person."""

from collections.abc import Iterator, Mapping

from attrs import frozen

from programs.methods.fan.reels import key_holes
from programs.methods.fan.reference import Keying, Search, senses_in
from programs.methods.fan.source import heads_alone
from programs.methods.method import Weighed
from programs.methods.thesaurus.method import GridStep
from programs.stages.glosses import printed_forms
from programs.stages.inspection import Look
from programs.stages.naming import head_names
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import SOURCE, Gloss, Kind, fixed

MOST_WORDS_LISTED = 40


@frozen
class ClauseStep:
    """The grid's working for a clause, and the holes that it leaves each word."""

    grid: GridStep

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return self.grid.chosen

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        yield from self.grid.differences(look)
        for unit, sense in senses_in(self.grid.context).items():
            holes = look.until_zero(look.units[unit] + look["HOLES"])
            if tuple(hole - 1 for hole in holes) != sense.holes:
                yield unit, "the holes of its sense differ"

    def explain(self, unit: int) -> list[str]:
        """No later step names the unit, so no card was sought for it."""
        if self.chosen[unit].heads:
            return ["Its group does not print it."]
        return [*self.grid.explain(unit), "That sense has no heads."]


@frozen
class SearchStep:
    """`grid` is the working that chose the word's sense, and `texts` are those of the units."""

    search: Search
    grid: GridStep
    texts: tuple[str, ...]

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        search = self.search
        if search.partner is None:
            return {search.unit: search.gloss}
        return {search.unit: search.gloss, search.partner: fixed("")} if search.card else {}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        search, unit = self.search, self.search.unit
        if look.variable("subject") != look.units[unit]:
            yield unit, "the machine sought another word"
        if tuple(hole - 1 for hole in _wanted(look)) != search.sense.holes:
            yield unit, "the holes that are sought differ"
        none = look["NO_CARD"] if search.partner is None else 1
        if (least := look.variable("least")) != (search.distance if search.card else none):
            card = "no card" if least == none else f"a card that differs in {least} holes"
            yield unit, f"the machine took {card}, and the reference did not"
        if search.card and (seen := look.gloss(look.units[unit])) != printed_forms(search.gloss):
            yield unit, f'the machine took "{seen[1][0]}", the reference "{search.gloss.lemma}"'

    def weighed(self, unit: int) -> list[Weighed]:
        """The card that was taken. It scores less by one for each hole in which it differs."""
        search = self.search
        if unit != search.unit or not search.card:
            return []
        heads = search.card.heads
        score = -(search.distance or 0)
        return [Weighed(search.gloss.lemma, heads, heads & {*search.sense.holes}, score)]

    def explain(self, unit: int) -> list[str]:
        search, card = self.search, self.search.card
        if unit != search.unit:
            return [f'It is part of an idiom with "{self.texts[search.unit]}".']
        senses = self.grid.context.senses[unit]
        lines = self.grid.explain(unit) if len(senses) > 1 else []
        sought = f"Sought: {search.sense.word_class}"
        if search.partner is not None:
            sought += f', by the join of its heads and those of "{self.texts[search.partner]}"'
        lines.append(f"{sought}: {head_names(search.sense.holes, len(search.sense.holes))}")
        if not card:
            return [*lines, "No card has any of these holes, so the word stays as it is."]
        if lacks := {*search.sense.holes} - card.heads:
            lines.append(f"The nearest card lacks: {head_names(lacks)}")
        if extra := card.heads - {*search.sense.holes}:
            lines.append(f"The nearest card also has: {head_names(extra)}")
        first, *others = card.words
        which = "that card" if search.distance else "the card with just these holes"
        if not others:
            return [*lines, f'"{first}" is the only word on {which}.']
        listed, more = others[:MOST_WORDS_LISTED], len(others[MOST_WORDS_LISTED:])
        rest = ", ".join(listed) + (f", and {more} more" if more else "")
        return [*lines, f'"{first}" is the commonest word on {which}. The others: {rest}']


@frozen
class KeyStep:
    """A tag that the target language lacks is printed as it is."""

    keying: Keying

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        place = self.keying.place
        return {place: self.keying.gloss or self.keying.tag} if isinstance(place, int) else {}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        keying = self.keying
        unit = keying.place if isinstance(keying.place, int) else 0
        if tuple(_wanted(look)) != key_holes(printed_forms(keying.tag)):
            yield unit, f'the key of "{keying.tag.lemma}" differs'
        if look.gloss(look.variable("subject")) != printed_forms(keying.gloss or keying.tag):
            yield unit, f'the word for the tag "{keying.tag.lemma}" differs'

    def explain(self, unit: int) -> list[str]:
        tag, gloss = self.keying.tag.lemma, self.keying.gloss
        if gloss is None:
            return [f'It has no heads. The target has no word for its tag "{tag}", which stays.']
        found = f'"{gloss.lemma}"' if gloss.lemma else "nothing"
        return [f'It has no heads. For its tag "{tag}" the target has {found}.']


@frozen
class LastStep:
    """The thread as it will be printed. Earlier steps have dealt with the `named` units."""

    analysis: Analysis
    named: frozenset[int]
    supplied: Mapping[str, Gloss]

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        """The content words that have no heads."""
        fans = (readings[0].fan for readings in self.analysis.readings)
        return {
            unit: SOURCE
            for unit, fan in enumerate(fans)
            if unit not in self.named
            and fan[0].kind is not Kind.SOURCE
            and heads_alone(fan)[0].kind is Kind.SOURCE
        }

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        expected = [
            self.supplied.get(step, fixed(step)).forms[0] if isinstance(step, str) else step
            for step in self.analysis.english_order()
        ]
        if list(look.english_order()) != expected:
            yield 0, "the words that anataxis supplies differ"

    def explain(self, unit: int) -> list[str]:
        return ["Its sense has no heads, so the word stays as it is."]


def _wanted(look: Look) -> list[int]:
    return look.stored("wanted", look.variable("wanted_holes"))
