"""A card of 80 columns and 12 rows, and what the paper punches where.

The holes are the bits of one number: rows 0-9 column by column, then row 11, then row 12. The
paper places the heads, the coded spelling and the syntax. The other places are ours.
"""

from collections.abc import Iterator

from attrs import frozen

from tapes.english.gloss import Gloss

COLUMNS, DIGIT_ROWS = 80, 10
ROW_11 = COLUMNS * DIGIT_ROWS
ROW_12 = ROW_11 + COLUMNS


@frozen
class Card:
    """A chunk's card has the chunk and its glosses written on it, and a fan card its words."""

    holes: int
    written: tuple[str, ...] = ()
    fan: tuple[Gloss, ...] = ()


@frozen
class Field:
    first: int
    width: int

    @property
    def mask(self) -> int:
        return (1 << self.width) - 1 << self.first

    def punched(self, value: int) -> int:
        if value >> self.width:
            raise ValueError(f"{value} does not fit in {self.width} holes")
        return value << self.first

    def of(self, card: Card) -> int:
        return card.holes >> self.first & (1 << self.width) - 1

    def holes(self, card: Card) -> list[int]:
        """Which of the field's places are punched."""
        value = self.of(card)
        return [place for place in range(value.bit_length()) if value >> place & 1]


HEADS = Field(0, 780)
SPELLING = Field(780, 20)

SYNTAX = Field(ROW_11, 39)  # the lattice position indicator, then the marks
KIND = Field(ROW_11 + 39, 3)
CLAUSE = Field(ROW_11 + 42, 6)

CHUNK = Field(ROW_12, 4)  # twice the number of the split, and 1 more for its ending
WORD = Field(ROW_12 + 4, 6)
SENTENCE = Field(ROW_12 + 10, 8)
PARAGRAPH = Field(ROW_12 + 18, 7)
POSITION = Field(WORD.first, 21)  # those three: the text position indicator
AGREEMENT = Field(ROW_12 + 25, 16)
TRAITS = Field(ROW_12 + 41, 39)  # declension and conjugation

WHOLE, STEM, ENDING = 1, 2, 4

KEY = (
    "row 12: columns 1-4 chunk, 5-25 text position, 26-41 agreement, 42-80 paradigm",
    "row 11: columns 1-39 syntax, 40-42 kind of chunk, 43-48 clause",
    "rows 0-9: columns 1-78 heads, 79-80 coded spelling",
)


def draw(card: Card) -> Iterator[str]:
    rows = {"12": range(ROW_12, ROW_12 + COLUMNS), "11": range(ROW_11, ROW_12)}
    rows |= {str(row): range(row, ROW_11, DIGIT_ROWS) for row in range(DIGIT_ROWS)}
    glosses = ", ".join(gloss.lemma for gloss in card.fan)
    yield f"    {'_' * (COLUMNS + 1)}"
    yield f"   /{f'{card.written[0].upper()}  {glosses}'[:COLUMNS]:<{COLUMNS}} |"
    for name, places in rows.items():
        yield f"{name:>2}| {''.join('█' if card.holes >> n & 1 else '·' for n in places)} |"
    yield f"  |{'_' * (COLUMNS + 2)}|"
    yield "    " + "".join(f"{column:>10}" for column in range(10, COLUMNS + 1, 10))
