import os
import threading
import time

import pytest

from tapes.library.cache import SMALL_BYTES, cached, key_of


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CLRU_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def get(value, key="k", warn=pytest.fail):
    return cached("thing", key, lambda: value, warn)


def test_a_value_is_built_once_for_its_key(folder):
    assert (get(1), get(2), get(3, "other")) == (1, 1, 3)
    assert len(list(folder.glob("*.cache"))) == 1


@pytest.mark.parametrize(
    "damage", [lambda d: d[:-3], lambda d: d[:-3] + b"\7" + d[-2:], lambda d: b""]
)
def test_a_damaged_file_is_built_again(folder, damage):
    get("first")
    (file,) = folder.glob("*.cache")
    file.write_bytes(damage(file.read_bytes()))
    assert (get("second"), get("third")) == ("second", "second")


def test_small_values_do_not_push_out_a_large_one():
    large = bytes(SMALL_BYTES)
    cached("thing", "large", lambda: large, pytest.fail, kept=2)
    for key in "abc":
        cached("thing", key, lambda: 1, pytest.fail, kept=2)
    assert cached("thing", "large", pytest.fail, pytest.fail, kept=2) == large


def test_the_value_that_was_used_longest_ago_goes_first(folder):
    for second, key in enumerate("ab"):
        cached("thing", key, lambda: 1, pytest.fail, kept=2)
        os.utime(folder / f"thing.{key}.cache", (second, second))
    for key in "ac":
        cached("thing", key, lambda: 1, pytest.fail, kept=2)
    assert {file.name for file in folder.glob("*.cache")} == {"thing.a.cache", "thing.c.cache"}


def test_an_interrupted_build_leaves_nothing():
    def interrupted():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cached("thing", "k", interrupted, pytest.fail)
    assert get(2) == 2


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file is in the way")
    warnings = []
    assert get(1, warn=warnings.append) == 1
    assert "CLRU_CACHE" in warnings[0]


def test_runs_at_the_same_time_build_once():
    builds = []

    def build():
        time.sleep(0.1)
        builds.append(1)

    runs = [threading.Thread(target=cached, args=("thing", "k", build, print)) for _ in range(3)]
    for run in runs:
        run.start()
    for run in runs:
        run.join()
    assert builds == [1]


def test_the_key_covers_the_contents_of_its_files(tmp_path):
    (words := tmp_path / "words.tsv").write_text("a")
    before = key_of([words])
    words.write_text("b")
    assert key_of([words]) != before
