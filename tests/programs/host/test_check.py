"""The check can fail: damage to the drum or a reel is caught and named."""

import random

import pytest
from attrs import asdict, evolve

from emulator.errors import MachineError
from emulator.teleprinter import from_code
from programs.host.job import run_job
from programs.host.linker import Translator
from tapes.library.coding import frames_of
from tapes.library.formats import CORE_REEL

TEXT = "Agricola terram magnam arat."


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
    text = f"{TEXT} In primis asinus sulcum arat, agricolaeque Romam terrabat."
    english, caught = run_job(text, translator).english, 0
    for line in chance.sample([each for each in translator.program.lines if each.value], 100):
        drum = translator.drum.copy()
        drum[line.drum] ^= 1 << chance.randrange(20)
        try:
            assert run_job(text, evolve(translator, drum=drum)).english == english
        except MachineError:
            caught += 1
    assert caught > 30  # the other lines are not reached by this text
