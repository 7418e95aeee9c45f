"""Sets a result beside the published one."""

import textwrap
from collections.abc import Iterable

from attrs import frozen

WIDTH = 100


@frozen
class Comparison:
    """`cause` says why the two differ. It is shown only if they do."""

    step: str
    published: str
    ours: str
    cause: str = ""

    @property
    def matches(self) -> bool:
        return self.published == self.ours

    def lines(self) -> list[str]:
        if self.matches:
            return _wrapped("= ", f"{self.step}: {self.ours}")
        rows = {"paper": self.published, "ours": self.ours, "cause": self.cause or "not known"}
        details = (_wrapped(f"    {name:<7}", text or "nothing") for name, text in rows.items())
        return [f"≠ {self.step}", *(line for detail in details for line in detail)]


class Section(str):
    """A step of the working as it is printed, which keeps its parts for those who lay it out."""

    heading: str
    rows: tuple[Comparison | str, ...]


def section(
    title: str, rows: Iterable[Comparison | str], in_columns: Iterable[Comparison] = ()
) -> Section:
    """A titled step of the working. A row that is text is printed as it stands.

    `in_columns` says the same as the rows, for a page that has room to set things side by side.
    """
    rows = list(rows)
    verdicts = [row.matches for row in rows if isinstance(row, Comparison)]
    title += f" ({sum(verdicts)} of {len(verdicts)} as published)" if verdicts else ""
    body = (line for row in rows for line in ([row] if isinstance(row, str) else row.lines()))
    made = Section("\n".join([title, "-" * min(len(title), WIDTH), *body, ""]))
    made.heading, made.rows = title, tuple(in_columns) or tuple(rows)
    return made


def _wrapped(label: str, text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent=label, subsequent_indent=" " * len(label))
