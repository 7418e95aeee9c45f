"""Finds the English in the entries of a published dictionary, which are laid out for reading."""

import html
import re
from pathlib import Path

from emulator.errors import InputError
from tapes.dictionaries.keys import KEPT, key_for
from tapes.library.cache import cached
from tapes.library.formats import MOST_GLOSSES
from tapes.library.shelf import uncollected
from tapes.sources.article import Article, grammar_of, split_glosses, unprintable
from tapes.sources.table import with_headword
from tapes.sources.volumes import read_parts, texts_of
from tapes.spreadsheet import Report

_WORTH_CACHING = 200_000  # bytes
_LONGEST_GLOSS = 4  # words; more is a definition
_HTML_LABEL = re.compile(r'<(?:font class="grammar"[^<>]*|gr|abr|pos|i)>([^<>]*)</\w+>')
# FreeDict puts each translation in a div of its own, and leaves definitions outside.
_HTML_GLOSS = re.compile(r"<(div|dtrn)>([^<>]+)</\1>")
_HTML_ASIDE = re.compile(r"<(k|tr|ex|co)>[^<>]*</\1>")
_HTML_BREAK = re.compile(r"</?(?:br|div|p|li|ol|ul|def|h\d)\b[^<>]*>", re.IGNORECASE)
_SOUND = re.compile(r"(?:^|(?<=\s))/[^/\n]+/,?(?=\s|$)")
_LABEL = re.compile(r"<([^<>]*)>|^(\w+)\.(?= )(?<!\d\.)")
_NUMBER = re.compile(r"\d+[.)]\s*")
_REMARK = re.compile(r'"|(?i:see|see also|note|synonyms?|antonyms?):')


def read_published(path: Path, encoding: str | None, warn: Report) -> list[Article]:
    parts = read_parts(path)

    def read() -> tuple[list[Article], list[str]]:
        warnings: list[str] = []
        texts = texts_of(parts, encoding, warnings.append)
        articles = [found for text in texts if (found := article_of(str(path), *text))]
        if not articles:
            raise InputError(f"{path}: none of its entries has an English gloss")
        if passed := len(texts) - len(articles):
            count = f"{passed:,} of {len(texts):,}"
            warnings.append(f"{path}: {count} entries have no short gloss, and are left out")
        return articles, warnings

    with uncollected():
        if len(parts["dict"][1]) < _WORTH_CACHING:
            articles, warnings = read()
        else:
            articles, warnings = cached(
                "published", key_for(path, encoding, parts), read, warn, KEPT
            )
    for warning in warnings:
        warn(warning)
    return articles


def article_of(file: str, headword: str, markup: str) -> Article | None:
    found = [label[1] for label in _HTML_LABEL.finditer(markup)]
    bare = _HTML_ASIDE.sub("", _HTML_LABEL.sub("", markup))
    text = html.unescape(re.sub("<[^<>]*>", "", _HTML_BREAK.sub("\n", bare)))
    lines = [line for raw in text.splitlines() if (line := _SOUND.sub("", raw).strip())]
    for n, line in enumerate(lines[:2]):
        for label in _LABEL.finditer(line):
            if any(grammar_of(label[1] or label[2] or "")[:2]):
                found.append(label[1] or label[2])
                lines[n] = lines[n].replace(label[0], "").strip()
    lines = list(filter(None, lines))
    # A line by itself may be a gloss that is spelt as its headword is.
    has_heading = len(lines) > 1 or (lines and text.lstrip().startswith(f"{lines[0]} /"))
    if has_heading and _key(re.split("[,(<]", lines[0])[0]) == _key(headword.split(",")[0]):
        headword = re.sub("<[^<>]*>", "", lines.pop(0))
    senses = [html.unescape(sense[2]) for sense in _HTML_GLOSS.finditer(bare)] or _senses(lines)
    fans = [list(filter(_is_gloss, split_glosses(sense))) for sense in senses]
    # Each sense's first gloss comes before any sense's second.
    glosses = dict.fromkeys(g for rank in range(MOST_GLOSSES) for f in fans for g in f[rank:][:1])
    word_class, gender, _ = grammar_of(found[0] if found else "")
    fan = tuple(glosses)[:MOST_GLOSSES]
    article = Article(f"{file}: {headword[:40]}", "", fan, word_class, gender, published=True)
    article = with_headword(article, headword)
    return article if fan and article.headword else None


def _key(headword: str) -> str:
    return "".join(filter(str.isalnum, headword.casefold()))


def _senses(lines: list[str]) -> list[str]:
    """What follows a sense on a line of its own is a definition or an example."""
    lines = [line for line in lines if not _REMARK.match(line)]
    numbered = [line[number.end() :] for line in lines if (number := _NUMBER.match(line))]
    return numbered if lines and _NUMBER.match(lines[0]) else lines[:1] + numbered


def _is_gloss(text: str) -> bool:
    is_short = len(text.split()) <= _LONGEST_GLOSS and len(text) <= 40
    return is_short and text[0].isalnum() and not unprintable(text) and not set(text) & set("()[]:")
