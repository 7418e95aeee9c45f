"""The order loop, in plain Python over arrays. emulator.compiled turns it into machine code.

Keep to what numba compiles, and to values that fit 63 bits and a sign: the same source then
gives the same results compiled or not. The chain of comparisons becomes one jump table.
"""

# ruff: noqa: SIM109  (numba makes a search of `in`, and the jump table would be lost)

import numpy as np

from emulator import magnetic
from emulator.orders import BY_FUNCTION, BY_MNEMONIC
from emulator.state import (
    B_LINES,
    COMPUTING_BEATS,
    CONTROL,
    DUMMY_G,
    DUMMY_L,
    END_OF_TAPE,
    HIGH,
    LAST_SENT,
    LONG_MASK,
    LOOP,
    LOW,
    MARKERS,
    MULTIPLICAND,
    ORDERS,
    OUTPUT_FULL,
    OUTPUT_LENGTH,
    Q_NEGATIVE,
    RANDOM,
    RUNNING,
    SHORT_MASK,
    STOP_G,
    STOP_L,
    STORE_LINES,
    SWITCHES,
    TAPE_POSITION,
    TRAPPED,
    UNDEFINED,
    Frames,
    Lines,
)
from emulator.traps import sprung


def _functions(mnemonics: str) -> tuple[int, ...]:
    return tuple(BY_MNEMONIC[mnemonic].function for mnemonic in mnemonics.split())


LOADU, LOAD, LOADNEG, LOAD2, CLEAR = _functions("loadu load loadneg load2 clear")
ADDU, ADD, SUB, ADDM = _functions("addu add sub addm")
SETDU, SETD, MADDU, MSUBU, MADD, MSUB = _functions("setdu setd maddu msubu madd msub")
AND, OR, XOR, TOP, COUNT, RANDOMISE, MARKER = _functions("and or xor top count random marker")
STORE, STOREM, MOVE, MOVEM, MOVEDOWN, SWAP = _functions("store storem move movem movedown swap")
READ_SWITCHES, ZERO = _functions("switches zero")
JUMP, JUMPA, JUMPQ, SKIP, SKIPA, SKIPQ = _functions("jump jumpa jumpq skip skipa skipq")
LOADB, LOADBX, STOREB, STOREBX = _functions("loadb loadbx storeb storebx")
SUBB, SUBBX, SUBB2, SUBBX2 = _functions("subb subbx subb2 subbx2")
STOPL, STOPG, MAG, MAGH = _functions("stopl stopg mag magh")

BEATS = np.array([BY_FUNCTION[f].beats if f in BY_FUNCTION else 0 for f in range(64)], np.int64)

UNMODIFIED = 0b110001 << 14  # the bits that functions TO to T£ share: they take no B-line
RANDOM_MODULUS = (1 << 31) - 1  # Park and Miller's generator stands in for the noise source
RANDOM_MULTIPLIER = 48271


def modified(state: Lines, order: int) -> int:
    """The order as it will be obeyed, with its B-line added: P17(8), P18."""
    if order & UNMODIFIED == UNMODIFIED:
        return order
    b_line: int = state[B_LINES + (order >> 10 & 7)]
    return (order + b_line) & SHORT_MASK


def partner(address: int) -> int:
    """The high half of a long line. A page's last line pairs with its first: P4(5-8)."""
    return address & 960 | (address + 1) & 63


def unsigned(state: Lines, address: int) -> int:
    line: int = state[address] | state[partner(address)] << 20
    return line


def signed(state: Lines, address: int) -> int:
    return (unsigned(state, address) ^ 1 << 39) - (1 << 39)


def put_short(state: Lines, address: int, value: int) -> None:
    if address < STORE_LINES:
        state[address] = value


def put_long(state: Lines, address: int, value: int) -> None:
    if address < STORE_LINES:
        state[address] = value & SHORT_MASK
        state[partner(address)] = value >> 20


def plus(low: int, high: int, value: int) -> tuple[int, int]:
    """The halves of the accumulator, once `value`, of either sign, is added."""
    low += value
    return low & LONG_MASK, (high + (low >> 40)) & LONG_MASK


def plus_product(low: int, high: int, multiplicand: int, multiplier: int) -> tuple[int, int]:
    """The same for a product of 80 bits, taken in two parts of 60."""
    lower = multiplicand * (multiplier & SHORT_MASK)
    upper = multiplicand * (multiplier >> 20)
    return plus(low, high + (upper >> 20), lower + ((upper & SHORT_MASK) << 20))


def ones(value: int) -> int:
    count = 0
    while value:
        value &= value - 1
        count += 1
    return count


def top_one(value: int) -> int:
    position = -1
    while value:
        value >>= 1
        position += 1
    return position & 63


