"""dictd and StarDict dictionaries, which the tests write for themselves."""

import base64
import gzip
import shutil
import struct

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from emulator.errors import InputError
from tapes.sources import published, volumes
from tapes.sources.published import articles_of
from tapes.sources.reading import read_dictionaries

PLAIN = {
    "00databaseinfo": "00-database-info\nA sample\n",
    "été": "été /e.te/ <n, masc>\nsummer\nLa saison chaude.\n",
    "Gand": 'Gand <pn>\n1. Ghent (city)\n   "à Gand"  - in Ghent\n',
    "porter": "porter /pɔʁ.te/, /pɔr.te/ <v>\n1. carry, bear\nSoutenir.\n 2.\nAutre.\n3. wear\n",
}
GRAMMAR = '<div><font class="grammar" color="green">{}</font></div>'
HTML = {
    "été": f'<div>/<font color="gray">e.te</font>/<br>{GRAMMAR.format("noun, male")}'
    "Saison<div>summer</div></div>",
    "Gand": f"{GRAMMAR.format('proper noun')}<ol><li>Ghent</li></ol>",
    "porter": f"{GRAMMAR.format('verb')}<ol><li>Soutenir<div>carry, bear</div></li>"
    "<li><div>wear</div></li></ol>",
}
EXPECTED = [
    ("été", ("summer",), "noun", "m"),
    ("Gand", ("Ghent",), "name", ""),
    ("porter", ("carry", "wear", "bear"), "verb", ""),
]


def dictd(folder, entries=PLAIN, encoding="utf-8"):
    def number(n):
        return base64.b64encode(n.to_bytes(3, "big")).decode().lstrip("A") or "A"

    index, body = "", b""
    for word, text in entries.items():
        index += f"{word.lower()}\t{number(len(body))}\t{number(len(text.encode(encoding)))}\n"
        body += text.encode(encoding)
    folder.mkdir(exist_ok=True)
    (folder / "fra-eng.dict.dz").write_bytes(gzip.compress(body))
    (folder / "fra-eng.index").write_bytes(index.encode(encoding))
    return folder / "fra-eng.index"


def stardict(folder, entries=HTML, types="h", bits=32):
    index = body = b""
    for word, text in entries.items():
        span = struct.pack(">II" if bits == 32 else ">QI", len(body), len(text.encode()))
        index += word.encode() + b"\0" + span
        body += text.encode()
    folder.mkdir(exist_ok=True)
    (folder / "fra-eng.dict").write_bytes(body)
    (folder / "fra-eng.idx.gz").write_bytes(gzip.compress(index))
    (folder / "fra-eng.ifo").write_text(
        f"StarDict's dict ifo file\nversion=3.0.0\nidxoffsetbits={bits}\nsametypesequence={types}\n"
    )
    return folder / "fra-eng.ifo"


def read(path, warn=lambda _: None):
    ((_, articles),) = read_dictionaries([path], warn=warn)
    return [(a.headword, a.glosses, a.word_class, a.gender) for a in articles]


@pytest.mark.parametrize("write", [dictd, stardict])
def test_any_of_its_files_or_its_folder_or_an_archive_names_a_dictionary(tmp_path, write):
    folder = write(tmp_path / "d").parent
    for kind in ("zip", "gztar", "xztar"):
        shutil.make_archive(tmp_path / "packed", kind, tmp_path, "d")
    for path in [*folder.iterdir(), *tmp_path.iterdir()]:
        assert read(path) == EXPECTED, path


@pytest.mark.parametrize(
    ("types", "text", "bits"),
    [
        ("m", "n. summer", 64),
        ("tm", "ete\0<n>\nsummer", 32),
        ("", "tete\0W\0\0\0\x02xxmn. summer\0", 32),
        ("x", "<k>été</k>\n<tr>ete</tr> <abr>n.</abr> <dtrn>summer</dtrn>", 32),
    ],
)
def test_stardicts_other_layouts(tmp_path, types, text, bits):
    assert read(stardict(tmp_path, {"été": text}, types, bits)) == [
        ("été", ("summer",), "noun", "")
    ]


@pytest.mark.parametrize(
    "markup",
    [
        "<h4>Noun</h4><ol><li>girl</li><li>maiden</li></ol>",
        "<b>puella</b><br><b>puella</b><br>Noun<br>girl, maiden",
        "<style>p {color: red}</style><p>[puˈel.la]</p><p><i>noun</i></p><p>girl; maiden</p>",
        "<p>IPA: /puˈel.la/</p><div>puella</div><div>Noun</div><div>girl</div><div>maiden</div>",
        "<h3>Etymology</h3><p>From puer</p><h4><span>Noun</span></h4><p><b>puellā</b> f (genitive"
        " puellae)</p><ol><li><a>girl</a><dl><dd>puella venit</dd></dl></li><li>maiden</li>"
        "<li>plural of puellum</li></ol><h5>Synonyms</h5><ul><li>virgo</li></ul>",
        # As pyglossary writes Wiktextract's entries.
        '<div><div class="pronunciations"><font>/pu/</font> (ipa), <font>-ella</font></div>'
        '<div class="audio">Audio: <audio></audio></div><div class="pos"><font>noun</font></div>'
        '<ol><li><div class="tags"><font>declension-1</font>, <font>feminine</font></div>girl'
        '<div class="examples">Examples:<div class="example"><ul><li>puella venit</li></ul></div>'
        "</div></li><li>(poetic) maiden<br></li></ol><div>Etymology: From puer.</div></div>",
    ],
    ids=range(6),
)
def test_only_the_senses_are_taken_for_glosses(tmp_path, markup):
    ((_, glosses, word_class, _),) = read(stardict(tmp_path, {"puella": markup}))
    assert (glosses, word_class) == (("girl", "maiden"), "noun")


