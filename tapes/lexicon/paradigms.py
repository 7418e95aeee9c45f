"""Reads a language's endings, and the paradigms by which a headword gives its stems."""

import re
from collections.abc import Collection, Container, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from attrs import evolve, frozen

from tapes.english.derivation import DERIVATIONS
from tapes.grammar.features import Names, Use
from tapes.lexicon.chunks import Ending
from tapes.lexicon.lemma import COMMON, PHRASE, UNINFLECTED, WHOLE, Lemma
from tapes.lexicon.rules import CLASSES, conditions, holds, parted, pattern, respelling
from tapes.vocabulary import placed, read_table, rows_of

Series = Mapping[str, Sequence[str]]  # the grammar of each place in a row of forms

GAP = "."
_STEM = re.compile(r"(\d?)-(?!\d)(?:(\S+)>)?(\S*)")


def use_of(grammar: str, names: Names, traits: Collection[str] = ()) -> Use:
    """From an indicator, marks, agreement values and rarities. The last indicator counts."""
    text, rarity = parted(grammar)
    indicators = [word for word in text.split() if word in names.indicators]
    others = [word for word in text.split() if word not in indicators]
    return names.use(" ".join([*(indicators[-1:] or ["0"]), *others]), max(rarity, 0), traits)


def in_series(forms: Sequence[str], grammar: str, series: Series) -> Iterator[tuple[str, str]]:
    """Each spelling with its grammar. Several forms need a series, named as in `@persons`."""
    name = next((word[1:] for word in grammar.split() if word.startswith("@")), None)
    if name is not None and name not in series:
        raise ValueError(f"{name!r} is not a series of language.toml")
    places = [""] if name is None else series[name]
    if len(forms) != len(places):
        raise ValueError(f"there are {len(forms)} forms where {len(places)} are expected")
    for form, place in zip(forms, places, strict=True):
        for spelling in form.split("|") if form != GAP else ():
            yield spelling, f"{grammar.replace(f'@{name}', '')} {place}"


def read_endings(path: Path, names: Names, series: Series) -> list[Ending]:
    """Rows that differ only in their traits are joined, but for the traits in brackets."""

    def row(cells: list[str]) -> list[tuple[str, Use, list[str]]]:
        traits, forms, grammar = [*cells, "", ""][:3]
        if not traits or not forms:
            raise ValueError("an ending needs its traits and its spelling, parted by a tab")
        made = in_series(forms.split(), grammar, series)
        return [(form.strip("-"), use_of(text, names), traits.split()) for form, text in made]

    accepted: dict[tuple[str, Use, frozenset[str]], set[str]] = {}
    for found in read_table(path, row):
        for spelling, use, traits in found:
            bracketed = frozenset(trait for trait in traits if trait.startswith("("))
            key = spelling, use, bracketed
            accepted.setdefault(key, set()).update(trait.strip("()") for trait in traits)
    return [
        Ending(spelling, evolve(use, paradigm=frozenset(traits)))
        for (spelling, use, _), traits in accepted.items()
    ]


class StemRule(NamedTuple):
    """A stem is one of the lemma's roots, with its end changed. With no traits it is whole."""

    root: int
    add: str
    cut: re.Pattern[str] | None = None
    traits: tuple[str, ...] = ()
    grammar: str = ""
    english: str = ""

    def applied(self, root: str | None) -> str:
        """The stem, or nothing if the root is lacking or does not end as `cut` does."""
        if root is None or (self.cut and not self.cut.search(root)):
            return ""
        return self.cut.sub(self.add, root) if self.cut else root + self.add


@frozen
class Part:
    """How a principal part ends. `bracket` is "(" if its root is by default the first one, and "["
    if a word may lack it."""

    context: re.Pattern[str]
    ending: str
    bracket: str = ""


