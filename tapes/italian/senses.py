"""The rarer words, which the core vocabulary leaves to MultiWordNet and to rule."""

import re
from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve

from tapes import roget
from tapes.italian.derivation import cognates, english_adverb, italian_adverb, skeleton
from tapes.italian.dictionary import CORE_RARITY, Sense
from tapes.wordnet import ranked_glosses

# Within the tolerance of a core verb, so that an article can still bring out a rare noun.
_RARITY = {"noun": 7, "name": 7, "adverb": 7, "adjective": 8, "verb": 8}
_COGNATE_RARITY = 9
_SHORTEST_COGNATE = 7
_LONGEST_SECOND_GLOSS = 10


def rarer_senses(core: Sequence[Sense], lemma_of: Mapping[str, str]) -> list[Sense]:
    """`lemma_of` takes each known form of Italian to its lemma."""
    taken = {form for sense in core if " " not in sense.lemma for form in sense.lemma.split("/")}
    senses = [sense for sense in _wordnet(lemma_of) if sense.lemma not in taken]
    taken |= {sense.lemma for sense in senses}
    senses += _cognates(sorted(set(lemma_of.values()) - taken))
    derived = {sense.lemma: sense for sense in _derived([*senses, *core], lemma_of)}
    return senses + [sense for lemma, sense in derived.items() if lemma not in taken]


def _wordnet(lemma_of: Mapping[str, str]) -> Iterator[Sense]:
    ranked = ranked_glosses("italian")
    for (lemma, word_class), glosses in ranked.items():
        if len(lemma) < 3 or not lemma.isalpha():
            continue
        first, *others = glosses
        if first.lower() == lemma and len(lemma) < 5:  # mostly abbreviations
            continue
        if word_class == "noun" and first[0].isupper() and lemma not in lemma_of:
            if not any(lemma in gloss.lower().split() for gloss in glosses):
                yield Sense(lemma, "name", first, ("sg",), _RARITY["name"])
            continue
        if word_class == "adjective" and (_infinitive(lemma), "verb") in ranked:
            continue
        if lemma.endswith("rsi") and (lemma[:-2] + "e", "verb") not in ranked:
            lemma = lemma[:-2] + "e" if word_class == "verb" else lemma
        second = [g for g in others[:1] if len(g) <= _LONGEST_SECOND_GLOSS and g.islower()]
        english = "; ".join(gloss.replace("/", " ") for gloss in (first, *second))
        yield Sense(lemma, word_class, english, rarity=_RARITY[word_class])


def _infinitive(participle: str) -> str:
    return re.sub("([ai])to$", r"\1re", participle)


def _cognates(lemmas: Sequence[str]) -> Iterator[Sense]:
    english = {skeleton(word): word for word in sorted(roget.load().index) if word.isalpha()}
    for lemma in lemmas:
        if len(lemma) >= _SHORTEST_COGNATE and lemma.islower():
            for word_class, found in list(cognates(lemma, english))[:1]:
                yield Sense(lemma, word_class, english[found], rarity=_COGNATE_RARITY)


def _derived(senses: Sequence[Sense], lemma_of: Mapping[str, str]) -> Iterator[Sense]:
    """Adverbs in -mente and superlatives in -issimo, where Italian is known to have them."""
    for sense in senses:
        first = sense.glosses.split(";")[0]
        if sense.word_class == "adjective" and first.isalpha() and " " not in sense.lemma:
            adverb = italian_adverb(sense.lemma)
            if adverb in lemma_of or (sense.rarity == CORE_RARITY and first.islower()):
                yield Sense(adverb, "adverb", english_adverb(first), rarity=_RARITY["adverb"])
            root = sense.lemma[:-1].removesuffix("i")
            for stem in (f"{root}issim", f"{root}hissim"):
                if any(stem + vowel in lemma_of for vowel in "oaie"):
                    rarity = _RARITY["adjective"]
                    yield evolve(sense, lemma=stem + "o", glosses=f"very {first}", rarity=rarity)
