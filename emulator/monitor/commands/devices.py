"""Commands for the console's switches, the devices, and the machine as a file."""

from emulator.drum import drum_bytes, lay_pages, read_drum
from emulator.errors import InputError
from emulator.files import write_atomically
from emulator.monitor import survey
from emulator.monitor.commands.command import (
    command,
    first_word,
    no_arguments,
    output_path,
    path_from,
)
from emulator.monitor.display import report
from emulator.monitor.motion import Halt
from emulator.monitor.parser import code_value
from emulator.monitor.restoring import restore_snapshot
from emulator.monitor.session import Session
from emulator.monitor.snapshot import MAGIC, Snapshot, snapshot_bytes
from emulator.monitor.tokens import choose
from emulator.sheet import read_sheet
from emulator.tape import read_tape
from emulator.teleprinter import to_code

_DEVICES = ("reader", "punch", "printer", "drum")
_SIMH_NAMES = {"ptr": "reader", "ptp": "punch", "lpt": "printer"}


def _device(word: str) -> str:
    return _SIMH_NAMES.get(word.lower()) or choose(word, _DEVICES, "device")


def _mount(session: Session, frames: bytes) -> None:
    machine = session.machine
    if unread := len(machine.tape) - machine.tape_position:
        session.say(f"The old tape is taken out with {unread:,} frames unread")
    with session.editing():
        machine.mount(frames)


@command("attach [DEVICE [-f] FILE]", "attach punch out.tape", words=" ".join(_DEVICES))
def attach(session: Session, text: str) -> None:
    """Give a file to the reader, punch, printer or drum, or list them.

    The reader and the drum take a copy, and never change the file. The punch
    and the printer write what they make from now on; -f lets them overwrite a
    file. SIMH's ptr, ptp and lpt name the first three too.
    """
    machine = session.machine
    if not text:
        session.say(f"reader   {machine.tape_position:,} of {len(machine.tape):,} frames read")
        session.say(
            *(f"{name:9}{session.outputs.path(name) or 'no file'}" for name in _DEVICES[1:3])
        )
        return
    word, rest = first_word(text)
    match _device(word):
        case "reader":
            _mount(session, read_tape(path_from(rest)))
        case "drum":
            drum = read_drum(path_from(rest))
            with session.editing():
                machine.drum[:] = drum
        case device:
            session.outputs.attach(device, output_path(rest))


@command("detach DEVICE", "detach reader", words=" ".join(_DEVICES))
def detach(session: Session, text: str) -> None:
    """Empty the reader, blank the drum, or close another device's file."""
    match _device(text):
        case "reader":
            _mount(session, b"")
        case "drum":
            with session.editing():
                session.machine.drum[:] = 0
        case device:
            session.outputs.detach(device)


@command("load FILE", "load routine.sheet")
def load(session: Session, text: str) -> None:
    """Put the pages of a programme sheet on the drum."""
    pages = read_sheet(path_from(text))
    with session.editing():
        lay_pages(session.machine.drum, pages)


@command("dump [-f] FILE", "dump now.drm")
def dump(session: Session, text: str) -> None:
    """Write the drum as an image. -f overwrites a file."""
    write_atomically(output_path(text), drum_bytes(session.machine.drum))


@command("switches [ABCD]", "switches NE@/")
def switches(session: Session, text: str) -> None:
    """Set the hand switches to four teleprinter characters, or show them."""
    if text:
        letters = text.strip("'")
        if len(letters) != 4:
            raise InputError("expected four teleprinter characters; for a number, use: deposit H")
        value = code_value(letters)
        with session.editing():
            session.machine.switches = value
    session.say(f"Hand switches: {to_code(session.machine.switches)}")


@command("stops [none | L | G | LG]", "stops LG", words="none L G LG")
def stops(session: Session, text: str) -> None:
    """Set the dummy-stop switches, or show them.

    In a job, the operator attends to the dummy stops whatever these say.
    """
    if text:
        letters = choose(text, ("none", "L", "G", "LG", "GL"), "setting")
        with session.editing():
            session.machine.stops = letters.replace("none", "")
    session.say(f"Stop switches: {session.machine.stops or 'none'}")


@command("kac", "kac")
def kac(session: Session, text: str) -> None:
    """Press the key that clears the accumulator."""
    no_arguments(text)
    with session.editing():
        session.machine.a = 0


@command("save [-f] FILE", "save here.snap")
def save(session: Session, text: str) -> None:
    """Write a snapshot of the whole machine, with its tape, page and clock.

    Its symbols and its job go in too. It replaces an older snapshot, and with -f
    any other file.
    """
    path = output_path(text, MAGIC)
    calls = session.carry_out(survey.calls(session.timeline))
    enclosures = session.host.enclosures() if session.host else {}
    snapshot = Snapshot(session.timeline.capture(), session.machine.output(), calls, enclosures)
    write_atomically(path, snapshot_bytes(snapshot))


@command("restore FILE", "restore here.snap")
def restore(session: Session, text: str) -> None:
    """Put the machine back as a snapshot has it, with its symbols and its job.

    History begins again from there. Breakpoints stay, if the program is the same.
    """
    restore_snapshot(session, path_from(text))
    report(session, Halt(remark="Restored"))


COMMANDS = (attach, detach, load, dump, switches, stops, kac, save, restore)
