"""Reads what a language's folder says of the language itself. docs/languages.md has the formats."""

import re
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from attrs import fields_dict, frozen

from emulator.errors import InputError
from emulator.files import read_text
from tapes.grammar.features import Names
from tapes.lexicon.chunks import REELS, Alphabet, Ending, Strangers
from tapes.lexicon.paradigms import Paradigm, read_endings, read_paradigms, use_of
from tapes.lexicon.rules import (
    CLASSES,
    Respelling,
    Rule,
    Variant,
    conditions,
    read_rule,
    respelling,
)
from tapes.lexicon.terms import Term, read_terms
from tapes.text import ACCENTS
from tapes.vocabulary import placed, read_table

VERSION = 1
SETTINGS_FILE = "language.toml"
_READERS = ("whitaker", "wordnet")  # modules of tapes.sources
_MOST_ACCENT_GROUPS, _MOST_REELS = 4, 2048

# Each setting, with its value if it is left out. A table here that has keys may have no others.
_DEFAULTS: dict[str, Any] = {
    "version": VERSION,
    "name": "",
    "tolerance": 4,
    "reels": REELS,
    "keeps_hyphens": False,
    "titles_are_names": False,
    "decimal_comma": False,
    "apostrophe_accents": False,
    "on_drum": [],
    "alphabet": {"same": {}, "accents": []},
    "classes": {},
    "strangers": dict.fromkeys(fields_dict(Strangers), "noun"),
    "series": {},
    "phrases": {"negation": "", "negated": "", "either_order": False},
    "source": {},
}


@frozen
class Contraction:
    """Another form of a preposition that ends a phrase, and what it adds to the phrase."""

    word: str
    forms: tuple[str, ...]
    grammar: str
    english: str


@frozen(eq=False)
class Description:
    """`variants` are other spellings of a stem, and `forms` of a whole word. `alike` make one key
    of a word's spellings."""

    settings: Mapping[str, Any]
    names: Names
    alphabet: Alphabet
    strangers: Strangers
    endings: Sequence[Ending]
    paradigms: Mapping[str, Paradigm]
    rules: Sequence[Rule]
    variants: Sequence[Variant]
    forms: Sequence[Variant]
    alike: Sequence[Respelling]
    contractions: Sequence[Contraction]
    terms: Sequence[Term]


def read_description(folder: Path, names: Names) -> Description:
    settings = read_settings(folder)
    text = read_text(folder / SETTINGS_FILE)
    for table in ("classes", "strangers"):
        for key, grammar in settings[table].items():
            with placed(_place(text, table, key)):
                use_of(grammar, names)
    endings = read_endings(folder / "endings.tsv", names, settings["series"])
    traits = {trait for ending in endings for trait in ending.use.paradigm}
    paradigms = read_paradigms(folder / "paradigms.tsv", names, settings["series"], traits)

    def rule(cells: list[str]) -> Rule:
        made = read_rule(cells)
        use_of(made.grammar, names)
        if made.paradigm and made.paradigm not in paradigms:
            raise ValueError(f"{made.paradigm!r} is not a paradigm")
        return made

    def spelling(cells: list[str]) -> tuple[str, Variant]:
        kind, change, rarity, only_if = [*cells, "", "", ""][:4]
        if kind not in ("variant", "form", "alike") or not change:
            raise ValueError("expected variant, form or alike, a tab, and a change such as ph>f")
        if not (rarity or "0").isdecimal():
            raise ValueError(f"after the change comes a rarity, not {rarity!r}")
        return kind, Variant(respelling(change), int(rarity or 0), conditions(only_if))

    def contraction(cells: list[str]) -> Contraction:
        word, forms, grammar, english = [*cells, "", "", ""][:4]
        if not forms:
            raise ValueError("expected a preposition, a tab, and its other forms")
        use_of(grammar, names)
        return Contraction(word, tuple(forms.split("|")), grammar, english)

    spellings = list(read_table(folder / "spellings.tsv", spelling))
    alphabet = Alphabet(settings["alphabet"]["same"], tuple(settings["alphabet"]["accents"]))
    return Description(
        settings,
        names,
        alphabet,
        Strangers(**{key: use_of(use, names) for key, use in settings["strangers"].items()}),
        endings,
        paradigms,
        list(read_table(folder / "rules.tsv", rule)),
        [variant for kind, variant in spellings if kind == "variant"],
        [variant for kind, variant in spellings if kind == "form"],
        [variant.changes for kind, variant in spellings if kind == "alike"],
        list(read_table(folder / "contractions.tsv", contraction)),
        read_terms(folder, alphabet.spell),
    )


