"""Every job here is checked against the reference, step by step, as it runs."""

import random

import pytest
from attrs import evolve

from emulator.errors import MachineError
from emulator.orders import BY_MNEMONIC
from programs.host.job import run_job
from programs.host.linker import link
from programs.host.reference import work_out
from programs.methods.heads import reference
from programs.methods.heads.dictionary import MOST_HEADS
from programs.methods.heads.method import ChoiceStep, HeadsStep
from programs.methods.heads.reference import MOST_CHUNKS, MOST_NEW_WORDS
from programs.methods.method import method_named
from programs.methods.wordlists import CLASS_FLAGS
from programs.studies.agricola.example import positions, run_chunks
from tapes import roget
from tapes.library.fans import fan_lines
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

FARMING = "agricola terram arat."
EDGES = (0, 38, 39, 1013, 1014, 1043)  # of a card's lines


@pytest.fixture
def translated(on_machine):
    return lambda text, **options: on_machine(text, method="heads", **options)


@pytest.fixture(scope="module")
def odd():
    """Head sets that no gloss has."""
    edges = [roget.load().heads[position].number for position in EDGES]
    puns = {"TERR-": [(860, 668), (342, 668)], "COL-": [(342,)]}
    return run_chunks({**puns, "ONE-": [edges], "TWO-": [edges], "NEAR-": [(2,)], "FAR-": [(999,)]})


def steps(job, kind):
    parts = (part for _, parts in job.tally.worked for part in parts)
    return [step for part in parts for step in part.steps if isinstance(step, kind)]


def chunks(job):
    return [step.chunk for step in steps(job, ChoiceStep)]


def test_a_gloss_with_no_surviving_head_is_passed_over(translated):
    job = translated("sulcum arat.")
    assert job.english == "Plows the furrow."
    assert [chunk.retained for chunk in chunks(job)] == [positions([259])] * 2


def test_a_word_of_the_output_is_brought_from_its_reel_and_inflected(translated):
    job = translated(FARMING)
    assert job.english == "The farmer farms the ground."
    assert chunks(job)[2].output["farm"] == positions([189, 371])


def test_a_chunk_that_meets_nothing_is_carried_through(translated):
    assert translated("asinus insulam terrat.").english == "The asinus terrat the insulam."


def test_a_sentence_with_no_heads_has_no_steps(translated):
    job = translated("et xyz.")
    assert (job.english, steps(job, object)) == ("And xyz.", [])


def test_the_scale_takes_a_second_step_only_if_the_first_fails(translated):
    island, earth = chunks(translated("insula terra"))
    assert [bracket.title for bracket in island.brackets] == ["Specific Fluids"]
    assert set(island.borrowed) == positions([342])
    assert [bracket.title for bracket in earth.brackets] == ["WORDS RELATING TO MATTER"]


def test_a_bracket_gives_other_chunks_heads_too(translated):
    plows = chunks(translated(FARMING))[2]
    assert (plows.met, plows.retained) == (positions([371]), positions([191, 371]))


def test_a_later_pun_is_printed_if_the_first_is_removed_and_puns_do_not_meet_each_other(odd):
    assert odd.chunks["TERR-"].retained == positions([342])
    assert odd.job.english.startswith("Terr ii col i")


def test_cross_references_stop_at_the_limit(translated):
    chunk, _ = chunks(translated("magnus magnus"))
    assert len(chunk.surviving) < len(chunk.heads) == MOST_HEADS
    assert chunk.references.keys() - {*chunk.heads}


def test_without_the_limit_cross_references_would_bring_down_most_of_the_book(toy, monkeypatch):
    monkeypatch.setattr(reference, "MOST_HEADS", len(roget.load().heads))
    [part] = work_out("magnus magnus", toy, "heads").parts
    chunk = part.steps[-1].chunk
    assert (len(chunk.surviving), len(chunk.referred_to)) == (5, 695)


def test_a_list_is_mounted_once_for_all_the_chunks_that_retain_its_head(translated):
    job = translated("annus annus annus")
    lists = {head for chunk in chunks(job) for head in chunk.heads}
    assert job.mounts == translated("annus").mounts + len(lists) > 3


def test_lists_that_overflow_the_shelf_are_mounted_again():
    thesaurus = roget.load()
    longest = sorted(thesaurus.heads, key=lambda head: -len(head.entries))[:MOST_HEADS]
    heads = [head.number for head in longest]
    assert run_chunks({"ONE-": [heads], "TWO-": [heads]}).job.mounts > 2 + 2 * MOST_HEADS


