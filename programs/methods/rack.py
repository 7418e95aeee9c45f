"""A method's reels, each of which is punched when the machine calls for it."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import overload


class Rack(Sequence[bytes]):
    @abstractmethod
    def numbered(self, reel: int) -> bytes:
        """One reel, counted from 0. Its number is known to be in the rack."""

    @overload
    def __getitem__(self, reel: int) -> bytes: ...
    @overload
    def __getitem__(self, reel: slice) -> Sequence[bytes]: ...
    def __getitem__(self, reel: int | slice) -> bytes | Sequence[bytes]:
        numbers = range(len(self))
        if isinstance(reel, slice):
            return [self.numbered(number) for number in numbers[reel]]
        return self.numbered(numbers[reel])
