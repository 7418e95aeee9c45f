"""Head codes: a short code for each of Roget's heads, whose joins stand for sets of heads.

Reading a table needs neither Roget nor numba. The modules `search`, `check` and `bound` work on
the index, and are imported by those who want them.
"""

from tapes.codes.tables import CodeTable, read_table, table, widths

__all__ = ["CodeTable", "read_table", "table", "widths"]
