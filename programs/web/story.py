"""All that the page shows of one job, as JSON. static/types.js declares the same shape.

It is whole in itself: the server keeps no finished job, and an exported page needs no server.
"""

from collections.abc import Callable

from attrs import Attribute, asdict

from asm import Program
from emulator.drawing import ROWS
from emulator.state import PAGE_LINES
from emulator.teleprinter import CHARACTERS
from programs.host import costs
from programs.host.job import Job
from programs.host.record import Record
from programs.host.recording import record_of
from programs.host.storage import reels_of
from programs.host.summary import summarise
from programs.methods.thesaurus.reference import NO_MEET
from programs.web.asked import Fields
from programs.web.captions import reel_label
from programs.web.events import decisions_of, events_of
from programs.web.film import Mount, film_of
from programs.web.pieces import pieces_of
from tapes.library.shelf import name_of
from tapes.text import SOFT_END, punch

LINES_AROUND = 4  # of source, on each side of an order that decided something
RECORDING_SHARE = 0.9  # of the time that a story takes

_DIGITS = bytes.maketrans(bytes(range(32)), b"0123456789abcdefghijklmnopqrstuv")
CODE = {"characters": CHARACTERS, "rows": ROWS}


def written(frames: bytes) -> str:
    """Each frame as a digit in the scale of 32."""
    return frames.translate(_DIGITS).decode()


def result_of(job: Job) -> Fields:
    """What is known as soon as the machine stops."""
    return costs.job_fields(job) | {"warnings": job.warnings}


def story_of(
    job: Job, language: str, progress: Callable[[float], object] = lambda share: None
) -> Fields:
    """The job must have been run with `explained`."""
    sentences = len(job.tally.worked)
    record = record_of(job, True, lambda done: progress(RECORDING_SHARE * done / sentences))
    decisions = list(decisions_of(record))
    orders = [each.order for each in decisions if each.order is not None]
    film = film_of(job, orders, lambda s: progress(RECORDING_SHARE + (1 - RECORDING_SHARE) * s))
    reels = {reel.number: reel for reel in reels_of(job.translator)}
    events = events_of(job, record, decisions, film, reels)
    lines = {line for event in events for line in (event.drum, event.caller) if line is not None}
    return {
        "text": job.text.replace(SOFT_END, " "),
        "language": name_of(language),
        "method": job.translator.method.name,
        "to": job.translator.method.target,
        "result": result_of(job),
        "sentences": _sentences(record),
        "pieces": [asdict(piece) for piece in pieces_of(record)],
        "events": [asdict(event) for event in events],
        "mounts": [_mount(each, reel_label(reels.get(each.reel))) for each in film.mounts],
        "tape": written(punch(job.text)),
        "page": job.page,
        "typed": film.typed,
        "excerpts": {line: _excerpt(job.translator.program, line) for line in sorted(lines)},
        "code": CODE,
    }


def _sentences(record: Record) -> list[Fields]:
    """The record's own, with each part's misses put into words."""
    sentences = [asdict(sentence, value_serializer=_shown) for sentence in record.sentences]
    for sentence, fields in zip(record.sentences, sentences, strict=True):
        for part, own in zip(sentence.parts, fields["parts"], strict=True):
            del own["misses"]
            own["obstacle"] = "" if part.closed else summarise(sentence, part).obstacle
    return sentences


def _shown(owner: type, field: "Attribute[object]", value: object) -> object:
    """The method of the grid marks a blank meet by a score that is no measure."""
    return None if value == NO_MEET and field.name == "score" else value


def _mount(mount: Mount, label: str) -> Fields:
    return {
        "reel": mount.reel,
        "label": label,
        "first": mount.first,
        "frames": written(mount.frames),
        "passed": mount.passed,
    }


def _excerpt(program: Program, drum: int) -> Fields | None:
    """The source around the statement that made a line of the drum."""
    page, place = divmod(drum, PAGE_LINES)
    line = program.line_at(*divmod(page, 2), place)
    if line is None or not line.file:
        return None
    file, number = (
        (line.calls[0].file, line.calls[0].line) if line.calls else (line.file, line.line)
    )
    source = program.sources[file].expandtabs().split("\n")
    first = max(1, number - LINES_AROUND)
    return {
        "file": file,
        "routine": line.routine,
        "line": number,
        "first": first,
        "lines": source[first - 1 : number + LINES_AROUND],
    }
