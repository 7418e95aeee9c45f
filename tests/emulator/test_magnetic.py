"""The drum, the reader, the printer and the punch, and the time that each takes."""

import numpy as np
import pytest
from attrs import astuple

from emulator.machine import Machine, Stop, Timing
from emulator.teleprinter import from_code, to_code

BEAT = 0.00024
DRUM = np.arange(32768) + 1
OTHER_HALF, BOTH, COMPARE, WRITE = (1 << bit for bit in range(10, 14))


def block(track, half):
    return slice(track * 128 + half * 64, track * 128 + half * 64 + 64)


def page(number):
    return slice(number * 64, number * 64 + 64)


def obey(machine, word):
    """Obeys a magnetic word from the switches, and says how many orders were skipped."""
    machine.switches = from_code(word) if isinstance(word, str) else word
    machine.control = 600  # a line that is always zero
    assert machine.run(1) is Stop.ORDER_LIMIT
    return machine.control - 601


def send(machine, text):
    for character in text:
        machine.a = from_code(character) << 75
        obey(machine, "//T/")


# The magnetic word's bits, its page, and the half of the track that goes with each page.
LAYOUTS = [
    (0, 5, {5: 0}),
    (OTHER_HALF, 2, {2: 1}),
    (BOTH, 6, {6: 0, 7: 1}),
    (BOTH, 3, {2: 0, 3: 1}),
    (BOTH | OTHER_HALF, 4, {4: 1, 5: 0}),
]


@pytest.mark.parametrize(("bits", "number", "halves"), LAYOUTS)
@pytest.mark.parametrize("track", [0, 77, 255])
def test_read(bits, number, halves, track):
    machine = Machine(DRUM)
    unused_bits = 3 << 8 | 1 << 15 | 1 << 19
    assert obey(machine, track | bits | number << 16 | unused_bits) == 0
    store, markers = np.zeros(512), np.zeros(8)
    for target, half in halves.items():
        store[page(target)] = DRUM[block(track, half)]
        markers[target] = track + 1024 * half + 8 * 32768
    assert (machine.store == store).all()
    assert (machine.markers == markers).all()
    assert machine.beats == 138


@pytest.mark.parametrize(("bits", "number", "halves"), LAYOUTS)
def test_write(bits, number, halves):
    machine = Machine(DRUM)
    machine.store[:] = np.arange(512) + 50_000
    assert obey(machine, 255 | bits | WRITE | number << 16) == 0
    drum = DRUM.copy()
    for source, half in halves.items():
        drum[block(255, half)] = machine.store[page(source)]
    assert (machine.drum == drum).all()
    assert not machine.markers.any()
    assert machine.beats == 258


@pytest.mark.parametrize(("bits", "number", "halves"), LAYOUTS)
def test_a_comparison_that_agrees_skips_two_orders(bits, number, halves):
    machine = Machine(DRUM)
    word = 9 | bits | number << 16
    obey(machine, word)
    with_marker, without_marker = word | COMPARE, word | COMPARE | WRITE
    assert (obey(machine, with_marker), obey(machine, without_marker)) == (2, 2)
    machine.markers[max(halves)] += 1
    assert (obey(machine, with_marker), obey(machine, without_marker)) == (0, 2)
    machine.store[max(halves) * 64 + 63] ^= 1
    assert obey(machine, without_marker) == 0
    assert (machine.drum == DRUM).all()
    assert machine.beats == 6 * 138


def test_brookers_drum_times():
    machine = Machine(timing=Timing(drum="brooker"))
    for word in (0, COMPARE, WRITE):
        obey(machine, word)
    assert astuple(machine.clock) == pytest.approx((0, 0.04 + 0.04 + 0.09, 0, 0, 0))
    assert machine.beats == round(0.17 / BEAT)


def test_a_frame_is_joined_into_the_top_of_the_accumulator():
    machine = Machine()
    machine.mount(bytes([from_code("E"), 0, from_code("T")]))
    machine.a = from_code("ABCDWXYZABCDWXY@")
    for _ in range(3):
        obey(machine, "ABOD")
    assert to_code(machine.a, 16) == "ABCDWXYZABCDWXYW"
    assert machine.tape_position == 3


