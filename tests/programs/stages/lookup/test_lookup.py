import pytest
from attrs import evolve

from emulator.errors import InputError
from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from tapes.lexicon import Entry
from tapes.library.formats import LOOKUP_REEL, MOST_READINGS
from tapes.library.shelf import library_of
from tapes.vocabulary import fan


@pytest.fixture
def found(on_machine):
    """The words of a text, which the machine has found just as the reference did."""
    return lambda text: [word for words, _ in on_machine(text).tally.worked for word in words]


def first_glosses(word):
    return [reading.fan[0].lemma for reading in word.readings]


def test_meeting_stem_with_ending_removes_the_pun(found):
    land, fright = found("terram terrat")
    assert (first_glosses(land), first_glosses(fright)) == (["earth"], ["frighten"])
    assert land.readings[0].chunks == ("terr", "am")


def test_every_split_is_tried(found):
    assert [word.readings[0].chunks for word in found("aratur aratrum")] == [
        ("ar", "atur"),
        ("aratr", "um"),
    ]


def test_an_ending_may_change_the_indicator(found, toy):
    (word,) = found("aratus")
    assert word.readings[0].indicator == toy.inventory.names.indicators["adjective"]


def test_stems_that_share_their_first_seven_letters_are_told_apart(found):
    words = found("circumvenat circumvolat circumvalat")
    assert [first_glosses(word) for word in words[:2]] == [["surround"], ["fly around"]]
    assert not words[2].known


def test_the_longest_phrase_is_taken_first(found):
    words = found("in primis et ante omnia in primis et ante in")
    assert [len(word.tokens) for word in words] == [5, 2, 1, 1, 1]


def test_a_phrase_does_not_run_into_the_next_sentence(found):
    assert [len(word.tokens) for word in found("in\nprimis")] == [1, 1]


def test_a_word_is_taken_whole_before_an_enclitic_is_tried(found):
    whole, parted = found("neque terraque")
    assert (whole.enclitic, parted.enclitic.spelling) == (None, "que")


def test_an_enclitic_needs_its_marks(found):
    assert [word.known for word in found("araremelo aratmelo")] == [True, False]


def test_the_alphabet_folds_letters_and_keeps_the_accents_that_matter(found):
    words = found("ARAVIT arauit ārāvit città cittá citta")
    assert [first_glosses(word)[0] for word in words] == [*["plow"] * 3, "city", "city", "girl"]


def test_a_capital_in_mid_sentence_favours_a_name(found):
    _, name, common = found("et Romam romam")
    assert (first_glosses(name), first_glosses(common)) == (["Rome"], ["novel", "Rome"])


def test_unknown_words_are_listed_and_numbers_are_not(on_machine):
    assert on_machine("xyzzy 1956, Λόγος terra xyzzy").tally.unknown_words == ("xyzzy", "Λόγος")


def test_only_the_reels_that_are_needed_are_called_for(on_machine):
    assert on_machine("et in non.").mounts == 1
    assert on_machine("terram").mounts == 2


def crowded(toy, senses):
    """The toy language, with a stem of many senses, each commoner than the last."""
    entries = [
        Entry(
            "zet",
            fan("; ".join(f"{'long' * 4}{letter}{n}" for letter in "abcd"), "content"),
            (toy.inventory.names.use("noun", 17 - n * 17 // senses, ["first"]),),
        )
        for n in range(senses)
    ]
    stems = {f"zet{a}{b}": entries for a in "bcdfgh" for b in "bcdfghkl"}
    library = library_of(evolve(toy, stems=stems), reels=1)  # and so no core, to share the fans
    return list(stems), link(library, method_named("first", library))


def test_a_word_keeps_only_its_commonest_readings(toy):
    stems, translator = crowded(toy, 30)
    job = run_job(f"{stems[0]}a", translator, explained=True)
    rarities = [reading.rarity for reading in job.tally.worked[0][0][0].readings]
    assert len(rarities) == MOST_READINGS
    assert rarities == sorted(rarities)


def test_sentences_whose_fans_overflow_the_drum_together_are_carried_over(toy, mounted):
    stems, translator = crowded(toy, 30)
    job = run_job(" ".join(f"{stem}a." for stem in stems), translator)
    assert job.batches == 2
    assert mounted.count(LOOKUP_REEL) >= 2  # to try fewer of them, and then for the rest
    assert job.english.count("longa") == len(stems)


def test_one_sentence_whose_fans_overflow_the_drum_is_refused(toy):
    stems, translator = crowded(toy, 30)
    with pytest.raises(InputError, match="the sentence at 'zetbba zetbca zetbda' overflow"):
        run_job("Et.\n" + " ".join(f"{stem}a" for stem in stems), translator)
