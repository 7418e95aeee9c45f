"""French constructions and kinds of word, by the reference. The sentences are model-written."""

import pytest

from programs.host.reference import work_out
from tapes.library.shelf import load_library

CONSTRUCTIONS = {
    "gender": ("La tour domine le parc.", "The tower dominates the park."),
    "noun before an auxiliary": ("Le signal incendie a sonné.", "The fire signal rang."),
    "preposition, not verb": (
        "Il met la chaise contre le mur.",
        "He puts the chair against the wall.",
    ),
    "participle with an object": (
        "Voyez la loi interdisant la chasse.",
        "See the law banning hunting.",
    ),
    "restriction at a distance": (
        "Il n'a mangé hier que des pommes.",
        "He ate yesterday only apples.",
    ),
    "no restriction": ("Personne ne sait que je suis ici.", "Nobody knows that I am here."),
    "nobody": ("Je n'ai parlé à personne.", "I spoke to nobody."),
    "ever": (
        "C'est le meilleur livre que j'aie jamais lu.",
        "It is the best book that I have ever read.",
    ),
    "not yet": ("Nous ne savons pas encore.", "We do not know yet."),
    "not always": ("Il ne répond pas toujours.", "He does not always answer."),
    "there is no": ("Il n'y a pas de pain.", "There is no bread."),
    "cannot": ("Je ne peux pas dormir.", "I cannot sleep."),
    "correlative": ("Plus il mange, plus il dort.", "The more he eats, the more he sleeps."),
    "make do": ("Il fait rire les enfants.", "He makes the children laugh."),
    "have done": ("Elle a fait construire une maison.", "She got a house built."),
    "get done": ("Il s'est fait tuer.", "He got killed."),
    "make it so": ("Cela rend la vie difficile.", "This makes life difficult."),
    "let": ("Il laisse les enfants jouer.", "He lets the children play."),
    "leave": ("Il laisse la clé.", "He leaves the key."),
    "passive reflexive": ("Ce livre se lit facilement.", "This book is read easily."),
    "herself": ("Elle se défend.", "She defends herself."),
    "myself": ("Je veux me défendre.", "I want to defend myself."),
    "reflexive infinitive": ("Tu dois te lever.", "You must get up."),
    "impersonal": ("Il semble évident que tu as tort.", "It seems obvious that you are wrong."),
    "there remains": ("Il reste un problème.", "There remains a problem."),
    "on": ("On dit que le roi est mort.", "It is said that the king died."),
    "it for a thing": (
        "La loi est utile parce qu'elle est claire.",
        "The law is useful because it is clear.",
    ),
    "it by the verb": ("Elle est située en Italie.", "It is located in Italy."),
    "its after a phrase": (
        "En 1990, la banque a fermé ses bureaux.",
        "In 1990, the bank closed its offices.",
    ),
    "her after a relative": (
        "Je vois une femme qui cherche son chien.",
        "I see a woman who looks for her dog.",
    ),
    "her hand": ("Elle a levé la main.", "She raised her hand."),
    "my hands": ("Je me lave les mains.", "I wash my hands."),
    "their eyes": ("Ils ferment les yeux.", "They close their eyes."),
    "that": ("Voyez la maison qui brûle.", "See the house that burns."),
    "which": ("La maison, qui est vieille, tombe.", "The house, which is old, falls."),
    "whom": ("Voyez l'homme avec qui je travaille.", "See the man with whom I work."),
    "lequel": (
        "La maison dans laquelle il a grandi a été vendue.",
        "The house in which he grew up was sold.",
    ),
    "whose": ("Voyez l'homme dont le fils est malade.", "See the man whose son is sick."),
    "what": ("Je sais ce qui compte.", "I know what counts."),
    "subject after the verb": (
        "Je sais où se trouve la gare.",
        "I know where the station is located.",
    ),
    "said he": ("Il pleut, a déclaré Dupont.", "It rains, Dupont said."),
    "question with a noun": ("Combien coûte ce livre ?", "How much does this book cost?"),
    "perfect question": ("Avez-vous déjà visité le Japon ?", "Have you already visited Japan?"),
    "superlative in": (
        "C'est le fleuve le plus long du monde.",
        "It is the longest river in the world.",
    ),
    "enough": ("Il est assez riche pour partir.", "He is rich enough to leave."),
    "nearly": (
        "Il vit près de Paris avec près de 300 chats.",
        "He lives near Paris with nearly 300 cats.",
    ),
    "many": ("Beaucoup de gens ont peu de temps.", "Many people have little time."),
    "frame for": ("Il se prépare à la guerre.", "He prepares for the war."),
    "frame on": ("Ils ont imposé une taxe aux fermiers.", "They imposed a tax on the farmers."),
    "frame with": ("Il a remplacé le vin par le lait.", "He replaced wine with milk."),
    "frame by": ("Le prix a augmenté de 10 %.", "The price increased by 10%."),
    "frame into": (
        "Il a divisé le pays en trois régions.",
        "He divided the country into three regions.",
    ),
    "no frame before a date": ("Il a été traduit en 1990.", "It was translated in 1990."),
    "frame at a distance": (
        "Ils ont empêché le roi de partir.",
        "They prevented the king from leaving.",
    ),
    "noun's frame": ("Il aime l'idée de partir.", "He likes the idea of leaving."),
    "no preposition": ("Il entre dans la maison.", "He enters the house."),
    "before an infinitive": ("Je n'arrive pas à dormir.", "I do not manage to sleep."),
    "know how": ("Elle sait nager.", "She knows how to swim."),
    "sense for a thing": ("Le prix comprend le repas.", "The price includes the meal."),
    "from a place": ("Il téléphone depuis Paris.", "He calls from Paris."),
    "range": ("Il a vécu à Rome de 1990 à 1995.", "He lived in Rome from 1990 to 1995."),
    "every two": ("Il vient tous les trois jours.", "He comes every three days."),
    "ago, roughly": ("Il est parti il y a quelques années.", "He left a few years ago."),
    "perfect since": ("La ville a changé depuis 1990.", "The city has changed since 1990."),
    "opening year": ("En 1905, il publie un article.", "In 1905, he published an article."),
    "past historic": ("Il entra et choisit une chaise.", "He entered and chose a chair."),
    "subjunctive": (
        "Il est important que nous comprenions.",
        "It is important that we understand.",
    ),
    "condition": ("Si tu venais, je serais content.", "If you came, I would be happy."),
    "near future": ("Le prix va monter.", "The price will go up."),
    "adverb after will": ("Il viendra probablement.", "He will probably come."),
    "adverb after had": ("Il avait complètement oublié.", "He had completely forgotten."),
    "general plural": ("Les enfants aiment les chiens.", "Children like the dogs."),
    "uncounted": ("Ils offrent une protection efficace.", "They offer effective protection."),
    "collective": ("Ses cheveux sont noirs.", "His hair is black."),
    "country's": ("Voyez la politique de la Chine.", "See China's policy."),
    "plural compound": ("Il est vendeur de voitures.", "He is a car seller."),
    "year": ("Il a gagné la course de 2010.", "He won the 2010 race."),
    "age": ("Un homme de 45 ans est mort.", "A 45-year-old man died."),
    "length": ("Il fait un voyage de dix jours.", "He makes a ten-day trip."),
    "repeated de": ("Il a besoin de pain et de vin.", "He needs bread and wine."),
    "role": ("Elle travaille comme serveuse.", "She works as a waitress."),
    "adjective with a complement": (
        "Voyez un pays hostile à la France.",
        "See a country hostile to France.",
    ),
    "adjective without one": (
        "Voyez les troupes hostiles dans la ville.",
        "See the hostile troops in the city.",
    ),
}

