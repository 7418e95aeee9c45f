"""Packing literals into as few lines as possible.

A long literal is a step from its low line's value to its high line's. A run of lines then holds
all the steps of one trail, so the smallest pool is the fewest trails that cover every step.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from asm.draft import Width
from emulator.state import PAGE_LINES, SHORT_MASK

CONTROL_MASK = 1023

Need = tuple[Width, int]  # the value is unsigned


def served(width: Width, value: int) -> Need:
    """A need, reduced to the bits that matter."""
    return width, value & CONTROL_MASK if width == "control" else value


def offers(lines: Sequence[int], start: int) -> dict[Need, int]:
    """Every need that a pool at `start` can serve, with the address."""
    found: dict[Need, int] = {}
    for index, value in enumerate(lines):
        found.setdefault(("short", value), start + index)
        found.setdefault(served("control", value), start + index)
        if index + 1 < len(lines) and (start + index + 1) % PAGE_LINES:
            found.setdefault(("long", value | lines[index + 1] << 20), start + index)
    return found


def pack(needs: Iterable[Need], start: int) -> list[int]:
    """The lines of a pool at `start` that serves all of `needs`."""
    wanted = list(dict.fromkeys(needs))
    runs = _trails(
        [(value & SHORT_MASK, value >> 20) for width, value in wanted if width == "long"]
    )
    for width in ("short", "control"):
        held = {served(width, value) for run in runs for value in run}
        for need in wanted:
            if need[0] == width and served(*need) not in held:
                held.add(served(*need))
                runs.append([need[1]])
    return _arrange(runs, start)


def _trails(steps: Sequence[tuple[int, int]]) -> list[list[int]]:
    """Joins the loose ends through a spare vertex, tours the result, and cuts it there again."""
    spare = -1
    onward: dict[int, list[int]] = defaultdict(list, {spare: []})
    surplus: Counter[int] = Counter()
    for low, high in steps:
        onward[low].append(high)
        surplus[low] += 1
        surplus[high] -= 1
    for value, count in surplus.items():
        onward[spare] += [value] * count
        onward[value] += [spare] * -count
    trails: list[list[int]] = []
    for origin in list(onward):
        path, tour = [origin], []
        while path:
            if onward[path[-1]]:
                path.append(onward[path[-1]].pop())
            else:
                tour.append(path.pop())
        trails.append([])
        for value in reversed(tour):
            if value == spare:
                trails.append([])
            else:
                trails[-1].append(value)
    return [trail for trail in trails if len(trail) > 1]


def _arrange(runs: list[list[int]], start: int) -> list[int]:
    """Orders the runs so that pages end between them, or else cuts one at the cost of a line."""
    lines: list[int] = []
    while runs:
        room = PAGE_LINES - (start + len(lines)) % PAGE_LINES
        fillings: dict[int, tuple[int, ...]] = {0: ()}  # the runs that make up each length
        for index, run in enumerate(runs):
            for length, chosen in list(fillings.items()):
                if length + len(run) <= room:
                    fillings.setdefault(length + len(run), (*chosen, index))
            if room in fillings:
                break
        length = max(fillings)
        lines += [value for index in fillings[length] for value in runs[index]]
        runs = [run for index, run in enumerate(runs) if index not in fillings[length]]
        if runs and length < room:
            lines += runs[0][: room - length]
            runs[0] = runs[0][room - length - 1 :]
    return lines
