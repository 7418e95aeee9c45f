"""Stage II of the Unit's Outline of a Thesaurus-Using Translation Programme (1957).

Heads that no other chunk has, in the same word or in the rest of the sentence, are eliminated, and
puns with them. The word lists of the heads that a chunk retains are then intersected, and the words
that they share are its output. The paper gives no more. `_cut` is our rule for finding the chunks
of a word, and `_choose` for taking one word of the output.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from attrs import evolve, field, frozen

from programs.methods.heads.dictionary import MOST_HEADS, OPENING, ChunkDictionary, Entry
from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss, Kind, senses_of
from tapes.library.formats import SHORTEST_SPLIT
from tapes.roget import Bracket, Thesaurus, WordClass

T = TypeVar("T")
Heads = frozenset[int]
Fan = tuple[Gloss, ...]
HeadsOf = Callable[[Gloss], Heads]

# What the machine has room for.
MOST_CHUNKS = 16  # in one context; a sentence with more is taken in runs
MOST_NEW_WORDS = 12  # in one sentence, that the dictionary does not offer

ADJECTIVE, ADVERB = 60, 28  # lattice position indicators

# The scale of relevance: how many steps up the table of contents a bracket is, and how many of
# the chunk's heads it must hold. The paper's closing note asks for two, and its main text for one.
SCALE = ((1, 2), (2, 2), (1, 1), (2, 1))


@frozen
class Chunk:
    """The working for a word, or for its prefix or root, which then has an `entry`.

    Its puns are the words of the dictionary that it might be. A prefix has none.
    """

    unit: int
    puns: Mapping[Fan, Heads]
    entry: Entry | None = None
    is_prefix: bool = False
    met: Heads = frozenset()  # by the standard procedure
    brackets: tuple[Bracket, ...] = ()  # that the scale of relevance brought down for it
    retained: Heads = frozenset()  # of its own
    borrowed: tuple[int, ...] = ()  # from other chunks, through those brackets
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
        return frozenset(self.entry.heads if self.entry else ()).union(*self.puns.values())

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


def by_senses(fan: Fan) -> Fan:
    """The paper gives heads to the source word. Only a dictionary that has none for any sense of
    a word makes do with those of its English spellings."""
    return senses_of(fan) if any(gloss.sense for gloss in fan) else fan


def translate(
    analysis: Analysis,
    roget: Thesaurus,
    dictionary: ChunkDictionary,
    heads_of: HeadsOf,
    glosses_compete: bool,
) -> Iterator[list[Chunk]]:
    """The chunks of each context. A unit that has none keeps its first gloss."""
    room = MOST_NEW_WORDS
    for gathered in _contexts(analysis, dictionary, heads_of):
        context: list[Chunk] = []
        for chunk in _intersect_head_sets(gathered, roget):
            chunk = evolve(chunk, referred_to=_bring_down(chunk.surviving, roget))
            reading = analysis.readings[chunk.unit][0]
            chunk = evolve(
                chunk,
                references=_shared({head: _references(head, roget) for head in chunk.heads}),
                output=_shared({head: roget.heads[head].entries for head in chunk.heads}),
                word_class=_word_class(reading),
            )
            if chunk.heads and not chunk.is_prefix:
                chunk = _choose_gloss(chunk, reading.fan[0], heads_of)
                prefix = context[-1] if chunk.entry else None
                chunk = _choose(chunk, prefix, roget, glosses_compete, room > 0)
            context.append(chunk)
            room -= isinstance(chunk.choice, str)
        yield context


def _contexts(
    analysis: Analysis, dictionary: ChunkDictionary, heads_of: HeadsOf
) -> Iterator[list[Chunk]]:
    """A word stays whole if there is room for only one more chunk."""
    context: list[Chunk] = []
    for n, (unit, readings) in enumerate(zip(analysis.units, analysis.readings, strict=True)):
        word = Chunk(n, _puns(readings, heads_of))
        has_heads = any(gloss.heads for gloss in by_senses(readings[0].fan))
        is_word = unit.takes_capital and not unit.text.startswith("-")  # nor an enclitic
        may_cut = _word_class(readings[0]) and is_word and len(context) + 2 <= MOST_CHUNKS
        own = word.head_set if has_heads else None
        if may_cut and (cut := _cut(dictionary.letters(unit.text), own, dictionary)):
            context += [Chunk(n, {}, cut[0], is_prefix=True), evolve(word, entry=cut[1])]
        elif has_heads:
            context.append(word)
        if len(context) == MOST_CHUNKS:
            yield context
            context = []
    if context:
        yield context


def _cut(word: str, own: Heads | None, dictionary: ChunkDictionary) -> tuple[Entry, Entry] | None:
    """The longest prefix, and the longest root after it.

    The word must be as long as those that lookup takes apart. If it has heads of its own it must
    share one with either chunk, or it does not mean what they do.
    """
    if len(word) < SHORTEST_SPLIT:
        return None
    prefixes = dictionary.prefixes.get(word[:OPENING], ())
    if not (prefix := next((each for each in prefixes if word.startswith(each.spelling)), None)):
        return None
    rest = word.removeprefix(prefix.spelling)
    roots = dictionary.roots(rest[:OPENING])
    if not (root := next((each for each in roots if rest.startswith(each.spelling)), None)):
        return None
    return (prefix, root) if own is None or own & (prefix.heads | root.heads) else None


def _puns(readings: Sequence[Reading], heads_of: HeadsOf) -> dict[Fan, Heads]:
    """The entries that syntax could not tell from the first, each with its head set."""
    first = readings[0]
    alike = (r for r in readings if (r.indicator, r.marks) == (first.indicator, first.marks))
    fans = (by_senses(reading.fan) for reading in alike)
    sets = {fan: frozenset[int]().union(*map(heads_of, fan)) for fan in fans}
    return {fan: heads for fan, heads in sets.items() if heads}


def _intersect_head_sets(chunks: Sequence[Chunk], roget: Thesaurus) -> Iterator[Chunk]:
    """A bracket that is brought down counts as a new chunk, which every other may meet."""
    sets = [chunk.head_set for chunk in chunks]
    frequency = Counter(head for heads in sets for head in heads)
    twice = frozenset(head for head, chunks in frequency.items() if chunks > 1)
    brackets = [
        () if own & twice else _scale_of_relevance(own, frequency.keys() - own, roget)
        for own in sets
    ]
    relevant = twice.union(*(bracket.heads for brought in brackets for bracket in brought))
    for chunk, own, brought in zip(chunks, sets, brackets, strict=True):
        met = (head for bracket in brought for head in bracket.heads if head in frequency)
        borrowed = tuple(dict.fromkeys(head for head in met if head not in own))
        yield evolve(
            chunk, met=own & twice, brackets=brought, retained=own & relevant, borrowed=borrowed
        )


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
    if kind in (Kind.VERB, Kind.BE, Kind.MODAL):
        return WordClass.VERB
    if kind is not Kind.FIXED:
        return None
    return {ADJECTIVE: WordClass.ADJECTIVE, ADVERB: WordClass.ADVERB}.get(reading.indicator)


def _choose_gloss(chunk: Chunk, first: Gloss, heads_of: HeadsOf) -> Chunk:
    """Takes the gloss that is under most of the chunk's heads, and the first of equals.

    A root may retain only heads that no gloss of its word has, and then the first stays.
    """
    kept = (gloss for fan in chunk.kept_puns for gloss in fan if chunk.keeps(heads_of(gloss)))
    glosses = {gloss: heads_of(gloss) for gloss in kept}
    under = {gloss: heads.intersection(chunk.heads) for gloss, heads in glosses.items()}
    best = max(under, key=lambda gloss: len(under[gloss]), default=first)
    return evolve(chunk, glosses=glosses, choice=best, under=under.get(best, frozenset()))


def _choose(
    chunk: Chunk, prefix: Chunk | None, roget: Thesaurus, glosses_compete: bool, room: bool
) -> Chunk:
    """Takes the best word of the output in place of the gloss, if it is under more heads.

    A prefix's output is used only if the root has neither a word nor a gloss with a head.
    """
    to_beat = len(chunk.under) if glosses_compete else 0
    word = _best_word(chunk, roget)
    under = chunk.output[word] if word else frozenset()
    if prefix and not word and not to_beat and (word := _best_word(prefix, roget)):
        under = prefix.output[word]
    if len(under) <= to_beat:
        return chunk
    return evolve(chunk, choice=word, under=under) if room else evolve(chunk, passed_over=True)


def _best_word(chunk: Chunk, roget: Thesaurus) -> str | None:
    """That of the right class under most heads. Of equals, the one that Roget lists most often."""
    output, wanted = chunk.output, chunk.word_class
    words = (word for word in output if wanted and output[word] & roget.heads_of(word, wanted))
    return min(words, key=lambda w: (-len(output[w]), -len(roget.index[w]), w), default=None)