def obey(
    state: Lines, drum: Lines, tape: Frames, output: Frames, limit: int, traps: Lines | None = None
) -> int:
    """Obeys up to `limit` orders, and says why it returned: RUNNING if it obeyed them all.

    An order that cannot be obeyed changes nothing, and is the first that the next call tries.
    """
    low: int = state[LOW]
    high: int = state[HIGH]
    control: int = state[CONTROL] & 1023
    beats: int = state[COMPUTING_BEATS]
    obeyed = 0
    reason = RUNNING

    while obeyed < limit:
        here = (control + 1) & 1023
        order = modified(state, state[here])
        function = order >> 14 & 63
        address = order & 1023
        after = here  # C, once this order is done

        if traps is not None and sprung(state, traps, here, order, low, high):
            reason = TRAPPED
            break

        if function == LOADU:
            low, high = unsigned(state, address), 0
        elif function == LOAD:
            low, high = plus(0, 0, signed(state, address))
        elif function == LOADNEG:
            low, high = plus(0, 0, -signed(state, address))
        elif function == LOAD2:
            low, high = plus(0, 0, 2 * signed(state, address))
        elif function == CLEAR:
            low, high = 0, 0
        elif function == ADDU:
            low, high = plus(low, high, unsigned(state, address))
        elif function == ADD:
            low, high = plus(low, high, signed(state, address))
        elif function == SUB:
            low, high = plus(low, high, -signed(state, address))
        elif function == ADDM:
            high = (high + unsigned(state, address)) & LONG_MASK

        elif function == SETDU:
            state[MULTIPLICAND] = unsigned(state, address)
        elif function == SETD:
            state[MULTIPLICAND] = signed(state, address)
        elif function == MADDU:
            low, high = plus_product(low, high, state[MULTIPLICAND], unsigned(state, address))
        elif function == MSUBU:
            low, high = plus_product(low, high, state[MULTIPLICAND], -unsigned(state, address))
        elif function == MADD:
            low, high = plus_product(low, high, state[MULTIPLICAND], signed(state, address))
        elif function == MSUB:
            low, high = plus_product(low, high, state[MULTIPLICAND], -signed(state, address))

        elif function == AND:
            value = signed(state, address)
            low, high = low & value, high & value >> 40
        elif function == OR:
            value = signed(state, address)
            low, high = (low | value) & LONG_MASK, (high | value >> 40) & LONG_MASK
        elif function == XOR:
            value = signed(state, address)
            low, high = (low ^ value) & LONG_MASK, (high ^ value >> 40) & LONG_MASK
        elif function == TOP:
            high = (high + top_one(unsigned(state, address))) & LONG_MASK
        elif function == COUNT:
            high = (high + ones(unsigned(state, address))) & LONG_MASK
        elif function == RANDOMISE:
            state[RANDOM] = state[RANDOM] * RANDOM_MULTIPLIER % RANDOM_MODULUS
            low = low & ~SHORT_MASK | state[RANDOM] & SHORT_MASK
        elif function == MARKER:
            source = address - 1
            if address & 63 == 0:
                source = MARKERS + (address >> 6) if address < STORE_LINES else address
            low, high = state[source], 0

        elif function == STORE:
            put_long(state, address, low)
        elif function == STOREM:
            put_long(state, address, high)
        elif function == MOVE:
            put_long(state, address, low)
            low, high = 0, 0
        elif function == MOVEM:
            put_long(state, address, high)
            high = 0
        elif function == MOVEDOWN:
            put_long(state, address, low)
            low, high = high, 0
        elif function == SWAP:
            low, high = high, low
        elif function == READ_SWITCHES:
            put_short(state, address, state[SWITCHES])
        elif function == ZERO:
            put_short(state, address, 0)

        elif function == JUMP:
            after = state[address] & 1023
        elif function == JUMPA:
            if not high >> 39:
                after = state[address] & 1023
        elif function == JUMPQ:
            if not state[Q_NEGATIVE]:
                after = state[address] & 1023
        elif function == SKIP:
            after = (here + state[address]) & 1023
        elif function == SKIPA:
            if not high >> 39:
                after = (here + state[address]) & 1023
        elif function == SKIPQ:
            if not state[Q_NEGATIVE]:
                after = (here + state[address]) & 1023

        elif function == LOADB or function == LOADBX:
            state[B_LINES + (order >> 10 & 7)] = state[address]
            state[Q_NEGATIVE] = state[address] >> 19
        elif function == STOREB or function == STOREBX:
            value = state[B_LINES + (order >> 10 & 7)]
            put_short(state, address, value)
            state[Q_NEGATIVE] = value >> 19
        elif function == SUBB or function == SUBBX or function == SUBB2 or function == SUBBX2:
            value = (state[B_LINES + (order >> 10 & 7)] - state[address]) & SHORT_MASK
            state[B_LINES + (order >> 10 & 7)] = value
            state[Q_NEGATIVE] = value >> 19

        elif function == STOPL:
            if state[STOP_L]:
                reason, limit = DUMMY_L, 0
        elif function == STOPG:
            if state[STOP_G]:
                reason, limit = DUMMY_G, 0

        elif function == MAG or function == MAGH:
            word = state[address if function == MAG else SWITCHES]
            action = word >> 10 & 31
            if not word & magnetic.INPUT_OUTPUT:
                if magnetic.transfer(state, drum, word):
                    after = (here + 2) & 1023
                beats -= BEATS[function]  # the drum's time covers the whole order
            elif action == magnetic.READ:
                if state[TAPE_POSITION] >= len(tape):
                    reason = END_OF_TAPE
                    break
                high |= magnetic.read_frame(state, tape, magnetic.time_now(state, beats)) << 35
            elif action == magnetic.CHECK:
                high ^= state[LAST_SENT] << 35
            elif action <= magnetic.LAST_CONTROL:
                if state[OUTPUT_LENGTH] >= len(output):
                    reason = OUTPUT_FULL
                    break
                now = magnetic.time_now(state, beats)
                if action == magnetic.SEND:
                    magnetic.send_character(state, output, now, high >> 35)
                else:
                    magnetic.send_control(state, output, now, action)

        elif BEATS[function] == 0:  # the others in the table, hoot and dummies, only take time
            reason = UNDEFINED
            break

        beats += BEATS[function]
        obeyed += 1
        if after == control:
            reason = LOOP
            break
        control = after

    state[LOW] = low
    state[HIGH] = high
    state[CONTROL] = control
    state[COMPUTING_BEATS] = beats
    state[ORDERS] += obeyed
    return reason