@frozen
class Paradigm:
    name: str
    classes: tuple[str, ...]
    parts: tuple[Part, ...]
    stems: tuple[StemRule, ...]
    conditions: tuple[str, ...] = ()

    def roots_of(self, cited: Sequence[str], by_name: bool = False) -> tuple[str | None, ...]:
        """The roots of these principal parts, with None for one that is lacking; or none at all.

        A paradigm that is asked for `by_name` needs only the right endings.
        """
        roots: list[str | None] = []
        for word, part in zip(cited, self.parts, strict=False):
            root = word.removesuffix(part.ending)
            if word != GAP and not (
                word.endswith(part.ending) and (by_name or part.context.search(root))
            ):
                return ()
            roots.append(None if word == GAP else root)
        if len(cited) > len(self.parts) or not all(p.bracket for p in self.parts[len(cited) :]):
            return ()
        return (*roots, *(roots[0] if p.bracket == "(" else None for p in self.parts[len(cited) :]))

    def suits(self, lemma: Lemma, root: str, attested: Container[str] | None) -> bool:
        return all(holds(condition, lemma, root, attested) for condition in self.conditions)


_BUILT_IN = {
    name: Paradigm(name, (), (Part(pattern(""), ""),), (StemRule(0, ""),))
    for name in (WHOLE, COMMON, UNINFLECTED, PHRASE)
}


def read_paradigms(
    path: Path, names: Names, series: Series, traits: Container[str]
) -> dict[str, Paradigm]:
    """A row with no name goes on with the stems of the paradigm above."""
    paradigms, last = dict(_BUILT_IN), None
    for place, cells in rows_of(path):
        with placed(place):
            name, classes, cited, stems, only_if = [*cells, "", "", "", ""][:5]
            if name or not last:
                last = _begun(name, classes.split(), cited, only_if, paradigms)
            else:
                stems = "; ".join(filter(None, cells))
            rules = [rule for text in stems.split(";") for rule in _stems(text, series, traits)]
            for rule in rules:
                use_of(rule.grammar, names)
                if rule.root >= len(last.parts):
                    raise ValueError(f"there is no principal part {rule.root + 1}")
            last = paradigms[last.name] = evolve(last, stems=(*last.stems, *rules))
    return paradigms


def _begun(
    name: str, classes: list[str], cited: str, only_if: str, taken: Container[str]
) -> Paradigm:
    if not name or name in taken:
        raise ValueError(f"a paradigm needs a name of its own, not {name!r}")
    if not classes or not set(classes) <= set(CLASSES):
        raise ValueError(f"a paradigm is for some of {', '.join(CLASSES)}")
    parts: list[Part] = []
    for text in map(str.strip, cited.split(",")):
        bracket = text[0] if re.fullmatch(r"\(-\w*\)|\[-\w*\]", text) and parts else ""
        context, hyphen, ending = (text[1:-1] if bracket else text).rpartition("-")
        if not hyphen:
            raise ValueError(f"{text!r} needs a hyphen before its ending, as in -are")
        parts.append(Part(pattern(f"(?:{context})$"), ending, bracket))
    return Paradigm(name, tuple(classes), tuple(parts), (), conditions(only_if))


def _stems(text: str, series: Series, known: Container[str]) -> Iterator[StemRule]:
    """From such text as `2-m bonus 1 >superlative`, or `-o -i -a @persons`."""
    forms = [word for word in text.split() if word == GAP or _STEM.fullmatch(word)]
    traits = tuple(word for word in text.split() if word in known)
    english = next((word[1:] for word in text.split() if word.startswith(">")), "")
    if english and english not in DERIVATIONS:
        raise ValueError(f"{english!r} is not one of {', '.join(DERIVATIONS)}")
    if not forms:
        raise ValueError(f"a stem is written with a hyphen for its root, not as {text.strip()!r}")
    rest = (w for w in text.split() if w not in forms and w not in traits and w[0] != ">")
    for form, grammar in in_series(forms, " ".join(rest), series):
        root, cut, add = _STEM.findall(form)[0]
        end = respelling(f"{cut}$>{add}")[0][0] if cut else None
        yield StemRule(int(root or 1) - 1, add, end, traits, grammar, english)
