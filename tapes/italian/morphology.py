"""Italian stems and endings. A stem's one trait names the endings that it takes."""

import re
from collections.abc import Container, Iterator, Mapping
from pathlib import Path

from attrs import evolve, frozen

from tapes.grammar.features import Names, Use
from tapes.lexicon.chunks import Ending
from tapes.vocabulary import read_table

FOLDER = Path(__file__).parent

_PERSONS = ("p1 sg", "p2 sg", "p3 sg", "p1 pl", "p2 pl", "p3 pl")
_CELLS = {1: ("",), 2: ("sg", "pl"), 4: ("m n sg", "f n sg", "m n pl", "f n pl"), 6: _PERSONS}
# Written texts are mostly in the third person, and -o and -i are also the endings of nouns.
_PERSON_RARITY = {"p1 sg": 2, "p2 sg": 2, "p2 pl": 2}
_FEMININE = re.compile(r"(a|ione|tà|tù|trice|udine|si)$")


@frozen
class Stem:
    """A stem with its trait, or a whole form with the marks and agreement that it shows."""

    spelling: str
    trait: str = ""
    shows: str = ""
    rarity: int = 0


@frozen
class Irregular:
    """The stems of a model verb. Its compounds have the same, after their prefix."""

    model: str
    stems: tuple[Stem, ...]
    keeps_regular_stem: bool


def read_endings(names: Names) -> list[Ending]:
    def cells(row: list[str]) -> list[tuple[str, Use, list[str]]]:
        traits, use, rarity, spellings = row
        return [
            (
                spelling.strip("0"),
                names.use(f"{use} {cell}", int(rarity) + _PERSON_RARITY.get(cell, 0)),
                traits.split(),
            )
            for cell, variants in _paradigm(spellings.split())
            for spelling in variants.split("|")
        ]

    accepted: dict[tuple[str, Use], set[str]] = {}
    for row in read_table(FOLDER / "endings.tsv", cells):
        for spelling, use, traits in row:
            accepted.setdefault((spelling, use), set()).update(traits)
    return [
        Ending(spelling, evolve(use, paradigm=frozenset(traits)))
        for (spelling, use), traits in accepted.items()
    ]


def _paradigm(forms: list[str]) -> list[tuple[str, str]]:
    if len(forms) not in _CELLS:
        raise ValueError("a paradigm has 1, 2, 4 or 6 forms")
    return [pair for pair in zip(_CELLS[len(forms)], forms, strict=True) if pair[1] != "-"]


def read_irregulars() -> dict[str, Irregular]:
    """By infinitive, or by a hyphen and the end of one."""

    def verbs(row: list[str]) -> dict[str, Irregular]:
        infinitives, parts, present, past = [*row, "", "", ""][:4]
        stems = [Stem(stem, trait) for stem, trait in (part.split("=") for part in parts.split())]
        stems += [*_whole_forms(present, "+finite"), *_whole_forms(past, "+finite +past")]
        model = infinitives.split("|")[0].lstrip("-")
        return dict.fromkeys(infinitives.split("|"), Irregular(model, tuple(stems), not present))

    rows = read_table(FOLDER / "irregular.tsv", verbs)
    return {infinitive: verb for row in rows for infinitive, verb in row.items()}


def _whole_forms(cell: str, marks: str) -> Iterator[Stem]:
    forms = cell.split()
    for start in range(0, len(forms), len(_PERSONS)):
        for person, form in _paradigm(forms[start : start + len(_PERSONS)]):
            yield Stem(form, shows=f"{marks} {person}", rarity=1 + (person in _PERSON_RARITY))


def verb_stems(
    infinitive: str, irregulars: Mapping[str, Irregular], forms: Container[str]
) -> list[Stem]:
    """`forms` are the known words of Italian, which show whether a verb takes -isc-."""
    keys = (infinitive, *(f"-{infinitive[n:]}" for n in range(len(infinitive))))
    irregular = next((irregulars[key] for key in keys if key in irregulars), None)
    if irregular is None:
        return _regular_stems(infinitive, forms)
    prefix = infinitive.removesuffix(irregular.model)
    stems = [evolve(stem, spelling=prefix + stem.spelling) for stem in irregular.stems]
    return stems + (_regular_stems(infinitive, forms) if irregular.keeps_regular_stem else [])


def _regular_stems(infinitive: str, forms: Container[str]) -> list[Stem]:
    stem, ending = infinitive[:-3], infinitive[-3:]
    if infinitive.endswith(("ciare", "giare")):
        return [Stem(stem, "iare"), Stem(stem[:-1] + "er", "future")]
    if infinitive.endswith("iare"):
        return [Stem(stem, "iare")]
    if ending == "ire" and (stem + "isce" in forms or stem + "ono" not in forms):
        return [Stem(stem, "isc"), *([Stem(stem, "ire")] if stem + "ono" in forms else [])]
    return [Stem(stem, ending)] if ending in ("are", "ere", "ire") else []


def noun_stem(lemma: str, gender: str = "") -> Stem:
    """The gender is guessed from the lemma's ending unless it is given."""
    if lemma.endswith("ista") and gender != "f":
        return Stem(lemma[:-1], "ista")
    if not gender and _FEMININE.search(lemma):
        gender = "m" if re.search("(ema|gramma|sma|oma)$", lemma) else "f"
    gender = gender or ("m" if lemma.endswith(("o", "ore")) else "")
    if lemma.endswith("a") and gender != "f":
        return Stem(lemma[:-1], "ista", gender)
    if lemma.endswith(("cia", "gia")):
        return Stem(lemma[:-2], "cia", gender)
    if lemma.endswith("io"):
        return Stem(lemma[:-1], "io", gender)
    if lemma.endswith(("o", "a", "e")) and not lemma.endswith("ie"):
        return Stem(lemma[:-1], lemma[-1], gender)
    return Stem(lemma, shows=gender)


def feminine_stem(lemma: str) -> Stem | None:
    """For a noun that names a man, the stem that names a woman."""
    if lemma.endswith("tore"):
        return Stem(lemma[:-3] + "ric", "e", "f", rarity=1)
    return Stem(lemma[:-1], "a", "f", rarity=2) if lemma.endswith(("o", "iere")) else None


def adjective_stem(lemma: str) -> Stem:
    for ending, trait in (("io", "ioa"), ("o", "oa"), ("e", "e"), ("a", "ista")):
        if lemma.endswith(ending):
            return Stem(lemma[:-1], trait)
    return Stem(lemma)
