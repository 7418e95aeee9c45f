"""The record of a job: what it holds, and that its orders are the machine's."""

import json
from itertools import pairwise

import pytest
from attrs import evolve

from emulator.machine import Stop
from programs.host.explain import explain
from programs.host.job import run_job, set_up
from programs.host.record import Head
from programs.host.recording import record_of
from programs.kernel.stages import Stage
from programs.methods.method import MODULES
from programs.stages.inspection import Look
from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read

FARMING = "Agricola terram magnam aratro arat."


@pytest.fixture
def recorded(on_machine):
    return lambda text, **options: record_of(on_machine(text, **options), replayed=True)


def stops_of(job):
    """The order and the stage of each /G stop."""
    machine, operator = set_up(job.text, job.translator)
    while (stop := machine.run()) is not Stop.LOOP:
        if stop is Stop.DUMMY_L:
            operator.attend(machine)
        else:
            yield machine.orders, Stage(machine.b[1])


def machine_at(job, order):
    machine, operator = set_up(job.text, job.translator)
    while machine.orders < order:
        if machine.run(order - machine.orders) is Stop.DUMMY_L:
            operator.attend(machine)
    return machine


def test_a_word_has_its_chunks_and_its_units(recorded):
    (sentence,) = recorded("Agricola insulamque xyz, città.").sentences
    assert sentence.source == "Agricola insulamque xyz, città."
    _, island, stranger, comma, city, _ = sentence.words
    assert island.readings[0].chunks == ("insul", "am", "que")
    assert (island.known, stranger.known, comma.is_sign, city.text) == (True, False, True, "città")
    units = [(unit.text, unit.word, unit.gloss) for unit in sentence.parts[0].units[:5]]
    assert units == [
        ("", None, ""),
        ("Agricola", 0, "farmer"),
        ("-que", 1, "and"),
        ("insulamque", 1, "island"),
        ("xyz", 2, "xyz"),
    ]


def test_a_reading_that_is_too_rare_is_recorded_but_not_explained(recorded):
    record = recorded("Agricola Roma")
    readings = record.sentences[0].words[1].readings
    assert {r.glosses for r in readings if r.dropped_by == "rarity"} == {("novel",), ("Roma",)}
    assert [r.rarity for r in readings] == sorted(r.rarity for r in readings)
    assert "Rome" in explain(record) and "novel" not in explain(record)


def test_a_word_has_no_more_readings_kept_than_there_is_room_for(toy):
    crowded = evolve(toy, stems={"terr": [toy.stems["terr"][0]] * 5})
    (word,) = look_up(next(read("terrae")).tokens, crowded)
    assert (len(word.readings), len(word.too_rare)) == (7, 3)


def test_a_dropped_reading_names_its_lattice(recorded):
    (sentence,) = recorded("Agricolae terram arant.").sentences
    genitive, nominative = sentence.words[0].readings
    assert "gen" in genitive.grammar and nominative.dropped_by is nominative.lattice is None
    (part,) = sentence.parts
    (subject,) = [g for g in part.groups if g.lattice == genitive.lattice]
    assert genitive.dropped_by == "lattice" and part.units[subject.head_unit].text == "arant"


def test_the_readings_that_are_kept_are_those_that_the_check_saw(on_machine):
    job = on_machine("Agricolae magnae terrae insulae arant. Ara magna terra asini magni.")
    kept = [
        sum(reading.dropped_by is None for reading in word.readings)
        for sentence in record_of(job).sentences
        for word in sentence.words
    ]
    assert kept == [len(r) for _, (part,) in job.tally.worked for r in part.analysis.readings[1:]]


def test_the_groups_make_a_tree_over_every_unit(recorded):
    (part,) = recorded(FARMING).sentences[0].parts
    members = [(m.kind, m.number) for g in part.groups for m in g.members]
    members += [(m.kind, m.number) for m in part.left]
    groups = [("group", n) for n in range(len(part.groups))]
    assert sorted(members) == groups + [("unit", n) for n in range(len(part.units))]


@pytest.mark.parametrize("method", ["grid", "heads", "rings", "vectors"])
def test_a_choice_has_its_rivals_and_their_heads(recorded, method):
    farmer = recorded(FARMING, method=method).sentences[0].parts[0].units[1]
    first = farmer.choice.glosses[0]
    assert first.lemma == "farmer" and Head("371", "Agriculture") in first.shared
    assert all(set(gloss.shared) <= set(gloss.heads) for gloss in farmer.choice.glosses)
    assert farmer.choice.reasons


@pytest.mark.parametrize("method", MODULES)
def test_each_order_lies_within_its_stage_and_the_record_is_json(on_machine, method):
    job = on_machine(f"{FARMING} {FARMING}\nAsinus insulamque terrat.", method=method)
    record, stops = record_of(job, replayed=True), list(stops_of(job))

    def stage_of(order):
        return [stage for at, stage in stops if at < order][-1]

    for sentence in record.sentences:
        (part,) = sentence.parts
        choices = [unit.choice for unit in part.units if unit.choice]
        assert {stage_of(word.order) for word in sentence.words} == {Stage.LOOKUP}
        assert {stage_of(group.order) for group in part.groups} == {Stage.SYNTAX}
        assert all(stage_of(choice.order) is Stage.THESAURUS for choice in choices)
    orders = [x.order for s in record.sentences for x in (*s.words, *s.parts[0].groups)]
    assert all(earlier < later for earlier, later in pairwise(orders))
    assert json.loads(json.dumps(record.as_dict()))["english"] == job.english


def test_a_sentence_that_repeats_the_last_is_not_decided_at_once(on_machine):
    """Its groups' records are on the drum before it begins."""
    job = on_machine(f"{FARMING} {FARMING}")
    starts = [order for order, stage in stops_of(job) if stage is Stage.SYNTAX]
    first, second = (
        [group.order - start for group in sentence.parts[0].groups]
        for start, sentence in zip(starts, record_of(job, replayed=True).sentences, strict=True)
    )
    assert second == pytest.approx(first, rel=0.1)


def test_the_order_of_a_choice_is_the_one_that_writes_it(on_machine):
    job = on_machine("Agricola sulcum aratro arat.", method="grid")
    units = record_of(job, replayed=True).sentences[0].parts[0].units
    assert units[2].gloss == "furrow"

    def choices_held(order):
        machine = machine_at(job, order)
        look = Look(machine, job.translator.program, {})
        line = look.units[2] + look["CHOICE"]
        return [look.drum[line], *machine.store[line % 64 :: 64]].count(1)

    order = units[2].choice.order
    assert choices_held(order) == choices_held(order - 1) + 1


def test_a_cut_sentence_has_its_words_once_and_a_part_for_each_cut(recorded):
    record = recorded("agricolaque " * 120)
    (sentence,) = record.sentences
    assert len(sentence.words) == 120
    assert [part.is_cut for part in sentence.parts] == [False, True]
    assert all(earlier.order < later.order for earlier, later in pairwise(sentence.words))


def test_orders_are_found_only_by_a_replay(on_machine):
    (sentence,) = record_of(on_machine(FARMING)).sentences
    assert {each.order for each in (*sentence.words, *sentence.parts[0].groups)} == {None}


def test_no_working_is_kept_unless_it_is_asked_for(toy_translator):
    assert run_job(FARMING, toy_translator()).tally.worked == []
