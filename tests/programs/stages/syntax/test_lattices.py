import random

import pytest
from attrs import evolve

from emulator.errors import InputError
from programs.host.explain import explain
from programs.host.job import run_job
from programs.host.linker import link
from programs.host.recording import record_of
from programs.methods.method import method_named
from tapes.grammar.features import COMMON_MARKS
from tapes.grammar.notation import read_inventory
from tapes.lexicon import Entry
from tapes.lexicon import language as make_language
from tapes.library.formats import FIRST_MARKS, GROUP, MOST_TOKENS, SLOT, SPARE_SLOTS, TIER_BITS
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

WORDS = (
    "agricola agricolae terra terram terrae terrarum aro arat arant ara magna magnam magnus asinus"
    " asini asinum et in non , . terraque araremelo Roma xyzzy est aratus qua quo"
)
HEADING = (
    "indicator noun 30\nindicator adjective 60\nindicator verb 61\nindicator preposition 28\n"
    "indicator conjunction 1\nindicator other 2\nmark determined\nmark subject\n"
)
AMBIGUOUS = {
    "qua": ["noun nom sg", "verb +finite", "adjective acc", "other +late"],
    "quo": [f"noun {case} {number}" for case in ("nom", "acc", "gen") for number in ("sg", "pl")],
}
FILLING = "".join(f"mark filler{n}\n" for n in range(FIRST_MARKS - len(COMMON_MARKS)))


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


def parts_of(job):
    return [part for _, parts in job.tally.worked for part in parts]


@pytest.mark.parametrize("tokens", [128, MOST_TOKENS])
def test_a_long_sentence_closes_as_one(on_machine, tokens):
    job = on_machine("magnus " * (tokens - 3) + "asinus arat.", method="first")
    assert (len(parts_of(job)), job.tally.closed) == (1, 1)
    assert job.english == "The " + "great " * (tokens - 3) + "ass plows."


def test_128_words_and_signs_are_taken_whole_though_a_quarter_bring_an_enclitic(on_machine):
    job = on_machine("asinus " * 95 + "asinusque " * 32 + ".", method="first")
    assert (len(parts_of(job)), job.warnings) == (1, [])
    assert job.english.count("and") == 32


def test_a_sentence_is_cut_for_want_of_slots(on_machine):
    job = on_machine("araremelo " * 45, method="first")
    assert len(parts_of(job)) > 1
    assert job.english.count("it") == 45


def translator_for(toy_with, path, lattices, marks="", words=None):
    """`words` gives some common words their uses."""
    path.write_text(HEADING + marks + lattices)
    language = toy_with(path)
    use = language.inventory.names.use
    entries = [
        Entry(word, fan(f"{word}{'x' * n}", "function"), (use(grammar),))
        for word, uses in (words or {}).items()
        for n, grammar in enumerate(uses)
    ]
    more = make_language(
        alphabet=language.alphabet,
        inventory=language.inventory,
        common=entries,
        stems=[],
        endings=[],
        enclitics=[],
        strangers=language.strangers,
        tolerance=language.tolerance,
    )
    library = library_of(evolve(language, common={**language.common, **more.common}), reels=2)
    return link(library, method_named("first", library))


def test_groups_stop_closing_when_there_is_no_room_for_their_records(toy_with, tmp_path):
    words, silent_units = 40, 2
    wrap = 'tier\nwrap: noun; gives noun; say "x" 1\n' * 12
    translator = translator_for(toy_with, tmp_path / "wrap.txt", wrap)
    english = run_job("asinus " * words, translator).english.lower()
    slots_left = SPARE_SLOTS + words - silent_units - 1
    assert english.count("x") == slots_left * SLOT // GROUP - 1
    assert english.count("ass") == words


def test_marks_beyond_the_first_long_line_are_tested_changed_and_taken(toy_with, tmp_path):
    lattices = """
tier
marking: other +negated > +far +farther
choosing: (preposition), adjective +far > -far
tier
taking: other +far, *verb -far > +farther; take 1 far; gives verb; say 2
tier
taken: verb +far +farther > -far; gives verb; say "taken" 1
still: verb +far; gives verb; say "still" 1
bare: verb -farther; gives verb; say "bare" 1
"""
    marks, words = FILLING + "mark far\nmark farther\n", {"qua": ["adjective", "adjective +far"]}
    translator = translator_for(toy_with, tmp_path / "far.txt", lattices, marks, words)
    job = run_job("non arat et arat in qua qua", translator)
    assert job.english == "Taken plows and bare plows in quax qua"


