"""A kept job: the files with which any Mark 1 emulator prints the same page."""

import json
from pathlib import Path

from emulator.drum import drum_bytes
from emulator.errors import InputError
from emulator.files import write_outputs
from emulator.tape import format_tape
from emulator.teleprinter import to_code
from programs.host.costs import job_fields
from programs.host.job import Job
from programs.host.linker import Translator

FORMAT = "clru job"
VERSION = 1


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot make this folder: {error.strerror}") from None


def keep(folder: Path, job: Job, translator: Translator, language: str, force: bool) -> None:
    """job.json is written last, so a folder that has it is whole."""
    description = {
        "format": FORMAT,
        "version": VERSION,
        "switches": to_code(translator.program.switches),
        "language": language,
        "method": translator.method.name,
        "code_bits": translator.library.codes.bits,
        "page": job.page,
        **job_fields(job),
    }
    files = {
        "drum.drm": drum_bytes(translator.drum),
        "reader.tape": format_tape(job.tape).encode(),
        "symbols.json": translator.program.to_json().encode(),
        "job.json": (json.dumps(description, indent=1, ensure_ascii=False) + "\n").encode(),
    }
    make_folder(folder)
    write_outputs({folder / name: data for name, data in files.items()}, force)
