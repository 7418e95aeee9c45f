"""The shipped languages under `fan`: what the source side holds, and what comes out."""

import json

import numpy as np
import pytest
from click.testing import CliRunner

from emulator.errors import InputError
from programs.cli.main import main
from programs.host.api import translate
from programs.host.linker import link
from programs.methods.fan.source import WordClass, heads_alone, is_tag, meaning_of
from programs.methods.method import MODULES, TARGETS, method_named
from tapes import codes
from tapes.library.coding import frames_of
from tapes.library.formats import FIRST_STEM_REEL, GRAMMAR_REEL, LOOKUP_REEL
from tapes.library.shelf import load_library
from tapes.text import code

ITALIAN = "Il re ha comprato due chiavi in Germania."


def clru(*arguments, commands=""):
    return CliRunner().invoke(main, list(map(str, arguments)), commands, catch_exceptions=False)


def linked(language, method="fan", to="en"):
    library = load_library(language)
    return link(library, method_named(method, library, to))


def test_no_content_word_is_spelled_on_the_reels_of_stems():
    """Every gloss of some reels is sought on them. Under `first` the same search finds most.

    A name or a function word may hold a content word's letters, as "Pharaoh" does.
    """
    by_fan, by_first = linked("it"), linked("it", "first")
    language, reels = by_fan.library.language, by_fan.library.reels
    found, tried = {by_fan: [], by_first: []}, 0
    for number in range(0, len(reels), 16):
        stems = reels.plan.held[number].split()
        entries = [entry for stem in stems for entry in language.stems.get(stem, ())]
        anchors = (stem for stem in language.phrases if reels.number_of(stem) == number)
        entries += [phrase.entry for stem in anchors for phrase in language.phrases[stem]]
        glosses = [entry.fan[0] for entry in entries]
        tags = " ".join(gloss.lemma.lower() for gloss in glosses if is_tag(gloss))
        starts = {gloss.lemma[:-1] for gloss in glosses if len(gloss.lemma) > 6}
        words = [start for start in starts if start.islower() and start not in tags]
        for translator, seen in found.items():
            reel = translator.reel(FIRST_STEM_REEL + number)
            seen += [word for word in words if code(word) in reel]
        tried += len(words)
    assert tried > 500
    assert found[by_fan] == []
    assert len(found[by_first]) > 0.9 * tried


def test_no_reel_of_the_source_side_has_a_content_word_and_nor_has_the_drum(toy_translator):
    """The toy is small enough to search whole. "Inn" is a common word, and so on the drum."""
    words = "farmer", "earth", "frighten", "island", "altar", "great", "surround", "inn"
    for method in ("fan", "first"):
        translator = toy_translator(method)
        reels = map(translator.reel, range(1, translator["FIRST_REEL"]))
        held = b"".join([frames_of(translator.drum.tolist()), *reels])
        assert [code(word) in held for word in words] == [method == "first"] * len(words)


def test_only_the_output_reels_depend_on_the_target():
    english, *others = (linked("it", to=target) for target in TARGETS)
    first = english["FIRST_REEL"]
    source_reels = [LOOKUP_REEL, GRAMMAR_REEL, *range(FIRST_STEM_REEL, first, 40), first - 1]
    for other in others:
        assert np.array_equal(other.drum, english.drum)
        assert all(other.reel(n) == english.reel(n) for n in source_reels)
        assert other.reel(first) != english.reel(first)


def test_the_output_reels_do_not_depend_on_the_source():
    one, other = (linked(source, to="fr").method.reels for source in ("it", "la"))
    assert one[::50] == other[::50]


@pytest.mark.parametrize(
    ("target", "expected"),
    [
        ("en", "The king bought two keys in Germany."),
        ("fr", "Le roi acheter+past deux clé+pl en Allemagne."),
        ("it", "Il re comprare+past due chiave+pl in Germania."),
        ("la", "Rex emo+past duo clavis+pl in Germania."),
    ],
)
def test_a_sentence_goes_into_each_language(target, expected):
    assert translate(ITALIAN, "it", method="fan", to=target).english == expected


@pytest.mark.parametrize("bits", codes.widths())
def test_machine_and_reference_agree_with_codes_of_every_width(bits):
    text = "Agricola incurvo terram dimovit aratro."
    assert translate(text, method="fan", to="fr", code_bits=bits).words == 5


