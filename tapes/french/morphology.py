"""Cuts a French dictionary form into the stems that endings.tsv completes."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from tapes.grammar.features import Names
from tapes.lexicon.chunks import Ending
from tapes.vocabulary import read_table

Stem = tuple[str, str]  # a spelling and its trait

_HERE = Path(__file__).parent
_PARTS = ("singular", "strong", "weak", "subjunctive", "future", "historic", "participle")
# Regular verbs that end as an irregular model does.
_REGULAR = re.compile(r".+aller|répartir|assortir|asservir|(gar|ral|ret|an[eé])[ae]ntir")
# How a word ends, how many letters its stem lacks, and its trait.
_NOUNS = (("[sxz]", 0, "unchanging"), ("al", 2, "al"), ("[aeo]u", 0, "x"), ("", 0, "plain"))
_ADJECTIVES = (
    ("e", 0, "plain"),
    ("eux", 3, "eux"),
    ("[sx]", 0, "s"),
    ("al", 2, "al"),
    ("(?<!éri)(?<!meill)(?<!maj)(?<!min)eur", 3, "eur"),
    ("if", 2, "if"),
    ("er", 2, "ier"),
    ("ea?u", 0, "x"),
    ("(?:pl|cr|qui)et", 2, "et"),
    ("el|eil|en|on|et|ysan|sot", 0, "doubling"),
    ("", 0, "agreeing"),
)


def endings(names: Names) -> list[Ending]:
    def row(cells: list[str]) -> list[Ending]:
        traits, spellings, description, rarity = [*cells, "0"][:4]
        use = names.use(description, int(rarity), traits.split())
        return [Ending(spelling.strip("-"), use) for spelling in spellings.split("|")]

    return [ending for found in read_table(_HERE / "endings.tsv", row) for ending in found]


def nominal_stem(lemma: str, has_feminine: bool) -> Stem:
    """Adjectives have a feminine, and so do nouns for people."""
    patterns = _ADJECTIVES if has_feminine else _NOUNS
    cut, trait = next((n, trait) for end, n, trait in patterns if re.search(f"(?:{end})$", lemma))
    return lemma[: len(lemma) - cut], trait


def plural(adjective: str) -> str:
    """The plural of an adjective, in the gender that it is written in."""
    if adjective.endswith("al"):
        return adjective[:-1] + "ux"
    return adjective if adjective.endswith(("s", "x")) else adjective + "s"


def verb_stems(infinitive: str) -> list[Stem]:
    """The stems of a verb, or none if it ends as no French verb does."""
    for model, *parts in () if _REGULAR.fullmatch(infinitive) else _models():
        if infinitive.endswith(model):
            return [(infinitive, "infinitive"), *_principal(infinitive.removesuffix(model), parts)]
    stem, trait = infinitive[:-2], infinitive[-2:]
    if trait == "er":
        return [(spelling, trait) for spelling in (stem, *_stressed(stem))]
    return [(stem, trait)] if trait in ("ir", "re") else []


@cache
def _models() -> list[list[str]]:
    return list(read_table(_HERE / "irregular.tsv", list))


def _principal(prefix: str, parts: list[str]) -> Iterator[Stem]:
    for trait, part in zip(_PARTS, parts, strict=True):
        spelling, _, kind = part.partition(":")
        if spelling != "-":
            yield prefix + spelling, f"{trait}-{kind}" if kind else trait


def _stressed(stem: str) -> Iterator[str]:
    """The spelling before a mute e, as in "nettoie", "appelle" and "achète"."""
    if stem.endswith("y"):
        yield stem[:-1] + "i"
    elif re.search(r"(p|v|ss|um|fic|nc|orc)el$|(j|ill|qu|v)et$", stem):
        yield stem + stem[-1]
    elif re.search(r"e[lmnstv]$", stem):
        yield f"{stem[:-2]}è{stem[-1]}"


def participles(infinitive: str) -> list[str]:
    """The past participle, in the masculine singular."""
    vowels = {"er": "é", "ir": "i", "re": "u", "participle": ""}
    return [stem + vowels[trait] for stem, trait in verb_stems(infinitive) if trait in vowels]
