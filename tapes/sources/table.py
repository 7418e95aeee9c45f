"""A dictionary kept in a spreadsheet: a row for each headword."""

import re
from pathlib import Path

from attrs import evolve

from emulator.errors import InputError
from tapes.sources.article import (
    CLASSES,
    GENDERS,
    Article,
    grammar_of,
    labels,
    split_glosses,
    unprintable,
)
from tapes.spreadsheet import Report, Row, Sheet, read_sheet

_TITLES = {
    "headword": (
        *("word", "words", "lemma", "entry", "term", "source", "mot", "parola"),
        *("latin", "italian", "french", "latina", "italiano", "français", "la", "it", "fr"),
        *("latin word", "italian word", "french word", "source word"),
    ),
    "english": (
        *("gloss", "glosses", "english gloss", "english glosses", "en", "anglais", "inglese"),
        *("meaning", "meanings", "translation", "translations", "definition", "target"),
    ),
    "class": ("word class", "pos", "part of speech", "category", "type"),
    "gender": ("genus", "genre", "genere"),
    "like": ("inflects like", "inflect like", "inflected like", "model", "paradigm"),
}
_NOTHING = frozenset("-–—")
_PRINCIPAL_PART = re.compile(r"-?[^\W\d_]+")


def read_table(path: Path, encoding: str | None, warn: Report) -> list[Article]:
    sheet = read_sheet(path, _TITLES, ("headword", "english"), encoding, warn).named(*_TITLES)
    if not sheet.rows:
        raise InputError(f"{path}: there are no entries in it")
    return [_article(sheet, row) for row in sheet.rows]


def _article(sheet: Sheet, row: Row) -> Article:
    cells = (sheet.cell(row, column) for column in _TITLES)
    headword, english, label, gender, model = ("" if c in _NOTHING else c for c in cells)
    if not any(map(str.isalnum, re.split("[,(]", headword)[0])):
        raise row.error("there is no headword")
    glosses = split_glosses(english)
    if not glosses:
        raise row.error(f"{headword[:40]!r} has no English")
    for gloss in glosses:
        if character := unprintable(gloss):
            raise row.error(f"the machine cannot print the {character!r} of {gloss[:40]!r}")
    word_class, implied, strange = grammar_of(label)
    if strange:
        known = ", ".join(dict.fromkeys(CLASSES.values()))
        raise row.error(
            f"{label[:40]!r} is not a word class ({known}); several glosses go in one cell"
        )
    genders = [word for word in labels(gender) if word not in ("or", "and", "pl")]
    if not set(genders) <= GENDERS.keys() or (gender and not genders):
        raise row.error(f"{gender[:40]!r} is not a gender (m, f, n)")
    gender = "".join(GENDERS[word] for word in genders) or implied
    model = model.partition(",")[0].strip()
    return with_headword(Article(row.place, "", glosses, word_class, gender, model), headword)


def with_headword(article: Article, cited: str) -> Article:
    """Reads a headword as dictionaries print it: "rex, regis, m." or "maison (f.)"."""
    cited = re.sub(r"\s*\(([^()]*)\)", r", \1", " ".join(cited.split())[:200])
    cited = re.sub(r"(?<=[^,]) (?=-\w|[mfn]\.$)", ", ", cited).replace("–", "-")
    headword, *rest = (part.strip() for part in cited.split(","))
    forms = []
    for part in rest:
        word_class, gender, strange = grammar_of(part)
        if part.rstrip(".") == "n":
            word_class, gender = "", "n"
        if strange or part.startswith("-") or part in ("a", "i"):
            form = part.removesuffix(" sum")  # a deponent's perfect
            forms += [form] if _PRINCIPAL_PART.fullmatch(form) else []
        else:
            word_class, gender = article.word_class or word_class, article.gender or gender
            article = evolve(article, word_class=word_class, gender=gender)
    return evolve(article, headword=headword, forms=tuple(forms))
