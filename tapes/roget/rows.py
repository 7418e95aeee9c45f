"""Reads the body of one head: its word classes, rows, groups and cross-references."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path

from tapes.roget.thesaurus import CrossReference, Group, Row, WordClass

WORD_CLASSES = {
    "N": WordClass.NOUN,
    "V": WordClass.VERB,
    "Adj": WordClass.ADJECTIVE,
    "Adv": WordClass.ADVERB,
    "Pron": WordClass.PRONOUN,
    "Int": WordClass.INTERJECTION,
    "Phr": WordClass.PHRASE,
}
CLASS_MARK = rf"(?:{'|'.join(WORD_CLASSES)})\."
SEE_CLASS = r"&c\s+(?i:n|v|adj|adv|phr)\b[ ]?\.*"  # "&c adj.": see this head's adjectives

# The transcription's accidents, mended in this order. Afterwards each line is a row.
# A pattern is found far sooner if it begins with a fixed character, and only then looks behind.
REPAIRS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\n {4}(?! )", "\n"),  # the last ninety heads are indented
        (r'"([a-z\s]+)"', r"\1"),
        (r'"[^a-z]*?(?=[a-z]|\n\[)', "; "),  # head 550 quotes punctuation marks
        (r"\{[^}]*\}", ""),  # {opp. 73}
        (r"\[[^\]]*\]", lambda note: " ".join(note[0].split())),
        (r"-(?<=\w-)\s+(?=\w)", "-"),
        (r"(\b(?:[A-Z]|St|Mrs?|Dr|No)\.)\n {5}(?=[A-Z\d])", r"\1 "),  # not a row's end
        (rf"&c (?=(?:V|Adj|Adv)\.\s[a-z])|(?<=\]) (?={CLASS_MARK} )", "\n"),
        (r"(?:\betc,| c\.|;c)\s+(?=(?:v|adj)\.)", " &c "),
        (r"\n(?<=\.\n)\s*(v|adv|[Pp]hr)\.\.", lambda mark: f"\n{mark[1].title()}."),
        (rf"\n(?! {{5}}|\t|{CLASS_MARK}\s)", " "),
        (r"[_=+](?=[aeiou])", ""),  # accents, which most of the text has simply lost
        (r"\$(?<=[a-z]\$)(?=[a-z])", "n"),
        (rf" {SEE_CLASS}(?= (?:of|to|with|in|on|for)[,;.])", ""),  # "be fond &c adj.. of"
        (r";c\b|\.'(?!\w)", ";"),
        (r"\.(?<=[a-z]{2}\.)1\b|1(?<=[a-z]{2}1)\b", ""),  # footnote marks
        (r"\.(?<=[a-z]{2}\.)(?=[a-z])", " "),
    )
)
MISPRINTS = tomllib.loads(Path(__file__).with_name("misprints.toml").read_text("utf-8"))

TOKEN = re.compile(
    rf"""
    (?![^&e(\[;:,!?])  # what a token can begin with, to pass quickly over the rest
    (?:
      (?P<reference>
        (?:&c\s*(?:[a-z]+\ )?|etc\ |(?=\())
        (?:\((?P<label>[^)]*)\)[\ .]*(?:&c\ )?)?
        (?P<number>\d+[a-z]?)(?:\.(?P<letter>\d))?\b
      )
    | \[(?P<note>[^\]]*)\]
    | (?P<group_end>[;:])
    | (?P<comma>[,!?])
    | {SEE_CLASS} | &c | \betc\b\.? | \([^)]*\) | $
    )
    """,
    re.VERBOSE,
)
ENTRY = re.compile(r"(?=.*[A-Za-z])[A-Za-z\d'][A-Za-z\d ',./!?-]*(?<!-)")
ABBREVIATION = re.compile(r"(?:\b[A-Za-z]\.[A-Za-z]|\b[A-Z]\. [A-Z]|\b(?:Mrs?|St|Dr|viz))$")
ABBREVIATION_SPAN = 5  # the longest, and the character before it


def parse_rows(body: str, positions: Mapping[str, int]) -> tuple[Row, ...]:
    """The rows of a head, given the position of every head's number."""
    for pattern, replacement in REPAIRS:
        body = pattern.sub(replacement, body)
    for misprint, mended in MISPRINTS.items():
        body = body.replace(misprint, mended)
    rows: list[Row] = []
    word_class = WordClass.NOUN
    for line in body.split("\n"):
        text = line.strip()
        if mark := re.match(CLASS_MARK, text):
            word_class = WORD_CLASSES[mark[0][:-1]]
            text = text[mark.end() :]
        if groups := tuple(_groups(text, word_class, positions)):
            rows.append(Row(word_class, groups))
    return tuple(rows)


def _groups(text: str, word_class: WordClass, positions: Mapping[str, int]) -> Iterator[Group]:
    topic = ""
    entries: list[str] = []
    references: list[CrossReference] = []
    start = 0
    for token in TOKEN.finditer(text):
        if token["comma"] and word_class is WordClass.PHRASE:
            continue  # a quotation keeps its own punctuation
        if entry := _entry(text[start : token.start()]):
            entries.append(entry)
        start = token.end()
        if token["reference"]:
            source = entries[-1] if entries else ""
            head = positions[_number(token)]
            references.append(CrossReference(source, token["label"] or "", head))
        elif token["note"] and not entries and not references:
            topic = token["note"].rstrip(".")
        elif (token["group_end"] or not token[0]) and (entries or references):
            yield Group(topic, tuple(entries), tuple(references))
            entries, references = [], []


def _number(reference: re.Match[str]) -> str:
    """Cross-references write head 59a as 59.1, and 465b as 465.2."""
    letter = reference["letter"]
    return reference["number"] + (chr(ord("a") + int(letter) - 1) if letter else "")


def _entry(text: str) -> str:
    """The word or phrase in `text`; empty for a mere symbol, number or prefix."""
    entry = " ".join(text.split()).strip(" .,!?")
    if not ENTRY.fullmatch(entry):
        return ""
    return entry + "." if ABBREVIATION.search(entry[-ABBREVIATION_SPAN:]) else entry
