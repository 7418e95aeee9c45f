"""A dictionary kept in a spreadsheet: a row for each headword."""

import re
from pathlib import Path
from unicodedata import normalize

from attrs import evolve

from emulator.errors import InputError
from tapes.english.senses import heads_numbered
from tapes.sources.article import CLASSES, LABELS, Article, grammar_of, split_glosses, unprintable
from tapes.spreadsheet import Report, Row, Sheet, read_sheet
from tapes.vocabulary import placed

_TITLES = LABELS["titles"]
_NOTHING = frozenset("-–—")
_PRINCIPAL_PART = re.compile(r"-?[^\W\d_]+")
_TYPED = re.compile(r" ?: | ?[=→—] ?| [-–] ")  # between a word and its English


def read_table(path: Path, encoding: str | None, warn: Report) -> list[Article]:
    sheet = read_sheet(path, _TITLES, ("headword", "english"), encoding, warn, _typed)
    if not sheet.rows:
        raise InputError(f"{path}: there are no entries in it")
    sheet = sheet.named("headword", "english", "class", "gender", "like")
    return [_article(sheet, row, warn) for row in sheet.rows]


def _typed(rows: list[Row]) -> list[Row]:
    """Parts afresh the rows of a list that is typed as "rex, regis: king, ruler"."""
    lines = [tuple(_TYPED.split(", ".join(filter(None, row.cells)), 1)) for row in rows]
    is_most = 2 * sum(len(cells) > 1 for cells in lines) > len(rows)
    if is_most and any(_TYPED.search(row.cells[0]) for row in rows):
        return [evolve(r, cells=x) if x[1:] else r for r, x in zip(rows, lines, strict=True)]
    return rows


def _article(sheet: Sheet, row: Row, warn: Report) -> Article:
    cells = (sheet.cell(row, column) for column in _TITLES)
    headword, english, label, gender, model, numbers = ("" if c in _NOTHING else c for c in cells)
    if mark := _TYPED.search(headword) or _TYPED.search(english.partition("(")[0]):
        warn(f"{row.place}: {mark[0].strip()!r} is taken as part of {mark.string[:40]!r}")
    if not any(map(str.isalnum, re.split("[,(]", headword)[0])):
        raise row.error("there is no headword")
    glosses = split_glosses(english)
    if not glosses:
        raise row.error(f"{headword[:40]!r} has no English")
    for gloss in glosses:
        if character := unprintable(gloss):
            raise row.error(f"the machine cannot print the {character!r} of {gloss[:40]!r}")
    word_class, implied, strange = grammar_of(label)
    if strange and not grammar_of(label.removeprefix("a "))[0]:
        known = ", ".join(dict.fromkeys(CLASSES.values()))
        raise row.error(f"{label[:40]!r} is not a word class ({known}); glosses go in one cell")
    _, stated, strange = grammar_of(f"noun {gender}")
    if strange or (gender and not stated):
        raise row.error(f"{gender[:40]!r} is not a gender (m, f, n)")
    gender = stated or implied
    model = model.partition(",")[0].strip()
    with placed(row.place):
        heads = heads_numbered(numbers) if numbers else ()
    article = Article(row.place, "", glosses, word_class, gender, model, heads=heads)
    return with_headword(article, headword)


def with_headword(article: Article, cited: str) -> Article:
    """Reads a headword as dictionaries print it: "rex, regis, m." or "maison (f.)"."""
    cited = normalize("NFC", re.sub("[\u0304\u0306]", "", normalize("NFD", cited)))  # quantities
    cited = re.sub(r"\s*\(([^()]*)\)", r", \1", " ".join(cited.replace("\n", ",").split())[:200])
    cited = re.sub(r"(?<=[^,]) (?=-\w|[mfn](/[mfn])?\.?( pl\.?)?$)", ", ", cited.replace("–", "-"))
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
