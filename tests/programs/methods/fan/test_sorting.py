"""The search of the output dictionary, with a small one whose every card is known."""

import pytest
from attrs import evolve

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.fan.dictionary import Dictionary, Entry, filed
from programs.methods.fan.markers import MOST_FRAMES
from programs.methods.fan.method import method_into
from programs.methods.fan.reference import MOST_HOLES
from programs.methods.fan.steps import SearchStep
from tapes.english.gloss import Kind
from tapes.english.inflection import gloss
from tapes.library.shelf import library_of

# The toy's stems, each with its class and the heads of its senses. Roget's last head is 1043.
SENSES = {
    "asin": ("noun", {10, 20}),
    "insul": ("noun", {30, 40, 50}),
    "sulc": ("noun", {60, 70}, {80, 90}),
    "ed": ("verb", {90, 100}),
    "magn": ("adjective", {110}),
    "honest": ("adjective", {10}),
    "ann": ("noun", {0, 38, 39, 1043}),
    "hor": ("noun", set(range(200, 200 + MOST_HOLES + 3))),
}


@pytest.fixture(scope="module")
def library(toy):
    def with_senses(entry):
        name, *senses = SENSES[entry.spelling]
        fan = (
            evolve(gloss("zz" + "z" * n, name), sense=frozenset(heads), word_class=name)
            for n, heads in enumerate(senses)
        )
        return evolve(entry, fan=tuple(fan))

    stems = {stem: [*map(with_senses, toy.stems[stem])] for stem in SENSES}
    return library_of(evolve(toy, stems={**toy.stems, **stems}), reels=5)


@pytest.fixture(scope="module")
def translated(library):
    """(text, cards, keyed) -> the job. Each card is its word, its class and its heads."""

    def run(text, cards, keyed=None):
        entries = (Entry(word, name, frozenset(heads)) for word, name, heads in cards)
        dictionary = Dictionary(keyed is not None, filed(entries), keyed or {})
        return run_job(text, link(library, method_into(dictionary, library, "")), explained=True)

    return run


def searches(job):
    steps = (step for _, parts in job.tally.worked for part in parts for step in part.steps)
    return [step for step in steps if isinstance(step, SearchStep)]


def test_the_card_with_the_same_holes_and_class_gives_the_word(translated):
    cards = [("bray", "verb", {10, 20}), ("mule", "noun", {20}), ("ass", "noun", {10, 20})]
    assert translated("asini.", cards[:2]).english == "The mule."
    assert translated("asinos.", cards).english == "The asses."


def test_the_commonest_word_of_a_card_is_printed_and_the_rest_are_listed(translated):
    job = translated("asinus.", [(word, "noun", {10, 20}) for word in ("donkey", "ass", "moke")])
    assert job.english == "The donkey."
    (step,) = searches(job)
    assert step.explain(1)[-1].endswith("The others: ass, moke")


def test_further_reels_are_sorted_only_while_they_could_hold_a_nearer_card(translated):
    far, near = ("reef", "noun", {50, 1, 2, 3}), ("isle", "noun", {30, 40})
    exact = translated("insula.", [far, near, ("island", "noun", {30, 40, 50})])
    nearest, only = translated("insula.", [far, near]), translated("insula.", [far])
    assert [job.english for job in (exact, nearest, only)] == [
        "The island.",
        "The isle.",
        "The reef.",
    ]
    assert [job.mounts - exact.mounts for job in (nearest, only)] == [1, 2]


def test_a_word_with_no_card_stays_as_it_is(translated):
    assert translated("asinus.", [("isle", "noun", {30})]).english == "The asinus."


def test_a_blank_meet_keeps_the_first_sense_and_a_partial_one_picks_a_whole_sense(translated):
    cards = [("line", "noun", {60, 70}), ("rut", "noun", {90}), ("furrow", "noun", {80, 90})]
    assert translated("sulcum.", cards).english == "The line."
    job = translated("sulcum edat.", [*cards, ("dig", "verb", {90, 100})])
    assert job.english == "Digs the furrow."


def test_of_cards_as_near_that_with_a_hole_of_the_meet_is_taken(translated):
    cards = [("eat", "verb", {100}), ("dig", "verb", {90})]
    assert translated("edat.", cards).english == "Eats."
    assert translated("sulcum edat.", cards).english.startswith("Digs")


def test_holes_at_the_edges_of_a_card_are_listed_and_too_many_are_cut(translated):
    job = translated("annus, hora.", [("year", "noun", SENSES["ann"][1])])
    year, hour = (step.search for step in searches(job))
    assert {0, 38, 39, 1043} <= {*year.sense.holes}
    assert year.gloss.lemma == "year"
    assert len(hour.sense.holes) == MOST_HOLES


def test_the_join_of_two_words_finds_one_unit_only_if_a_card_is_exact(translated):
    cards = [("great", "adjective", {110}), ("ass", "noun", {10, 20})]
    near, exact = ("pony", "noun", {10, 20, 110, 1}), ("horse", "noun", {10, 20, 110})
    assert translated("magnos asinos.", [*cards, near]).english == "The great asses."
    for text in ("magnos asinos.", "asinos magnos."):
        assert translated(text, [*cards, near, exact]).english == "The horses."


def test_a_word_that_adds_no_head_is_not_swallowed(translated):
    cards = [("honest", "adjective", {10}), ("ass", "noun", {10, 20})]
    assert translated("honestus asinus.", cards).english == "The honest ass."


def test_a_pidgin_has_accents_markers_and_its_own_function_words(translated):
    cards = [("âne", "noun", {10, 20}), ("haïr", "verb", {90, 100}), ("île", "noun", {30, 40, 50})]
    keyed = {(Kind.FIXED, ("the",)): "ça", (Kind.BE, ("",)): "être"}
    job = translated("asini insulam non edant. insula est. insulam edaverat.", cards, keyed)
    assert job.english == "Ça âne+pl haïr+neg ça île. Ça île être. Haïr+past+perf ça île."


def test_a_tag_that_the_target_lacks_stays_and_a_silent_one_goes(translated):
    cards = [("âne", "noun", {10, 20})]
    job = translated("asinus et asinus.", cards, {(Kind.FIXED, ("the",)): ""})
    assert job.english == "Âne and âne."


def test_a_marker_is_left_off_when_the_word_fills_its_slot(translated):
    word = "x" * (MOST_FRAMES - len("++past"))
    assert (
        translated("edaverat.", [(word, "verb", {90, 100})], {}).english.lower() == f"{word}+past."
    )
