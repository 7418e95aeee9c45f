import os
import subprocess
import sys

import numpy as np
import pytest

from emulator import compiled, compiler, loop
from emulator.compiled import compile_loop, order_loop
from emulator.machine import Machine
from emulator.state import RUNNING

RUN = """
import sys
from emulator.machine import Machine
machine = Machine()
machine.run(1)
print(machine.orders, "numba" in sys.modules)
"""


def tiny_loop(state, drum, tape, output, limit):
    """A loop that is quick to compile."""
    return limit + len(output)


def needs_python(state, drum, tape, output, limit):
    print(limit)
    return limit


def call(order_loop, **changes):
    machine = Machine()
    arrays = {"state": machine.state, "drum": machine.drum, "tape": machine.tape}
    arrays["output"] = np.zeros(10, np.uint8)
    return order_loop(*(arrays | changes).values(), 1)


@pytest.fixture
def compilations(tmp_path, monkeypatch):
    """Lists what numba is asked for, beginning with an empty cache."""
    asked, object_code = [], compiler.object_code
    monkeypatch.setenv("CLRU_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(compiler, "object_code", lambda *a: asked.append(a) or object_code(*a))
    return asked


def as_in_a_new_process(function=tiny_loop):
    return compile_loop.__wrapped__(function)


def test_a_second_process_runs_the_loop_without_numba():
    def run():
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        command = [sys.executable, "-c", RUN]
        return subprocess.run(command, env=environment, capture_output=True, text=True).stdout

    assert run().startswith("1 ")
    assert run() == "1 False\n"


def test_a_damaged_file_is_compiled_again(compilations, tmp_path):
    assert [call(as_in_a_new_process()) for _ in range(2)] == [11, 11]
    assert len(compilations) == 1
    (file,) = tmp_path.glob("cache/loops/*")
    file.write_bytes(file.read_bytes()[:-1])
    assert call(as_in_a_new_process()) == 11
    assert len(compilations) == 2


def test_code_for_another_processor_is_not_used(compilations, monkeypatch):
    as_in_a_new_process()
    monkeypatch.setattr("emulator.native.platform", lambda: "another")
    as_in_a_new_process()
    assert len(compilations) == 2


def test_a_change_to_the_source_is_compiled(compilations, monkeypatch, tmp_path):
    as_in_a_new_process()
    (changed := tmp_path / "timing.py").write_text("BEAT = 1\n")
    monkeypatch.setattr(compiled.timing, "__file__", str(changed))
    as_in_a_new_process()
    assert len(compilations) == 2


def test_a_cache_that_cannot_be_written_is_done_without(compilations, tmp_path):
    (tmp_path / "cache").write_text("a file is in the way")
    assert call(as_in_a_new_process()) == 11


def test_a_loop_that_needs_numba_to_run_is_refused(compilations):
    with pytest.raises(TypeError, match="cannot stand alone"):
        as_in_a_new_process(needs_python)


def test_the_loop_can_be_left_as_python_for_a_debugger(monkeypatch):
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")
    assert as_in_a_new_process(loop.obey) is loop.obey


def test_arrays_that_the_code_would_overrun_are_refused():
    assert call(order_loop()) == RUNNING
    with pytest.raises(ValueError, match="whole state and drum"):
        call(order_loop(), drum=np.zeros(10, np.int64))
    for drum in (Machine().drum.astype(np.int32), Machine().drum[::-1]):
        with pytest.raises(TypeError, match="unbroken row of int64"):
            call(order_loop(), drum=drum)
