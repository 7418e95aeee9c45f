"""The output dictionary on reels.

    reel 0          one frame: 1 for a pidgin, and 0 for English
    KEY_REELS more  the words for tags, shared out by key
    then            for each class, a reel for each head: the cards with that hole, commonest first

A figure is three frames, the lowest first. A card is a figure for the number of its holes, one for
each hole, one for the heading of its word, and the word's spelling. A figure 0 ends the reel.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property

from programs.methods.fan.dictionary import Dictionary, Tag, Word
from programs.methods.fan.source import CLASSES
from programs.methods.rack import Rack
from tapes import roget
from tapes.library.coding import coded, frames_of
from tapes.library.fans import spelling_lines
from tapes.library.formats import OTHERWISE

KEY_PART_BITS = 11  # three such parts leave six of a key's 39 bits to number its reel
KEY_PART = 1 << KEY_PART_BITS
KEY_REELS = 64

# A word's heading has the kind of its gloss and OTHERWISE, as a descriptor does, and then these.
TAKES_SHIFT = 5
TAKES = 3 << TAKES_SHIFT  # the kind whose markers it takes, or 0
A_LETTER = 128  # times the frames of its spelling


def key_holes(tag: Tag) -> tuple[int, ...]:
    """A key is punched as if it were a card. Its first hole is the number of its reel.

    The spelling is coded up to the first line that ends with a blank. So does the figure 0, and
    therefore no tag with figures is given a word.
    """
    kind, forms = tag
    lines = spelling_lines(kind, forms)
    last = next(n for n, line in enumerate(lines) if not line >> 15)
    key, parts = coded(kind, lines[: last + 1]), []
    for _ in range(3):
        key, part = divmod(key, KEY_PART)
        parts.append(KEY_PART + part)
    return key + 1, *parts


class OutputReels(Rack):
    """Each is punched when it is called for."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary, self._heads = dictionary, len(roget.load().heads)
        self._punched = {0: bytes([dictionary.is_pidgin])}

    @property
    def constants(self) -> dict[str, int]:
        return {
            "HEADS": self._heads,
            "KEY_REELS": KEY_REELS,
            "KEY_PART": KEY_PART,
            "KEY_PART_BITS": KEY_PART_BITS,
            "TAKES": TAKES,
            "TAKES_SHIFT": TAKES_SHIFT,
            "A_LETTER": A_LETTER,
        }

    def __len__(self) -> int:
        return 1 + KEY_REELS + len(CLASSES) * self._heads

    def numbered(self, reel: int) -> bytes:
        if reel not in self._punched:
            records = self._keys(reel) if reel <= KEY_REELS else self._cards(reel - KEY_REELS - 1)
            self._punched[reel] = b"".join([*records, _figures([0])])
        return self._punched[reel]

    @cached_property
    def _holes_of_keys(self) -> dict[Tag, tuple[int, ...]]:
        return {tag: key_holes(tag) for tag in self._dictionary.keyed}

    def _keys(self, reel: int) -> list[bytes]:
        own = ((tag, holes) for tag, holes in self._holes_of_keys.items() if holes[0] == reel)
        return [_record(holes, self._dictionary.word_for(tag)) for tag, holes in own]

    def _cards(self, number: int) -> list[bytes]:
        word_class, head = CLASSES[number // self._heads], number % self._heads
        return [
            _record([h + 1 for h in sorted(card.heads)], self._dictionary.word_on(card, word_class))
            for card in self._dictionary.under(word_class, head)
        ]


def _record(holes: Sequence[int], word: Word) -> bytes:
    gloss = word.gloss
    spelling = frames_of(spelling_lines(gloss.kind, gloss.forms)).rstrip(b"\0")
    heading = gloss.kind | (word.takes or 0) << TAKES_SHIFT | len(spelling) * A_LETTER
    if gloss.sounds_otherwise:
        heading |= OTHERWISE
    return _figures([len(holes), *holes, heading]) + spelling


def _figures(values: Iterable[int]) -> bytes:
    return b"".join(frames_of([value])[:3] for value in values)
