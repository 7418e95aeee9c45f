"""What is known of English words: their heads in Roget's index, and their forms in lemminflect.

Glosses are made as their reels are punched, so this is kept in a form that loads at once.
"""

import gzip
from collections.abc import Mapping
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from tapes import roget
from tapes.library.cache import Shelved, cached, key_of

_COLUMNS = {"noun": ("NNS",), "verb": ("VBD", "VBN", "VBG", "VBZ")}  # of lemminflect's table


class English(NamedTuple):
    """`forms` are by their Penn tags. `classes` are lemminflect's: noun, verb, adj and adv."""

    heads: tuple[int, ...]
    classes: tuple[str, ...]
    forms: dict[str, str]


UNKNOWN = English((), (), {})


@cache
def english_words() -> Mapping[str, English]:
    """By their spelling in lower case."""
    key = key_of([Path(__file__), *Path(roget.__file__).parent.glob("*.py")])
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
    index = roget.load().index
    return Shelved(
        {
            word: English(tuple(index.get(word, ())), classes.get(word, ()), forms.get(word, {}))
            for word in sorted({*index, *forms})
        }
    )
