"""The check can fail: damage to an order, a table or a reel is caught and named."""

import random

import pytest
from attrs import asdict, evolve

from emulator.errors import MachineError
from emulator.orders import BY_MNEMONIC
from emulator.teleprinter import from_code
from programs.host.job import run_job
from programs.host.linker import Translator
from tapes.library.coding import frames_of
from tapes.library.formats import CORE_REEL

TEXT = "Agricola terram magnam arat."


def written(program, line):
    """The line of source that made an order, which may be the use of a macro."""
    place = line.calls[0] if line.calls else line
    return " ".join(program.sources[place.file].split("\n")[place.line - 1].split())


def with_order_changed(translator, routine, text, change):
    """Changes one function to another, at the routine's first line that has `text`."""
    old, new = (BY_MNEMONIC[mnemonic].function for mnemonic in change.split(" to "))
    program = translator.program
    own = [each for each in program.lines if each.routine == routine and each.value >> 14 == old]
    found = [line for line in own if line.kind == "order" and text in written(program, line)]
    assert found, f"{routine} has no such order in {text!r}"
    drum = translator.drum.copy()
    drum[found[0].drum] ^= (old ^ new) << 14
    return evolve(translator, drum=drum)


@pytest.mark.parametrize(
    ("routine", "text", "change", "message"),
    [
        ("take_token", "flags, IS_SIGN", "or to nop", r"reading went wrong at '\.'"),
        ("meet", "use + AGREEMENT", "and to nop", "lookup went wrong at 'Agricola'"),
        ("close", "join .meet", "or to xor", "syntax went wrong at 'terram'.*not 30"),
        (
            "form_grid",
            "once, b1",
            "and to nop",
            "thesaurus went wrong at 'Agricola': the head grid",
        ),
        ("say", "=7", "and to clear", "printing went wrong at 'farmer'"),
        ("decode", "b4, one", "subb to nop", "thesaurus went wrong at 'Agricola': the cards"),
    ],
)
def test_a_corrupted_order_is_caught(toy_translator, routine, text, change, message):
    damaged = with_order_changed(toy_translator("grid"), routine, text, change)
    with pytest.raises(MachineError, match=message):
        run_job(TEXT, damaged)


def with_reels(translator, change):
    class Damaged(Translator):
        def reel(self, number):
            frames = super().reel(number)
            return change(frames) if number >= CORE_REEL else frames

    return Damaged(**asdict(translator, recurse=False))


def test_a_corrupted_reel_is_caught(toy_translator):
    def spelled(code):
        return frames_of([from_code(code)])

    damaged = with_reels(toy_translator(), lambda r: r.replace(spelled("EART"), spelled("HEAR")))
    with pytest.raises(MachineError, match=r"lookup went wrong at 'terram'.*glosses"):
        run_job(TEXT, damaged)


def test_a_torn_reel_is_caught(toy_translator):
    with pytest.raises(MachineError, match="ran off the end of a reel"):
        run_job(TEXT, with_reels(toy_translator(), lambda reel: reel[:15]))


def test_no_flipped_bit_gives_a_wrong_translation_or_a_traceback(toy_translator):
    translator, chance = toy_translator(), random.Random(1)
    english, caught = run_job(TEXT, translator).english, 0
    for line in chance.sample([each for each in translator.program.lines if each.value], 40):
        drum = translator.drum.copy()
        drum[line.drum] ^= 1 << chance.randrange(20)
        try:
            assert run_job(TEXT, evolve(translator, drum=drum)).english == english
        except MachineError:
            caught += 1
    assert caught > 15
