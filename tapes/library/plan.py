"""How a language's stems are shared among the reels, and the tables that their uses refer to."""

from collections.abc import Iterable, Sequence

from attrs import frozen

from emulator.errors import InputError
from tapes.lexicon.chunks import INVARIABLE, Entry, Language
from tapes.library.coding import Letters
from tapes.library.formats import KEY_LETTERS, MOST_KINDS, MOST_PARADIGMS

COMMONNESS = 0.8  # how often a stem is called for, beside one that is a step less rare
RECORD_FRAMES, GLOSS_FRAMES = 16, 28  # roughly

Kind = tuple[int, frozenset[str]]  # a use's indicator, and its marks and agreement values
Paradigm = frozenset[str]


@frozen
class Plan:
    """`firsts` has the key at which each reel begins, as letters. `held` has its stems, parted by
    spaces. A use is punched as its places in `kinds` and `paradigms`."""

    firsts: tuple[str, ...]
    held: tuple[str, ...]
    kinds: tuple[Kind, ...]
    paradigms: tuple[Paradigm, ...]
    core_frames: int  # roughly

    def with_uses_of(self, entries: Iterable[Entry]) -> "Plan":
        uses = {use: None for entry in entries for use in entry.uses}
        kinds = dict.fromkeys([*self.kinds, *((u.indicator, u.marks | u.agreement) for u in uses)])
        paradigms = dict.fromkeys([*self.paradigms, *(use.paradigm or INVARIABLE for use in uses)])
        if len(kinds) > MOST_KINDS:
            raise InputError(f"the stems have more than {MOST_KINDS:,} different sets of marks")
        if len(paradigms) > MOST_PARADIGMS:
            raise InputError(f"the stems have more than {MOST_PARADIGMS} different paradigms")
        return Plan(self.firsts, self.held, tuple(kinds), tuple(paradigms), self.core_frames)


def frames_for(entry: Entry) -> int:
    return RECORD_FRAMES + GLOSS_FRAMES * len(entry.fan)


def plan_reels(language: Language, count: int | None = None) -> Plan:
    letters = Letters(language.alphabet)
    stems = {stem: entries for stem, entries in language.stems.items() if letters.spells(stem)}
    groups: dict[str, list[str]] = {}  # a key is never parted between two reels
    sizes: dict[str, int] = {}
    calls: dict[str, float] = {}
    core_frames = 0
    for stem in sorted(stems, key=letters.of):
        key = stem[:KEY_LETTERS]
        groups.setdefault(key, []).append(stem)
        for entry in stems[stem]:
            frames = frames_for(entry)
            sizes[key] = sizes.get(key, 0) + frames
            calls[key] = calls.get(key, 0) + COMMONNESS**entry.rarity
            core_frames += frames if entry.is_common else 0
    keys = list(sizes)
    starts = _starts(list(sizes.values()), list(calls.values()), count or language.reels)
    spans = zip(starts, [*starts[1:], len(keys)], strict=True)
    held = (" ".join(stem for key in keys[a:b] for stem in groups[key]) for a, b in spans)
    plan = Plan(("", *(keys[start] for start in starts[1:])), tuple(held), (), (), core_frames)
    return plan.with_uses_of(entry for entries in stems.values() for entry in entries)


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
