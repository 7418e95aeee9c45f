"""The table that turns a reading's marks into auxiliaries and a form of its gloss."""

import re
from functools import cache

from attrs import frozen

from tapes.english.gloss import Kind
from tapes.grammar.features import COMMON_MARKS, Change, Names, Pattern
from tapes.grammar.notation import statements
from tapes.languages import ENGLISH

_FORMS = {"base": 0, "plural": 1, "s": 1, "past": 2, "participle": 3, "ing": 4}
_ROW = re.compile(r'(\S+)([^:]*):\s*(?:"(.*)")?([^=]*)(?:=\s*(\w+))?')


@frozen
class Row:
    """If the pattern fits, print the word and make the change. A form ends the search.

    The pattern's indicator is the kind of the gloss.
    """

    pattern: Pattern
    word: str | None
    change: Change
    form: int | None


@cache
def synthesis_table() -> tuple[Row, ...]:
    names = Names({}, {mark: mark for mark in COMMON_MARKS})
    rows = []
    for place, text in statements(ENGLISH / "synthesis.txt"):
        match = _ROW.fullmatch(text)
        assert match, place
        kinds, condition, word, change, form = match.groups()
        for kind in kinds.split("|"):
            pattern = names.pattern(
                None if kind == "any" else Kind[kind.upper()], condition.split()
            )
            rows.append(Row(pattern, word, names.change(change.split()), _FORMS.get(form)))
    return tuple(rows)
