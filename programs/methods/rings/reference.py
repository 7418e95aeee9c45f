"""The thesaurus procedure of Masterman (1956), with her numbers for its operations.

Each chunk of a clause is looked up in the cross-reference dictionary. A number that occurs more
than once is a ring number. The items that bear ring numbers are compared in twos, as the lattice
permits, and what they have in common makes the synonyms of a chunk.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import Enum
from itertools import combinations, product

from attrs import define, field, frozen

from programs.methods.rings.items import Items
from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss, Kind
from tapes.roget import WordClass

# What the machine has room for: in one context, and last in one sentence.
MOST_CHUNKS = 8
MOST_RINGS = 39
ITEM_LINES = 3800
OUTPUT_LINES = 1024
MOST_REPLACED = 16

# Masterman follows cross-references twice, to 451 and 461 and then to 458. Followed without end,
# they spread through the book.
GENERATIONS = 2

ADVERB = 28  # the lattice position indicator

Entry = tuple[frozenset[int], ...]  # the numbers under each of a chunk's glosses


class Relation(Enum):
    """The lattice relations that permit a comparison, in the order in which they are taken."""

    SAME = "A ∩ A"
    COVERS = "A covers B"
    ABOVE = "A ≥ B"


@frozen
class Lattice:
    """The chunks of a context, by unit. A chunk covers the one that it qualifies."""

    entries: Mapping[int, Entry]
    covers: Mapping[int, int]

    def above(self, a: int, b: int) -> bool:
        return a == b or (a in self.covers and self.above(self.covers[a], b))

    def stands(self, a: int, relation: Relation, b: int) -> bool:
        if relation is Relation.SAME:
            return a == b
        return self.covers.get(a) == b if relation is Relation.COVERS else self.above(a, b)


@frozen
class Comparison:
    """Two items and their common elements. It is `mutual` if each refers to the other."""

    pair: tuple[int, int]
    relation: Relation
    generation: int
    references: tuple[int, ...]
    words: tuple[str, ...]
    mutual: bool


@frozen
class Passage:
    """A chunk alone, or with a chunk that covers it and all above that; and their synonyms."""

    chunk: int
    qualifiers: tuple[int, ...]
    comparisons: tuple[Comparison, ...]
    synonyms: tuple[tuple[str, int], ...]


class Rule(Enum):
    NO_RING = "stands by rule (ii): it has no ring number"
    IDENTITY = "stands by rules (i) and (iii): two of its items refer to each other"
    NO_SYNONYM = "stands: no comparison gives a synonym that can be printed in its place"
    ITSELF = "stands: no synonym of its word class is more frequent"
    NO_ROOM = "stands: the drum has no room for another synonym in this sentence"
    REPLACED = "gives way to the most frequent synonym of its word class"


@frozen
class Outcome:
    """`passage` is the one that rule (iv) selects, and `synonym` the best that it offers."""

    rule: Rule
    passage: Passage | None
    synonym: str | None


@frozen
class Context:
    """`found` has the frequency of each ring number of Output III. `rings` has the new ones too,
    and the chunks that hold each in the end. `full` says that some limit was met."""

    lattice: Lattice
    found: Mapping[int, int]
    rings: Mapping[int, frozenset[int]]
    comparisons: Sequence[Comparison]
    passages: Sequence[Passage]
    outcomes: Mapping[int, Outcome]
    full: bool


def pidgin(gloss: Gloss) -> str:
    return gloss.forms[0].lower()


def word_class(reading: Reading) -> WordClass | None:
    """The class in which a synonym must be listed, to take this word's place and its endings."""
    if "proper" in reading.marks:
        return None
    qualifier = WordClass.ADVERB if reading.indicator == ADVERB else WordClass.ADJECTIVE
    classes = {Kind.NOUN: WordClass.NOUN, Kind.VERB: WordClass.VERB, Kind.FIXED: qualifier}
    return classes.get(reading.fan[0].kind)