def read_settings(folder: Path) -> dict[str, Any]:
    if not (folder / SETTINGS_FILE).is_file():
        raise InputError(f"{folder} is not a language: it has no {SETTINGS_FILE}")
    text = read_text(folder / SETTINGS_FILE)
    with placed(SETTINGS_FILE):
        settings = _filled(tomllib.loads(text), _DEFAULTS, text)
    for keys, cause in _faults(settings):
        raise InputError(f"{_place(text, *keys.split())}: {cause}")
    return settings | {"name": settings["name"] or folder.resolve().name}


def _filled(given: Mapping[str, Any], defaults: Mapping[str, Any], text: str) -> dict[str, Any]:
    filled = dict(defaults)
    for key, value in given.items():
        if key not in defaults:
            raise InputError(f"{_place(text, key)}: {key!r} is not one of {', '.join(defaults)}")
        if type(value) is not type(defaults[key]):
            kind = {int: "a number", bool: "true or false", str: "text in quotes", list: "a list"}
            expected = kind.get(type(defaults[key]), "a table")
            raise InputError(f"{_place(text, key)}: {key} must be {expected}")
        has_keys = isinstance(value, dict) and defaults[key]
        filled[key] = _filled(value, defaults[key], text) if has_keys else value
    return filled


def _faults(settings: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """The keys of each setting that has the right type and a wrong value, and the cause."""

    def are_texts(values: Any) -> bool:
        return isinstance(values, list) and all(isinstance(value, str) for value in values)

    same, accents = settings["alphabet"]["same"], settings["alphabet"]["accents"]
    if settings["version"] != VERSION:
        yield "version", f"this clru reads version {VERSION} of a language's folder"
    if not 0 <= settings["tolerance"] <= 31:
        yield "tolerance", "the tolerance is from 0 to 31"
    if not 1 <= settings["reels"] <= _MOST_REELS:
        yield "reels", f"there are from 1 to {_MOST_REELS} reels"
    if not are_texts(settings["on_drum"]):
        yield "on_drum", "on_drum is a list of words"
    if not all(re.fullmatch("[a-z]", str(letter)) for pair in same.items() for letter in pair):
        yield "same", "same takes a letter from a to z to another"
    if (
        not are_texts(accents)
        or len(accents) > _MOST_ACCENT_GROUPS
        or set("".join(accents)) - set(ACCENTS)
    ):
        yield "accents", f'accents are up to {_MOST_ACCENT_GROUPS} groups such as "\\u0301\\u0300"'
    for name in {*CLASSES, *settings["classes"]}:
        if name not in CLASSES or not isinstance(settings["classes"].get(name), str):
            yield f"classes {name}", f"[classes] gives the grammar of each of {', '.join(CLASSES)}"
    if settings["source"] and settings["source"].get("reader") not in _READERS:
        yield "source reader", f"the reader of a source is one of {', '.join(_READERS)}"
    for name, places in settings["series"].items():
        if not are_texts(places):
            yield f"series {name}", "a series is a list of the grammar of its places"


def _place(text: str, *keys: str) -> str:
    """The line on which the last of these keys is set, each being sought after the one before."""
    start = 0
    for key in keys:
        if found := re.compile(rf"^\W*{re.escape(key)}\b", re.M).search(text, start):
            start = found.end()
    return f"{SETTINGS_FILE}:{text.count(chr(10), 0, start) + 1}"
