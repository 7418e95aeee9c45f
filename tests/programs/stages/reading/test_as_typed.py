"""Text as people type it, in the shipped languages. The sentences are model-written.

Each language's sentences are one job, in which the machine must agree with the reference.
"""

import random
from functools import cache

import pytest

from programs.host.api import translate
from programs.host.prose import prepared
from programs.host.reference import work_out
from tapes.languages import LANGUAGES
from tapes.library.shelf import load_library

# The language, the text, and what its English must have.
CASES = [
    # Numbers with signs inside
    ("la", "Caesar 10,000 milites misit.", "Caesar sent 10,000 soldiers."),
    ("la", "Caesar 3½ legiones misit.", "Caesar sent 3½ legions."),
    ("la", "Caesar 12-15 milites misit.", "Caesar sent 12-15 soldiers."),
    ("la", "Caesar 3.5 vel 1:4 legiones misit.", "3.5 or 1:4"),
    # Decimal and thousands marks
    ("it", "Ha 5.000 dollari.", "has 5,000 dollars."),
    ("it", "Ha 1.234,56 dollari.", "has 1,234.56 dollars."),
    ("it", "Ha 1,5-2,5 dollari.", "has 1.5-2.5 dollars."),
    ("fr", "Il voit 10\u202f000 hommes.", "He sees 10,000 men."),
    ("fr", "Il voit 3,5% des hommes.", "3.5% of"),
    ("it", "Parte alle 14.30.", " 14.30."),
    ("it", "Ha la versione 2.3.1.", "2.3.1"),
    ("it", "Vede art. 5,2.", "art. 5,2"),
    ("it", "Vede 192.168.100.200.", "192.168.100.200"),
    ("fr", "Il part le 12/03/1999 à 14h30.", "12/03/1999"),
    # Footnote and section marks
    ("la", "Puellam¹ agricola amat.", "The farmer loves the girl¹."),
    ("la", "Puellam[1] agricola amat.", "The farmer loves the girl[1]."),
    ("la", "Puella rosam1 amat.", "The girl loves the rose1."),
    ("la", "Rem* publicam† amat.² Puella cantat.", "*†.² The girl sings."),
    ("la", "Puella amata est³.", "loved.³"),
    ("la", "[1] Rosam puella amat. 2 Puella cantat.", "[1] The girl loves the rose. 2 The girl"),
    ("fr", "Le chat¹² noir mange.", "The black cat¹² eats."),
    # Addresses and file names
    ("fr", "Son adresse est pierre.blanc@example.org.", "is pierre.blanc@example.org."),
    (
        "fr",
        "Il lit https://example.org/le_chat(noir)?a=1.",
        " https://example.org/le_chat(noir)?a=1.",
    ),
    ("it", "casa.txt è grande.", "casa.txt is"),
    ("it", "Vede @casa_bianca.", "sees @casa_bianca."),
    # Initials and abbreviations
    ("la", "Caesar Cn. Pompeium vicit.", "Caesar conquered Cn. Pompey."),
    ("la", "Caesar a.d. III Kal. Ian. venit.", "Caesar came a.d. III Kal. Ian.\n"),
    ("la", "Puella cantat, rex non. Regina cantat.", "not. The queen sings."),
    ("it", "Il sig. Rossi mangia.", "Mr. Rossi eats."),
    ("it", "Mangia pane, ecc. Il cane dorme.", "etc. The dog sleeps."),
    ("it", "Muore nel 44 a.C. Il cane dorme.", "44 BC. The dog sleeps."),
    ("fr", "M. Dupont voit J.-P. Sartre.", "Mr Dupont sees J.-P. Sartre."),
    ("fr", "En 52 av. J.-C. il mange.", "52 BC he ate."),
    # A unit that looks like a title
    ("fr", "Il mesure 1,85 m.", "measures 1.85 m."),
    ("fr", "Il mesure 2 m. Le chat mange.", "2 m. The cat eats."),
    ("fr", "Il a 220 V. Le chat mange.", "V. The cat eats."),
    # Roman numerals
    ("la", "Legio VI venit.", "VI "),
    ("la", "Caesar xiv milites misit.", "Caesar sent xiv soldiers."),
    ("la", "Caesar vi urbem cepit.", " force"),
    ("it", "I miei cani vedono Carlo V.", "My dogs see Charles V."),
    ("it", "LA CASA DI MARIO È BELLA.", "beautiful."),
    ("fr", "Le XIXe siècle est long.", "The XIXe century is long."),
    # Accents typed as apostrophes
    ("it", "La citta' e' bella.", "The city is beautiful."),
    ("it", "E' la verita'.", "is the truth."),
    ("it", "Vede 'la casa' e mangia.", "house'"),
    # Words cut with an apostrophe, or clipped
    ("it", "Di' la verità!", "Tell the truth!"),
    ("it", "Va' a casa!", "Go home!"),
    ("it", "Fa' il lavoro!", "Do the work!"),
    ("it", "Il cane vien.", "The dog comes."),
    ("it", "Il cammin è lungo.", " is long."),
    ("it", "Il fior è bello.", "The flower is beautiful."),
    ("it", "I miei cani mangian.", "My dogs eat."),
    # Capitals without accents
    ("fr", "Etes-vous là ?", "Are you there?"),
    ("fr", "Evidemment.", "Obviously."),
    ("fr", "LE PERE VOIT LA MERE.", "The father sees the mother."),
    ("it", "LA CITTA DORME GIA.", "The city already sleeps."),
    # Capitals that move or stray
    ("la", "Dixitque Deus: Fiat lux.", ": Let there be light."),
    ("la", 'Dixit: "Puellam agricola amat."', ': "The farmer loves the girl."'),
    ("it", "PERCHÉ LA CITTÀ È BELLA.", "the city is beautiful."),
    ("fr", "Il dit : « Chat noir ! »", 'Black cat!"'),
    # The case of a term
    ("fr", "pH est un mot.", "pH is a word."),
    ("it", "iPhone è una parola.", "iPhone is a word."),
    ("la", "mRNA verbum est.", "mRNA "),
    # A word broken at a line's end
    ("it", "Il film italo-\namericano è bello.", "Italian-American"),
    ("it", "La ca-\nsa è bella.", "The house is beautiful."),
    ("fr", "Il voit la mai-\nson.", "He sees the house."),
    ("fr", "Mange-t-\nil ?", "Does he eat?"),
    ("la", "Zorb-\nulax venit.", "Zorbulax"),
]


