"""Masterman's 29 articles for the chunk PIANT-, and a trial of the idioms that they list.

The articles are entered in the Italian library, as a user's dictionary is. Each idiom is then
translated word by word through the thesaurus, and again as a phrase of the dictionary.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path

from attrs import frozen

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.methods.rings.emendations import Emendations
from programs.studies.rings.cases import run_text
from programs.studies.rings.tree import Branch, lines_of
from tapes.library.amending import with_dictionaries
from tapes.library.shelf import Library
from tapes.sources.article import Article
from tapes.vocabulary import glosses_of, rows_of

CHUNK = "PIANT"
FILE = Path(__file__).with_name("piant.tsv")


@frozen
class Row:
    """An article, or an idiom of one. Only an idiom has `keys`, which would do for its PIANT-."""

    number: int
    cited: str
    article: Article
    keys: tuple[str, ...]

    @property
    def italian(self) -> str:
        return self.article.headword

    def is_rendered_by(self, english: str) -> bool:
        """Is this its first English? The machine gives a capital, and "to" before an infinitive."""
        return english.lower().removeprefix("to ") == self.article.glosses[0]


@frozen
class Tried:
    """What the machine printed for an idiom, and what the thesaurus offered for its PIANT-."""

    idiom: Row
    pidgin: str
    by_thesaurus: str
    as_phrase: str
    first: str
    chosen: str
    synonyms: frozenset[str]


@cache
def _rows() -> list[Row]:
    rows = []
    for place, (number, cited, grammar, english, *keys) in rows_of(FILE):
        word_class, _, gender = grammar.partition(" ")
        headword = cited.replace("-", "").lower()
        article = Article(place, headword, glosses_of(english), word_class, gender)
        rows.append(Row(int(number), cited, article, glosses_of(keys[0]) if keys else ()))
    return rows


def articles() -> list[Row]:
    return [row for row in _rows() if not row.keys]


def idioms() -> list[Row]:
    return [row for row in _rows() if row.keys]


def entered(italian: Library, rows: Sequence[Row]) -> Library:
    return with_dictionaries(italian, [(FILE.name, tuple(row.article for row in rows))])


def tree() -> Iterator[str]:
    """Her figure is lost, so this one parts the articles by their chunks, and ends in idioms."""
    return lines_of((f"{CHUNK}-", _branches([(_path(row), row) for row in articles()])))


def _path(row: Row) -> list[str]:
    """The chunk before PIANT-, and then those after it but for the ending."""
    before, _, after = row.cited.partition(f"{CHUNK}-")
    suffixes = [f"-{chunk.upper()}-" for chunk in after.split("-")[:-1]]
    return [before.upper(), *suffixes] if before else suffixes


def _branches(paths: Sequence[tuple[list[str], Row]]) -> list[Branch]:
    branches: list[Branch] = []
    for first, group in groupby(sorted(paths, key=lambda x: x[0][:1]), lambda x: x[0][:1]):
        alike = list(group)
        if first and len(alike) > 1:
            branches.append((first[0], _branches([(path[1:], row) for path, row in alike])))
        else:
            branches += [_leaf(row) for _, row in alike]
    return branches


def _leaf(row: Row) -> Branch:
    def label(each: Row) -> str:
        return f"{each.cited}: {'; '.join(each.article.glosses)}"

    below = [(label(idiom), ()) for idiom in idioms() if idiom.number == row.number]
    return f"{row.number}. {label(row)}", below


def printed(library: Library, rows: Sequence[Row]) -> list[str]:
    """The machine's English for each row, by the first gloss of every word."""
    text = "\n".join(row.italian for row in rows)
    return run_job(text, link(library, method_named("first", library))).english.split("\n")


def try_idioms(italian: Library, emendations: Emendations, rows: Sequence[Row]) -> Iterator[Tried]:
    words = entered(italian, articles())
    phrases = entered(italian, [*articles(), *idioms()])
    run = run_text("\n".join(row.italian for row in rows), words, emendations)
    parts = [part for _, parts in run.job.tally.worked for part in parts]
    english = printed(words, rows), run.job.english.split("\n"), printed(phrases, rows)
    for row, part, *versions in zip(rows, parts, *english, strict=True):
        units = part.analysis.units
        unit = next(n for n, each in enumerate(units) if CHUNK in each.text.upper())
        first = part.analysis.readings[unit][0].fan[0]
        contexts = (step.context for step in run.steps if step.analysis is part.analysis)
        passages = (each for c in contexts for each in c.passages if each.chunk == unit)
        synonyms = frozenset(word for passage in passages for word, _ in passage.synonyms)
        pidgin, by_thesaurus, as_phrase = versions
        chosen = part.chosen.get(unit, first).lemma
        yield Tried(row, pidgin, by_thesaurus, as_phrase, first.lemma, chosen, synonyms)
