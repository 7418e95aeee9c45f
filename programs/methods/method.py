"""The ways of choosing English words. Each is an assembly program with a reference."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Protocol, runtime_checkable

from attrs import frozen

from emulator.errors import InputError
from programs.methods import rings, vectors
from tapes.english.gloss import Gloss, whole_fan
from tapes.languages import LANGUAGES

if TYPE_CHECKING:
    from programs.stages.inspection import Look
    from programs.stages.syntax.reference import Analysis
    from tapes.lexicon.chunks import Language
    from tapes.library.drum import Tables
    from tapes.library.shelf import Library

# Each method's module has `method(name, library, **files) -> Method`.
MODULES = {
    "default": "programs.methods.thesaurus.default",
    "senses": "programs.methods.thesaurus.default",
    "grid": "programs.methods.thesaurus.method",
    "first": "programs.methods.thesaurus.method",
    "fan": "programs.methods.fan.method",
    "heads": "programs.methods.heads.method",
    "vectors": "programs.methods.vectors.method",
    "rings": "programs.methods.rings.method",
}

# English, and the languages into which `fan` alone can translate. Its `method` takes `to` as well.
TARGETS = ("en", *LANGUAGES)

# The method to which each of a user's files belongs, and what the file holds.
FILES = {
    option: (name, holds)
    for name, folder in (("rings", rings), ("vectors", vectors))
    for option, holds in folder.FILES.items()
}


class Step(Protocol):
    """What the reference makes of one context. The machine makes a /G stop after each."""

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        """The gloss for each unit. A unit that no step names keeps the first of its fan."""

    def differences(self, look: "Look") -> Iterator[tuple[int, str]]:
        """Each unit at which the machine's working differs, and how."""

    def explain(self, unit: int) -> list[str]:
        """Lines that say why a unit got its gloss."""


@frozen
class Weighed:
    """A gloss as a method weighed it. `shared` are those of its heads that spoke for it.

    A higher score is better. A method that goes by rules gives none. `grounds` say in words what
    spoke for it, the weightiest first, if its heads do not tell all.
    """

    lemma: str
    heads: frozenset[int]
    shared: frozenset[int]
    score: float | None
    grounds: tuple[str, ...] = ()


@runtime_checkable
class Weighing(Protocol):
    """A step that can give its working as values, for the record of a job."""

    def weighed(self, unit: int) -> Sequence[Weighed]:
        """The rivals for a unit that the step has chosen for."""


@runtime_checkable
class Supplying(Protocol):
    """A step that puts words of its own in place of the phrases that anataxis supplies."""

    @property
    def supplied(self) -> Mapping[str, Gloss]: ...


def supplied_by(steps: Sequence[Step]) -> Mapping[str, Gloss]:
    """Only the last step of a sentence may do so."""
    return steps[-1].supplied if steps and isinstance(steps[-1], Supplying) else {}


@frozen
class Method:
    """`source` defines WORKSPACE, its lines of the drum, and the routine `choose` if it has one.

    `lay_tables` returns the constants that it needs. Its `reels` are numbered from FIRST_REEL.
    `carried` gives the glosses of a fan that it could ever choose. The machine is given no others.
    Unless it `decodes` head codes, the reels need not say in which blocks a gloss has heads.
    `consulted` gives the language as its lookup is to know it, and `target` is that of its output.
    If it remembers a paragraph, it defines `end_paragraph`, and `new_paragraph` gives a reference
    that remembers too.
    """

    name: str
    source: Path
    lay_tables: Callable[["Tables"], Mapping[str, int]]
    reference: Callable[["Analysis"], Sequence[Step]]
    reels: Sequence[bytes] = ()
    carried: Callable[[tuple[Gloss, ...]], tuple[Gloss, ...]] = whole_fan
    decodes: bool = True
    new_paragraph: Callable[[], Callable[["Analysis"], Sequence[Step]]] | None = None
    consulted: Callable[["Language"], "Language"] = lambda language: language
    target: str = "en"


def method_named(name: str, library: "Library", to: str = "en", **files: Path) -> Method:
    check_method(name, to)
    for file in files:
        owner, _ = FILES[file]
        if owner != name:
            raise InputError(f"--{file.replace('_', '-')} is for --method {owner}")
    options = files if to == "en" else {"to": to}
    method: Method = import_module(MODULES[name]).method(name, library, **options)
    return method


def check_method(name: str, to: str) -> None:
    """Raises InputError unless there is such a method, and it can translate into that language."""
    if name not in MODULES:
        raise InputError(f"no method {name!r}; there are {', '.join(MODULES)}")
    if to not in TARGETS:
        raise InputError(f"no target language {to!r}; there are {', '.join(TARGETS)}")
    if to != "en" and name != "fan":
        raise InputError(f"--to {to} needs --method fan; {name} translates only into English")
