"""Times `clru translate` on the host: python tests/benchmarks/translation.py [--corpus F.tsv]

Each figure is from a new process. The corpus is Latin sentence pairs; by default, our sample.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from programs.studies.claims.translations import DATA
from programs.studies.pairs import read_pairs

AGRICOLA = "Agricola incurvo terram dimovit aratro."
CLRU = [sys.executable, "-c", "from programs.cli.main import main; main()"]


def measure(title, environment, *arguments):
    start = time.perf_counter()
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(
            [*CLRU, *arguments], env=environment, stdout=output, stderr=subprocess.DEVNULL
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            sys.exit(f"{title}: clru {' '.join(arguments)} failed")
        output.seek(0)
        job = json.load(output) if "--json" in arguments else None
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    line = f"{title:<24}{seconds:7.2f} s{megabytes:6.0f} MB"
    if job:
        line += f"{job['words']:8,} words{job['machine_seconds'] / job['words']:7.1f} s a word on"
        line += " the machine"
    print(line)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--corpus", type=Path, default=DATA / "la.tsv")
    text = "".join(f"{pair.source}\n" for pair in read_pairs(parser.parse_args().corpus))
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"CLRU_CACHE": folder, "NUMBA_CACHE_DIR": f"{folder}/numba"}
        measure("clru --help", environment, "--help")
        for title in ("Agricola, first run", "Agricola, warm"):
            measure(title, environment, "translate", AGRICOLA, "--json")
        for title, times in (("the corpus", 1), ("the corpus ten times", 10)):
            (file := Path(folder, "text.txt")).write_text(text * times, encoding="utf-8")
            measure(title, environment, "translate", "--file", str(file), "--lines", "--json")


if __name__ == "__main__":
    main()
