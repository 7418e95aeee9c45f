"""How often analogy finds a word's forms: python tests/benchmarks/analogy.py

Words are held out of each library, and coined again from their headword and word class alone.
One counts as right if every form that the library had for it is made, degrees apart.
"""

import random
from collections import Counter

from tapes.dictionaries.analogy import Analogy, inflected
from tapes.dictionaries.forms import Forms
from tapes.dictionaries.headwords import is_name
from tapes.dictionaries.lexemes import lexemes_of
from tapes.library.shelf import LANGUAGES, load_library, uncollected
from tapes.sources.article import INFLECTED

HELD_OUT = 300  # of each word class


def spellings(parts, forms):
    return {p.spelling + ending for p in parts if not p.degree for ending, _ in forms.of(p.use)}


def measure(code):
    language = load_library(code).language
    lexemes, forms, chance = lexemes_of(language), Forms(language), random.Random(1958)
    held = {}
    for word_class in INFLECTED:
        words = {
            lexeme.headwords[0]: lexeme
            for lexeme in reversed(lexemes)
            if lexeme.word_class == word_class and lexeme.headwords and not is_name(lexeme)
        }
        single = sorted(word for word in words if " " not in word)
        held |= {word: words[word] for word in chance.sample(single, HELD_OUT)}
    analogy = Analogy([x for x in lexemes if held.keys().isdisjoint(x.headwords)])
    right, tried = Counter(), Counter()
    for word, lexeme in held.items():
        made = (inflected(word, p) for _, p in analogy.candidates(word, lexeme.word_class, ""))
        parts = next(filter(None, made), [])
        right[lexeme.word_class] += spellings(lexeme.parts, forms) <= spellings(parts, forms)
        tried[lexeme.word_class] += 1
    return "  ".join(f"{name} {right[name] / tried[name]:.0%}" for name in INFLECTED)


if __name__ == "__main__":
    with uncollected():
        for code in LANGUAGES:
            print(code, measure(code))
