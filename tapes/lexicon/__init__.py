"""The lexicon compiler: from a language's folder to the chunks that the machine looks up.

The names here are for a language that is put together in Python, with no folder.
"""

from tapes.lexicon.chunks import Alphabet, Enclitic, Ending, Entry, Language, Strangers, language

__all__ = ["Alphabet", "Enclitic", "Ending", "Entry", "Language", "Strangers", "language"]
