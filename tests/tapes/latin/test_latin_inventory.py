import pytest

SENTENCES = {
    "Puella rosam pulchram matri dat.": "The girl gives the beautiful rose to the mother.",
    "Filius regis gladio pugnabat.": "The son of the king fought with the sword.",
    "Tres canes habeo.": "I have three dogs.",
    "Soror mea medica est.": "My sister is a doctor.",
    "Pueri matrem suam amant.": "The boys love their mother.",
    "Hoc mihi non placet.": "This does not please me.",
    "Noli me tangere.": "Do not touch me.",
    "Eamus domum.": "Let us go home.",
    "Volo aquam bibere.": "I want to drink water.",
    "Urbs ab hostibus capta est.": "The city was taken by the enemies.",
    "Mulier locuta est.": "The woman spoke.",
    "Senatus populusque pacem fecerunt.": "The senate and the people made peace.",
    "Marcus et Iulia Romam venerunt.": "Mark and Julia came to Rome.",
    "Cur non venisti?": "Why did you not come?",
    "Amasne me?": "Do you love me?",
    "Ubi est pater tuus?": "Where is your father?",
    "Dicit hostes urbem oppugnare.": "He says that the enemies attack the city.",
    "Marcus se fessum esse dicit.": "Mark says that he is tired.",
    "Vir quem heri vidi amicus meus est.": "The man whom I saw yesterday is my friend.",
    "Qui laborat vincet.": "He who works will conquer.",
    "Qui laborat, vincet.": "He who works, will conquer.",
    "Regina filium suum vocat.": "The queen calls her son.",
    "Rex filiam suam vocat.": "The king calls his daughter.",
    "Equus celerior quam canis est.": "The horse is swifter than the dog.",
    "Urbe capta, dux pacem fecit.": "The city having been taken, the leader made peace.",
    "Necesse est mihi abire.": "It is necessary for me to depart.",
    "Cogito, ergo sum.": "I think, therefore I am.",
    "Rex, cum hoc audivisset, discessit.": "The king, when he had heard this, departed.",
    "Venit ut regem videret.": "He came that he might see the king.",
    "Videns autem rex hostes fugit.": "But the king seeing the enemies fled.",
    "Nauta longo puerum percussit remo.": "The sailor struck the boy with the long oar.",
    "Agricola incurvo terram dimovit aratro.": (
        "The farmer moved apart the earth with the curved plow."
    ),
}


@pytest.mark.parametrize("latin", SENTENCES)
def test_a_sentence_closes_and_comes_out_in_english(working, latin):
    result = working(latin)
    assert result.english == SENTENCES[latin]
    assert result.parts[0].analysis.closed


def test_what_does_not_close_still_comes_out_whole(working):
    result = working("Vita brevis, xyzzy 12.")
    assert result.english == "Short life, xyzzy 12."
    assert not result.parts[0].analysis.closed
