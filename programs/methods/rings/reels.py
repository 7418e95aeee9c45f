"""What the machine is given for ring numbers: its reels, and its tables on the drum.

An item's reel has its length in lines, and then each line followed by a long line, its name. The
lines are those of programs.methods.wordlists, in ascending order, and END fills the last one or
two. An item refers to itself, so that the machine meets that line only in an item that refers to
it.
"""

from collections.abc import Iterator, Sequence

from emulator.errors import InputError
from emulator.state import PAGE_LINES
from programs.methods.columns import lay_columns
from programs.methods.rack import Rack
from programs.methods.rings.emendations import EntryChange
from programs.methods.rings.items import Items
from programs.methods.wordlists import CLASS_BITS, CLASS_FLAGS, FIRST_WORD, WordLists
from tapes.codes import CodeTable
from tapes.library.coding import coded, frames_of, long_line
from tapes.library.drum import Tables
from tapes.library.formats import BLOCK_HEADS
from tapes.text import code

END = 1 << 19
MOST_WORDS = (END >> CLASS_BITS) - FIRST_WORD
NAME_SEED = 5 << 16
SLATE_LINES = 1792


def name_of(word: str) -> int:
    """The coded spelling by which the machine knows a gloss for a word of Roget's."""
    return coded(NAME_SEED, code(word))


def lay_drum(tables: Tables, codes: CodeTable, changes: Sequence[EntryChange]) -> dict[str, int]:
    """The decoding columns, the slate just below them, and six lines for each change to an entry:
    the word's name, the head's hole, its line of a card, and 1 to add it."""
    lines = []
    for change in changes:
        line, hole = divmod(change.head, BLOCK_HEADS)
        lines += [*long_line(name_of(change.word)), *long_line(1 << hole), 2 * line, change.added]
    return lay_columns(tables, codes) | {
        "SLATE": tables.place([0] * SLATE_LINES, 2 * PAGE_LINES),
        "EMENDED": tables.place(lines, 2),
        "EMENDED_LINES": len(lines),
        "NAME_SEED": NAME_SEED,
    }


class RingReels(Rack):
    """The items, the word lists' spellings, and last a copy of the decoding columns.

    Each is punched when it is called for.
    """

    def __init__(self, items: Items, lists: WordLists, codes: CodeTable) -> None:
        self._items, self._lists, self._codes = items, lists, codes
        self._punched: dict[int, bytes] = {}
        if sum(len(heads) > 1 for heads in items.thesaurus.index.values()) > MOST_WORDS:
            raise InputError(f"the emendations put more than {MOST_WORDS:,} words into two items")

    @property
    def constants(self) -> dict[str, int]:
        return self._lists.constants | {"COLUMNS_REEL": len(self._lists)}

    def __len__(self) -> int:
        return len(self._lists) + 1

    def numbered(self, reel: int) -> bytes:
        if len(self._items.thesaurus.heads) <= reel < len(self._lists):
            return self._lists[reel]
        if reel not in self._punched:
            lines = self._columns() if reel == len(self._lists) else self._item(reel)
            self._punched[reel] = frames_of(lines)
        return self._punched[reel]

    def _columns(self) -> list[int]:
        tables = Tables()
        first = lay_columns(tables, self._codes)["COLUMNS"]
        return [int(line) for line in tables.lines[first:]]

    def _item(self, head: int) -> list[int]:
        named = sorted(self._named_lines(head))
        named += [(END, 0)] * (2 - len(named) % 2)
        return [len(named), *(each for line, name in named for each in (line, *long_line(name)))]

    def _named_lines(self, head: int) -> Iterator[tuple[int, int]]:
        item = self._items[head]
        for reference in item.references | {head}:
            yield reference << CLASS_BITS, 0
        for word, classes in item.words.items():
            flags = sum(CLASS_FLAGS.get(word_class, 0) for word_class in classes)
            yield self._lists.numbers[word] << CLASS_BITS | flags, name_of(word)
