"""The output dictionary: a card for each set of heads and word class, and a word for each tag."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from attrs import frozen

from programs.methods.fan.markers import DEGREE_MARKERS, pidgin_word
from programs.methods.fan.source import Heads, WordClass, in_degree
from tapes.english.gloss import Gloss, Kind
from tapes.english.inflection import gloss
from tapes.library.cache import Shelved

Tag = tuple[Kind, tuple[str, ...]]  # a gloss's kind and forms, as the source side spells them

LONGEST_WORD = 30  # characters; a longer phrase is left out


class Card(NamedTuple):
    """`words` all have these heads and no others. The first is the commonest."""

    heads: Heads
    words: tuple[str, ...]


class Entry(NamedTuple):
    """A sense of a word of the target language."""

    word: str
    part_of_speech: str
    heads: Heads


@frozen
class Word:
    """What is punched for a card or a key. `takes` is the kind whose markers it gets, if any."""

    gloss: Gloss
    takes: Kind | None = None


@frozen
class Dictionary:
    """English inflects its words, and has no use for `keyed`. Any other language is a pidgin."""

    is_pidgin: bool
    cards: Mapping[str, list[Card]]
    keyed: Mapping[Tag, str]

    def under(self, word_class: WordClass, head: int) -> list[Card]:
        """The cards of a class that have a hole for this head, the commonest first."""
        return self.cards.get(_place(word_class.name, head), [])

    def word_on(self, card: Card, word_class: WordClass) -> Word:
        kind = {"noun": Kind.NOUN, "verb": Kind.VERB}.get(word_class.name)
        if self.is_pidgin:
            return Word(pidgin_word(card.words[0] + DEGREE_MARKERS[word_class.degree]), kind)
        made = gloss(in_degree(card.words[0], word_class.degree), word_class.name)
        return Word(Gloss(made.lemma, made.kind, made.forms))

    def word_for(self, tag: Tag) -> Word:
        verbs = dict.fromkeys((Kind.VERB, Kind.BE, Kind.MODAL), Kind.VERB)
        return Word(pidgin_word(self.keyed[tag]), {Kind.NOUN: Kind.NOUN, **verbs}.get(tag[0]))


def filed(entries: Iterable[Entry]) -> Shelved[list[Card]]:
    """The cards for a vocabulary that is given with its commonest words first."""
    words: dict[tuple[str, Heads], dict[str, None]] = {}
    for entry in entries:
        words.setdefault((entry.part_of_speech, entry.heads), {})[entry.word] = None
    cards: dict[str, list[Card]] = {}
    for (part_of_speech, heads), own in words.items():
        card = Card(heads, tuple(own))
        for head in heads:
            cards.setdefault(_place(part_of_speech, head), []).append(card)
    return Shelved(cards)


def _place(part_of_speech: str, head: int) -> str:
    return f"{head:04} {part_of_speech}"
