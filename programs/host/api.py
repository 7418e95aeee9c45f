"""Translation from Python. docs/python.md describes it; the rest of the package may change."""

from collections.abc import Mapping
from functools import lru_cache

from attrs import frozen

from programs.host.explain import explain as explained
from programs.host.job import as_paragraphs, run_job
from programs.host.linker import Translator, link
from programs.host.methods import method_named
from tapes.library.shelf import load_library

__all__ = ["StageCost", "Translation", "translate"]


@frozen
class StageCost:
    orders: int
    machine_seconds: float


@frozen
class Translation:
    """`page` is the teleprinter's own, and `explanation` is empty unless it was asked for."""

    english: str
    page: str
    words: int
    unknown_words: tuple[str, ...]
    orders: int
    machine_seconds: float
    stages: Mapping[str, StageCost]
    explanation: str


def translate(
    text: str,
    language: str = "la",
    *,
    method: str = "default",
    code_bits: int | None = None,
    lines: bool = False,
    explain: bool = False,
) -> Translation:
    """Runs `text` through the machine. The options are those of `clru translate`.

    Raises InputError for an option that cannot be used, and MachineError if the machine and
    the reference differ.
    """
    translator = _translator(language, method, code_bits)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    job = run_job(text if lines else as_paragraphs(text), translator, explained=explain)
    return Translation(
        job.english,
        job.page,
        job.tally.words,
        job.tally.unknown_words,
        job.total.orders,
        job.total.clock.total,
        {stage.title: StageCost(c.orders, c.clock.total) for stage, c in job.stages.items()},
        explained(job.tally.worked, translator.library.language.inventory.names),
    )


@lru_cache(maxsize=4)
def _translator(language: str, method: str, code_bits: int | None) -> Translator:
    library = load_library(language, code_bits)
    return link(library, method_named(method, library))
