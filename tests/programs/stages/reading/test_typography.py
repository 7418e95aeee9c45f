import random

import pytest

from programs.host.job import run_job
from programs.host.linker import link
from programs.host.prose import prepared
from programs.methods.method import method_named
from tapes.library.shelf import library_of

PIECES = [
    *("x", "zz", "X", "Zz", "é", "É", "λ", "Λ", "ά", "0", "8", "19"),
    *("-", "-\n", "-\n", "\n", "\n\n", "\u00ad", "\u00ad\n", "¬", "¬\n", " ", " ", " ", "\u00a0"),
    *("«", "»", "« ", " »", "‹", "›", '"', "'", "(", ")", ".", ",", ";", ":", "?", "!", "—"),
]


@pytest.mark.parametrize("hyphens", ["join", "keep"])
def test_machine_and_reference_agree_on_any_typography(toy, hyphens):
    """A job fails at the first token or printed word on which they differ."""
    library = library_of(toy, reels=5)
    translator = link(library, method_named("first", library), hyphens=hyphens)
    chance = random.Random(1956)
    for length in [*range(1, 6)] * 12 + [300] * 10:
        text = "".join(chance.choices(PIECES, k=length))
        run_job(prepared(text, lines=chance.random() < 0.2), translator)
