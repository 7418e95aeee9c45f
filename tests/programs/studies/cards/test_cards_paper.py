from itertools import count, product
from random import Random
from string import ascii_lowercase

import pytest
from attrs import evolve
from click.testing import CliRunner

from emulator.errors import InputError
from programs.cli.papers import cards
from programs.studies.cards import english
from programs.studies.cards.card import PARAGRAPH, POSITION, SENTENCE, WORD, Card
from programs.studies.cards.compaction import compacted
from programs.studies.cards.dictionaries import coded_spelling
from programs.studies.cards.procedure import Step
from programs.studies.cards.report import Cause, report, trial_of
from tapes import roget
from tapes.english.gloss import Gloss, Kind
from tapes.grammar.features import Use
from tapes.lexicon.chunks import Entry
from tapes.library.shelf import library_of


def stem(spelling, paradigm="noun", **glosses):
    fan = tuple(Gloss(g, Kind.FIXED, (g,), sense=frozenset(heads)) for g, heads in glosses.items())
    return Entry(spelling, fan, (Use(30, paradigm=frozenset({paradigm})),))


def trial(text, *entries):
    stems = {}
    for entry in entries:
        stems.setdefault(entry.spelling, []).append(entry)
    return trial_of(text, library_of(evolve(english.build(), stems=stems), reels=1))


def chosen(result):
    return [(choice.cards, choice.machine, choice.cause) for choice in result.choices]


@pytest.fixture(scope="module")
def heads():
    """Heads that have a hole to themselves."""
    return [some[0] for some in compacted().heads if len(some) == 1]


def test_the_cards_choose_as_the_machine_does_where_no_pun_or_shared_hole_is_involved(heads):
    index, random = roget.load().index, Random(1)
    words = [w for w in index if w.isalpha() and w.isascii() and index[w] <= set(heads[:60])]
    entries = [
        stem(f"z{letter}", **{word: index[word] for word in random.sample(words, 3)})
        for letter in "abcdefghijkl"
    ]
    sentences = (random.choices(entries, k=5) for _ in range(8))
    result = trial(" ".join(" ".join(e.spelling for e in s) + "." for s in sentences), *entries)
    firsts = {entry.fan[0].lemma for entry in entries}
    assert len(result.choices) == 40
    assert all(choice.cards == choice.machine for choice in result.choices)
    assert any(choice.cards not in firsts for choice in result.choices)


def test_an_ending_removes_the_pun_of_another_paradigm(heads):
    result = trial("baring", stem("bar", rod=heads[:1]), stem("bar", "verb", block=heads[1:2]))
    assert [card.fan[0].lemma for card in result.choices[0].outcome.puns] == ["block"]


def test_the_clause_removes_a_pun_and_a_tie_abandons_it(heads):
    puns = stem("bar", rod=heads[:1]), stem("bar", inn=heads[1:2]), stem("ale", ale=heads[1:2])
    assert chosen(trial("bar ale. bar.", *puns)) == [
        ("inn", "rod", Cause.PUN),
        ("ale", "ale", None),
        ("", "rod", Cause.ABANDONED),
    ]


def test_heads_that_share_a_hole_meet_on_the_cards_only(heads):
    a, b = next(some for some in compacted().heads if len(some) == 2)
    result = trial("bar ale", stem("bar", rod=heads[:1], inn=[a]), stem("ale", ale=[b]))
    assert chosen(result)[0] == ("inn", "rod", Cause.COMPACTION)


def test_a_collision_draws_a_strangers_card(heads):
    seen = {}
    for letters in (letters for n in count(3) for letters in product(ascii_lowercase, repeat=n)):
        second = "".join(letters)
        if (first := seen.setdefault(coded_spelling(f"{second}-"), second)) != second:
            break
    entries = stem(first, rod=heads[:1]), stem(second, inn=heads[1:2]), stem("z", ale=heads[1:2])
    result = trial(f"{first} z", *entries)
    assert result.run.collisions == [(f"{first}-", f"{second}-")]
    assert chosen(result)[0] == ("inn", "rod", Cause.COLLISION)
    assert "2 of the dictionary's" in "\n".join(report(result))


def test_words_are_numbered_by_paragraph_sentence_and_word_and_come_back_in_order(heads):
    result = trial("ale qq ale.\nale.\n\nale", stem("ale", ale=heads[:1]))
    marks = [Card(POSITION.punched(word.position)) for _, word in result.words]
    places = [(PARAGRAPH.of(card), SENTENCE.of(card), WORD.of(card)) for card in marks]
    assert places == [(0, 0, 1), (0, 0, 2), (0, 0, 3), (0, 1, 1), (1, 0, 1)]
    positions = [POSITION.of(card) for card in result.run.second_pack]
    assert positions == sorted(positions)
    assert result.run.work[Step.TEXT_ORDER].sorts == 21 + 4
    assert "(not in the dictionary)" in "\n".join(report(result))


def test_more_paragraphs_than_a_card_can_number_are_refused():
    with pytest.raises(InputError, match="129 paragraphs"):
        trial("he\n\n" * 129, stem("ale", ale=[0]))


def test_the_command_works_the_papers_examples():
    result = CliRunner().invoke(cards.command)
    assert result.exit_code == 0
    assert "as the machine does for 7 of 7 words" in result.output
    assert "= brackets: (I (thought (you ((had seen) me))))" in result.output
    assert '= "working" beside "problem", by the machine: intellectual' in result.output
    assert '= "working" beside "site", by the cards: manual' in result.output


@pytest.mark.parametrize("arguments", [["--from", "it"], ["text", "--file", "text.txt"]])
def test_bad_usage(arguments):
    assert CliRunner().invoke(cards.command, arguments).exit_code == 2
