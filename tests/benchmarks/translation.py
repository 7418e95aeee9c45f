"""Times `clru translate` on the host, alone or beside another checkout.

Each figure is the best of several new processes, and the checkouts take turns. The corpus is Latin
sentence pairs; by default, our sample. The targets are for a checkout of release 0.1.0.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from attrs import frozen

from programs.studies.claims.translations import DATA
from programs.studies.pairs import read_pairs

HERE = Path(__file__).parents[2]
AGRICOLA = "Agricola incurvo terram dimovit aratro."
# Every release has this entry point. -P keeps the current folder off the path.
CLRU = [sys.executable, "-P", "-c", "from programs.host.cli.main import main; main()"]

FIRST, SENTENCE, CORPUS, TENFOLD = "first run", "one sentence", "the corpus", "ten times over"
MOST_RATIOS = {FIRST: 0.7, SENTENCE: 0.6, CORPUS: 0.6}
MOST_MEGABYTES = 400
MOST_GROWTH = 10


@frozen
class Measure:
    elapsed: float
    processor: float
    megabytes: float
    output: str


@frozen
class Checkout:
    """A copy of clru, with a scratch folder for its caches."""

    folder: Path
    scratch: Path

    def empty_caches(self):
        shutil.rmtree(self.scratch / "cache", ignore_errors=True)

    def run(self, arguments):
        environment = os.environ | {
            "PYTHONPATH": str(self.folder),
            "CLRU_CACHE": str(self.scratch / "cache"),
            "NUMBA_CACHE_DIR": str(self.scratch / "cache" / "numba"),
            # An installed copy has its bytecode, so each checkout keeps its own.
            "PYTHONPYCACHEPREFIX": str(self.scratch / "bytecode"),
            "PYTHONDONTWRITEBYTECODE": "",
        }
        with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            command = [*CLRU, *arguments]
            process = subprocess.Popen(command, env=environment, stdout=output, stderr=errors)
            _, status, usage = os.wait4(process.pid, 0)
            elapsed = time.perf_counter() - start
            output.seek(0)
            errors.seek(0)
            if status:
                sys.exit(f"{self.folder}: clru {' '.join(arguments)}\n{errors.read().decode()}")
            megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
            processor = usage.ru_utime + usage.ru_stime
            return Measure(elapsed, processor, megabytes, output.read().decode())


def compare(title, checkouts, arguments, rounds):
    """Prints and returns each checkout's least times and greatest memory."""
    runs = [[] for _ in checkouts]
    for _ in range(rounds):
        for checkout, own in zip(checkouts, runs, strict=True):
            if title == FIRST:
                checkout.empty_caches()
            own.append(checkout.run(arguments))
    best = [
        Measure(
            min(run.elapsed for run in own),
            min(run.processor for run in own),
            max(run.megabytes for run in own),
            own[0].output,
        )
        for own in runs
    ]
    for label, measure in zip((title, "  beside"), best, strict=False):
        line = f"{label:<16}{measure.elapsed:8.2f} s{measure.processor:9.2f} s"
        line += f"{measure.megabytes:6.0f} MB"
        if "--json" in arguments:
            job = json.loads(measure.output)
            line += f"{job['words']:8,}{job['machine_seconds'] / job['words']:10.1f} s"
        print(line, flush=True)
    return best


def targets(results):
    """Each target's title, what was measured, and the most that it may be."""
    for title, most in MOST_RATIOS.items():
        ours, *others = results[title]
        for theirs in others:
            yield f"{title}, ratio of elapsed time", ours.elapsed / theirs.elapsed, most
            yield f"{title}, ratio of processor time", ours.processor / theirs.processor, most
    growth = results[TENFOLD][0].processor / results[CORPUS][0].processor
    yield "ten times the text, ratio of processor time", growth, MOST_GROWTH
    peak = max(measures[0].megabytes for measures in results.values())
    yield "peak memory in MB", peak, MOST_MEGABYTES


def measure_all(folders, text, rounds, scratch):
    checkouts = [Checkout(folder, scratch / str(n)) for n, folder in enumerate(folders)]
    sentence = ["translate", AGRICOLA, "--json"]

    def corpus(times):
        (file := scratch / f"text-{times}.txt").write_text(text * times, encoding="utf-8")
        return ["translate", "--file", str(file), "--lines", "--json"]

    for checkout in checkouts:  # to write the bytecode
        checkout.run(sentence)
    print(f"{'':16}{'elapsed':>10}{'processor':>11}{'memory':>9}{'words':>8}  machine, a word")
    return {
        "--help": compare("--help", checkouts, ["--help"], rounds + 1),
        FIRST: compare(FIRST, checkouts, sentence, rounds),
        SENTENCE: compare(SENTENCE, checkouts, sentence, 3 * rounds),
        CORPUS: compare(CORPUS, checkouts, corpus(1), rounds),
        TENFOLD: compare(TENFOLD, checkouts[:1], corpus(10), 1),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--corpus", type=Path, default=DATA / "la.tsv", metavar="FILE")
    parser.add_argument("--beside", type=Path, metavar="FOLDER", help="another checkout of clru")
    parser.add_argument("--rounds", type=int, default=3, metavar="N", help="default: 3")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    folders = [HERE]
    if options.beside:
        if not (options.beside / "programs/host/cli/main.py").is_file():
            parser.error(f"{options.beside} is not a checkout of clru")
        folders.append(options.beside.resolve())
    text = "".join(f"{pair.source}\n" for pair in read_pairs(options.corpus))
    with tempfile.TemporaryDirectory() as scratch:
        results = measure_all(folders, text, options.rounds, Path(scratch))

    print()
    missed = False
    for title, value, most in targets(results):
        verdict = "met" if value <= most else "MISSED"
        print(f"{title:<46}{value:7.2f}   at most {most:<5}{verdict}")
        missed |= value > most
    sys.exit(1 if missed else 0)


if __name__ == "__main__":
    main()
