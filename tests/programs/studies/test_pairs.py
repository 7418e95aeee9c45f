import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from programs.stages.reading.reference import read as sentences
from programs.studies.pairs import read_pairs


def read(folder, text):
    (folder / "pairs.csv").write_bytes(text.encode() if isinstance(text, str) else text)
    return read_pairs(folder / "pairs.csv")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("a7\tVeni, vidi.\tI came; I saw.\n", "a7"),
        ("Veni, vidi.\tI came; I saw.", "1"),
        ('7,"Veni, vidi.",I came; I saw.,,\r\n', "7"),
        ('Caesar\n\nENGLISH;Latin\n"I came;\nI saw.";Veni, vidi.\n;\n', "4"),
        ('Latin sentence,English sentence\n"Veni, vidi.",I came; I saw.', "2"),
        ("English translation\tOriginal Latin\nI came; I saw.\tVeni, vidi.", "2"),
        ("Veni, vidi.\tI came; I saw.\tSuetonius, Julius 37", "1"),
        ("Veni, vidi.\t<i>I came;</i><br>I&nbsp;saw.\t37", "1"),
        ("Suet. Iul. 37\tVeni, vidi.\tI came; I saw.", "Suet. Iul. 37"),
        ("boast\tVeni, vidi.\tI came; I saw.", "boast"),
        ('ID,Source,Target,Book\n7,"Veni,\n\nvidi .",I came; I saw.,1\n', "7"),
    ],
)
def test_pairs_are_read_as_they_are_saved(tmp_path, text, name):
    (pair,) = read(tmp_path, text)
    assert (pair.name, pair.english) == (name, "I came; I saw.")
    assert [*sentences(pair.source)] == [*sentences(pair.punched)] == [*sentences("Veni, vidi.")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no sentence pairs"),
        ("source,english\n", "no sentence pairs"),
        ("1\tamo\tI love\n2\tamas\n", "row 2: there is no English"),
        ("1\t\tI love\n", "row 1: there is no source"),
        ("1\t\x07\tI love\n", "row 1: there is no source"),
        ("1\tamo\t2\tI love\n", "row 1: there are 4 cells"),
    ],
)
def test_errors_name_the_row(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("amo\tI love\tverb", "row 1: with no header, the cells are taken as source, english"),
        ("Amo.\tI love.\nAmas.\tYou love.\ta note\nAmat.\tHe loves.", "row 2: with no header"),
        ("rosa\trose\tnoun", "row 1: with no header, the cells are taken as id, source"),
        ("He loves.\tAmat.", "the sources look English"),
    ],
)
def test_a_guess_at_the_columns_is_reported(tmp_path, text, warning):
    (tmp_path / "pairs.csv").write_text(text)
    said = []
    read_pairs(tmp_path / "pairs.csv", warn=said.append)
    assert warning in said[0]


PIECES = st.sampled_from([*',;\t|"\n\r #1aé\0\x07\u2028', "source", "english", "id", "sep="])


@settings(
    derandomize=True, max_examples=200, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(st.lists(PIECES, max_size=25).map("".join) | st.binary(max_size=30))
def test_any_file_gives_one_line_pairs_or_a_message(tmp_path, text):
    try:
        pairs = read(tmp_path, text)
    except InputError as error:
        assert "pairs.csv" in str(error)
    else:
        assert all(len(p.source.splitlines()) == len(p.english.splitlines()) == 1 for p in pairs)