KINDS_OF_WORD = {
    "inverted verbs": [
        ("A-t-il mangé la pomme ?", "Did he eat the apple?"),
        ("Y a t-il un chat ?", "Is there a cat?"),
        ("A-t-elle fini ?", "Did she finish?"),
        ("Y avait-il des chats ?", "Were there cats?"),
        ("Pleut-il ?", "Does it rain?"),
    ],
    "commands with clitics": [
        ("Va-t'en !", "Go away!"),
        ("S'il vous plaît, dessine-moi un mouton !", "Please, draw me a sheep!"),
        ("Donne-le-moi !", "Give it to me!"),
        ("Donnez-nous du pain !", "Give us bread!"),
        ("Lève-toi !", "Get up!"),
        ("Prends-en deux !", "Take two!"),
    ],
    "compound nouns": [
        ("Mes grands-parents sont vieux.", "My grandparents are old."),
        ("Les arcs-en-ciel sont beaux.", "The rainbows are beautiful."),
        ("Ses beaux-frères sont ici.", "His brothers-in-law are here."),
    ],
    "names": [
        ("Il habite à Boulogne-sur-Mer.", "He lives in Boulogne-sur-Mer."),
        ("Jean-Paul est venu.", "Jean-Paul came."),
        ("Il voit la tour Eiffel.", "He sees the Eiffel tower."),
        ("Il vit en Nouvelle-France.", "He lives in New France."),
        ("François Hollande est venu.", "François Hollande came."),
        ("Il aime la Nouvelle-Écosse.", "He likes Nova Scotia."),
        ("Il dort à l'hôtel Crillon.", "He sleeps at the Crillon hotel."),
    ],
    "numerals": [
        ("Il voit soixante-quinze chats.", "He sees seventy-five cats."),
        ("Il voit trente et un chats.", "He sees thirty-one cats."),
        ("Il voit quatre-vingt-dix-sept chats.", "He sees ninety-seven cats."),
        ("Il voit deux cent trente chats.", "He sees two hundred thirty cats."),
        ("Il voit cent vingt chats.", "He sees one hundred twenty cats."),
    ],
    "the spelling of 1990": [
        ("Le gout est bon.", "The taste is good."),
        ("Le maitre connait l'ile.", "The master knows the island."),
        ("Il coupe un ognon.", "He cuts an onion."),
    ],
    "derived words": [
        ("Les lois sont inopérantes.", "The laws are ineffective."),
        ("La machine est défaillante.", "The machine is faulty."),
        ("La table est repliable.", "The table is foldable."),
        ("Il est ultraprudent.", "He is ultra-cautious."),
    ],
    "verb and adverb": [
        ("La grand-mère allait mal.", "The grandmother was unwell."),
        ("Je ne vais pas bien.", "I am not well."),
        ("Elle se sent mal.", "She feels bad."),
        ("Il va mieux.", "He is better."),
    ],
}


@pytest.fixture(scope="module")
def language():
    return load_library("fr").language


@pytest.mark.parametrize(("source", "english"), CONSTRUCTIONS.values(), ids=CONSTRUCTIONS)
def test_a_construction_closes_and_reads_as_english(language, source, english):
    working = work_out(source, language, "first")
    assert working.english == english
    assert [part.analysis.closed for part in working.parts] == [True]


@pytest.mark.parametrize("pairs", KINDS_OF_WORD.values(), ids=KINDS_OF_WORD)
def test_each_word_of_a_kind_is_translated(language, pairs):
    assert [(source, work_out(source, language, "first").english) for source, _ in pairs] == pairs


def test_of_two_phrases_of_one_length_on_one_anchor_the_later_is_taken(language):
    words = work_out("Il est en mer Noire.", language, "first").words
    assert [word.text for word in words] == ["Il", "est", "en", "mer Noire", "."]
