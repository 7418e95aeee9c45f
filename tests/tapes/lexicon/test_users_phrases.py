"""Users' phrases in the real libraries, read by the reference. The rows are model-written."""

from functools import cache
from itertools import product
from string import ascii_lowercase

import pytest

from emulator.errors import InputError
from programs.host.reference import work_out
from tapes.library.amending import with_dictionaries
from tapes.library.shelf import load_library
from tapes.sources.reading import read_dictionaries

# A row, a text, and its English. The rows of a language are entered together.
CASES = {
    "fr": [
        ("salle de jeux\tplayroom", "Les salles de jeux sont vides.", "The playrooms are empty."),
        ("parc national\treserve", "Il voit les parcs nationaux.", "He sees the reserves."),
        ("petite annonce\tad", "Il lit les petites annonces.", "He reads the ads."),
        ("tire-zorbe\tgadget", "Le tire-zorbe. Les tire-zorbes.", "The gadget. The gadgets."),
        ("porte-zorbes\tfob", "Le porte-zorbes. Les porte-zorbes.", "The fob. The fobs."),
        ("forces armées\ttroops", "Les forces armées sont là.", "The troops are there."),
        ("pouvoir de zorbe\tgoblin power", "Les pouvoirs de zorbe.", "The goblin powers."),
        ("casser les pieds\tto nag", "Il ne cassait pas les pieds.", "He did not nag."),
        ("avoir le cafard\tbe sad", "J'ai le cafard.", "I am sad."),
        ("faire la queue\tqueue", "Ils font la queue.", "They queue."),
        ("se faire du souci\tworry", "Je me fais du souci.", "I worry."),
        ("s'en retourner\tdepart", "Il s'en retourne.", "He departs."),
        ("zorber la zorbe\tto frolic", "Ils zorbaient la zorbe.", "They frolicked."),
        ("tenir tête à\tdefy", "Il tient tête au roi.", "He defies the king."),
        ("à l'insu de\tunknown to", "Il dort à l'insu du roi.", "He sleeps unknown to the king."),
        ("en catimini\ton the sly", "Il part en catimini.", "He leaves on the sly."),
        ("Zorbe-sur-Mer\tZorbington", "Il vit à Zorbe-sur-Mer.", "He lives in Zorbington."),
        ("par hasard pur\tby luck", "Il part par hasard pur.", "He leaves by luck."),
        # These override shipped phrases.
        ("prendre part\tjoin", "Il ne prend pas part au jeu.", "He does not join in the game."),
        ("avoir faim\tstarve", "J'ai faim.", "I starve."),
        ("grand-père\tgrandpa", "Mes grands-pères dorment.", "My grandpas sleep."),
        (
            "coup de fil\tring",
            "Les coups de fil. Le coup de téléphone.",
            "The rings. The phone call.",
        ),
        ("mise en place\tsetup", "Il met en place la mise en place.", "He sets up the setup."),
        (
            "salles de bain\tbaths",
            "La salle de bain. Les salles de bain.",
            "The bathroom. The baths.",
        ),
        ("à partir\tas of", "Il dort à partir de lundi.", "He sleeps as of Monday."),
        ("aujourd'hui\tnowadays", "Il dort aujourd'hui.", "He sleeps nowadays."),
    ],
    "it": [
        ("sala da ballo\tballroom", "Le sale da ballo.", "The ballrooms."),
        ("carta bianca\tfree hand", "Le carte bianche.", "The free hands."),
        ("parco giochi\tplayground", "I parchi giochi.", "The playgrounds."),
        ("vecchio amico\tchum", "I vecchi amici.", "The chums."),
        ("tagliare la corda\tto run off", "Tagliarono la corda.", "They ran off."),
        ("essere al verde\tbe broke", "È al verde.", "He is broke."),
        ("andare a monte\tfall through", "Il piano è andato a monte.", "The plan fell through."),
        ("darsi da fare\tget busy", "Vuole darsi da fare.", "He wants to get busy."),
        ("avere fame\tstarve", "Ho fame. Ebbero fame.", "I starve. They starved."),
        ("a causa di\towing to", "Dorme a causa della neve.", "He sleeps owing to the snow."),
        ("primo ministro\tpremier", "I primi ministri.", "The premiers."),
    ],
    "la": [
        ("homo novus\tupstart", "Homines novos videt.", "He sees the upstarts."),
        ("bona fides\thonesty", "Bonam fidem amat.", "He loves the honesty."),
        ("lex scripta\tstatute", "Leges scriptas videt.", "He sees the statutes."),
        ("navis zorbalis\tgalley", "Naves zorbales videt.", "He sees the galleys."),
        ("zorba magna\togress", "Zorbas magnas videt.", "He sees the ogresses."),
        ("zompus malum\tlump\t\t\ttempus", "Zompora mala videt.", "He sees the lumps."),
        ("aquae ductus\taqueduct", "Aquae ductum videt.", "He sees the aqueduct."),
        ("castra hiberna\tbarracks", "In castris hibernis est.", "It is in the barracks."),
        ("Novum Eboracum\tNew York", "In Novo Eboraco est.", "It is in New York."),
        (
            "pacem rumpo\tbreak faith",
            "Pacem ruperunt. Rumpunt pacem.",
            "They broke faith. They break faith.",
        ),
        ("carpe diem\tseize the day", "Carpe diem.", "Seize the day."),
        ("alea iacta est\tthe die is cast", "Alea iacta est.", "The die is cast."),
        ("memento mori\tremember death", "Memento mori.", "Remember death."),
        ("in situ\ton the spot", "In situ manet.", "It remains on the spot."),
        ("res publica\tcommonwealth", "Rem publicam amat.", "He loves the commonwealth."),
        ("ius iurandum\tvow", "Iure iurando tenetur.", "He is held by the vow."),
    ],
}
plain = cache(load_library)


