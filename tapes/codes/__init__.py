"""Head codes: a short code for each of Roget's heads, whose joins stand for sets of heads.

Reading a table needs neither Roget nor numba. docs/thesaurus.md gives the method.
"""

from tapes.codes.tables import CodeTable, read_table, sense_table, table, widths

__all__ = ["CodeTable", "read_table", "sense_table", "table", "widths"]
