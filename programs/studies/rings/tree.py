"""A chunk's dictionary tree: every stem of a library that holds it, by what goes on either side."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from unicodedata import normalize

from attrs import frozen

from emulator.errors import InputError
from programs.methods.rings.explanation import numbers
from tapes.english.gloss import Gloss
from tapes.grammar.features import Use, agrees
from tapes.lexicon.chunks import Language, shared_ends

SHORTEST_CHUNK = 2  # letters that two stems must share, to make a branch
MOST_HEADS_SHOWN = 6

Branch = tuple[str, Sequence["Branch"]]


@frozen
class Article:
    """A stem, as the letters before and after the chunk, and the ending with which it is cited."""

    before: str
    chunk: str
    after: str
    ending: str
    fan: tuple[Gloss, ...]

    @property
    def word(self) -> str:
        return normalize("NFC", self.before + self.chunk + self.after + self.ending)


def articles(chunk: str, language: Language) -> list[Article]:
    spelling = language.alphabet.spell(chunk.strip("- "))
    if not spelling or " " in spelling:
        raise InputError(f"{chunk!r} is not a chunk: give letters only, as in PIANT-")
    found = [
        Article(*stem.partition(spelling), _citation_ending(entry.uses, language), entry.fan)
        for stem in language.stems
        if spelling in stem
        for entry in language.stems[stem]
    ]
    if not found:
        raise InputError(f"no stem of the library holds {chunk!r}")
    return sorted(dict.fromkeys(found), key=lambda each: (each.before, each.after, each.ending))


def _citation_ending(uses: Sequence[Use], language: Language) -> str:
    """A plain infinitive if the stem takes one, and else the commonest masculine nominative."""

    def oddness(stem: Use, ending: Use) -> tuple[int, ...]:
        meet = stem.agreement & ending.agreement
        infinitive = ending.marks & {"infinitive", "finite", "passive"} == {"infinitive"}
        return (not infinitive, *(value not in meet for value in ("nom", "sg", "m")), ending.rarity)

    fitting = (
        (oddness(stem, ending), spelling)
        for spelling, endings in language.endings.items()
        for ending in endings
        for stem in uses
        if stem.paradigm <= ending.paradigm and agrees(stem.agreement & ending.agreement)
    )
    return min(fitting, key=lambda each: (each[0], -len(each[1])), default=((), ""))[1]


def draw(chunk: str, found: Sequence[Article]) -> Iterator[str]:
    branches: list[Branch] = []
    for before, alike in groupby(found, lambda article: article.before):
        below = _branches(list(alike), 0)
        branches += [(f"{before.upper()}-", below)] if before else below
    return lines_of((f"{chunk.strip('- ').upper()}-", branches))


def _branches(found: Sequence[Article], taken: int) -> list[Branch]:
    """Articles that agree in the first `taken` letters after the chunk part by the next ones."""
    branches: list[Branch] = []
    for letters, group in groupby(found, lambda each: each.after[taken : taken + SHORTEST_CHUNK]):
        alike = list(group)
        if len(letters) < SHORTEST_CHUNK or len(alike) == 1:
            branches += [(_leaf(article), ()) for article in alike]
        else:
            shared = shared_ends([article.after for article in alike])[0]
            branches.append((f"-{shared[taken:].upper()}-", _branches(alike, len(shared))))
    return branches


def _leaf(article: Article) -> str:
    parts = article.before, article.chunk.upper(), article.after, article.ending
    glosses = ", ".join(gloss.lemma or "(as written)" for gloss in article.fan)
    heads = list(dict.fromkeys(head for gloss in article.fan for head in sorted(gloss.heads)))
    listed = numbers(heads[:MOST_HEADS_SHOWN]) + ", ..." * (len(heads) > MOST_HEADS_SHOWN)
    return f"{'-'.join(filter(None, parts))}: {glosses}" + f"  [{listed}]" * bool(heads)


def lines_of(branch: Branch) -> Iterator[str]:
    label, below = branch
    yield normalize("NFC", label)
    for n, each in enumerate(below, 1):
        first, *rest = lines_of(each)
        yield ("└ " if n == len(below) else "├ ") + first
        yield from (("  " if n == len(below) else "│ ") + line for line in rest)
