"""Stage II of the Unit's Outline of a Thesaurus-Using Translation Programme (1957).

Heads that no other chunk of the sentence has are eliminated, and puns with them. The word lists
of the heads that a chunk retains are then intersected, and the words that they share are its
output. The paper stops there. `_choose` is our rule for taking one word.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from attrs import evolve, field, frozen

from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss, Kind
from tapes.roget import Bracket, Thesaurus, WordClass

T = TypeVar("T")
Heads = frozenset[int]
Fan = tuple[Gloss, ...]
HeadsOf = Callable[[Gloss], Heads]

# What the machine has room for.
MOST_CHUNKS = 16  # in one context; a sentence with more is taken in runs
MOST_HEADS = 12  # whose word lists are intersected for one chunk
MOST_NEW_WORDS = 12  # in one sentence, that the dictionary does not offer

ADJECTIVE, ADVERB = 60, 28  # lattice position indicators

# The scale of relevance: how many steps up the table of contents a bracket is, and how many of
# the chunk's heads it must hold. The paper's closing note asks for two, and its main text for one.
SCALE = ((1, 2), (2, 2), (1, 1), (2, 1))


@frozen
class Chunk:
    """The working for one unit. Its puns are the dictionary entries that it might be."""

    unit: int
    puns: Mapping[Fan, Heads]
    met: Heads  # by the standard procedure
    brackets: tuple[Bracket, ...]  # that the scale of relevance brought down for it
    retained: Heads  # of its own
    borrowed: tuple[int, ...]  # from other chunks, through those brackets
    referred_to: tuple[int, ...] = ()
    references: Mapping[int, Heads] = field(factory=dict)  # each head, with those that refer to it
    output: Mapping[str, Heads] = field(factory=dict)  # each word, with the heads that list it
    word_class: WordClass | None = None
    glosses: Mapping[Gloss, Heads] = field(factory=dict)  # those that survive, with their heads
    choice: Gloss | str | None = None  # a gloss, a word of the output, or nothing
    under: Heads = frozenset()  # those of its heads that list the choice
    passed_over: bool = False  # an output word, for want of room

    @property
    def head_set(self) -> Heads:
        return frozenset().union(*self.puns.values())

    @property
    def surviving(self) -> tuple[int, ...]:
        return (*sorted(self.retained), *self.borrowed)[:MOST_HEADS]

    @property
    def heads(self) -> tuple[int, ...]:
        """Those whose word lists are intersected."""
        return self.surviving + self.referred_to

    def keeps(self, heads: Heads) -> bool:
        """Has a pun or a gloss any of the heads that survive from the chunk's own set?"""
        return not heads.isdisjoint(self.retained.intersection(self.surviving))

    @property
    def kept_puns(self) -> list[Fan]:
        return [fan for fan, heads in self.puns.items() if self.keeps(heads)]


def translate(analysis: Analysis, roget: Thesaurus, heads_of: HeadsOf) -> Iterator[list[Chunk]]:
    """The chunks of each context: the units that have heads. Any other keeps its first gloss."""
    readings = analysis.readings
    units = [n for n, each in enumerate(readings) if any(gloss.heads for gloss in each[0].fan)]
    room = MOST_NEW_WORDS
    for start in range(0, len(units), MOST_CHUNKS):
        puns = {n: _puns(readings[n], heads_of) for n in units[start : start + MOST_CHUNKS]}
        context = []
        for chunk in _intersect_head_sets(puns, roget):
            chunk = evolve(chunk, referred_to=_bring_down(chunk.surviving, roget))
            chunk = evolve(
                chunk,
                references=_shared({head: _references(head, roget) for head in chunk.heads}),
                output=_shared({head: roget.heads[head].entries for head in chunk.heads}),
                word_class=_word_class(readings[chunk.unit][0]),
            )
            context.append(_choose(chunk, roget, heads_of, room > 0))
            room -= isinstance(context[-1].choice, str)
        yield context


def _puns(readings: Sequence[Reading], heads_of: HeadsOf) -> dict[Fan, Heads]:
    """The entries that syntax could not tell from the first, each with its head set."""
    first = readings[0]
    fans = (r.fan for r in readings if (r.indicator, r.marks) == (first.indicator, first.marks))
    sets = {fan: frozenset[int]().union(*map(heads_of, fan)) for fan in fans}
    return {fan: heads for fan, heads in sets.items() if heads}


