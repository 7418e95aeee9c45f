"""Sets Masterman's cases for the machine, as a small language of pidgin chunks.

The glosses have no head codes. Her entries reach the machine as emendations to the
cross-reference dictionary, so the assembly is the one that translates any other text.
"""

import tomllib
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from attrs import Factory, evolve, frozen

from emulator.files import read_text
from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.methods.rings.emendations import Emendations, EntryChange, parse_emendations
from programs.methods.rings.explanation import passage_name
from programs.methods.rings.method import ContextStep, emended_method
from programs.methods.rings.reference import Comparison, Outcome, Passage
from tapes import roget
from tapes.english.inflection import gloss
from tapes.grammar.notation import read_inventory
from tapes.lexicon.chunks import Alphabet, Entry, Strangers, language
from tapes.library.shelf import Library, library_of

HERE = Path(__file__).parent


@frozen
class Case:
    """What the paper prints. Each cause is ours, and is shown only where the machine differs."""

    name: str
    text: str
    chunks: Mapping[str, Mapping[str, Any]]
    outputs: Mapping[str, str]
    new: str
    synonyms: Mapping[str, str]
    new_cause: str = ""
    order: str = ""
    order_cause: str = ""
    sources: Mapping[str, str] = Factory(dict)
    source_causes: Mapping[str, str] = Factory(dict)
    permitted: Mapping[str, str] = Factory(dict)
    permitted_causes: Mapping[str, str] = Factory(dict)
    synonym_causes: Mapping[str, str] = Factory(dict)
    verdicts: Mapping[str, str] = Factory(dict)
    verdict_causes: Mapping[str, str] = Factory(dict)
    implied: bool = False  # her emendations to its items are lost
    postponed: str = ""  # the passage that she left to a computer
    extended: str = ""  # the verb of the sentence, if she wished for the whole of its lattice

    def as_sentence(self) -> "Case":
        verb = {**self.chunks[self.extended], "use": "verb +finite"}
        return evolve(
            self, chunks={**self.chunks, self.extended: verb}, text=self.text.split(".")[0]
        )

    def entry(self, chunk: str) -> Mapping[str, Sequence[int]]:
        given = self.chunks[chunk]
        entry: Mapping[str, Sequence[int]]
        entry = given.get("entry") or dict.fromkeys([chunk, f"{chunk}-"], given["rings"])
        return entry


@frozen
class Paper:
    italian: Sequence[str]
    cases: Sequence[Case]


@cache
def paper() -> Paper:
    data = tomllib.loads(read_text(HERE / "published.toml"))
    return Paper(data["italian"], [Case(**case) for case in data["case"]])


@frozen
class Run:
    """A job's working. The check has found each part of it on the machine's drum."""

    job: Job
    emendations: Emendations

    @property
    def steps(self) -> list[ContextStep]:
        steps = (s for _, parts in self.job.tally.worked for part in parts for s in part.steps)
        return [step for step in steps if isinstance(step, ContextStep)]

    @property
    def comparisons(self) -> dict[frozenset[int], Comparison]:
        return {frozenset(c.pair): c for step in self.steps for c in step.context.comparisons}

    @property
    def passages(self) -> dict[str, tuple[ContextStep, Passage]]:
        return {
            passage_name(passage, step.analysis): (step, passage)
            for step in self.steps
            for passage in step.context.passages
        }

    @property
    def outcomes(self) -> dict[str, Outcome]:
        return {
            step.analysis.units[unit].text: outcome
            for step in self.steps
            for unit, outcome in step.context.outcomes.items()
        }


def run_text(text: str, library: Library, emendations: Emendations) -> Run:
    translator = link(library, emended_method("rings", library, emendations))
    return Run(run_job(text, translator, explained=True), emendations)


def run_case(case: Case, emendations: Emendations) -> Run:
    entries = tuple(
        EntryChange(word, roget.load().position(number), True)
        for chunk in case.chunks
        for word, numbers in case.entry(chunk).items()
        for number in numbers
    )
    return run_text(case.text, _library(case), Emendations(entries=entries) + emendations)


def implied_emendations(case: Case) -> Emendations:
    """Puts each common element that the paper prints into both its items, as a noun."""
    rows = (
        f"add to item {number} noun: {output}"
        for pair, output in case.outputs.items()
        for number in pair.split()
        if output
    )
    return parse_emendations("\n".join(["clru emendations 1", *rows]), case.name)


def _library(case: Case) -> Library:
    inventory = read_inventory(HERE / "inventory.txt")
    use = inventory.names.use

    def entries() -> Iterator[Entry]:
        yield Entry(".", (gloss("=", "function"),), (use("stop"),))
        for chunk, given in case.chunks.items():
            fan = (evolve(gloss(w, given["class"]), heads=frozenset()) for w in case.entry(chunk))
            yield Entry(chunk, tuple(fan), (use(given["use"]),))

    pidgin = language(
        alphabet=Alphabet(),
        inventory=inventory,
        common=entries(),
        stems=(),
        endings=(),
        enclitics=(),
        strangers=Strangers(*[use("noun")] * 4),
        tolerance=0,
    )
    return library_of(pidgin, reels=1)
