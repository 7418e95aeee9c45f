"""Runs a text through the machine: punches it, operates, checks, and reads the page back."""

import unicodedata
from collections.abc import Callable, Mapping

from attrs import define, field, frozen

from emulator.errors import InputError, MachineError
from emulator.machine import DEFAULT_TIMING, Machine, Stop
from emulator.state import PAGE_LINES, STORE_LINES
from emulator.timing import Timing
from programs.host.check import Check
from programs.host.linker import Translator
from programs.host.operator import MOUNTING_SECONDS, Operator
from programs.host.reference import Part
from programs.kernel.stages import Cost, Stage
from programs.stages.lookup.reference import Word
from tapes.library.formats import TEXT_REEL
from tapes.text import punch

# A sound program does far less than this in one stage, so a damaged one is soon caught.
MOST_ORDERS = 100_000_000
MOST_STOPS = 10_000
MOST_CUTS_NAMED = 5


@define
class Tally:
    """What the text held. The sentences' working is kept only if it is to be explained."""

    keeping: bool = False
    words: int = 0
    unknown: list[str] = field(factory=list)
    sentences: int = 0
    closed: int = 0
    cuts: list[str] = field(factory=list)  # the words before which a sentence was cut
    worked: list[tuple[list[Word], list[Part]]] = field(factory=list)

    @property
    def unknown_words(self) -> tuple[str, ...]:
        """Each once, as the text wrote it."""
        return tuple(dict.fromkeys(unicodedata.normalize("NFC", word) for word in self.unknown))

    def add(self, words: list[Word], parts: list[Part]) -> None:
        self.words += sum(not token.is_sign for word in words for token in word.tokens)
        self.unknown += [word.text for word in words if not word.known]
        if not (len(words) == 1 and words[0].tokens[0].is_section):
            self.sentences += len(parts)
            self.closed += sum(part.analysis.closed for part in parts)
        self.cuts += [_opening(part) for part in parts if part.is_cut]
        if self.keeping and parts:
            self.worked.append((words, parts))


def _opening(part: Part) -> str:
    return unicodedata.normalize("NFC", " ".join(u.text for u in part.analysis.units[1:5]).strip())


@frozen
class Job:
    """A finished job, in which machine and reference agreed. `tape` is every frame read."""

    text: str
    translator: Translator = field(repr=False)
    english: str
    page: str
    tally: Tally
    stages: Mapping[Stage, Cost]
    total: Cost
    mounts: int
    batches: int
    tape: bytes

    @property
    def warnings(self) -> list[str]:
        cuts = self.tally.cuts
        said = [
            f"a sentence is too long for the machine, and is cut before {words!r}"
            for words in cuts[:MOST_CUTS_NAMED]
        ]
        more = len(cuts) - len(said)
        return [*said, f"and there are {more:,} more such cuts"] if more else said


def set_up(
    text: str,
    translator: Translator,
    timing: Timing = DEFAULT_TIMING,
    mounting: float = MOUNTING_SECONDS,
) -> tuple[Machine, Operator]:
    switches = translator.program.switches
    machine = Machine(translator.drum, switches=switches, stops="LG", timing=timing, punch=False)
    return machine, Operator(punch(text), translator.reel, mounting)


def run_job(
    text: str,
    translator: Translator,
    *,
    timing: Timing = DEFAULT_TIMING,
    mounting: float = MOUNTING_SECONDS,
    explained: bool = False,
    taped: bool = False,
    progress: Callable[[int], object] = lambda words: None,
) -> Job:
    """Raises MachineError, naming the stage and the word, if the machine and reference differ."""
    machine, operator = set_up(text, translator, timing, mounting)
    tally = Tally(explained)
    check = Check(text, translator, tally.add)
    stages = dict.fromkeys(Stage, Cost())
    before, tape = Cost(), bytearray()
    mounts = batches = stops = mounted_at = 0

    while True:
        stop = machine.run(before.orders + MOST_ORDERS - machine.orders)
        stops += 1
        if taped and stop is not Stop.DUMMY_G:
            tape += machine.tape[mounted_at : machine.tape_position].tobytes()
        if stop is Stop.DUMMY_L and stops < MOST_STOPS:
            try:
                operator.attend(machine)
            except MachineError as error:
                check.fail(None, str(error))
            mounted_at = machine.tape_position
            mounts += 1
            batches += operator.state[0] == TEXT_REEL
            continue
        now = Cost(machine.orders, machine.clock)
        stages[check.stage] = stages[check.stage].plus(now.plus(before, -1))
        before = now
        if stop is not Stop.DUMMY_G or stops >= MOST_STOPS or machine.b[1] not in list(Stage):
            break
        waiting = len(check.parts), len(check.batch)
        check.begin(Stage(machine.b[1]), machine)
        if waiting != (len(check.parts), len(check.batch)):
            stops = 0
            progress(tally.words)

    routine = _routine(machine, translator) if stop is Stop.LOOP else None
    if routine == "too_rich" and check.could_overflow():
        raise InputError(
            f"the readings of the sentence at {check.next_words()!r} overflow the drum; divide it"
        )
    if routine != "the_end":
        check.fail(None, _fault(stop, machine, translator))
    page = machine.page
    english = check.finish(page)
    return Job(text, translator, english, page, tally, stages, before, mounts, batches, bytes(tape))


def _routine(machine: Machine, translator: Translator) -> str | None:
    """The routine in which the machine has stopped. A page's marker says where it came from."""
    page, line = divmod(machine.next_address % STORE_LINES, PAGE_LINES)
    marker = int(machine.markers[page])
    source = translator.program.line_at(marker & 255, marker >> 10 & 1, line)
    return source.routine if source else None


def _fault(stop: Stop, machine: Machine, translator: Translator) -> str:
    what = {
        Stop.LOOP: "came to a loop stop",
        Stop.UNDEFINED: "met an undefined order",
        Stop.END_OF_TAPE: "ran off the end of a reel",
    }.get(stop, "lost its way")
    routine = _routine(machine, translator)
    place = f"line {machine.next_address}"
    return (
        f"the machine {what} at {place}, in {routine}"
        if routine
        else f"the machine {what} at {place}"
    )
