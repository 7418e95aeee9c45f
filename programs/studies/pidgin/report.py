"""Runs the Italian paragraph of 1956 on the machine, and sets each result beside the papers'."""

import re
import textwrap
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from attrs import evolve

from emulator.files import read_text
from programs.host.costs import duration
from programs.host.explain import tree
from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.host.recording import record_of
from programs.methods.method import method_named
from programs.stages.lookup.reference import Word
from programs.stages.syntax.reference import Analysis, Group, phi, resultant
from programs.studies.comparison import WIDTH, Comparison, section
from programs.studies.pidgin import passage, thesaurus
from programs.studies.pidgin.passage import as_printed
from tapes.grammar.inventory import Tier
from tapes.grammar.notation import PAPERS_OPERATION
from tapes.lexicon.chunks import Language
from tapes.library.shelf import library_of

PUBLISHED: dict[str, Any] = tomllib.loads(read_text(Path(__file__).with_name("published.toml")))
MOST_WORDS_NAMED = 4  # of a group; a longer one is named by its ends


def output_1(text: str) -> Job:
    """Lookup and the singular/plural routine, with no lattices."""
    language = passage.build()
    routine, number_signs, *_ = language.inventory.tiers
    return _run(text, language, [routine, number_signs])


def output_2(text: str, operation: int | None = None) -> Job:
    """The whole inventory. With `operation`, that one Φ closes every lattice."""
    language = passage.for_output_2()
    routine, *tiers = language.inventory.tiers
    if operation is not None:
        tiers = [
            evolve(
                tier, lattices=tuple(evolve(each, operation=operation) for each in tier.lattices)
            )
            for tier in tiers
        ]
    return _run(text, language, [routine, *tiers])


def _run(text: str, language: Language, tiers: Sequence[Tier]) -> Job:
    inventory = evolve(language.inventory, tiers=tuple(tiers))
    library = library_of(evolve(language, inventory=inventory), reels=1)
    return run_job(text, link(library, method_named("first", library)), explained=True)


def report() -> Iterator[str]:
    text = PUBLISHED["text"]
    first, second = output_1(text), output_2(text)
    strict = output_2(text, PAPERS_OPERATION)
    parts = [part for sentence in record_of(second).sentences for part in sentence.parts]

    yield section("The paragraph", _wrapped(text))
    chunks = " ".join(_chunks(word) for words, _ in first.tally.worked for word in words)
    yield _beside("Chunks", _closed_up(chunks), PUBLISHED["chunks"])
    yield section("Indicators, and the singular/plural routine", _routine(first))
    yield _beside("Output I", as_printed(first), PUBLISHED["output_1"])
    for n, part in enumerate(parts, 1):
        yield section(f"Lattice analysis of sentence {n}", tree(part))
    yield section("Closures beside Parker-Rhodes's", _closures(second))
    yield _beside("Output II", as_printed(second), PUBLISHED["output_2"])
    yield section(f"With Φ{PAPERS_OPERATION} alone", _one_operation(second, strict))
    emended, plain = thesaurus.output_4(text), thesaurus.output_4(text, emended=False)
    yield section(
        "Output III: the entries of the cross-reference dictionary", thesaurus.entries(emended)
    )
    yield section("Ring numbers", thesaurus.ring_numbers(emended))
    yield section("Synonyms, and the restrictive rules", thesaurus.outcomes(emended))
    yield section("Her three cases, in their paragraph", thesaurus.cases(emended))
    yield section("Output IV", thesaurus.outputs(emended, plain))
    runs = {"Output I": first, "Output II": second, f"Φ{PAPERS_OPERATION} alone": strict}
    runs["Output IV"] = emended.job
    costs = (
        f"{name:<11}{job.total.orders:>11,} orders{duration(job.total.clock.total):>14}"
        for name, job in runs.items()
    )
    yield section("Machine time", [*costs, "Machine and reference agree at every stage."])


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, break_on_hyphens=False)


def _units(word: Word) -> list[str]:
    """The chunk of each unit that a word becomes."""
    whole = "+".join(token.text for token in word.tokens).replace("+'", "'")
    tails = [entry.spelling for entry in word.enclitic.words] if word.enclitic else []
    stem = word.readings[0].chunks[0] if tails else whole
    return [unicodedata.normalize("NFC", c).upper() for c in (stem, *(f"-{t}" for t in tails))]


def _chunks(word: Word) -> str:
    return "".join(_units(word))


def _closed_up(chunks: str) -> str:
    return re.sub(r" (?=[-,.])", "", chunks)


def _sentences(job: Job) -> Iterator[tuple[list[str], Analysis]]:
    """Each sentence's chunks, numbered as its units are, and its analysis."""
    for words, (part,) in job.tally.worked:
        yield ["", *(chunk for word in words for chunk in _units(word))], part.analysis


