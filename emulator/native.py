"""Loads an order loop's object file into this process, and calls it.

The call follows numba's own convention: first the places for a result and for an exception, and
then the arguments, with each array spread over seven. It returns 0 unless the loop raised.
"""

import ctypes
from collections.abc import Sequence
from ctypes import POINTER, c_int32, c_int64, c_ssize_t, c_void_p
from functools import cache
from operator import is_
from typing import Any, NamedTuple

import llvmlite
import numpy as np
from llvmlite import binding as llvm
from numpy.typing import NDArray

from emulator.state import DRUM_LINES, STATE_LENGTH, Frames, Lines

ENTRY = "order_loop"

Array = NDArray[Any]

_LINE, _FRAME = np.dtype(np.int64), np.dtype(np.uint8)
# Its two owners, its size, the size of an item, its data, its length and its stride.
_ARRAY = (c_void_p, c_void_p, c_ssize_t, c_ssize_t, c_void_p, c_ssize_t, c_ssize_t)


def parameter_types(tables: int) -> tuple[Any, ...]:
    return (POINTER(c_int64), POINTER(c_void_p), *_ARRAY * 4, c_int64, *_ARRAY * tables)


def platform() -> str:
    """All that an object file's fitness for this process depends on."""
    return " ".join([llvmlite.__version__, llvm.get_process_triple(), *_processor()])


@cache
def _processor() -> tuple[str, str]:
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot tell on every system
        features = ""
    return llvm.get_host_cpu_name(), features


def target_machine() -> llvm.TargetMachine:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(*_processor(), opt=3, jit=True)


class _Spread(NamedTuple):
    """Arrays as the code takes them. Holding the arrays keeps their addresses good."""

    arrays: Sequence[Array]
    before_limit: list[Any]
    after_limit: list[Any]

    def is_of(self, arrays: Sequence[Array]) -> bool:
        return len(arrays) == len(self.arrays) and all(map(is_, arrays, self.arrays))


class NativeLoop:
    """Is called like the function that it was compiled from. Other threads run meanwhile."""

    def __init__(self, object_code: bytes, tables: int) -> None:
        self._tables = tables
        self._latest: _Spread | None = None
        # The engine owns the memory that the code lies in.
        self._engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), target_machine())
        self._engine.add_object_file(llvm.ObjectFileRef.from_data(object_code))
        self._engine.finalize_object()
        prototype = ctypes.CFUNCTYPE(c_int32, *parameter_types(tables))
        self._entry = prototype(self._engine.get_function_address(ENTRY))

    def __call__(
        self, state: Lines, drum: Lines, tape: Frames, output: Frames, limit: int, *tables: Lines
    ) -> int:
        arrays: tuple[Array, ...] = (state, drum, tape, output, *tables)
        spread = self._latest  # a machine passes the same arrays again and again
        if spread is None or not spread.is_of(arrays):
            spread = self._latest = self._spread(arrays)
        reason, exception = c_int64(), c_void_p()
        if self._entry(reason, exception, *spread.before_limit, limit, *spread.after_limit):
            raise RuntimeError("the compiled order loop raised an exception")
        return reason.value

    def _spread(self, arrays: Sequence[Array]) -> _Spread:
        state, drum, tape, output, *tables = arrays
        if (len(state), len(drum), len(tables)) != (STATE_LENGTH, DRUM_LINES, self._tables):
            raise ValueError(f"the loop takes a whole state and drum, and {self._tables} tables")
        before = _parts(state, _LINE) + _parts(drum, _LINE)
        before += _parts(tape, _FRAME) + _parts(output, _FRAME)
        return _Spread(arrays, before, [part for table in tables for part in _parts(table, _LINE)])


def _parts(array: Array, item: np.dtype[Any]) -> list[Any]:
    if array.dtype != item or array.ndim != 1 or not array.flags.c_contiguous:
        raise TypeError(f"the order loop needs an unbroken row of {item}")
    values = (0, 0, array.size, item.itemsize, array.ctypes.data, array.size, item.itemsize)
    return [kind(value) for kind, value in zip(_ARRAY, values, strict=True)]
