"""The five-bit teleprinter code, in which the period wrote every number (Prinz, section 2)."""

CHARACTERS = '/E@A:SIU½DRJNFCKTZLWHYPQOBG"MXV£'
VALUES = {character: value for value, character in enumerate(CHARACTERS)}

# What a character prints as in figure shift, where that differs: P26(17-19).
FIGURES = dict(zip("/E@A:SIU½DMPFQ", "0123456789-+.=", strict=True))

# Stand-ins for those who must type in ASCII. Sancho's simulator uses the same.
STAND_INS = {"#": "½", "$": "£", "%": "/"}
TYPED_VALUES = VALUES | {typed: VALUES[character] for typed, character in STAND_INS.items()}


def to_code(number: int, length: int = 4) -> str:
    """`number` as `length` characters, least significant first: 310051 is ABCD."""
    return "".join(CHARACTERS[number >> 5 * place & 31] for place in range(length))


def from_code(code: str) -> int:
    """The number that `code` spells. Raises KeyError for a character outside the code."""
    return sum(VALUES[character] << 5 * place for place, character in enumerate(code))


def from_typed(code: str) -> int:
    """As `from_code`, with the ASCII stand-ins allowed."""
    return from_code(code.translate(str.maketrans(STAND_INS)))
