"""Marks are declared by class, and the compiler allots their bits."""

from itertools import combinations
from pathlib import Path

import pytest

import tapes
from emulator.errors import InputError
from programs.stages.naming import grammar_name
from tapes.grammar.features import ANY_AGREEMENT, COMMON_MARKS, EVERY_CLASS
from tapes.grammar.marks import mark_codes
from tapes.grammar.notation import read_inventory
from tapes.library.coding import Marks
from tapes.library.formats import MOST_MARKS

HEADING = """indicator noun 30
indicator adjective 60
indicator verb 61
marks verb: finite past modal saying|motion|liking
marks noun: human
marks noun adjective: mass
marks adjective: graded
"""
SHIPPED = sorted((Path(tapes.__file__).parent / "languages").glob("*/inventory.txt"))


@pytest.fixture
def read(tmp_path):
    def read(text="", heading=HEADING):
        (tmp_path / "inventory.txt").write_text(heading + text)
        return read_inventory(tmp_path / "inventory.txt")

    return read


def test_marks_share_a_bit_only_if_no_class_has_both(read):
    codes = mark_codes(read().names)
    assert codes["human"] == codes["graded"] != codes["mass"]


def test_a_use_has_the_true_names_and_shows_them(read):
    names = read().names
    marks = names.use("adjective +graded").marks
    assert grammar_name(marks, ANY_AGREEMENT, names) == "+graded"


def test_a_mark_that_is_sought_on_any_class_has_a_bit_to_itself(read):
    names = read("tier\na: (any -human), noun").names
    codes = mark_codes(names)
    sharing = [mark for mark in codes if codes[mark] & codes["human"] and names.classes_of(mark)]
    assert sharing == ["human"]


@pytest.mark.parametrize(("owner", "read_too"), [("verb", "future"), ("noun", "passive")])
def test_a_class_that_prints_as_a_verb_leaves_clear_what_synthesis_reads(read, owner, read_too):
    own = [f"m{n}" for n in range(20)]
    codes = mark_codes(read(f"marks {owner}: ing {' '.join(own)}").names)
    assert not any(codes[mark] & codes[read_too] for mark in own)


def test_three_rivals_take_two_bits(read):
    marks = Marks(read().names)
    rivals = ["saying", "motion", "liking"]
    assert (marks.of(rivals).bit_count(), len({marks.of([mark]) for mark in rivals})) == (2, 3)


def test_a_head_loses_the_marks_that_its_new_class_lacks(read):
    (lattice,) = read("tier\na: noun, *adjective > +human; gives noun").lattices
    assert lattice.members[1].change.removed == {"graded"}


def test_alternatives_may_lack_a_mark_that_only_one_can_have(read):
    noun, verb = read("tier\na: noun|verb -human").lattices
    assert noun.members[0].pattern.forbidden == {"human"}
    assert verb.members[0].pattern.forbidden == set()


def test_a_verbal_mark_is_lost_only_by_name(read):
    assert read("tier\na: noun, *verb > -finite -past; gives noun").lattices


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: noun +modal", "'modal' is not a mark of noun"),
        ("a: noun|verb +human", "'human' is not a mark of verb"),
        ("a: noun|verb -graded", "'graded' is not a mark of noun"),
        ("a: verb +future", "'future' is not a mark of verb"),
        ("a: noun > +graded", "'graded' is not a mark of noun"),
        ("a: noun > -graded", "'graded' is not a mark of noun"),
        ("a: any > +human", "'human' is not a mark of every class"),
        ("a: noun, *adjective > +graded; gives noun", "'graded' is not a mark of noun"),
        ("a: adjective, *noun; take 1 human; gives noun", "'human' is not a mark of adjective"),
        ("a: adjective, *noun; take 1 graded; gives noun", "'graded' is not a mark of noun"),
        ("a: noun, *verb; gives noun", "'finite' is not a mark of noun"),
        ("a: verb > +saying +motion", "a reading has only one of saying.motion.liking"),
    ],
)
def test_a_mark_on_the_wrong_class_is_refused_with_its_line(read, text, message):
    with pytest.raises(InputError, match=f"^inventory.txt:9: {message}"):
        read(f"tier\n{text}")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("marks : odd", "marks need their classes"),
        ("marks pronoun: odd", "'pronoun' is not an indicator"),
        ("marks noun: proper", "the name 'proper' is taken"),
        ("marks noun: sg", "the name 'sg' is taken"),
        ("marks noun: saying", "the name 'saying' is taken"),
        ("marks noun: human|odd", "the name 'human' is taken"),
        ("mark human", "the name 'human' is taken"),
        (
            f"marks noun: {' '.join(f'm{n}' for n in range(MOST_MARKS))}",
            ".* bits leave none for 'm",
        ),
    ],
)
def test_a_bad_declaration_is_refused_with_its_line(read, text, message):
    with pytest.raises(InputError, match=f"^inventory.txt:8: {message}"):
        read(text)


@pytest.mark.parametrize("description", ["noun +modal", "verb +saying +liking"])
def test_a_word_may_have_only_the_marks_of_its_class(read, description):
    with pytest.raises(ValueError, match=r"not a mark of noun|only one of"):
        read().names.use(description)


def test_an_ending_with_no_class_is_checked_with_its_stem(read):
    names = read().names
    ending = names.use("0 +graded")
    with pytest.raises(ValueError, match="'graded' is not a mark of noun"):
        names.check(names.indicator("noun"), ending.marks)


def test_an_inventory_may_declare_its_own_aliases(read):
    names = read("indicator noun 30\nmark b\nmark a\nmark mass = past\n", heading="").names
    assert names.use("noun +mass").marks == {"past"}
    assert mark_codes(names) == {mark: 1 << n for n, mark in enumerate([*COMMON_MARKS, "b", "a"])}


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.parent.name)
def test_a_shipped_language_has_no_alias_or_clash(path):
    names = read_inventory(path).names
    marks = Marks(names)
    assert list(names.marks) == list(names.marks.values())
    for indicator in EVERY_CLASS:
        own = [mark for mark in names.marks if indicator in names.classes_of(mark)]
        for one, other in combinations(own, 2):
            assert other in names.with_rivals([one]) or not marks.of([one]) & marks.of([other])
