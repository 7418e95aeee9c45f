"""Glosses made by rule: adverbs in -mente, and learned cognates."""

import gzip
import re
from collections.abc import Iterator, Mapping
from importlib.resources import files

from attrs import frozen

_WORD_CLASSES = {"noun": "noun", "adj": "adjective", "verb": "verb"}
_SHORTEST_COGNATE = 8  # shorter words look alike by chance
_TELLING = ("ità", "ico", "ale", "ivo", "oso")  # with these, a letter fewer will do

# An Italian ending, the word class that it shows, and the English endings that may answer to it.
_COGNATE_ENDINGS = (
    ("zione", "noun", "tion ction ption"),
    ("sione", "noun", "sion"),
    ("ità", "noun", "ity"),
    ("ismo", "noun", "ism"),
    ("ista", "noun", "ist"),
    ("mento", "noun", "ment"),
    ("nza", "noun", "nce ncy"),
    ("tore", "noun", "tor ter"),
    ("ura", "noun", "ure"),
    ("ia", "noun", "y ia"),
    ("ico", "adjective", "ic ical"),
    ("ale", "adjective", "al"),
    ("bile", "adjective", "ble"),
    ("ivo", "adjective", "ive"),
    ("oso", "adjective", "ous"),
    ("ario", "adjective", "ary"),
    ("orio", "adjective", "ory"),
    ("ano", "adjective", "an"),
    ("nte", "adjective", "nt"),
    ("izzare", "verb", "ize"),
    ("ificare", "verb", "ify"),
    ("are", "verb", "ate e 0"),
    ("ire", "verb", "e ish 0"),
    ("are", "adjective", "ar ary"),
    ("o", "adjective", "0 e ous al"),
    ("o", "noun", "0 e um us"),
    ("a", "noun", "0 e"),
    ("e", "noun", "0"),
)
# What Italian spelling has levelled, in the order in which it is undone.
_LEVELLED = (
    ("ph", "f"),
    ("th", "t"),
    ("ch", "c"),
    ("h", ""),
    ("y(?=.)", "i"),
    ("[cp]t", "t"),
    ("x", "s"),
    ("(?<=[aio])[bn]s(?=[^aeiou])", "s"),
    ("d(?=[mv])", ""),
    ("j", "gi"),
    ("nti(?=a)", "nzi"),
    (r"(.)\1", r"\1"),
)


def italian_adverb(adjective: str) -> str:
    return re.sub("(?<=[aeiou][lr])e$", "", re.sub("o$", "a", adjective)) + "mente"


def skeleton(word: str) -> str:
    """A spelling that an English word and its Italian cognate are likely to share."""
    for pattern, replacement in _LEVELLED:
        word = re.sub(pattern, replacement, word)
    return word


@frozen
class Cognates:
    """The English words that lemminflect knows, by word class and skeleton."""

    words: Mapping[tuple[str, str], str]

    @classmethod
    def of_english(cls) -> "Cognates":
        table = files("lemminflect") / "resources" / "infl_lu.csv.gz"
        rows = (row.split(",") for row in gzip.decompress(table.read_bytes()).decode().split())
        return cls(
            {
                (_WORD_CLASSES[row[1]], skeleton(row[0])): row[0]
                for row in rows
                if len(row) > 1 and row[1] in _WORD_CLASSES and row[0].islower()
            }
        )

    def of(self, lemma: str) -> Iterator[tuple[str, str]]:
        """The word class and spelling of each English word that a long `lemma` may answer to."""
        for ending, word_class, english in _COGNATE_ENDINGS:
            if lemma.endswith(ending) and len(lemma) >= _SHORTEST_COGNATE - (ending in _TELLING):
                root = lemma.removesuffix(ending)
                for end in english.split():
                    if word := self.words.get((word_class, skeleton(root + end.strip("0")))):
                        yield word_class, word