def test_a_degree_is_a_class_of_card_and_keeps_the_heads_of_its_positive():
    stems = load_library("la").language.stems
    fans = (entry.fan for stem in ("long", "longi") for entry in stems[stem])
    meanings = {fan[0].lemma: meaning_of(fan[0]) for fan in fans}
    assert meanings["longer"] == (WordClass("adjective", "comparative"), meanings["long"][1])
    assert translate("Via longior est.", method="fan").english.endswith("is longer.")
    assert translate("Via longior est.", method="fan", to="fr").english.endswith("long+more.")


def test_a_word_with_no_heads_or_no_entry_stays_as_it_is(tmp_path):
    words = tmp_path / "words.csv"
    words.write_text("word,english,class\nzorbo,snarkle,noun\n", encoding="utf-8")
    text = "Il zorbo vede 12 xyzzità."
    assert "snarkle" in translate(text, "it", dictionaries=[words]).english
    result = translate(text, "it", method="fan", dictionaries=[words])
    assert result.english == "The zorbo sees 12 xyzzità."
    assert result.unknown_words == ("xyzzità",)


def test_a_function_word_keeps_its_tag_and_has_no_heads():
    (entry,) = load_library("it").language.common["ma"]
    assert [(each.forms, each.heads) for each in heads_alone(entry.fan)] == [(("but",), set())]


def test_the_explanation_gives_the_holes_the_card_and_the_tags():
    result = translate(ITALIAN, "it", method="fan", to="fr", explain=True)
    assert "Sought: verb: " in result.explanation
    assert 'For its tag "Germany" the target has "Allemagne"' in result.explanation
    units = {unit.text: unit for unit in result.record.sentences[0].parts[0].units}
    assert units["re"].gloss == "roi"
    assert units["re"].choice.order < units["Germania"].choice.order


@pytest.mark.parametrize("command", [("translate", "Ciao"), ("library",)])
def test_no_other_method_has_another_target(command):
    result = clru(*command, "--to", "fr")
    assert result.exit_code == 2
    assert "--to fr needs --method fan" in result.stderr
    with pytest.raises(InputError, match="no target language 'de'"):
        translate("Salve", method="fan", to="de")


def test_the_target_is_kept_in_a_job_and_in_a_snapshot(tmp_path):
    opening = "translate", "--from", "it", "--method", "fan", "--to", "fr", ITALIAN
    assert clru(*opening, "--keep", tmp_path / "job").exit_code == 0
    job = json.loads((tmp_path / "job" / "job.json").read_text(encoding="utf-8"))
    assert job["to"] == "fr"
    files = "--drum", tmp_path / "job" / "drum.drm", "--reader", tmp_path / "job" / "reader.tape"
    again = clru("run", *files, "--switches", job["switches"], "--json")
    assert json.loads(again.stdout)["printer"] == job["page"]

    snapshot = tmp_path / "saved.snap"
    clru(*opening, "--monitor", commands=f'until stage thesaurus\nsave "{snapshot}"\n')
    assert "LE ROI ACHETER" in clru("monitor", snapshot, commands="continue\npage\n").stdout


def test_pairs_are_scored_in_the_target_language(tmp_path):
    pairs = tmp_path / "pairs.tsv"
    pairs.write_text(
        "french\titalian\nLe roi est en Allemagne.\tIl re è in Germania.\n", encoding="utf-8"
    )
    options = "evaluate", pairs, "--from", "it", "--method", "fan", "--json"
    report = json.loads(clru(*options, "--to", "fr").stdout)
    assert (report["to"], report["pairs"]) == ("fr", 1)
    assert report["chrf"] > 60


def test_one_text_is_compared_under_every_method():
    text = "Puella rosam amat."
    methods = json.loads(clru("translate", "--compare", "--json", text).stdout)["methods"]
    assert [each["method"] for each in methods] == list(MODULES)
    for each in methods:
        alone = translate(text, method=each["method"])
        assert (each["translation"], each["orders"]) == (alone.english, alone.orders)
    lines = clru("translate", "--compare", text).stdout.splitlines()
    assert [line.split()[0] for line in lines[::2]] == list(MODULES)
    assert [line.strip() for line in lines[1::2]] == [each["translation"] for each in methods]


@pytest.mark.parametrize("option", [("--method", "grid"), ("--to", "fr"), ("--explain",)])
def test_a_comparison_takes_no_option_for_one_method(option):
    result = clru("translate", "--compare", "Salve", *option)
    assert result.exit_code == 2
    assert "--compare" in result.stderr
