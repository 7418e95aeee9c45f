"""The linked translators that the server keeps warm. Jobs share them, and change none."""

import threading
from collections import OrderedDict
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

from attrs import evolve, frozen

from emulator.errors import InputError
from emulator.monitor import Symbols
from programs.host.legend import Legend
from programs.host.linker import Translator
from programs.host.symbols import symbols_of
from programs.host.translators import translator_for
from programs.web.asked import Options
from tapes import roget
from tapes.languages import LANGUAGES
from tapes.library.shelf import Library, load_library
from tapes.sources.article import Dictionary
from tapes.sources.table import read_table
from tapes.spreadsheet import Report

MOST_KEPT = 8
DICTIONARY = "dictionary"  # as messages call the user's


@frozen(slots=False, eq=False)
class Linked:
    """A translator, with what was said as it was linked, and what the monitor must know of it."""

    translator: Translator
    warnings: tuple[str, ...]

    @cached_property
    def symbols(self) -> Symbols:
        return symbols_of(self.translator.program)

    @cached_property
    def legend(self) -> Legend:
        return Legend.of(self.translator.library)


class Translators:
    """Each language links one at a time, and holds up neither another nor what is already kept."""

    def __init__(self) -> None:
        self._kept: OrderedDict[Options, Linked] = OrderedDict()
        self._libraries: dict[str, Library] = {}
        self._keeping = threading.Lock()
        self._linking = {language: threading.Lock() for language in LANGUAGES}

    def kept(self, options: Options) -> Linked | None:
        with self._keeping:
            if options in self._kept:
                self._kept.move_to_end(options)
            return self._kept.get(options)

    def linked(self, options: Options) -> Linked:
        if found := self.kept(options):
            return found
        with self._linking[options.language]:
            found = self.kept(options) or self._link(options)
            with self._keeping:
                self._kept[options] = found
                if len(self._kept) > MOST_KEPT:
                    self._kept.popitem(last=False)
        return found

    def _link(self, options: Options) -> Linked:
        warnings: list[str] = []
        warn, language = warnings.append, options.language
        given = [_dictionary(options.dictionary, warn)] if options.dictionary.strip() else []
        if language not in self._libraries:
            self._libraries[language] = load_library(language, warn=warn)
        library = self._libraries[language]
        translator = translator_for(library, options.method, given, {}, warn, to=options.to)
        roget.load()  # or the first job to name a head would wait for it
        return Linked(translator, tuple(warnings))


def _dictionary(text: str, warn: Report) -> Dictionary:
    """The reader of spreadsheets wants a file, so it is given one of our own naming."""
    with TemporaryDirectory() as folder:
        path = Path(folder, DICTIONARY)
        path.write_bytes(text.encode(errors="replace"))

        def named(message: str) -> str:
            return message.replace(str(path), DICTIONARY)

        try:
            articles = read_table(path, None, lambda message: warn(named(message)))
        except InputError as error:
            raise InputError(named(str(error))) from None
    return DICTIONARY, tuple(evolve(each, place=named(each.place)) for each in articles)
