"""Translation by thesaurus on an emulated Ferranti Mark 1. docs/python.md describes these names."""

from asm import AssemblyError, Program, assemble, assemble_file
from emulator.errors import InputError, MachineError
from emulator.machine import Machine, Stop
from programs.host.api import Record, StageCost, Translation, translate
from programs.host.explain import explain
from programs.host.interlinear import interlinear, passages
from programs.host.summary import summarise, summary

__all__ = [
    "AssemblyError",
    "InputError",
    "Machine",
    "MachineError",
    "Program",
    "Record",
    "StageCost",
    "Stop",
    "Translation",
    "assemble",
    "assemble_file",
    "explain",
    "interlinear",
    "passages",
    "summarise",
    "summary",
    "translate",
]
