"""The search's compiled loops.

A *word* here is a set of heads that some entry has. A bit *separates* a word from a head that is
not in it when the head carries the bit and no head of the word does. A pair that no bit separates
is false. With the other bits held still, one bit matters only to the pairs that they leave
unseparated. Those are few, so the bit can be annealed against a short list.
"""

from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

ONE = np.uint64(1)
NO_BIT = -1


class Words(NamedTuple):
    """The index, by head. Head h is in the words `words[starts[h]:starts[h + 1]]`."""

    starts: NDArray[np.uint32]
    words: NDArray[np.uint32]
    outside: NDArray[np.uint64]  # [head]: a bit set of the words that the head is not in
    entries: NDArray[np.int32]  # [word]: how many entries have just these heads


class Pairs(NamedTuple):
    """A list of (word, head) pairs, by head as in `Words`, with room for every pair."""

    starts: NDArray[np.uint32]
    words: NDArray[np.uint32]
    weights: NDArray[np.int32]


class State(NamedTuple):
    carries: NDArray[np.uint8]  # [bit, head]: the codes
    carriers: NDArray[np.int16]  # [bit, word]: how many of the word's heads carry the bit
    joined: NDArray[np.uint64]  # [bit]: a bit set of the words whose code has the bit
    penalties: NDArray[np.int32]  # [head, word]: weight gained by staying false
    false: Pairs
    unseparated: Pairs  # scratch: the pairs that depend on the bit in hand


@njit(cache=True)
def begin(index: Words, state: State) -> None:
    """Fill in the rest of a blank state from `carries`."""
    bits, heads = state.carries.shape
    for bit in range(bits):
        for head in range(heads):
            if state.carries[bit, head]:
                for at in range(index.starts[head], index.starts[head + 1]):
                    state.carriers[bit, index.words[at]] += 1
        _join(state, bit)
    _list_unseparated(index, state, NO_BIT)
    _keep_false(state, 0)


@njit(cache=True)
def sweep(index: Words, state: State, noise: NDArray[np.float64]) -> int:
    """Anneal each bit in turn, and return the number of steps taken.

    `noise[bit, pass, head]` is the least gain for which the head will carry the bit.
    """
    steps = 0
    for bit in range(len(state.carries)):
        steps += _list_unseparated(index, state, bit)
        steps += _anneal(index, state, bit, noise[bit])
        _join(state, bit)
        _keep_false(state, bit)
    return steps


@njit(cache=True)
def penalize(state: State, amount: int) -> None:
    """Add to the weight of every false pair."""
    false = state.false
    for head in range(len(state.penalties)):
        for at in range(false.starts[head], false.starts[head + 1]):
            false.weights[at] += amount
            state.penalties[head, false.words[at]] += amount


@njit(cache=True)
def _join(state: State, bit: int) -> None:
    carriers, joined = state.carriers[bit], state.joined[bit]
    for block in range(len(joined)):
        packed = np.uint64(0)
        for place in range(64):
            packed |= np.uint64(carriers[np.uint64(64 * block + place)] > 0) << np.uint64(place)
        joined[block] = packed


@njit(cache=True)
def _list_unseparated(index: Words, state: State, bit: int) -> int:
    """List the pairs that no other bit separates, testing 64 words at a time."""
    carries, joined, penalties = state.carries, state.joined, state.penalties
    outside, entries = index.outside, index.entries
    false_starts, false_words, false_weights = state.false
    starts, words, weights = state.unseparated
    within = np.empty_like(joined[0])
    others = np.empty(len(joined) + 3, np.uint32)
    steps = 0
    end = np.uint64(0)
    for head in range(len(outside)):
        if bit != NO_BIT and not carries[bit, head]:
            # The bit separates nothing from this head, so its pairs are just its false ones.
            for at in range(false_starts[head], false_starts[head + 1]):
                words[end], weights[end] = false_words[at], false_weights[at]
                end += ONE
        else:
            count = 0
            for other in range(len(joined)):
                others[count] = other
                count += carries[other, head] & (other != bit)
            for spare in range(count, count + 3):
                others[spare] = others[0]  # bits go four at a time, and a repeat is harmless
            for block in range(len(within)):
                within[block] = outside[head, block]
            for at in range(0, count, 4):
                a, b, c, d = others[at], others[at + 1], others[at + 2], others[at + 3]
                for block in range(len(within)):
                    within[block] &= (
                        joined[a, block] & joined[b, block] & joined[c, block] & joined[d, block]
                    )
            steps += count * len(within)
            for block in range(len(within)):
                rest = within[block]
                while rest:
                    word = np.uint32(64 * block + _lowest_bit(rest))
                    words[end], weights[end] = word, entries[word] + penalties[head, word]
                    end += ONE
                    rest &= rest - ONE
        starts[head + 1] = end
    return steps


@njit(cache=True)
def _lowest_bit(value: np.uint64) -> int:
    """The place of the lowest 1. The compiler makes this loop into one instruction."""
    below = ~value & (value - ONE)
    place = 0
    while below:
        below &= below - ONE
        place += 1
    return place


@njit(cache=True)
def _anneal(index: Words, state: State, bit: int, noise: NDArray[np.float64]) -> int:
    """Let each head in turn take or drop the bit, by the weight that it would separate."""
    carries, carriers = state.carries[bit], state.carriers[bit]
    pair_starts, pair_words, weights = state.unseparated
    starts, words = index.starts, index.words
    # What the bit separates from each word, provided that none of the word's heads carries it.
    at_stake = np.zeros(len(carriers), np.int32)
    for head in range(len(carries)):
        if carries[head]:
            for at in range(pair_starts[head], pair_starts[head + 1]):
                at_stake[pair_words[at]] += weights[at]
    for thresholds in noise:
        for head in range(len(carries)):
            had = carries[head]
            gain = 0
            for at in range(pair_starts[head], pair_starts[head + 1]):
                gain += weights[at] * (carriers[pair_words[at]] == 0)
            for at in range(starts[head], starts[head + 1]):
                gain -= at_stake[words[at]] * (carriers[words[at]] == had)
            change = int(gain > thresholds[head]) - int(had)
            if change == 0 or (had and state.carries[:, head].sum() == 1):
                continue  # a head keeps its last bit: a zero code would lie within every code
            carries[head] += change
            for at in range(pair_starts[head], pair_starts[head + 1]):
                at_stake[pair_words[at]] += change * weights[at]
            for at in range(starts[head], starts[head + 1]):
                carriers[words[at]] += change
    return len(noise) * (int(pair_starts[-1]) + len(words))


@njit(cache=True)
def _keep_false(state: State, bit: int) -> None:
    pairs, false = state.unseparated, state.false
    carries, carriers = state.carries[bit], state.carriers[bit]
    end = np.uint64(0)
    for head in range(len(carries)):
        for at in range(pairs.starts[head], pairs.starts[head + 1]):
            if not carries[head] or carriers[pairs.words[at]]:
                false.words[end], false.weights[end] = pairs.words[at], pairs.weights[at]
                end += ONE
        false.starts[head + 1] = end
