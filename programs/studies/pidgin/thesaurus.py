"""Takes the paragraph on from Output II, through the cross-reference dictionary and the thesaurus.

Masterman did this by hand, for three chunks that she picked out. The machine cannot know which
chunks are wrong, so it puts every one through `--method rings`.
"""

import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from programs.methods.rings.emendations import MASTERMAN, Emendations, read_emendations
from programs.methods.rings.explanation import number, numbers, passage_name, ranking
from programs.methods.rings.method import ContextStep
from programs.methods.rings.reference import Outcome, Rule
from programs.studies.comparison import WIDTH, Comparison
from programs.studies.pidgin import passage
from programs.studies.rings.cases import Run, run_text
from tapes.library.shelf import library_of

# The chunks that she finds wrong in Output II, and the words that she wants or gets for each.
CASES = {
    "ESSENCE": ("example",),
    "PRESENT": ("strike one as", "occupy the mind"),
    "SPROUT": ("development", "shoot"),
}
MOST_SYNONYMS_SHOWN = 5


class Worked(NamedTuple):
    """A chunk of the pidgin that has an entry."""

    name: str
    unit: int
    step: ContextStep
    outcome: Outcome


def output_4(text: str, emended: bool = True) -> Run:
    emendations = read_emendations(MASTERMAN) if emended else Emendations()
    return run_text(text, library_of(passage.for_output_2(), reels=1), emendations)


def chunks_of(run: Run) -> list[Worked]:
    return [
        Worked(_name(step, unit), unit, step, outcome)
        for step in run.steps
        for unit, outcome in step.context.outcomes.items()
    ]


def _name(step: ContextStep, unit: int) -> str:
    return step.analysis.readings[unit][0].fan[0].lemma.upper()


def entries(run: Run) -> Iterator[str]:
    yield "The numbers are those of the 1911 index, with her emendations."
    for chunk in {chunk.name: chunk for chunk in chunks_of(run)}.values():
        fan = chunk.step.analysis.readings[chunk.unit][0].fan
        entry = zip(fan, chunk.step.context.lattice.entries[chunk.unit], strict=True)
        listed = (f"{gloss.lemma} {numbers(sorted(own))}" for gloss, own in entry if own)
        yield _row(chunk.name, "; ".join(listed))


def ring_numbers(run: Run) -> Iterator[str]:
    yield "A context begins at WITH or FOR, as her cases do. Each number has its frequency."
    for step in run.steps:
        context = step.context
        found = ", ".join(f"{number(ring)} ({times})" for ring, times in context.found.items())
        new = numbers(ring for ring in context.rings if ring not in context.found)
        yield from ("", " ".join(_name(step, unit) for unit in context.lattice.entries))
        yield _row("  ring numbers", found or "none")
        yield _row("  new", new or "none")
        limit = ", and a limit of the drum was met" if context.full else ""
        yield _row("  comparisons", f"{len(context.comparisons)}{limit}")


def outcomes(run: Run) -> Iterator[str]:
    for chunk in chunks_of(run):
        yield _row(chunk.name, _verdict(chunk.outcome))
        if taken := chunk.outcome.passage:
            synonyms = ranking(taken.synonyms, MOST_SYNONYMS_SHOWN)
            yield _row("", f"{passage_name(taken, chunk.step.analysis)}: {synonyms}")


def _verdict(outcome: Outcome) -> str:
    if outcome.rule is Rule.REPLACED:
        return f'{outcome.rule.value}, "{outcome.synonym}"'
    return str(outcome.rule.value)


def cases(run: Run) -> Iterator[Comparison]:
    """SPROUT comes twice, and her case is the first."""
    for name, wanted in CASES.items():
        chunk = next(chunk for chunk in chunks_of(run) if chunk.name == name)
        ours = chunk.outcome.synonym if chunk.outcome.rule is Rule.REPLACED else None
        passages = [each for each in chunk.step.context.passages if each.chunk == chunk.unit]
        offered = {word for each in passages for word, _ in each.synonyms}
        among = " and ".join(f'"{word}"' for word in wanted if word in offered)
        cause = f"It {_verdict(chunk.outcome)}. Its synonyms have {among or 'no word of hers'}."
        if chunk.outcome.rule is Rule.IDENTITY and chunk.outcome.synonym not in (
            None,
            name.lower(),
        ):
            cause += f' A post-editor who suspended the rule would get "{chunk.outcome.synonym}".'
        published = ours if ours in wanted else " or ".join(wanted)
        yield Comparison(name, published, ours or name.lower(), cause)


def outputs(emended: Run, plain: Run) -> Iterator[str]:
    yield "She prints Output IV for one phrase only."
    for title, run in (("With her emendations", emended), ("Without them", plain)):
        chunks = chunks_of(run)
        replaced = [chunk.name for chunk in chunks if chunk.outcome.rule is Rule.REPLACED]
        right = sum(name not in CASES for name in replaced)
        yield ""
        yield textwrap.fill(
            f"{title}, the thesaurus replaces {len(replaced)} of the {len(chunks)} chunks that have"
            f" entries. She found no fault with {right} of those.",
            WIDTH,
        )
        yield textwrap.fill(passage.as_printed(run.job), WIDTH, break_on_hyphens=False)


def _row(label: str, text: str) -> str:
    return textwrap.fill(text, WIDTH, initial_indent=f"{label:<17}", subsequent_indent=" " * 17)
