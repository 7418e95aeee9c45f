"""What a spreadsheet's row says."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from tapes.sources.reading import read_dictionaries


def read(folder, text, warn=lambda _: None):
    (folder / "words.csv").write_bytes(text.encode() if isinstance(text, str) else text)
    ((_, articles),) = read_dictionaries([folder / "words.csv"], warn=warn)
    return articles


@pytest.mark.parametrize(
    "text",
    [
        "rex,king; ruler,noun,m",
        'rex,"king, ruler",N.,Masc.',
        "rex\t1. king 2. ruler (of a state).\tn.m.",
        "rex, m.;king/ruler;Noun",
        'Gender;Part of Speech;Meaning;LATIN;Like\nM;sostantivo;"king\nruler";rex;-',
        "rex m,king<br>ruler&nbsp;,Noun: 3rd Declension",
        "<b>rex</b>&nbsp;[sound:rex.mp3]\t<div>king</div><div>r&#117;ler</div>\t3rd decl. noun, m.",
        "English word,Latin word,Word class,Gender\nking/ruler,rex,noun,m",
        "Meaning in English;Word (Latin);POS\nking, ruler;rex;masculine noun",
        "rex (noun m.): king, ruler",
        "rex (noun m.) = king; ruler",
        "Latin - English\nrex, m., noun - king, ruler",
        "rex (m.)\tking|ruler\tnoun",
    ],
)
def test_ways_of_writing_a_row(tmp_path, text):
    (a,) = read(tmp_path, text)
    said = a.headword, a.glosses, a.word_class, a.gender, a.model, a.forms
    assert said == ("rex", ("king", "ruler"), "noun", "m", "", ())


@pytest.mark.parametrize(
    ("cited", "forms", "gender"),
    [
        ("bellum, -i, n.", ("-i",), "n"),
        ("rosa -ae f.", ("-ae",), "f"),
        ("loquor, loqui, locutus sum", ("loqui", "locutus"), ""),
        ("bonus, -a, -um", ("-a", "-um"), ""),
    ],
)
def test_principal_parts_follow_the_headword(tmp_path, cited, forms, gender):
    (article,) = read(tmp_path, f"{cited}\tword")
    assert (article.headword, article.forms, article.gender) == (
        cited.split()[0].strip(","),
        forms,
        gender,
    )


def test_a_typed_list_may_have_any_number_of_commas(tmp_path):
    articles = read(tmp_path, "nauta: sailor\nagricola: peasant, farmer\nrex, regis, m.: king")
    assert [(a.headword, a.glosses) for a in articles] == [
        ("nauta", ("sailor",)),
        ("agricola", ("peasant", "farmer")),
        ("rex", ("king",)),
    ]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("amo,love\nrex,king\nagricola: peasant, farmer", "row 3: ':' is taken as part of 'agri"),
        ("rex, regis: king", "row 1: ':' is taken as part of 'regis: king'"),
        ("English,Spanish\nking,rey", "row 1: taken as a header, with the headword in cell 2"),
    ],
)
def test_a_doubtful_row_is_named(tmp_path, text, warning):
    said = []
    read(tmp_path, text, said.append)
    assert warning in said[0]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("rex,", "'rex' has no English"),
        ("rex,(a note)", "'rex' has no English"),
        (",king", "there is no headword"),
        ("(rex),king", "there is no headword"),
        ("rex,king,ruler", "'ruler' is not a word class"),
        ("rex,king,a ruler", "'a ruler' is not a word class"),
        ("rex,king,noun,x", "'x' is not a gender"),
        ("rex,βασιλεύς", "the machine cannot print the 'β'"),
        ("rex,?", "'rex' has no English"),
    ],
)
def test_errors_name_the_row(tmp_path, row, message):
    with pytest.raises(InputError, match=f"words.csv: row 3: {message}"):
        read(tmp_path, f"amo,love\n\n{row}\n")


PIECES = st.sampled_from([*',,;\t"\n ()/-.#1=~é\0\u0301', "rex", "king", "n", "word", "english"])


@settings(
    derandomize=True, max_examples=200, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(st.lists(PIECES, max_size=20).map("".join) | st.binary(max_size=30))
def test_any_file_gives_whole_articles_or_a_message(tmp_path, text):
    try:
        articles = read(tmp_path, text)
    except InputError as error:
        assert "words.csv" in str(error)
    else:
        assert all(article.headword and all(article.glosses) for article in articles)
