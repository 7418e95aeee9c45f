"""The order loop as machine code: compiled the first time that a machine runs, and then cached.

Importing numba takes longer than translating a sentence, so the cache is our own, and holds
object files that load without it.
"""

import hashlib
import inspect
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from emulator import loop, magnetic, orders, state, teleprinter, timing, traps
from emulator.errors import InputError
from emulator.files import cache_folder, write_atomically
from emulator.interrupts import interrupts_held

OrderLoop = Callable[..., int]  # takes what emulator.loop.obey takes, and then any tables

_DIGEST_BYTES = hashlib.sha256().digest_size


@cache
def order_loop() -> OrderLoop:
    """emulator.loop.obey as machine code."""
    return compile_loop(loop.obey)


@cache
def compile_loop(function: OrderLoop, tables: int = 0) -> OrderLoop:
    """Compiles emulator.loop.obey, or a function around it, to take `tables` more arrays."""
    if os.environ.get("NUMBA_DISABLE_JIT") == "1":  # as for a debugger
        return function
    with interrupts_held():  # raised in a callback from LLVM, Ctrl-C would be printed and lost
        from emulator.native import NativeLoop, platform

        key = _key(function, platform())
        path = cache_folder() / "loops" / f"{function.__name__}{tables}.{key}.code"
        code = _read(path)
        if code is None:
            from emulator.compiler import object_code

            code = object_code(function, tables)
            _write(path, code)
        return NativeLoop(code, tables)


def _key(function: OrderLoop, platform: str) -> str:
    """A digest of the platform, and of every file that goes into the loop."""
    home = sys.modules[function.__module__]
    modules = (home, loop, magnetic, orders, state, teleprinter, timing, traps)
    files = [Path(inspect.getfile(module)) for module in modules]
    files += [Path(__file__).with_name(name) for name in ("compiler.py", "native.py")]
    digest = hashlib.sha256(platform.encode())
    for file in files:
        digest.update(file.read_bytes())
    return digest.hexdigest()[:16]


def _read(path: Path) -> bytes | None:
    """None if the file is missing or damaged."""
    try:
        data = path.read_bytes()
    except OSError:
        return None
    digest, code = data[:_DIGEST_BYTES], data[_DIGEST_BYTES:]
    return code if hashlib.sha256(code).digest() == digest else None


def _write(path: Path, code: bytes) -> None:
    with suppress(OSError, InputError):  # with nowhere to keep it, every run compiles
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, hashlib.sha256(code).digest() + code)