@pytest.mark.parametrize("speed", [200, 50])
def test_the_reader_sets_the_pace_of_a_quick_loop(speed):
    machine = Machine(timing=Timing(reader_speed=speed))
    machine.mount(bytes(11))
    for _ in range(11):
        obey(machine, "//O/")
    assert machine.beats == 44
    assert machine.clock.total == pytest.approx(10 / speed + 4 * BEAT)
    assert machine.clock.tape == pytest.approx(10 / speed - 40 * BEAT)


@pytest.mark.parametrize("meanwhile", [lambda m: obey(m, 0), lambda m: m.wait(0.005)])
def test_the_reader_moves_while_other_things_happen(meanwhile):
    machine = Machine()
    machine.mount(bytes(2))
    obey(machine, "//O/")
    meanwhile(machine)
    obey(machine, "//O/")
    assert machine.clock.tape == 0


@pytest.mark.parametrize(
    ("printer", "punch", "each"), [(True, True, 0.15), (True, False, 0.15), (False, True, 1 / 15)]
)
def test_characters_go_where_the_switch_says_at_the_slower_pace(printer, punch, each):
    machine = Machine(printer=printer, punch=punch)
    send(machine, "MARK")
    assert machine.clock.total == pytest.approx(3 * each + 4 * BEAT, abs=1e-5)
    assert machine.clock.computing == pytest.approx(16 * BEAT)
    obey(machine, "//Z/")
    send(machine, "I")
    assert machine.page == ("MARK I" if printer else "")
    assert list(machine.punched) == [from_code(letter) for letter in "MARKI" if punch]


@pytest.mark.parametrize(
    ("action", "held"), [("Z", True), ("L", True), ("W", True), ("H", False), ("Y", False)]
)
def test_only_space_return_and_feed_hold_the_machine(action, held):
    machine = Machine()
    obey(machine, f"//{action}/")
    assert machine.clock.total == pytest.approx(0.15 if held else 4 * BEAT)
    send(machine, "A")
    assert machine.clock.total == pytest.approx(0.15 + 4 * BEAT)


def test_check_compares_the_character_last_sent():
    machine = Machine()
    send(machine, "AW")
    machine.a = from_code("ABCDWXYZABCDWXYT")
    obey(machine, "//B/")
    assert to_code(machine.a, 16) == "ABCDWXYZABCDWXYA"


@pytest.mark.parametrize("action", 'PQG"MXV£')
def test_the_other_eight_do_nothing(action):
    machine = Machine(DRUM)
    machine.mount(b"\x1f")
    machine.a = 2**79
    assert obey(machine, f"//{action}/") == 0
    assert (machine.a, machine.tape_position, machine.output()) == (2**79, 0, b"")
    assert not machine.store.any()
    assert machine.clock.total == pytest.approx(4 * BEAT)


def typed(script):
    """The page after sending capitals as characters, and lower case as the orders Z L W H Y."""
    machine = Machine()
    for character in script:
        if character.islower():
            obey(machine, f"//{character.upper()}/")
        else:
            send(machine, character)
    return machine.page


@pytest.mark.parametrize(
    ("script", "printed"),
    [
        ('/E@A:SIU½DRJNFCKTZLWHYPQOBG"MXV£', '/E@A:SIU½DRJNFCKTZLWHYPQOBG"MXV£'),
        ("h/E@A:SIU½DMPFQRHyEM", "0123456789-+.=RHEM"),
        ("hEZ@LWAYAZ", "1 2\n3AZ"),
        ("ABlwlCDlw", "AB\nCD\n"),
        ("ABwCD", "AB\n  CD"),
        ("ABCDlXzY", "XBYD"),
        ("AzzzlwB", "A\nB"),
        ("A" * 68 + "BC", "A" * 68 + "B\nC"),
    ],
    ids=["letters", "figures", "controls", "lines", "feed", "overprint", "trailing", "wrap"],
)
def test_the_page(script, printed):
    assert typed(script) == printed
