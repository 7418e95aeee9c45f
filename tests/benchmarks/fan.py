"""Measures the method `fan`. docs/fan.md has the figures.

The folder has files of sentence pairs, each named for its language, as it.tsv and it-long.tsv are.
Italian and French rows with the same id translate each other.
"""

import argparse
import sys
import time
from collections import Counter
from pathlib import Path

from attrs import evolve
from sacrebleu.metrics.chrf import CHRF

from programs.host.translators import translator_for
from programs.kernel.stages import Stage
from programs.methods.fan.reference import Sense, nearest_card
from programs.methods.fan.steps import KeyStep, LastStep, SearchStep
from programs.methods.fan.vocabulary import dictionary_of
from programs.methods.method import TARGETS
from programs.studies.evaluation import evaluate
from programs.studies.pairs import HYPHENS, read_pairs
from tapes.languages import LANGUAGES
from tapes.library.shelf import load_library

LEAST_GAIN = 5  # chrF of Italian into French, above the untranslated Italian


def run(pairs, source, method, target="en"):
    """Raises MachineError if the machine and the reference differ."""
    translator = translator_for(load_library(source), method, (), {}, print, HYPHENS, target)
    return evaluate(pairs, translator, explained=True)


def counts_of(job):
    """What became of the content words, the tags and the groups of two."""
    counts = Counter()
    dictionary = dictionary_of(job.translator.method.target)
    for step in (step for _, parts in job.tally.worked for part in parts for step in part.steps):
        if isinstance(step, KeyStep):
            counts.update(tags=1, keyed=step.keying.gloss is not None)
        elif isinstance(step, LastStep):
            counts.update(content=len(step.chosen), headless=len(step.chosen))
        elif isinstance(step, SearchStep) and step.search.partner is not None:
            counts.update(groups=1, idioms=step.search.card is not None)
        elif isinstance(step, SearchStep):
            search, own = step.search, step.grid.chosen[step.search.unit].lemma
            counts.update(content=1, exact=search.distance == 0)
            counts.update(recovered=search.gloss.lemma == own)
            counts.update(alone=search.distance == 0 and len(search.card.words) == 1)
            meet = tuple(hole for hole in search.sense.holes if hole in step.grid.context.grid)
            if card := nearest_card(Sense(search.sense.word_class, meet), dictionary):
                word = dictionary.word_on(card, search.sense.word_class).gloss.lemma
                counts.update(met=1, by_meet=word == own)
    return counts


def share(counts, part, whole):
    return f"{counts[part] / max(counts[whole], 1):.1%}"


def report(name, pairs, source, target):
    start = time.process_time()
    result = run(pairs, source, "fan", target)
    job, host, counts = result.job, time.process_time() - start, counts_of(result.job)
    stages = (Stage.LOOKUP, Stage.THESAURUS)
    lookup, output = (job.stages[stage].clock.total / job.tally.words for stage in stages)
    print(
        f"{name} into {target}: agrees; {job.tally.words:,} words; lookup {lookup:.1f} s a word,"
        f" thesaurus {output:.1f}; host {host:.0f} s\n"
        f"  content words {counts['content']:,}: no heads {share(counts, 'headless', 'content')},"
        f" exact card {share(counts, 'exact', 'content')},"
        f" alone on it {share(counts, 'alone', 'content')};"
        f" idioms {counts['idioms']} of {counts['groups']:,} groups"
    )
    if target == "en":
        print(
            f"  chrF {result.chrf:.1f}, and by `first` {run(pairs, source, 'first').chrf:.1f};"
            f" gloss recovered {share(counts, 'recovered', 'content')};"
            f" a meet for {share(counts, 'met', 'content')},"
            f" which alone recovers {share(counts, 'by_meet', 'met')} of those"
        )
    else:
        print(f"  tags found {share(counts, 'keyed', 'tags')}")


def across(corpora, source, target):
    """The gain in chrF over leaving the text untranslated."""
    own, other = (
        {p.name: p for name in corpora if name[:2] == code for p in corpora[name]}
        for code in (source, target)
    )
    shared = [name for name in own if name in other and name.startswith("pud-")]
    pairs = [evolve(own[name], english=other[name].source) for name in shared]
    result = run(pairs, source, "fan", target)
    sources, references = [pair.source for pair in pairs], [pair.english for pair in pairs]
    bare = CHRF(lowercase=True).corpus_score(sources, [references]).score
    scores = f"chrF {result.chrf:.1f}, untranslated {bare:.1f}"
    print(f"{source} into {target}, {len(pairs)} rows: {scores}")
    return result.chrf - bare


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--to", nargs="*", choices=TARGETS, default=TARGETS)
    arguments = parser.parse_args()
    files = (file for file in arguments.folder.glob("*.tsv") if file.stem[:2] in LANGUAGES)
    corpora = {file.stem: read_pairs(file) for file in sorted(files)}
    ways = (way for way in (("it", "fr"), ("fr", "it")) if way[1] in arguments.to)
    gains = {target: across(corpora, source, target) for source, target in ways}
    for target in arguments.to:
        for name, pairs in corpora.items():
            report(name, pairs, name[:2], target)
            sys.stdout.flush()
    if gains.get("fr", LEAST_GAIN) < LEAST_GAIN:
        sys.exit(f"Italian into French gains less than {LEAST_GAIN} chrF")


if __name__ == "__main__":
    main()
