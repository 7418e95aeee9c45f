"""Gives each of Whitaker's lemmas its glosses, marks and rarity.

The core vocabulary speaks for the commonest words, and Whitaker's own codes for the rest.
"""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from attrs import frozen

from tapes.latin import glosses, whitaker
from tapes.latin.whitaker import Lemma
from tapes.vocabulary import read_table

CORE = Path(__file__).with_name("core")
_FILES = {"nouns": "N", "names": "N", "verbs": "V", "adjectives": "ADJ", "adverbs": "ADV"}

_RARITY = {"A": 5, "B": 6, "C": 7, "X": 7, "D": 8, "E": 10}
_RAREST = 12
_RAREST_NAME = 7
_MOST_GLOSSES = {"A": 3, "B": 2, "C": 2}
_VERB_MARKS = {
    "INTRANS": "+intransitive",
    "TO_BEING": "+intransitive",
    "IMPERS": "+intransitive n",
    "DAT": "+governs",
    "ABL": "+governs",
}
# What the first stem needs to make the word by which a dictionary lists it.
_CITED = {
    **{"N 1 1": "a", "N 1 6": "e", "N 1 7": "es", "N 1 8": "as", "N 2 1": "us", "N 2 2": "um"},
    **{"N 2 4": "us", "N 2 5": "us", "N 2 6": "os", "N 2 8": "on", "N 3 9": "is"},
    **{"N 4 1": "us", "N 4 2": "u", "N 5 1": "es"},
    **{"ADJ 1 1": "us", "ADJ 1 3": "us", "ADJ 1 5": "us", "ADJ 3 2": "is"},
    **{"V 2 1": "eo", "V 5 1": "um", "V 5 2": "um"},
}
_AS_VOWELS = str.maketrans("jvJV", "iuIU")
_PREFIXES = ("ad", "in", "con", "ob", "sub", "ex")  # those that the assimilations change
_ASSIMILATIONS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^ad([cfglprt])", r"a\1\1"),
        (r"^ads(?=[cpt])", "as"),
        (r"^ads", "ass"),
        (r"^(i|co)n([lmr])", r"\1\2\2"),
        (r"^(i|co)n(?=[bp])", r"\1m"),
        (r"^(o|su)b([cfp])", r"\1\2\2"),
        (r"^exs", "ex"),
    )
]


@frozen
class Sense:
    """`marks` are in the inventory's words, and may include agreement values."""

    lemma: Lemma
    glosses: tuple[str, ...]
    marks: str
    rarity: int


def headword(lemma: Lemma) -> str:
    first, _, third, fourth = lemma.stems
    code = f"{lemma.part} {lemma.inflection}"
    if lemma.part == "V":
        if not first:
            return third + "i"
        return first + _CITED.get(code, "o") + "r" * (lemma.kind == ("DEP",))
    if code == "ADJ 0 0":
        return (first or third or fourth) + ("or" if lemma.kind == ("COMP",) else "mus")
    return first + ("um" if code == "N 2 4" and lemma.kind[0] == "N" else _CITED.get(code, ""))


def _key(word: str) -> str:
    """One spelling for such pairs as inpono and impono. Names keep their capital."""
    word = word.translate(_AS_VOWELS)
    if not word.startswith(_PREFIXES):
        return word
    for pattern, replacement in _ASSIMILATIONS:
        word = pattern.sub(replacement, word)
    return word


def senses() -> Iterator[Sense]:
    lemmas = [
        lemma for lemma in whitaker.lemmas() if lemma.part != "V" or lemma.inflection[0] not in "78"
    ]  # those conjugations hold archaic forms of other entries, and aio and inquam
    listed: dict[tuple[str, str], list[Lemma]] = {}
    for lemma in lemmas:
        listed.setdefault((lemma.part, _key(headword(lemma))), []).append(lemma)
    core: dict[Lemma, Sense] = {}
    for name, part in _FILES.items():
        for row in read_table(CORE / f"{name}.tsv", partial(_core, part=part, listed=listed)):
            core |= {sense.lemma: sense for sense in row}
    yield from core.values()
    # Whitaker lists other spellings of a word as entries with the same definition.
    spelled = {(lemma.part, lemma.meaning): sense for lemma, sense in core.items()}
    for lemma in lemmas:
        if lemma in core:
            continue
        own = _whitakers(lemma)
        same = spelled.get((lemma.part, lemma.meaning))
        yield Sense(lemma, same.glosses, same.marks, own.rarity) if same else own


def _core(cells: list[str], part: str, listed: dict[tuple[str, str], list[Lemma]]) -> list[Sense]:
    """A row holds a headword, its glosses, and perhaps marks and a rarity.

    A stem or a declension may follow the headword, to tell it from a homograph. A word that
    Whitaker lacks is written as in his dictionary: `stem stem = 2 1 M`.
    """
    cited, english, marks, rarity = [*cells, "", ""][:4]
    if "=" in cited:
        stems, codes = (half.split() for half in cited.split("="))
        padded = (*("" if stem == whitaker.NO_STEM else stem for stem in stems), "", "", "")
        numbers = 0 if part == "ADV" else 2
        inflection, kind = " ".join(codes[:numbers]), tuple(codes[numbers:])
        found = [Lemma(padded[:4], part, inflection, kind or ("X",), "X", "B", cited)]
    else:
        word, *hints = cited.split()
        found = [
            lemma
            for lemma in listed.get((part, _key(word)), ())
            if set(hints) <= {*lemma.stems, *lemma.kind, lemma.inflection[:1]}
        ]
    if not found:
        raise ValueError(f"Whitaker has no {cited!r}")
    found.sort(key=_rarity)
    best = found[0]
    grade = int(rarity) if rarity else int(best.frequency not in "ABC")
    # Names and adverbs win ties: Maria is more likely Mary than the seas, and tantum "only".
    grade += not (part == "ADV" or (part == "N" and best.stems[0][:1].isupper()))
    fan = tuple(text.strip() for text in english.split(";"))
    alike = [lemma for lemma in found if lemma.inflection[:1] == best.inflection[:1]]
    return [Sense(lemma, fan, marks, grade + _unlikeness(lemma, best)) for lemma in alike]


def _unlikeness(lemma: Lemma, best: Lemma) -> int:
    """An entry with other stems is a by-form or a homograph, and must not rival common words."""
    same_stems = list(map(_key, lemma.stems)) == list(map(_key, best.stems))
    if not same_stems and _rarity(lemma) > _rarity(best):
        return 3
    return int(lemma.part == "N" and lemma.kind[0] != best.kind[0])


def _rarity(lemma: Lemma) -> int:
    return _RARITY.get(lemma.frequency, _RAREST) + (lemma.age in "ABFG")


def _whitakers(lemma: Lemma) -> Sense:
    fan = glosses.ranked(lemma.meaning, lemma.part, _MOST_GLOSSES.get(lemma.frequency, 1))
    marks = ""
    if lemma.part == "V":
        marks = _VERB_MARKS.get(lemma.kind[0], "")
    elif lemma.part == "N":
        marks = "+human" * (lemma.kind[1] in "PN")
        if headword(lemma)[:1].isupper() and lemma.kind[1] != "P":
            marks += " +determined"
            fan = tuple(text for text in fan if text[0].isupper())[:1] or (headword(lemma),)
            fan = (f"{fan[0]}/{fan[0]}",)  # Athenae is Athens, and no plural
    is_name = lemma.stems[0][:1].isupper()
    return Sense(lemma, fan, marks, min(_rarity(lemma), _RAREST_NAME if is_name else _RAREST))
