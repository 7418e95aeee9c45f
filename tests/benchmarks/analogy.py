"""How often analogy finds a word's forms: python tests/benchmarks/analogy.py

Words are held out of each library, and coined again from their headword and word class alone.
One counts as right if every form that the library had for it is made, degrees apart.
"""

import random
from collections import Counter

from tapes.languages import LANGUAGES
from tapes.lexicon.analogy import Analogy
from tapes.lexicon.lemma import Lemma, Sense
from tapes.library.shelf import load_library, uncollected
from tapes.sources.article import INFLECTED

HELD_OUT = 300  # of each word class


def spellings(lemma, inflector):
    stems = (stem for stem in inflector.stems(lemma) if not stem.degree)
    return {form for stem in stems for form, _ in inflector.forms(stem)}


def measure(code):
    lexicon, chance = load_library(code).language.stems, random.Random(1958)
    inflector, lemmas, held = lexicon.inflector, lexicon.lemmas, {}
    citations = Analogy(inflector, ()).citations
    for word_class in INFLECTED:
        words = {
            lemma.headword: lemma
            for lemma in sorted(lemmas, key=lambda lemma: -lemma.senses[0].rarity)
            if lemma.word_class == word_class and lemma.headword.isalpha() and not lemma.parent
            if lemma.headword in citations(lemma)
        }
        held |= {word: words[word] for word in chance.sample(sorted(words), HELD_OUT)}
    analogy = Analogy(inflector, [lemma for lemma in lemmas if lemma.headword not in held])
    right, tried = Counter(), Counter()
    for word, lemma in held.items():
        guess = analogy.guessed(Lemma(word, lemma.word_class, (Sense(("word",)),)))
        made = spellings(guess[1], inflector) if guess else {inflector.spell(word)}
        right[lemma.word_class] += spellings(lemma, inflector) <= made
        tried[lemma.word_class] += 1
    return "  ".join(f"{name} {right[name] / tried[name]:.0%}" for name in INFLECTED)


if __name__ == "__main__":
    with uncollected():
        for code in LANGUAGES:
            print(code, measure(code))
