"""French as a value. Its data is in tapes/languages/french."""

from tapes.lexicon.chunks import Language
from tapes.library.shelf import load_library


def build() -> Language:
    return load_library("fr").language
