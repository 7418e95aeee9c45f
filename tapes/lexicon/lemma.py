"""A word as a dictionary has it. Our lists, outside sources and users' rows all come to this."""

from typing import NamedTuple

from tapes.english.senses import sense_heads

# Paradigms that every language has. The first two are for a word that is given with its whole use.
# Its class is then the kind of its English: noun, verb, content or function.
WHOLE, COMMON, UNINFLECTED, PHRASE = "whole", "common", "invariable", "phrase"


class Sense(NamedTuple):
    """One meaning. `glosses` are English synonyms, the likeliest first, and `grammar` is in the
    inventory's words. With no `heads` of its own, it has those of its first gloss.
    `share` and `company` are as in `Rival`, if they are known."""

    glosses: tuple[str, ...]
    grammar: str = ""
    rarity: int = 0
    heads: tuple[int, ...] = ()
    share: int | None = None
    company: tuple[str, ...] = ()

    def heads_as(self, word_class: str) -> frozenset[int]:
        kinds = ("adjective", "adverb") if word_class == "content" else (word_class,)
        found = (sense_heads(self.glosses[0], kind) for kind in kinds)
        return frozenset(self.heads) or next(filter(None, found), frozenset())


class Lemma(NamedTuple):
    """A word or a phrase. There are so many that it is a tuple, which is quick to store.

    `roots` are its principal parts without their endings, from which its paradigm makes the stems.
    A lemma that is given with none takes the first paradigm that fits its headword. `grammar` holds
    for all its senses, as a gender does. `origin` is its file and line, or its source. Lemmas with
    the same `twin` are spellings of one word. `parent` is the headword that a rule made it from.
    """

    headword: str
    word_class: str
    senses: tuple[Sense, ...]
    origin: str = ""
    paradigm: str = ""
    roots: tuple[str | None, ...] = ()
    grammar: str = ""
    twin: str = ""
    parent: str = ""
    model: str = ""  # for a phrase, the headword like which its noun or verb inflects

    @property
    def is_whole(self) -> bool:
        return self.paradigm in (WHOLE, COMMON)

    @property
    def rarity(self) -> int:
        return self.senses[0].rarity

    @property
    def words(self) -> set[str]:
        """Those of the grammar of its first sense."""
        return {*self.grammar.split(), *self.senses[0].grammar.split()}

    @property
    def is_listed(self) -> bool:
        """Has it a row of its own, which its writer can mend?"""
        return ":" in self.origin
