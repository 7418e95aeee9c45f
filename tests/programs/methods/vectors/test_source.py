"""A user's source thesaurus, carried into Roget's space by the paper's 15 rows."""

import random
from itertools import product

import pytest
from attrs import evolve

from emulator.errors import InputError
from programs.host.explain import explain
from programs.host.job import run_job
from programs.host.linker import link
from programs.host.recording import record_of
from programs.methods.method import method_named
from programs.methods.vectors.source import read_source
from programs.studies.vectors.passage import CONCEPT_MAP
from tapes import roget
from tapes.lexicon.chunks import Entry
from tapes.library.shelf import library_of
from tapes.vocabulary import fan

NOUNS = {
    "lig": "state; kindred; oppositeness; nuance",
    "famul": "household",
    "hostili": "quux",
    "uari": "variety",
    "diuers": "variety",
}
THESAURUS = """word\tconcepts
liga\tétat, filiation, altérité
famula\tFiliation\tfamille
hostilia\taltérité
varia\tétat
"""


@pytest.fixture(scope="module")
def library(toy):
    use = toy.inventory.names.use("noun f", 0, ["first"])
    nouns = NOUNS | {f"{a}{b}x": f"{a}{b}" for a, b in product("bcdfg", "aeilmnoprstu")}
    stems = {stem: [Entry(stem, fan(glosses, "noun"), (use,))] for stem, glosses in nouns.items()}
    return library_of(evolve(toy, stems=toy.stems | stems), reels=1)


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    def write(text, name="words.csv", encoding="utf-8"):
        path = tmp_path_factory.mktemp("source") / name
        path.write_text(text, encoding)
        return path

    return write


def translator_for(library, thesaurus):
    files = {"source_thesaurus": thesaurus, "concept_map": CONCEPT_MAP}
    return link(library, method_named("vectors", library, **files))


@pytest.fixture(scope="module")
def translate(library, file):
    translator = translator_for(library, file(THESAURUS))
    return lambda text: run_job(text, translator, explained=True)


def test_the_papers_rows_give_each_concept_its_heads(library, file):
    source = read_source(file(THESAURUS), CONCEPT_MAP, library)
    numbers = [sorted(roget.load().heads[h].number for h in heads) for heads in source.heads]
    assert dict(zip(source.names, numbers, strict=True)) == {
        "état": ["7"],
        "filiation": ["11"],
        "altérité": ["14", "15"],
        "famille": ["11"],
    }


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("Ligam famularum", "The kindred of the households"),
        ("ligam hostiliarum", "The oppositeness of the quuxes"),  # though Roget lacks "quux"
    ],
)
def test_a_neighbours_concepts_decide_in_any_form_of_the_words(translate, text, english):
    assert translate(text).english == english


def test_a_word_is_known_by_its_first_letter_and_glosses(translate):
    [(_, [part])] = translate("Varia, uariam et diversa terramque").tally.worked
    [step] = part.steps
    assert [part.analysis.units[unit].text for unit in step.run.vectors] == ["Varia", "uariam"]


def test_explain_names_the_concepts_and_their_heads(translate):
    working = explain(record_of(translate("liga")))
    assert "vector: état, filiation, altérité\n" in working
    assert "in Roget's space: 7 State, 11 Consanguinity, 14 Contrariety, 15 Difference\n" in working


def test_a_thesaurus_of_several_reels_is_close_to_floating_point(library, file, rounding_errors):
    rows = CONCEPT_MAP.read_text("utf-8").splitlines()[3:]
    assert len(rows) == 15
    concepts = [name for row in rows for name in row.split("\t")[1].split(", ")]
    draw = random.Random(2008)
    words = [f"{stem}a" for stem in library.language.stems if stem.endswith("x")]
    thesaurus = file(
        "".join(f"{word},{','.join(draw.sample(concepts, 4))}\n" for word in words)
        + f"liga,{','.join(concepts)},unmapped\n"
    )
    translator = translator_for(library, thesaurus)
    assert len(translator.method.reels) > 2
    text = ". ".join(f"liga {'rum '.join(draw.sample(words, 4))}" for _ in range(4))
    source = read_source(thesaurus, CONCEPT_MAP, library)
    errors = rounding_errors(run_job(text, translator, explained=True), source.heads.__getitem__)
    assert len(errors) == 4 * 5
    assert 0 < max(errors) < 2**-27


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('# a note\n\nliga,"état, famille"\r\n', "utf-8-sig"),
        ("Word;Concepts\nliga;état\nligae;famille;;\n", "utf-16"),
        ("liga\te\u0301tat; famille\n", "utf-8"),
    ],
)
def test_tables_as_spreadsheets_save_them(library, file, text, encoding):
    source = read_source(file(text, encoding=encoding), CONCEPT_MAP, library)
    assert source.names == ["état", "famille"]
    assert list(source.index.values()) == [{0, 1}]


def test_a_long_thesaurus_is_looked_up_once(library, file, monkeypatch, tmp_path):
    monkeypatch.setenv("CLRU_CACHE", str(tmp_path))
    monkeypatch.setattr("programs.methods.vectors.source.MANY_ROWS", 2)
    library = evolve(library, shelf_mark=("toy", "key"))
    first = read_source(file(THESAURUS), CONCEPT_MAP, library)
    with monkeypatch.context() as patched:
        patched.delattr("programs.methods.vectors.source.look_up")
        assert read_source(file(THESAURUS), CONCEPT_MAP, library).index == first.index
    longer = read_source(file(THESAURUS + "terra\tétat\n"), CONCEPT_MAP, library)
    assert len(longer.index) == len(first.index) + 1


def test_what_cannot_be_used_is_named(library, file, caplog):
    read_source(file("liga,état\nquux,état\nvaria,étta\n"), CONCEPT_MAP, library)
    unknown, unmapped = caplog.messages
    assert "dictionary lacks" in unknown and "quux (" in unknown and "words.csv:2)" in unknown
    assert "map lacks" in unmapped and "étta (" in unmapped and "words.csv:3)" in unmapped


@pytest.mark.parametrize(
    ("thesaurus", "concept_map", "message"),
    [
        ("liga,a\n\nvaria\n", "1,a", "words.csv:3: expected a word and then its concepts"),
        ('liga,a\nvaria,"b\n', "1,a", "words.csv:2: cannot be read as a row"),
        ("liga,a", "1,a\n1001,b", "map.csv:2: '1001' is not the number of a head"),
        ("liga,a", "# note\n,a", "map.csv:2: expected a head and then its concepts"),
        ("liga,a", "head,concepts\n", "map.csv: there are no rows"),
        ("liga,a", "1,b", "map.csv: it has none of the concepts of"),
        ("quux,a", "1,a", "words.csv: the dictionary has none of its words"),
        ("liga,a", "".join(f"{n},a\n" for n in range(1, 130)), "words.csv:1: .* than 128 heads"),
        ("liga," + ",".join(map(str, range(1054))), "1,a", "words.csv:1: .* only 1,053 concepts"),
    ],
    ids=lambda value: value[:20],
)
def test_an_error_names_the_row(library, file, thesaurus, concept_map, message):
    with pytest.raises(InputError, match=message):
        read_source(file(thesaurus), file(concept_map, "map.csv"), library)


@pytest.mark.parametrize("option", ["source_thesaurus", "concept_map"])
def test_one_file_needs_the_other(library, option):
    with pytest.raises(InputError, match="give both"):
        method_named("vectors", library, **{option: CONCEPT_MAP})
