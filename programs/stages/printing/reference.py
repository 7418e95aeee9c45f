"""Synthesis and trimming: auxiliaries and forms, then a or an, capitals and spaces."""

from collections.abc import Iterator, Mapping

from attrs import define, evolve

from programs.stages.lookup.reference import Reading
from programs.stages.lookup.units import Unit
from programs.stages.printing.synthesis import synthesis_table
from programs.stages.syntax.reference import Analysis, fits
from tapes.english.gloss import Gloss, Kind, fixed


def synthesise(reading: Reading, gloss: Gloss) -> Iterator[tuple[Gloss, int]]:
    """The auxiliaries that a reading needs, and then its gloss, each with its form."""
    reading = evolve(reading, indicator=gloss.kind)
    for row in synthesis_table():
        if fits(row.pattern, reading):
            if row.word:
                yield fixed(row.word), 0
            if row.form is not None:
                yield gloss, row.form
                return
            reading = evolve(reading, marks=reading.marks - row.change.removed | row.change.added)


@define
class Page:
    """The English so far, and what the next word has to know of it."""

    text: str = ""
    capital: bool = False
    after_a: bool = False
    joined: bool = True
    is_line_empty: bool = True
    last: str = ""  # the character last printed

    def end_line(self) -> None:
        self.text += "\n"
        self.joined, self.after_a, self.is_line_empty = True, False, True

    def print_sentence(
        self,
        analysis: Analysis,
        chosen: Mapping[int, Gloss],
        fresh: bool,
        supplied: Mapping[str, Gloss],
    ) -> None:
        """`supplied` has what a method has put in place of the phrases of anataxis."""
        self.capital |= fresh
        notes = {n: unit.notes for n, unit in enumerate(analysis.units)}
        for step in analysis.english_order():
            if isinstance(step, str):
                phrase = supplied.get(step, fixed(step))
                self._put(phrase.forms[0], phrase, phrase.kind is Kind.SUFFIX)
                continue
            unit, reading = analysis.units[step], analysis.readings[step][0]
            own = chosen.get(step, reading.fan[0])
            for gloss, form in synthesise(reading, own):
                if gloss is not own:
                    self._put(gloss.lemma, gloss)
                elif gloss.kind is Kind.SOURCE:
                    self.capital &= unit.takes_capital
                    self._put(self._as_needed(unit), gloss, unit.clings_left)
                    self.joined = unit.clings_right
                else:
                    text = gloss.forms[form if len(gloss.forms) > 1 else 0]
                    self.capital |= "capital" in reading.marks
                    self._put(text, gloss, gloss.kind is Kind.SUFFIX)
            self.capital |= unit.next_reopens
            if not self.after_a:
                self._note(notes.pop(step, ""))
        self._note("".join(notes.values()))  # those that waited, or whose words were dropped

    def _as_needed(self, unit: Unit) -> str:
        """A stop adds nothing to the point of an abbreviation."""
        is_second = unit.clings_left and not unit.is_held and unit.text == self.last == "."
        return "" if is_second else unit.text

    def _note(self, marks: str) -> None:
        if marks:
            self.text += marks.lstrip(" ") if self.is_line_empty else marks
            self.is_line_empty, self.last = False, marks[-1]

    def _put(self, text: str, gloss: Gloss, clings: bool = False) -> None:
        if not text:
            return
        if self.after_a and (text[0] in "aeiouAEIOU") != gloss.sounds_otherwise:
            self.text += "n"
        if not (self.joined or clings):
            self.text += " "
        for character in text:
            if self.capital and character.isascii() and character.isalnum():
                character, self.capital = character.upper(), False
            self.text += character
        self.joined, self.after_a = False, gloss.kind is Kind.ARTICLE
        self.is_line_empty, self.last = False, text[-1]
