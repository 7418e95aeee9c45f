"""Tables of head codes, and the files that hold them."""

import json
import re
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import numpy as np
from attrs import asdict, field, frozen
from attrs.validators import instance_of
from numpy.typing import NDArray

from emulator.errors import InputError
from emulator.files import read_text, write_atomically

DATA = Path(__file__).with_name("data")
FORMAT = "clru head codes"
VERSION = 1
_INT64 = (1 << 63) - 1


@frozen
class Settings:
    """With the width and the index, these decide a search's result."""

    seed: int
    cooling: int  # sweeps while the temperature falls from `hot` to `cold`
    weighting: int  # further sweeps at `cold`, each adding weight to the pairs still false
    hot: float
    cold: float


@frozen
class Confounding:
    """How far a table falls short of decoding every entry of the index to its own heads."""

    entries: int = field(validator=instance_of(int))
    confounded_entries: int = field(validator=instance_of(int))  # those with a false head
    false_heads: int = field(validator=instance_of(int))  # summed over the entries

    @property
    def share(self) -> float:
        """The fraction of the entries that have a false head."""
        return self.confounded_entries / self.entries


@frozen
class CodeTable:
    bits: int = field(validator=instance_of(int))
    codes: tuple[int, ...] = field(repr=False)  # in the order of Thesaurus.heads
    index_digest: str = field(validator=instance_of(str))
    confounding: Confounding
    settings: Settings
    sweeps: int = field(validator=instance_of(int))  # done when the search stopped
    steps: int = field(validator=instance_of(int))  # turns of the inner loops in those sweeps

    @codes.validator
    def _check_codes(self, _: object, codes: tuple[int, ...]) -> None:
        for position, code in enumerate(codes):
            if type(code) is not int or code <= 0 or code.bit_length() > self.bits:
                raise ValueError(f"code {position + 1} is not a nonzero {self.bits}-bit number")

    @property
    def exact(self) -> bool:
        return self.confounding.false_heads == 0

    def encode(self, heads: Iterable[int]) -> int:
        """The join of the heads' codes."""
        code = 0
        for head in heads:
            code |= self.codes[head]
        return code

    def decode(self, code: int) -> frozenset[int]:
        """The heads whose codes lie within `code`."""
        if self.bits > 63:
            return frozenset(head for head, own in enumerate(self.codes) if own & code == own)
        return frozenset(np.flatnonzero(self._array & ~(code & _INT64) == 0).tolist())

    @cached_property
    def _array(self) -> NDArray[np.int64]:
        return np.array(self.codes, np.int64)


def widths() -> tuple[int, ...]:
    """The widths of the shipped tables, narrowest first."""
    names = (re.fullmatch(r"codes-(\d+)\.json", path.name) for path in DATA.iterdir())
    return tuple(sorted(int(name[1]) for name in names if name))


@cache
def table(bits: int | None = None) -> CodeTable:
    """The shipped table of this width, or by default the narrowest exact one."""
    if bits is None:
        return next(each for each in map(table, widths()) if each.exact)
    if bits not in widths():
        shipped = ", ".join(map(str, widths()))
        raise InputError(f"no table of {bits}-bit head codes; the shipped widths are {shipped}")
    return read_table(DATA / f"codes-{bits}.json")


@cache
def sense_table() -> CodeTable:
    """The translator's table, which is exact for the heads of senses as well as for the index."""
    return read_table(DATA / "senses.json")


def read_table(path: Path) -> CodeTable:
    fields = read_document(path, FORMAT)
    try:
        fields["codes"] = tuple(fields["codes"])
        fields["confounding"] = Confounding(**fields["confounding"])
        fields["settings"] = Settings(**fields["settings"])
        return CodeTable(**fields)
    except KeyError as error:
        raise InputError(f"{path}: damaged table: {error} is missing") from None
    except (TypeError, ValueError) as error:
        raise InputError(f"{path}: damaged table: {error.args[0]}") from None


def write_table(path: Path, codes: CodeTable) -> None:
    fields = asdict(codes)
    fields["codes"] = fields.pop("codes")  # last, so that the file opens with its summary
    write_document(path, FORMAT, fields)


def read_document(path: Path, kind: str) -> dict[str, Any]:
    """The fields of one of our JSON files, after checking its kind and version."""
    try:
        fields = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: not JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        fields = None  # nested too deeply, or a number of thousands of digits
    if not isinstance(fields, dict) or fields.pop("format", None) != kind:
        raise InputError(f'{path}: not a "{kind}" file')
    if (version := fields.pop("version", None)) != VERSION:
        raise InputError(f"{path}: version {version} of the format; this clru reads {VERSION}")
    return fields


def write_document(path: Path, kind: str, fields: dict[str, Any]) -> None:
    document = {"format": kind, "version": VERSION, **fields}
    write_atomically(path, json.dumps(document, indent=1) + "\n")
