"""Compiles the order loop with numba, the first time that a machine runs."""

import hashlib
import inspect
import sys
from collections.abc import Callable
from functools import cache
from types import ModuleType
from typing import Any, cast

import numpy as np

from emulator import loop, magnetic, orders, state, teleprinter, timing, traps
from emulator.interrupts import interrupts_held

OrderLoop = Callable[..., int]  # takes what emulator.loop.obey takes, and then any tables

_OPTIONS: dict[str, Any] = {"_nrt": False}  # nothing is allocated, so count no references


@cache
def order_loop() -> OrderLoop:
    """emulator.loop.obey as machine code, from numba's cache on disk if it is there."""
    return compile_loop(loop.obey)


@cache
def compile_loop(function: OrderLoop, tables: int = 0) -> OrderLoop:
    """Compiles emulator.loop.obey, or a function around it, to take `tables` more arrays."""
    with interrupts_held():  # raised in a callback from LLVM, Ctrl-C would be printed and lost
        from numba import njit

        home = sys.modules[function.__module__]
        for module in (loop, magnetic, traps, home):
            _register(module)

        # numba watches only this file for changes, but also keys its cache on a closure's values.
        sources = (home, loop, magnetic, orders, state, teleprinter, timing, traps)
        digest = hashlib.sha256("".join(map(inspect.getsource, sources)).encode()).hexdigest()

        def entry(*arguments: Any) -> int:
            _ = digest
            return function(*arguments)

        entry.__qualname__ = f"{function.__name__}{tables}"  # which names its files in the cache
        try:
            compiled = njit(cache=True, nogil=True, **_OPTIONS)(entry)
        except RuntimeError:  # there is nowhere to write a cache
            compiled = njit(nogil=True, **_OPTIONS)(entry)
        lines = np.zeros(state.STATE_LENGTH, np.int64)
        tape, output = np.frombuffer(b"", np.uint8), np.zeros(0, np.uint8)
        compiled(lines, lines, tape, output, 0, *[lines] * tables)
        return cast(OrderLoop, compiled)


@cache
def _register(module: ModuleType) -> None:
    from numba.extending import register_jitable

    for _, function in inspect.getmembers(module, inspect.isfunction):
        if function.__module__ == module.__name__:
            register_jitable(forceinline=True, **_OPTIONS)(function)
