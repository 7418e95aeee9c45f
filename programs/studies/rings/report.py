"""Sets the machine's working of Masterman's cases beside what she printed."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from programs.host.costs import duration
from programs.methods.rings import reference
from programs.methods.rings.emendations import MASTERMAN, Emendations, read_emendations
from programs.methods.rings.explanation import (
    common_elements,
    number,
    numbers,
    output,
    pair,
    ranking,
)
from programs.methods.rings.reference import Rule
from programs.studies.comparison import WIDTH, Comparison, section
from programs.studies.rings import piant
from programs.studies.rings.cases import (
    Case,
    Run,
    implied_emendations,
    paper,
    run_case,
    run_text,
)
from tapes import roget
from tapes.library.shelf import Library

HERS, NONE = "with her emendations", "without them"
PREFACE = (
    "The machine is given Masterman's entries and her lattices. Her items are those of the Penguin"
    " Roget of 1953, and ours those of 1911. Each result is with her emendations, and is followed"
    " by the result without them wherever that differs."
)

Row = Comparison | str


def report(italian: Library, own: Mapping[str, Emendations], everything: bool) -> Iterator[str]:
    """`own` names any further emendations to try. `everything` adds the unpublished outputs."""
    overlays = {HERS: read_emendations(MASTERMAN), NONE: Emendations(), **own}
    yield textwrap.fill(PREFACE, WIDTH) + "\n"
    for case in paper().cases:
        yield from case_report(case, overlays, everything)
    yield section("Her Italian, by the Italian library", map(_wrapped, _italian(italian, overlays)))
    yield section("The dictionary tree of PIANT-", _articles(italian))
    tried = list(piant.try_idioms(italian, overlays[HERS], piant.idioms()))
    yield section("The idioms of PIANT-", map(_wrapped, _idioms(tried)))


def case_report(case: Case, overlays: Mapping[str, Emendations], everything: bool) -> Iterator[str]:
    runs = {name: run_case(case, overlay) for name, overlay in overlays.items()}
    hers = runs.pop(HERS)
    steps = {
        "1.1 and 1.2, ring numbers": _ring_numbers(case, hers, runs),
        "2.1, permitted comparisons": _permitted(case, hers),
        "2.2, common elements": _outputs(case, hers, runs, everything),
        "the comparisons left to a future computer": _postponed(case, hers),
        "3.1, synonyms": _synonyms(case, hers, runs),
        "restrictive rules": _verdicts(case, hers, runs),
        "with the lost emendations inferred": _implied(case, overlays[HERS]),
        "in the lattice of the whole sentence": _extended(case, overlays[HERS]),
        "machine time": (_time(name, run) for name, run in {HERS: hers, **runs}.items()),
    }
    for title, step in steps.items():
        if rows := list(step):
            yield section(f"{case.name}: {title}", map(_wrapped, rows))


def _wrapped(row: Row) -> Row:
    if isinstance(row, Comparison):
        return row
    return textwrap.fill(row, WIDTH, initial_indent="  ", subsequent_indent="      ")


def _otherwise(ours: str, others: Iterable[tuple[str, str]]) -> Iterator[str]:
    return (f"  {name}: {theirs or 'nothing'}" for name, theirs in others if theirs != ours)


def _ring_numbers(case: Case, hers: Run, runs: Mapping[str, Run]) -> Iterator[Row]:
    if not case.sources:
        yield "She prints only the ring numbers, so the machine is given each of them twice."
    for step in hers.steps:
        units, entries = step.analysis.units, step.context.lattice.entries
        for chunk, entry in entries.items():
            listed = "; ".join(numbers(sorted(each)) for each in dict.fromkeys(entry))
            yield f"{units[chunk].text.upper()}: {listed}"
        for ring in step.context.found if case.sources else ():
            sources = [units[c].text for c in entries for each in entries[c] if ring in each]
            name, cause = roget.load().heads[ring].name, case.source_causes.get(number(ring), "")
            published = case.sources.get(number(ring), "")
            yield Comparison(f"{number(ring)} {name}", published, ", ".join(sources), cause)

    def order(run: Run) -> str:
        return "; ".join(numbers(step.context.found) for step in run.steps)

    ours = order(hers)
    yield (
        Comparison("order", case.order, ours, case.order_cause) if case.order else f"order: {ours}"
    )
    yield from _otherwise(ours, ((name, order(run)) for name, run in runs.items()))


def _permitted(case: Case, run: Run) -> Iterator[Row]:
    """Among the ring numbers that the entries give, as in her tables."""
    for name, published in case.permitted.items():
        step, passage = run.passages[name]
        entries = step.context.lattice.entries
        own = frozenset().union(*entries[passage.chunk])
        chunks = passage.qualifiers or [passage.chunk]
        theirs = frozenset().union(*(each for chunk in chunks for each in entries[chunk]))
        given = set(map(frozenset, product(own, theirs)))
        made = [c for c in passage.comparisons if frozenset(c.pair) in given]
        ours = ", ".join(map(pair, sorted(made, key=lambda c: sorted(c.pair))))
        published = re.sub(r"(?<=\d) ", " ∩ ", published)
        yield Comparison(name, published, ours, case.permitted_causes.get(name, ""))


def _elements(printed: str) -> list[str]:
    """As the American edition spells them, and without their frequencies."""
    bare = re.sub(r" \(\d+\)|\?", "", re.sub(r"(?<=..[lr])is(e|ation)\b", r"iz\1", printed))
    return [element for element in bare.split(", ") if element]


def _heads(printed: str) -> frozenset[int]:
    return frozenset(map(roget.load().position, printed.split()))


def _common(run: Run, heads: frozenset[int]) -> str:
    comparison = run.comparisons.get(heads)
    return ", ".join(sorted(common_elements(comparison))) if comparison else "not compared"


def _outputs(case: Case, hers: Run, runs: Mapping[str, Run], everything: bool) -> Iterator[Row]:
    for printed, published in case.outputs.items():
        heads, wanted = _heads(printed), sorted(_elements(published))
        ours, name = _common(hers, heads), printed.replace(" ", " ∩ ")
        cause = _why_not(wanted, heads, hers) if heads in hers.comparisons else case.new_cause
        yield Comparison(name, ", ".join(wanted) or "no output", ours or "no output", cause)
        yield from _otherwise(ours, ((name, _common(run, heads)) for name, run in runs.items()))
    context = hers.steps[0].context
    new = numbers(sorted(context.rings.keys() - context.found.keys()))
    yield Comparison("new ring numbers", case.new or "none", new or "none", case.new_cause)
    shown = set(map(_heads, case.outputs))
    rest = [c for c in context.comparisons if frozenset(c.pair) not in shown]
    fruitful = [comparison for comparison in rest if output(comparison)]
    if rest:
        listed = ":" if everything else " (--all lists them)."
        yield f"Other comparisons: {len(rest)}, with output from {len(fruitful)}" + (
            listed if fruitful else "."
        )
    yield from (f"{pair(each)}: {output(each)}" for each in fruitful if everything)


def _why_not(wanted: list[str], heads: frozenset[int], run: Run) -> str:
    causes = []
    for head in sorted(heads):
        item = run.emendations.item(head)
        has = {*item.entries, *(f"&c {number(each.head)}" for each in item.cross_references)}
        if lacking := [element for element in wanted if element not in has]:
            causes.append(f"our item {item.number} lacks {', '.join(lacking)}")
    if more := len(set(common_elements(run.comparisons[heads])) - set(wanted)):
        causes.append(f"our items share {more} that she does not list")
    return "; ".join(causes)


def _postponed(case: Case, run: Run) -> Iterator[Row]:
    if not case.postponed:
        return
    step, passage = run.passages[case.postponed]
    rings = len(step.context.found)
    first = [comparison for comparison in passage.comparisons if comparison.generation == 0]
    cause = (
        f"{rings} ring numbers can be read in our copy. 153 is the pairs of 18, or of 17 with each"
        " also paired with itself"
    )
    yield Comparison(f"comparisons for {case.postponed}", "153", str(len(first)), cause)
    fruitful = sorted(filter(output, first), key=lambda comparison: sorted(comparison.pair))
    yield from (f"{pair(comparison)}: {output(comparison)}" for comparison in fruitful)
    yield f"The other {len(first) - len(fruitful)} have no output."
    yield f"New ring numbers: {numbers(list(step.context.rings)[rings:])}."
    yield f"With these there are {len(passage.comparisons)} comparisons."
    yield f"Synonyms: {ranking(passage.synonyms)}"


def _ranked(run: Run, name: str) -> tuple[tuple[str, int], ...]:
    return run.passages[name][1].synonyms if name in run.passages else ()


def _synonyms(case: Case, hers: Run, runs: Mapping[str, Run]) -> Iterator[Row]:
    for name, published in case.synonyms.items():
        found, wanted = dict(_ranked(hers, name)), _elements(published)
        has = ", ".join(f"{word} ({found[word]})" for word in wanted if word in found)
        lacks = ", ".join(word for word in wanted if word not in found)
        causes = [
            "the common elements differ",
            f"Of her words ours has {has or 'none'}" + f", and lacks {lacks}" * bool(has and lacks),
            case.synonym_causes.get(name, ""),
        ]
        ours = ranking(_ranked(hers, name))
        yield Comparison(name, published, ours, ". ".join(filter(None, causes)))
        yield from _otherwise(ours, ((n, ranking(_ranked(run, name))) for n, run in runs.items()))


def _verdict(run: Run, chunk: str) -> str:
    outcome = run.outcomes.get(chunk)
    return outcome.synonym or "" if outcome and outcome.rule is Rule.REPLACED else "stands"


def _verdicts(case: Case, hers: Run, runs: Mapping[str, Run]) -> Iterator[Row]:
    for chunk, outcome in hers.outcomes.items():
        ours = _verdict(hers, chunk)
        if chunk in case.verdicts:
            cause = case.verdict_causes.get(chunk, "")
            yield Comparison(chunk.upper(), case.verdicts[chunk], ours, cause)
        offered = outcome.rule is Rule.IDENTITY and outcome.synonym not in (None, chunk)
        yield f"{chunk.upper()} {outcome.rule.value}." + offered * (
            f' With the rule suspended it would be "{outcome.synonym}".'
        )
        yield from _otherwise(ours, ((name, _verdict(run, chunk)) for name, run in runs.items()))


def _implied(case: Case, hers: Emendations) -> Iterator[Row]:
    if not case.implied:
        return
    run = run_case(case, hers + implied_emendations(case))
    yield (
        "Each common element that she prints is here added to both its items. So this tests only"
        " the steps from her operation 2.2 onwards."
    )
    context = run.steps[0].context
    yield Comparison(
        "new ring numbers", case.new, numbers(list(context.rings)[len(context.found) :])
    )
    yield from _synonyms(case, run, {})
    for chunk, published in case.verdicts.items():
        yield Comparison(chunk.upper(), published, _verdict(run, chunk))
    yield _time("this run", run)


def _extended(case: Case, hers: Emendations) -> Iterator[Row]:
    if not case.extended:
        return
    run = run_case(case.as_sentence(), hers)
    hoped = "strike one as", "occupy the mind"
    yield f'For {case.extended.upper()} she hoped for "{hoped[0]}" and "{hoped[1]}".'
    for name, (step, passage) in run.passages.items():
        if step.analysis.units[passage.chunk].text == case.extended and passage.qualifiers:
            found = dict(passage.synonyms)
            counts = ", ".join(f"{word} ({found.get(word, 0)})" for word in hoped)
            yield f"{name}: {ranking(passage.synonyms)}; {counts}"
    yield _time("this run", run)


def _time(name: str, run: Run) -> str:
    made = sum(len(step.context.comparisons) for step in run.steps)
    full = f" A limit was met, such as that of {reference.MOST_RINGS} ring numbers."
    return (
        f"{name}: {duration(run.job.total.clock.total)}, with {made} comparisons"
        f" and {run.job.mounts} mounts." + full * any(step.context.full for step in run.steps)
    )


def _italian(library: Library, overlays: Mapping[str, Emendations]) -> Iterator[Row]:
    yield "Here the entries are those of the library's glosses in the 1911 index."
    yield from paper().italian
    for name, overlay in overlays.items():
        run = run_text("\n".join(paper().italian), library, overlay)
        yield _time(name, run)
        yield from (f"  {line}" for line in run.job.english.split("\n"))


def _articles(italian: Library) -> Iterator[Row]:
    yield from piant.tree()
    articles = piant.articles()
    pairs = zip(articles, piant.printed(piant.entered(italian, articles), articles), strict=True)
    wrong = [row.italian for row, english in pairs if not row.is_rendered_by(english)]
    yield ""
    yield Comparison(
        "headwords for which the machine prints her first English",
        str(len(articles)),
        str(len(articles) - len(wrong)),
        f"it takes another reading of {', '.join(wrong)}",
    )


def _idioms(tried: Sequence[piant.Tried]) -> Iterator[Row]:
    yield "The library has her articles, and Roget her emendations. She tries none of the idioms."
    for each in tried:
        yield f"{each.idiom.italian}: {'; '.join(each.idiom.article.glosses)}"
        yield f"  word for word     {each.pidgin}"
        if each.by_thesaurus != each.pidgin:
            yield f"  by the thesaurus  {each.by_thesaurus}"
        if offered := sorted(each.synonyms.intersection(each.idiom.keys)):
            yield f"  among synonyms    {', '.join(offered)}"
        yield f"  as a phrase       {each.as_phrase}"
    wanting = [each for each in tried if each.first not in each.idiom.keys]
    yield (
        f"Of {len(tried)} idioms, {len(wanting)} need another word for PIANT- than its first. The"
        f" thesaurus lists such a word for"
        f" {sum(not each.synonyms.isdisjoint(each.idiom.keys) for each in wanting)}, and chooses it"
        f" for {sum(each.chosen in each.idiom.keys for each in wanting)}. Entered as phrases,"
        f" {sum(each.idiom.is_rendered_by(each.as_phrase) for each in tried)} come out as hers."
    )
