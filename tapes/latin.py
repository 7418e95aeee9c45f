"""Latin as a value. Its data is in tapes/languages/latin."""

from tapes.languages import folder_of
from tapes.lexicon.chunks import Language
from tapes.lexicon.compiler import compile_folder


def build() -> Language:
    return compile_folder(folder_of("la")).language
