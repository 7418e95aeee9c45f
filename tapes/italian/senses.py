"""The rarer words, which the core vocabulary leaves to MultiWordNet and to rule."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import evolve

from tapes.english.derivation import english_adverb
from tapes.italian.derivation import Cognates, italian_adverb
from tapes.italian.dictionary import Sense
from tapes.sources.wordnet import ranked_glosses

# Within the tolerance of a core verb, so that an article can still bring out a rare noun.
_RARITY = {"noun": 7, "name": 7, "adverb": 7, "adjective": 8, "verb": 8}
_LONGEST_SECOND_GLOSS = 10
_LONGEST_ABBREVIATION = 4
_LEARNED = ("zione", "ismo", "izzare", "ificare")  # endings that seldom make false friends

Ranked = dict[tuple[str, str], list[str]]


def rarer_senses(
    core: Sequence[Sense], words: Iterable[str], lemma_of: Mapping[str, str]
) -> list[Sense]:
    """Senses for lemmas outside `core` and `words`. `lemma_of` takes a form to its lemma."""
    ranked = {key: found for key, found in ranked_glosses("italian").items() if key[0].isalpha()}
    _add_cognates(ranked, lemma_of)
    taken = {form for sense in core if " " not in sense.lemma for form in sense.lemma.split("/")}
    taken.update(words)
    verbs = {lemma for lemma, word_class in ranked if word_class == "verb"} | taken
    senses = [sense for sense in _senses(ranked, verbs, lemma_of) if sense.lemma not in taken]
    derived = {s.lemma: s for adjective in core for s in _derived(adjective, None)}
    derived = {s.lemma: s for adjective in senses for s in _derived(adjective, lemma_of)} | derived
    rest = [sense for sense in senses if sense.lemma not in derived]
    return rest + [sense for lemma, sense in derived.items() if lemma not in taken]


def _add_cognates(ranked: Ranked, lemma_of: Mapping[str, str]) -> None:
    """A learned cognate goes first. MultiWordNet often gives only a near synonym, or nothing."""
    cognates = Cognates.of_english()
    listed = {lemma for lemma, _ in ranked}
    for lemma in sorted(listed | {lemma for lemma in lemma_of.values() if lemma.islower()}):
        for word_class, english in cognates.of(lemma):
            others = ranked.get((lemma, word_class), [])
            safe = word_class == "adjective" or lemma.endswith(_LEARNED) or english in others
            if (others and safe) or lemma not in listed:
                ranked[lemma, word_class] = list(dict.fromkeys([english, *others]))
                break


def _senses(ranked: Ranked, verbs: set[str], lemma_of: Mapping[str, str]) -> Iterator[Sense]:
    for (lemma, word_class), glosses in ranked.items():
        first, *others = glosses
        if len(lemma) < 3 or (first.lower() == lemma and len(lemma) <= _LONGEST_ABBREVIATION):
            continue
        if word_class == "noun" and first[0].isupper() and lemma not in lemma_of:
            if not any(lemma in gloss.lower().split() for gloss in glosses):
                yield Sense(lemma, "name", first, ("sg",), _RARITY["name"])
        elif word_class != "adjective" or not _is_participle(lemma, verbs):
            if word_class == "verb" and lemma.endswith("rsi") and lemma[:-2] + "e" not in verbs:
                lemma = lemma[:-2] + "e"
            second = [g for g in others[:1] if len(g) <= _LONGEST_SECOND_GLOSS and g.islower()]
            english = "; ".join(gloss.replace("/", " ") for gloss in (first, *second))
            yield Sense(lemma, word_class, english, rarity=_RARITY[word_class])


def _is_participle(lemma: str, verbs: set[str]) -> bool:
    return lemma.endswith(("ato", "ito")) and lemma[:-2] + "re" in verbs


def _derived(sense: Sense, attested: Mapping[str, str] | None) -> Iterator[Sense]:
    """An adjective's adverb in -mente and superlative in -issimo: any, or those `attested`."""
    first = sense.glosses.split(";")[0]
    if sense.word_class == "adjective" and re.fullmatch("[a-z]+", first) and sense.lemma.isalpha():
        adverb = italian_adverb(sense.lemma)
        if attested is None or adverb in attested:
            yield Sense(adverb, "adverb", english_adverb(first), rarity=_RARITY["adverb"])
        if attested is None and not sense.lemma.endswith(("ale", "ico")):
            root = re.sub("(?<=[cg])o$", "ho", sense.lemma)[:-1].removesuffix("i")
            rarity = _RARITY["adjective"]
            yield evolve(sense, lemma=root + "issimo", glosses=f"very {first}", rarity=rarity)
