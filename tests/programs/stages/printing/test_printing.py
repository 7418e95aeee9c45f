import pytest

from emulator.page import WIDTH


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
