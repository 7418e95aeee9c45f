"""`clru tape`, as a user meets it."""

import unicodedata
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from emulator.tape import format_tape
from programs.cli.main import main
from tapes.text import punch

quick = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)

TEXT = "Agricola, età 20.\nÀ la!"
TAPE = format_tape(punch(TEXT))
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def tape(*arguments, input=None):
    return CliRunner().invoke(main, ["tape", *arguments], input, catch_exceptions=False)


@pytest.mark.parametrize("text", [TEXT, TEXT + "\n", TEXT.replace("\n", "\r\n") + "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_plain_text_is_punched_as_for_the_translator(text, encoding):
    result = tape("punch", input=text.encode(encoding))
    assert result.stdout == TAPE
    assert ("give --encoding" in result.stderr) == (encoding == "cp1252")


def test_the_translators_own_tape_reads_back_with_its_typography():
    result = tape("read", input=punch("« a¬\u2028b\u00adc »"))
    assert (result.stdout, result.stderr) == ('"\u2060 a¬\u2028b\u00adc \u2060"\n', "")


def test_an_encoding_can_be_named():
    Path("a.txt").write_bytes(TEXT.encode("mac-roman"))
    result = tape("punch", "--file", "a.txt", "--encoding", "mac-roman")
    assert (result.stdout, result.stderr) == (TAPE, "")


@quick
@given(st.text(st.characters(codec="utf-8", max_codepoint=0xE0FFF)), st.booleans())
@example("".join(map(chr, range(0x250))), False)
@example(" “ǽ”… 1959/60\t\n\n ἀ😀\ufeff q\u0301 0", True)
def test_whatever_is_punched_reads_back(text, raw):
    punched = tape("punch", "--to", "raw" if raw else "text", "--", f"{text}\n").stdout_bytes
    result = tape("read", input=punched)
    assert result.stdout_bytes.decode().removesuffix("\n") == unicodedata.normalize("NFC", text)
    assert result.stderr == ""


@pytest.mark.parametrize(
    "variant",
    [f"////\n{TAPE}////", TAPE.lower(), TAPE.rstrip(), "\r".join(TAPE), f"; a note\n{TAPE}"],
)
def test_leader_case_and_line_ends_make_no_difference(variant):
    result = tape("read", input=variant)
    assert (result.stdout, result.stderr) == (TEXT + "\n", "")


@quick
@given(st.lists(st.integers(0, 31), max_size=30).map(bytes))
@example(b"\x09\x0a\x0d")
@example(bytes([31, 8, 24, 8, 18, 8, 27, 8, 2]))  # a surrogate's code point
def test_any_frames_convert_and_are_read_or_refused(frames):
    text = tape("convert", "--from", "raw", input=frames).stdout
    assert tape("convert", "--to", "raw", input=text).stdout_bytes == frames
    result = tape("read", input=text)
    assert result.exit_code == 0 or "is not punched text" in result.stderr


@pytest.mark.parametrize(
    ("data", "text", "warning"),
    [
        ("AB", "ab\n", "no end mark"),
        ("AB@Z:CD", "ab\n", "ends at frame 4"),
        ("\n", "", "give --from raw"),
        ("", "", "the tape has no frames"),
    ],
)
def test_a_doubtful_tape_is_read_with_a_warning(data, text, warning):
    result = tape("read", input=data)
    assert (result.exit_code, result.stdout) == (0, text)
    assert warning in result.stderr


def test_the_terminal_shows_each_hole():
    assert tape("draw", "--start", "1", "--count", "3", input="AET£A").stdout.split("\n") == [
        *("frame 1", "─────", "●   ●", "    ●", "· · ·", "    ●", "    ●", "  ● ●", "─────"),
        *("E T £", ""),
    ]


def test_an_svg_has_every_frame_and_keeps_its_title_as_text():
    frames = bytes(range(32)) * 3
    title = '</text><b a="1">&amp;'
    assert tape("draw", "-o", "a.svg", "--title", title + "\x1b", input=frames).exit_code == 0
    svg = ElementTree.parse("a.svg").getroot()
    assert svg.find(f"{SVG}text").text == svg.find(f"{SVG}title").text == title + "\ufffd"
    weights = {"10": 1, "20": 2, "30": 0, "40": 4, "50": 8, "60": 16}
    drawn = []
    for strip in svg.iter(f"{SVG}g"):
        columns = {}
        for hole in strip.iter(f"{SVG}circle"):
            columns[hole.get("cx")] = columns.get(hole.get("cx"), 0) + weights[hole.get("cy")]
        drawn += columns.values()
    assert bytes(drawn) == frames


@pytest.mark.parametrize("command", ["punch --file", "read", "convert --to raw", "draw"])
def test_nothing_is_overwritten_unasked(command):
    Path("a").write_text(TAPE)
    result = tape(*command.split(), "a", "-o", "a")
    assert (result.exit_code, Path("a").read_text()) == (2, TAPE)
    assert "--force" in result.stderr
    assert tape(*command.split(), "a", "-o", "a", "--force").exit_code == 0
    assert Path("a").read_bytes() == tape(*command.split(), "-", input=TAPE).stdout_bytes


@pytest.mark.parametrize(
    ("arguments", "data", "message"),
    [
        ("read gone", "", "gone: cannot read"),
        ("read", "AB\nC?", "standard input:2:2: '?' is not a tape character"),
        ("read", '//A/"£', 'frame 4: "£ is not punched text'),
        ("convert --from raw", "\0\1A", "byte 2 is 65"),
        ("punch a --file a", "", "not both"),
        ("punch --encoding klingon", "a", "no encoding called 'klingon'"),
        ("draw --start 2", "AB", "past the tape's 2 frames"),
        pytest.param("draw", "A" * 20_001, "at most 20,000", id="long"),
    ],
)
def test_bad_input(arguments, data, message):
    result = tape(*arguments.split(), input=data)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
