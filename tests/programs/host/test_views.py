"""The interlinear view and the explanations, on the toy language."""

from pathlib import Path

import pytest
from attrs import evolve

from emulator.errors import InputError
from programs.host.columns import blocks, cells, inert, wrapped
from programs.host.explain import explain
from programs.host.interlinear import interlinear, passages
from programs.host.misses import nearest_misses
from programs.host.record import Obstacle
from programs.host.recording import record_of
from programs.host.summary import bracketing, miss_in_words, summarise, summary
from programs.methods.method import MODULES
from programs.stages.lookup.reference import look_up
from programs.stages.lookup.units import units_of
from programs.stages.reading.reference import read
from programs.stages.syntax.reference import analyse

FARMING = "Agricola terram magnam arat."
TOY_INVENTORY = Path(__file__).parents[1] / "toy/inventory.txt"


@pytest.fixture
def recorded(on_machine):
    return lambda text, **options: record_of(on_machine(text, **options))


def only_part(record):
    (sentence,) = record.sentences
    (part,) = sentence.parts
    return part


def test_a_column_has_the_narrowed_parse_and_the_printed_english(recorded):
    (passage,) = passages(recorded("Agricolae terram araverat in insula."))
    shown = {c.word: (c.parse, c.supplied, c.english) for c in passage.columns}
    assert shown["terram"] == ("acc sg f", "the", "earth")
    assert shown["araverat"] == ("3 sg pluperfect", "", "had plowed")
    assert shown["insula"] == ("abl sg f", "the", "island")  # alone, it could be nominative


def test_the_columns_hold_the_words_that_the_machine_printed(on_machine):
    job = on_machine("Agricola insularum terram magnam non aravit")
    (passage,) = passages(record_of(job))
    words = " ".join(f"{column.supplied} {column.english}" for column in passage.columns)
    assert "of" in words.split()
    assert sorted(words.split()) == sorted(job.english.lower().split())


def test_an_enclitic_follows_its_host_and_a_stranger_has_no_headword(recorded):
    record = recorded("terra insulaque xyz")
    columns = passages(record)[0].columns
    assert [column.word for column in columns] == ["terra", "insulaque", "-que", "xyz"]
    assert [column.known for column in columns] == [True, True, True, False]
    assert interlinear(record).split("\n\n")[1].split("\n")[1].endswith(" ?")


def test_only_a_sentence_that_did_not_close_is_marked(recorded):
    lines = interlinear(recorded(f"{FARMING} Terra magnus.")).split("\n")
    first, second = (line for line in lines if line[:2] in ("1.", "2."))
    assert first == "1. The farmer plows the great earth."
    assert second.endswith(" [did not close]")


@pytest.mark.parametrize("width", [20, 33, 80])
def test_no_line_is_wider_than_the_terminal(recorded, width):
    record = recorded(f"Agricola 日本語 😀 {'x' * 35} terram magnam in insula arat. Terra magnus.")
    for view in interlinear, summary:
        text = view(record, width)
        assert max(map(cells, text.split("\n"))) <= width
        assert text.count("😀") >= 2


def test_columns_line_up_after_wide_and_combining_characters():
    (block,) = blocks([("日本", "ab"), ("e\u0301", "xyz"), ("1", "2")], 80)
    assert block == ["日本  e\u0301    1", "ab    xyz  2"]


def test_what_does_not_fit_goes_on_and_is_not_lost():
    assert list(blocks([("aaa", "b"), ("cc", "ddd"), ("e" * 9, "f")], 8)) == [
        ["aaa  cc", "b    ddd"],
        ["eeeeeeee", "e", "f"],
    ]
    assert wrapped("one two three four", 14, "1. ") == ["1. one two", "   three four"]


def test_a_character_that_a_terminal_would_obey_is_shown_as_its_code(recorded):
    assert inert("a\x1b[2Jb\u202e é") == "a\\u001b[2Jb\\u202e é"
    record = recorded(FARMING)
    part = evolve(only_part(record), english="red \x1b[31m")
    record = evolve(record, sentences=(evolve(record.sentences[0], parts=(part,)),))
    for view in interlinear, summary, explain:
        assert "red \\u001b[31m" in view(record) and "\x1b" not in view(record)


def test_groups_with_one_head_share_their_brackets(recorded):
    assert bracketing(only_part(recorded(FARMING))) == "[Agricola [*terram magnam] *arat .]"
    assert bracketing(only_part(recorded("Terra magnus."))) == "Terra | magnus | ."


def test_a_reading_that_overruled_the_commonest_is_listed_with_its_lattice(recorded):
    record = recorded("Agricolae terram arant.")
    (decision,) = summarise(record.sentences[0], only_part(record)).readings
    assert (decision.word, decision.why) == ("Agricolae", "subject")
    assert "Agricolae: nom pl m, not gen sg m {subject}" in summary(record)


