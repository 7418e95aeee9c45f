"""The ring-number procedure as the host links it and checks it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from attrs import frozen

from emulator.errors import InputError
from programs.methods.method import Method, Step, Weighed
from programs.methods.rings import reference
from programs.methods.rings.emendations import Emendations, read_emendations
from programs.methods.rings.explanation import explain
from programs.methods.rings.items import Items
from programs.methods.rings.reels import END, RingReels, lay_drum
from programs.methods.rings.reference import Context, Passage, Rule, pidgin, retranslate, word_class
from programs.methods.wordlists import CLASS_BITS, WordLists
from programs.stages.inspection import Look
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss
from tapes.library.drum import Tables
from tapes.library.shelf import Library

MOST_ENTRY_CHANGES = 64
_LIMITS = (
    "MOST_CHUNKS",
    "MOST_RINGS",
    "ITEM_LINES",
    "OUTPUT_LINES",
    "MOST_REPLACED",
    "GENERATIONS",
)


def method(name: str, library: Library, emend: Path | None = None) -> Method:
    return emended_method(name, library, fitting_emendations(emend) if emend else Emendations())


def fitting_emendations(path: Path) -> Emendations:
    """A user's emendations, if the drum has room for them in every language."""
    emendations = read_emendations(path)
    if len(emendations.entries) > MOST_ENTRY_CHANGES:
        raise InputError(
            f"{path}:{emendations.entries[MOST_ENTRY_CHANGES].row}: the drum has room for only"
            f" {MOST_ENTRY_CHANGES} numbers added to entries or deleted from them"
        )
    return emendations


def emended_method(name: str, library: Library, emendations: Emendations) -> Method:
    codes, thesaurus = library.codes, emendations.thesaurus()
    items, lists = Items(thesaurus), WordLists(thesaurus, codes)
    reels = RingReels(items, lists, codes)

    @cache
    def numbers_of(gloss: Gloss) -> frozenset[int]:
        heads = gloss.heads if codes.exact else codes.decode(codes.encode(gloss.heads))
        return emendations.entry(pidgin(gloss), heads)

    def lay_tables(tables: Tables) -> dict[str, int]:
        limits = {limit: getattr(reference, limit) for limit in _LIMITS}
        return limits | reels.constants | lay_drum(tables, codes, emendations.entries)

    def steps(analysis: Analysis) -> Sequence[Step]:
        found: list[Step] = []
        for context in retranslate(analysis, numbers_of, items):
            found.append(ContextStep(analysis, context, lists))
            found += [_PassageStep(passage, lists) for passage in context.passages]
        return found

    source = Path(__file__).with_name("rings.asm")
    return Method(name, source, lay_tables, steps, reels)


@frozen
class ContextStep:
    """Operations 1.1 to 2.2 for one context."""

    analysis: Analysis
    context: Context
    _lists: WordLists

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        chosen = {}
        for unit, outcome in self.context.outcomes.items():
            reading = self.analysis.readings[unit][0]
            wanted = word_class(reading)
            if outcome.rule is Rule.REPLACED and outcome.synonym and wanted:
                chosen[unit] = self._lists.gloss(outcome.synonym, wanted)
            else:
                chosen[unit] = reading.fan[0]
        return chosen

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        context, chunks = self.context, list(self.context.lattice.entries)
        records = range(look["CONTEXT"], look.variable("context_end"), 4)
        if [look.units.index(look.drum[record]) for record in records] != chunks:
            yield chunks[0], "the chunks of its context differ"
        rings = range(look["RINGS"], look.variable("rings_end"), look["RING"])
        heads = [look.field(ring, "RING_HEAD") for ring in rings]
        if heads != list(context.rings):
            yield chunks[0], "the ring numbers of its context, or their order, differ"
        made = set()
        for n, (ring, head) in enumerate(zip(rings, heads, strict=True)):
            holders = {c for k, c in enumerate(chunks) if look.field(ring, "HOLDERS") >> k & 1}
            for chunk in holders ^ context.rings[head]:
                yield chunk, "its ring numbers differ"
            frequency = look.long(ring + look["AS_FOUND"]) // look["BY_FREQUENCY"]
            if frequency != context.found.get(head, 0):
                yield chunks[0], "the frequency of a ring number differs"
            compared = look.long(ring + look["COMPARED"])
            made |= {(head, other) for k, other in enumerate(heads[n:]) if compared >> k & 1}
        if made != {comparison.pair for comparison in context.comparisons}:
            yield chunks[0], "the comparisons permitted in its context differ"
        outputs = [(c.pair, c.mutual, [*c.references, *c.words]) for c in context.comparisons]
        if self._outputs(look, heads) != [each for each in outputs if each[1] or each[2]]:
            yield chunks[0], "the common elements of two items differ"

    def _outputs(
        self, look: Look, heads: Sequence[int]
    ) -> list[tuple[tuple[int, int], bool, list[int | str]]]:
        outputs: list[tuple[tuple[int, int], bool, list[int | str]]] = []
        for line in look.lines(look["OUTPUTS"], look.variable("outputs_end") - look["OUTPUTS"]):
            if line & look["PAIR"]:
                later, earlier = divmod(line % look["MUTUAL"], look["LATER_RING"])
                pair = heads[earlier // look["RING"]], heads[later // look["RING"]]
                outputs.append((pair, bool(line & look["MUTUAL"]), []))
            else:
                is_word = line >= look["LEAST_WORD"]
                outputs[-1][2].append(self._lists.word_of(line) if is_word else line >> CLASS_BITS)
        return outputs

    def explain(self, unit: int) -> list[str]:
        return list(explain(unit, self.context, self.analysis))

    def weighed(self, unit: int) -> list[Weighed]:
        """The numbers of each gloss's entry, and those of them that are ring numbers."""
        fan, entries = self.analysis.readings[unit][0].fan, self.context.lattice.entries[unit]
        return [
            Weighed(gloss.lemma, entry, entry.intersection(self.context.found), None)
            for gloss, entry in zip(fan, entries, strict=True)
        ]


@frozen
class _PassageStep:
    """Operation 3.1 for one passage. Its context's step names the choice and explains it."""

    passage: Passage
    _lists: WordLists

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return {}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        at, ranking = look["RANKING"], []
        while not (element := look.drum[at]) & END:
            frequency = look["UNSEEN"] // look["A_COMPARISON"] - look.drum[at + 1]
            ranking.append((self._lists.word_of(element), frequency))
            at += 2
        if tuple(ranking) != self.passage.synonyms:
            yield self.passage.chunk, "its synonyms, or their order, differ"

    def explain(self, unit: int) -> list[str]:
        return []
