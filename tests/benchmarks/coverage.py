"""The share of a text's words that a library has: python tests/benchmarks/coverage.py it PAIRS

Only words in lower case are counted, since a name needs no entry. The reference looks them up, so
the machine is not run. --missing lists those that it lacks, the commonest first.
"""

import argparse
from collections import Counter
from pathlib import Path

from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read
from programs.studies.pairs import read_pairs
from tapes.library.shelf import load_library


def lower_case_words(pairs, language):
    for pair in pairs:
        for sentence in read(pair.source, False, language):
            for word in look_up(sentence.tokens, language):
                if word.text.islower() and not any(token.is_number for token in word.tokens):
                    yield word


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("pairs", type=Path)
    parser.add_argument("--missing", action="store_true")
    given = parser.parse_args()
    words = list(lower_case_words(read_pairs(given.pairs), load_library(given.language).language))
    missing = Counter(word.text for word in words if not word.known)
    found = len(words) - missing.total()
    print(f"{found} of {len(words)} words are found: {found / max(len(words), 1):.2%}")
    if given.missing:
        print(*(word for word, _ in missing.most_common()))
