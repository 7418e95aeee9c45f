"""Users' dictionaries on the machine. Each job is checked against the reference as it runs."""

import json

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from programs.cli.main import main
from programs.host import api
from programs.host.job import run_job
from programs.host.translators import translator_for
from tapes.library import amending
from tapes.library.amending import with_dictionaries
from tapes.library.shelf import Library, library_of, load_library
from tapes.sources.article import CLASSES, Article, split_glosses, unprintable
from tapes.sources.table import with_headword

WORDS = "Latin;English;Class\nterra;soil, dirt;\nzorba;goblin;noun\nzugulo;to spy;verb\n"
TEXT = "Zorbae terram zugulant."


def clru(*arguments):
    return CliRunner().invoke(main, [*map(str, arguments)], catch_exceptions=False)


@pytest.fixture(scope="module")
def words(tmp_path_factory):
    path = tmp_path_factory.mktemp("words") / "words.csv"
    path.write_text(WORDS, encoding="utf-16")
    return path


def test_translate_evaluate_and_the_api_use_the_dictionary(words, tmp_path):
    english = clru("translate", TEXT, "--dictionary", words).stdout.strip()
    assert {"goblins", "spy", "soil."} <= set(english.split())
    assert api.translate(TEXT, dictionaries=[str(words)]).english == english
    assert api.translate(TEXT).unknown_words == ("Zorbae", "zugulant")
    (tmp_path / "pairs.csv").write_text(f"{TEXT},{english}")
    scores = clru("evaluate", tmp_path / "pairs.csv", "--dictionary", words, "--json").stdout
    assert json.loads(scores)["chrf"] == 100


def test_the_english_comes_from_the_drum_and_reels(words, tmp_path):
    clru("translate", TEXT, "--dictionary", words, "--keep", tmp_path)
    switches = json.loads((tmp_path / "job.json").read_text(encoding="utf-8"))["switches"]
    files = "--drum", tmp_path / "drum.drm", "--reader", tmp_path / "reader.tape"
    page = json.loads(clru("run", *files, "--switches", switches, "--json").stdout)["printer"]
    assert "GOBLINS" in page and "SOIL" in page


def test_a_bad_row_is_bad_input(tmp_path):
    (tmp_path / "bad.csv").write_text("amo,love\nrex\n")
    result = clru("translate", "amo", "--dictionary", tmp_path / "bad.csv")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "bad.csv: row 2: 'rex' has no English" in result.stderr


def test_more_phrases_than_the_drum_could_hold_are_found_on_the_reels(toy):
    phrases = [Article("row", f"terra {n}", (f"plot {n}",), "noun") for n in range(1200)]
    job = translated(library_of(toy, reels=5), phrases, "terra 7, terra 1100")
    assert "plot 7" in job.english.lower() and "plot 1100" in job.english


@pytest.mark.parametrize(
    ("source", "row", "text", "english"),
    [
        ("la", "homo novus,upstart", "Homines novos videt.", "He sees the upstarts."),
        ("la", "res publica,commonwealth", "Rem publicam amat.", "He loves the commonwealth."),
        ("it", "essere al verde,be broke", "È al verde.", "He is broke."),
        ("fr", "casser les pieds,to nag", "Il ne cassait pas les pieds.", "He did not nag."),
    ],
)
def test_a_users_phrase_inflects_on_the_machine(tmp_path, source, row, text, english):
    (tmp_path / "words.csv").write_text(row, encoding="utf-8")
    result = clru("translate", "--from", source, text, "--dictionary", tmp_path / "words.csv")
    assert result.stdout.strip() == english


def translated(library, articles, text):
    files = [("words", tuple(articles))]
    return run_job(text, translator_for(library, "default", files, {}, lambda _: None))


def test_a_language_with_no_lemmas_takes_new_english_and_invariable_words(toy):
    rows = [Article("row", "terra", ("plot",)), Article("row", "aa", ("goblin",), "noun")]
    job = translated(library_of(toy, reels=20), rows, "terrarum aa")
    assert "plots" in job.english.lower() and "goblin" in job.english
    assert not job.tally.unknown_words


def test_a_short_stem_reaches_every_reel_that_its_words_call_for():
    rows = [Article("row", "za", ("goblin",), model="terra")]
    job = translated(load_library("la"), rows, "za zarum zas")
    assert job.english.lower().count("goblin") == 3


def test_the_work_is_cached_by_the_contents(toy, tmp_path, monkeypatch):
    monkeypatch.setenv("CLRU_CACHE", str(tmp_path))
    plain = library_of(toy, reels=5)
    library = Library(plain.language, plain.codes, plain.reels, ("toy", "key"))
    sets = [[("words", (Article("row", "terra", (gloss,)),))] for gloss in ("soil", "dirt")]
    first = [tuple(with_dictionaries(library, files).reels) for files in sets]
    assert len({tuple(plain.reels), *first}) == 3
    monkeypatch.setattr(amending, "_entered", lambda *_: pytest.fail("it was not cached"))
    assert [tuple(with_dictionaries(library, files).reels) for files in sets] == first


HEADWORDS = st.sampled_from(
    ["terra", "aro", "in", "terram", "insulae", "zorbus", "Zorba", "a b", "l'", "α", "é", "3", "a"]
) | st.text("aeroms-, '(\u0301", min_size=1, max_size=7)
GLOSSES = st.text("abeo t'.1-A&", max_size=6) | st.sampled_from(["be", "to be", "can", "a", "I"])


@settings(derandomize=True, max_examples=6, deadline=None)
@given(
    st.lists(
        st.tuples(
            HEADWORDS,
            GLOSSES.map(split_glosses).filter(lambda g: g and not unprintable(g[0])),
            st.sampled_from(["", "", *sorted(set(CLASSES.values()))]),
            st.sampled_from(["", "", "m", "n"]),
            st.sampled_from(["", "", "", "terra", "aro", "in"]),
        ),
        min_size=1,
        max_size=6,
    )
)
def test_whatever_is_entered_the_machine_agrees_with_the_reference(toy, rows):
    library, accepted = library_of(toy, reels=5), []
    for headword, *rest in rows:
        article = with_headword(Article("row 1", "", *rest), headword)
        try:
            with_dictionaries(library, [("words", (*accepted, article))])
            accepted.append(article)
        except InputError as error:
            assert str(error).startswith("row 1: ")
    text = "Agricola terram arat. " + ". ".join(article.headword for article in accepted)
    assert translated(library, accepted, text).english
