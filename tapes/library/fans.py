"""A fan of glosses as lines of the drum: a count, descriptors, head codes and spellings."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache

from emulator.errors import InputError
from emulator.state import PAGE_LINES
from tapes.codes import CodeTable
from tapes.english.endings import FORMS_OF, INVARIABLE, PATTERNS, REGULAR
from tapes.english.gloss import Gloss, Kind
from tapes.lexicon.chunks import shared_ends
from tapes.library.formats import (
    BLOCK_HEADS,
    NEXT_FORM,
    OFFSET_SHIFT,
    OTHERWISE,
    PATTERN,
    RIVAL,
    SHORT,
)
from tapes.text import characters, code

# The number of each pattern, by a noun's or a verb's endings. The first that has them wins.
_NUMBERS = {
    pattern[:forms]: number
    for number, pattern in reversed(list(enumerate(PATTERNS, 1)))
    for forms in FORMS_OF.values()
}

Carried = Callable[[tuple[Gloss, ...]], tuple[Gloss, ...]]  # the glosses of a fan that are wanted


def code_lines(codes: CodeTable) -> int:
    return -(-codes.bits // 20)


def fan_lines(fan: Sequence[Gloss], codes: CodeTable, blocks: bool = True) -> list[int]:
    """The count is of glosses: 0, with no codes to follow, if none has heads or telling lines.

    A later gloss that has telling lines needs no code.
    """
    cards = len(fan) if any(gloss.heads or gloss.telling for gloss in fan) else 0
    coded = (gloss for n, gloss in enumerate(fan[:cards]) if not (n and gloss.telling))
    rest = [line for gloss in coded for line in _code(gloss.heads, codes)]
    descriptors = []
    for gloss in fan:
        flags = OTHERWISE if gloss.sounds_otherwise else 0
        flags |= _blocks(gloss, codes) if blocks else 0
        if gloss.telling:
            flags |= RIVAL
            rest += gloss.telling
        descriptors.append(gloss.kind | flags | (1 + len(fan) + len(rest)) << OFFSET_SHIFT)
        rest += spelling_lines(gloss.kind, gloss.forms)
    return [cards, *descriptors, *rest]


def _code(heads: Iterable[int], codes: CodeTable) -> list[int]:
    """The join of the heads' codes, the highest line first."""
    code = codes.encode(heads)
    return [code >> shift & SHORT for shift in range(20 * code_lines(codes) - 20, -1, -20)]


def _blocks(gloss: Gloss, codes: CodeTable) -> int:
    """The bits of a descriptor that say where decoding will find heads."""
    heads = codes.decode(codes.encode(gloss.heads))
    return sum({1 << 19 - head // BLOCK_HEADS % 8 for head in heads})


@cache
def spelling_lines(kind: Kind, forms: tuple[str, ...]) -> tuple[int, ...]:
    """What the forms share, with their endings given in the briefest way."""
    start, middles, end = shared_ends(forms)
    count = FORMS_OF.get(kind, 1)
    endings = tuple(middles) if any(middles) else INVARIABLE[:count]
    if kind is Kind.PIDGIN:  # it has no pattern, so ½ is an accent, as it is on the text tape
        frames = code(start)
    elif endings == REGULAR[:count] and not end:
        frames = _frames(start)
    elif len(endings) == count and endings in _NUMBERS:
        frames = _frames(start) + bytes([PATTERN, _NUMBERS[endings]]) + _frames(end)
    else:
        frames = bytes([NEXT_FORM]).join(map(_frames, (start, *endings)))
        if end:
            frames += bytes([PATTERN, _NUMBERS[INVARIABLE]]) + _frames(end)
    return _packed(frames + bytes(4))  # a blank ends it


def ending_lines() -> list[int]:
    """The table ENDINGS. Its pattern 0 is that of a spelling which names none."""
    lines: list[int] = []
    for endings in zip(REGULAR, *PATTERNS, strict=True):
        page = _packed(b"".join(_frames(ending).ljust(8, b"\0") for ending in endings))
        lines += [*page, *[0] * (PAGE_LINES - len(page))]
    return lines


def _packed(frames: bytes) -> tuple[int, ...]:
    """Four to a line. Any that are left over are dropped."""
    return tuple(
        a | b << 5 | c << 10 | d << 15 for a, b, c, d in zip(*[iter(frames)] * 4, strict=False)
    )


@cache
def _frames(text: str) -> bytes:
    parts = list(characters(text))
    if any(part.is_foreign or len(part.symbols) > 1 for part in parts):
        raise InputError(f"the gloss {text!r} has an accent or a sign that a fan cannot hold")
    return b"".join(part.frames for part in parts)
