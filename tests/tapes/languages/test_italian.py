"""The Italian library, as the reference programs read it. The sentences are model-written."""

import pytest

from programs.host.reference import work_out
from tapes.lexicon.lemma import Lemma, Sense
from tapes.lexicon.words import derived_from
from tapes.library.shelf import load_library


@pytest.fixture(scope="module")
def language():
    return load_library("it").language


def test_it_fits_the_machine(language):
    endings = [use for uses in language.endings.values() for use in uses]
    lattices = language.inventory.lattices
    assert len({trait for use in endings for trait in use.paradigm}) <= 38
    assert len(endings) <= 800
    assert len(language.common) <= 320  # with the abbreviations
    assert sum(len(e.uses) for entries in language.common.values() for e in entries) <= 440
    assert len(language.enclitics) <= 60
    assert len(lattices) <= 380
    assert len(language.inventory.tiers) <= 22
    assert len({s for lattice in lattices for s in lattice.anataxis if isinstance(s, str)}) <= 80
    assert sum(map(len, language.stems.values())) <= 60_000


def test_every_stem_has_endings(language):
    accepted = {t for uses in language.endings.values() for use in uses for t in use.paradigm}
    entries = [entry for entries in language.stems.values() for entry in entries]
    assert {t for entry in entries for use in entry.uses for t in use.paradigm} <= accepted


@pytest.mark.parametrize(
    ("form", "gloss", "shows"),
    [
        ("cercheremo", "look for", "future p1 pl"),
        ("mangerà", "eat", "future p3 sg"),
        ("capiscono", "understand", "finite p3 pl"),
        ("dormono", "sleep", "finite p3 pl"),
        ("scrissero", "write", "past p3 pl"),
        ("ottengo", "obtain", "finite p1 sg"),
        ("proporrebbe", "propose", "conditional p3 sg"),
        ("tradotte", "translate", "participle f pl"),
        ("sciolse", "dissolve", "past p3 sg"),
        ("uomini", "man", "pl"),
        ("laghi", "lake", "m pl"),
        ("spiagge", "beach", "f pl"),
        ("problemi", "problem", "m pl"),
        ("scrittrice", "writer", "f sg"),
        ("lunghissima", "very long", "f sg"),
        ("posseggono", "own", "finite p3 pl"),
        ("lontre", "otter", "f pl"),  # from MultiWordNet
    ],
)
def test_forms(language, form, gloss, shows):
    reading = work_out(form, language, "first").words[0].readings[0]
    assert reading.fan[0].lemma == gloss
    assert set(shows.split()) <= reading.marks | reading.agreement


def test_the_longest_chunk_is_matched(language):
    words = work_out("da tempo da Roma", language, "first").words
    assert [len(word.tokens) for word in words] == [2, 1, 1]


@pytest.mark.parametrize(
    ("source", "english"),
    [
        ("Il mio amico ha una casa rossa.", "My friend has a red house."),
        ("L'acqua dell'isola è fredda.", "The water of the island is cold."),
        ("Il libro di Tom è qui.", "Tom's book is here."),
        ("Vivono a Londra da tre anni.", "They have lived in London for three years."),
        ("Abbiamo letto il libro.", "We read the book."),
        ("La nave era già partita.", "The ship had already left."),
        ("Si è alzata.", "She got up."),
        ("Il ponte è stato costruito dai soldati.", "The bridge was built by the soldiers."),
        ("La lettera verrà pubblicata.", "The letter will be published."),
        ("Si dice che il re sia malato.", "It is said that the king is sick."),
        ("Non lo vedo.", "I do not see it."),
        ("Non ti ho mai visto.", "I have never seen you."),
        ("Non possiamo aiutarli.", "We can not help them."),
        ("Vuole mandarmelo.", "He wants to send it to me."),
        ("Ci sono molti problemi.", "There are many problems."),
        ("Mi piace la musica.", "I like music."),
        ("Ho bisogno del tuo aiuto.", "I need your help."),
        ("Dipende dal prezzo.", "It depends on the price."),
        ("Dove abiti?", "Where do you live?"),
        ("Tom ha venduto la barca?", "Did Tom sell the boat?"),
        ("Sei felice?", "Are you happy?"),
        ("Chiudi la finestra.", "Close the window."),
        ("Tom è più vecchio di me.", "Tom is older than me."),
        ("È il fiume più lungo.", "It is the longest river."),
        ("La donna che canta è mia sorella.", "The woman who sings is my sister."),
        ("Quando arrivò il treno, partimmo.", "When the train arrived, we left."),
        ("Voglio che tu venga.", "I want you to come."),
        ("Vogliamo che partano.", "We want them to leave."),
        ("Il signor Neri è qui.", "Mr. Neri is here."),
        ("Maria ha venduto la sua barca.", "Maria sold her boat."),
        ("Tom ha venduto la sua barca.", "Tom sold his boat."),
        ("La regina disse che dormiva.", "The queen said that she slept."),
        ("La banca ha chiuso i suoi uffici.", "The bank closed its offices."),
        ("Lo aiuterò.", "I will help him."),
        ("Lo comprerò.", "I will buy it."),
        ("Fu eletta.", "She was elected."),
        ("Sta nevicando.", "It is snowing."),
        ("Mio zio ha quarant'anni.", "My uncle is forty years old."),
        ("Mio zio è avvocato.", "My uncle is a lawyer."),
        ("Disse di essere stanco.", "He said he was tired."),
        ("Disse che sarebbe partito.", "He said that he would leave."),
        ("Ho deciso di non partire.", "I decided not to leave."),
        ("Partiamo lunedì.", "We leave on Monday."),
        ("Partiamo alle nove.", "We leave at nine."),
        ("C'è un medico?", "Is there a doctor?"),
        ("Dove lavora tuo fratello?", "Where does your brother work?"),
        ("Ho letto il romanzo del 1950.", "I read the 1950 novel."),
        ("Parla in modo strano.", "He speaks in a strange way."),
        ("Mi piacciono i treni.", "I like trains."),
        ("Vive con la moglie.", "He lives with his wife."),
        ("Scrive al padre.", "He writes to his father."),
        ("Vedo il padre del ragazzo.", "I see the father of the boy."),
        ("Morì tre giorni dopo.", "He died three days later."),
        ("Il ritardo è dovuto alla neve.", "The delay is due to the snow."),
        ("Scelgo a caso.", "I choose at random."),
        ("Dormiamo all'aperto.", "We sleep outdoors."),
        ("Vivono in cima alla collina.", "They live at the top of the hill."),
        ("Parlo al posto del re.", "I speak instead of the king."),
        ("Ho un albergo di lusso.", "I have a luxury hotel."),
    ],
)
def test_sentences_close_in_english_order(language, source, english):
    working = work_out(source, language, "first")
    assert working.english == english
    assert [part.analysis.closed for part in working.parts] == [True]


def test_a_sentence_that_does_not_close_comes_out_whole(language):
    working = work_out("Il gatto nero di, zorbo.", language, "first")
    assert working.english == "The black cat of, zorbo."
    assert not working.parts[0].analysis.closed
    assert [word.tokens[0].text for word in working.words if not word.known] == ["zorbo"]


def test_adverbs_are_made_from_adjectives(language):
    words = (Lemma(x, "adjective", (Sense(("rapid",)),)) for x in ("rapido", "facile", "semplice"))
    made = (lemma for word in words for lemma in derived_from(word, language.stems.inflector))
    adverbs = [lemma.headword for lemma in made if lemma.word_class == "adverb"]
    assert adverbs == ["rapidamente", "facilmente", "semplicemente"]
