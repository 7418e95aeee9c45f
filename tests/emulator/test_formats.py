"""Drum images, text tapes, programme sheets, and the writing of files."""

import os
import random
import re
import stat

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.drum import drum_bytes, read_drum
from emulator.errors import InputError
from emulator.files import read_bytes, write_atomically
from emulator.sheet import format_sheet, parse_sheet, read_sheet
from emulator.tape import decode_tape, format_tape, parse_tape, read_tape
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


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1", "utf-16", "utf-16-be"])
def test_tape_files_of_any_age(tmp_path, encoding):
    (tmp_path / "t").write_bytes("½ ; one\r£ ; two\r\nE".encode(encoding))
    assert list(read_tape(tmp_path / "t")) == [8, 31, 1]


def test_a_tape_from_a_word_processor():
    assert parse_tape("“ab”\u00a0c", "t") == parse_tape('"AB"C', "t")


def test_a_raw_image_is_known_by_its_contents():
    assert decode_tape(bytes(range(32)), "t") == bytes(range(32))
    assert decode_tape(b"\0\0", "t") == b"\0\0"
    assert decode_tape(b"\r\n", "t") == b""
    assert decode_tape(b"\r\n", "t", raw=True) == b"\r\n"
    with pytest.raises(InputError, match="t: byte 32 is 32, and a five-hole frame is at most 31"):
        decode_tape(bytes(range(33)), "t")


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
        ("[Col / E Track 1L]\nABCD / ABCD", "s: the sheet has no rows"),
        ("[Col / E Track 1L]\n||E||\n||E||", "s:3: row E of track 1L is given already, in line 2"),
        ("[Col /][E Track 1L] [Col / E Track 2L]", "s:1: a sheet with its columns apart must"),
        pytest.param("[Col " * 10_000, "s:1: a heading's line may have at most", id="long"),
    ],
)
def test_a_bad_sheet_is_placed(text, message):
    with pytest.raises(InputError, match=message):
        parse_sheet(text, "s")


SHEET = format_sheet((9, 1), 3, {0: (from_code('½£"A'), "a | b"), 63: (2, "a note")})


@pytest.mark.parametrize(
    "data",
    [
        SHEET.encode(),
        SHEET.lower().encode("utf-16"),
        SHEET.replace('#$"', "½£”").replace("\n", " \r").encode("cp1252"),
        SHEET.replace(" ", "\t").replace("@///", "2000").encode("utf-8-sig"),
        SHEET.replace("[Col", "Title [ Col").replace("9R", "9 R").replace("[End]\n", "").encode(),
    ],
    ids=range(5),
)
def test_sheets_as_people_save_them(tmp_path, data):
    (tmp_path / "s").write_bytes(data)
    assert filled(read_sheet(tmp_path / "s")) == {(9, 1): {0: '½£"A', 63: "@///"}}


@pytest.mark.parametrize(
    ("sample", "parse"),
    [
        (SHEET, parse_sheet),
        ("[Col @ ] [ A Track 3R]\n| / | ABCD | x | / | WXYZ |\n| E | E/// |", parse_sheet),
        ("[Col / E Track 1L] [Col / E Track 2R]\n|ABCD|/|WXYZ| |ABCD|E|WXYZ|", parse_sheet),
        ("AB½ ; note\n#$ 12", lambda text, name: decode_tape(text.encode(), name)),
    ],
    ids=["sheet", "apart", "side by side", "tape"],
)
def test_damaged_files_are_read_or_refused(sample, parse):
    pieces = re.findall(r"\w+| +|.|\n", sample)
    stock = [*pieces, *"\0\n;|[]ß٣²\x01\ufeff", "[End]", "[Col ", "9" * 5000]
    rng = random.Random(0)
    rounds = int(os.environ.get("CLRU_FUZZ", "500"))
    refused = 0
    for _ in range(rounds):
        changed = list(pieces)
        for _ in range(rng.randint(1, 3)):
            start = rng.randrange(len(changed))
            changed[start : start + rng.randint(0, 2)] = rng.choices(stock, k=rng.randint(0, 2))
        try:
            parse("".join(changed), "f")
        except InputError as error:
            assert re.fullmatch(r"f:.{1,150}", str(error))
            refused += 1
    assert 0 < refused < rounds


def test_a_file_past_the_limit_is_refused(tmp_path):
    (tmp_path / "f").write_bytes(b"1234")
    assert read_bytes(tmp_path / "f", 4) == b"1234"
    with pytest.raises(InputError, match="f: too large: the limit is 3 bytes"):
        read_bytes(tmp_path / "f", 3)


@pytest.mark.skipif(os.name != "posix", reason="needs permission bits")
def test_a_replaced_file_keeps_its_permissions(tmp_path):
    (tmp_path / "f").touch(0o600)
    write_atomically(tmp_path / "f", "ABC")
    assert stat.S_IMODE((tmp_path / "f").stat().st_mode) == 0o600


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
