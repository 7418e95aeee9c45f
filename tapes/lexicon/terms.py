"""What a reader calls the things that a language's marks do not name: headwords and tenses."""

from collections.abc import Callable, Collection, Iterable
from fnmatch import fnmatchcase
from pathlib import Path

from attrs import frozen

from tapes.vocabulary import read_table

TERMS_FILE = "terms.tsv"
_KINDS = ("headword", "tense")


@frozen
class Term:
    """A name for the readings that have this grammar, and one of these spellings.

    With no `classes` or no `spellings`, any will do. In a spelling, `*` stands for any letters.
    """

    kind: str
    name: str
    classes: frozenset[str]
    required: frozenset[str]
    forbidden: frozenset[str]
    spellings: tuple[str, ...] = ()

    def fits(self, word_class: str, marks: Collection[str], spelling: str) -> bool:
        is_spelt = bool(spelling) and any(fnmatchcase(spelling, each) for each in self.spellings)
        return (
            (word_class in self.classes or not self.classes)
            and self.required.issubset(marks)
            and self.forbidden.isdisjoint(marks)
            and (is_spelt or not self.spellings)
        )


def term(kind: str, name: str, grammar: str, spellings: Iterable[str] = ()) -> Term:
    """`grammar` has classes and marks, as in `verb +past -perfect`."""
    words = grammar.split()
    return Term(
        kind,
        name,
        frozenset(word for word in words if word[0] not in "+-"),
        frozenset(word[1:] for word in words if word[0] == "+"),
        frozenset(word[1:] for word in words if word[0] == "-"),
        tuple(spellings),
    )


def read_terms(folder: Path, spell: Callable[[str], str]) -> tuple[Term, ...]:
    """A language need not have the file, since no translation depends on it."""

    def row(cells: list[str]) -> Term:
        kind, name, grammar, spellings = [*cells, "", "", ""][:4]
        if kind not in _KINDS or not name:
            raise ValueError("expected headword or tense, a tab, and its name")
        if kind == "headword" and not spellings:
            raise ValueError("a headword needs the spellings of its forms, in the fourth cell")
        spelt = ("*".join(map(spell, each.split("*"))) for each in spellings.split())
        return term(kind, name, grammar, spelt)

    path = folder / TERMS_FILE
    return tuple(read_table(path, row)) if path.exists() else ()
