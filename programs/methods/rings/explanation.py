"""Sets out the working of the ring-number procedure for one word."""

from collections.abc import Iterable, Iterator, Sequence

from programs.methods.rings.reference import Comparison, Context, Passage, Rule, pidgin
from programs.stages.syntax.reference import Analysis
from tapes import roget

MOST_COMPARISONS_SHOWN = 8
MOST_SYNONYMS_SHOWN = 8


def number(head: int) -> str:
    return roget.load().heads[head].number


def numbers(heads: Iterable[int]) -> str:
    return ", ".join(map(number, heads))


def pair(comparison: Comparison) -> str:
    return " ∩ ".join(map(number, sorted(comparison.pair)))


def common_elements(comparison: Comparison) -> list[str]:
    return [*comparison.words, *(f"&c {number(head)}" for head in comparison.references)]


def output(comparison: Comparison) -> str:
    parts = [", ".join(common_elements(comparison)), "each refers to the other" * comparison.mutual]
    return "; ".join(filter(None, parts))


def ranking(synonyms: Sequence[tuple[str, int]], most: int = MOST_SYNONYMS_SHOWN) -> str:
    shown = ", ".join(f"{word} ({frequency})" for word, frequency in synonyms[:most])
    return shown + (f" and {len(synonyms) - most} more" if len(synonyms) > most else "")


def passage_name(passage: Passage, analysis: Analysis) -> str:
    def words(units: Iterable[int]) -> str:
        return " ".join(analysis.readings[unit][0].fan[0].lemma.upper() for unit in units)

    return f"{words(passage.qualifiers or [passage.chunk])} ∩ {words([passage.chunk])}"


def explain(unit: int, context: Context, analysis: Analysis) -> Iterator[str]:
    fan, outcome = analysis.readings[unit][0].fan, context.outcomes[unit]
    for gloss, entry in zip(fan, context.lattice.entries[unit], strict=True):
        yield f"{gloss.lemma}: {numbers(sorted(entry)) or 'no entry'}"
    own = [ring for ring, holders in context.rings.items() if unit in holders]
    entered = frozenset().union(*context.lattice.entries[unit]).intersection(context.found)
    if found := [ring for ring in own if ring in entered]:
        names = (f"{number(r)} {roget.load().heads[r].name} ({context.found[r]})" for r in found)
        yield f"ring numbers: {', '.join(names)}"
    if new := [ring for ring in own if ring not in entered]:
        yield f"new ring numbers: {numbers(new)}"
    for passage in context.passages:
        if passage.chunk == unit and passage.comparisons:
            yield from _passage(passage, analysis, passage is outcome.passage)
    if context.full and own:
        yield "The context met a limit of the drum, so some outputs may be missing."
    synonym = f': "{outcome.synonym}"' if outcome.rule is Rule.REPLACED else ""
    yield f'"{pidgin(fan[0])}" {outcome.rule.value}{synonym}.'


def _passage(passage: Passage, analysis: Analysis, selected: bool) -> Iterator[str]:
    fruitful = [comparison for comparison in passage.comparisons if output(comparison)]
    fruitful.sort(key=lambda comparison: not comparison.mutual)
    yield (
        f"{passage_name(passage, analysis)}: output from {len(fruitful)} of"
        f" {len(passage.comparisons)} comparisons{', taken by rule (iv)' * selected}"
    )
    yield from (f"    {pair(c)}: {output(c)}" for c in fruitful[:MOST_COMPARISONS_SHOWN])
    if len(fruitful) > MOST_COMPARISONS_SHOWN:
        yield f"    and {len(fruitful) - MOST_COMPARISONS_SHOWN} more"
    if passage.synonyms:
        yield f"    synonyms: {ranking(passage.synonyms)}"
