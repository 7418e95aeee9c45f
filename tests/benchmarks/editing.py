"""Times the next `clru translate` after one edit: python tests/benchmarks/editing.py [la it fr]

Each shipped language is copied, and used once. Then one row is added to one file, and a new process
translates a sentence. Each figure is the best of several such edits, in seconds elapsed and seconds
of the processor. The status is 1 if an edit that leaves the source alone misses the target.
"""

import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from programs.host.trial import read_tests
from tapes.languages import LANGUAGES

CLRU = [sys.executable, "-P", "-c", "from programs.cli.main import main; main()"]
MOST_SECONDS = 4
TRIES = "abc"  # each makes another row, so that no cache has seen it

# The file, the row, and whether the target holds. The last three refit every lemma of the source.
EDITS = {
    "nothing": ("tests.tsv", "# {}", True),
    "a word": ("nouns.tsv", "zorb{}la\tgoblin", True),
    "a lattice": (
        "inventory.txt",
        'odd {}: *adverb +proper, adverb; gives adverb; say "{}" 1',
        True,
    ),
    "an ending": ("endings.tsv", "invariable\tzz{}\tpl", True),
    "an affix": ("affixes.tsv", "prefix\tzorb{}\tverb\tout~", True),
    "a paradigm": ("paradigms.tsv", "zorb{}\tnoun\t-zz{}\t- sg", False),
    "a rule about lemmas": ("rules.tsv", "read\tnoun\t\tzz{}$\tpl", False),
    "a spelling": ("spellings.tsv", "variant\tzz{}>z", False),
}


def timed(*arguments):
    """Seconds elapsed, and of the processor."""

    def used():
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return time.perf_counter(), usage.ru_utime + usage.ru_stime

    before = used()
    done = subprocess.run([*CLRU, *map(str, arguments)], capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return [end - start for start, end in zip(before, used(), strict=True)]


def measure(code, folder):
    """Prints a line for each edit, and yields the name of each that misses the target."""
    timed("language", "new", folder, "--like", code)
    translate = "translate", "--language", folder, read_tests(folder)[0].source
    print(f"{code}  {'first use':20}{{:6.1f}} s {{:6.1f}} s".format(*timed(*translate)), flush=True)
    for name, (file, row, has_target) in EDITS.items():
        original, times = (folder / file).read_text(encoding="utf-8"), []
        for letter in TRIES:
            (folder / file).write_text(f"{original}{row.replace('{}', letter)}\n", encoding="utf-8")
            times.append(timed(*translate))
        elapsed, processor = map(min, zip(*times, strict=True))
        print(f"{code}  {name:20}{elapsed:6.1f} s {processor:6.1f} s", flush=True)
        if has_target and elapsed > MOST_SECONDS:
            yield f"{code}, {name}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
        os.environ.update(CLRU_CACHE=f"{scratch}/cache", PYTHONPYCACHEPREFIX=f"{scratch}/bytecode")
        print(f"{'after an edit to':24}{'elapsed':>8} processor")
        missed = [
            x for code in sys.argv[1:] or LANGUAGES for x in measure(code, Path(scratch, code))
        ]
    sys.exit(f"Over {MOST_SECONDS} s: {'; '.join(missed)}" if missed else 0)
