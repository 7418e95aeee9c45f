"""French through the reference programs. The sentences are model-written."""

import pytest

from programs.host.reference import work_out
from tapes.lexicon.lemma import Lemma, Sense
from tapes.lexicon.words import derived_from
from tapes.library.shelf import load_library


@pytest.fixture(scope="module")
def language():
    return load_library("fr").language


def test_the_library_is_within_the_machines_limits(language):
    inventory = language.inventory
    ending_uses = [use for uses in language.endings.values() for use in uses]
    steps = {step for lattice in inventory.lattices for step in lattice.anataxis}
    sizes_and_limits = {
        "traits": (len(frozenset().union(*(use.paradigm for use in ending_uses))), 38),
        "endings": (len(ending_uses), 800),
        "common": (len(language.common), 260),
        "uses": (sum(len(entry.uses) for same in language.common.values() for entry in same), 370),
        "lattices": (len(inventory.lattices), 390),
        "tiers": (len(inventory.tiers), 22),
        "phrases": (sum(isinstance(step, str) for step in steps), 60),
        "stems": (sum(map(len, language.stems.values())), 60_000),
    }
    assert [name for name, (size, limit) in sizes_and_limits.items() if size > limit] == []


@pytest.mark.parametrize(
    ("form", "lemma", "features"),
    [
        ("mangeaient", "eat", "past p3 pl"),
        ("commençons", "begin", "finite p1 pl"),
        ("achètera", "buy", "future p3 sg"),
        ("appellent", "call", "finite p3 pl"),
        ("préfère", "prefer", "finite sg"),
        ("nettoie", "clean", "finite sg"),
        ("finissions", "finish", "past p1 pl"),
        ("reçoivent", "receive", "finite p3 pl"),
        ("obtint", "obtain", "past p3 sg"),
        ("saurait", "know", "conditional sg"),
        ("connait", "know", "finite p3 sg"),
        ("peintes", "paint", "participle"),
        ("journaux", "newspaper", "pl"),
        ("genoux", "knee", "pl"),
        ("chanteuses", "singer", "pl f"),
        ("discrète", "discreet", "sg"),
        ("Egypte", "Egypt", "proper"),
        ("théoriquement", "theoretically", ""),
    ],
)
def test_lookup(language, form, lemma, features):
    reading = work_out(form, language, "first").words[0].readings[0]
    assert reading.fan[0].lemma == lemma
    assert set(features.split()) <= reading.marks | reading.agreement


