"""Roget vectors as the host links, checks and explains them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cache
from math import acos, degrees, hypot
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from programs.methods.columns import lay_columns, read_card
from programs.methods.method import Method, Step, Weighed
from programs.methods.vectors.reels import punch_entries
from programs.methods.vectors.reference import (
    UNITY,
    Concepts,
    Equivalent,
    Heads,
    Run,
    Transfer,
    space_of_glosses,
    transfer,
)
from programs.methods.vectors.source import MOST_TERMS, SourceThesaurus, read_source
from programs.stages.inspection import Look
from programs.stages.naming import MOST_HEADS_NAMED, head_names
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss
from tapes.library.drum import Tables
from tapes.library.shelf import Library

PROGRAM = Path(__file__).with_name("vectors.asm")


def method(
    name: str,
    library: Library,
    source_thesaurus: Path | None = None,
    concept_map: Path | None = None,
) -> Method:
    codes = library.codes
    source = None
    if source_thesaurus and concept_map:
        source = read_source(source_thesaurus, concept_map, library)
    elif source_thesaurus or concept_map:
        raise InputError("give both --source-thesaurus and --concept-map, or neither")
    reels = punch_entries(source, codes) if source else None

    # Even an exact table may add heads to a set that is not one of the index's.
    @cache
    def heads_of(gloss: Gloss) -> Heads:
        return codes.decode(codes.encode(gloss.heads))

    space = source.space if source else space_of_glosses(heads_of)

    def lay_tables(tables: Tables) -> dict[str, int]:
        constants = lay_columns(tables, codes)
        if reels:
            constants |= {"ENTRIES": tables.place(reels.directory), "MOST_TERMS": MOST_TERMS}
        return constants

    def steps(analysis: Analysis) -> list[Step]:
        found: list[Step] = []
        for run in transfer(analysis, space, heads_of):
            found.append(sentence := SentenceStep(analysis, run, source))
            found += [WordStep(sentence, unit, each) for unit, each in run.transfers.items()]
        return found

    return Method(name, PROGRAM, lay_tables, steps, reels.frames if reels else ())


def _long_lines(lines: list[int]) -> list[int]:
    return [low | high << 20 for low, high in zip(lines[::2], lines[1::2], strict=True)]


def _terms(look: Look) -> Counter[int]:
    """The vector that the terms on the drum add up to."""
    vector: Counter[int] = Counter()
    for term in range(look["TERMS"], look.variable("terms_end"), look["TERM"]):
        [value] = _long_lines(look.lines(term + look["TERM_VALUE"], 2))
        vector[look.field(term, "TERM_HEAD")] += value
    return +vector


@frozen
class SentenceStep:
    """The words' vectors, and their shares in the sentence's."""

    analysis: Analysis
    run: Run
    source: SourceThesaurus | None

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return {unit: self.analysis.readings[unit][0].fan[0] for unit in self.run.vectors}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        vectors, shares = {}, {}
        for page in range(look["WORD_CARDS"], look.variable("vectors_end"), 64):
            address, share = _long_lines(look.lines(page + look["ITS_UNIT"], 4))
            unit = look.units.index(address)
            vectors[unit], shares[unit] = read_card(look.lines(page, look["CARD_LINES"])), share
        for unit in sorted(vectors.keys() | self.run.vectors.keys()):
            if vectors.get(unit) != self.run.vectors.get(unit):
                yield unit, "its vector differs"
        for unit, share in shares.items():
            if share != self.run.shares.get(unit, 0):
                yield unit, "its share in the sentence's vector differs"

    def names(self, concepts: Concepts) -> str:
        if not self.source:
            return head_names(concepts)
        shown = [self.source.names[concept] for concept in sorted(concepts)[:MOST_HEADS_NAMED]]
        more = len(concepts) - len(shown)
        return ", ".join(shown) + f" and {more} more" * (more > 0)

    def working(self, unit: int) -> list[str]:
        """The word's vector, its weight, and the other words that add to its components."""
        vectors, shares = self.run.vectors, self.run.shares
        lines = [f"vector: {self.names(vectors[unit])}"]
        if shares.get(unit):
            lines.append(f"adds {shares[unit] / UNITY:.4f} to each in the sentence's vector")
            lines += [
                f"{self.analysis.units[other].text} adds {share / UNITY:.4f} to {self.names(met)}"
                for other, share in sorted(shares.items())
                if other != unit and (met := vectors[unit] & vectors[other])
            ]
        return lines

    def explain(self, unit: int) -> list[str]:
        if not self.run.shares.get(unit):
            return [*self.working(unit), "It has no weight in the sentence, so nothing is chosen."]
        first = self.chosen[unit]
        why = "is the only equivalent in Roget" if first.heads else "is not in Roget, and is kept"
        return [*self.working(unit), f'"{first.lemma}" {why}.']


@frozen
class WordStep:
    """One word's contextual vector, projected on each of its equivalents."""

    sentence: SentenceStep
    unit: int
    transfer: Transfer

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return {self.unit: self.transfer.nearest.gloss}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        noted = look.lines(look["PROJECTIONS"], look.variable("noted") - look["PROJECTIONS"])
        if look.variable("subject") != look.units[self.unit]:
            yield self.unit, "the machine chose for another word"
        elif self.sentence.source and _terms(look) != +Counter(self.transfer.contextual):
            yield self.unit, "its contextual vector in Roget's space differs"
        elif _long_lines(noted) != [each.projection for each in self.transfer.equivalents]:
            yield self.unit, "the projections on its equivalents differ"

    def weighed(self, unit: int) -> list[Weighed]:
        """An equivalent's score is the projection on it of the contextual vector."""
        contextual = frozenset(self.transfer.contextual)
        return [
            Weighed(each.gloss.lemma, each.heads, each.heads & contextual, each.projection / UNITY)
            for each in self.transfer.equivalents
        ]

    def angle(self, equivalent: Equivalent) -> float:
        """In degrees, for people. The machine needs only the projections."""
        length = hypot(*self.transfer.contextual.values())
        return degrees(acos(min(equivalent.projection / length, 1))) if length else 90.0

    def explain(self, unit: int) -> list[str]:
        nearest, lines = self.transfer.nearest, self.sentence.working(unit)
        if self.sentence.source:
            heads = head_names(self.transfer.contextual)
            lines.append(f"in Roget's space: {heads or 'nothing, as the map lacks its concepts'}")
        for each in self.transfer.equivalents:
            lines.append(
                f"{'*' if each is nearest else ' '} {each.gloss.lemma} ({self.angle(each):.1f}°,"
                f" projection {each.projection / UNITY:.4f}): {head_names(each.heads)}"
            )
        tied = sum(each.projection == nearest.projection for each in self.transfer.equivalents) > 1
        why = "is the first of those at" if tied else "is at"
        return [*lines, f'"{nearest.gloss.lemma}" {why} the least angle to the contextual vector.']