def retranslate(
    analysis: Analysis, numbers_of: Callable[[Gloss], frozenset[int]], items: Items
) -> list[Context]:
    contexts, room = [], MOST_REPLACED
    for lattice in _lattices(analysis, numbers_of):
        found = ring_numbers(lattice)
        comparer = _Comparer(lattice, items, {ring: _sources(ring, lattice) for ring in found})
        comparer.compare_all()
        rings, comparisons = comparer.rings, comparer.comparisons
        passages, outcomes = [], {}
        for chunk in lattice.entries:
            own = list(_passages(chunk, lattice, rings, comparisons, items))
            outcomes[chunk] = _restrict(own, analysis.readings[chunk][0], items, room)
            room -= outcomes[chunk].rule is Rule.REPLACED
            passages += own
        full = comparer.full or len(rings) == MOST_RINGS
        contexts.append(Context(lattice, found, rings, comparisons, passages, outcomes, full))
    return contexts


def _lattices(
    analysis: Analysis, numbers_of: Callable[[Gloss], frozenset[int]]
) -> Iterator[Lattice]:
    """Output III for each clause, or for each run of a long one. A chunk is a word that has an
    entry, and a word that has none is passed over in the order of the lattice."""
    waiting = list(range(1, len(analysis.units)))
    while waiting:
        clause, entries = analysis.clause_of(waiting[0]), dict[int, Entry]()
        for unit in list(waiting):
            if analysis.clause_of(unit) == clause and len(entries) < MOST_CHUNKS:
                waiting.remove(unit)
                if any(entry := tuple(map(numbers_of, analysis.readings[unit][0].fan))):
                    entries[unit] = entry
        covers = {}
        for chunk in entries:
            below = analysis.parents.get(chunk)
            while below is not None and below not in entries:
                below = analysis.parents.get(below)
            if below is not None:
                covers[chunk] = below
        if entries:
            yield Lattice(entries, covers)


def _sources(number: int, lattice: Lattice) -> frozenset[int]:
    entries = lattice.entries.items()
    return frozenset(chunk for chunk, entry in entries if any(number in each for each in entry))


def ring_numbers(lattice: Lattice) -> dict[int, int]:
    """Operations 1.1 and 1.2: by frequency, then by chunks ringed together, then as they came."""
    output = Counter(
        n for entry in lattice.entries.values() for each in entry for n in sorted(each)
    )
    rings = [number for number, frequency in output.items() if frequency > 1]
    rings.sort(key=lambda ring: (-output[ring], -len(_sources(ring, lattice))))
    return {ring: output[ring] for ring in rings[:MOST_RINGS]}


