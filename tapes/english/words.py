"""What is known of English words: their heads, and their forms in lemminflect.

Glosses are made as their reels are punched, so this is kept in a form that loads at once.
"""

import gzip
import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from tapes import roget
from tapes.languages import ENGLISH
from tapes.library.cache import Shelved, cached, key_of

FORMS = tomllib.loads((ENGLISH / "forms.toml").read_text("utf-8"))
_CLASSES = ("noun", "verb", "adjective", "adverb")
# The first columns of lemminflect's table. An adverb's comparative is filed as an adjective's.
_COLUMNS = {"noun": ["NNS"], "verb": ["VBD", "VBN", "VBG", "VBZ"], "adj": ["JJR"], "adv": ["JJR"]}


class English(NamedTuple):
    """`heads` are all those of Roget's index, and `senses` has the heads for each word class.

    `forms` are by their Penn tags. `classes` are lemminflect's: noun, verb, adj and adv.
    """

    heads: tuple[int, ...]
    classes: tuple[str, ...]
    forms: dict[str, str]
    senses: dict[str, tuple[int, ...]]


UNKNOWN = English((), (), {}, {})


@cache
def english_words() -> Mapping[str, English]:
    """By their spelling in lower case. A named sense, such as "bank (river)", is a word here."""
    key = key_of([Path(__file__), *Path(roget.__file__).parent.glob("*.*"), *ENGLISH.iterdir()])
    return cached("english", key, _gathered, lambda _: None)


def _gathered() -> Shelved[English]:
    # Importing the package would load its models, which we do not use.
    folder = Path(str(distribution("lemminflect").locate_file("lemminflect/resources")))
    classes: dict[str, tuple[str, ...]] = {}
    forms: dict[str, dict[str, str]] = {}
    for row in gzip.decompress((folder / "infl_lu.csv.gz").read_bytes()).decode().splitlines():
        word, word_class, *cells = row.split(",")
        if word.islower():
            classes[word] = (*classes.get(word, ()), word_class)
            own = zip(_COLUMNS.get(word_class, ()), cells, strict=False)
            forms.setdefault(word, {}).update((tag, c.split("/")[0]) for tag, c in own if c)
    for row in (folder / "infl_overrides.csv").read_text().splitlines():
        if row.count(",") == 2 and not row.startswith("#"):
            word, tag, form = row.split(",")
            forms.setdefault(word, {})[tag] = form
    for own_forms in forms.values():
        own_forms.setdefault("VBN", own_forms.get("VBD", ""))
    index, senses = roget.load().index, _senses()

    def known(word: str) -> English:
        heads = tuple(index.get(word, ()))
        return English(heads, classes.get(word, ()), forms.get(word, {}), senses.get(word, {}))

    return Shelved({word: known(word) for word in sorted({*index, *forms, *senses})})


@cache
def head_positions() -> dict[str, int]:
    """By number. They are kept, since parsing the book takes as long as a translation."""
    key = key_of(Path(roget.__file__).parent.glob("*.*"))
    return cached("heads", key, lambda: dict(roget.load().positions), lambda _: None)


def written_senses() -> Iterator[tuple[str, str, tuple[int, ...]]]:
    """Each sense of our own lists, with its class and the positions of its heads."""
    for word_class in _CLASSES[:3]:
        for line in (ENGLISH / f"{word_class}s.tsv").read_text("utf-8").splitlines():
            if not line.startswith("#"):
                word, numbers = line.split("\t")
                yield (
                    word,
                    word_class,
                    tuple(head_positions()[number] for number in numbers.split()),
                )


def _senses() -> dict[str, dict[str, tuple[int, ...]]]:
    """The heads that we have written take the place of Roget's for that word and class."""
    senses: dict[str, dict[str, tuple[int, ...]]] = {}
    for position, head in enumerate(roget.load().heads):
        listed = {(word, str(row.word_class)) for row in head.rows for word in row.entries}
        for word, word_class in sorted(listed):
            if word_class in _CLASSES:
                own = senses.setdefault(word, {})
                own[word_class] = (*own.get(word_class, ()), position)
    for word, word_class, heads in written_senses():
        senses.setdefault(word.lower(), {})[word_class] = heads
    return senses
