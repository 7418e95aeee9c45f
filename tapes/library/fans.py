"""A fan of glosses as lines of the drum: a count, descriptors, head codes and spellings."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from emulator.errors import InputError
from emulator.teleprinter import CHARACTERS
from tapes.codes import CodeTable
from tapes.english.gloss import Gloss, Kind, telling_heads
from tapes.lexicon import shared_ends
from tapes.library.formats import BLOCK_HEADS, KIND, OFFSET, OFFSET_SHIFT, OTHERWISE, RIVAL, SHORT
from tapes.text import CAPITAL, MODIFIER, OTHER, SIGN, characters, read_frames

NEXT_FORM, ALL_FORMS = OTHER, MODIFIER  # no gloss needs these frames for themselves

Carried = Callable[[tuple[Gloss, ...]], tuple[Gloss, ...]]  # the glosses of a fan that are wanted


def code_lines(codes: CodeTable) -> int:
    return -(-codes.bits // 20)


def fan_lines(fan: Sequence[Gloss], codes: CodeTable) -> list[int]:
    """The count is of cards: 0, with no codes to follow, if no gloss has any heads."""
    cards = len(fan) if any(gloss.heads for gloss in fan) else 0
    rest = [line for gloss in fan[:cards] for line in _code(gloss.heads, codes)]
    descriptors = []
    for rank, gloss in enumerate(fan):
        flags = _blocks(gloss, codes) | (OTHERWISE if gloss.sounds_otherwise else 0)
        if telling := telling_heads(fan, rank):
            flags |= RIVAL
            rest += [line for head in sorted(telling) for line in _code([head], codes)]
            rest.append(len(telling))
        descriptors.append(gloss.kind | flags | (1 + len(fan) + len(rest)) << OFFSET_SHIFT)
        rest += _spelling(gloss.forms)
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
def _spelling(forms: tuple[str, ...]) -> tuple[int, ...]:
    start, middles, end = shared_ends(forms)
    frames = _frames(start)
    if any(middles):
        frames += b"".join(bytes([NEXT_FORM]) + _frames(middle) for middle in middles)
        frames += bytes([ALL_FORMS]) + _frames(end) if end else b""
    frames += bytes(4)  # a blank ends it
    return tuple(
        a | b << 5 | c << 10 | d << 15 for a, b, c, d in zip(*[iter(frames)] * 4, strict=False)
    )


@cache
def _frames(text: str) -> bytes:
    parts = list(characters(text))
    if any(part.is_foreign or len(part.symbols) > 1 for part in parts):
        raise InputError(f"the gloss {text!r} has an accent or a sign that a fan cannot hold")
    return b"".join(part.frames for part in parts)


def printed_forms(gloss: Gloss) -> tuple[Kind, tuple[str, ...]]:
    """What `read_gloss` finds of a gloss. Forms that are all alike are stored once."""
    return gloss.kind, gloss.forms if len(set(gloss.forms)) > 1 else gloss.forms[:1]


def read_gloss(drum: Sequence[int], fan: int, rank: int) -> tuple[Kind, tuple[str, ...]]:
    descriptor = drum[fan + 1 + rank]
    spelling = "".join(_spelled(drum, fan + _offset(descriptor)))
    start, *middles = re.split(f'(?<![@"]){CHARACTERS[NEXT_FORM]}', spelling)
    last, *end = re.split(f'(?<![@"]){CHARACTERS[ALL_FORMS]}', middles.pop() if middles else "")
    forms = (read_frames(start + middle + "".join(end)) for middle in [*middles, last])
    return Kind(descriptor & KIND), tuple(forms)


def read_fan(drum: Sequence[int], fan: int) -> tuple[tuple[Kind, tuple[str, ...]], ...]:
    glosses = drum[fan] or _offset(drum[fan + 1]) - 1
    return tuple(read_gloss(drum, fan, rank) for rank in range(glosses))


def _offset(descriptor: int) -> int:
    return (descriptor & OFFSET) >> OFFSET_SHIFT


def _spelled(drum: Sequence[int], address: int) -> Iterator[str]:
    lines = (drum[line] for line in range(address, len(drum)))
    frames = (line >> shift & 31 for line in lines for shift in (0, 5, 10, 15))
    while frame := next(frames, 0):
        yield CHARACTERS[frame]
        if frame in (CAPITAL, SIGN):
            yield CHARACTERS[next(frames, 0)]
