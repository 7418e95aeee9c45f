"""Running a slice at a time, flat out or in step with the real machine."""

import time
from collections.abc import Iterator

from emulator.compiled import order_loop
from emulator.machine import MICROSECONDS, SLICE, Machine, Stop
from emulator.timing import PRINT_TIME

GLANCE = 0.02  # seconds of real time that a paced slice may stand for
SHORTEST_SLEEP = 0.002
LONGEST_LAG = 0.5  # time lost beyond this, as when the process is suspended, is not made up


def run_in_slices(
    machine: Machine, max_orders: int | None = None, speed: float | None = None
) -> Iterator[Stop]:
    """As Machine.run, but yields after each slice. The last value is why the machine stopped.

    With `speed`, the machine's clock runs at that multiple of real time, if the host keeps up.
    """
    size = SLICE
    if speed is not None:
        slowest_order = PRINT_TIME / MICROSECONDS
        size = max(1, min(SLICE, int(speed * GLANCE / slowest_order)))
    end = None if max_orders is None else machine.orders + max_orders
    order_loop()  # compile before the watch starts
    real_start, machine_start = time.monotonic(), machine.clock.total
    while True:
        stop = machine.run(size if end is None else min(size, end - machine.orders))
        if speed is not None:
            deadline = real_start + (machine.clock.total - machine_start) / speed
            if (ahead := deadline - time.monotonic()) > SHORTEST_SLEEP:
                time.sleep(ahead)
            elif -ahead > LONGEST_LAG:
                real_start -= ahead
        yield stop
        if stop is not Stop.ORDER_LIMIT or (end is not None and machine.orders >= end):
            return
