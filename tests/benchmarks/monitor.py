"""What the monitor costs: python tests/benchmarks/monitor.py

Times are processor time, the best of several rounds. The exit status is 1 if a target is missed.
"""

import resource
import sys
import time

from asm import assemble
from emulator.machine import Machine
from emulator.monitor import Job, Session
from emulator.monitor.interpreter import execute
from programs.host.operator import Operator
from programs.host.symbols import symbols_of

LEAST_SHARE = 0.5
MOST_SECONDS_BACK = 0.2
MOST_MEGABYTES = 500
ROUNDS = 7

# Mostly a loop of logical orders, which is the machine at its fastest and so the hardest case.
# It also changes the drum between any two moments of history, and reads a reel.
PROGRAM = assemble("""
        .resident 0
        .space  2
main:   loadb   b1, =1
        stopl
        mag     ='//O/'
        mag     =magnetic(meet)
        loadb   b2, =20000
        jump    meet
tally:  load    rounds
        add     =1
        store   rounds
        mag     =9 | 1 << 13
        jump    main
unused: nop
rounds: .long   0
quiet:  .long   0

        .overlay meeting, 1
meet:   load    codes
        and     codes + 2
        or      codes + 4
        xor     codes + 6
        store   codes + 6
        count   codes + 6
        subb    b2, =1
        jumpq   meet
        jump    tally
codes:  .long   'ABCDWXYZ', 'QOBGFCKT', 'SIUDMXVE', 0

        .overlay absent, 1
rival:  nop
""")
NEVER_MET = ["break unused", "watch quiet", "watch track 200", "break reel 9", 'break print "X"']
CASES = {
    "no breakpoints": [],
    "five breakpoints and watches": NEVER_MET,
    "one at the loop's address, in another overlay": ["break rival"],
    "one in the loop, with a comparison": ["break meet if b2 == 30000"],
}


def opened(commands=()):
    machine = Machine(PROGRAM.drum, switches=PROGRAM.switches)
    job = Job(Operator(b"", lambda number: bytes(20_000)))
    session = Session(machine, lambda text: None, symbols_of(PROGRAM), job)
    for line in commands:
        execute(session, line)
    return session


def seconds(session, line):
    start = time.process_time()
    execute(session, line)
    return time.process_time() - start


def monitor_rate(commands, orders):
    session = opened(commands)
    taken = seconds(session, f"step {orders}")
    assert session.machine.orders == orders
    return orders / taken


def bare_rate(orders):
    machine = Machine(PROGRAM.drum, switches=PROGRAM.switches)
    machine.mount(bytes(20_000))
    start = time.process_time()
    machine.run(orders)
    assert machine.orders == orders
    return orders / (time.process_time() - start)


def megabytes():
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def main():
    opened(["step 9", "break unused", "step 9", "profile"])  # compile first
    before = megabytes()
    session = opened(["step 100_000_000"])
    back = max(seconds(session, "back") for _ in range(ROUNDS))
    print(f"back, 100 million orders in   {back * 1000:6.1f} ms at worst")
    print(f"history by then               {megabytes() - before:6.0f} MB")
    print(f"profile of them all           {seconds(session, 'profile'):6.1f} s")
    print(f"reverse through them all      {seconds(session, 'reverse unused'):6.1f} s")
    execute(session, "step 2_000_000_000")
    history = megabytes() - before
    print(f"history, 2,000 million in     {history:6.0f} MB")

    # The rounds are interleaved, so that a busy host slows every case alike.
    orders = 50_000_000
    rounds = [
        [bare_rate(orders), *(monitor_rate(commands, orders) for commands in CASES.values())]
        for _ in range(ROUNDS)
    ]
    full, *rates = map(max, zip(*rounds, strict=True))
    print(f"the bare machine              {full / 1e6:6.0f} million orders a second")
    for name, rate in zip(CASES, rates, strict=True):
        print(f"  {rate / full:4.0%}  {name}")
    slow = monitor_rate(["break meet if b2 + b3 == 30000"], 500_000)
    print(f"any other condition there     {slow / 1e6:6.2f} million orders a second")
    met = min(rates) >= LEAST_SHARE * full and back < MOST_SECONDS_BACK and history < MOST_MEGABYTES
    sys.exit(0 if met else 1)


if __name__ == "__main__":
    main()
