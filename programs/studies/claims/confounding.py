"""Do operations on codes give what they would on uncoded symbols, and for new entries too?"""

from collections import defaultdict
from collections.abc import Mapping
from statistics import fmean

from programs.studies.claims.bound import least_strict_width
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
from programs.studies.claims.samples import Heads, related_pairs
from tapes import codes, roget
from tapes.codes import CodeTable

SOURCE = Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", paragraph 5')
PAIRS = 5000
SAMPLE = f"{PAIRS:,} seeded pairs of entries that share a head"
WIDEST = 100
NEARLY_ALL = 0.9
LARGE = 8
FEWEST_TO_CHART = 5


def strict(_: Conditions) -> Claim:
    table = codes.table()
    code = table.encode
    wrong = fmean(code(x) & code(y) != code(x & y) for x, y in related_pairs(PAIRS))
    least = least_strict_width(roget.load().index)
    return Claim(
        "no-confounding-strict",
        SOURCE,
        "Meets and joins suffer no confounding. Read strictly: the meet of two codes is the code"
        " of the meet.",
        f"The codes of {SAMPLE} are compared bit for bit. For every meet to be right, heads that"
        " have an entry to themselves can share no bit, which gives the lower bound. On this"
        " reading joins cannot go wrong, since a word's code is defined as a join.",
        (
            Figure("wrong_meets", f"wrong meets at {table.bits} bits", wrong, Unit.SHARE),
            Figure("lower_bound", "proved lower bound for right meets", least, Unit.BITS),
        ),
        Rule(
            "Holds if the exact table gets no meet wrong; in part if it does, but the lower bound"
            f" is within the paper's {WIDEST} bits; otherwise fails.",
            lambda m: Verdict.of(m["wrong_meets"] == 0, m["lower_bound"] <= WIDEST),
        ),
    )


def decoded(_: Conditions) -> Claim:
    pairs = related_pairs(PAIRS)
    figures = []
    for suffix, table in _tables().items():
        code, heads, at = table.encode, table.decode, f"at {table.bits} bits"
        meets = fmean(heads(code(x) & code(y)) != x & y for x, y in pairs)
        joins = fmean(heads(code(x) | code(y)) != x | y for x, y in pairs)
        figures += [
            Figure(f"wrong_meets{suffix}", f"meets with a false head {at}", meets, Unit.SHARE),
            Figure(f"wrong_joins{suffix}", f"joins with a false head {at}", joins, Unit.SHARE),
        ]
    return Claim(
        "no-confounding-decoded",
        SOURCE,
        "Meets and joins suffer no confounding. Read loosely: the meet or join of two codes"
        " decodes to the right heads.",
        f"The meets and joins of {SAMPLE} are decoded, and compared with those of the heads.",
        tuple(figures),
        Rule(
            "With the exact table: holds if no meet and no join has a false head; in part if that"
            " is so of only one of the two operations; fails if of neither.",
            lambda m: Verdict.of(m["wrong_meets"] == 0, m["wrong_joins"] == 0),
        ),
    )


def closed_system(_: Conditions) -> Claim:
    entries = new_entries()
    figures = [
        Figure("entries", "new entries", len(entries)),
        Figure(
            "large_entries",
            f"large ones, of {LARGE} heads or more",
            sum(len(entry) >= LARGE for entry in entries),
        ),
    ]
    series = {}
    for suffix, table in _tables().items():
        at = f"at {table.bits} bits"
        counts = [(len(x), len(table.decode(table.encode(x)) - x)) for x in entries]
        confounded = fmean(false > 0 for _, false in counts)
        unusable = fmean(false >= true for true, false in counts)
        large = fmean(false >= true for true, false in counts if true >= LARGE)
        figures += [
            Figure(f"confounded{suffix}", f"with a false head {at}", confounded, Unit.SHARE),
            Figure(f"unusable{suffix}", f"unusable {at}", unusable, Unit.SHARE),
            Figure(f"unusable_large{suffix}", f"large ones unusable {at}", large, Unit.SHARE),
        ]
        by_size = defaultdict(list)
        for true, false in counts:
            by_size[true].append(false)
        series[f"{table.bits}-bit codes"] = {
            size: fmean(false) for size, false in by_size.items() if len(false) >= FEWEST_TO_CHART
        }

    def judge(measured: Mapping[str, float]) -> Verdict:
        if measured["unusable"] >= NEARLY_ALL:
            return Verdict.HOLDS
        return Verdict.IN_PART if measured["confounded"] >= 0.5 else Verdict.FAILS

    return Claim(
        "closed-system",
        SOURCE,
        "Any entry added after the encoding is so confounded as to be unusable.",
        "Roget often refers a word to a head that does not list it. Adding those heads to the"
        " word's own makes a set that the search never saw, and each such set is coded and"
        " decoded. It is unusable if it has as many false heads as true ones.",
        tuple(figures),
        Rule(
            f"With the exact table: holds if at least {NEARLY_ALL:.0%} of the new entries are"
            " unusable; in part if at least half have a false head; otherwise fails.",
            judge,
        ),
        charts=(
            Chart("lines", "False heads of a new entry", "true heads", "mean false heads", series),
        ),
    )


def new_entries() -> list[Heads]:
    thesaurus = roget.load()
    referred = defaultdict(set)
    for head in thesaurus.heads:
        for reference in head.cross_references:
            if reference.entry:
                referred[reference.entry.lower()].add(reference.head)
    known = set(thesaurus.index.values())
    enlarged = (thesaurus.index[entry] | heads for entry, heads in referred.items())
    return [heads for heads in enlarged if heads not in known]


def _tables() -> dict[str, CodeTable]:
    """The two tables to compare, by the suffix of their figures' keys."""
    return {"": codes.table(), "_40": codes.table(40)}
