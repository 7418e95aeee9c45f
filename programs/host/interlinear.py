"""The interlinear view of a record: each word over its headword, its parse and its English."""

from collections.abc import Sequence

from attrs import frozen

from programs.host.columns import NARROWEST, blocks, wrapped
from programs.host.record import Record, Sentence, Unit, Word

SILENT, UNKNOWN = "-", "?"
_CLOSING = frozenset(".,;:?!")
NOT_CLOSED = "[did not close]"
KEY = (
    "Rows: word, headword, parse, English. ( ) English that the grammar supplies;"
    f" {SILENT} no English of its own; {UNKNOWN} not in the dictionary;"
    f" {NOT_CLOSED} the grammar could not join the whole sentence."
)


@frozen
class Column:
    """A word, an enclitic or a sign. `lemma` is empty for a sign, and for an unknown word."""

    word: str
    lemma: str
    parse: str
    english: str
    supplied: str
    known: bool
    is_sign: bool


@frozen
class Passage:
    """A sentence in columns, with its running English. It is `closed` if every part of it is."""

    columns: tuple[Column, ...]
    english: str
    closed: bool


def passages(record: Record) -> tuple[Passage, ...]:
    return tuple(map(_passage, record.sentences))


def _passage(sentence: Sentence) -> Passage:
    """An enclitic follows its host, as it does in the text."""
    units = [(u.word, u) for part in sentence.parts for u in part.units if u.word is not None]
    units.sort(key=lambda placed: (placed[0], placed[1].reading is None))
    return Passage(
        tuple(_column(unit, sentence.words[word]) for word, unit in units),
        " ".join(part.english for part in sentence.parts),
        all(part.closed for part in sentence.parts),
    )


def _column(unit: Unit, word: Word) -> Column:
    known, supplied = word.known or unit.reading is None, " ".join(unit.supplied)
    return Column(unit.text, unit.lemma, unit.parse, unit.english, supplied, known, word.is_sign)


def interlinear(record: Record, width: int = 80) -> str:
    """The view as text, in lines of at most `width` cells of a terminal."""
    width = max(width, NARROWEST)
    lines = wrapped(KEY, width) if record.sentences else []
    for number, passage in enumerate(passages(record), 1):
        for block in blocks(_set(passage.columns), width):
            lines += ["", *block]
        english = passage.english if passage.closed else f"{passage.english} {NOT_CLOSED}"
        lines += ["", *wrapped(english, width, f"{number}. ")]
    return "\n".join(lines)


def _set(columns: Sequence[Column]) -> list[list[str]]:
    """A stop or a comma that is only copied joins the word before, and so begins no line."""
    made: list[list[str]] = []
    for column in columns:
        is_copied = column.english == column.word and not column.supplied
        if made and is_copied and column.word in _CLOSING:
            made[-1][0] += column.word
        else:
            made.append([*_cells(column)])
    return made


def _cells(column: Column) -> tuple[str, str, str, str]:
    supplied = f"({column.supplied}) " if column.supplied else ""
    if column.is_sign:
        return column.word, "", "", supplied + column.english
    english = f"{supplied}{column.english}".strip() or SILENT
    return column.word, column.lemma if column.known else UNKNOWN, column.parse, english
