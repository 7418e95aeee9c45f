"""Latin as a value. Its data is in tapes/languages/latin."""

from tapes.lexicon.chunks import Language
from tapes.library.shelf import load_library


def build() -> Language:
    return load_library("la").language
