"""Headwords and parses, in the shipped languages."""

import shutil
from functools import cache

import pytest

from programs.host.recording import Describing
from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read
from tapes.languages import STARTER
from tapes.lexicon.compiler import compile_folder
from tapes.library.shelf import load_library


@cache
def describing(code):
    language = load_library(code).language
    return language, Describing(language)


@pytest.mark.parametrize(
    ("code", "text", "lemma", "parse"),
    [
        ("la", "rosam", "rosa", "acc sg f"),
        ("la", "regibus", "rex", "dat/abl pl m"),
        ("la", "amabat", "amo", "3 sg imperfect"),
        ("la", "amavit", "amo", "3 sg perfect"),
        ("la", "amaverat", "amo", "3 sg pluperfect"),
        ("la", "amaremur", "amo", "1 pl imperfect subjunctive passive"),
        ("la", "amari", "amo", "infinitive passive"),
        ("la", "hortatur", "hortor", "3 sg present deponent"),
        ("la", "tulerunt", "fero", "3 pl perfect"),
        ("la", "erat", "sum", "3 sg imperfect"),
        ("la", "fuit", "sum", "3 sg perfect"),
        ("la", "eum", "is", "pron acc sg m"),
        ("la", "gratias egit", "gratias ago", "3 sg perfect"),
        ("it", "vivevano", "vivere", "3 pl imperfect"),
        ("it", "ragazze", "ragazza", "noun pl f"),
        ("fr", "étaient", "être", "3 pl imperfect"),
        ("fr", "mangera", "manger", "3 sg future"),
    ],
)
def test_a_word_has_its_headword_and_its_parse(code, text, lemma, parse):
    language, names = describing(code)
    (word,) = look_up(next(read(text)).tokens, language)
    found = [(names.lemma(word, r, r.fan[0].lemma), names.parse(word, r)) for r in word.readings]
    assert (lemma, parse) in found


def test_a_folder_needs_no_terms(tmp_path):
    folder = shutil.copytree(STARTER, tmp_path / "mine")
    (folder / "terms.tsv").unlink()
    assert Describing(compile_folder(folder).language).headwords.terms == ()
