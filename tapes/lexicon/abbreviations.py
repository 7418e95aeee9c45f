"""How a language writes its abbreviations, its numbers and its accents."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from attrs import field, frozen

# What may follow a spelling in abbreviations.tsv, and the kind that it then has.
_KINDS = {"~": "title", "#": "counted"}
_LATER_WINS = ("closing", "counted", "title")


@frozen
class Abbreviation:
    """A `title` ends no sentence. A `closing` one does if a capital follows it. A `counted` one
    is an abbreviation only before a figure. A word cut with an apostrophe is listed too."""

    kind: str = "closing"
    needs_capital: bool = False


@frozen
class Orthography:
    """`abbreviations` has each part of one that has several, in the dictionary's spelling."""

    decimal_comma: bool = False
    apostrophe_accents: bool = False
    abbreviations: Mapping[str, Abbreviation] = field(factory=dict)


def unmarked(spelling: str) -> str:
    """A spelling without the sign that gives its kind."""
    return spelling[:-1] if spelling[-2:] in (".~", ".#") else spelling


def kind_of(spelling: str) -> str:
    return "closing" if spelling == unmarked(spelling) else _KINDS[spelling[-1]]


def abbreviations_of(
    spellings: Iterable[str], spell: Callable[[str], str]
) -> dict[str, Abbreviation]:
    """Those among some spellings, as their files have them."""
    found: dict[str, Abbreviation] = {}
    for spelling in spellings:
        for part, kind in _parts(spelling):
            key = spell(part).replace(" ", "")
            new = Abbreviation(kind, part[0].isupper())
            old = found.get(key, new)
            found[key] = Abbreviation(
                max(old.kind, kind, key=_LATER_WINS.index), old.needs_capital and new.needs_capital
            )
    return found


def _parts(spelling: str) -> Iterator[tuple[str, str]]:
    """Each part but the last leads on to the next, as a title does. An initial needs no entry."""
    parts = unmarked(spelling).split()
    for number, part in enumerate(parts, 1):
        if re.fullmatch(r"[^\W\d].*\.", part) and not (
            len(parts) > 1 and re.fullmatch(r"[A-Z]\.", part)
        ):
            yield part, kind_of(spelling) if number == len(parts) else "title"
            yield from ((part[: dot.start() + 1], "title") for dot in re.finditer(r"\.-", part))
        elif cut := re.search(r"\w*[aeiou]'$", part):
            yield cut[0].lower(), "closing"
