"""The reels of a job in the monitor: made from its recipe and proved the same, or else withheld."""

import hashlib
import textwrap
from collections.abc import Iterator, Mapping
from functools import cached_property

from attrs import frozen

from emulator.drum import drum_bytes
from emulator.errors import InputError, MachineError
from emulator.machine import Machine
from programs.cli.recipe import RECIPE, Recipe, follow, is_whole, recipe_among
from programs.host.job import set_up
from programs.host.linker import PROGRAMS, Translator
from programs.host.operator import Operator
from programs.host.storage import reels_of
from tapes.library.cache import key_of
from tapes.library.shelf import TAPES

DIGEST = "reels.sha256"
LONGEST_REASON = 200
MAKERS = TAPES, PROGRAMS / "methods"  # the code and data that punch the reels


@frozen(slots=False, eq=False)
class Supply:
    """A job's reels, with the operator who mounts them and the recipe that makes them again."""

    recipe: Recipe
    translator: Translator
    operator: Operator

    @cached_property
    def digest(self) -> bytes:
        """Of the drum, the text, and all from which the reels are made."""
        digest = hashlib.sha256()
        for part in self._parts():
            digest.update(hashlib.sha256(part).digest())
        return digest.hexdigest().encode()

    def _parts(self) -> Iterator[bytes]:
        yield drum_bytes(self.translator.drum)
        yield self.operator.text_tape
        if is_whole(self.recipe):  # punching every reel would take many seconds
            yield key_of(file for folder in MAKERS for file in folder.rglob("*.*")).encode()
            yield from (self.recipe[name] for name in sorted(self.recipe))
        else:
            yield from (self.translator.reel(reel.number) for reel in reels_of(self.translator))

    @property
    def enclosures(self) -> Mapping[str, bytes]:
        return {**self.recipe, DIGEST: self.digest}


class EmptyHanded:
    """The operator of a job whose reels are not to be had."""

    def __init__(self, reason: str) -> None:
        self.reason = reason
        self.state: tuple[int, ...] = ()

    def attend(self, machine: Machine) -> None:
        machine.mount(b"")  # or going on would read the last reel as the one called for
        raise MachineError(self.reason)


@frozen
class Withheld:
    """Reels that cannot be made here. The enclosures are kept, for a clru that can make them."""

    operator: EmptyHanded
    enclosures: Mapping[str, bytes]


def supply_for(enclosures: Mapping[str, bytes], at_hand: Supply | None) -> Supply | Withheld:
    """The reels of a snapshot's job. Those `at_hand` serve if they have the same recipe."""
    recipe, digest = recipe_among(enclosures), enclosures.get(DIGEST, b"")
    if RECIPE not in recipe:
        return Withheld(EmptyHanded("the snapshot does not record its text and library"), {})
    try:
        if at_hand is None or at_hand.recipe != recipe:
            text, translator = follow(recipe)
            at_hand = Supply(recipe, translator, set_up(text, translator)[1])
        if at_hand.digest == digest:
            return at_hand
        reason = "the snapshot was made with another library than this clru builds"
    except InputError as error:
        reason = textwrap.shorten(f"the library cannot be made again: {error}", LONGEST_REASON)
    return Withheld(EmptyHanded(reason), {**recipe, DIGEST: digest})
