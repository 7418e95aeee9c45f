"""The check can fail: damage to an order, a table or a reel is caught and named."""

import random

import pytest
from attrs import evolve

from emulator.errors import MachineError
from emulator.orders import BY_MNEMONIC
from emulator.teleprinter import from_code
from programs.host.job import run_job
from tapes.library.coding import frames_of

TEXT = "Agricola terram magnam arat."


def with_order_changed(translator, routine, text, mnemonic):
    line = next(
        line
        for line in translator.program.lines
        if line.routine == routine and " ".join(line.text.split()).startswith(text)
    )
    drum = translator.drum.copy()
    drum[line.drum] = line.value & (1 << 14) - 1 | BY_MNEMONIC[mnemonic].function << 14
    return evolve(translator, drum=drum)


@pytest.mark.parametrize(
    ("routine", "text", "mnemonic", "message"),
    [
        ("take_token", "or =IS_SIGN", "nop", r"reading went wrong at '\.'"),
        ("meet", "and stem + AGREEMENT", "nop", "lookup went wrong at 'Agricola'"),
        ("close", "or .meet", "xor", "syntax went wrong at 'terram'.*not 30"),
        ("form_grid", "and once, b1", "nop", "thesaurus went wrong at 'Agricola': the head grid"),
        ("say", "and =7", "clear", "printing went wrong at 'farmer'"),
        ("decode", "subb b4, one", "nop", "thesaurus went wrong at 'Agricola': the cards"),
    ],
)
def test_a_corrupted_order_is_caught(toy_translator, routine, text, mnemonic, message):
    with pytest.raises(MachineError, match=message):
        run_job(TEXT, with_order_changed(toy_translator(), routine, text, mnemonic))


def with_reels(translator, change):
    reels = translator.library.reels
    reels = evolve(reels, frames=tuple(map(change, reels.frames)))
    return evolve(translator, library=evolve(translator.library, reels=reels))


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