@cache
def english(language):
    texts = [text for own, text, _ in CASES if own == language]
    result = translate("\n\n".join(texts), language)
    assert not {"cammin", "vien", "fior", "mangian"} & set(result.unknown_words)
    return dict(zip(texts, result.english.split("\n\n"), strict=True))


@pytest.mark.parametrize(("language", "text", "wanted"), CASES)
def test_text_is_read_as_it_was_meant(language, text, wanted):
    assert wanted in english(language)[text] + "\n"


SENTENCES = {
    "la": ["Puella rosam pulchram amat", "Milites ab hostibus in urbe victi sunt"],
    "it": ["La ragazza ha visto una casa bianca", "Il cane non si lava nel fiume"],
    "fr": ["La fille a vu une maison blanche", "Le chien ne se lave pas dans la rivière"],
}


def _whole(chance, words):
    """A number or an address that no language should change."""

    def figures():
        return str(chance.randrange(10, 100))

    def word():
        return chance.choice(words).lower()

    return chance.choice(
        [
            f"{figures()}{chance.choice(':/-.h')}{figures()}",
            f"{figures()}.{figures()}.{figures()}",
            f"{figures()}{chance.choice('%½°')}",
            f"{figures()}/{figures()}/19{figures()}",
            f"{word()}.{word()}@{word()}.org",
            f"{word()}_{figures()}.txt",
            f"@{word()}",
            "https://example.org/" + "/".join(word() for _ in range(chance.randrange(1, 60))),
        ]
    )


def _cases(language, count):
    chance = random.Random(1958)
    for _ in range(count):
        words = chance.choice(SENTENCES[language]).split()
        whole = _whole(chance, words)
        mark = chance.choice(["¹", "²³", "[7]", "[8-9]", "*", "†"])
        words[chance.randrange(len(words))] += mark
        words.insert(chance.randrange(1, len(words) + 1), whole)
        yield " ".join(words) + ".", whole, mark


@pytest.mark.parametrize("language", LANGUAGES)
def test_numbers_addresses_and_marks_come_out_in_one_piece(language):
    """The reference takes many, and the machine the first few."""
    cases = [*_cases(language, 150)]
    texts = [text for text, _, _ in cases]
    worked = work_out(prepared("\n\n".join(texts)), load_library(language).language, "first")
    printed = translate("\n\n".join(texts[:12]), language, method="first")
    for output in (worked.english, printed.english):
        for (text, whole, mark), paragraph in zip(cases, output.split("\n\n"), strict=False):
            assert paragraph.count(whole) == paragraph.count(mark) == 1, text


def test_an_address_longer_than_a_sentence_comes_out_whole(on_machine):
    address = "https://example.org/" + "terra/arat?x=1&" * 200 + "finis"
    assert f" {address}" in on_machine(f"Agricola arat {address}").english


def test_the_number_of_a_section_is_not_counted_as_a_sentence(on_machine):
    job = on_machine("[1] Agricola arat. [2] Asinus arat.")
    assert (job.english, job.tally.sentences) == ("[1] The farmer plows. [2] The ass plows.", 2)


def test_a_users_abbreviation_is_found(tmp_path):
    (path := tmp_path / "words.csv").write_text("headword,english,class\nsim.,likewise,adverb\n")
    assert "likewise" in translate("Puella sim. cantat.", dictionaries=[path]).english
