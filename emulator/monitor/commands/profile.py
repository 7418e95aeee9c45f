"""The command that says where the machine's time went."""

from collections import defaultdict

import numpy as np

from emulator.monitor import survey
from emulator.monitor.commands.command import command
from emulator.monitor.display import clock_face
from emulator.monitor.session import Session
from emulator.monitor.symbols import Place, drum_name
from emulator.monitor.tally import COLUMNS
from emulator.state import DRUM_LINES, PAGE_LINES, Lines
from emulator.timing import BEAT

# The tally has orders, then computing in beats, then three waits in microseconds.
_PER_BEAT = np.array([1, 1, BEAT, BEAT, BEAT])
_HEADINGS = ("orders", "computing", "drum", "tape", "printer")


@command("profile [N | clear]", "profile 5", words="clear")
def profile(session: Session, text: str) -> None:
    """Show the beats spent, by routine and by line, with the waits apart.

    It gives the N costliest of each, 10 by default, since the start or the last
    `profile clear`. A macro's orders count towards the line that called it.
    Nothing need be turned on first.
    """
    timeline = session.timeline
    if text.lower() == "clear":
        session.profile_since = session.machine.orders
        return
    most = session.parser(text).only_value("the count", 10, 1)
    if session.profile_since > session.machine.orders:
        session.profile_since = 0
    since = max(session.profile_since, timeline.start)
    costs, operator = session.carry_out(survey.costs(timeline, since))

    routines: dict[str, Lines] = defaultdict(lambda: np.zeros(COLUMNS, np.int64))
    lines: dict[str, Lines] = defaultdict(lambda: np.zeros(COLUMNS, np.int64))
    for row in np.flatnonzero(costs[:, 0]).tolist():
        routine, line = _names(session, row)
        routines[routine] += costs[row]
        lines[line] += costs[row]

    total = costs.sum(axis=0)
    session.say(f"Beats, from order {since:,} to {session.machine.orders:,}")
    if total.any():
        session.say(
            *_table("routine", routines, total, most), "", *_table("line", lines, total, most)
        )
    if operator:
        session.say(f"The operator took {clock_face(operator / 1e6)} more")


def _names(session: Session, row: int) -> tuple[str, str]:
    if row >= DRUM_LINES:
        return "(not from the drum)", f"line {row - DRUM_LINES}"
    place = Place(0, row)
    origin, overlay = session.symbols.origin(place), session.symbols.overlay(place)
    routine = (origin and origin.routine) or (overlay and overlay.name) or f"track {drum_name(row)}"
    if origin and origin.statement:
        code = session.symbols.text(origin.statement).partition(";")[0]
        return routine, f"{origin.statement}  {' '.join(code.split())}"
    return routine, f"track {drum_name(row)}, line {row % PAGE_LINES}"


def _table(heading: str, rows: dict[str, Lines], total: Lines, most: int) -> list[str]:
    def beats(costs: Lines) -> float:
        return float((costs / _PER_BEAT)[1:].sum())

    def cells(costs: Lines) -> list[str]:
        share = f"{beats(costs) / beats(total):.1%}"
        return [share, *(f"{value:,.0f}" for value in costs / _PER_BEAT)]

    ranked = sorted(rows, key=lambda name: -beats(rows[name]))
    shown = [(name, rows[name]) for name in ranked[:most]]
    if rest := ranked[most:]:
        shown.append((f"({len(rest)} more)", np.sum([rows[name] for name in rest], axis=0)))
    table = [(heading, ["share", *_HEADINGS])]
    table += [(name, cells(costs)) for name, costs in (*shown, ("(total)", total))]
    widths = [max(len(row[column]) for _, row in table) for column in range(1 + COLUMNS)]
    return ["  ".join([*map(str.rjust, row, widths), name]) for name, row in table]


COMMANDS = (profile,)
