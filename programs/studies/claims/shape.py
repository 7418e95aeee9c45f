"""Is the thesaurus's lattice low for its size?"""

from programs.studies.claims.claim import (
    PARKER_RHODES_WORDLEY_1958,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Verdict,
)
from programs.studies.claims.samples import index_lattice

SMALL = 0.01


def low_lattice(_: Conditions) -> Claim:
    lattice = index_lattice()
    return Claim(
        "low-lattice",
        Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", paragraph 6'),
        "The longest chain in the thesaurus's lattice is short beside the number of its elements.",
        "The whole lattice is built: the entries' sets of heads, all their meets, and a top. A"
        " chain is counted in elements, with top and bottom.",
        (
            Figure("elements", "elements", lattice.elements),
            Figure("longest_chain", "longest chain", lattice.longest_chain),
            Figure(
                "boolean_chain",
                "longest chain of the least Boolean lattice with as many elements",
                (lattice.elements - 1).bit_length() + 1,
            ),
        ),
        Rule(
            f"Holds if the longest chain has at most {SMALL:.0%} of the elements; otherwise fails.",
            lambda measured: Verdict.of(measured["longest_chain"] <= SMALL * measured["elements"]),
        ),
    )
