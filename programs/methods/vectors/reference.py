"""Roget vectors, after Prince and Chauché (2008), sections 4 and 6.

A word's vector has a 1 for each concept that indexes it. A phrase's is the normed sum of its
members', weighted by powers of two. A word's contextual vector is the product of its own with the
sentence's, and its translation is the equivalent at the least angle to that.

Numbers are the machine's: whole multiples of 2^-32, rounded down.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from math import isqrt

from attrs import frozen

from programs.stages.syntax.reference import Analysis, Group
from tapes.english.gloss import Gloss

Concepts = frozenset[int]
Heads = frozenset[int]
Vector = Mapping[int, int]  # its components that are not zero
Shares = Mapping[int, int]  # a sum of words' vectors: what each unit's is multiplied by

UNITY = 1 << 32
INVERSE_PLACES = 39
MOST_VECTORS = 32  # words in one sum; a sentence with more is taken in runs
GOVERNING, GOVERNED = 2, 1
CLAUSE, NOUNS = 61, (30, 62)  # indicators


@frozen
class Space:
    """The concepts of the source language: those of a unit, and the heads that translate each."""

    concepts_of: Callable[[Analysis, int], Concepts]
    translating: Callable[[int], Heads]


@frozen
class Equivalent:
    """`projection` is the contextual vector's length times the cosine of its angle to `heads`."""

    gloss: Gloss
    heads: Heads
    projection: int


@frozen
class Transfer:
    """A word's contextual vector, in Roget's space, and its equivalents."""

    contextual: Vector
    equivalents: tuple[Equivalent, ...]

    @property
    def nearest(self) -> Equivalent:
        return max(self.equivalents, key=lambda equivalent: equivalent.projection)


@frozen
class Run:
    """A sentence's words that have vectors, by unit, and the transfer of each with a choice."""

    vectors: Mapping[int, Concepts]
    shares: Shares
    transfers: Mapping[int, Transfer]


def transfer(analysis: Analysis, space: Space, heads_of: Callable[[Gloss], Heads]) -> list[Run]:
    indexed = ((unit, space.concepts_of(analysis, unit)) for unit in range(len(analysis.units)))
    words = [(unit, concepts) for unit, concepts in indexed if concepts]
    runs = []
    for start in range(0, len(words), MOST_VECTORS):
        vectors = dict(words[start : start + MOST_VECTORS])
        shares = _normed_sum([(GOVERNED, node) for node in analysis.collected], vectors)
        sentence = _components(shares, vectors)
        transfers = {}
        for unit, concepts in vectors.items():
            glosses = equivalents(analysis, unit)
            if shares.get(unit) and len(glosses) > 1 and analysis.readings[unit][0].fan[0].heads:
                english = _transformed({c: sentence[c] for c in concepts}, space)
                projected = (_projected(english, gloss, heads_of(gloss)) for gloss in glosses)
                transfers[unit] = Transfer(english, tuple(projected))
        runs.append(Run(vectors, shares, transfers))
    return runs


def equivalents(analysis: Analysis, unit: int) -> list[Gloss]:
    """The glosses in Roget of every reading whose conditions the unit's first reading meets."""
    first = analysis.readings[unit][0]
    return [
        gloss
        for reading in analysis.readings[unit]
        if (reading.indicator, reading.marks) == (first.indicator, first.marks)
        and first.agreement <= reading.agreement
        for gloss in reading.fan
        if gloss.heads
    ]


def space_of_glosses(heads_of: Callable[[Gloss], Heads]) -> Space:
    """For want of a source thesaurus, a word is indexed by its equivalents' heads."""
    return Space(
        lambda analysis, unit: frozenset().union(*map(heads_of, equivalents(analysis, unit))),
        lambda head: frozenset({head}),
    )


def weighted(group: Group) -> Iterator[tuple[int, Group | int]]:
    """The members that have any English. The head governs, and so does a clause's subject: a noun
    that English puts before the head."""
    lattice = group.lattice
    inside = [n for n, member in enumerate(lattice.members) if not member.context]
    subject_due = group.indicator == CLAUSE
    for n in dict.fromkeys(step for step in lattice.anataxis if isinstance(step, int)):
        subject = subject_due and lattice.members[n].pattern.indicator in NOUNS
        governs = n == lattice.head or subject
        yield GOVERNING if governs else GOVERNED, group.members[inside.index(n)]
        subject_due &= n != lattice.head


def _phrase(node: Group | int, vectors: Mapping[int, Concepts]) -> Shares:
    if isinstance(node, Group):
        return _normed_sum(list(weighted(node)), vectors)
    return _normed({node: UNITY}, vectors) if node in vectors else {}


def _normed_sum(
    members: Sequence[tuple[int, Group | int]], vectors: Mapping[int, Concepts]
) -> Shares:
    """Formulas 1 and 2. One member alone is normed already."""
    terms = [(weight, phrase) for weight, node in members if (phrase := _phrase(node, vectors))]
    if len(terms) < 2:
        return terms[0][1] if terms else {}
    return _normed({unit: w * phrase[unit] for w, phrase in terms for unit in phrase}, vectors)


def _normed(shares: Shares, vectors: Mapping[int, Concepts]) -> Shares:
    by = inverse_length(_components(shares, vectors).values())
    return {unit: share * by >> INVERSE_PLACES for unit, share in shares.items()}


def _components(shares: Shares, vectors: Mapping[int, Concepts]) -> Counter[int]:
    vector: Counter[int] = Counter()
    for unit, share in shares.items():
        vector.update(dict.fromkeys(vectors[unit], share))
    return vector


def inverse_length(components: Iterable[int]) -> int:
    return (UNITY << INVERSE_PLACES) // isqrt(sum(value * value for value in components))


def _transformed(contextual: Vector, space: Space) -> Vector:
    """Formulas 4 and 5: each concept gives way to the normed sum of the heads that translate it."""
    english: Counter[int] = Counter()
    for concept, value in contextual.items():
        if heads := space.translating(concept):
            english.update(dict.fromkeys(heads, _over_length(value, heads)))
    return english


def _projected(vector: Vector, gloss: Gloss, heads: Heads) -> Equivalent:
    return Equivalent(gloss, heads, _over_length(sum(vector.get(h, 0) for h in heads), heads))


def _over_length(value: int, heads: Heads) -> int:
    return value * inverse_length([UNITY] * len(heads)) >> INVERSE_PLACES
