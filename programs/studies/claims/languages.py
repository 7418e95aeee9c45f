"""How large are a language's dictionary and its lattice inventory?"""

from functools import cache

from programs.studies.claims.claim import (
    MASTERMAN_1956,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Verdict,
)
from programs.studies.claims.translations import library
from tapes.grammar.features import agrees
from tapes.languages import LANGUAGES
from tapes.lexicon.chunks import Language

MOST_LATTICES = 100


def chunks(_: Conditions) -> Claim:
    figures = []
    for code, name in LANGUAGES.items():
        language = library(code).language
        spellings = len({*language.stems, *language.common}) + len(language.endings)
        figures += [
            Figure(f"{code}_chunks", f"{name.title()} chunks", spellings),
            Figure(f"{code}_words", f"{name.title()} words", len(word_forms(language))),
        ]
    return Claim(
        "chunks-smaller",
        Source(MASTERMAN_1956, "section 1"),
        "A dictionary of chunks has fewer entries than a dictionary of words.",
        "Each library's distinct stems, endings and common words are counted, and then the distinct"
        " words that they make together, enclitics aside. The grammar allows some forms that nobody"
        " has written. Our chunks are stems and endings; hers divide some stems further.",
        tuple(figures),
        Rule(
            "Holds if chunks are at most half as many as words in every language; in part if in"
            " some; fails if in none.",
            lambda m: Verdict.of(*(2 * m[f"{c}_chunks"] <= m[f"{c}_words"] for c in LANGUAGES)),
        ),
    )


def word_forms(language: Language) -> set[str]:
    @cache
    def endings(paradigm: frozenset[str], agreement: frozenset[str]) -> list[str]:
        return [
            spelling
            for spelling, uses in language.endings.items()
            if any(paradigm <= use.paradigm and agrees(agreement & use.agreement) for use in uses)
        ]

    return set(language.common) | {
        stem + ending
        for stem, entries in language.stems.items()
        for kind in {(use.paradigm, use.agreement) for entry in entries for use in entry.uses}
        for ending in endings(*kind)
    }


def inventories(_: Conditions) -> Claim:
    figures = []
    for code, name in LANGUAGES.items():
        lattices = library(code).language.inventory.lattices
        kinds = {
            tuple(sorted(m.pattern.indicator or 0 for m in lattice.members if not m.context))
            for lattice in lattices
            if lattice.operation is not None
        }
        figures += [
            Figure(f"{code}_lattices", f"{name.title()}, by indicators alone", len(kinds)),
            Figure(f"{code}_entries", f"{name.title()}, entries in the table", len(lattices)),
        ]
    return Claim(
        "small-inventory",
        Source("Parker-Rhodes (1956)", "paragraph 2(b)"),
        f"A language's inventory has under {MOST_LATTICES} lattices.",
        "The paper knows a lattice by the indicators in it, in any order, and the first count is"
        " made so. Our programs also need order, marks and agreement to tell groups apart, and"
        " entries that only choose among readings; the second count is of all of those. Our"
        " inventories are model-written, kept small for the drum, and do not cover the whole of"
        " any language.",
        tuple(figures),
        Rule(
            f"Holds if both counts are under {MOST_LATTICES} in every language; in part if only"
            " some are; fails if none is.",
            lambda m: Verdict.of(*(count < MOST_LATTICES for count in m.values())),
        ),
    )
