import pytest
from click.testing import CliRunner

from programs.cli.papers import agricola
from programs.methods.heads.explanation import chunk_name
from programs.studies.agricola import example as agricola_example
from programs.studies.agricola.example import SURVIVING, positions
from programs.studies.agricola.report import table_rows
from tapes import roget


@pytest.fixture(scope="module")
def run():
    """The example's run. Each dictionary is run only once for all these tests."""
    runs, unshared = {}, agricola_example.run_sentence

    def shared(dictionary=agricola_example.HEAD_SETS):
        if repr(dictionary) not in runs:
            runs[repr(dictionary)] = unshared(dictionary)
        return runs[repr(dictionary)]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(agricola_example, "run_sentence", shared)
        yield shared()


def test_the_machine_reaches_the_papers_surviving_sets(run):
    for name, heads in SURVIVING.items():
        assert set(run.chunks[name].surviving) == positions(heads), name


def test_the_puns_of_terr_and_ar_are_dropped(run):
    for name in ("TERR-", "AR-"):
        assert len(run.chunks[name].puns) > 1
        assert [fan[0].lemma for fan in run.chunks[name].kept_puns] == [f"{name}(1)"]


def test_special_form_alone_is_brought_down_and_only_for_curv(run):
    brought = {name: [b.title for b in c.brackets] for name, c in run.chunks.items() if c.brackets}
    assert brought == {"-CURV-": ["SPECIAL FORM"]}


def test_each_row_of_the_table_is_what_the_two_heads_share_in_the_book(run):
    heads = roget.load().heads
    for row in table_rows(run):
        left, right = (
            {*heads[n].entries, *(heads[to.head].number for to in heads[n].cross_references)}
            for n in row.heads
        )
        assert row.ours == left & right, row.number


def test_the_report_has_the_documented_figures_and_a_cause_for_each_difference(run):
    result = CliRunner().invoke(agricola.command)
    assert result.exit_code == 0
    assert "Surviving heads (8 of 8 as published)" in result.output
    assert "Intersections of word lists (22 of 42 as published)" in result.output
    assert result.output.count("≠ ") == result.output.count("    cause  ") > 0
    assert "not known" not in result.output
    assert "mounts" in result.output
    assert result.output.endswith(f"The machine printed:\n{run.job.english}\n")


def test_the_machine_cuts_the_three_compounds_and_their_chunks_meet_within_the_word(run):
    names = [chunk_name(chunk) for chunk in run.chunks.values()]
    assert names == ["AGRI-", "-COL-", "IN-", "-CURU-", "", "DI-", "-MOU-", ""]
    assert run.chunks["DI-"].met == positions([44, 49]) <= run.chunks["-MOV-"].head_set
    assert all(chunk.met.isdisjoint(positions([44, 49])) for chunk in others(run, "DI-", "-MOV-"))


def others(run, *names):
    return [chunk for name, chunk in run.chunks.items() if name not in names]


def test_every_word_of_the_sentence_comes_from_the_lists_of_the_heads(run):
    assert run.job.english == "The clod dispersed the ground with the crooked rustic."
    words = others(run, *agricola_example.PREFIXES)
    assert all(chunk.choice in chunk.output for chunk in words)
