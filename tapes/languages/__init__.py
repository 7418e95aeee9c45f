"""The languages that clru ships. Each is a folder of data, which docs/languages.md describes."""

from os import PathLike
from pathlib import Path

from emulator.errors import InputError

# The code that `--from` takes, and the folder here. A name with no folder is that of a module of
# `tapes`, whose `build()` makes the language.
LANGUAGES = {"la": "latin", "it": "italian", "fr": "french"}
ENGLISH = Path(__file__).with_name("english")  # its forms and senses, which the others share
STARTER = Path(__file__).with_name("starter")  # what `clru language new` copies

_TABLES = """endings paradigms rules spellings contractions affixes guesses nouns names verbs
    adjectives adverbs common forms abbreviations cognates corrections core terms tests"""
LANGUAGE_FILES = ("language.toml", "inventory.txt", *(f"{name}.tsv" for name in _TABLES.split()))


def folder_of(language: str | PathLike[str]) -> Path:
    """The folder that a code stands for, or that is named."""
    if isinstance(language, str) and language in LANGUAGES:
        return Path(__file__).with_name(LANGUAGES[language])
    if isinstance(language, str) and not (language and Path(language).is_dir()):
        codes = ", ".join(LANGUAGES)
        raise InputError(f"no language {language!r}; there are {codes}, or give a folder")
    return Path(language)
