"""The search for head codes that leave the fewest false heads."""

from collections import Counter
from collections.abc import Iterator

import numpy as np
from attrs import evolve
from numpy.typing import NDArray

from programs.studies.encoding import sweep
from tapes.codes.check import Index, digest
from tapes.codes.tables import CodeTable, Confounding, Settings

STARTING_DENSITY = 0.25


def search(index: Index, heads: int, bits: int, settings: Settings) -> Iterator[CodeTable]:
    """Yields the best table so far, at the start and after each sweep. Stops at an exact one."""
    random = np.random.default_rng(settings.seed)
    words = _words(index, heads)
    state = _start(words, bits, random)
    best = CodeTable(
        bits, _codes(state), digest(index), _confounding(words, state), settings, sweeps=0, steps=0
    )
    yield best
    for done in range(settings.cooling + settings.weighting):
        if best.exact:
            return
        if done < settings.cooling:
            temperature = settings.hot * (settings.cold / settings.hot) ** (done / settings.cooling)
        else:
            temperature = settings.cold
            sweep.penalize(state, 1)
        steps = sweep.sweep(words, state, random.logistic(0, temperature, (bits, 1, heads)))
        best = evolve(best, sweeps=done + 1, steps=best.steps + steps)
        found = _confounding(words, state)
        if found.false_heads < best.confounding.false_heads:
            best = evolve(best, codes=_codes(state), confounding=found)
        yield best


def _words(index: Index, heads: int) -> sweep.Words:
    """Entries with the same heads are one word. Large words, the troublesome ones, come first."""
    counts = Counter(tuple(sorted(each)) for each in index.values())
    ordered = sorted(counts, key=lambda word: (-len(word), word))
    entries = np.zeros(-(-len(ordered) // 64) * 64, np.int32)
    inside = np.zeros((heads, len(entries)), np.bool_)
    for number, word in enumerate(ordered):
        entries[number] = counts[word]
        inside[word, number] = True
    return sweep.Words(
        starts=np.append(0, inside.sum(axis=1).cumsum()).astype(np.uint32),
        words=inside.nonzero()[1].astype(np.uint32),
        outside=np.packbits(~inside & (entries > 0), axis=1, bitorder="little").view("<u8"),
        entries=entries,
    )


def _start(index: sweep.Words, bits: int, random: np.random.Generator) -> sweep.State:
    heads, words = len(index.outside), len(index.entries)
    carries = (random.random((bits, heads)) < STARTING_DENSITY).astype(np.uint8)
    carries[random.integers(bits, size=heads), np.arange(heads)] = 1

    def no_pairs() -> sweep.Pairs:
        room = heads * words  # memory that is never touched costs nothing
        starts = np.zeros(heads + 1, np.uint32)
        return sweep.Pairs(starts, np.empty(room, np.uint32), np.empty(room, np.int32))

    state = sweep.State(
        carries=carries,
        carriers=np.zeros((bits, words), np.int16),
        joined=np.zeros((bits, words // 64), np.uint64),
        penalties=np.zeros((heads, words), np.int32),
        false=no_pairs(),
        unseparated=no_pairs(),
    )
    sweep.begin(index, state)
    return state


def _codes(state: sweep.State) -> tuple[int, ...]:
    packed: NDArray[np.uint8] = np.packbits(state.carries.T, axis=1, bitorder="little")
    return tuple(int.from_bytes(code.tobytes(), "little") for code in packed)


def _confounding(index: sweep.Words, state: sweep.State) -> Confounding:
    false = np.bincount(state.false.words[: state.false.starts[-1]], minlength=len(index.entries))
    return Confounding(
        entries=int(index.entries.sum()),
        confounded_entries=int(index.entries[false > 0].sum()),
        false_heads=int(false @ index.entries),
    )