@pytest.mark.parametrize("method", [name for name in MODULES if name != "fan"])
def test_each_methods_changes_of_sense_are_listed_with_a_reason(recorded, method):
    record = recorded("Agricola sulcum aratro arat.", method=method)
    part, words = only_part(record), record.sentences[0].words
    changed = [
        unit.text
        for unit in part.units
        if unit.word is not None
        and unit.gloss != words[unit.word].readings[unit.reading].glosses[0]
    ]
    senses = summarise(record.sentences[0], part).senses
    assert [sense.word for sense in senses] == changed
    assert all(sense.why for sense in senses)
    assert "sulcum" in changed or method != "grid"


def test_the_summary_is_a_few_lines_a_sentence_and_has_its_key_once(recorded):
    record = recorded(f"{FARMING} " * 5)
    key, *sentences = summary(record).split("\n\n")
    assert key.startswith("Key: ")
    assert [len(sentence.split("\n")) <= 4 for sentence in sentences] == [True] * 5


@pytest.mark.parametrize(
    ("text", "lattice", "said"),
    [
        (
            "Terra magnus.",
            "adjective and noun",
            '"Terra" (f) and "magnus" (m/n) do not agree in gender',
        ),
        ("Agricola arant.", "subject", '"Agricola" (sg) and "arant" (pl) do not agree in number'),
        ("Aratro arat.", "object", '"Aratro" is abl, not acc'),
        ("Terram.", "sentence", '"Terram" is noun, not verb'),
    ],
)
def test_the_nearest_lattice_is_named_with_what_stopped_it(recorded, text, lattice, said):
    part = only_part(recorded(text))
    assert not part.closed
    assert part.misses[0].lattice == lattice
    assert miss_in_words(part.misses[0], part).endswith(f", but {said}.")


def test_a_sentence_that_closed_has_no_misses(recorded):
    assert only_part(recorded(FARMING)).misses == ()


@pytest.fixture
def missed(toy_with, tmp_path):
    """(lattices, text) -> the nearest miss, under a grammar of only those lattices."""

    def nearest(lattices, text, most_groups=None):
        names = TOY_INVENTORY.read_text(encoding="utf-8").partition("tier ")[0]
        (file := tmp_path / "inventory.txt").write_text(f"{names}tier only\n{lattices}\n")
        language = toy_with(file)
        ((units, room),) = units_of(look_up(next(read(text)).tokens, language))
        analysis = analyse(units, language.inventory, room if most_groups is None else most_groups)
        return nearest_misses(analysis, language.inventory)[0]

    return nearest


@pytest.mark.parametrize(
    ("lattices", "obstacle"),
    [
        ("a: noun +determined, *verb; gives verb", Obstacle("lacks mark", (0,), "determined", ())),
        ("a: noun, *verb -finite; gives verb", Obstacle("has mark", (1,), "finite", ())),
        ("a: noun first nom, *verb; gives verb", Obstacle("reading", (0,), "noun nom", ("first",))),
        (
            "a: noun, *verb; gives verb; ahead noun is pl",
            Obstacle("landmark", (), "ahead noun is pl", ()),
        ),
        (
            "a: noun +determined, *verb, (stop); gives verb\nb: noun > +determined, (verb), (stop)",
            Obstacle("passed", (), "", ()),
        ),
    ],
)
def test_each_kind_of_obstacle(missed, lattices, obstacle):
    assert missed(lattices, "insulae arant").obstacles == (obstacle,)


def test_a_full_drum_is_an_obstacle(missed):
    miss = missed("a: noun, *verb; gives verb", "insula arat", most_groups=0)
    assert [obstacle.kind for obstacle in miss.obstacles] == ["room"]


def test_a_miss_follows_words_that_were_exchanged(missed):
    lattices = (
        "x: *adjective, verb; exchange\ntier next\na: adjective, *noun; agree gender; gives noun"
    )
    miss = missed(lattices, "magnus arat insula")
    assert [place.units for place in miss.members] == [(1,), (3,)]
    assert miss.obstacles == (Obstacle("agreement", (0, 1), "gender", ("m/n", "f")),)


def test_one_stage_is_explained_alone(recorded):
    record = recorded(f"{FARMING} Terra magnus.")
    lookup, syntax = explain(record, ["lookup"]), explain(record, ["syntax"])
    assert "TERR-AM" in lookup and "└" not in lookup
    assert "└" in syntax and "do not agree in gender" in syntax and "TERR-AM" not in syntax
    with pytest.raises(InputError, match="no stage 'parsing'"):
        explain(record, ["parsing"])


def test_one_word_is_explained_wherever_it_stands(recorded):
    record = recorded("Īnsulae arant. Agricola insulae terram arat.")
    text = explain(record, words=["insulae"])
    assert "Īnsulae, in sentence 1" in text and "insulae, in sentence 2" in text
    assert "dropped by [subject]" in text and "Īnsulae + arant: 61 verb" in text
    assert "TERR-AM" not in text
    with pytest.raises(InputError, match="no word or headword 'rosa'"):
        explain(record, words=["rosa"])
