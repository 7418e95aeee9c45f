"""Names with hyphens. Each job also checks the machine against the reference."""

import clru
import pytest

from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from tapes.library.shelf import library_of


@pytest.fixture(scope="module")
def words_of(toy):
    library = library_of(toy, reels=5)
    translator = link(library, method_named("default", library))

    def run(text):
        job = run_job(text, translator, explained=True)
        return [word.text for words, _ in job.tally.worked for word in words]

    return run


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Terra-Magna est", ["Terra-Magna", "est"]),
        ("in Insula-in-Terra.", ["in", "Insula-in-Terra", "."]),
        ("in Terra-d'Insula-Magna", ["in", "Terra-d'Insula-Magna"]),
        ("Terra-Magna-est", ["Terra-Magna", "-", "est"]),
        ("Terra-magna", ["Terra", "-", "magna"]),
        ("terra-Magna", ["terra", "-", "Magna"]),
        ("TERRA-MAGNA", ["TERRA", "-", "MAGNA"]),
        ("Terra - Magna", ["Terra", "-", "Magna"]),
        ("Terra,Magna", ["Terra", ",", "Magna"]),
        ("in Terra-", ["in", "Terra", "-"]),
    ],
)
def test_a_name_runs_to_its_last_word_with_a_capital(words_of, text, words):
    assert words_of(text) == words


def test_french_names_are_printed_as_they_stand_unless_the_dictionary_has_them():
    text = "Jean-Paul voit Boulogne-sur-Mer. Marie-Claire voit les États-Unis."
    english = clru.translate(text, "fr").english
    assert english == "Jean-Paul sees Boulogne-sur-Mer. Marie-Claire sees the United States."
