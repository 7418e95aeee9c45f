"""Translation from Python. docs/python.md describes it; the rest of the package may change."""

import logging
from collections.abc import Iterable, Mapping
from functools import lru_cache
from os import PathLike
from pathlib import Path

from attrs import field, frozen

from programs.host.explain import explain as explained
from programs.host.job import run_job
from programs.host.linker import Translator
from programs.host.prose import prepared, warn_of_kept_hyphens
from programs.host.record import Record
from programs.host.recording import record_of
from programs.host.translators import translator_for
from programs.methods.method import check_method
from tapes.languages import LANGUAGES
from tapes.library.shelf import load_library
from tapes.sources.article import Dictionary
from tapes.sources.reading import read_dictionaries

__all__ = ["Record", "StageCost", "Translation", "translate"]

File = str | PathLike[str]

_warn = logging.getLogger("clru").warning


@frozen
class StageCost:
    orders: int
    machine_seconds: float


@frozen
class Translation:
    """The English and its cost. `page` is the teleprinter's own.

    Unless they were asked for, `explanation` is empty and `record` is None.
    """

    english: str
    page: str
    words: int
    unknown_words: tuple[str, ...]
    orders: int
    machine_seconds: float
    stages: Mapping[str, StageCost]
    explanation: str
    record: Record | None = field(default=None, repr=False)


def translate(
    text: str,
    language: File = "la",
    *,
    method: str = "default",
    to: str = "en",
    code_bits: int | None = None,
    dictionaries: Iterable[File] = (),
    override: bool = False,
    encoding: str | None = None,
    lines: bool = False,
    hyphens: str | None = None,
    explain: bool = False,
    emend: File | None = None,
    source_thesaurus: File | None = None,
    concept_map: File | None = None,
) -> Translation:
    """Runs `text` through the machine. The options are those of `clru translate`.

    `language` is a code, or the folder of a language. `dictionaries` are files, and `encoding` is
    theirs. With `override`, dictd and StarDict ones change known words, as a spreadsheet does.
    With the method "fan", `to` may be la, it or fr, and `english` is then that language's pidgin.
    Warnings go to the logger "clru". Raises InputError for a text, file or option that cannot be
    used, and MachineError if the machine and the reference differ.
    """
    check_method(method, to)
    punched = prepared(text, lines, _warn)
    paths = [dictionaries] if isinstance(dictionaries, str | PathLike) else dictionaries
    entries = read_dictionaries(map(Path, paths), encoding, _warn, override)
    given = {"emend": emend, "source_thesaurus": source_thesaurus, "concept_map": concept_map}
    files = {name: Path(file) for name, file in given.items() if file is not None}
    if files or not isinstance(language, str) or language not in LANGUAGES:
        library = load_library(language, code_bits, warn=_warn)  # a file may have changed
        translator = translator_for(library, method, entries, files, _warn, hyphens, to)
    else:
        translator = _translator(language, method, code_bits, entries, hyphens, to)
    if translator.joins_hyphens is False and not (lines or hyphens):
        warn_of_kept_hyphens(text, _warn)
    job = run_job(punched, translator, explained=explain)
    for warning in job.warnings:
        _warn(warning)
    record = record_of(job, replayed=True) if explain else None
    return Translation(
        job.english,
        job.page,
        job.tally.words,
        job.tally.unknown_words,
        job.total.orders,
        job.total.clock.total,
        {stage.title: StageCost(c.orders, c.clock.total) for stage, c in job.stages.items()},
        explained(record) if record else "",
        record,
    )


@lru_cache(maxsize=4)
def _translator(
    language: str,
    method: str,
    code_bits: int | None,
    dictionaries: tuple[Dictionary, ...],
    hyphens: str | None,
    to: str,
) -> Translator:
    library = load_library(language, code_bits, warn=_warn)
    return translator_for(library, method, dictionaries, {}, _warn, hyphens, to)
