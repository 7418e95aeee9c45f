"""Compares the machine with the reference, stage by stage."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NoReturn

from emulator.errors import MachineError
from emulator.machine import Machine
from emulator.state import PAGE_LINES
from programs.host.linker import LEAST_HEAP, Translator
from programs.host.reference import Part, Reference
from programs.kernel.stages import Stage
from programs.stages.glosses import printed_forms
from programs.stages.inspection import Forms, Look, SeenReading
from programs.stages.lookup.reference import Reading, Word, look_up
from programs.stages.reading.reference import Sentence, Token, read
from programs.stages.reading_back import read_page
from tapes.library.coding import Marks
from tapes.library.formats import MOST_RARITY, READING

_READINGS_KEPT = 8192


class Check:
    """Follows a job. `worked` is told of each sentence once the reference has been through it.

    The reference cuts the text into sentences and parts by itself. Only the size of a batch is
    the machine's own, and no result depends on that.
    """

    def __init__(
        self, text: str, translator: Translator, worked: Callable[[list[Word], list[Part]], None]
    ) -> None:
        self.translator, self.worked = translator, worked
        language = translator.library.language
        self.reference = Reference(language, translator.method, translator["MOST_SLOTS"])
        self.marks = Marks(language.inventory.names)
        self.stage = Stage.READING
        self.unread = read(text, translator.joins_hyphens, language)
        self.batch: deque[Sentence] = deque()
        self.parts: deque[Part] = deque()
        self.carried = 0  # the lines of text that the batch took over from the last
        self.steps_seen = 0
        self.fans: dict[int, tuple[Forms, ...]] = {}
        self._expected = lru_cache(_READINGS_KEPT)(self._as_seen)

    def next_words(self) -> str:
        """The first few of those that the stage has in hand."""
        if self.parts:
            return " ".join(unit.text for unit in self.parts[0].analysis.units[1:4]).strip()
        sentence = next((each for each in self.batch if not each.is_line_end), None)
        return " ".join(token.text for token in sentence.tokens[:3]) if sentence else ""

    def could_overflow(self) -> bool:
        """Has the next sentence readings enough to fill the heap, if each had the longest fan?"""
        sentence = next((each for each in self.batch if not each.is_line_end), None)
        words = look_up(sentence.tokens if sentence else (), self.reference.language)
        readings = sum(len(word.readings) + len(word.too_rare) for word in words)
        return readings * (READING + PAGE_LINES) > LEAST_HEAP // 2

    def fail(self, word: str | None, what: str) -> NoReturn:
        word = self.next_words() if word is None else word
        place = f" at {word!r}" if word else ""
        raise MachineError(f"{self.stage.title} went wrong{place}: {what}")

    def begin(self, stage: Stage, machine: Machine) -> None:
        """Checks what the machine has done since it announced the stage before."""
        look = Look(machine, self.translator.program, self.fans)
        try:
            if self.stage is Stage.READING and stage is not Stage.READING:
                self._tokens(look)
            elif self.stage is Stage.LOOKUP and stage is Stage.SYNTAX:
                self._units(look, self._next_part())
            elif self.stage is Stage.LOOKUP:
                self.fans.clear()
            elif self.stage is Stage.SYNTAX:
                self._syntax(look, self.parts[0])
            elif self.stage is Stage.THESAURUS and stage is Stage.THESAURUS:
                self._step(look, self.parts[0])
            if stage is Stage.PRINTING and self.stage in (Stage.SYNTAX, Stage.THESAURUS):
                self._choices(look, self.parts[0])
                self.parts.popleft()
        except (LookupError, ValueError):
            self.fail(None, "what the machine left on the drum cannot be read")
        if stage is Stage.READING:
            self.carried = int(machine.store[look["token"]])
        self.stage = stage

    def finish(self, page: str) -> str:
        """The English on the page, if it is what the reference printed."""
        while self.batch and self.batch[0].is_line_end:
            self.reference.translate(self.batch.popleft())
        if self.parts or self.batch or next(self.unread, None):
            self.fail(None, "the machine stopped before the end of the text")
        try:
            english = read_page(page)
        except (LookupError, ValueError):
            self.fail("", "the page is not in the teleprinter's code")
        for seen, wanted in zip_longest(english.split(" "), self.reference.english.split(" ")):
            if seen != wanted:
                self.fail(wanted, f"the machine printed {seen or 'nothing'!r}")
        return english

    def _tokens(self, look: Look) -> None:
        expected = self._next_tokens()
        for text, header in look.tokens(self.carried):
            token, begins, fresh = next(expected)
            flags = {
                "IS_SIGN": token.is_sign,
                "IS_NUMBER": token.is_number,
                "IS_ROMAN": token.is_roman,
                "AS_WRITTEN": token.as_written,
                "TIGHT": token.tight,
                "TITLE": token.is_title,
                "CLINGS": token.clings_left,
                "BEGINS": begins,
                "FRESH": fresh,
            }
            if text != token.text + token.notes:
                self.fail(token.text, f"the machine read {text!r}")
            for name, wanted in flags.items():
                if bool(header & look[name]) != wanted:
                    self.fail(token.text, f"the machine and the reference differ on {name}")

    def _next_tokens(self) -> Iterator[tuple[Token, bool, bool]]:
        for sentence in self.unread:
            self.batch.append(sentence)
            for n, token in enumerate(sentence.tokens):
                yield token, n == 0, n == 0 and sentence.fresh
        raise ValueError("more tokens than the text has")

    def _next_part(self) -> Part:
        while not self.parts:
            words, parts = self.reference.translate(self.batch.popleft())
            self.worked(words, parts)
            self.parts += parts
        return self.parts[0]

    def _units(self, look: Look, part: Part) -> None:
        units = part.analysis.units
        for address, unit in zip(look.units, units, strict=False):
            self._readings(unit.text, look.readings(address), unit.readings)
        if len(look.units) != len(units):
            self.fail(None, f"the machine has {len(look.units)} units, not {len(units)}")

    def _readings(self, word: str, seen: Sequence[SeenReading], wanted: Sequence[Reading]) -> None:
        if len(seen) != len(wanted):
            self.fail(word, f"the machine has {len(seen)} readings, the reference {len(wanted)}")
        for n, (machine, reading) in enumerate(zip(seen, wanted, strict=True), 1):
            if machine != (expected := self._expected(reading)):
                what = "glosses" if machine.fan != expected.fan else "grammar"
                self.fail(word, f"reading {n} differs from the reference's in its {what}")

    def _as_seen(self, reading: Reading) -> SeenReading:
        return SeenReading(
            tuple(self.marks.lines(reading.marks | reading.agreement, reading.indicator)),
            min(reading.rarity, MOST_RARITY),
            tuple(map(printed_forms, self.translator.method.carried(reading.fan))),
        )

    def _syntax(self, look: Look, part: Part) -> None:
        analysis, units = part.analysis, look.units
        for seen, group in zip_longest(look.groups(), analysis.groups):
            if group is None:
                self.fail(None, "the machine closed a group too many")
            word, name = analysis.units[group.head].text, group.lattice.name
            if seen is None or self.translator.lattices.get(seen[0]) != group.lattice:
                self.fail(word, f'the machine did not close "{name}"')
            if seen[1] != group.indicator:
                self.fail(word, f'"{name}" closed to {seen[1]}, not {group.indicator}')
        for n, (address, unit) in enumerate(zip(units, analysis.units, strict=True)):
            self._readings(unit.text, look.readings(address), analysis.readings[n])
            parent = units[analysis.parents[n]] if n in analysis.parents else 0
            if look.field(address, "PARENT") != parent:
                self.fail(unit.text, "the machine put it in another group")
        if list(look.english_order()) != analysis.english_order():
            self.fail(None, "the anataxis differs")
        self.steps_seen = 0

    def _step(self, look: Look, part: Part) -> None:
        """The machine may take the contexts of a sentence only in the reference's order."""
        step = part.steps[self.steps_seen]
        self.steps_seen += 1
        for unit, what in step.differences(look):
            self.fail(part.analysis.units[unit].text, what)

    def _choices(self, look: Look, part: Part) -> None:
        if self.steps_seen != len(part.steps):
            self.fail(None, f"the machine took {self.steps_seen} contexts, not {len(part.steps)}")
        for n, address in enumerate(look.units):
            gloss = part.chosen.get(n, part.analysis.readings[n][0].fan[0])
            if (seen := look.gloss(address)) != printed_forms(gloss):
                word = part.analysis.units[n].text
                self.fail(word, f'the machine chose "{seen[1][0]}", the reference "{gloss.lemma}"')