BY_CLASS = """
marks noun: wild
marks adjective: bright
marks other: odd near|far|gone
marks noun adjective: old
"""


def test_marks_of_different_classes_share_bits_without_being_confused(toy_with, tmp_path):
    lattices = """
tier
wild: noun +wild; gives noun; say "wild" 1
dull: adjective -bright; gives adjective; say "dull" 1
noun from adjective: other, *adjective +bright; gives noun; say 2
tier
tame: noun -wild +old; gives noun; say "tame" 1
"""
    words = {"quis": ["noun +wild +old"], "qua": ["adjective +bright +old"], "quo": ["adjective"]}
    translator = translator_for(toy_with, tmp_path / "shared.txt", lattices, BY_CLASS, words)
    assert run_job("quis non qua quo", translator).english == "Wild quis tame qua dull quo"


def test_rivals_are_told_apart_replaced_and_taken(toy_with, tmp_path):
    lattices = """
tier
going: (preposition), other +far > +near
taking: *other +odd, other; take 2 far; by 39; say 1
tier
near: other +near; by 39; say "near" 1
gone: other +gone; by 39; say "gone" 1
none: other -far; by 39; say "no" 1
"""
    words = {"qua": ["other +far"], "quo": ["other +gone"], "quis": ["other +odd +near"]}
    translator = translator_for(toy_with, tmp_path / "rivals.txt", lattices, BY_CLASS, words)
    english = run_job("qua in qua non quis quo", translator).english
    assert english == "Qua in near qua no not gone quis"


def test_a_head_keeps_a_mark_that_it_both_adds_and_takes(toy_with, tmp_path):
    lattice = "tier\nboth: other, *verb > +negated; take 1 negated; gives verb; say 2"
    translator = translator_for(toy_with, tmp_path / "both.txt", lattice)
    assert run_job("non arat", translator).english == "Does not plow"


def test_the_largest_lattice_fits_a_page(toy_with, tmp_path):
    pattern = "noun +past +filler9 +far -may -filler8 -farther sg"
    member = f"{pattern} > -past -filler9 -far +may +filler8 +farther pl"
    clauses = (
        f'agree case; take 2 person; ahead {pattern} is {pattern}; gives noun; say "x" 4 3 2 1'
    )
    lattices = "tier\n" + f"all: *{', '.join([member] * 4)}; {clauses}\n" * 2
    marks, words = FILLING + "mark far\nmark farther\n", {"quis": ["noun +past +filler9 +far"]}
    translator = translator_for(toy_with, tmp_path / "all.txt", lattices, marks, words)
    assert run_job("quis " * 5, translator).english == "X quis quis quis quis quis"


def test_a_tier_may_have_more_lattices_than_bits(toy_with, tmp_path):
    steps = 2 * TIER_BITS + 5
    turn = ["noun -determined > +determined", "noun +determined > -determined"]
    lattices = "".join(f'step: {turn[n % 2]}; gives noun; say "x" 1\n' for n in range(steps))
    translator = translator_for(toy_with, tmp_path / "long.txt", "tier\n" + lattices)
    assert run_job("asinus arat", translator).english.lower().count("x") == steps


def test_a_unit_may_have_many_indicators(toy_with, tmp_path):
    lattices = """
tier
no noun: (other +negated), any -determined
no verb: (other +negated), any -finite
after a preposition: (preposition), adjective
before a conjunction: verb, (conjunction)
tier
first adjective: adjective first; gives adjective; say "adjective" 1
"""
    words = {"qua": ["noun +determined", "verb +finite", "adjective", "preposition"]}
    translator = translator_for(toy_with, tmp_path / "many.txt", lattices, words=words)
    job = run_job("qua et non qua , in qua , qua arat", translator)
    assert job.english == "Quax and not adjective quaxx, in adjective quaxx, qua plows"


