"""How fast the machine runs: python tests/benchmarks/orders.py [--simh PATH]

Times are processor time, the best of several rounds. With Sancho's simulator, the exit status
is 1 unless the loop of logical orders runs at least four times as fast here.
"""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import click
import numpy as np

from emulator.drum import drum_bytes
from emulator.machine import Machine, Stop
from emulator.orders import BY_MNEMONIC
from emulator.teleprinter import from_code

TARGET = 4
ROUNDS = 3
BACK, DATA = 0, 40  # the line that the loop jumps through, and the first line of its data


def looping(body, data=()):
    """A drum that obeys `body`, pairs of mnemonic and address, for ever."""
    drum = np.zeros(32768, np.int64)
    drum[BACK] = 1
    for line, (mnemonic, address) in enumerate([*body, ("jump", BACK)], 2):
        drum[line] = BY_MNEMONIC[mnemonic].function << 14 | address
    drum[DATA : DATA + len(data)] = data
    return drum


CODES = [from_code(code) for code in ("ABCD", "WXYZ", "QOBG", "FCKT", "SIUD", "MXVE")]
LOGICAL = looping(
    [
        ("load", DATA),
        ("and", DATA + 2),
        ("or", DATA + 4),
        ("xor", DATA + 6),
        ("store", DATA + 6),
        ("count", DATA + 6),
    ],
    CODES,
)
MULTIPLYING = looping([("setd", DATA), ("madd", DATA + 2), ("movem", DATA + 2)], CODES)
TRANSFERRING = looping([("mag", DATA), ("mag", DATA + 1)], [from_code("E/@:"), from_code("@/R:")])
READING = looping([("mag", DATA), ("movem", DATA + 2)], [from_code("//O/")])
STOPPING = looping([("stopl", 0)])


def our_rate(drum, orders):
    def seconds():
        machine = Machine(drum)
        machine.mount(bytes(orders // 3 + 1 if drum is READING else 0))
        start = time.process_time()
        stop = machine.run(orders)
        taken = time.process_time() - start
        assert stop is Stop.ORDER_LIMIT, stop
        return taken

    return orders / min(seconds() for _ in range(ROUNDS))


def dummy_stop_rate(stops):
    machine = Machine(STOPPING, stops="L")
    start = time.process_time()
    for _ in range(stops):
        assert machine.run() is Stop.DUMMY_L
    return stops / (time.process_time() - start)


def child_seconds(command, folder):
    """Processor time and output of a command."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=True
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout


def simh_rate(binary, folder, orders):
    """The simulator at its fastest setting, less the time that it takes to start."""

    def seconds(steps):
        script = f"set cpu fast\nattach drum loop.drm\nset cpu KEC\nstep {steps}\nquit\n"
        (folder / "run.ini").write_text(script)
        taken, console = child_seconds([binary, "run.ini"], folder)
        assert b"Step expired" in console, console
        return taken

    return orders / (min(seconds(orders + 1) for _ in range(ROUNDS)) - seconds(1))


def start_up_seconds(folder):
    main = "from programs.cli.main import main; main()"
    command = [sys.executable, "-c", main, "run", "--drum", "loop.drm", "--max-orders", "1"]
    return min(child_seconds(command, folder)[0] for _ in range(ROUNDS))


@click.command(help=__doc__)
@click.option(
    "--simh",
    type=click.Path(exists=True, dir_okay=False, resolve_path=True),
    envvar="CLRU_SIMH_BIN",
    help="The Mark I binary of Sancho's simulator.",
)
def main(simh):
    Machine().run(1)  # compile first
    logical = our_rate(LOGICAL, 100_000_000)
    print(f"logical orders     {logical / 1e6:7.1f} million a second")
    print(f"multiplying loop   {our_rate(MULTIPLYING, 50_000_000) / 1e6:7.1f} million orders")
    print(f"two-page transfers {our_rate(TRANSFERRING, 3_000_000) * 2 / 3e6:7.1f} million")
    print(f"tape frames        {our_rate(READING, 30_000_000) / 3e6:7.1f} million")
    print(f"dummy stops        {dummy_stop_rate(100_000) / 1e6:7.1f} million")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "loop.drm").write_bytes(drum_bytes(LOGICAL))
        print(f"clru run, warm     {start_up_seconds(folder):7.2f} s")
        if simh:
            theirs = simh_rate(simh, folder, 50_000_000)
            print(f"the simulator      {theirs / 1e6:7.1f} million logical orders a second")
            print(f"ratio              {logical / theirs:7.1f} (target {TARGET})")
            sys.exit(0 if logical >= TARGET * theirs else 1)


if __name__ == "__main__":
    main()
