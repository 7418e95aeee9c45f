"""Reads the core vocabulary, which is model-written. docs/french.md lists its tags."""

from collections.abc import Container, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path

from attrs import evolve

from tapes.english.derivation import degrees
from tapes.french import rarity
from tapes.french.stems import Word
from tapes.grammar.features import ANY_AGREEMENT, FIELD_VALUES, Names
from tapes.lexicon.chunks import Entry
from tapes.vocabulary import read_table

_FOLDER = Path(__file__).with_name("vocabulary")
_IDIOM_MARKS = {"avoir": "+with-avoir", "faire": "+with-faire"}
_PRONOUN_MARKS = {"se": "+reflexive", "lui": "+addressed", "le": "+addressed +human"}
_DEGREES = {"comparative": "p1", "superlative": "p3"}


def core_words(names: Names, common: Iterable[Entry]) -> list[Word]:
    cases = _cases(common)
    words: list[Word] = []
    for table, word_class, expand in (
        ("nouns", "noun", _noun),
        ("compounds", "noun", _noun),
        ("names", "noun", _name),
        ("adjectives", "adjective", _adjective),
        ("peoples", "adjective", _people),
        ("verbs", "verb", _verb),
        ("adverbs", "adverb", lambda word: [word]),
    ):
        rows = read_table(_FOLDER / f"{table}.tsv", partial(_word, word_class, names, cases))
        words += [word for row in rows for word in expand(row)]
    light = {word.lemma for word in words if "+light" in word.features}
    return [made for word in words for made in _with_idioms(word, light)]


def _cases(common: Iterable[Entry]) -> dict[str, str]:
    """From a tag such as `de-from` to the case that picks that reading of the preposition."""
    return {
        f"{entry.spelling}-{entry.fan[0].lemma}": next(iter(cases))
        for entry in common
        for use in entry.uses
        if len(cases := use.agreement & FIELD_VALUES["case"]) == 1
    }


def _word(word_class: str, names: Names, cases: Mapping[str, str], cells: list[str]) -> Word:
    lemma, glosses, tags = [*cells, ""][:3]
    features: list[str] = []
    for tag in tags.split():
        if tag in cases:
            features += ["+governs", cases[tag]]
        elif f"à-{tag}" in cases:
            features += ["+located", cases[f"à-{tag}"]]
        elif tag != "rare":
            features.append(tag if tag in ANY_AGREEMENT else f"+{tag}")
    names.use(" ".join((word_class, *features)))  # so that a bad tag is reported with its row
    place = rarity.RARE if "rare" in tags.split() else rarity.CORE[word_class]
    return Word(lemma, word_class, tuple(glosses.split("; ")), place, tuple(features))


def _noun(word: Word) -> list[Word]:
    """A noun that is listed in the plural has no other form."""
    return [evolve(word, inflects="pl" not in word.features)]


def _name(word: Word) -> list[Word]:
    place = () if "+human" in word.features else ("+located", "loc")
    article = () if "+article" in word.features else ("+mass",)
    features = ("+proper", *article, *place, *(f for f in word.features if f != "+article"))
    glosses = tuple(f"{name}/{name}" for name in word.glosses)
    return [Word(word.lemma, "noun", glosses, rarity.KNOWN_NAME, features, inflects=False)]


def _people(word: Word) -> list[Word]:
    """An adjective of nationality, which with a capital is a noun. A second gloss is the noun's."""
    noun = word.glosses[-1]
    noun += f"/{noun}" if noun.endswith(("sh", "ch", "ss")) else ""
    return [
        evolve(word, glosses=word.glosses[:1]),
        Word(word.lemma, "noun", (noun,), rarity.KNOWN_NAME, ("+proper", "+human", "+measure")),
    ]


def _adjective(word: Word) -> Iterator[Word]:
    """A short English adjective also brings its forms in -er and -est."""
    yield word
    for degree, form in degrees(word.glosses[0]).items():
        features = (*word.features, "+graded", "+comparative", _DEGREES[degree])
        yield evolve(word, glosses=(form,), rarity=rarity.GRADED, features=features)


def _verb(word: Word) -> list[Word]:
    """`se lever` and `lui dire` are readings of their verbs."""
    first, _, last = word.lemma.partition(" ")
    if first in _PRONOUN_MARKS:
        features = (*word.features, *_PRONOUN_MARKS[first].split())
        return [evolve(word, lemma=last, rarity=rarity.PRONOMINAL, features=features)]
    return [word]


def _with_idioms(word: Word, light: Container[str]) -> Iterator[Word]:
    """A light verb's idiom is also a reading of its noun, for when an adverb parts the two.

    The idioms of "avoir" and "faire" have that reading alone, with a mark that names the verb.
    One with the tag `degree` has a second, for after "très".
    """
    verb, _, noun = word.lemma.partition(" ")
    if word.word_class != "verb" or verb not in light or not noun.isalpha():
        yield word
        return
    features = (*word.features, "+idiom")
    if verb in _IDIOM_MARKS:
        features += (_IDIOM_MARKS[verb],)
    else:
        yield word
    idiom = Word(noun, "verb", word.glosses, rarity.IDIOM, features, inflects=False)
    yield evolve(idiom, features=tuple(feature for feature in features if feature != "+degree"))
    if "+degree" in features:
        yield evolve(idiom, glosses=(word.glosses[0].replace(" ", " very ", 1),))
