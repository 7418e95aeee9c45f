"""Articles entered in the real libraries, and looked up by the reference."""

from functools import cache

import pytest
from attrs import evolve

from emulator.errors import InputError
from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read
from tapes import roget
from tapes.library.amending import with_dictionaries
from tapes.library.shelf import load_library
from tapes.sources.article import split_glosses
from tapes.sources.reading import read_dictionaries

# A row, forms whose first reading must have its English, and words that must be left alone.
ROWS = {
    "la": [
        ("agricola\tpeasant", "agricola agricolarum", "agricultura"),
        ("terra\tdirt", "terra terram terris", "terret"),
        ("dico\tto declare", "dicit dixit dicens dicebant dixerat", "inquit"),
        ("fero\thaul", "fert tulit ferre", "portat"),
        ("facio\tbuild", "facit fecit faciebant", "fabricat"),
        ("sum\texist", "est erant fuit esse", "potest"),
        ("Nauta\tMariner", "nautae", ""),
        ("laudāre\textol", "laudo laudavit", "laudem"),
        ("os, ossis\tsplinter", "ossibus", "oribus"),
        ("castra\tfortress", "castra castris", "castrum"),
        ("cum\talongside\tprep", "", ""),
        ("computatrum\tmainframe", "computatrum computatrorum computatroque", ""),
        ("gugelo, -are\tgoogle\tverb", "gugelat gugelaverunt gugelabimus", ""),
        ("blorx, blorgis, m.\tgoblin", "blorx blorgem blorgibus", "blorcem"),
        ("zorbo, zorbere, zorpsi, zorptum\tdevour", "zorbunt zorpsit zorptus", "zorbavit"),
        ("zompus\tlump\t\t\ttempus", "zompus zomporibus", "zompo"),
        ("zortor\tcheer\t\t\thortor", "zortatur zortati", "zortat"),
        ("interretialis\tonline\tadj", "interretiales interretialium", ""),
        ("Zulielmus\tBilly\tname\tm", "Zulielmum", ""),
        ("rex regis m.\tmonarch", "rex regibus", "regina"),
        ("ago agere egi actum\tprod", "agit egerunt", ""),
        ("klux klugis f.\tspark", "klux klugibus", ""),
        ("zapio -ere -zepi\tto snatch", "zapiunt zepit", ""),
        ("blogare\tto blog", "blogo blogaverunt", ""),
        ("zecentus\tumpteenth\tnumeral\t\tbonus", "zecentus zecentarum", ""),
        ("zuzz\tsoon\tadverb", "zuzz", "zuzzum"),
    ],
    "it": [
        ("parlare\tchat", "parlavano parlerà parlato", "parola"),
        ("dire\tutter", "dire dicevano disse", ""),
        ("uomo\tguy", "uomo uomini", ""),
        ("anno\ttwelvemonth", "anno anni", ""),
        ("svapare\tvape", "svapano svaperanno", ""),
        ("blorgo\tgoblin", "blorghi", ""),
        ("zarpire\tgrab\t\t\tfinire", "zarpiscono", ""),
        ("ricontrovenire\treturn\t\t\tvenire", "ricontrovengono ricontrovenne", ""),
        ("trovarsi\tlie", "", "trova"),
    ],
    "fr": [
        ("maison\tdwelling", "maison maisons", ""),
        ("œil\toptic", "œil yeux", ""),
        ("acheter\tpurchase", "achète achetions", ""),
        ("aller\ttravel", "vont irons allait", ""),
        ("zorbal\tgoblin\tnom\tm", "zorbal zorbaux", ""),
        ("zorbeux\tgloomy\tadj.", "zorbeuses", ""),
        ("blorir\tto grab", "blorissent", ""),
        ("porte-zorbes\tkey ring", "porte-zorbes", ""),
    ],
}
plain = cache(load_library)


@pytest.fixture(scope="module")
def entered(tmp_path_factory):
    """(language, the files' texts) -> the library, and the warnings."""
    folder = tmp_path_factory.mktemp("dictionaries")

    @cache
    def enter(code, *texts, **settings):
        paths, said = [folder / f"{n}.tsv" for n in range(len(texts))], []
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, encoding="utf-8")
        files = [
            (name, tuple(evolve(article, **settings) for article in articles))
            for name, articles in read_dictionaries(paths)
        ]
        return with_dictionaries(plain(code), files, said.append), said

    return enter


def readings(library, text):
    (sentence,) = read(text)
    return look_up(sentence.tokens, library.language)[0].readings


def english(library, text):
    return [gloss.lemma for gloss in readings(library, text)[0].fan]


def with_rows(entered, code):
    return entered(code, "\n".join(row for row, _, _ in ROWS[code]))


