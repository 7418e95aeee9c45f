"""Compares the machine with the reference, stage by stage."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from typing import NoReturn

from emulator.errors import MachineError
from emulator.machine import Machine
from programs.host.linker import Translator
from programs.host.reference import Part, Reference
from programs.kernel.stages import Stage
from programs.stages.inspection import Forms, Look, SeenReading, SeenWord
from programs.stages.lookup.reference import Reading, Word
from programs.stages.reading.reference import Sentence, Token, read
from tapes.library.coding import MOST_RARITY, Marks, agreement_bits
from tapes.library.fans import printed_forms
from tapes.text import read_page

_FLAGS = ("IS_SIGN", "TIGHT", "TITLE", "CLINGS", "BEGINS", "FRESH")


class Check:
    """Follows a job. `worked` is told of each sentence once the reference has been through it."""

    def __init__(
        self, text: str, translator: Translator, worked: Callable[[list[Word], list[Part]], None]
    ) -> None:
        self.translator, self.worked = translator, worked
        language = translator.library.language
        self.reference = Reference(language, translator.method.reference)
        self.marks = Marks(language.inventory.names)
        self.stage = Stage.READING
        self.unread = read(text)
        self.batch: deque[Sentence] = deque()
        self.parts: deque[Part] = deque()
        self.steps_seen = 0
        self.fans: dict[int, tuple[Forms, ...]] = {}

    def fail(self, word: str | None, what: str) -> NoReturn:
        """With no word, the error names the first of those that the stage has in hand."""
        if word is None and self.parts:
            word = " ".join(unit.text for unit in self.parts[0].analysis.units[1:4]).strip()
        elif word is None and self.batch:
            word = " ".join(token.text for token in self.batch[0].tokens[:3])
        place = f" at {word!r}" if word else ""
        raise MachineError(f"{self.stage.title} went wrong{place}: {what}")

    def begin(self, stage: Stage, machine: Machine) -> None:
        """Checks what the machine has done since it announced the stage before."""
        look = Look(machine, self.translator.program, self.fans)
        try:
            if self.stage is Stage.READING and stage is not Stage.READING:
                self._tokens(look)
            elif self.stage is Stage.LOOKUP and stage is not Stage.LOOKUP:
                self.fans.clear()
                self._words(list(look.words()))
            elif self.stage is Stage.SYNTAX:
                self._syntax(look, self.parts[0])
            elif self.stage is Stage.THESAURUS and stage is Stage.THESAURUS:
                self._step(look, self.parts[0])
            if stage is Stage.PRINTING and self.stage in (Stage.SYNTAX, Stage.THESAURUS):
                self._choices(look, self.parts[0])
                self.parts.popleft()
        except (LookupError, ValueError):
            self.fail(None, "what the machine left on the drum cannot be read")
        self.stage = stage

    def finish(self, page: str) -> str:
        """The English on the page, if it is what the reference printed."""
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
        for text, header in look.tokens():
            token, begins, fresh = next(expected)
            flags = token.is_sign, token.tight, token.is_title, token.clings_left, begins, fresh
            if text != token.text:
                self.fail(token.text, f"the machine read {text!r}")
            for name, wanted in zip(_FLAGS, flags, strict=True):
                if bool(header & look[name]) != wanted:
                    self.fail(token.text, f"the machine and the reference differ on {name}")

    def _next_tokens(self) -> Iterator[tuple[Token, bool, bool]]:
        for sentence in self.unread:
            self.batch.append(sentence)
            for n, token in enumerate(sentence.tokens):
                yield token, n == 0, n == 0 and sentence.fresh
        raise ValueError("more tokens than the text has")

    def _words(self, seen: list[SeenWord]) -> None:
        """The machine cuts a sentence short if the drum cannot hold it, and so must we."""
        left, wanted = sum(word.tokens for word in seen), []
        while left:
            sentence = self.batch.popleft()
            if len(sentence.tokens) > left:
                self.batch.appendleft(Sentence(sentence.tokens[left:], False))
                sentence = Sentence(sentence.tokens[:left], sentence.fresh)
            left -= len(sentence.tokens)
            words, parts = self.reference.translate(sentence)
            self.worked(words, parts)
            self.parts += parts
            wanted += words
        for machine, word in zip(seen, wanted, strict=False):
            first = word.tokens[0]
            known = machine.found or first.is_sign or first.is_number
            if (machine.tokens, machine.enclitic) != (len(word.tokens), bool(word.enclitic)):
                self.fail(first.text, "the machine split it into other chunks")
            if known != word.known:
                self.fail(first.text, f"the machine {'found' if known else 'did not find'} it")
            self._readings(first.text, machine.readings, word.readings)

    def _readings(self, word: str, seen: Sequence[SeenReading], wanted: Sequence[Reading]) -> None:
        if len(seen) != len(wanted):
            self.fail(word, f"the machine has {len(seen)} readings, the reference {len(wanted)}")
        for n, (machine, reading) in enumerate(zip(seen, wanted, strict=True), 1):
            expected = SeenReading(
                reading.indicator | self.marks.of(reading.marks),
                agreement_bits(reading.agreement),
                min(reading.rarity, MOST_RARITY),
                tuple(map(printed_forms, reading.fan)),
            )
            if machine != expected:
                what = "glosses" if machine.fan != expected.fan else "grammar"
                self.fail(word, f"reading {n} differs from the reference's in its {what}")

    def _syntax(self, look: Look, part: Part) -> None:
        analysis, units = part.analysis, look.units
        if len(units) != len(analysis.units):
            self.fail(None, f"the machine has {len(units)} units, not {len(analysis.units)}")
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