def test_a_long_sentence_is_taken_in_runs(translated):
    job = translated("annus " * (MOST_CHUNKS + 3))
    assert [len(step.chunks) for step in steps(job, HeadsStep)] == [MOST_CHUNKS, 3]


def test_a_sentence_has_room_for_only_so_many_new_words(toy):
    # Neither gloss is under both Abode and Agriculture, but some other nouns are.
    stem = evolve(toy.stems["ann"][0], fan=fan("domicile; husbandman", "noun"))
    library = library_of(evolve(toy, stems={"ann": [stem]}), reels=1)
    job = run_job("annus " * (MOST_NEW_WORDS + 2), link(library, method_named("heads", library)))
    nouns = job.english.split()[1::2]
    assert nouns == [nouns[0]] * MOST_NEW_WORDS + ["domicile"] * 2
    assert roget.load().index[nouns[0]] >= positions([189, 371])


@pytest.mark.parametrize("bits", [None, 40])
def test_random_sentences_agree_with_the_reference(translated, bits):
    words = "agricola terram horas insulae arat aratro annus usum sulcos magna honesti edat"
    words += " circumvolant circumvenabit terravit in et non , Roma aratque"
    draw = random.Random(1957)
    lines = [" ".join(draw.choices(words.split(), k=draw.randint(1, 7))) for _ in range(12)]
    kinds = {type(c.choice).__name__ for c in chunks(translated("\n".join(lines), bits=bits))}
    assert kinds == {"Gloss", "str", "NoneType"}


def test_the_first_and_last_heads_of_cards_and_contents_are_reached(odd):
    assert odd.chunks["ONE-"].met == set(EDGES)
    assert odd.chunks["NEAR-"].borrowed == (EDGES[0],)
    assert EDGES[-1] in odd.chunks["FAR-"].borrowed


def test_the_explanation_gives_each_step(translated):
    _, earth, plows = ("\n".join(s.explain(0)) for s in steps(translated(FARMING), ChoiceStep))
    assert "meets other chunks in: nothing" in earth
    assert "the scale of relevance brings down: SPACE IN GENERAL" in earth
    assert "cross-references bring down: 189 Abode" in plows
    assert plows.endswith('"farm" is the verb under most of its heads: 189 ∩ 371.')


@pytest.mark.parametrize(
    ("routine", "order", "message"),
    [
        ("join_other", "operation", "head set differs"),
        ("make_relevant", "or", "surviving heads differ"),
        ("try_bracket", "jumpa", "brackets brought down"),
        ("collect_shared", "storem  roll_value", "cross-references bring down"),
        ("weigh_gloss", "jumpa", "the puns that it keeps"),
    ],
)
def test_a_missing_order_is_caught(toy_translator, routine, order, message):
    translator = toy_translator("heads")
    drum = translator.drum.copy()
    for line in translator.program.lines:
        if line.routine == routine and line.text.split(";")[0].strip().startswith(order):
            drum[line.drum] = BY_MNEMONIC["nop"].function << 14
    with pytest.raises(MachineError, match=message):
        run_job(FARMING, evolve(translator, drum=drum))


def test_the_words_come_from_the_reels(toy_translator):
    translator = toy_translator("heads")
    abode, lists = roget.load().position(189), translator.method.reels
    reels = lists[: len(roget.load().heads)]
    reels[abode] = reels[abode][:200].ljust(len(reels[abode]), b"\x1f")  # the list ends early
    damaged = evolve(translator, method=evolve(translator.method, reels=reels))
    with pytest.raises(MachineError, match="the words that its heads share differ"):
        run_job(FARMING, damaged)


def test_the_longest_shared_words_fit_the_room_for_a_new_fan(toy_translator):
    translator, index = toy_translator("heads"), roget.load().index
    lists, codes = translator.method.reels.lists, translator.library.codes
    fans = [
        fan_lines([lists.gloss(word, word_class)], codes)
        for word in index
        if len(word) > 20 and len(index[word]) > 1
        for word_class in CLASS_FLAGS
        if roget.load().heads_of(word, word_class)
    ]
    assert max(map(len, fans)) <= translator.program.symbols["FAN_LINES"].value


def test_the_longest_list_fits_the_shelf(toy_translator):
    translator = toy_translator("heads")
    frames = max(map(len, translator.method.reels[: len(roget.load().heads)]))
    assert frames // 4 < translator["SHELF_END"] - translator["SHELF"]
