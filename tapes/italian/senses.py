"""The rarer words, which the core vocabulary leaves to MultiWordNet and to rule."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import evolve

from tapes.english.derivation import english_adverb
from tapes.italian.derivation import Cognates, italian_adverb
from tapes.italian.dictionary import Sense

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
    ranked = _source()
    taken = {form for sense in core if " " not in sense.lemma for form in sense.lemma.split("/")}
    taken.update(words)
    verbs = {x.headword for x in ranked if x.word_class == "verb"} | taken
    senses = [sense for sense in _senses(ranked, verbs, lemma_of) if sense.lemma not in taken]
    derived = {s.lemma: s for adjective in core for s in _derived(adjective, None)}
    derived = {s.lemma: s for adjective in senses for s in _derived(adjective, lemma_of)} | derived
    rest = [sense for sense in senses if sense.lemma not in derived]
    return rest + [sense for lemma, sense in derived.items() if lemma not in taken]


def _source():
    import tomllib
    from pathlib import Path
    from tapes.sources.wordnet import lemmas
    s = tomllib.load(open("/tmp/w/wordnet-settings.toml", "rb"))["italian"]["wordnet"]
    return list(lemmas(Path(__file__).parent.parent / "languages" / "italian", s))

def _senses(ranked, verbs, lemma_of):
    for x in ranked:
        lemma, word_class, (sense,) = x[:3]
        if word_class != "adjective" or not _is_participle(lemma, verbs):
            if word_class == "verb" and lemma.endswith("rsi") and lemma[:-2] + "e" not in verbs:
                lemma = lemma[:-2] + "e"
            yield Sense(lemma, word_class, "; ".join(sense.glosses), ("sg",) if word_class == "name" else (), sense.rarity)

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
