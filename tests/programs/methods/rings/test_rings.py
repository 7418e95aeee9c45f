"""Every job here also checks each of the machine's steps against the reference."""

from functools import cache

import pytest
from attrs import evolve

from emulator.errors import InputError, MachineError
from programs.host.explain import explain
from programs.host.job import run_job
from programs.host.linker import link
from programs.host.recording import record_of
from programs.methods.method import method_named
from programs.methods.rings import reference
from programs.methods.rings.explanation import numbers
from programs.methods.rings.method import MOST_ENTRY_CHANGES, ContextStep
from programs.methods.rings.reference import Rule
from tapes import roget
from tapes.lexicon.chunks import Entry
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

# Words under many heads, which soon fill the drum.
WIDE = {
    "cursus": ("noun nom", "noun", "course; run; way; line"),
    "locum": ("noun acc", "noun", "place; point; set; order"),
    "ponit": ("verb +finite +past", "verb", "set; put; fix; place"),
    "clarus": ("adjective nom", "content", "clear; fair; plain; open"),
    "bene": ("other", "content", "well; right; fast; close"),
}


@pytest.fixture(scope="module")
def library(toy):
    use = toy.inventory.names.use
    wide = {w: [Entry(w, fan(g, kind), (use(u),))] for w, (u, kind, g) in WIDE.items()}
    return cache(lambda bits=None: library_of(evolve(toy, common=toy.common | wide), bits, 5))


@pytest.fixture(scope="module")
def plain(library):
    return link(library(), method_named("rings", library()))


def contexts(job):
    steps = (step for _, parts in job.tally.worked for part in parts for step in part.steps)
    return [step.context for step in steps if isinstance(step, ContextStep)]


def emendations(folder, *rows):
    (folder / "mine.txt").write_text("\n".join(["clru emendations 1", *rows]))
    return folder / "mine.txt"


def test_a_number_that_two_chunks_share_is_a_ring_number(plain):
    job = run_job("asinus insulam terrat. agricola arat.", plain, explained=True)
    unrelated, farming = contexts(job)
    assert {outcome.rule for outcome in unrelated.outcomes.values()} == {Rule.NO_RING}
    assert numbers(farming.found) == "371"
    assert job.english == "The ass frightens the island. The farmer plows."


def test_a_long_clause_is_taken_in_runs(plain):
    found = contexts(run_job("insulam " * 10, plain, explained=True))
    assert [len(context.lattice.entries) for context in found] == [reference.MOST_CHUNKS, 2]


def test_the_decoding_columns_are_mended_after_a_large_context(plain):
    job = run_job("clarus cursus locum bene ponit. agricola terram arat.", plain, explained=True)
    large, _ = contexts(job)
    symbols, heads = plain.program.symbols, roget.load().heads
    shared = (
        w for ring in large.rings for w in heads[ring].entries if len(roget.load().index[w]) > 1
    )
    assert len(list(shared)) > symbols["COLUMNS"].value - symbols["ITEMS"].value
    assert len(large.rings) == reference.MOST_RINGS and large.full
    assert {each.relation for each in large.comparisons} == set(reference.Relation)


def test_false_heads_of_narrow_codes_are_numbers_too(library, plain):
    narrow = link(library(40), method_named("rings", library(40)))
    exact, inexact = (contexts(run_job("cursus", t, explained=True))[0] for t in (plain, narrow))
    pairs = zip(exact.lattice.entries[1], inexact.lattice.entries[1], strict=True)
    assert any(true < decoded for true, decoded in pairs)


def test_machine_and_reference_share_their_limits(library, monkeypatch):
    for limit, value in {"MOST_RINGS": 12, "OUTPUT_LINES": 40, "ITEM_LINES": 700}.items():
        monkeypatch.setattr(reference, limit, value)
    small = link(library(), method_named("rings", library()))
    (context,) = contexts(run_job("clarus cursus locum ponit.", small, explained=True))
    assert context.full and len(context.rings) == 12
    assert 0 < sum(len(each.words) for each in context.comparisons) < 40


def test_emendations_bring_a_synonym_that_takes_the_words_endings(library, tmp_path, monkeypatch):
    monkeypatch.setattr(reference, "MOST_REPLACED", 2)
    file = emendations(
        tmp_path,
        "add to entry frighten: 85, 429",
        "delete from entry frighten: 860",
        "add to entry ass: 85, 429",
        "add to entry and: 1",
        "add to item 85 verb: bite",
        "add to item 429 verb: bite",
    )
    translator = link(library(), method_named("rings", library(), emend=file))
    job = run_job(" et ".join(["asinus terravit"] * 3) + ".", translator, explained=True)
    assert job.english == "The ass bit and the ass bit and the ass frightened."
    working = explain(record_of(job))
    assert "85 ∩ 429: bite" in working and "no room for another synonym" in working
    assert "frighten: 85, 429" in working and "and: 1\n" in working


def test_too_many_changes_to_entries_are_refused_at_their_row(library, tmp_path):
    rows = [f"add to entry ass: {n + 1}" for n in range(MOST_ENTRY_CHANGES + 1)]
    with pytest.raises(InputError, match=rf"mine\.txt:{MOST_ENTRY_CHANGES + 2}: the drum has room"):
        method_named("rings", library(), emend=emendations(tmp_path, *rows))


def test_the_check_notices_a_wrong_reel(plain):
    reels = plain.method.reels
    shifted = evolve(plain, method=evolve(plain.method, reels=_Shifted(reels)))
    with pytest.raises(MachineError, match="thesaurus went wrong at 'cursus'"):
        run_job("cursus", shifted)


class _Shifted:
    def __init__(self, reels):
        self.reels = reels

    def __getitem__(self, reel):
        return self.reels[reel + 1]
