"""The synthesis table and the patterns of English endings, as lines of the drum."""

from collections.abc import Sequence

from emulator.state import PAGE_LINES
from programs.stages.printing.synthesis import Row, synthesis_table
from tapes.english.gloss import Kind
from tapes.grammar.features import Pattern
from tapes.library.coding import Marks, agreement_bits
from tapes.library.drum import Tables
from tapes.library.fans import ending_lines, spelling_lines
from tapes.library.formats import FIRST_ROW, KIND, ROW_LINES, SHORT

_PAGE_ROWS = (PAGE_LINES - FIRST_ROW) // ROW_LINES


def lay_synthesis(tables: Tables, marks: Marks) -> dict[str, int]:
    """Returns the constants that the assembly needs. PLAIN_KINDS is a set for `among`."""
    plain = plain_kinds(synthesis_table())
    lines: list[int] = []
    rows = (row for row in synthesis_table() if not row.pattern.required & marks.unread)
    for n, row in enumerate(row for row in rows if row.pattern.indicator not in plain):
        if n % _PAGE_ROWS == 0:
            lines += [0] * FIRST_ROW
        lines += _row_lines(row, tables, marks)
    return {
        "SYNTHESIS": tables.place(lines, PAGE_LINES),
        "ENDINGS": tables.place(ending_lines(), PAGE_LINES),
        "PLAIN_KINDS": sum(1 << 39 - kind for kind in plain),
    }


def plain_kinds(rows: Sequence[Row]) -> frozenset[Kind]:
    """Those whose glosses need no synthesis: their first row always fits, and says only "base"."""

    def is_plain(kind: Kind) -> bool:
        first = next(row for row in rows if row.pattern.indicator in (None, kind))
        always = first.pattern == Pattern(first.pattern.indicator)
        return always and first.form == 0 and not first.word

    return frozenset(kind for kind in Kind if kind is not Kind.SOURCE and is_plain(kind))


def _row_lines(row: Row, tables: Tables, marks: Marks) -> list[int]:
    pattern = row.pattern
    return [
        marks.of(pattern.required | pattern.forbidden) | (0 if pattern.indicator is None else KIND),
        marks.of(pattern.required) | (pattern.indicator or 0),
        agreement_bits(pattern.agreement),
        SHORT ^ marks.of(row.change.removed),
        marks.of(row.change.added) if row.form is None else row.form + 1,
        tables.place(spelling_lines(Kind.FIXED, (row.word,))) if row.word else 0,
    ]
