from click.testing import CliRunner

from programs.cli.papers.vectors import command
from programs.studies.vectors.passage import VECTORS, choices, printed_vector


def test_the_machine_weighs_the_printed_vectors_and_shopping_only_in_the_plural():
    printed = {word: printed_vector(word) for word in VECTORS}
    singular = {word: heads for word, heads in printed.items() if word != "shopping"}
    weighed = [
        {each.gloss.lemma: each.heads for each in choice.step.transfer.equivalents}
        for choice in choices()
    ]
    assert weighed == [printed, singular, printed]


def test_each_choice_is_what_the_machine_printed():
    assert [choice.published for choice in choices()] == ["race", "errand", "shopping"]
    for choice in choices():
        assert choice.ours in choice.job.english


def test_the_report_gives_every_difference_a_cause():
    result = CliRunner().invoke(command)
    assert result.exit_code == 0, result.output
    assert "in our index (8 of 11 as published)" in result.output
    assert 'the printed heads are among those of "run"' in result.output
    assert result.output.count("= plural condition") == 3
    assert "= the heads that altérité activates: 14 15" in result.output
    assert "not known" not in result.output
    assert "Machine time for the 7 runs" in result.output
