"""Would a coded thesaurus go on the drum?"""

from math import ceil

from emulator.state import DRUM_LINES
from programs.studies.claims.claim import (
    MASTERMAN_1956,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Unit,
    Verdict,
)
from tapes import codes, roget

FRAME_BITS = 5
SHORT_LINE_BITS = 20
SPELLING_BITS = 20  # the coded spelling of Parker-Rhodes and Wordley (1958)


def too_big(conditions: Conditions) -> Claim:
    thesaurus, table = roget.load(), codes.table()
    entries = len(thesaurus.index)
    listings = [entry for head in thesaurus.heads for entry in head.entries]
    head_bits = len(thesaurus.heads).bit_length() + 1  # one marks an entry's last head
    forms = {
        "in_full": (
            "every head's words, spelt out",
            FRAME_BITS * sum(len(entry) + 1 for entry in listings),
        ),
        "coded": (
            f"the index, with coded spelling and {table.bits}-bit codes",
            entries * (SPELLING_BITS + table.bits),
        ),
        "coded_40": (
            "the index, with coded spelling and 40-bit codes",
            entries * (SPELLING_BITS + 40),
        ),
        "listed": (
            "the index, with coded spelling and lists of heads",
            entries * SPELLING_BITS + len(listings) * head_bits,
        ),
    }
    drum = DRUM_LINES * SHORT_LINE_BITS
    least = min(bits for _, bits in forms.values())
    reading = ceil(least / FRAME_BITS) / conditions.timing.reader_speed
    return Claim(
        "thesaurus-too-big",
        Source(MASTERMAN_1956, "section 6, last paragraph"),
        "No computer could hold a coded thesaurus, if it were built and kept whole.",
        f"Sizes are counted from Roget's {entries:,} entries, at {FRAME_BITS} bits a letter,"
        f" {SPELLING_BITS} for a coded spelling and {head_bits} for a head in a list. The forms"
        " that keep only the index are like the remedy that she goes on to propose. Only the"
        " Mark 1 is tested.",
        (
            Figure("drum_bits", "the drum", drum, Unit.BITS),
            *(Figure(f"{key}_bits", *form, Unit.BITS) for key, form in forms.items()),
            Figure("drums", "drums for the smallest of these", least / drum),
            Figure(
                "tape_seconds",
                "mounting and reading that as one tape",
                conditions.mounting_seconds + reading,
                Unit.SECONDS,
            ),
            Figure(
                "table_bits", "the heads' codes alone", len(table.codes) * table.bits, Unit.BITS
            ),
        ),
        Rule(
            "Holds if none of the four forms fits the drum; in part if some do; fails if all do.",
            lambda m: Verdict.of(*(m[f"{key}_bits"] > m["drum_bits"] for key in forms)),
        ),
    )
