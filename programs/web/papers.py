"""The papers' worked examples, as `clru paper` gives them, in blocks for the page to lay out."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from attrs import asdict, frozen

from programs.studies.comparison import WIDTH, Comparison, Section
from programs.web.asked import Fields
from tapes.library.shelf import load_library


@frozen
class Paper:
    year: int
    authors: str
    title: str
    about: str
    steps: Callable[[], Iterable[str]]


def _pidgin() -> Iterable[str]:
    from programs.studies.pidgin.report import report

    return report()


def _rings() -> Iterable[str]:
    from programs.studies.rings.report import report

    return report(load_library("it"), {}, everything=False)


def _agricola() -> Iterable[str]:
    from programs.studies.agricola.report import steps

    return steps()


def _cards() -> Iterable[str]:
    from programs.studies.cards.report import on_the_examples

    return on_the_examples()


def _vectors() -> Iterable[str]:
    from programs.studies.vectors.report import steps

    return steps()


PAPERS = {
    "pidgin": Paper(
        1956,
        "Masterman and Parker-Rhodes",
        "The Potentialities of a Mechanical Thesaurus, with its appendix",
        "An Italian paragraph, from chunks to Output IV.",
        _pidgin,
    ),
    "rings": Paper(
        1956,
        "Masterman",
        "The Potentialities of a Mechanical Thesaurus",
        "Ring numbers for ESSENCE, SELF-PRESENT and SPROUT.",
        _rings,
    ),
    "agricola": Paper(
        1957,
        "The Unit",
        "Outline of a Thesaurus-Using Translation Programme (Latin to English)",
        "AGRICOLA INCURVO TERRAM DIMOVIT ARATRO, by heads alone.",
        _agricola,
    ),
    "cards": Paper(
        1958,
        "Parker-Rhodes and Wordley",
        "Mechanical Translation by the Thesaurus Method Using Existing Machinery",
        "Translation by sorter, collator and punch.",
        _cards,
    ),
    "vectors": Paper(
        2008,
        "Prince and Chauché",
        "Building a Bilingual Representation of the Roget Thesaurus",
        "Roget vectors choose the English for French “course”.",
        _vectors,
    ),
}


def laid_out(step: str) -> Fields:
    heading, rows = (step.heading, step.rows) if isinstance(step, Section) else ("", (step,))
    blocks: list[Fields] = []
    for is_text, run in groupby(rows, lambda row: isinstance(row, str)):
        if is_text:
            blocks += _text_blocks("\n".join(map(str, run)))
        else:
            pairs = (row for row in run if isinstance(row, Comparison))
            blocks.append({"comparisons": [asdict(p) | {"matches": p.matches} for p in pairs]})
    return {"heading": heading, "blocks": blocks}


def _text_blocks(text: str) -> Iterator[Fields]:
    for block in filter(str.strip, re.split(r"\n{2,}", text.strip("\n"))):
        lines = block.split("\n")
        yield {"prose": " ".join(lines)} if _is_prose(lines) else {"table": block}


def _is_prose(lines: Sequence[str]) -> bool:
    """Prose was only wrapped to fit a terminal: no line had room for the next one's first word."""
    is_aligned = any("  " in line or not line[:1].strip() for line in lines)
    return not is_aligned and all(len(a) + len(b.split()[0]) >= WIDTH for a, b in pairwise(lines))
