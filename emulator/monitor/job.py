"""What a host hands the monitor so that it can run a job, of whose subject it knows nothing.

A job's program calls for a reel by a /L dummy stop, and begins a stage by a /G, each with a
number in B1.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol

from attrs import field, frozen

from emulator.machine import Machine

View = Callable[[Sequence[int]], str]  # is given the short lines from the examined one on


class Operator(Protocol):
    """Whoever mounts the reels. Given the same state and machine, they must do the same again."""

    @property
    def state(self) -> tuple[int, ...]:
        """All that they remember. It is put back on going back, and kept in snapshots."""

    @state.setter
    def state(self, state: tuple[int, ...]) -> None: ...

    def attend(self, machine: Machine) -> None:
        """Answers a /L dummy stop."""


@frozen
class Job:
    operator: Operator | None = None  # none is needed if every frame is already in the reader
    stages: Mapping[int, str] = field(factory=dict)  # names, by their numbers
    views: Mapping[str, View] = field(factory=dict)  # by the names that `examine ... as` takes

    def stage_name(self, number: int) -> str:
        return self.stages.get(number, str(number))
