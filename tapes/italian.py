"""Italian as a value. Its data is in tapes/languages/italian."""

from tapes.lexicon.chunks import Language
from tapes.library.shelf import load_library


def build() -> Language:
    return load_library("it").language
