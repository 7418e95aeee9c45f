"""The default method, and `senses`, on the machine. Every job is checked against the reference."""

import clru
import pytest

from emulator.errors import InputError
from programs.host.job import run_job
from programs.host.linker import link
from programs.methods.method import method_named
from programs.methods.thesaurus.evidence import FAN_LINES
from programs.methods.thesaurus.senses import RUN_WORDS
from programs.studies.senses.contrast import SETS, outcomes, trials
from tapes import codes
from tapes.languages import LANGUAGES
from tapes.library.fans import fan_lines
from tapes.library.shelf import load_library


def english(text, language="fr", **options):
    return clru.translate(text, language, **options).english


def test_a_lawyer_eats_no_lawyer():
    assert english("L'avocat mange un avocat.") == "The lawyer eats an avocado."
    assert english("L'avocat mange un avocat.", method="first") == "The lawyer eats a lawyer."


@pytest.mark.parametrize("method", ["default", "senses"])
@pytest.mark.parametrize(
    ("language", "text", "word"),
    [
        ("fr", "Le juge écoute un avocat.", "lawyer"),
        ("fr", "Le cuisinier coupe un avocat pour la salade.", "avocado"),
        ("it", "Il bambino mangia una pesca.", "peach"),
        ("it", "La pesca del tonno in mare è vietata.", "fishing"),
    ],
)
def test_the_sentence_chooses_the_sense(language, text, word, method):
    assert word in english(text, language, method=method)


@pytest.mark.parametrize(
    ("language", "text", "phrase"),
    [
        ("it", "Lavora alla fabbrica.", "at the factory"),
        ("it", "Va alla fabbrica.", "to the factory"),
        ("it", "Vive alla periferia.", "in the outskirts"),
        ("it", "Dà il libro al ragazzo.", "to the boy"),
        ("fr", "Il travaille à l'usine.", "at the factory"),
        ("fr", "Il va à l'usine.", "to the factory"),
        ("fr", "Elle habite à la ville.", "in the city"),
        ("fr", "Il chante à minuit.", "at midnight"),
    ],
)
def test_a_preposition_goes_by_place_time_or_motion(language, text, phrase):
    assert phrase in english(text, language)


TOPIC, LATER = "Elle achète du pain, des tomates et des poires.", "Elle voit un avocat."


def test_the_topic_lasts_through_a_paragraph_and_no_longer():
    assert "lawyer" in english(LATER, method="senses")
    assert "avocado" in english(f"{TOPIC} Il pleut. {LATER}", method="senses")
    assert "lawyer" in english(f"{TOPIC}\n\n{LATER}", method="senses")


def test_the_topic_outlasts_a_batch():
    library = load_library("fr")
    translator = link(library, method_named("senses", library), batch=10)
    assert "avocado" in run_job(f"{TOPIC} Il pleut. {LATER}", translator).english


def test_the_explanation_names_the_word_and_the_head_that_decided():
    result = clru.translate("Il mange un avocat.", "fr", explain=True)
    assert 'for meeting mange "eat" under 298 Food' in result.explanation
    (unit,) = (u for u in result.record.sentences[0].parts[0].units if u.text == "avocat")
    lawyer, avocado = unit.choice.glosses
    assert "Food" in [head.name for head in avocado.shared]
    assert avocado.score > lawyer.score


def test_a_homograph_that_syntax_cannot_rule_out_is_weighed():
    result = clru.translate("Medicus os fractum curat.", "la", explain=True)
    (unit,) = (u for u in result.record.sentences[0].parts[0].units if u.text == "os")
    assert {"mouth", "bone"} <= {gloss.lemma for gloss in unit.choice.glosses}
    assert unit.gloss == "bone"


def test_a_long_sentence_is_taken_in_runs():
    text = " et ".join(["il mange un avocat"] * RUN_WORDS) + "."
    assert english(text).count("avocado") == RUN_WORDS


@pytest.mark.parametrize("bits", codes.widths())
def test_codes_of_every_shipped_width(on_machine, bits):
    assert on_machine("sulcum arat.", bits=bits).english == "Plows the furrow."


def test_a_user_gives_senses_and_heads(tmp_path):
    """The drum's table lacks 356a Resin, so that head brings its own code."""
    file = tmp_path / "words.csv"
    file.write_text(
        "word,english,class,heads\n"
        "blorg,spanner,noun,633\nblorg,sweet bun,noun,298 396\nblorg,varnish,noun,356a\n"
        "zique,amber,noun,356a\n"
    )
    text = "Il voit le blorg.\n\nIl mange le blorg.\n\nIl voit le blorg de zique."
    lines = english(text, dictionaries=[file]).split("\n\n")
    assert [w in line for w, line in zip(("spanner", "bun", "varnish"), lines, strict=True)] == [
        True
    ] * 3


@pytest.mark.parametrize(
    ("heads", "cause"), [("1001", "no head '1001'"), ("1 2 3 4 5 6 7", "from 1 to 6 heads")]
)
def test_bad_heads_are_refused_with_their_row(tmp_path, heads, cause):
    file = tmp_path / "words.csv"
    file.write_text(f"word,english,heads\nblorg,spanner,{heads}\n")
    with pytest.raises(InputError, match=f"words.csv.*2.*{cause}"):
        english("Le blorg.", dictionaries=[file])


@pytest.mark.parametrize("language", LANGUAGES)
def test_hundreds_of_words_have_senses_and_each_fan_fits_its_record(language):
    library = load_library(language)
    lexicon, carried = library.language.stems, method_named("default", library).carried
    words = [x for x in lexicon.lemmas if sum(s.share is not None for s in x.senses) > 1]
    assert len({lemma.headword for lemma in words}) > 800
    for stem in {stem.spelling for lemma in words for stem in lexicon.inflector.stems(lemma)}:
        for entry in lexicon.get(stem, ()):
            assert len(fan_lines(carried(entry.fan), library.codes)) <= FAN_LINES


@pytest.mark.parametrize("name", SETS)
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_contrastive_set_has_two_senses_a_word_in_equal_numbers(name, language):
    tried = trials(name, language)
    sides = [(trial.lemma, trial.right) for trial in tried]
    assert len({trial.lemma for trial in tried}) >= 50
    assert all(sides.count((t.lemma, t.right)) == sides.count((t.lemma, t.wrong)) for t in tried)


def test_the_default_beats_the_first_sense_on_the_tuning_set():
    library, tried = load_library("it"), trials("tuning", "it")[:60]
    first, default = (
        sum(outcomes(tried, link(library, method_named(name, library))))
        for name in ("first", "default")
    )
    assert first <= 32 < 40 <= default
