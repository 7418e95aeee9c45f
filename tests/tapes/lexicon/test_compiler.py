"""A folder with a fault is refused, and one with an edit is compiled only as far as is needed."""

import pickle
import re
import shutil

import pytest

from emulator.errors import InputError
from programs.host.reference import work_out
from tapes.languages import LANGUAGE_FILES, STARTER, folder_of
from tapes.lexicon.compiler import compile_folder
from tapes.library.shelf import load_library


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STARTER, tmp_path / "mine")


def append(path, row):
    """Gives the row's line."""
    text = f"{path.read_text(encoding='utf-8')}{row}\n"
    path.write_text(text, encoding="utf-8")
    return text.count("\n")


def change(path, old, new):
    """Gives the line of the change."""
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return text.count("\n", 0, text.index(old)) + 1


BAD_ROWS = [
    ("inventory.txt", "odd: *verb, nown; gives verb", "'nown' is not an indicator"),
    ("inventory.txt", "odd: *verb +determined, noun; gives verb", "not a mark of verb"),
    ("endings.tsv", "o", "needs its traits and its spelling"),
    ("endings.tsv", "o\to oj on\t@numbers", "3 forms where 2 are expected"),
    ("endings.tsv", "o\to\t@cases", "'cases' is not a series"),
    ("endings.tsv", "i\tu\t+wish", "'wish' is not a mark"),
    ("paradigms.tsv", "hundo\tnoun\t-o\t- o", "a name of its own"),
    ("paradigms.tsv", "tago\tnoun\to\t- o", "needs a hyphen"),
    ("paradigms.tsv", "tago\tnoun\t-o\t2- o", "no principal part 2"),
    ("paradigms.tsv", "tago\tnoun\t-o\t- oo", "'oo' is not"),
    ("paradigms.tsv", "tago\tnoun\t-o\t- o\tsometimes", "'sometimes' is not a condition"),
    ("rules.tsv", "make\tnoun", "begins with read or derive"),
    ("rules.tsv", "derive\tnoun\t\t(o>a", "not a regular expression"),
    ("rules.tsv", "derive\tnoun\t\to$>a\tadjective as:bela", "'bela' is not a paradigm"),
    ("spellings.tsv", "same\tx>y", "variant, form or alike"),
    ("spellings.tsv", "variant\tx>y\toften", "a rarity"),
    ("spellings.tsv", "variant\tx>\\2", "not a replacement"),
    ("contractions.tsv", "de", "its other forms"),
    ("affixes.tsv", "infix\tet\tnoun\t~let", "'infix' is not prefix"),
    ("affixes.tsv", "prefix\tmal\tadjective\tun", "like un~"),
    ("affixes.tsv", "suffix\tet\tnoun\t~let\tnoun\tu\to", "no ending accepts 'u'"),
    ("guesses.tsv", "thing\to\tnoun", "not name or word"),
    ("guesses.tsv", "word\to", "3 to 4 cells"),
    ("nouns.tsv", "tago day", "parted by a tab"),
    ("nouns.tsv", "tago\tday\t+time", "'time' is not a mark"),
    ("nouns.tsv", "tago\tday\t+subject", "not a mark of noun"),
    ("nouns.tsv", "tago\tday\t\tvidi", "not cited as a word like vidi"),
    ("nouns.tsv", "собако\tdog", "Latin letters"),
    ("nouns.tsv", "tago " * 17 + "\tlong time", "from 2 to 16 words"),
    ("names.tsv", "Romo\tRome\t\turbo", "'urbo' is not a paradigm"),
    ("verbs.tsv", "kuras\trun", "no paradigm fits the verb 'kuras'"),
    ("verbs.tsv", "kuri\trun/ran", "needs five forms"),
    ("adjectives.tsv", "bona\tgood\t\t\t2\tfood\tmore", "a word has headword, English"),
    ("adjectives.tsv", "bona\tgood\t\t\tmany", "share is a percentage"),
    ("nouns.tsv", "bordo\tbank (nonesuch)", "English has no noun"),
    ("nouns.tsv", "bordo\tbank [1001]", "Roget has no head '1001'"),
    ("adverbs.tsv", "nun", "its English"),
    ("common.tsv", "sed", "its spelling and its use"),
    ("common.tsv", "sed\tconjunction\tbut", "'conjunction' is not an indicator"),
    ("forms.tsv", "ĉiam\tadverb\talways\tadverb", "one of noun, verb, content, function"),
    ("abbreviations.tsv", "ekz.\tadverb plural\te.g.", "'plural' is not"),
    ("core.tsv", "tag hund-", "'hund-' is not a stem"),
    ("corrections.tsv", "tago\tnoun\t\tday", "the source has no noun 'tago'"),
    ("terms.tsv", "mood\toptative", "expected headword or tense"),
    ("terms.tsv", "headword\tser\tverb", "needs the spellings of its forms"),
]


@pytest.mark.parametrize(("name", "row", "cause"), BAD_ROWS)
def test_a_bad_row_gets_its_file_line_and_cause(folder, name, row, cause):
    line = append(folder / name, row)
    with pytest.raises(InputError, match=rf"^{name}:{line}: .*{re.escape(cause)}"):
        compile_folder(folder)


