import pytest

from programs.methods.wordlists import CLASS_BITS, CLASS_FLAGS, FIRST_WORD, WORDS_A_REEL, WordLists
from programs.stages.glosses import read_fan
from tapes import codes, roget
from tapes.english.gloss import Kind
from tapes.roget import WordClass


@pytest.fixture(scope="module")
def lists():
    return WordLists(roget.load(), codes.table())


def lines_of(reel):
    return [
        sum(f << 5 * n for n, f in enumerate(reel[at : at + 4])) for at in range(0, len(reel), 4)
    ]


def test_a_heads_reel_has_its_references_and_then_its_shared_words_in_order(lists):
    thesaurus = roget.load()
    count, _, *rest = lines_of(lists[thesaurus.position(371)])
    entries = rest[:count]
    assert entries == sorted(set(entries)) and rest[count:] == [0, 0]
    assert [thesaurus.heads[entry >> CLASS_BITS].number for entry in entries[:2]] == ["189", "840"]
    flags = {lists.word_of(entry): entry % (1 << CLASS_BITS) for entry in entries[2:]}
    assert flags["farm"] == CLASS_FLAGS[WordClass.NOUN] | CLASS_FLAGS[WordClass.VERB]
    assert "geoponics" in thesaurus.index and "geoponics" not in flags


def test_a_word_is_spelled_in_all_its_forms_on_the_reel_that_its_number_gives(lists):
    number = lists.numbers["sow"]
    lines = lines_of(lists[lists.constants["SPELLING_REELS"] + number // WORDS_A_REEL])
    at = 0
    while lines[at] != number << CLASS_BITS | CLASS_FLAGS[WordClass.VERB]:
        at += 2 + lines[at + 1]
    [(kind, forms)] = read_fan(lines, at + 2)
    assert (kind, forms[:3]) == (Kind.VERB, ("sow", "sows", "sowed"))


def test_every_number_fits_a_line_and_has_a_reel(lists):
    last = FIRST_WORD + len(lists.words) - 1
    assert last + 1 << CLASS_BITS < 1 << 20
    assert lists.constants["SPELLING_REELS"] + last // WORDS_A_REEL == len(lists) - 1
    with pytest.raises(IndexError):
        lists[len(lists)]
