"""Text as people save it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from emulator.encoding import decode_text
from emulator.errors import InputError

TEXT = "“Cœur” déjà\n\nvu\n"
WIDE = ["utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]


def decoded(data, encoding=None):
    warnings = []
    return decode_text(data, "f", encoding, warnings.append), warnings


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n", "\u2028"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", *WIDE])
def test_unicode_needs_no_guess(encoding, end):
    assert decoded(TEXT.replace("\n", end).encode(encoding)) == (TEXT, [])


@pytest.mark.parametrize("text", ["a", "ἐν ἀρχῇ ἦν ὁ λόγος", "ĀĀĀ rosa 😀"])
@pytest.mark.parametrize("encoding", WIDE)
def test_short_and_foreign_texts_show_their_byte_order(encoding, text):
    assert decoded(text.encode(encoding)) == (text, [])


def test_a_code_page_is_a_guess_unless_named():
    warning = (
        "f: not UTF-8, so read as Windows-1252 (line 2 has 'età'); "
        "if that is wrong, give --encoding"
    )
    assert decoded("una\r\nbella età".encode("cp1252")) == ("una\nbella età", [warning])
    assert decoded(TEXT.encode("mac-roman"), "mac-roman") == (TEXT, [])


def test_a_mark_outweighs_a_name():
    assert decoded(TEXT.encode("utf-8-sig"), "cp1252") == (TEXT, [])


def test_files_joined_or_ended_by_dos():
    assert decoded(TEXT.encode("utf-8-sig") * 2 + b"\x1a") == (TEXT * 2, [])
    assert decoded(b"") == ("", [])


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        (TEXT.encode() + b"\xe9", None, "f:4: byte 0xE9 is not UTF-8"),
        (b"a\r\x81", None, "f:2: byte 0x81 is not Windows-1252 text; .* --encoding"),
        (b"\xe9", "utf-8", "f:1: byte 0xE9 is not utf-8"),
        (TEXT.encode("utf-16")[:-1], None, "f:3: .* is not UTF-16"),
        (b"Gallia est\0omnis divisa in partes tres", None, "zero byte at offset 10"),
        (b"rosa\0e", None, "zero byte at offset 4"),
        (b"PK\3\4\0\0", None, "office document; save it as plain text"),
        (b"%PDF-1.4", None, "a PDF"),
        (b"a", "base64", "no encoding called 'base64'"),
    ],
)
def test_the_cause_is_named(data, encoding, message):
    with pytest.raises(InputError, match=message):
        decoded(data, encoding)


@settings(derandomize=True, database=None, max_examples=300, deadline=None)
@given(
    st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"a\0"]),
    st.binary(max_size=12),
    st.sampled_from([None, "utf-16", "utf-7", "shift-jis", "idna", "punycode", ""]),
)
def test_any_bytes_give_text_or_an_error(start, rest, encoding):
    try:
        text, _ = decoded(start + rest, encoding)
    except InputError:
        return
    assert "\r" not in text
