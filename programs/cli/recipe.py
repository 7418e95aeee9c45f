"""A translation's recipe: its text, its options and the user's files, as a snapshot encloses them.

The files go in by content, so restoring reads no path that a snapshot names.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import Any

from attrs import asdict

from emulator.errors import InputError
from emulator.files import read_bytes, write_atomically
from programs.cli.translator_options import TranslatorOptions
from programs.host.linker import Translator
from programs.host.prose import MOST_CHARACTERS
from programs.methods.method import FILES
from tapes.languages import LANGUAGE_FILES, LANGUAGES
from tapes.lexicon.terms import TERMS_FILE
from tapes.sources.volumes import is_published, read_parts

FORMAT = "clru recipe"
VERSION = 1
RECIPE = "recipe.json"

_SUFFIX = re.compile(r"\.[A-Za-z0-9]{1,10}")
_LANGUAGE = "language"  # the folder of a user's own
_USERS_FILE = re.compile(
    rf"files/[0-9]{{1,5}}/file({_SUFFIX.pattern})?|{_LANGUAGE}/[a-z]{{1,20}}\.(tsv|txt|toml)"
)
_SETTINGS: dict[str, Any] = {
    "language": str,
    "method": str,
    "to": str,
    "code_bits": int | None,
    "encoding": str | None,
    "override": bool,
    "hyphens": str | None,
}

Recipe = Mapping[str, bytes]  # recipe.json, and the user's files that it names


def recipe_of(text: str, options: TranslatorOptions) -> Recipe:
    """`text` is as it was prepared for punching."""
    files: dict[str, bytes] = {}

    def enclose(path: Path, published: bool = False) -> str:
        folder = f"files/{len(files)}"
        if not (path.is_file() or path.is_dir()):  # a pipe, which cannot be read again
            return ""
        if published:
            for suffix, (_, data) in read_parts(path).items():
                files[f"{folder}/file.{suffix}"] = data
            return folder
        name = f"{folder}/file{path.suffix if _SUFFIX.fullmatch(path.suffix) else ''}"
        files[name] = read_bytes(path)
        return name

    chosen = asdict(options)
    if options.language not in LANGUAGES:
        chosen["language"] = _LANGUAGE
        for name in LANGUAGE_FILES:
            if (file := Path(options.language, name)).exists() or name != TERMS_FILE:
                files[f"{_LANGUAGE}/{name}"] = read_bytes(file)
    chosen["dictionaries"] = [enclose(path, is_published(path)) for path in options.dictionaries]
    chosen |= {name: enclose(path) for name in FILES if (path := chosen[name])}
    document = {"format": FORMAT, "version": VERSION, "text": text, "options": chosen}
    return {RECIPE: json.dumps(document).encode(), **files}


def is_whole(recipe: Recipe) -> bool:
    """Does it enclose all the user's files? One that was a pipe could not be read again."""
    chosen = json.loads(recipe[RECIPE])["options"]
    return "" not in [*chosen["dictionaries"], *(chosen.get(name) for name in FILES)]


def recipe_among(enclosures: Mapping[str, bytes]) -> Recipe:
    return {n: data for n, data in enclosures.items() if n == RECIPE or _USERS_FILE.fullmatch(n)}


def follow(recipe: Recipe) -> tuple[str, Translator]:
    """The text, and a translator made as the recipe says. Raises InputError if none can be."""
    with TemporaryDirectory(prefix="clru-") as scratch:
        text, options = _read(recipe, Path(scratch))
        for name in recipe.keys() - {RECIPE}:
            path = Path(scratch, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, recipe[name])
        try:
            return text, options.translator(warn=lambda _: None)  # it was said the first time
        except InputError as error:
            raise InputError(str(error).replace(f"{scratch}/", "")) from None


def _read(recipe: Recipe, folder: Path) -> tuple[str, TranslatorOptions]:
    files = recipe.keys() - {RECIPE}
    enclosed = files | {str(PurePosixPath(name).parent) for name in files}

    def path(name: str) -> Path:
        if name not in enclosed:
            raise InputError("one of the job's files is not in the snapshot")
        return folder / name

    try:
        document = json.loads(recipe[RECIPE])
        if document["format"] != FORMAT:
            raise ValueError
        if (version := int(document["version"])) != VERSION:
            raise InputError(f"its recipe is of version {version}; this clru reads only {VERSION}")
        text, chosen = document["text"], document["options"]
        chosen.setdefault("override", True)  # it was so before there was a choice
        chosen.setdefault("to", "en")
        if not (
            isinstance(text, str)
            and len(text) <= MOST_CHARACTERS
            and all(isinstance(chosen[name], kind) for name, kind in _SETTINGS.items())
            and chosen["hyphens"] in (None, "join", "keep")
        ):
            raise ValueError
        if chosen["language"] == _LANGUAGE:
            chosen["language"] = str(path(_LANGUAGE))
        elif chosen["language"] not in LANGUAGES:
            raise InputError(f"no language {chosen['language'][:40]!r}")
        chosen["dictionaries"] = tuple(map(path, chosen["dictionaries"]))
        chosen |= {name: None if chosen.get(name) is None else path(chosen[name]) for name in FILES}
        return text, TranslatorOptions(**chosen)
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        raise InputError("its recipe is damaged") from None
