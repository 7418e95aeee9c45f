"""The examples of Prince and Chauché (2008), and their runs on the machine."""

from collections import ChainMap
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import cast

from attrs import evolve, frozen

from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.methods.vectors.method import WordStep
from programs.methods.vectors.reference import Heads
from tapes import codes, roget
from tapes.codes import CodeTable
from tapes.english.gloss import Gloss
from tapes.english.inflection import gloss
from tapes.lexicon.chunks import Entry
from tapes.library.formats import MOST_GLOSSES
from tapes.library.reels import Reels
from tapes.library.shelf import Library, load_library

Stems = dict[str, Sequence[Entry]]

CONCEPT_MAP = Path(__file__).with_name("concepts.tsv")
THESAURUS = Path(__file__).with_name("thesaurus.tsv")


@frozen
class Example:
    french: str
    english: str
    equivalent: str
    plural: bool


# Section 1.
EXAMPLES = (
    Example(
        "Les courses de chevaux ont lieu les mardis.",
        "horse races occur on tuesdays.",
        "race",
        True,
    ),
    Example("Je l'ai envoyé faire une course.", "I send him on an errand.", "errand", False),
    Example("Je dois faire mes courses.", "I must go shopping.", "shopping", True),
)

# Section 5.3: the equivalents of "course", with the numbers of their heads.
VECTORS = {
    "errand": (104, 78, 264, 267, 964, 613, 143),
    "journey": (264, 266, 302),
    "rush": (684, 643, 367, 348, 274, 173, 171, 72),
    "race": (622, 708, 692, 625, 75, 392, 69, 166, 274, 720, 348, 350, 11),
    "racing": (274, 347, 684, 720, 840),
    "travel": (266,),
    "stroke": (731, 830, 680, 655, 626, 619, 276, 550),
    "flight path": (627, 671, 302, 295, 294, 278, 260, 692),
    "passage": (270, 680, 593, 413, 302, 260, 191, 189, 151, 144, 51, 627, 267),
    "privateering": (791,),
    "shopping": (794, 795),
}
PLURAL_ONLY = "shopping"


@frozen
class Choice:
    """The machine's work on one example. `step` is that for "course"."""

    example: Example
    step: WordStep
    job: Job

    @property
    def sentence(self) -> str:
        return self.example.french

    @property
    def published(self) -> str:
        return self.example.equivalent

    @property
    def ours(self) -> str:
        return self.step.transfer.nearest.gloss.lemma


def printed_vector(word: str) -> Heads:
    return frozenset(map(roget.load().position, VECTORS[word]))


@cache
def choices(printed: bool = True) -> tuple[Choice, ...]:
    """Runs each sentence, with the equivalents' vectors as printed or else from our index."""
    glosses = {word: _noun(word) for word in VECTORS}
    if printed:
        glosses = {word: evolve(g, heads=printed_vector(word)) for word, g in glosses.items()}
    plural = glosses.pop(PLURAL_ONLY)
    others = list(glosses.values())
    use = _french().language.stems["course"][0].uses[0]
    entries: list[Entry] = [
        Entry("course", tuple(others[start : start + MOST_GLOSSES]), (use,))
        for start in range(0, len(others), MOST_GLOSSES)
    ]
    entries.append(Entry("course", (plural,), (evolve(use, agreement=use.agreement - {"sg"}),)))
    library = _french_with({"course": entries, "courses": []})
    translator = link(library, method_named("vectors", library))
    jobs = (run_job(example.french, translator, explained=True) for example in EXAMPLES)
    return tuple(
        Choice(example, _step_for("course", job), job)
        for example, job in zip(EXAMPLES, jobs, strict=True)
    )


def transformation() -> tuple[WordStep, Job]:
    """Runs a word whose one concept is "altérité" through the paper's rows of the concept map."""
    french = _french().language
    spelling = french.alphabet.spell("altérité")
    fan = tuple(map(_noun, ("identity", "contrariety", "difference")))
    entry = Entry(spelling, fan, french.stems["course"][0].uses[:1])
    library = _french_with({spelling: [entry]})
    method = method_named("vectors", library, source_thesaurus=THESAURUS, concept_map=CONCEPT_MAP)
    job = run_job("altérité", link(library, method), explained=True)
    return _step_for("alt", job), job


@cache
def _french() -> Library:
    """With the narrowest code that is exact for the index, which leaves room for more bits."""
    return load_library("fr", codes.table().bits, progress=True)


def _noun(word: str) -> Gloss:
    return gloss(f"{word}/{word}" if word.endswith("ing") else word, "noun")


def _french_with(own: Stems) -> Library:
    """The whole French library, with the paper's entries in place of its own for these stems."""
    french = _french()
    language = evolve(french.language, stems=ChainMap(own, cast(Stems, french.language.stems)))
    vectors = (g.heads for entries in own.values() for entry in entries for g in entry.fan)
    table = _exact_for(vectors, french.codes)
    return Library(language, table, Reels(language, table, french.reels.plan, own))


def _exact_for(vectors: Iterable[Heads], table: CodeTable) -> CodeTable:
    """The code is closed: a vector that is not in the index may decode to false heads. One more
    bit, which only those heads carry, parts them from it."""
    for vector in vectors:
        if false := table.decode(table.encode(vector)) - vector:
            wider = (code | (head in false) << table.bits for head, code in enumerate(table.codes))
            table = evolve(table, bits=table.bits + 1, codes=tuple(wider))
    return table


def _step_for(start: str, job: Job) -> WordStep:
    return next(
        step
        for _, parts in job.tally.worked
        for part in parts
        for step in part.steps
        if isinstance(step, WordStep) and part.analysis.units[step.unit].text.startswith(start)
    )