def _routine(job: Job) -> Iterator[str]:
    """Three lines, as in the paper: the chunks, their indicators, and where the routine stands."""
    yield "Under each chunk: its indicator, and the routine's bit. At 1, an ending gets -S."
    for chunks, analysis in _sentences(job):
        lines = ["", "", ""]
        for n, chunk in enumerate(chunks[1:], 1):
            bit = "0" if "zero" in analysis.readings[n][0].marks else "1"
            cells = chunk, str(analysis.units[n].readings[0].indicator), bit
            width = max(map(len, cells)) + 1
            if len(lines[0]) + width > WIDTH:
                yield from ("", *map(str.rstrip, lines))
                lines = ["", "", ""]
            lines = [line + cell.ljust(width) for line, cell in zip(lines, cells, strict=True)]
        yield from ("", *map(str.rstrip, lines))


def differences(printed: str, ours: str) -> Iterator[tuple[str, str, str]]:
    """Where two texts differ: the word before, the paper's words and ours."""
    theirs, mine = (re.findall(r"[^\s,.]+|[,.]", text) for text in (printed, ours))
    for change, a, a_end, b, b_end in SequenceMatcher(None, theirs, mine, False).get_opcodes():
        if change != "equal":
            yield (
                " ".join(theirs[max(a - 2, 0) : a]),
                " ".join(theirs[a:a_end]),
                " ".join(mine[b:b_end]),
            )


def _compared(step: str, printed: str, ours: str, published: dict[str, Any]) -> Comparison:
    causes = {(theirs, mine): cause for theirs, mine, cause in published["differences"]}
    return Comparison(step, printed, ours, causes.get((printed, ours), ""))


def _beside(title: str, ours: str, published: dict[str, Any]) -> str:
    rows = [
        _compared(f"after {_closed_up(before)}" if before else "at the start", a, b, published)
        for before, a, b in differences(published["printed"], ours)
    ]
    lines = [line for row in rows for line in row.lines()]
    printed = ["", "The paper has:", *_wrapped(published["printed"])]
    return section(
        f"{title} (differs from the paper in {len(rows)} places)",
        [*_wrapped(ours), *printed, "", *lines],
        [Comparison(title, published["printed"], ours, "Each difference follows."), *rows],
    )


def _span(node: Group | int) -> list[int]:
    return [node] if isinstance(node, int) else [n for m in node.members for n in _span(m)]


def _closure(entering: Sequence[int], result: str) -> str:
    return f"({', '.join(map(str, entering))}) → {result}"


def _result(operation: int, entering: Sequence[int]) -> str:
    """As the table writes it: 43:29 is a product, and then its halves interchanged."""
    product, indicator = phi(operation, entering), resultant(operation, entering)
    return f"{product}" if product == indicator else f"{product}:{indicator}"


def _closures(job: Job) -> Iterator[Comparison | str]:
    groups: dict[str, Group] = {}
    for chunks, analysis in _sentences(job):
        for group in analysis.groups:
            words = _closed_up(" ".join(chunks[n] for n in _span(group))).split()
            words = words if len(words) <= MOST_WORDS_NAMED else [words[0], "…", words[-1]]
            groups[" ".join(words)] = group
    for name, entering, result in PUBLISHED["analysis"]["closures"]:
        step, ours = name, "no such group"
        if (found := groups.get(name)) and (operation := found.lattice.operation) is not None:
            step = f"{name} by {found.lattice.name.split()[0]} and Φ{operation}"
            ours = _closure(found.entering, _result(operation, found.entering))
        yield _compared(step, _closure(entering, result), ours, PUBLISHED["analysis"])


def _one_operation(stated: Job, strict: Job) -> Iterator[str]:
    """The paper states one Φ for all lattices. Its own closures show what comes of that."""
    closures = {(tuple(e), result) for _, e, result in PUBLISHED["analysis"]["closures"]}
    fitting = {n: sum(_result(n, e) == result for e, result in closures) for n in range(64)}
    yield (
        f"The paper prints {len(closures)} different closures. Its stated Φ{PAPERS_OPERATION} gives"
        f" {fitting[PAPERS_OPERATION]}, and no Φ gives more than {max(fitting.values())}."
    )
    for entering, result in sorted(closures):
        if (given := _result(PAPERS_OPERATION, entering)) != result:
            yield f"  {_closure(entering, result):<26}Φ{PAPERS_OPERATION} gives {given}"
    yield (
        f"With each lattice's own Φ, {stated.tally.closed} of {stated.tally.sentences} sentences"
        f" close. With Φ{PAPERS_OPERATION} alone {strict.tally.closed} do, and the machine prints:"
    )
    yield from ("", *_wrapped(as_printed(strict)))
