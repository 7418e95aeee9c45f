from itertools import combinations

import pytest
from attrs import evolve

from emulator.page import WIDTH
from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.stages.lookup.reference import Reading
from programs.stages.printing.reference import synthesise
from programs.stages.printing.synthesis import synthesis_table
from programs.stages.printing.tables import plain_kinds
from tapes.english.endings import FORMS_OF, PATTERNS
from tapes.english.gloss import Gloss, Kind, fixed
from tapes.grammar.features import ANY_AGREEMENT
from tapes.library.shelf import library_of


@pytest.mark.parametrize(
    ("latin", "english"),
    [
        ("edat", "Eats up"),
        ("edavit", "Ate up"),
        ("edabit", "Will eat up"),
        ("edatur", "Is eaten up"),
        ("edabat", "Was eating up"),
        ("edaverat", "Had eaten up"),
        ("non edavit", "Did not eat up"),
        ("non edatur", "Is not eaten up"),
        ("non est", "Is not"),
        ("potest", "Can"),
        ("asinos", "The asses"),
        ("magnusish", "Greatish"),
    ],
)
def test_marks_become_auxiliaries_and_forms(on_machine, latin, english):
    assert on_machine(latin).english == english


@pytest.mark.parametrize(
    ("latin", "english"),
    [
        ("unus annus", "a year"),
        ("unus asinus", "an ass"),
        ("unus honestus", "an honest"),
        ("unus usus", "a use"),
        ("unus Ovidius", "an Ovidius"),
    ],
)
def test_a_or_an(on_machine, latin, english):
    assert on_machine(latin).english.lower().endswith(english.lower())


def test_signs_cling_as_they_did_in_the_text(on_machine):
    text = '(Xy) 3.5% - 1956/58; "zz"+[k]=*&! ¿Né?'
    assert on_machine(text).english == text


def test_the_page_can_be_read_as_it_stands(on_machine):
    assert on_machine("Agricola arat, 1956.").page == '"THE FARMER PLOWS/ 1956.\n'


def test_lines_are_kept(on_machine):
    assert on_machine("\narat\n\nedat\n").english == "\nPlows\n\nEats up\n"


@pytest.mark.parametrize("length", range(WIDTH - 5, WIDTH + 2))
def test_a_word_may_run_over_the_end_of_the_line(on_machine, length):
    text = f"{'7' * length}é8, x"
    assert on_machine(text).english == text


def test_every_form_of_every_spelling_is_printed(toy):
    """The stems differ in length, so that each mark falls at every place in a line."""
    verbs = [
        tuple(f"{'z' * (n % 4 + 1)}{ending}{rest}" for ending in pattern)
        for n, pattern in enumerate(PATTERNS[2:])
        for rest in ("", " up")
    ]
    verbs += [
        ("eat Up 0/8", "eats Up 0/8", "ate Up 0/8", "eaten Up 0/8", "eating Up 0/8"),
        ("8", "B-0", "", "(x)", "a b"),
        ("zzzz",) * 5,
        ("go", "goes", "went", "gone", "going"),
    ]
    (entry,) = toy.stems["ed"]
    stems = {f"ed{'x' * (n % 9)}{'z' * (n // 9)}": forms for n, forms in enumerate(verbs)}
    entries = {
        stem: (evolve(entry, spelling=stem, fan=(Gloss(forms[0], Kind.VERB, forms),)),)
        for stem, forms in stems.items()
    }
    library = library_of(evolve(toy, stems=entries), reels=1)
    text = "\n".join(f"{s}ant, {s}at, {s}avit, {s}atur, {s}abat" for s in stems)
    job = run_job(text, link(library, method_named("first", library)))
    assert not job.tally.unknown_words
    assert "ook up" in job.english


def test_the_kinds_that_need_no_synthesis_follow_from_the_table():
    assert plain_kinds(synthesis_table()) == {Kind.PIDGIN, Kind.FIXED, Kind.ARTICLE, Kind.SUFFIX}


def test_a_kind_with_one_form_is_never_asked_for_another():
    """Its spelling would be given a regular ending."""
    rows = synthesis_table()
    marks = sorted({mark for row in rows for mark in row.pattern.required})
    for kind in set(Kind) - set(FORMS_OF):
        gloss = Gloss("x", kind, ("x",))
        for some in (each for n in range(len(marks) + 1) for each in combinations(marks, n)):
            reading = Reading(0, frozenset(some), ANY_AGREEMENT, 0, (gloss,))
            assert list(synthesise(reading, gloss))[-1] == (gloss, 0)


def test_an_auxiliary_needs_no_descriptor():
    for word in (fixed(row.word) for row in synthesis_table() if row.word):
        assert word.kind is Kind.FIXED and not word.sounds_otherwise
