"""The papers' claims of feasibility, each put to the test.

To add one, write a function from `Conditions` to a `Claim` and list it in `TESTS`, under the id
by which users ask for it. The text, the JSON and the page follow from the record.
"""

from collections.abc import Callable

from programs.studies.claims import (
    cards,
    confounding,
    encoding,
    languages,
    quality,
    shape,
    speed,
    storage,
    throughput,
)
from programs.studies.claims.claim import Claim, Conditions

TESTS: dict[str, Callable[[Conditions], Claim]] = {
    "degree-37": encoding.degree_37,
    "sixty-bits": encoding.sixty_bits,
    "hundred-bits": encoding.hundred_bits,
    "no-confounding-strict": confounding.strict,
    "no-confounding-decoded": confounding.decoded,
    "forty-bits": quality.forty_bits,
    "closed-system": confounding.closed_system,
    "hour-of-encoding": encoding.hour,
    "uncoded-too-slow": speed.uncoded,
    "output-search": throughput.output_search,
    "low-lattice": shape.low_lattice,
    "stores-too-small": throughput.stores,
    "text-order-sorts": cards.text_order,
    "better-words": quality.better_words,
    "thesaurus-too-big": storage.too_big,
    "chunks-smaller": languages.chunks,
    "small-inventory": languages.inventories,
    "precision-and-recall": quality.precision_and_recall,
}