def test_each_class_in_an_entry_is_an_article(tmp_path):
    markup = "<h4>Noun</h4><ol><li>noun</li></ol><h4>Verb</h4><ol><li>to name</li></ol>"
    assert read(stardict(tmp_path, {"nom": markup})) == [
        ("nom", ("noun",), "noun", ""),
        ("nom", ("to name",), "verb", ""),
    ]


def test_other_spellings_come_with_their_entry(tmp_path):
    index = dictd(tmp_path / "d", {"clef": "clé\nkey\n"})
    index.write_text(index.read_text() + index.read_text().replace("clef", "cle"))
    info = stardict(tmp_path / "s", {"clé": "key"})
    info.with_suffix(".syn").write_bytes(b"clef\0\0\0\0\0")
    for _, (article,) in read_dictionaries([index, info]):
        assert (article.headword, article.spellings) == ("clé", ("clef",))


def test_an_old_dictd_in_latin_1(tmp_path):
    assert read(dictd(tmp_path, {"été": "été\n  summer\n"}, "latin-1"))[0][:2] == (
        "été",
        ("summer",),
    )


def test_an_entry_with_no_gloss_is_counted(tmp_path):
    said = []
    entries = PLAIN | {"x": "x\nthe twenty-fourth letter of the alphabet\n", "y": "y /i/\n"}
    assert read(dictd(tmp_path, entries), said.append) == EXPECTED
    assert "2 of 5 entries" in said[0]


@pytest.mark.parametrize(
    ("write", "name", "data", "message"),
    [
        (dictd, "fra-eng.dict.dz", None, r"\.dict file is missing"),
        (dictd, "fra-eng.dict.dz", gzip.compress(b"abc" * 99)[:-9], "cannot read"),
        (dictd, "fra-eng.index", b"a\tA\tB\nb\tA\n", r"index:2: expected a headword"),
        (dictd, "fra-eng.index", b"a\tzzzz\tB\n", r"index:1: the entry lies beyond"),
        (stardict, "fra-eng.ifo", b"hello", "not the description"),
        (stardict, "fra-eng.idx.gz", b"word\0\0\0", "cut short"),
        (stardict, "fra-eng.syn", b"word\0\0\0\0\7", "leads beyond the end"),
        (stardict, "other.ifo", b"", "several dictionaries"),
    ],
    ids=range(8),
)
def test_damage_is_named(tmp_path, write, name, data, message):
    write(tmp_path)
    (tmp_path / name).unlink() if data is None else (tmp_path / name).write_bytes(data)
    with pytest.raises(InputError, match=message):
        read(tmp_path)


def test_a_file_that_unpacks_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(volumes, "MOST_BYTES", 1000)
    with pytest.raises(InputError, match="the limit is 1,000 bytes"):
        read(dictd(tmp_path, {"a": "a\n" + "b " * 5000}))


def test_a_large_dictionary_is_cached_by_its_contents(tmp_path, monkeypatch):
    monkeypatch.setenv("CLRU_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(published, "_WORTH_CACHING", 0)
    assert read(dictd(tmp_path / "d")) == EXPECTED
    assert read(dictd(tmp_path / "d", {"eau": "eau\nwater"})) == [("eau", ("water",), "", "")]
    monkeypatch.setattr(published, "articles_of", None)
    assert read(dictd(tmp_path / "d")) == EXPECTED


FUZZ = settings(
    derandomize=True, max_examples=40, deadline=None, suppress_health_check=list(HealthCheck)
)


@FUZZ
@given(st.sampled_from([dictd, stardict]), st.sampled_from(["", "zip", "xztar"]), st.data())
def test_a_damaged_dictionary_is_read_or_refused(tmp_path_factory, write, archive, data):
    folder = tmp_path_factory.mktemp("fuzz")
    path = write(folder / "d").parent
    if archive:
        shutil.make_archive(folder / "packed", archive, path)
        (path,) = folder.glob("packed.*")
    victim = path if archive else data.draw(st.sampled_from(sorted(path.iterdir())))
    old = victim.read_bytes()
    at = data.draw(st.integers(0, 999)) * len(old) // 1000
    victim.write_bytes(old[:at] + data.draw(st.binary(max_size=3)) + old[at + 2 :])
    try:
        assert read(path)
    except InputError as error:
        assert str(folder) in str(error)


MARKUP = st.sampled_from([*"<>/\n (),.;é", "<div>", "</div>", "&lt;", "&gt;", "1. ", "n.", "word"])


@FUZZ
@given(st.text("word,( ", max_size=6), st.lists(MARKUP, max_size=15).map("".join))
def test_any_entry_gives_only_whole_articles(headword, markup):
    for article in articles_of("d", [headword], markup, False):
        assert article.headword and all(gloss[0].isalnum() for gloss in article.glosses)