@define
class _Comparer:
    """Operations 2.1 and 2.2."""

    lattice: Lattice
    items: Items
    rings: dict[int, frozenset[int]]
    comparisons: list[Comparison] = field(factory=list)
    made: set[tuple[int, int]] = field(factory=set)
    brought_down: dict[int, bool] = field(factory=dict)
    item_lines: int = 0
    output_lines: int = 0
    full: bool = False

    def compare_all(self) -> None:
        for generation in range(GENERATIONS + 1):
            start = len(self.comparisons)
            for relation, (a, b) in product(Relation, combinations(self.rings, 2)):
                if (a, b) not in self.made and self._permits(relation, a, b):
                    self.made.add((a, b))
                    self.comparisons.append(self._compare(a, b, relation, generation))
            if generation < GENERATIONS:
                self._generate(self.comparisons[start:])

    def _generate(self, comparisons: Sequence[Comparison]) -> None:
        """A cross-reference that two items share is a new ring number for the chunks of either."""
        before = dict(self.rings)
        for comparison in comparisons:
            a, b = comparison.pair
            for new in comparison.references:
                if new in self.rings or len(self.rings) < MOST_RINGS:
                    self.rings[new] = self.rings.get(new, frozenset()) | before[a] | before[b]

    def _permits(self, relation: Relation, a: int, b: int) -> bool:
        stands = self.lattice.stands
        chunks = product(self.rings[a], self.rings[b])
        return any(stands(x, relation, y) or stands(y, relation, x) for x, y in chunks)

    def _compare(self, a: int, b: int, relation: Relation, generation: int) -> Comparison:
        first, second = self.items[a], self.items[b]
        fit = [self._bring_down(a), self._bring_down(b)]
        references = sorted(first.references & second.references) if all(fit) else []
        words = first.words.keys() & second.words.keys() if all(fit) else set()
        mutual = all(fit) and a in second.references and b in first.references
        lines = len(references) + len(words) + bool(references or words or mutual)
        if self.output_lines + lines > OUTPUT_LINES:
            references, words, mutual, lines, self.full = [], set(), False, 0, True
        self.output_lines += lines
        ordered = tuple(sorted(words, key=self.items.commonest_first))
        return Comparison((a, b), relation, generation, tuple(references), ordered, mutual)

    def _bring_down(self, head: int) -> bool:
        """An item takes a line for each element and two more, in whole long lines."""
        if head not in self.brought_down:
            item = self.items[head]
            lines = (len(item.words) + len(item.references) + 3) // 2 * 2
            self.brought_down[head] = fits = self.item_lines + lines <= ITEM_LINES
            self.item_lines += lines * fits
            self.full |= not fits
        return self.brought_down[head]


def _passages(
    chunk: int,
    lattice: Lattice,
    rings: Mapping[int, frozenset[int]],
    comparisons: Sequence[Comparison],
    items: Items,
) -> Iterator[Passage]:
    """Operation 3.1. A chunk with no ring number has no passage."""
    own = {ring for ring, holders in rings.items() if chunk in holders}
    for top in lattice.entries if own else ():
        if top == chunk or lattice.covers.get(top) == chunk:
            qualifiers = tuple(a for a in lattice.entries if top != chunk and lattice.above(a, top))
            theirs = {ring for ring in rings if rings[ring].intersection(qualifiers or [chunk])}
            pairs = {*product(own, theirs), *product(theirs, own)}
            applied = tuple(each for each in comparisons if each.pair in pairs)
            output = Counter(word for each in applied for word in each.words)
            ranked = sorted(output, key=lambda word: (-output[word], items.commonest_first(word)))
            yield Passage(chunk, qualifiers, applied, tuple((w, output[w]) for w in ranked))


def _restrict(passages: Sequence[Passage], reading: Reading, items: Items, room: int) -> Outcome:
    """The restrictive rules."""
    if not passages:
        return Outcome(Rule.NO_RING, None, None)
    longest_first = sorted(passages, key=lambda passage: -len(passage.qualifiers))
    offers = ((each, _best_synonym(each, reading, items)) for each in longest_first)
    passage, synonym = next(((each, word) for each, word in offers if word), (None, None))
    if any(comparison.mutual for comparison in longest_first[-1].comparisons):
        rule = Rule.IDENTITY
    elif synonym is None:
        rule = Rule.NO_SYNONYM
    elif synonym == pidgin(reading.fan[0]):
        rule = Rule.ITSELF
    else:
        rule = Rule.REPLACED if room else Rule.NO_ROOM
    return Outcome(rule, passage, synonym)


def _best_synonym(passage: Passage, reading: Reading, items: Items) -> str | None:
    """The most frequent that is of the chunk's class. The pidgin word itself wins a tie."""
    itself, wanted = pidgin(reading.fan[0]), word_class(reading)
    fitting = {itself} | {
        word
        for comparison in passage.comparisons
        for word in comparison.words
        if all(wanted in items[head].words[word] for head in comparison.pair)
    }
    offered = {word: frequency for word, frequency in passage.synonyms if word in fitting}
    return max(offered, key=lambda word: (offered[word], word == itself), default=None)
