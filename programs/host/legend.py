"""A job's legend: what the bits of its records stand for. It is stored with the job, since the
inventories and head codes of another release may differ."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from functools import reduce
from operator import or_
from pathlib import Path
from typing import Any, NamedTuple, Self

from attrs import asdict, field, frozen
from attrs.validators import and_, deep_iterable, deep_mapping, ge, instance_of, le

from emulator.errors import InputError
from emulator.files import read_text
from programs.stages.naming import mark_name
from tapes import codes
from tapes.grammar.features import ANY_AGREEMENT
from tapes.grammar.marks import mark_codes
from tapes.library.coding import agreement_bits
from tapes.library.shelf import Library

FORMAT = "clru legend"
VERSION = 2
WIDEST_CODE = 1000

# Release 0.1.0 kept no legend with a job, so its names are kept here. They must never change.
FIRST_RELEASE = Path(__file__).with_name("legend-0.1.0.json")

_NUMBERS_BY_NAME: Any = deep_mapping(instance_of(str), instance_of(int), instance_of(dict))


class ClassMark(NamedTuple):
    """A reading with one of these indicators has the mark when those bits have that value."""

    name: str
    indicators: list[int]
    bits: int
    value: int


def _class_marks(rows: Iterable[Sequence[Any]]) -> list[ClassMark]:
    return [
        ClassMark(str(name), [*map(int, indicators)], int(bits), int(value))
        for name, indicators, bits, value in rows
    ]


@frozen
class Legend:
    """A part that is empty is not known.

    `marks` are those of every class, in the order of their bits, with an inventory's own aliases
    joined by `=`. A bit that is none of theirs has no name. `class_marks` has the others.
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
    class_marks: list[ClassMark] = field(factory=list, converter=_class_marks)

    @classmethod
    def of(cls, library: Library) -> Self:
        names = library.language.inventory.names
        bits = mark_codes(names)
        general = {code: mark for mark, code in bits.items() if mark not in names.classes}
        marks = [
            mark_name(general.get(1 << place, ""), names)
            for place in range(max(general).bit_length())
        ]
        class_marks = []
        for mark, owners in names.classes.items():
            shared = reduce(or_, (bits[rival] for rival in names.with_rivals([mark])))
            class_marks.append(ClassMark(mark, sorted(owners), shared, bits[mark]))
        agreement = {value: agreement_bits(frozenset({value})) for value in sorted(ANY_AGREEMENT)}
        table = library.codes
        return cls(
            dict(names.indicators), marks, agreement, table.bits, list(table.codes), class_marks
        )

    def marks_of(self, indicator: int, bits: int) -> list[str]:
        """The marks of a reading, whose bits are counted from the first mark's."""
        general = [mark for place, mark in enumerate(self.marks) if mark and bits >> place & 1]
        own = (each for each in self.class_marks if indicator in each.indicators)
        return general + [each.name for each in own if bits & each.bits == each.value]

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
        fields = asdict(self, recurse=False)
        return json.dumps({"format": FORMAT, "version": VERSION, **fields}) + "\n"

    @classmethod
    def from_json(cls, text: str, name: str) -> Self:
        try:
            document = json.loads(text)
            if document.pop("format") != FORMAT:
                raise ValueError
            if (version := int(document.pop("version"))) not in range(1, VERSION + 1):
                raise InputError(
                    f"{name}: a legend of version {version}; this clru reads 1 to {VERSION}"
                )
            return cls(**document)
        except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
            raise InputError(f"{name}: not a job's legend, or damaged") from None