def test_a_bad_rule_for_cognates_gets_the_same(folder):
    append(folder / "language.toml", '[source]\nreader = "wordnet"\nrarity = { noun = 6 }')
    line = append(folder / "cognates.tsv", "ending\to\t-\tthing")
    with pytest.raises(InputError, match=rf"^cognates.tsv:{line}: expected one of noun, verb"):
        compile_folder(folder)


def test_a_bad_row_is_tried_in_every_table():
    apart = {"cognates.tsv", "language.toml", "tests.tsv"}  # the last is for `clru language check`
    assert {name for name, _, _ in BAD_ROWS} | apart == set(LANGUAGE_FILES)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("version = 1", "version = 2", "reads version 1"),
        ("tolerance = 4", "tolerence = 4", "'tolerence' is not one of"),
        ("tolerance = 4", 'tolerance = "4"', "must be a number"),
        ("reels = 1", "reels = 0", "from 1 to 2048 reels"),
        ('accents = ["\\u0302"]', 'accents = ["^"]', "accents are up to 4 groups"),
        ('verb = "verb"', 'verb = "verbo"', "'verbo' is not"),
        ('sign = "junctor"', 'sign = "junctor +odd"', "'odd' is not a mark"),
        ('numbers = ["sg", "pl"]', "numbers = 2", "a series is a list"),
    ],
)
def test_a_bad_setting_gets_its_line_and_cause(folder, old, new, cause):
    line = change(folder / "language.toml", old, new)
    with pytest.raises(InputError, match=rf"^language.toml:{line}: .*{re.escape(cause)}"):
        compile_folder(folder)


def test_bad_toml_gets_its_line(folder):
    line = change(folder / "language.toml", "reels = 1", "reels =")
    with pytest.raises(InputError, match=rf"^language.toml: .*line {line}\b"):
        compile_folder(folder)


def test_a_missing_file_is_named(folder):
    (folder / "verbs.tsv").unlink()
    with pytest.raises(InputError, match=r"verbs\.tsv"):
        compile_folder(folder)
    with pytest.raises(InputError, match=r"is not a language: it has no language\.toml"):
        compile_folder(folder.parent)


@pytest.mark.parametrize(
    ("name", "row", "cause"),
    [
        ("verbs.tsv", "rossare\tredden", "no paradigm fits the verb 'rossare'"),
        ("nouns.tsv", "res nova\tnews\t\tN57", "'N57' is not a paradigm"),
    ],
)
def test_a_latin_word_or_term_that_cannot_be_inflected_is_named(tmp_path, name, row, cause):
    folder = shutil.copytree(folder_of("la"), tmp_path / "latin")
    line = append(folder / name, row)
    with pytest.raises(InputError, match=rf"^{name}:{line}: {cause}"):
        load_library(folder)


@pytest.mark.parametrize(
    ("name", "row", "steps"),
    [
        ("tests.tsv", "Mi dormas.\tI sleep.", set()),
        ("inventory.txt", "aside: *verb, junctor; gives verb", {"inventory"}),
        ("nouns.tsv", "tago\tday", {"words"}),
        ("endings.tsv", "i\tus\t+finite +conditional", {"words"}),
        ("affixes.tsv", "prefix\tmal\tadjective\tun~", {"words"}),
        ("spellings.tsv", "variant\tŭ>ux", {"words", "stock", "fitted"}),
        ("cognates.tsv", "ending\to\t-\tnoun", {"words", "stock", "fitted", "source"}),
    ],
)
def test_an_edit_rebuilds_only_what_it_touches(folder, name, row, steps):
    append(folder / "language.toml", '[source]\nreader = "wordnet"')  # with no class to take
    kept = {}

    def keep(step, key, build):
        if (step, key) not in kept:
            kept[step, key] = build()
        return kept[step, key]

    compile_folder(folder, keep)
    before = set(kept)
    append(folder / name, row)
    compile_folder(folder, keep)
    assert {step for step, _ in kept.keys() - before} == steps


def test_each_edit_shows_through_the_cache(folder):
    def english(text):
        return work_out(text, load_library(folder).language, "first").english

    assert english("La birdo dormus.") == "The birdo dormus."
    append(folder / "nouns.tsv", "birdo\tbird")
    assert english("La birdo dormus.") == "The bird dormus."
    append(folder / "endings.tsv", "i\tus\t+finite +conditional")
    assert english("La birdo dormus.") == "The bird would sleep."
    change(folder / "inventory.txt", "agree number person;", "agree number person; say 2 1;")
    assert english("La birdo dormus.") == "Would sleep the bird."


def test_a_second_run_builds_nothing(folder):
    """Equal sets may list their members in another order once they have been stored."""
    owners = "marks 1 9 17 33 41 57 49 25: odd\nmarks 58 2 34: odd\nmarks noun:"
    change(folder / "inventory.txt", "marks noun:", owners)
    kept = {}

    def keep(step, key, build):
        if (step, key) in kept:
            return pickle.loads(kept[step, key])
        kept[step, key] = pickle.dumps(made := build())
        return made

    assert compile_folder(folder, keep).key == compile_folder(folder, keep).key
