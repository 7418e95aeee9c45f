"""Compiles the order loop with numba, the first time that a machine runs."""

import hashlib
import inspect
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any, cast

import numpy as np

from emulator import loop, magnetic, orders, state, teleprinter, timing
from emulator.state import Frames, Lines

OrderLoop = Callable[[Lines, Lines, Frames, Frames, int], int]


@cache
def order_loop() -> OrderLoop:
    """emulator.loop.obey as machine code, from numba's cache on disk if it is there."""
    with _interrupt_deferred():
        return _compile()


def _compile() -> OrderLoop:
    from numba import njit
    from numba.extending import register_jitable

    options: dict[str, Any] = {"_nrt": False}  # nothing is allocated, so count no references
    for module in (loop, magnetic):
        for _, function in inspect.getmembers(module, inspect.isfunction):
            register_jitable(forceinline=True, **options)(function)

    # numba watches only this file for changes, but it also keys its cache on a closure's values.
    sources = (loop, magnetic, orders, state, teleprinter, timing)
    digest = hashlib.sha256("".join(map(inspect.getsource, sources)).encode()).hexdigest()

    def obey(state: Lines, drum: Lines, tape: Frames, output: Frames, limit: int) -> int:
        _ = digest
        return loop.obey(state, drum, tape, output, limit)

    try:
        compiled = njit(cache=True, nogil=True, **options)(obey)
    except RuntimeError:  # there is nowhere to write a cache
        compiled = njit(nogil=True, **options)(obey)
    lines = np.zeros(state.STATE_LENGTH, np.int64)
    compiled(lines, lines, np.frombuffer(b"", np.uint8), np.zeros(0, np.uint8), 0)
    return cast(OrderLoop, compiled)


@contextmanager
def _interrupt_deferred() -> Iterator[None]:
    """Holds Ctrl-C back. Raised in a callback from LLVM, it would be printed and then lost."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    heard: list[int] = []
    previous = signal.signal(signal.SIGINT, lambda number, _: heard.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
    if heard:
        signal.raise_signal(signal.SIGINT)
