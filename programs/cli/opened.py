"""What the monitor is open on, how that goes into a snapshot, and how it comes out again."""

from collections.abc import Mapping

from attrs import frozen

from asm import Program
from emulator.errors import InputError
from emulator.monitor import Job, Snapshot, Subject, Symbols
from emulator.monitor.timeline import Moment
from programs.cli.supply import Supply, Withheld, supply_for
from programs.host.legend import Legend
from programs.host.symbols import symbols_of
from programs.host.views import views
from programs.kernel.stages import Stage

SYMBOLS = "symbols.json"
LEGEND = "legend.json"


@frozen
class Opened:
    """The monitor's host. Only a translation has a `legend`, and only one that has an operator
    has a `supply`: a kept job's reels are already in the reader."""

    program: Program | None = None
    legend: Legend | None = None
    supply: Supply | Withheld | None = None

    def subject(self, *remarks: str) -> Subject:
        job = None
        if self.legend is not None:
            operator = self.supply.operator if self.supply else None
            stages = {stage.value: stage.title for stage in Stage}
            job = Job(operator, stages, views(self.legend, self.program))
        return Subject(symbols_of(self.program) if self.program else Symbols(), job, self, remarks)

    def enclosures(self) -> Mapping[str, bytes]:
        files = dict(self.supply.enclosures) if self.supply else {}
        if self.program is not None:
            files[SYMBOLS] = self.program.to_json().encode()
        if self.legend is not None:
            files[LEGEND] = self.legend.to_json().encode()
        return files

    def reopen(self, snapshot: Snapshot) -> Subject:
        moment, files = snapshot.moment, snapshot.enclosures
        program, legend, supply, remarks = None, None, None, []
        if SYMBOLS in files:
            program = Program.from_json(_text(files, SYMBOLS), SYMBOLS)
            if LEGEND in files:
                legend = Legend.from_json(_text(files, LEGEND), LEGEND)
        elif self._is_program_of(moment):
            program, legend = self.program, self.legend
        elif self.program is not None:
            remarks.append("The snapshot is of another program, and has no symbols of its own")

        if moment.operator is not None:
            supply = supply_for(files, self.supply if isinstance(self.supply, Supply) else None)
            if isinstance(supply, Withheld):
                remarks.append(f"It will stop at a call for a reel: {supply.operator.reason}")
            elif len(moment.operator) != len(supply.operator.state):
                raise InputError("the snapshot is damaged")
        if legend is None and (supply or moment.stage is not None or LEGEND in files):
            legend = Legend()
        return Opened(program, legend, supply).subject(*remarks)

    def _is_program_of(self, moment: Moment) -> bool:
        """Whether a snapshot with no symbols has this program on its drum.

        Translators differ in little but their constants, so all of these must be there. Any other
        program may have written over some of its tracks.
        """
        if self.program is None:
            return False
        fixed = [line for line in self.program.lines if line.kind != "data"]
        there = sum(int(moment.drum[line.drum]) == line.value for line in fixed)
        return there == len(fixed) or (self.legend is None and 2 * there > len(fixed))


def _text(files: Mapping[str, bytes], name: str) -> str:
    try:
        return files[name].decode()
    except UnicodeDecodeError:
        raise InputError(f"{name} is damaged") from None
