import random

import pytest

from emulator.errors import InputError
from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.stages.syntax.reference import MOST_GROUPS
from tapes.library.shelf import library_of

WORDS = (
    "agricola agricolae terra terram terrae terrarum aro arat arant ara magna magnam magnus asinus"
    " asini asinum et in non , . terraque araremelo Roma xyzzy est aratus"
)
HEADING = (
    "indicator noun 30\nindicator adjective 60\nindicator verb 61\nindicator preposition 28\n"
    "indicator conjunction 1\nindicator other 2\nmark determined\nmark subject\n"
)


@pytest.mark.parametrize(
    ("latin", "english"),
    [
        ("Agricola terram arat.", "The farmer plows the earth."),
        ("Terram magnam agricolae arant.", "The farmers plow the great earth."),
        ("Agricola terram non arat.", "The farmer does not plow the earth."),
        ("Asinum agricolamque terrat.", "Frightens the ass and the farmer."),
        ("Asinus in insula arat.", "The ass plows in the island."),
    ],
)
def test_a_sentence_closes_at_63_in_english_order(on_machine, latin, english):
    job = on_machine(latin, method="first")
    assert (job.english, job.tally.closed) == (english, 1)


def test_agreement_chooses_among_readings(on_machine):
    assert on_machine("agricolae arant").english == "The farmers plow"
    assert on_machine("magnus terra").english == "Great the earth"


def test_a_pending_chain_closes_from_the_right(on_machine):
    ((_, (part,)),) = on_machine("asinus terrarum insularum").tally.worked
    assert part.english == "The ass of the earths of the islands"
    assert part.analysis.parents == {3: 2, 2: 1}


def test_a_sentence_that_does_not_close_comes_out_as_the_groups_that_did(on_machine):
    job = on_machine("terram magnam, asinum.")
    assert (job.english, job.tally.closed) == ("The great earth, the ass.", 0)


def test_enclitics_may_make_a_sentence_too_long_for_one_row(on_machine):
    job = on_machine("araremelo " * 45)
    assert job.tally.sentences == 3
    assert job.english.count("it") == 45


def translator_for(toy_with, path, lattices):
    path.write_text(HEADING + lattices)
    library = library_of(toy_with(path), reels=2)
    return link(library, method_named("first", library))


def test_only_so_many_groups_close_in_a_sentence(toy_with, tmp_path):
    wrap = 'tier\nwrap: noun; gives noun; say "x" 1\n' * 6
    translator = translator_for(toy_with, tmp_path / "wrap.txt", wrap)
    assert run_job("asinus " * 40, translator).english.lower().count("x") == MOST_GROUPS


def random_lattice(chance):
    def member(context):
        words = [chance.choice(["noun", "noun", "verb", "adjective", "other", "conjunction"])]
        words += chance.sample(
            ["nom", "acc gen", "sg", "-determined", "first", "sure"], chance.choice([0, 0, 1, 2])
        )
        change = chance.choice(["", "", "> +determined", "> pl +past"])
        return f"({' '.join(words)})" if context else " ".join([*words, change])

    size = chance.choice([1, 2, 2, 2, 3])
    first = chance.random() < 0.2
    members = [member(True)] * first + [member(False) for _ in range(size)]
    members += [member(True)] * (len(members) < 4 and chance.random() < 0.2)
    inside = list(range(first + 1, first + size + 1))
    head = chance.choice(inside)
    members[head - 1] = "*" + members[head - 1]
    said = [
        *map(str, chance.sample(inside, chance.randint(1, size))),
        *['"of"'] * chance.randint(0, 1),
    ]
    clauses = ["gives *", f"say {' '.join(said)}"] if size > 1 or chance.random() < 0.5 else []
    clauses += ["agree case number"] * (chance.random() < 0.4)
    donors = [n for n in inside if n != head]
    clauses += (
        [f"take {chance.choice(donors)} number past"] if donors and chance.random() < 0.3 else []
    )
    return "; ".join([f"any: {', '.join(members)}", *clauses])


@pytest.mark.parametrize("seed", range(6))
def test_the_machine_follows_the_reference_through_any_inventory(toy_with, tmp_path, seed):
    chance, lines = random.Random(seed), []
    for n in range(60):
        if n % 15 == 0:
            lines.append(chance.choice(["tier", "pending tier"]))
        (trial := tmp_path / f"{n}.txt").write_text(
            f"{HEADING}tier\n{(line := random_lattice(chance))}"
        )
        try:
            toy_with(trial)
            lines.append(line)
        except InputError:  # no Φ gives the head's indicator
            pass
    translator = translator_for(toy_with, tmp_path / "all.txt", "\n".join(lines))
    job = run_job(" ".join(chance.choices(WORDS.split(), k=300)), translator, explained=True)
    assert sum(len(part.analysis.groups) for _, parts in job.tally.worked for part in parts) > 20
