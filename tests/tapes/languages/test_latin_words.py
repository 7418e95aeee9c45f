"""What lookup makes of Latin's rarer forms, spellings and names. The cases are model-written."""

import pytest

from programs.host.job import run_job
from programs.host.linker import link
from programs.host.reference import work_out
from programs.methods.method import method_named
from programs.stages.lookup.reference import look_up
from programs.stages.reading.reference import read
from tapes.library.shelf import load_library

# Each row has a word, the gloss of a reading, and its grammar. A - marks what the reading lacks.
LIKELIEST = """
exploratis | explore | participle abl pl
constitui | determine | passive infinitive
constiterant | stand | past perfect pl
milium | thousand | gen pl
passuum | pace | gen pl
editis | utter | participle abl pl
pari | equal | abl sg
"""
DEGREES_OF_ADVERBS = """
gravius | more heavily | -comparative
prudentius | more wisely | -comparative
sumptuosius | more expensively | -comparative
latissime | most widely |
pulcherrime | most beautifully |
"""
CONTRACTED_PERFECTS = """
delerunt | destroy | past pl p3
amasse | love | perfect infinitive
norunt | know | past pl p3
consuerat | be accustomed | past perfect sg
audisset | hear | past perfect subjunctive
implesset | fill | past perfect subjunctive
commorat | move | past perfect sg
amarim | love | perfect subjunctive p1
"""
QUESTIONS_IN_N = """
viden | see | question sg p2
audin | hear | question sg p2
vidistin | see | question past sg p2
tun | you | question nom
"""
WRITTEN_AS_ONE = """
republica | republic | abl sg
siquid | if anything |
huiusce | this | gen sg
hosce | these | acc pl
iusiurandum | oath | sg
paterfamilias | head of the household | nom
nobismet | us | pl p1
meapte | my | abl f
quibusnam | what | question abl pl
cuiusnam | whose | question
"""
RARE_ENDINGS = """
factu | make | infinitive object abl -finite -participle
auditu | hear | infinitive object abl -finite -participle
rogatum | ask | infinitive acc -finite -participle
Corinthi | Corinth | loc -gen
Romae | Rome | loc -gen
Carthagine | Carthage | loc -abl
Athenis | Athens | loc pl -abl
deabus | goddess | dat pl
filiabus | daughter | abl pl
servanto | keep | finite infinitive pl p3 -subject
dicito | say | finite infinitive sg p3 -subject
sunto | be | finite infinitive pl p3 -subject
civis | citizen | acc pl
faciundi | make | participle infinitive gen
gerundae | carry on | participle gen f
amavere | love | past pl p3
hiscit | gape | sg p3
"""
NAMES = """
Metellam | Metella | acc sg
Porphyrionem | Porphyrio | acc sg
Orgetorigis | Orgetorix | gen sg
Pallantem | Pallas | acc sg
Gorgoniae | Gorgonia | gen sg
Lentulum | Lentulus | acc sg
Aquitani | Aquitani | people human nom pl -determined
Aquitanorum | Aquitani | people human gen pl -determined
Latobrigos | Latobrigi | people human acc pl -determined
Zorbonum | Zorbones | people human gen pl -determined
Zorbatibus | Zorbates | people human abl pl -determined
"""
OTHER_SPELLINGS = {
    "hec": "haec",
    "michi": "mihi",
    "nichil": "nihil",
    "eciam": "etiam",
    "iusticia": "iustitia",
    "racionem": "rationem",
    "edificare": "aedificare",
    "ecclesie": "ecclesiae",
    "pena": "poena",
    "optumus": "optimus",
    "fortissumi": "fortissimi",
    "quom": "cum",
    "voltus": "vultus",
    "volt": "vult",
    "relinquont": "relinquunt",
    "conloco": "colloco",
    "inlustris": "illustris",
    "adtulit": "attulit",
}
SENTENCES = {
    "Urbem delerunt.": "They destroyed the city.",
    "Verumst.": "It is true.",
    "Puella bonast.": "The girl is good.",
    "Urbs captast.": "The city was taken.",
    "Viden puellam?": "Do you see the girl?",
    "Terra hiscit.": "The earth gapes.",
    "Metellam Caecilius amat.": "Caecilius loves Metella.",
    "Caesar Labienusque venerunt.": "Caesar and Labienus came.",
    "Aquitani pugnant.": "The Aquitani fight.",
}


def rows(*tables):
    lines = (line for table in tables for line in table.strip().split("\n"))
    return [tuple(cell.strip() for cell in line.split("|")) for line in lines]


FIRST = rows(LIKELIEST, DEGREES_OF_ADVERBS, CONTRACTED_PERFECTS, QUESTIONS_IN_N, WRITTEN_AS_ONE)
AMONG_OTHERS = rows(RARE_ENDINGS, NAMES)


@pytest.fixture(scope="module")
def library():
    return load_library("la")


@pytest.fixture(scope="module")
def readings(library):
    """Those of a word in mid-sentence."""
    return lambda word: look_up(next(read(f"et {word}", True)).tokens, library.language)[1].readings


def fits(reading, english, grammar):
    has = reading.marks | reading.agreement
    return reading.fan[0].lemma == english and all(
        word[1:] not in has if word.startswith("-") else word in has for word in grammar.split()
    )


@pytest.mark.parametrize(("word", "english", "grammar"), FIRST)
def test_the_first_reading(readings, word, english, grammar):
    assert fits(readings(word)[0], english, grammar)


@pytest.mark.parametrize(("word", "english", "grammar"), AMONG_OTHERS)
def test_a_reading_is_kept_for_the_grammar_to_choose(readings, word, english, grammar):
    assert any(fits(reading, english, grammar) for reading in readings(word))


@pytest.mark.parametrize("word", ["venit", "contendit", "constituit"])
def test_a_perfect_comes_before_the_present_that_looks_like_it(readings, word):
    tenses = ["past" in reading.marks for reading in readings(word)]
    assert tenses[0] and not all(tenses)


@pytest.mark.parametrize(("spelling", "usual"), OTHER_SPELLINGS.items())
def test_another_spelling_has_the_reading_of_the_usual_one(readings, spelling, usual):
    def first(word):
        reading = readings(word)[0]
        return reading.fan[0].lemma, reading.indicator, reading.marks

    assert first(spelling) == first(usual)


@pytest.mark.parametrize(("word", "english"), [("equus", "horse"), ("cedit", "yield")])
def test_a_medieval_spelling_does_not_rival_a_common_word(readings, word, english):
    assert readings(word)[0].fan[0].lemma == english
    assert {reading.fan[0].lemma for reading in readings(word)}.isdisjoint({"equal", "cut"})


@pytest.mark.parametrize("word", ["puellae", "Marci"])
def test_only_a_town_has_a_locative(readings, word):
    assert all("loc" not in reading.agreement for reading in readings(word))


@pytest.mark.parametrize(("latin", "english"), SENTENCES.items())
def test_a_sentence(library, latin, english):
    assert work_out(latin, library.language, "first").english == english


def test_the_machine_agrees_with_the_reference(library):
    """A job stops at any difference between them."""
    words = [*(row[0] for row in (*FIRST, *AMONG_OTHERS)), *OTHER_SPELLINGS]
    text = " ".join([*SENTENCES, *(f"Et {word}." for word in words)])
    job = run_job(text, link(library, method_named("first", library)))
    assert job.english.startswith(" ".join(SENTENCES.values()))
