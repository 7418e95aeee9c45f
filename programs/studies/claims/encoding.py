"""How wide must the head codes be, and how long does it take to find them?"""

from collections.abc import Mapping
from functools import cache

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
from programs.studies.claims.samples import index_lattice, related_pairs
from programs.studies.encoding.survey import shipped_survey
from tapes import codes, roget
from tapes.codes.check import confounding
from tapes.codes.tables import Confounding

WIDTHS = Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", paragraph 4')
ABOUT_37 = 40
HOUR_OR_SO = 2 * 3600

EXACT = (
    "A table is exact if every entry of the index decodes to just its own heads. The shipped"
    " tables are decoded afresh."
)
ONLY_ROGET = "Only Roget's index is tested: we do not have the Unit's enlarged thesaurus."


def degree_37(_: Conditions) -> Claim:
    survey = shipped_survey().confounding
    return Claim(
        "degree-37",
        WIDTHS,
        "Roget's index forms a lattice of degree about 37, so 37 bits or so can code it exactly.",
        f"{EXACT} The lower bound is by Sperner's theorem, from the largest set of elements of one"
        " size. The 37-bit figure and the chart are recorded from `clru encode --survey`. Their"
        " figure came from a sample of the 1936 edition; ours is the whole of the 1911.",
        (
            *_widths(),
            Figure("confounded_37", "entries confounded at 37 bits", survey[37].share, Unit.SHARE),
            Figure("confounded_40", "entries confounded at 40 bits", _found(40).share, Unit.SHARE),
        ),
        _fits(ABOUT_37),
        charts=(
            Chart(
                "lines",
                "False heads against width",
                "bits in a code",
                "false heads in the whole index",
                {
                    "one search at each width": {
                        bits: found.false_heads for bits, found in survey.items()
                    },
                    "shipped tables": {bits: _found(bits).false_heads for bits in codes.widths()},
                },
                unjoined=("shipped tables",),
            ),
        ),
    )


def sixty_bits(_: Conditions) -> Claim:
    return Claim(
        "sixty-bits",
        WIDTHS,
        "A workable thesaurus can very likely be coded in 60 bits.",
        f"{EXACT} {ONLY_ROGET}",
        _widths(),
        _fits(60),
    )


def hundred_bits(_: Conditions) -> Claim:
    return Claim(
        "hundred-bits",
        WIDTHS,
        "100 bits will more than suffice for any foreseeable thesaurus.",
        f'{EXACT} {ONLY_ROGET} "More than suffice" is taken to mean with a bit to spare.',
        _widths(),
        _fits(99),
    )


def hour(conditions: Conditions) -> Claim:
    table = codes.table(40)  # the width that the paper's encoding routine puts out
    step = trials.time_search_steps(conditions.timing)
    decoding = trials.time_symbols(trials.coded(table), related_pairs(50), conditions.timing)
    words = len(set(roget.load().index.values()))
    least, most = sorted(table.steps * seconds for seconds in step.values())
    return Claim(
        "hour-of-encoding",
        Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", paragraph 5'),
        "Encoding the thesaurus in 40 bits is likely to take an hour or so of machine time.",
        "Our search counts the steps of its two inner loops. Each loop is timed in assembly, and"
        " all the steps are priced at the cheaper and at the dearer, with nothing for the drum"
        " or tape. The paper does not give its own routine, which may have been far cheaper than"
        " ours; so the time merely to check a finished table is given too.",
        (
            Figure("steps", "steps that made the 40-bit table", table.steps),
            Figure("sift_seconds", "a step of sifting words", step["sift"], Unit.SECONDS),
            Figure("weigh_seconds", "a step of weighing a bit", step["weigh"], Unit.SECONDS),
            Figure("least_seconds", "the search, at the cheaper price", least, Unit.SECONDS),
            Figure("most_seconds", "the search, at the dearer price", most, Unit.SECONDS),
            Figure(
                "checking_seconds",
                f"decoding each of the {words:,} different sets of heads once",
                words * decoding["head count"],
                Unit.SECONDS,
            ),
        ),
        Rule(
            f"Holds if the search takes at most {HOUR_OR_SO // 3600} hours at both prices; in part"
            " if at one; fails if at neither.",
            lambda m: Verdict.of(m["least_seconds"] <= HOUR_OR_SO, m["most_seconds"] <= HOUR_OR_SO),
        ),
        estimate=True,
    )


@cache
def _found(bits: int) -> Confounding:
    return confounding(codes.table(bits), roget.load().index)


def _widths() -> tuple[Figure, Figure]:
    # A bit to each head is always exact.
    exact = (bits for bits in codes.widths() if not _found(bits).false_heads)
    narrowest = min(exact, default=len(roget.load().heads))
    return (
        Figure("narrowest_exact", "narrowest exact table found", narrowest, Unit.BITS),
        Figure("lower_bound", "proved lower bound", index_lattice().least_width, Unit.BITS),
    )


def _fits(bits: int) -> Rule:
    def judge(measured: Mapping[str, float]) -> Verdict:
        if measured["narrowest_exact"] <= bits:
            return Verdict.HOLDS
        return Verdict.FAILS if measured["lower_bound"] > bits else Verdict.UNTESTABLE

    return Rule(
        f"Holds if an exact table of at most {bits} bits is found; fails if the lower bound is"
        f" above {bits}. Otherwise it cannot be tested, for a search that fails proves nothing.",
        judge,
    )
