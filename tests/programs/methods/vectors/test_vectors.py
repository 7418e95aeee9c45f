"""Every job here has been compared with the reference, share by share, as it ran."""

import random
from math import sqrt

import pytest
from attrs import evolve

from emulator.errors import MachineError
from emulator.orders import BY_MNEMONIC
from programs.host.explain import explain
from programs.host.job import run_job
from programs.host.linker import link
from programs.host.recording import record_of
from programs.methods.method import method_named
from programs.methods.vectors.method import SentenceStep, WordStep
from programs.methods.vectors.reference import MOST_VECTORS, UNITY
from tapes.lexicon.chunks import Entry
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

WORDS = (
    "agricola agricolae terram terra terrae terrarum sulcum sulci sulco aratro aratrum arat arant"
    " magnam magnus insulam horae anni in et non est terramque Roma quux"
)
BOUND = 2**-27


def steps(job, kind):
    parts = (part for _, parts in job.tally.worked for part in parts)
    return [step for part in parts for step in part.steps if isinstance(step, kind)]


def weights(job):
    """The length of each word's part of the sentence's vector."""
    [step] = steps(job, SentenceStep)
    return {
        step.analysis.units[unit].text: share / UNITY * sqrt(len(step.run.vectors[unit]))
        for unit, share in step.run.shares.items()
    }


@pytest.fixture(scope="module")
def translate(toy):
    """The toy language, with some more nouns."""

    def entry(stem, glosses, grammar=""):
        use = toy.inventory.names.use(f"noun f {grammar}", 0, ["first"])
        return Entry(stem, fan(glosses, "noun"), (use,))

    more = {
        "curs": [entry("curs", "travel"), entry("curs", "shopping/shopping", "pl")],
        "nau": [entry("nau", "travel; privateering")],
        "merc": [entry("merc", "purchase")],
        "nou": [entry("nou", "quux; race; rush")],
        "pirat": [entry("pirat", "privateering")],
    }
    library = library_of(evolve(toy, stems=toy.stems | more), reels=1)
    translator = link(library, method_named("vectors", library))
    return lambda text: run_job(text, translator, explained=True)


def test_a_head_weighs_twice_what_it_governs_and_a_subject_as_much_as_its_verb(translate):
    found = weights(translate("Asinus magnam insulam arat."))
    assert found["insulam"] / found["magnam"] == pytest.approx(2)
    assert found["arat"] / found["insulam"] == pytest.approx(sqrt(5))
    assert found["Asinus"] / found["arat"] == pytest.approx(sqrt(5) / 2)


def test_the_context_decides_and_a_tie_goes_to_the_first(translate):
    assert translate("nava").english == "The travel"
    assert translate("nava piratarum").english == "The privateering of the privateerings"


def test_the_machine_applies_a_plural_condition(translate):
    assert translate("cursas mercarum").english.startswith("The shopping of")
    assert translate("cursam mercarum").english.startswith("The travel of")


def test_a_first_gloss_that_roget_lacks_is_kept(translate, toy):
    job = translate("nova")
    assert job.english == "The quux"
    assert '"quux" is not in Roget, and is kept.' in explain(record_of(job))


def test_explain_shows_the_working(translate):
    working = explain(record_of(translate("nava piratarum")))
    lines = [line.strip() for line in working.partition("Choice of words")[2].split("\n")]
    assert lines[1:7] == [
        "nava",
        "vector: 266 Journey, 791 Stealing",
        "adds 0.5054 to each in the sentence's vector",
        "piratarum adds 0.3574 to 791 Stealing",
        "travel (59.6°, projection 0.5054): 266 Journey",
        "* privateering (30.4°, projection 0.8629): 791 Stealing",
    ]


@pytest.mark.parametrize("bits", [None, 40])
def test_fixed_point_is_close_to_floating_point(on_machine, rounding_errors, bits):
    draw = random.Random(2008)
    sentences = (" ".join(draw.choices(WORDS.split(), k=draw.randint(1, 12))) for _ in range(12))
    errors = rounding_errors(on_machine(". ".join(sentences), method="vectors", bits=bits))
    assert len(errors) > 50
    assert 0 < max(errors) < BOUND


def test_a_long_chain_is_taken_in_runs_and_its_deepest_words_lose_all_weight(
    translate, rounding_errors
):
    job = translate("terra" + " terrarum horarum" * 20)
    first, second = (step.run for step in steps(job, SentenceStep))
    assert (len(first.vectors), len(second.vectors)) == (MOST_VECTORS, 41 - MOST_VECTORS)
    assert first.shares[MOST_VECTORS] == 0
    assert {step.unit for step in steps(job, WordStep)} >= {1, 2, MOST_VECTORS + 2}
    assert max(rounding_errors(job)) < BOUND


@pytest.mark.parametrize(
    ("routine", "text", "message"),
    [
        ("find_vector", "or in_hand, b1", "its vector differs"),
        ("norm_phrase", "add scratch", "its share in the sentence's vector differs"),
        ("meet_words", "maddu PAGE + ITS_SHARE", "the projections on its equivalents differ"),
        ("project", "sub product", "the machine chose"),
    ],
)
def test_a_missing_order_is_caught(toy_translator, routine, text, message):
    translator = toy_translator("vectors")
    line = next(
        line
        for line in translator.program.lines
        if line.routine == routine and text in " ".join(line.text.split())
    )
    drum = translator.drum.copy()
    drum[line.drum] = line.value & (1 << 14) - 1 | BY_MNEMONIC["nop"].function << 14
    with pytest.raises(MachineError, match=f"thesaurus went wrong at .*{message}"):
        run_job("Agricola sulcum terrae arat.", evolve(translator, drum=drum))
