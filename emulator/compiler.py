"""Has numba turn an order loop into an object file, which emulator.native can run without it."""

import inspect
import sys
from collections.abc import Callable
from functools import cache
from types import ModuleType
from typing import Any

from llvmlite import binding as llvm
from numba import njit, types
from numba.extending import register_jitable

from emulator import loop, magnetic, traps
from emulator.native import ENTRY, parameter_types, target_machine

_OPTIONS: dict[str, Any] = {
    "_nrt": False,  # nothing is allocated, so count no references
    "no_cpython_wrapper": True,
    "no_cfunc_wrapper": True,
}
_LINES = types.Array(types.int64, 1, "C")
_TAPE = types.Array(types.uint8, 1, "C", readonly=True)
_OUTPUT = types.Array(types.uint8, 1, "C")


def object_code(function: Callable[..., int], tables: int) -> bytes:
    """`function` takes what emulator.loop.obey takes, and then `tables` more arrays."""
    for module in (loop, magnetic, traps, sys.modules[function.__module__]):
        _register(module)

    given = (_LINES, _LINES, _TAPE, _OUTPUT, types.int64, *[_LINES] * tables)
    left_out = list(inspect.signature(function).parameters.values())[len(given) :]
    defaults = [types.Omitted(each.default) for each in left_out]  # type: ignore[no-untyped-call]
    signature = (*given, *defaults)
    compiled: Any = njit(types.int64(*signature), **_OPTIONS)(function)

    code = llvm.parse_assembly(compiled.inspect_llvm(signature))
    entry = code.get_function(compiled.overloads[signature].fndesc.mangled_name)
    entry.name = ENTRY
    if len(list(entry.arguments)) != len(parameter_types(tables)):
        raise TypeError("this version of numba passes arguments in a way that clru does not know")
    for called in code.functions:
        if called.is_declaration and not called.name.startswith("llvm."):
            raise TypeError(f"{function.__name__} calls {called.name}, and so cannot stand alone")
    emitted: bytes = target_machine().emit_object(code)
    return emitted


@cache
def _register(module: ModuleType) -> None:
    for _, function in inspect.getmembers(module, inspect.isfunction):
        if function.__module__ == module.__name__:
            register_jitable(forceinline=True, **_OPTIONS)(function)
