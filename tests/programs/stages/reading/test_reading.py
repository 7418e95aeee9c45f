import unicodedata

from hypothesis import given, settings
from hypothesis import strategies as st

from programs.stages.reading.reference import read
from tapes.library.formats import MOST_SYMBOLS, MOST_TOKENS
from tapes.text import plain


def sentences(text):
    return [" ".join(token.text for token in sentence.tokens) for sentence in read(text)]


def test_a_sentence_ends_at_the_space_after_its_stop():
    assert sentences('Veni. "Vidi?" 3.5 vici') == ["Veni .", '" Vidi ? "', "3.5 vici"]


def test_the_point_of_an_initial_is_no_stop(on_machine):
    assert sentences("M. Cato. X? a. b") == ["M. Cato .", "X ?", "a .", "b"]
    assert on_machine("M. Cato. X? a. b").tally.sentences == 4


def test_a_line_end_is_a_sentence_of_its_own():
    assert sentences("a\nb") == ["a", "\n", "b"]


def test_only_a_capital_in_mid_sentence_makes_a_title():
    (sentence,) = read('"Roma Roma ROMA R')
    assert [token.is_title for token in sentence.tokens] == [False, False, True, False, False]


def test_a_very_long_word_comes_out_whole(on_machine):
    word = "xy" + "z" * 5 * MOST_SYMBOLS
    job = on_machine(f"{word} arat asinus")
    assert (job.english, job.tally.unknown_words) == (f"The ass plows {word}", (word,))


def test_a_sentence_with_no_stop_is_taken_in_parts_and_loses_nothing(on_machine):
    text = " ".join(f"X{n}" for n in range(3 * MOST_TOKENS))
    job = on_machine(text)
    assert job.english == text
    assert job.tally.sentences == 3
    assert f"is cut before 'X{MOST_TOKENS} X{MOST_TOKENS + 1}" in job.warnings[0]


def test_a_sentence_is_cut_only_when_it_is_too_long():
    assert [len(each.tokens) for each in read("a, " * (MOST_TOKENS // 2))] == [MOST_TOKENS]
    assert [len(each.tokens) for each in read("a " * (MOST_TOKENS + 2))] == [MOST_TOKENS, 2]


def test_the_longest_possible_sentence_fits_the_drum(on_machine):
    word = "x" * (MOST_SYMBOLS - 1) + "\U0001d518"
    text = " ".join(["1"] * 250 + [word] * 2 * MOST_TOKENS)
    assert on_machine(text).english == text


def test_an_empty_text_prints_nothing(on_machine):
    assert on_machine("").english == on_machine("  ").english == ""


def test_the_machine_sets_its_own_batches(on_machine):
    text = "Agricola terram arat. " * 12
    small, large = on_machine(text, batch=20), on_machine(text)
    assert (small.batches, large.batches) == (12, 1)
    assert small.english == large.english
    assert large.mounts < small.mounts


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.text(
        st.sampled_from("xXéΛ0 \n.,'\"-/£½@:\u0301")
        | st.characters(
            min_codepoint=0x80, max_codepoint=0x2FFFF, exclude_categories=["Cs", "Lu", "Ll"]
        ),
        max_size=60,
    )
)
def test_no_character_is_dropped(on_machine, text):
    def kept(written):
        return sorted("".join(unicodedata.normalize("NFD", written).lower().split()))

    assert kept(on_machine(text).english) == kept(plain(text))
