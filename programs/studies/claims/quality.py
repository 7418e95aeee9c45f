"""Does the thesaurus choose good words, and does the width of its codes matter?"""

from math import comb

from programs.studies.claims.claim import (
    PARKER_RHODES_WORDLEY_1958,
    Claim,
    Conditions,
    Figure,
    Rule,
    Source,
    Unit,
    Verdict,
)
from programs.studies.claims.translations import choices, corpus_for, translated

SMALL_LOSS = 1.0  # of chrF
SIGNIFICANT = 0.05
PRECISION, RECALL = 0.71, 0.86
METHODS = {"grid": "the paper's rule", "default": "the default method"}


def forty_bits(conditions: Conditions) -> Claim:
    corpus, figures = corpus_for(conditions), []
    for method, name in METHODS.items():
        narrow, wide = (translated(conditions, corpus, method, bits) for bits in (40, None))
        changed = sum(a != b for a, b in zip(narrow.translations, wide.translations, strict=True))
        figures += [
            Figure(f"{method}_60", f"chrF at 60 bits, by {name}", wide.chrf),
            Figure(f"{method}_40", f"chrF at 40 bits, by {name}", narrow.chrf),
            Figure(
                f"{method}_changed",
                f"sentences that differ, by {name}",
                changed / len(corpus.pairs),
                Unit.SHARE,
            ),
        ]
    return Claim(
        "forty-bits",
        Source(PARKER_RHODES_WORDLEY_1958, '"Computer Programs", on the width of the codes'),
        "On a machine of 40-bit words the programs lose only a part of their quality.",
        "The machine translates the same text with the exact 60-bit codes and with the 40-bit"
        f" codes, which give some glosses false heads. {corpus.description}",
        tuple(figures),
        Rule(
            f"Holds if both methods lose less than {SMALL_LOSS:g} point of chrF; in part if one"
            " does; fails if neither does.",
            lambda m: Verdict.of(*(m[f"{k}_60"] - m[f"{k}_40"] < SMALL_LOSS for k in METHODS)),
        ),
    )


def better_words(conditions: Conditions) -> Claim:
    corpus = corpus_for(conditions)
    runs = {method: translated(conditions, corpus, method) for method in ("first", *METHODS)}
    right = {
        method: [c.chosen_used for c in choices(corpus, run) if c.glosses > 1 and c.any_used]
        for method, run in runs.items()
    }
    judged = len(right["first"])
    figures = [Figure("words", "words judged", judged)]
    for method, name in ({"first": "the first sense"} | METHODS).items():
        share = sum(right[method]) / max(judged, 1)
        figures.append(Figure(f"{method}_right", f"right, by {name}", share, Unit.SHARE))
        figures.append(Figure(f"{method}_chrf", f"chrF, by {name}", runs[method].chrf))
    for method, name in METHODS.items():
        outcomes = list(zip(right[method], right["first"], strict=True))
        figures += [
            Figure(f"{method}_mended", f"words that {name} mends", outcomes.count((True, False))),
            Figure(f"{method}_spoilt", f"words that {name} spoils", outcomes.count((False, True))),
        ]
    return Claim(
        "better-words",
        Source(PARKER_RHODES_WORDLEY_1958, "the opening, and the closing word of caution"),
        "On unselected text, a thesaurus chooses words better than a plain dictionary does.",
        "The plain dictionary takes each word's first sense. A word is judged if it has several"
        " glosses and the human translation has one of them, in any form; it is right if the"
        " machine chose one that is there. The commonest words' senses were ranked by a model,"
        f" which makes the first sense hard to beat. {corpus.description}",
        tuple(figures),
        Rule(
            "Holds if both methods mend more words than they spoil, by a one-sided sign test at"
            f" {SIGNIFICANT:.0%}; in part if one does; fails if neither does.",
            lambda m: Verdict.of(
                *(_chance(m[f"{k}_mended"], m[f"{k}_spoilt"]) < SIGNIFICANT for k in METHODS)
            ),
        ),
    )


def _chance(mended: float, spoilt: float) -> float:
    """How often tossing a coin for each changed word would mend at least as many."""
    changed = round(mended + spoilt)
    return sum(comb(changed, n) for n in range(round(mended), changed + 1)) / (1 << changed)


def precision_and_recall(conditions: Conditions) -> Claim:
    corpus = corpus_for(conditions, "fr")
    run = translated(conditions, corpus, "vectors")
    found = list(choices(corpus, run))
    plain = list(choices(corpus, translated(conditions, corpus, "first")))
    missed = sum(word.islower() for word in run.job.tally.unknown)
    words = max(len(found), 1)
    return Claim(
        "precision-and-recall",
        Source("Prince and Chauché (2008)", "section 7.1"),
        f"Choosing words by Roget vectors gives a precision of {PRECISION} and a recall of"
        f" {RECALL}.",
        "The paper defines neither figure. Our precision is the share of translated content words"
        " whose English, in any form, is in the human translation. Our recall is the share of"
        " content words that are translated at all, counting every unknown word without a capital."
        " Theirs was one literary text, parsed without error and judged by people, with vectors"
        " from the Larousse thesaurus. Ours is parsed by the lattice program, right or wrong, and"
        " judged by matching strings, which counts a fair synonym as wrong; its vectors come from"
        f" the glosses' own heads. {corpus.description}",
        (
            Figure("words", "content words", len(found) + missed),
            Figure("precision", "precision", sum(c.chosen_used for c in found) / words),
            Figure("recall", "recall", len(found) / max(len(found) + missed, 1)),
            Figure(
                "first_precision",
                "precision of the first sense alone",
                sum(c.chosen_used for c in plain) / words,
            ),
        ),
        Rule(
            "Holds if we reach both figures; in part if one; fails if neither.",
            lambda m: Verdict.of(m["precision"] >= PRECISION, m["recall"] >= RECALL),
        ),
    )
