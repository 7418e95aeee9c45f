"""How often each method chooses the right sense: python tests/benchmarks/senses.py [METHOD...]

With --corpus LANG FILE, it counts instead the words that each method changes in a file of pairs.
"""

import argparse
from pathlib import Path

from programs.host.translators import translator_for
from programs.studies.evaluation import evaluate
from programs.studies.pairs import HYPHENS, read_pairs
from programs.studies.senses.contrast import SETS, changes, outcomes, trials
from tapes.languages import LANGUAGES
from tapes.library.shelf import load_library


def linked(language, method):
    return translator_for(load_library(language), method, (), {}, print, HYPHENS)


def contrast(name, method):
    results = {code: list(outcomes(trials(name, code), linked(code, method))) for code in LANGUAGES}
    results["all"] = [right for own in results.values() for right in own]
    scores = (f"{k} {sum(r)}/{len(r)} {sum(r) / len(r):.1%}" for k, r in results.items())
    print(f"{method:<8}", *scores, sep="  ", flush=True)


def corpus(language, file, method):
    pairs = read_pairs(Path(file))
    run = evaluate(pairs, linked(language, method), explained=True)
    costs = {stage.title: cost.clock.total for stage, cost in run.job.stages.items()}
    print(
        f"{method:<8} chrF {run.chrf:.2f}, {changes(pairs, run)},",
        f"{run.seconds_a_word:.1f} s a word,"
        f" of which {costs.get('thesaurus', 0) / run.job.tally.words:.2f} s in the thesaurus",
        flush=True,
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("methods", nargs="*", default=["first", "senses", "grid", "fan", "default"])
    parser.add_argument("--set", choices=SETS, default="frozen")
    parser.add_argument("--corpus", nargs=2, metavar=("LANG", "FILE"))
    given = parser.parse_args()
    for each in given.methods:
        corpus(*given.corpus, each) if given.corpus else contrast(given.set, each)
