"""Words are cut into prefix and root on the machine, which is checked against the reference."""

import random

import pytest
from attrs import evolve

from emulator.errors import MachineError
from emulator.orders import BY_MNEMONIC
from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.heads.explanation import chunk_name
from programs.methods.heads.method import ChoiceStep, HeadsStep
from programs.methods.heads.reference import MOST_CHUNKS
from programs.methods.method import method_named
from programs.studies.agricola.example import positions
from tapes.english.inflection import gloss
from tapes.grammar.features import Use
from tapes.lexicon.chunks import Affix, Affixes, Entry
from tapes.library.shelf import library_of, load_library

PREFIXES = {"di": (44, 49), "dis": (44, 73), "re": (104, 283), "pré": (62, 116)}
# A stem, the toy's stem that is inflected alike, its English, its class, and its heads.
STEMS = [
    ("mou", "ar", "move", "verb", (44, 49, 264)),
    ("cit", "ar", "stir", "verb", (824,)),
    ("cita", "ar", "summon", "verb", (741,)),
    ("dimou", "ar", "part", "verb", (44,)),
    ("dicit", "ar", "say", "verb", (582,)),
    ("recit", "ar", "call back", "verb", (283, 741)),
    ("ann", "ann", "year", "noun", (108,)),
]


@pytest.fixture(scope="module")
def translator(toy):
    stems = {
        stem: [Entry(stem, (evolve(gloss(english, kind), sense=positions(heads)),), uses)]
        for stem, model, english, kind, heads in STEMS
        for uses in [toy.stems[model][0].uses]
    }
    prefixes = [
        Affix(chunk, Use(0), "re", heads=tuple(positions(heads)))
        for chunk, heads in PREFIXES.items()
    ]
    library = library_of(evolve(toy, stems=stems, affixes=Affixes(tuple(prefixes))), reels=1)
    return link(library, method_named("heads", library))


def steps(job, kind):
    parts = (part for _, parts in job.tally.worked for part in parts)
    return [step for part in parts for step in part.steps if isinstance(step, kind)]


def cuts(job):
    return [
        chunk_name(step.prefix) + chunk_name(step.chunk) if step.prefix else "whole"
        for step in steps(job, ChoiceStep)
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("dimovat", ["DI--MOU-"]),
        ("Dimovätque", ["DI--MOU-"]),  # whatever its capitals, accents and enclitic
        ("dismovat", ["DIS--MOU-"]),  # which lookup makes from a prefix
        ("prèmovat", ["PRE--MOU-"]),
        ("recitat", ["RE--CITA-"]),
        ("dicitat", ["whole"]),  # it shares no head with DI- or -CITA-
        ("dimovo", ["whole"]),  # it is too short
        ("movat", ["whole"]),
        ("dimovxyz", []),  # which lookup does not know
    ],
)
def test_the_longest_prefix_and_root_are_taken_if_the_word_means_what_they_do(
    translator, text, expected
):
    assert cuts(run_job(text, translator, explained=True)) == expected


def test_the_chunks_of_a_lone_word_meet_each_other_and_give_its_english(translator):
    job = run_job("dimovat", translator, explained=True)
    (step,) = steps(job, ChoiceStep)
    assert step.prefix.met == step.chunk.met == positions([44, 49])
    assert job.english == "Disperses"
    assert "within the word they meet in: 44 Disjunction, 49 Decomposition" in step.explain(0)


def test_a_word_stays_whole_if_there_is_room_for_only_one_chunk(translator):
    job = run_job("annus " * (MOST_CHUNKS - 1) + "dimovat dimovat", translator, explained=True)
    assert cuts(job)[-2:] == ["whole", "DI--MOU-"]
    assert [len(step.chunks) for step in steps(job, HeadsStep)] == [MOST_CHUNKS, 2]


def test_random_sentences_agree_with_the_reference(translator):
    words = "dimovat dismovant recitat dicitat removat recito dicitare annus reannus citat et ,"
    draw = random.Random(1957)
    lines = [" ".join(draw.choices(words.split(), k=draw.randint(1, 6))) for _ in range(8)]
    assert len(set(cuts(run_job("\n".join(lines), translator, explained=True)))) > 3


@pytest.mark.parametrize(("routine", "order"), [("punch_roll", "or"), ("take_letters", "maddu")])
def test_a_missing_order_is_caught(translator, routine, order):
    drum = translator.drum.copy()
    for line in translator.program.lines:
        if line.routine == routine and line.text.split()[:1] == [order]:
            drum[line.drum] = BY_MNEMONIC["nop"].function << 14
    with pytest.raises(MachineError, match="differ"):
        run_job("dimovat", evolve(translator, drum=drum))


def test_the_latin_library_has_the_cuts_of_the_paper():
    library = load_library("la")
    translator = link(library, method_named("heads", library))
    job = run_job("Agricola incurvo terram dimovit aratro.", translator, explained=True)
    assert cuts(job) == ["AGRI--COL-", "IN--CURU-", "whole", "DI--MOU-", "whole"]
