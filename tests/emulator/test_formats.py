"""Drum images, text tapes, programme sheets, and the writing of files."""

import os
import stat

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.drum import drum_bytes, read_drum
from emulator.errors import InputError
from emulator.files import write_atomically
from emulator.sheet import parse_sheet
from emulator.tape import format_tape, parse_tape, read_tape
from emulator.teleprinter import from_code, to_code

quick = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def test_a_drum_is_little_endian_words_in_order(tmp_path):
    drum = np.arange(32768) * 31
    data = drum_bytes(drum)
    assert data == b"".join(int(line).to_bytes(4, "little") for line in drum)
    (tmp_path / "a.drm").write_bytes(data)
    assert (read_drum(tmp_path / "a.drm") == drum).all()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "it has 0 bytes, not 131072"),
        (bytes(131076), "it has 131076 bytes"),
        (bytes(4 * 197) + b"\0\0\x10\0" + bytes(131072 - 4 * 198), "track 1R, line 5 has more"),
    ],
    ids=["empty", "long", "wide"],
)
def test_a_bad_drum_is_refused(tmp_path, data, message):
    (tmp_path / "a.drm").write_bytes(data)
    with pytest.raises(InputError, match=f"a.drm: not a drum image: {message}"):
        read_drum(tmp_path / "a.drm")


def test_tape_text():
    text = "/E @\t; a comment, in any characters: é\n½#£$%\n0189.+-= ;"
    assert list(parse_tape(text, "t")) == [0, 1, 2, 8, 8, 31, 31, 0, 0, 1, 8, 9, 13, 22, 28, 23]


@quick
@given(st.lists(st.integers(0, 31), max_size=200).map(bytes))
def test_a_tape_survives_being_written_in_ascii(frames):
    text = format_tape(frames)
    assert text.isascii()
    assert parse_tape(text, "t") == frames


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("AB ; c?\n  C?", r"t:2:4: '\?' is not a tape character$"),
        ("aß", "t:1:2: 'ß' is not a tape character"),
        ("A\0", r"t:1:2: '\\x00' is not"),
    ],
)
def test_a_bad_tape_character_is_placed(text, message):
    with pytest.raises(InputError, match=message):
        parse_tape(text, "t")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1"])
def test_tape_files_of_any_age(tmp_path, encoding):
    (tmp_path / "t").write_bytes("½ ; one\r£ ; two\r\nE".encode(encoding))
    assert list(read_tape(tmp_path / "t")) == [8, 31, 1]


def filled(pages):
    return {
        place: {number: to_code(line) for number, line in enumerate(lines) if line}
        for place, lines in pages.items()
    }


def test_sheets_side_by_side_with_notes():
    sheet = """A title | with a bar
        [Col / E  Track 4L]           [Col @ A  Track 255R]
     -> | ABCD | / | WXYZ | <- note   | E/// | / |      | a note | with a bar
      ; | QQQQ | E | QQQQ |
        |      | $ | #%$£ |           |      | @ | @/// |
        | S/// | E |      |
        [End]
        | not | a | row |"""
    assert filled(parse_sheet(sheet, "s")) == {
        (4, 0): {0: "ABCD", 1: "S///", 32: "WXYZ", 63: "½/££"},
        (255, 1): {0: "E///", 34: "@///"},
    }


def test_a_sheet_with_its_columns_apart():
    sheet = "[Col @ ]  [ A  Track 3R ]\n| / | ABCD | note | / | WXYZ |\n| E | E/// |"
    page = parse_sheet(sheet, "s")[3, 1]
    assert (page[0], page[1], page[32], len(page)) == (from_code("ABCD"), 1, from_code("WXYZ"), 64)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ABCD", "s: not a programme sheet"),
        ("[Col / E]", "s:1: the heading must name a track"),
        ("[Col / E Track 4L", "s:1: a heading is written as"),
        ("[Col / E Track 256L]", "s:1: there is no track 256"),
        ("[Col / E Track 1L]\n| ABC | / | ABCD |", "s:2: 'ABC' is not four"),
        ("[Col / E Track 1L]\n| ABCD | ? | ABCD |", "s:2: '.' is not a row's"),
        ("[Col / E Track 1L]\n| ABCD | / | ABCD", "s:2: a row is written as"),
    ],
)
def test_a_bad_sheet_is_placed(text, message):
    with pytest.raises(InputError, match=message):
        parse_sheet(text, "s")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs links and pipes")
def test_writing_leaves_links_and_pipes_in_place(tmp_path):
    (tmp_path / "link").symlink_to("target")
    write_atomically(tmp_path / "link", "ABC")
    assert (tmp_path / "target").read_text() == "ABC"

    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(tmp_path / "pipe", "ABC")
    assert os.read(reader, 10) == b"ABC"
    os.close(reader)
    assert stat.S_ISFIFO((tmp_path / "pipe").stat().st_mode)
