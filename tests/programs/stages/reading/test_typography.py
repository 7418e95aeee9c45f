import random

import pytest
from attrs import evolve

from programs.host.job import run_job
from programs.host.linker import link
from programs.host.prose import prepared
from programs.methods.method import method_named
from tapes.lexicon.abbreviations import Orthography, abbreviations_of
from tapes.library.shelf import library_of

PIECES = [
    *("x", "zz", "X", "Zz", "é", "É", "λ", "Λ", "ά", "0", "8", "19"),
    *("-", "-\n", "-\n", "\n", "\n\n", "\u00ad", "\u00ad\n", "¬", "¬\n", " ", " ", " ", "\u00a0"),
    *("«", "»", "« ", " »", "‹", "›", '"', "'", "(", ")", ".", ",", ";", ":", "?", "!", "—"),
]
SHAPES = [
    *(
        "1",
        "12",
        "000",
        "345",
        "05",
        "1999",
        "2e",
        ".",
        ".",
        ". ",
        ",",
        ",",
        ":",
        "/",
        "-",
        "%",
        "½",
    ),
    *(
        "¹",
        "†",
        "*",
        "[",
        "]",
        "(",
        ")",
        "@",
        "_",
        "§",
        "://",
        "'",
        "'",
        '"',
        "?",
        " ",
        " ",
        " ",
        " ",
    ),
    *("arat", "terram", "Roma", "citta", "unus", "in primis", "et", "vi", "VI", "XIXe", "I", "pH"),
    *("M", "Cn", "etc", "a", "C", "p", "po", "ter-\nram", "Ar-\nat", "et-\nest", "-\n", "\n\n"),
]
ABBREVIATIONS = ["Cn.~", "etc.", "a.C.", "a. d.~", "p.#", "po'"]


@pytest.mark.parametrize("hyphens", ["join", "keep", None])
def test_machine_and_reference_agree_on_any_typography(toy, hyphens):
    """A job fails at the first token or printed word on which they differ."""
    library = library_of(toy, reels=5)
    translator = link(library, method_named("first", library), hyphens=hyphens)
    chance = random.Random(1956)
    for length in [*range(1, 6)] * 12 + [300] * 10:
        text = "".join(chance.choices(PIECES, k=length))
        run_job(prepared(text, lines=chance.random() < 0.2), translator)


@pytest.mark.parametrize("is_italian", [False, True])
def test_machine_and_reference_agree_on_any_shapes(toy, is_italian):
    listed = abbreviations_of(ABBREVIATIONS, toy.alphabet.spell)
    orthography = Orthography(is_italian, is_italian, listed)
    library = library_of(evolve(toy, orthography=orthography, titles_are_names=is_italian), reels=5)
    translator = link(library, method_named("first", library))
    chance = random.Random(1958)
    for length in [*range(1, 9)] * 5 + [300] * 6:
        run_job(prepared("".join(chance.choices(SHAPES, k=length))), translator)