@pytest.fixture(scope="module")
def entered(tmp_path_factory):
    """(language, the files' texts) -> the amended language."""
    folder = tmp_path_factory.mktemp("phrases")

    @cache
    def enter(code, *texts):
        paths = [folder / f"{n}.tsv" for n in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text, encoding="utf-8")
        return with_dictionaries(plain(code), read_dictionaries(paths), pytest.fail).language

    return enter


def with_rows(entered, code):
    return entered(code, "\n".join(row for row, _, _ in CASES[code]))


def glosses(language, text):
    (word,) = work_out(text, language, "first").words
    return [gloss.lemma for gloss in word.readings[0].fan]


@pytest.mark.parametrize(("code", "case"), [(c, x) for c in CASES for x in CASES[c]], ids=str)
def test_a_phrase_is_found_in_its_forms(entered, code, case):
    _, text, english = case
    assert work_out(text, with_rows(entered, code), "first").english == english


@pytest.mark.parametrize("code", CASES)
def test_phrases_take_no_room_on_the_drum(entered, code):
    assert with_rows(entered, code).common.keys() == plain(code).language.common.keys()


def test_a_phrase_with_no_anchor_goes_on_the_drum(entered):
    language = entered("fr", "24/7\talways\tadverb\nl'on ?\twho\tadverb")
    assert language.common.keys() - plain("fr").language.common.keys() == {"24 / 7", "l ' on ?"}
    assert glosses(language, "l'on ?") == ["who"]


def test_a_phrase_too_long_for_the_reels_goes_on_the_drum(entered):
    phrase = " ".join(["zorbe"] * 17)
    language = entered("fr", f"{phrase}\timp")
    assert phrase in language.common
    assert glosses(language, phrase) == ["imp"]


def test_a_contraction_with_no_anchor_is_left_out(entered):
    assert glosses(entered("it", "3 di\tthird of\tpreposition"), "3 di") == ["third of"]


def test_rows_add_up_and_a_later_file_overrides(entered):
    first = "sac à zorbe\tpouch\nsac à zorbe\tpurse\nzorbe à eau\timp\tnoun\nsac à dos\tpack"
    language = entered("fr", first, "zorbe à eau\tto sail\nsac à dos\trucksack")
    assert glosses(language, "sacs à zorbe") == ["pouch", "purse"]
    assert glosses(language, "zorbes à eau") == ["to sail"]
    assert glosses(language, "sacs à dos") == ["rucksack"]


def test_thousands_of_phrases_are_entered(entered):
    tails = ["".join(letters) for letters in product(ascii_lowercase[:15], repeat=3)][:3000]
    language = entered("fr", "\n".join(f"zorb{tail}e à eau\tpump {tail}\tnoun" for tail in tails))
    assert language.common.keys() == plain("fr").language.common.keys()
    for tail in tails[::300]:
        assert glosses(language, f"zorb{tail}es à eau") == [f"pump {tail}"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("sac à " + "z" * 31 + "\timp", "must be words of 1 to 30 letters"),
        ("zorbe à eau\timp\t\t\tqqq", "the model 'qqq', which is no known headword"),
        ("zorbe à eau\t" + "long " * 30, "needs a gloss of a few words"),
    ],
    ids=range(3),
)
def test_errors_name_the_row(entered, row, message):
    with pytest.raises(InputError, match=f"0.tsv: row 2: .*{message}"):
        entered("fr", f"maison\thome\n{row}")
