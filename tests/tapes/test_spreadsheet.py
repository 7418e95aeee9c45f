"""Rows, as spreadsheets save them and people type them."""

import csv
import io

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from tapes.spreadsheet import read_sheet

TITLES = {"word": ("Mot",), "english": (), "note": ()}
CLEAN = [("été", "summer"), ("eau", "water")]


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "t.csv").write_bytes(text.encode(encoding))
        return tmp_path / "t.csv"

    return save


def pairs(path, encoding=None, warn=lambda _: None):
    sheet = read_sheet(path, TITLES, ("word", "english"), encoding, warn).named(*TITLES)
    return [(sheet.cell(row, "word"), sheet.cell(row, "english")) for row in sheet.rows]


@pytest.mark.parametrize(
    "text",
    [
        "été,summer\neau,water",
        "été;summer\r\neau;water\r\n",
        "été\tsummer\reau\twater\r",
        "été | summer\neau | water\n",
        "e\u0301te\u0301 , summer\u00a0\n eau,water\n",
        '"été" , "summer"\n"eau","water" \n',
        "sep=;\nété;summer\neau;water\n",
        "My words, 1958\n\nMOT;English (UK)\nété;summer\n;\neau;water\n",
        "Words;;\nNote;ENGLISH;Word\nx;summer;été\n;water;eau;;\n",
        "My words\nété,summer\neau,water\n",
        ",,\n,été,summer\n,eau,water\n",
        "# one, two; three\nété\tsummer\n# four\neau\twater\n",
        "word,english\nété,summer\nword,english\neau,water\n",
    ],
)
def test_every_way_of_saving_gives_the_same_rows(saved, text):
    assert pairs(saved(text)) == CLEAN


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_encodings_are_found(saved, encoding):
    assert pairs(saved("été\tsummer\neau\twater\n", encoding)) == CLEAN


@pytest.mark.parametrize("encoding", ["mac-roman", "utf-8"])
def test_a_named_encoding_spares_a_file_in_utf8(saved, encoding):
    assert pairs(saved("été,summer\neau,water\n", encoding), "mac-roman") == CLEAN


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("rex,king; ruler\n", ("rex", "king; ruler")),
        ("rex;king, ruler\n", ("rex", "king, ruler")),
        ("rex,king;ruler\n", ("rex", "king;ruler")),
        ("rex, regis;king\n", ("rex, regis", "king")),
        ("rex, regis\tking;ruler\n", ("rex, regis", "king;ruler")),
        ('rex,"king\nruler"\n', ("rex", "king\nruler")),
        ('"Quid?" inquit\t"What?" he said\n', ('"Quid?" inquit', '"What?" he said')),
        ('"Veni\tI came\nvici"\tI won\n', ('"Veni', "I came")),
    ],
)
def test_punctuation_is_not_taken_for_the_separator(saved, text, row):
    assert pairs(saved(text))[0] == row


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('a,b\nc,"d\ne,f\n', "row 2: a cell that opens with a quote"),
        ('word,english\na,"b\nb"\n\nc,d,e\n', r"row 4 \(line 5\): there are 3 cells"),
        ("word,note\na,b\n", "row 1: the header has no column called 'english'"),
        ("a,b\nc,d,e,f\n", "row 2: there are 4 cells"),
        ("a," + "b" * 200_000, "row 1: a cell has over"),
        ("PK\x03\x04", "office document"),
    ],
    ids=range(6),
)
def test_errors_name_the_row(saved, text, message):
    with pytest.raises(InputError, match=message):
        pairs(saved(text))


def test_what_is_passed_over_is_reported(saved):
    said = []
    pairs(saved("rex\nété,summer\n"), warn=said.append)
    pairs(saved("word,english,gendre\nété,summer,m\n"), warn=said.append)
    assert "row 1: 'rex' is taken as a title" in said[0]
    assert "not used: 'gendre'" in said[1]


CELLS = st.text("aé ,;\"'|\n", min_size=1, max_size=8).map(str.strip).filter(bool)


@settings(
    derandomize=True, max_examples=150, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(
    st.lists(st.tuples(CELLS, CELLS), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_what_a_spreadsheet_writes_reads_back(saved, rows, delimiter, quoting):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, quoting=quoting).writerows([("word", "english"), *rows])
    assert pairs(saved(file.getvalue())) == rows


def test_rows_are_numbered_as_the_spreadsheet_shows_them(saved):
    rows = read_sheet(saved('a,"b\nc"\n\nd,e\n'), TITLES, ("word", "english")).rows
    assert [(row.number, row.line) for row in rows] == [(1, 1), (3, 4)]
