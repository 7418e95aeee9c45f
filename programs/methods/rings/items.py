"""Roget's items, reduced to what a comparison of two can yield."""

import re
from collections.abc import Mapping

from attrs import frozen

from tapes.roget import Thesaurus, WordClass

# A longer phrase is still compared and counted, but the drum has no room to spell it.
_PRINTABLE = re.compile(r"[a-z][a-z '-]{0,23}")


@frozen
class Item:
    """The words that some other item has too, each with the classes in which it may be printed,
    and the other heads that the item refers to."""

    words: Mapping[str, frozenset[WordClass]]
    references: frozenset[int]


class Items:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self.thesaurus = thesaurus
        self._reduced: dict[int, Item] = {}

    def __getitem__(self, head: int) -> Item:
        if head not in self._reduced:
            whole, index = self.thesaurus.heads[head], self.thesaurus.index
            words = {word: frozenset[WordClass]() for word in whole.entries if len(index[word]) > 1}
            for row in whole.rows:
                for word in filter(_PRINTABLE.fullmatch, words.keys() & row.entries):
                    words[word] |= {row.word_class}
            references = frozenset(each.head for each in whole.cross_references) - {head}
            self._reduced[head] = Item(words, references)
        return self._reduced[head]

    def commonest_first(self, word: str) -> tuple[int, str]:
        """A key that sorts words by the number of items that list them, and then by spelling."""
        return -len(self.thesaurus.index[word]), word
