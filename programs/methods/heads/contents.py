"""Roget's table of contents on the drum, as far up as the scale of relevance climbs."""

from itertools import groupby

from tapes.library.drum import Tables
from tapes.roget import Bracket, Thesaurus

STEPS = 2
HEADS_AN_INDEX_LINE = 32
FIRST_HEAD_BITS = 11


def bracket_line(bracket: Bracket) -> int:
    return bracket.heads.start | len(bracket.heads) << FIRST_HEAD_BITS


def lay_contents(tables: Tables, roget: Thesaurus) -> dict[str, int]:
    """relevance.asm gives the format."""
    heads = range(len(roget.heads))
    runs: list[int] = []
    offsets: list[int] = []
    for brackets, members in groupby(heads, lambda head: roget.brackets_of(head)[:STEPS]):
        run = list(members)
        offsets += [len(runs)] * len(run)
        runs += [run[-1] + 1, *map(bracket_line, brackets)]
    start = tables.place(runs)
    index = [start + offset for offset in offsets[::HEADS_AN_INDEX_LINE]]
    return {"CONTENTS": tables.place(index), "HEADS": len(heads)}