SENTENCES = {
    "adjectives": ("Elle porte une jolie robe blanche.", "She carries a pretty white dress."),
    "noun or verb": ("Le gardien ferme la porte.", "The guard closes the door."),
    "elision": ("J'écoute l'oiseau.", "I listen to the bird."),
    "contraction": ("Il parle du livre aux élèves.", "He speaks about the book to the students."),
    "places": ("Ils vivent au Japon.", "They live in Japan."),
    "partitives": ("Il boit du vin et mange de la viande.", "He drinks wine and eats meat."),
    "possessive": ("Le père de Tom est médecin.", "Tom's father is a doctor."),
    "compound noun": ("Ils ont signé un traité de paix.", "They signed a peace treaty."),
    "negation": ("Je ne comprends pas.", "I do not understand."),
    "negated modal": ("Il n'a pas pu venir.", "He could not come."),
    "never": ("Je ne l'ai jamais vu.", "I have never seen it."),
    "no longer": ("Il ne mange plus de viande.", "He no longer eats any meat."),
    "only": ("Nous n'avons que dix minutes.", "We have only ten minutes."),
    "pluperfect": ("Si j'avais su, je serais venu.", "If I had known, I would have come."),
    "passive": ("La loi a été adoptée par le sénat.", "The law was adopted by the senate."),
    "reflexive": ("Elle s'est levée tôt.", "She got up early."),
    "clitic": ("Il m'a dit qu'il viendrait.", "He told me that he would come."),
    "idioms": ("J'ai faim et j'ai besoin d'argent.", "I am hungry and I need money."),
    "age": ("Il a vingt ans.", "He is twenty years old."),
    "there are": ("Il y a des chats dans le jardin.", "There are cats in the garden."),
    "ago": ("Il est parti il y a trois ans.", "He left three years ago."),
    "gerund": ("Tu devrais arrêter de fumer.", "You should stop smoking."),
    "inversion": ("Que veux-tu manger ?", "What do you want to eat?"),
    "past question": ("Pourquoi n'as-tu pas répondu ?", "Why did you not answer?"),
    "repeated subject": ("Tom est-il malade ?", "Is Tom sick?"),
    "est-ce que": ("Est-ce qu'elle chante ?", "Does she sing?"),
    "command": ("Ne parlez pas si vite !", "Do not speak so quickly!"),
    "comparative": ("Tom est plus jeune que Marie.", "Tom is younger than Mary."),
    "equative": ("Elle est aussi forte que moi.", "She is as strong as me."),
    "superlative": ("C'est le livre le plus utile.", "It is the most useful book."),
    "relative": ("Voyez l'homme qui a sauvé la ville.", "See the man who saved the city."),
    "conjunction": ("Il dort bien qu'elle chante.", "He sleeps although she sings."),
    "figures": ("Il a gagné 25 000 euros le 3 mai.", "He won 25,000 euros on 3 May."),
    "semicolon": ("Il pleut ; je reste.", "It rains; I remain."),
    "her": ("Marie a perdu son sac et ses clés.", "Mary lost her bag and her keys."),
    "his again": ("Elle croit qu'il vend sa maison.", "She believes that he sells his house."),
    "its": ("La banque a fermé ses bureaux.", "The bank closed its offices."),
    "kin": ("Il voit sa femme.", "He sees his wife."),
    "wish": ("Elle veut que je vienne de bonne heure.", "She wants me to come early."),
    "must": ("Il faut que je parte.", "I must leave."),
    "should have": ("Tu aurais dû vendre la maison.", "You should have sold the house."),
    "no more": ("Il n'y a plus de lait.", "There is no longer any milk."),
    "neither": ("Il ne boit ni thé ni café.", "He drinks neither tea nor coffee."),
    "negated first person": ("Je ne mange pas la soupe.", "I do not eat the soup."),
    "since": ("Elle habite ici depuis dix ans.", "She has lived here for ten years."),
    "very": ("Nous avons très soif.", "We are very thirsty."),
    "adverb in a perfect": ("Il a toujours dit cela.", "He has always said this."),
    "not to": ("Il a décidé de ne pas signer.", "He decided not to sign."),
    "him": ("Je dois l'aider.", "I must help him."),
    "reflexive command": ("Ne t'inquiète pas.", "Do not worry."),
    "clock": ("Il mange à six heures.", "He eats at six o'clock."),
    "title": ("Le président Dupont arrive mardi.", "President Dupont arrives on Tuesday."),
    "do": ("Que fais-tu ?", "What do you do?"),
    "set phrase": ("Il a écrit la lettre à la main.", "He wrote the letter by hand."),
    "compounds": ("Les salles de bain sont vides.", "The bathrooms are empty."),
    "unlisted pair": ("La salle de terre est vide.", "The land room is empty."),
    "ordinal": ("Voyez les trois derniers jours.", "See the last three days."),
    "object": ("Nous attendons le train.", "We wait for the train."),
    "time spent": ("Il a passé deux mois en Italie.", "He spent two months in Italy."),
    "duration": ("Il a plu pendant une heure.", "It rained for an hour."),
    "nothing": ("Je ne peux rien manger.", "I can eat nothing."),
    "two pronouns": ("Elle me le donne.", "She gives it to me."),
    "every": ("Il chante tous les matins.", "He sings every morning."),
    "all": ("Il chante toute la nuit.", "He sings all night."),
    "mean": ("Cela ne veut pas dire non.", "This does not mean no."),
    "having": ("Il est puni pour avoir menti.", "He is punished for having lied."),
    "feminine participle": ("Elle a été battue.", "She was beaten."),
    "bare capital": ("Evidemment, il dort.", "Obviously, he sleeps."),
}


@pytest.mark.parametrize(("source", "english"), SENTENCES.values(), ids=SENTENCES)
def test_sentences_close_and_read_as_english(language, source, english):
    working = work_out(source, language, "first")
    assert working.english == english
    assert [part.analysis.closed for part in working.parts] == [True]


def test_a_fragment_comes_out_whole_without_closing(language):
    working = work_out("Sous le xyzzy de la maison rouge.", language, "first")
    assert working.english == "Under the xyzzy of the red house."
    assert not working.parts[0].analysis.closed


def test_no_irregular_paradigm_hides_a_later_one(language):
    inflector = language.stems.inflector
    models = [p.name for p in inflector.description.paradigms.values() if "verb" in p.classes]
    taken = {model: inflector.fitted(verb(model.strip("-"))).paradigm for model in models}
    assert len(models) > 40
    assert {model: other for model, other in taken.items() if other != model} == {}


def verb(headword):
    return Lemma(headword, "verb", (Sense(("do",)),))


@pytest.mark.parametrize(
    ("headword", "participle"),
    [("installer", "installé"), ("répartir", "réparti"), ("reconnaître", "reconnu")],
)
def test_a_verb_follows_the_right_model(language, headword, participle):
    inflector = language.stems.inflector
    stems = inflector.stems(inflector.fitted(verb(headword)))
    forms = {form for s in stems for form, use in inflector.forms(s) if "participle" in use.marks}
    assert forms == {inflector.spell(participle + ending) for ending in ("", "e", "s", "es")}


def test_a_word_with_no_verb_ending_is_no_verb(language):
    with pytest.raises(ValueError, match="no paradigm fits the verb 'maison'"):
        language.stems.inflector.fitted(verb("maison"))


def test_adverbs_are_made_from_the_feminine(language):
    made = [
        lemma.headword
        for word in ["heureux", "actif", "prudent", "entier", "poli", "direct"]
        for lemma in derived_from(adjective(word), language.stems.inflector)
        if lemma.word_class == "adverb"
    ]
    assert " ".join(made) == "heureusement activement prudemment entièrement poliment directement"


def adjective(headword):
    return Lemma(headword, "adjective", (Sense(("rapid",)),))