def _intersect_head_sets(
    puns: Mapping[int, Mapping[Fan, Heads]], roget: Thesaurus
) -> Iterator[Chunk]:
    """A bracket that is brought down counts as a new chunk, which every other may meet."""
    sets = {unit: frozenset[int]().union(*puns[unit].values()) for unit in puns}
    frequency = Counter(head for heads in sets.values() for head in heads)
    twice = frozenset(head for head, chunks in frequency.items() if chunks > 1)
    brackets = {
        unit: () if own & twice else _scale_of_relevance(own, frequency.keys() - own, roget)
        for unit, own in sets.items()
    }
    relevant = twice.union(*(b.heads for brought in brackets.values() for b in brought))
    for unit, own in sets.items():
        met = (head for bracket in brackets[unit] for head in bracket.heads if head in frequency)
        borrowed = tuple(dict.fromkeys(head for head in met if head not in own))
        yield Chunk(unit, puns[unit], own & twice, brackets[unit], own & relevant, borrowed)


def _scale_of_relevance(own: Heads, others: set[int], roget: Thesaurus) -> tuple[Bracket, ...]:
    """The nearest brackets of a chunk's heads that hold a head of some other chunk."""
    for steps, needed in SCALE:
        above = dict.fromkeys(roget.brackets_of(head)[steps - 1] for head in sorted(own))
        common = (bracket for bracket in above if len(own & {*bracket.heads}) >= needed)
        if meeting := tuple(bracket for bracket in common if others & {*bracket.heads}):
            return meeting
    return ()


def _references(head: int, roget: Thesaurus) -> set[int]:
    return {reference.head for reference in roget.heads[head].cross_references}


def _bring_down(surviving: Sequence[int], roget: Thesaurus) -> tuple[int, ...]:
    """Every head to which two of the heads refer, those brought down among them."""
    heads, referred_to = list(surviving), set[int]()
    for head in heads:  # which grows meanwhile
        references = _references(head, roget)
        heads += sorted((references & referred_to) - {*heads})[: MOST_HEADS - len(heads)]
        referred_to |= references
    return tuple(heads[len(surviving) :])


def _shared(lists: Mapping[int, Iterable[T]]) -> dict[T, Heads]:
    """The paper says "more than twice", but its example keeps whatever two heads list."""
    listing: dict[T, set[int]] = {}
    for head, entries in lists.items():
        for entry in entries:
            listing.setdefault(entry, set()).add(head)
    return {entry: frozenset(heads) for entry, heads in listing.items() if len(heads) > 1}


def _word_class(reading: Reading) -> WordClass | None:
    """What a word must be to stand in the reading's place."""
    kind = reading.fan[0].kind
    if kind is Kind.NOUN:
        return WordClass.NOUN
    if kind is not Kind.FIXED:
        return WordClass.VERB
    return {ADJECTIVE: WordClass.ADJECTIVE, ADVERB: WordClass.ADVERB}.get(reading.indicator)


def _choose(chunk: Chunk, roget: Thesaurus, heads_of: HeadsOf, room: bool) -> Chunk:
    """Takes the word that is under most of the chunk's heads.

    Of equals, the dictionary's glosses come first, in its order. Words of the output follow,
    those that Roget lists most often first. A chunk with no heads left has no choice.
    """
    if not chunk.heads:
        return chunk
    kept = (gloss for fan in chunk.kept_puns for gloss in fan if chunk.keeps(heads_of(gloss)))
    chunk = evolve(chunk, glosses={gloss: heads_of(gloss) for gloss in kept})
    glosses = {gloss: heads.intersection(chunk.heads) for gloss, heads in chunk.glosses.items()}
    gloss = max(glosses, key=lambda each: len(glosses[each]))
    better = [
        word
        for word, heads in chunk.output.items()
        if len(heads) > len(glosses[gloss])
        and chunk.word_class
        and heads & roget.heads_of(word, chunk.word_class)
    ]
    if not (better and room):
        return evolve(chunk, choice=gloss, under=glosses[gloss], passed_over=bool(better))
    word = min(better, key=lambda each: (-len(chunk.output[each]), -len(roget.index[each]), each))
    return evolve(chunk, choice=word, under=chunk.output[word])