@pytest.mark.parametrize(("code", "row"), [(c, r) for c in ROWS for r in ROWS[c]], ids=str)
def test_a_row_reaches_its_words_forms_and_no_others(entered, code, row):
    (library, said), (cells, forms, others) = with_rows(entered, code), row
    gloss = split_glosses(cells.split("\t")[1])[0].removeprefix("to ").replace("Mar", "mar")
    assert not said
    assert {form: english(library, form) for form in forms.split()} == {
        form: [gloss] for form in forms.split()
    }
    for word in others.split():
        assert english(library, word) == english(plain(code), word)
    if not forms:  # it is one sense among several
        form = others or cells.split("\t")[0]
        assert len({r.fan[0].lemma == gloss for r in readings(library, form)}) == 2


def test_a_new_word_has_its_gender_and_english_forms(entered):
    (reading,) = readings(with_rows(entered, "la")[0], "blorgem")
    assert reading.agreement & {"m", "f", "n", "acc", "nom"} == {"m", "acc"}
    assert reading.fan[0].forms == ("goblin", "goblins")
    assert reading.fan[0].heads == roget.load().index["goblin"]


FIRST = "fortis\tbold\nrex\tchief\nrex\tboss\namo\tfancy\nzorba\tgoblin\namat\tadores\n"
SECOND = "amo\tcherish\nzorba\timp\nzurba\telf\t\t\tzorba\nlupus\ta; b; c; d; e\nest\teast\tnoun"


def test_rows_add_up_and_a_later_file_overrides(entered):
    library, _ = entered("la", FIRST, SECOND)
    assert english(library, "regem") == ["chief", "boss"]
    assert english(library, "amant") == ["cherish"]
    assert (english(library, "zorbam"), english(library, "zurbam")) == (["imp"], ["elf"])


def test_an_adjective_takes_its_degrees_along(entered):
    library, _ = entered("la", FIRST, SECOND)
    assert english(library, "fortior") + english(library, "fortissimus") == ["bolder", "boldest"]


def test_a_new_word_is_not_hidden_by_one_on_the_drum(entered):
    fans = {r.fan[0].lemma for r in readings(entered("la", FIRST, SECOND)[0], "est")}
    assert fans == {"east", "be"}


def test_what_is_entered_otherwise_than_asked_is_reported(entered):
    library, said = entered("la", FIRST, SECOND)
    assert english(library, "amat") == ["adores"]
    assert "0.tsv: row 6: 'amat' is a form of 'amo'" in said[0]
    assert "1.tsv: row 4: 'lupus' has no room in its fan for: e" in said[1]


def test_a_dictionary_from_english_is_pointed_out(entered):
    assert "wrong way round" in entered("fr", "house\tmaison\nwater\teau")[1][0]


def test_a_published_dictionary_leaves_the_grammars_words_alone(entered):
    text = "maison\tdwelling\nêtre\texist\tv\nde\tout of\nzorbe\tgoblin\nzorbe à eau\timp"
    library, said = entered("fr", text, published=True)
    assert english(library, "maisons") + english(library, "zorbes") == ["dwelling", "goblin"]
    assert english(library, "sont") + english(library, "de") == ["be", "of"]
    assert "3 of 5 entries are left out" in said[0]


def test_a_published_dictionary_only_adds_unless_it_is_asked(entered):
    text = "miles\tpawn\nmilitis\tof a pawn\nzorba\tgoblin"
    library, said = entered("la", text, published=True, overrides=False)
    assert english(library, "militibus") == english(plain("la"), "militibus")
    assert english(library, "zorbas") == ["goblin"]
    assert "2 of 3 entries are left out" in said[0] and "--override" in said[0]


def test_other_spellings_are_entered_but_not_forms(entered):
    library, _ = entered("la", "zorba\tgoblin", published=True, spellings=("xorba", "zorbis"))
    assert english(library, "zorbas") == english(library, "xorbas") == ["goblin"]
    assert not library.language.stems.cited("zorbis")


def test_a_row_with_no_effect_is_named(entered):
    _, said = entered("la", "zorba\tgoblin\nzorba\tgoblin\nrex/regis\tmonarch\namo 1\tfancy")
    assert "row 2: 'zorba' has this English already" in said[0]
    assert "row 3: 'rex/regis' is entered as a phrase" in said[1]
    assert "row 4: 'amo 1' is entered as a phrase" in said[2]


def test_a_row_may_change_a_gender(entered):
    (reading,) = readings(entered("la", "rosa\tbloom\tnoun\tm")[0], "rosam")[:1]
    assert reading.agreement & {"m", "f"} == {"m"}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("zorbe\timp\t\t\tqqq", "the model 'qqq', which is no known headword"),
        ("zorbe\timp\t\t\tparler", "'zorbe' does not end as 'parler' does"),
        ("z" * 31 + "\timp", "must be words of 1 to 30 letters"),
        ("zorbe\t" + "long " * 30, "needs a gloss of a few words"),
    ],
    ids=range(4),
)
def test_errors_name_the_row(entered, row, message):
    with pytest.raises(InputError, match=f"0.tsv: row 2: .*{message}"):
        entered("fr", f"maison\thome\n{row}")
