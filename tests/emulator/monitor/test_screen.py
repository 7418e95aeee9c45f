"""What the console draws."""

import numpy as np
import pytest

from emulator.monitor.screen import draw, tube


def screen(sitting, width=80, height=24, first_page=None):
    rows = draw(sitting.session, width, height, first_page, "status", "keys")
    return ["".join(text for _, text in row) for row in rows]


@pytest.mark.parametrize(
    ("line", "bit", "row", "column", "dots"),
    [(0, 0, 0, 0, "⠁"), (3, 1, 0, 0, "⢀"), (5, 19, 1, 9, "⠐"), (62, 2, 7, 12, "⠄")],
)
def test_each_digit_is_one_dot_in_its_place(line, bit, row, column, dots):
    page = np.zeros(64, np.int64)
    page[line] = 1 << bit
    rows = tube(page)
    assert rows[row][column] == dots
    assert "".join(rows).replace("⠀", "").replace(" ", "") == dots


@pytest.mark.parametrize(
    ("width", "height", "tubes"),
    [(80, 24, 2), (81, 25, 2), (103, 35, 3), (80, 36, 4), (132, 43, 8), (80, 60, 8), (250, 70, 8)],
)
def test_it_fills_the_terminal_exactly(monitor, width, height, tubes):
    job = monitor("job")
    job("step 200")
    rows = screen(job, width, height)
    assert [len(row) for row in rows] == [width] * height
    assert sum("⠀" <= dot <= "⣿" for row in rows for dot in row) == tubes * 160


def test_every_panel_shows_the_present(monitor):
    job = monitor("job")
    job("until echo if [words] == 1 and frame == 1")
    rows = screen(job)
    for part in ("stage copying, reel 2", "0:02:0", "1 copying", "B1 @///       2", "41  echo:"):
        assert part in "\n".join(rows)
    assert rows[19].strip() == "AB Q"
    holes = [row[-17:-13] for row in rows[11:18]]
    assert holes == ["● ● ", "●●  ", "····", "● ● ", " ●  ", "●  ●", "QRST"]


def test_the_tubes_can_be_turned(monitor):
    assert screen(monitor(), first_page=7)[1].split()[:3:2] == ["7", "0"]


def test_a_small_terminal_is_told_so(monitor):
    assert "needs 80 columns" in "".join(screen(monitor(), 40, 10))
