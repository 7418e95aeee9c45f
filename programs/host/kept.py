"""A kept job: the files with which any Mark 1 emulator prints the same page."""

import json
from pathlib import Path

from attrs import frozen

from asm import Program
from emulator.drum import drum_bytes
from emulator.errors import InputError
from emulator.files import read_text, write_outputs
from emulator.tape import format_tape
from emulator.teleprinter import from_typed, to_code
from programs.host.costs import job_fields
from programs.host.job import Job
from programs.host.legend import Legend
from programs.host.linker import Translator

FORMAT = "clru job"
VERSION = 2  # version 1 has no legend


@frozen
class KeptJob:
    drum: Path
    tape: Path
    switches: int
    program: Program
    legend: Legend


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot make this folder: {error.strerror}") from None


def keep(
    folder: Path, job: Job, translator: Translator, language: str, hyphens: str | None, force: bool
) -> None:
    """job.json is written last, so a folder that has it is whole."""
    description = {
        "format": FORMAT,
        "version": VERSION,
        "switches": to_code(translator.program.switches),
        "language": language,
        "method": translator.method.name,
        "to": translator.method.target,
        "code_bits": translator.library.codes.bits,
        "hyphens": hyphens,
        "page": job.page,
        **job_fields(job),
    }
    files = {
        "drum.drm": drum_bytes(translator.drum),
        "reader.tape": format_tape(job.tape).encode(),
        "symbols.json": translator.program.to_json().encode(),
        "legend.json": Legend.of(translator.library).to_json().encode(),
        "job.json": (json.dumps(description, indent=1, ensure_ascii=False) + "\n").encode(),
    }
    make_folder(folder)
    write_outputs({folder / name: data for name, data in files.items()}, force)


def read_kept(folder: Path) -> KeptJob:
    """What `keep` wrote, in this release or an earlier one."""
    path = folder / "job.json"
    text = read_text(path)
    try:
        facts = json.loads(text)
        if (version := int(facts["version"])) not in range(1, VERSION + 1):
            raise InputError(f"a job of version {version}; this clru reads 1 to {VERSION}")
        switches = from_typed(facts["switches"])
        language, code_bits = facts["language"], facts["code_bits"]
        if len(facts["switches"]) != 4 or type(language) is not str or type(code_bits) is not int:
            raise ValueError
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        raise InputError(f"{path}: not the description of a kept job, or damaged") from None
    if version == 1:
        legend = Legend.of_first_release(language, code_bits)
    else:
        path = folder / "legend.json"
        legend = Legend.from_json(read_text(path), str(path))
    path = folder / "symbols.json"
    program = Program.from_json(read_text(path), str(path))
    return KeptJob(folder / "drum.drm", folder / "reader.tape", switches, program, legend)
