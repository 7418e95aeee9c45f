"""What one and the same search achieves at each of several widths."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

from attrs import asdict, frozen

from tapes.codes.tables import (
    DATA,
    CodeTable,
    Confounding,
    Settings,
    read_document,
    write_document,
)

FORMAT = "clru survey of widths"
WIDTHS = (37, 40, 44, 48, 52, 56, 60, 70, 80, 90, 100)
SETTINGS = Settings(seed=1, cooling=400, weighting=200, hot=2.0, cold=0.12)


@frozen
class Survey:
    index_digest: str
    settings: Settings
    confounding: Mapping[int, Confounding]  # by width

    @classmethod
    def of(cls, tables: Sequence[CodeTable]) -> Self:
        counts = {table.bits: table.confounding for table in tables}
        return cls(tables[0].index_digest, tables[0].settings, counts)


def shipped_survey() -> Survey:
    """What `clru encode --survey` writes."""
    fields = read_document(DATA / "survey.json", FORMAT)
    counts = {int(bits): Confounding(**found) for bits, found in fields["confounding"].items()}
    return Survey(fields["index_digest"], Settings(**fields["settings"]), counts)


def write_survey(path: Path, survey: Survey) -> None:
    write_document(path, FORMAT, asdict(survey))
