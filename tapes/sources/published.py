"""Finds the English in the entries of a published dictionary, which are laid out for reading."""

import html
import re
from pathlib import Path

from attrs import evolve

from emulator.errors import InputError
from tapes.library.cache import KEPT, cached, key_of
from tapes.library.formats import MOST_GLOSSES
from tapes.library.shelf import uncollected
from tapes.sources.article import Article, grammar_of, labels, split_glosses, unprintable
from tapes.sources.table import with_headword
from tapes.sources.volumes import dictd_texts, read_parts, stardict_texts
from tapes.spreadsheet import Report

_WORTH_CACHING = 200_000  # bytes
_LONGEST_GLOSS = 4  # words; more is a definition
_HTML_SECTION = re.compile(r"(?i)<h\d\b[^<>]*>(.{0,200}?)</h\d>")
_HTML_LABEL = re.compile(
    r'<(?:(gr|abr|pos|i)|(\w+) class="(?:gram\w*|pos|tags)"[^<>]*)>(.{0,400}?)</(?:\1|\2)>'
)
# FreeDict puts each translation in a div of its own, and leaves definitions outside.
_HTML_GLOSS = re.compile(r"<(div|dtrn)>([^<>]+)</\1>")
_HTML_ASIDE = re.compile(
    r"(?is)<(?:(style|script|title|table|sup|k|tr|ex|co)\b"
    r'|(\w+) class="(?:pron|phon|ipa|audio|example|etym))[^<>]*>.*?(?:</(?:\1|\2)>|\Z)'
)
_HTML_ITEM = re.compile(r"(?i)<li\b[^<>]*>(?:\s|<[^<>]*>)*")
_HTML_BREAK = re.compile(r"(?i)</?(?:br|div|p|li|ol|ul|d[dlt]|def|h\d)\b[^<>]*>")
_SOUND = re.compile(r"(?<!\S)(?:/[^/\n]+/|\\[^\\\n]+\\|\[[^][\n]+\]),?(?!\S)")
_LABEL = re.compile(r"<([^<>]*)>|^(\w+)\.(?= )(?<!\d\.)")
_NUMBER = re.compile(r"\d+[.)]\s*")
_REMARK = re.compile(r'"|(1\. )?(?i:see also|form of|ipa\(key\)|[a-z]{3,}):')
_FORM_OF = re.compile(r"\b(singular|plural|participle|inflection|form|spelling|feminine) of ")


def read_published(
    path: Path, encoding: str | None, warn: Report, overrides: bool = False
) -> list[Article]:
    parts = read_parts(path)

    def read() -> tuple[list[Article], list[str]]:
        warnings: list[str] = []
        say = warnings.append
        texts = stardict_texts(parts) if "ifo" in parts else dictd_texts(parts, encoding, say)
        entries = [articles_of(str(path), *text, overrides) for text in texts]
        if not any(entries):
            raise InputError(f"{path}: none of its entries has an English gloss")
        if passed := entries.count([]):
            say(
                f"{path}: {passed:,} of {len(texts):,} entries have no short gloss, so are left out"
            )
        return [article for entry in entries for article in entry], warnings

    with uncollected():
        key = key_of(Path(__file__).parent.glob("*.*"), path, encoding, overrides, parts)
        is_small = len(parts["dict"][1]) < _WORTH_CACHING
        articles, warnings = read() if is_small else cached("published", key, read, warn, KEPT)
    for warning in warnings:
        warn(warning)
    return articles


def articles_of(file: str, spellings: list[str], markup: str, overrides: bool) -> list[Article]:
    """An entry with word classes for headings, as Wiktionary's have, is an article for each."""
    markup = _HTML_ASIDE.sub("", markup)
    pieces = _HTML_SECTION.split(markup)
    headed = zip(map(_text, pieces[1::2]), pieces[2::2], strict=True)
    articles = []
    for section in [s for s in headed if _is_label(s[0])] or [("", markup)]:
        cited, label, senses = _laid_out(spellings, *section)
        fans = [list(filter(_is_gloss, split_glosses(x))) for x in senses if not _FORM_OF.search(x)]
        # Each sense's first gloss comes before any sense's second.
        ranked = dict.fromkeys(g for n in range(MOST_GLOSSES) for f in fans for g in f[n : n + 1])
        fan, grammar = tuple(ranked)[:MOST_GLOSSES], grammar_of(label)[:2]
        article = with_headword(Article(f"{file}: {cited[:40]}", "", fan, *grammar), cited)
        others = tuple(x for x in spellings if _key(x) != _key(cited))
        articles.append(evolve(article, published=True, overrides=overrides, spellings=others))
    return [article for article in articles if article.glosses and article.headword]


def _laid_out(spellings: list[str], heading: str, markup: str) -> tuple[str, str, list[str]]:
    """The headword as the entry cites it, its labels, and its senses."""
    found = [heading, *(_text(label[3]) for label in _HTML_LABEL.finditer(markup))]
    bare = _HTML_LABEL.sub("", markup)
    text = _text(_HTML_ITEM.sub("\n1. ", bare))
    lines = [_SOUND.sub("", line).strip() for line in text.splitlines()]
    lines = [x for x in lines if any(map(str.isalnum, x)) and not _REMARK.match(x)]
    cited, keys, rest = "", set(map(_key, spellings)), list[str]()
    for n, line in enumerate(lines):
        for label in () if rest else _LABEL.finditer(line):
            if any(grammar_of(label[1] or label[2] or "")[:2]):
                found.append(label[1] or label[2])
                line = line.replace(label[0], "").strip()
        # The last line may be a gloss that is spelt as its headword is, or as a class.
        is_opening = not (rest or _NUMBER.match(line)) and n + 1 < len(lines)
        is_opening |= not n and text.lstrip().startswith(f"{line} /")
        if is_opening and _key(line) in keys and not (cited and any(found)):
            cited = re.sub("<[^<>]*>", "", line)
        elif is_opening and _is_label(line) and not any(map(_is_label, found)):
            found.append(line)
        elif line:
            rest.append(line)
    marked = (_text(sense[2]).strip() for sense in _HTML_GLOSS.finditer(bare))
    senses = [x for x in marked if not _REMARK.match(x) and any(x in line for line in rest)]
    numbered = [line[number.end() :] for line in rest if (number := _NUMBER.match(line))]
    # What follows a sense on a line of its own is a definition or an example.
    is_listed = not rest or _NUMBER.match(rest[0]) or _HTML_ITEM.search(bare)
    senses = senses or (numbered if is_listed else rest[:1] + numbered)
    return cited or spellings[0], " ".join(filter(_is_label, found[:3])), senses


def _text(markup: str) -> str:
    return html.unescape(re.sub("<[^<>]*>", "", _HTML_BREAK.sub("\n", markup)))


def _is_label(text: str) -> bool:
    word_class, gender, strange = grammar_of(text)
    return bool(word_class or gender) and not strange


def _key(cited: str) -> str:
    return "".join(labels(re.split(r"[,(<]| [mfn]\b", cited)[0]))


def _is_gloss(text: str) -> bool:
    is_short = len(text.split()) <= _LONGEST_GLOSS and len(text) <= 40
    return is_short and text[0].isalnum() and not unprintable(text) and not set(text) & set("()[]:")
