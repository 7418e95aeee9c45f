"""Italian's constructions, as the reference programs read them. The sentences are model-written."""

import pytest

from programs.host.reference import work_out
from tapes.library.shelf import load_library

CONSTRUCTIONS = {
    "choice among readings": [
        ("La vecchia porta è chiusa.", "The old door is closed."),
        ("È successa la stessa cosa.", "The same thing happened."),
        ("Ho mandato loro un libro.", "I sent them a book."),
        ("Non è chiaro se partirà.", "It is not clear whether he will leave."),
        ("Non so come aprire la porta.", "I do not know how to open the door."),
        ("Chi non lavora non mangia.", "Who does not work does not eat."),
        ("Tom l'ha baciata.", "Tom kissed her."),
        ("Ci vado domani.", "I go there tomorrow."),
        ("Ci sono voluti tre giorni.", "It took three days."),
        ("Sostiene che Tom è qui.", "He argues that Tom is here."),
        ("Ti stavo aspettando.", "I was waiting for you."),
        ("Decise di aspettare.", "He decided to wait."),
    ],
    "clauses and subjects": [
        ("La donna, che abitava a Roma, morì.", "The woman, who lived in Rome, died."),
        (
            "Il ministro, dopo aver letto il rapporto, si è dimesso.",
            "The minister, after reading the report, resigned.",
        ),
        ("La nave che ieri era arrivata è partita.", "The ship that yesterday had arrived left."),
        ("L'uomo con cui parlavo è un medico.", "The man with whom I spoke is a doctor."),
        ("Il libro che ha scritto è bello.", "The book that he wrote is beautiful."),
        ("Sono arrivati ieri i soldati.", "The soldiers arrived yesterday."),
        ("Sono state approvate ieri nuove leggi.", "New laws were approved yesterday."),
        ("Sarà necessaria una riforma.", "A reform will be necessary."),
        ("Puoi dirmi dov'è la stazione?", "Can you tell me where the station is?"),
        ("Cosa sta facendo Tom?", "What is Tom doing?"),
        ("Cosa succederebbe?", "What would happen?"),
        ("Spero sia vero.", "I hope it is true."),
        ("Tutti sanno che la terra gira.", "Everyone knows that the earth turns."),
        ("Io e Tom siamo amici.", "Tom and I are friends."),
    ],
    "correlatives comparison and negation": [
        ("Non ha che un figlio.", "He has only a son."),
        ("Parla sia inglese che francese.", "He speaks both English and French."),
        ("Sia Tom sia Maria sono partiti.", "Both Tom and Maria left."),
        ("Non ha né soldi né amici.", "He has neither money nor friends."),
        ("Tom è così ricco come suo padre.", "Tom is as rich as his father."),
        ("Ha più libri che amici.", "He has more books than friends."),
        ("Lei è molto più giovane di lui.", "She is much younger than him."),
        ("È la città più grande del mondo.", "It is the largest city in the world."),
        ("È una casa così grande.", "It is such a large house."),
        ("Non c'è bisogno di gridare.", "There is no need to shout."),
        ("Non ho mai visto niente.", "I have never seen anything."),
        ("Tom non sa ancora.", "Tom does not know yet."),
        ("Non mangio spesso la carne.", "I do not often eat meat."),
    ],
    "causatives and si": [
        ("Ha fatto ridere il pubblico.", "He made the audience laugh."),
        ("Ha fatto costruire una casa.", "He had a house built."),
        ("Si costruiscono case.", "Houses are built."),
        ("Si può entrare.", "One can enter."),
        ("Il libro si può comprare qui.", "The book can be bought here."),
        ("Si spera che il treno arrivi.", "It is hoped that the train arrives."),
        ("Si difese con coraggio.", "He defended himself with courage."),
        ("Mi sono difeso.", "I defended myself."),
        ("Ci deve essere un errore.", "There must be a mistake."),
        ("Il libro va letto.", "The book has to be read."),
        ("A me non piace il film.", "I do not like the film."),
    ],
    "tenses and conditions": [
        ("Se avessi tempo, verrei.", "If I had time, I would come."),
        ("Se avesse saputo, sarebbe partito.", "If he had known, he would have left."),
        ("Quando il treno arriverà, partiremo.", "When the train arrives, we will leave."),
        ("Disse che Tom sarebbe tornato.", "He said that Tom would return."),
        ("Avresti dovuto chiamarmi.", "You should have called me."),
        ("Avremmo potuto vincere.", "We could have won."),
        ("Lavora qui dal 1990.", "He has worked here since 1990."),
        ("Finora ha vinto.", "So far he has won."),
        ("Dopo averlo visto, partì.", "After seeing it, he left."),
    ],
    "owners": [
        (
            "Il governo ha annunciato che ridurrà le tasse.",
            "The government announced that it will reduce taxes.",
        ),
        ("Ho alzato la mano.", "I raised my hand."),
        ("Maria chiuse gli occhi.", "Maria closed her eyes."),
        ("Si lava le mani.", "He washes his hands."),
        ("Un suo amico è venuto.", "One of his friends came."),
        ("Non è colpa mia.", "It is not my fault."),
        ("Leggo il giornale di ieri.", "I read yesterday's newspaper."),
        ("L'esercito della Cina cresce.", "China's army grows."),
    ],
    "articles and prepositions": [
        ("Gli scienziati studiano i vulcani.", "Scientists study volcanoes."),
        ("La maggior parte degli studenti ha superato l'esame.", "Most students passed the exam."),
        ("Tornerò il mese prossimo.", "I will return next month."),
        ("Tornerò tra due giorni.", "I will return in two days."),
        ("Guadagna mille euro al mese.", "He earns a thousand euros per month."),
        ("Ridurremo il prezzo del 40%.", "We will reduce the price by 40%."),
        ("Lo accusano di furto.", "They accuse him of theft."),
        ("Temo un aumento del prezzo.", "I fear an increase in the price."),
        ("Risale al XIII secolo.", "It dates back to the 13th century."),
        ("Vide il figlio di Carlo III.", "He saw Charles III's son."),
    ],
    "commands": [
        ("Vattene!", "Go away!"),
        ("Per favore, disegnami una pecora!", "Please, draw me a sheep!"),
        ("Portaglielo domani.", "Bring it to him tomorrow."),
        ("Mangia la mela!", "Eat the apple!"),
        ("Apri la porta e chiudi la finestra.", "Open the door and close the window."),
        ("Non lo fare!", "Do not do it!"),
        ("Andiamo!", "Let us go!"),
    ],
    "compound nouns and names": [
        ("I miei nonni sono vecchi.", "My grandparents are old."),
        ("I capistazione sono arrivati.", "The stationmasters arrived."),
        ("Ho perso le carte di credito.", "I lost the credit cards."),
        ("Ho visto la torre Eiffel.", "I saw the Eiffel tower."),
        ("Gian-Carlo vive in Emilia-Romagna.", "Gian-Carlo lives in Emilia-Romagna."),
        ("Carlo Rossi vive in Nuova Guinea.", "Carlo Rossi lives in New Guinea."),
    ],
    "numerals in words": [
        ("Ha comprato centoventi libri.", "He bought one hundred twenty books."),
        (
            "Ha trecentottanta pecore e duecentodue capre.",
            "He has three hundred eighty sheep and two hundred two goats.",
        ),
        ("Vennero ventitremila soldati.", "Twenty-three thousand soldiers came."),
    ],
    "derived words": [
        ("Il materasso gonfiabile è nuovo.", "The inflatable mattress is new."),
        (
            "La società neocostituita ha sede a Roma.",
            "The newly constituted company is based in Rome.",
        ),
        ("La camicia è stirabile.", "The shirt is ironable."),
        ("Il sindaco neonominato parla.", "The newly appointed mayor speaks."),
    ],
    "verb and adverb": [
        ("La nonna è stata male.", "The grandmother was ill."),
        ("Il bambino sta male.", "The child is ill."),
        ("Stiamo bene.", "We are well."),
        ("Mi sento male.", "I feel ill."),
    ],
}


@pytest.fixture(scope="module")
def language():
    return load_library("it").language


@pytest.mark.parametrize("kind", CONSTRUCTIONS)
def test_each_kind_comes_out_in_english(language, kind):
    pairs = CONSTRUCTIONS[kind]
    got = [(source, work_out(source, language, "default").english) for source, _ in pairs]
    assert got == pairs
