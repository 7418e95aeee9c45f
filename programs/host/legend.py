"""A job's legend: what the bits of its records stand for. It is stored with the job, since the
inventories and head codes of another release may differ."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Self

from attrs import asdict, field, frozen
from attrs.validators import and_, deep_iterable, deep_mapping, ge, instance_of, le

from emulator.errors import InputError
from emulator.files import read_text
from tapes import codes
from tapes.grammar.features import ANY_AGREEMENT
from tapes.library.coding import Marks, agreement_bits
from tapes.library.shelf import Library

FORMAT = "clru legend"
VERSION = 1
WIDEST_CODE = 1000

# Release 0.1.0 kept no legend with a job, so its names are kept here. They must never change.
FIRST_RELEASE = Path(__file__).with_name("legend-0.1.0.json")

_NUMBERS_BY_NAME: Any = deep_mapping(instance_of(str), instance_of(int), instance_of(dict))


@frozen
class Legend:
    """A part that is empty is not known.

    `marks` are in the order of their bits, and the names that share a bit are joined by `=`.
    """

    indicators: Mapping[str, int] = field(factory=dict, validator=_NUMBERS_BY_NAME)
    marks: list[str] = field(
        factory=list, validator=deep_iterable(instance_of(str), instance_of(list))
    )
    agreement: Mapping[str, int] = field(factory=dict, validator=_NUMBERS_BY_NAME)
    code_bits: int = field(default=0, validator=and_(instance_of(int), ge(0), le(WIDEST_CODE)))
    head_codes: list[int] = field(
        factory=list, validator=deep_iterable(instance_of(int), instance_of(list))
    )

    @classmethod
    def of(cls, library: Library) -> Self:
        names = library.language.inventory.names
        marks = [
            "=".join(name for name, shared in names.marks.items() if shared == mark)
            for mark in Marks(names).bits
        ]
        agreement = {value: agreement_bits(frozenset({value})) for value in sorted(ANY_AGREEMENT)}
        table = library.codes
        return cls(dict(names.indicators), marks, agreement, table.bits, list(table.codes))

    @classmethod
    def of_first_release(cls, language: str, code_bits: int) -> Self:
        """As much as is known of a job that release 0.1.0 kept."""
        released = json.loads(read_text(FIRST_RELEASE))
        known = released["languages"].get(language, {})
        if code_bits in codes.widths():
            table = codes.table(code_bits).codes
            digest = hashlib.sha256(repr(table).encode()).hexdigest()
            if digest == released["code_digests"].get(str(code_bits)):
                known |= {"code_bits": code_bits, "head_codes": list(table)}
        return cls(agreement=released["agreement"], **known)

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, "version": VERSION, **asdict(self)}) + "\n"

    @classmethod
    def from_json(cls, text: str, name: str) -> Self:
        try:
            document = json.loads(text)
            if document.pop("format") != FORMAT:
                raise ValueError
            if (version := int(document.pop("version"))) != VERSION:
                raise InputError(
                    f"{name}: a legend of version {version}; this clru reads only {VERSION}"
                )
            return cls(**document)
        except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
            raise InputError(f"{name}: not a job's legend, or damaged") from None
