"""Runs the reference programs one after another, and keeps what each stage made."""

import unicodedata
from collections.abc import Mapping, Sequence

from attrs import frozen

from programs.methods.method import Method, Step, method_named, supplied_by
from programs.stages.lookup.reference import Word, look_up
from programs.stages.lookup.units import units_of
from programs.stages.printing.reference import Page
from programs.stages.reading.reference import Sentence, read
from programs.stages.syntax.reference import Analysis, analyse
from tapes import codes
from tapes.english.gloss import Gloss
from tapes.lexicon.chunks import Language
from tapes.library.formats import MOST_SLOTS
from tapes.library.plan import Plan
from tapes.library.reels import Reels
from tapes.library.shelf import Library


@frozen
class Part:
    """A sentence as syntax took it, the thesaurus's steps through it, and its English.

    `is_cut` says that it is a later part of a sentence that was too long.
    """

    analysis: Analysis
    steps: Sequence[Step]
    chosen: Mapping[int, Gloss]
    english: str
    is_cut: bool


@frozen
class Working:
    words: list[Word]
    parts: list[Part]
    english: str


class Reference:
    """Translates a text a sentence at a time."""

    def __init__(self, language: Language, method: Method, most_slots: int = MOST_SLOTS) -> None:
        self._most_slots = most_slots
        self.language = language
        self._new_paragraph = method.new_paragraph or (lambda: method.reference)
        self.choose = self._new_paragraph()
        self.page = Page()
        self._printed: list[str] = []

    def translate(self, sentence: Sentence) -> tuple[list[Word], list[Part]]:
        words, parts = look_up(sentence.tokens, self.language), []
        if sentence.is_line_end:
            self.page.end_line()
            self.choose = self._new_paragraph()
            self._tear_off()
            return words, []
        for n, (units, most_groups) in enumerate(units_of(words, self._most_slots)):
            analysis = analyse(units, self.language.inventory, most_groups)
            steps = self.choose(analysis)
            chosen = {unit: gloss for step in steps for unit, gloss in step.chosen.items()}
            fresh = sentence.fresh and n == 0
            self.page.print_sentence(analysis, chosen, fresh, supplied_by(steps))
            parts.append(Part(analysis, steps, chosen, self._tear_off(), not fresh))
        return words, parts

    def _tear_off(self) -> str:
        self._printed.append(unicodedata.normalize("NFC", self.page.text))
        self.page.text = ""
        return self._printed[-1]

    @property
    def english(self) -> str:
        return unicodedata.normalize("NFC", "".join(self._printed))


def work_out(text: str, language: Language, method: str, to: str = "en") -> Working:
    """What the reference alone makes of a text, with exact codes. It is quick to try a language."""
    table = codes.sense_table()
    library = Library(language, table, Reels(language, table, Plan((), (), (), (), 0)))
    chosen = method_named(method, library, to)
    reference = Reference(chosen.consulted(language), chosen)
    sentences = read(text, False if language.keeps_hyphens else None, language)
    worked = [reference.translate(sentence) for sentence in sentences]
    return Working(
        [word for words, _ in worked for word in words],
        [part for _, parts in worked for part in parts],
        reference.english,
    )
