"""Does coding make the thesaurus's operations faster?"""

from collections.abc import Mapping

from programs.studies.claims import trials
from programs.studies.claims.claim import (
    PARKER_RHODES_WORDLEY_1958,
    Chart,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Unit,
    Verdict,
)
from programs.studies.claims.samples import related_pairs
from tapes import codes

CARD_BITS = 860
PAIRS = 200
SLOWER = 2


def uncoded(conditions: Conditions) -> Claim:
    forms = {
        "uncoded": trials.uncoded(CARD_BITS, len(codes.table().codes)),
        "60": trials.coded(codes.table(60)),
        "40": trials.coded(codes.table(40)),
        "lists": trials.listed(),
    }
    pairs = related_pairs(PAIRS)
    seconds = {
        form: trials.time_symbols(symbols, pairs, conditions.timing)
        for form, symbols in forms.items()
    }

    def judge(measured: Mapping[str, float]) -> Verdict:
        return Verdict.of(
            *(
                measured[_key(operation, "uncoded")] >= SLOWER * measured[_key(operation, "60")]
                for operation in trials.OPERATIONS
            )
        )

    return Claim(
        "uncoded-too-slow",
        Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", paragraphs 3 and 4'),
        f"Symbols of {CARD_BITS} bits can be handled only by slow multilength methods, and short"
        " codes overcome this.",
        f"Mean machine time of assembly routines on {PAIRS} seeded pairs of entries that share a"
        " head, with the operands in store and each result checked against Python. For the"
        f" uncoded symbols neighbouring heads are merged to make {CARD_BITS}. To count a code's"
        " heads the machine must decode it, against the table of codes on the drum.",
        tuple(
            Figure(
                _key(operation, form),
                f"{operation}: {symbols.name}",
                seconds[form][operation],
                Unit.SECONDS,
            )
            for operation in trials.OPERATIONS
            for form, symbols in forms.items()
        ),
        Rule(
            f"Holds if uncoded symbols take at least {SLOWER} times as long as 60-bit codes for"
            " all three operations; in part if for some; fails if for none.",
            judge,
        ),
        charts=(
            Chart(
                "bars",
                "Time for one operation",
                "",
                "milliseconds (logarithmic)",
                {
                    symbols.name: {name: 1000 * each for name, each in seconds[form].items()}
                    for form, symbols in forms.items()
                },
                logarithmic=True,
            ),
        ),
    )


def _key(operation: str, form: str) -> str:
    return f"{operation.replace(' ', '_')}_{form}_seconds"