def test_a_word_passes_many_by_exchange_and_never_goes_back(toy_with, tmp_path):
    lattices = """
tier
leftwards: noun|adjective, *verb; exchange
rightwards: *verb, noun; exchange; behind conjunction
tier
object: *verb, noun; gives verb; say 1 "at" 2
"""
    translator = translator_for(toy_with, tmp_path / "walk.txt", lattices)
    job = run_job("asinus magnus terra arat et arat asinus terra", translator, explained=True)
    assert job.english == "Plows at ass great earth and ass earth plows"


def test_a_group_of_words_that_stood_apart_is_recorded_and_explained(toy_with, tmp_path):
    lattices = """
tier
parted: *adjective, verb, (noun); agree 1 3 case; exchange
joined: adjective, *noun; agree case; gives noun
"""
    translator = translator_for(toy_with, tmp_path / "apart.txt", lattices)
    job = run_job("magnam arat terram", translator, explained=True)
    assert job.english == "Plows great earth"
    ((group,),) = (part.analysis.groups for part in parts_of(job))
    assert group.members == (1, 3)
    assert "joined" in explain(record := record_of(job, replayed=True))
    assert [member.number for member in record.sentences[0].parts[0].groups[0].members] == [1, 3]


def test_a_landmark_is_the_nearest_first_reading_at_any_distance(toy_with, tmp_path):
    lattices = """
tier
theirs: noun -determined > +determined; ahead verb +finite is pl; gives noun; say "their" 1
later: noun -determined > +determined; behind any +finite is verb sg; gives noun; say "later" 1
"""
    translator = translator_for(toy_with, tmp_path / "far.txt", lattices, "mark late\n", AMBIGUOUS)
    job = run_job("asinus arat et terra non arant et asinus", translator)
    assert job.english == "Ass plows and their earth not plow and ass"
    assert run_job("arat et non asinus", translator).english == "Plows and not later ass"
    assert "later" not in run_job("qua et asinus", translator).english


def random_lattice(chance, pending):
    exchanges = not pending and chance.random() < 0.15

    def pattern():
        words = ["nom", "sg", "pl", "-determined", "-late", "+late", "+past"]
        return " ".join(chance.sample(words, chance.choice([0, 1, 1])))

    def member(context):
        words = [
            chance.choice(["noun", "noun", "verb", "adjective", "other", "conjunction", "any"])
        ]
        words += chance.sample(
            ["nom", "acc gen", "sg", "-determined", "-late", "+late", "first", "sure"],
            chance.choice([0, 0, 1, 2]),
        )
        change = chance.choice(["", "", "> +determined", "> pl +past", "> +late", "> -late"])
        return f"({' '.join(words)})" if context else " ".join(words + [change] * (not exchanges))

    size = 2 if exchanges else chance.choice([1, 2, 2, 2, 3])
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
    clauses = ["exchange"] if exchanges else clauses
    if chance.random() < 0.25:
        way, sought = chance.choice(["ahead", "behind"]), chance.choice(["noun", "verb", "any"])
        condition = chance.choice(["", "noun "]) + pattern()
        clauses += [f"{way} {sought} {pattern()}" + f" is {condition}" * bool(condition)]
    clauses += ["agree case number"] * (chance.random() < 0.4)
    donors = [n for n in inside if n != head]
    clauses += (
        [f"take {chance.choice(donors)} number past late"]
        if donors and not exchanges and chance.random() < 0.3
        else []
    )
    return "; ".join([f"any: {', '.join(members)}", *clauses])


@pytest.mark.parametrize("seed", range(6))
def test_the_machine_follows_the_reference_through_any_inventory(toy_with, tmp_path, seed):
    chance, lines = random.Random(seed), []
    marks = (FILLING if seed % 2 else "") + "mark late\n"
    for n in range(150):
        if n in (0, 15, 30, 45, 60):
            lines.append(tier := chance.choice(["tier", "tier", "pending tier"]))
        trial, line = tmp_path / f"{n}.txt", random_lattice(chance, tier != "tier")
        trial.write_text(f"{HEADING}{marks}tier\n{line}")
        try:
            read_inventory(trial)
        except InputError:  # no Φ gives the head's indicator, or a member of a group is `any`
            continue
        lines.append(line)
    translator = translator_for(toy_with, tmp_path / "all.txt", "\n".join(lines), marks, AMBIGUOUS)
    job = run_job(" ".join(chance.choices(WORDS.split(), k=300)), translator, explained=True)
    assert sum(len(part.analysis.groups) for part in parts_of(job)) > 20
