"""Tests a table against the index by decoding every entry. Shares no logic with the search."""

import hashlib
from collections import Counter
from collections.abc import Mapping

from tapes.codes.tables import CodeTable, Confounding

Index = Mapping[str, frozenset[int]]


def digest(index: Index) -> str:
    """Identifies the index that a table was made for."""
    lines = (f"{entry}\t{sorted(index[entry])}\n" for entry in sorted(index))
    return hashlib.sha256("".join(lines).encode()).hexdigest()


def confounding(table: CodeTable, index: Index) -> Confounding:
    # A head's code lies within a word's unless it has one of the bits that the word's lacks.
    carriers = [
        sum(1 << head for head, code in enumerate(table.codes) if code >> bit & 1)
        for bit in range(table.bits)
    ]
    confounded = false_heads = 0
    for heads, entries in Counter(index.values()).items():
        code = table.encode(heads)
        ruled_out = 0
        for bit, having in enumerate(carriers):
            if not code >> bit & 1:
                ruled_out |= having
        if false := len(table.codes) - ruled_out.bit_count() - len(heads):
            confounded += entries
            false_heads += entries * false
    return Confounding(len(index), confounded, false_heads)
