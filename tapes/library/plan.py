"""How a language's stems are shared among the reels, and the tables that their uses refer to."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, pairwise

from attrs import Factory, define, frozen

from emulator.errors import InputError
from tapes.grammar.features import Use
from tapes.lexicon.chunks import INVARIABLE, Language
from tapes.library.coding import Letters
from tapes.library.directory import kept_letters
from tapes.library.formats import (
    CORE_RARITY,
    FRESH_LETTERS,
    KEY_LETTERS,
    MOST_KINDS,
    MOST_PARADIGMS,
)

COMMONNESS = 0.8  # how often a stem is called for, beside one that is a step less rare
RECORD_FRAMES, GLOSS_FRAMES, PHRASE_FRAMES = 14, 24, 35  # roughly
CORE_STEM_FRAMES, CORE_PHRASE_FRAMES = 45, 22  # with their rivals, and their fans shared

Kind = tuple[int, frozenset[str]]  # a use's indicator, and its marks and agreement values
Paradigm = frozenset[str]


@frozen
class Plan:
    """`firsts` has the key at which each reel begins, as letters. `held` has its stems, parted by
    spaces. The stems' uses are made of `kinds` and `paradigms`."""

    firsts: tuple[str, ...]
    held: tuple[str, ...]
    kinds: tuple[Kind, ...]
    paradigms: tuple[Paradigm, ...]
    core_frames: int  # roughly

    def with_uses(self, uses: Iterable[Use]) -> "Plan":
        distinct = dict.fromkeys(uses)
        added = ((use.indicator, use.marks | use.agreement) for use in distinct)
        kinds = dict.fromkeys([*self.kinds, *added])
        paradigms = dict.fromkeys([*self.paradigms, *(u.paradigm or INVARIABLE for u in distinct)])
        if len(kinds) > MOST_KINDS:
            raise InputError(f"the stems have more than {MOST_KINDS:,} different sets of marks")
        if len(paradigms) > MOST_PARADIGMS:
            raise InputError(f"the stems have more than {MOST_PARADIGMS} different paradigms")
        return Plan(self.firsts, self.held, tuple(kinds), tuple(paradigms), self.core_frames)


def keeps_common(stem: str, language: Language) -> bool:
    """Is a common stem on the core reel, though the language does not list it?"""
    return stem not in language.off_core if language.off_core else not language.core


@define
class Census:
    """What a plan needs to know: each stem's frames, how often it is called for, and the uses."""

    frames: dict[str, int] = Factory(dict)
    calls: dict[str, float] = Factory(dict)
    uses: dict[Use, None] = Factory(dict)
    common: set[str] = Factory(set)

    def count(self, stem: str, use: Use, glosses: int) -> None:
        frames = RECORD_FRAMES + GLOSS_FRAMES * glosses
        self.frames[stem] = self.frames.get(stem, 0) + frames
        self.calls[stem] = self.calls.get(stem, 0) + COMMONNESS**use.rarity
        self.uses[use] = None
        if use.rarity <= CORE_RARITY:
            self.common.add(stem)

    def plan(self, language: Language, count: int) -> Plan:
        frames, letters = Counter(self.frames), Letters(language.alphabet)
        frames.update({stem: PHRASE_FRAMES * len(own) for stem, own in language.phrases.items()})
        groups: dict[str, list[str]] = {}  # a key is never parted between two reels
        for stem in letters.in_order(frames):
            groups.setdefault(stem[:KEY_LETTERS], []).append(stem)
        keys, stems = list(groups), list(groups.values())
        sizes = [sum(map(frames.__getitem__, group)) for group in stems]
        calls = [sum(self.calls.get(stem, 1) for stem in group) for group in stems]
        firsts = [""]
        for start in _starts(sizes, calls, count)[1:]:
            firsts.append(keys[start][: kept_letters(keys[start], firsts[-1]) + FRESH_LETTERS])
        starts = [bisect_left(keys, letters.of(first), key=letters.of) for first in firsts]
        held = (" ".join(chain(*stems[a:b])) for a, b in pairwise([*starts, len(keys)]))
        settling = language.core | {stem for stem in self.common if keeps_common(stem, language)}
        phrases = sum(map(len, language.phrases.values()))
        core = CORE_STEM_FRAMES * len(settling) + CORE_PHRASE_FRAMES * phrases
        return Plan(tuple(firsts), tuple(held), (), (), core).with_uses(self.uses)


def plan_reels(language: Language, count: int | None = None) -> Plan:
    census = Census()
    for stem, entries in language.stems.items():
        for entry in entries:
            for use in entry.uses:
                census.count(stem, use, len(entry.fan))
    return census.plan(language, count or language.reels)


def _starts(sizes: Sequence[int], calls: Sequence[float], count: int) -> list[int]:
    """Where each of at most `count` reels starts. Each gets the same share of the reading that
    words will call for, which tends to put a common stem first on its reel."""

    def starts_for(share: float) -> list[int]:
        starts, length, reading = [0], 0, 0.0
        for n, (size, called) in enumerate(zip(sizes, calls, strict=True)):
            reading += called * length
            if reading > share:
                starts.append(n)
                length, reading = 0, 0.0
            length += size
        return starts

    low, high = 1e-3, sum(sizes) * sum(calls) + 1
    while high > 1.01 * low:
        middle = (low * high) ** 0.5
        low, high = (middle, high) if len(starts_for(middle)) > count else (low, middle)
    return starts_for(high)
