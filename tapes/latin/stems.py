"""Turns a lemma and its glosses into the stems that go on the reels."""

from collections.abc import Iterable, Iterator
from functools import cache

from attrs import evolve, frozen

from tapes.english.derivation import compared, english_adverb
from tapes.english.inflection import gloss
from tapes.grammar.features import Names
from tapes.latin import glosses, whitaker
from tapes.latin.endings import (
    COMPARATIVE,
    DEPONENT,
    KEYS,
    PARADIGMS,
    PERFECT,
    REGULAR,
    SHORT_PERFECT,
    SUPINE,
    values,
    verb_form,
)
from tapes.latin.senses import Sense, senses
from tapes.lexicon.chunks import Entry

_WORD_CLASSES = {"noun": "noun", "verb": "verb", "adjective": "content", "adverb": "content"}
_PARTICLES = {"CONJ": "junctor", "INTERJ": "adverb +opening", "PREP": "preposition"}
_UNIQUE_RARITY = 5
_DERIVED_RARITY = 13


@frozen
class Stem:
    """A stem before its glosses are inflected. `use` is in the inventory's words."""

    spelling: str
    glosses: tuple[str, ...]
    use: str
    rarity: int
    traits: tuple[str, ...] = ()


def stems(names: Names) -> Iterator[Entry]:
    use_of = cache(names.use)
    found = [stem for sense in senses() for stem in _stems(sense)] + list(_uniques())
    kept: dict[tuple[str, str, tuple[str, ...]], Stem] = {}
    for stem in sorted(found, key=lambda stem: stem.rarity):
        if stem.spelling and stem.glosses:
            # No ending or lattice can part such homographs, so they share a fan.
            key = stem.spelling.lower(), stem.use, stem.traits
            first = kept.setdefault(key, stem)
            if stem.rarity <= first.rarity + 1 and stem.glosses[0] not in first.glosses:
                kept[key] = evolve(first, glosses=(*first.glosses, stem.glosses[0]))
    for stem in sorted(kept.values(), key=lambda stem: (stem.spelling.lower(), stem.glosses)):
        word_class = _WORD_CLASSES.get(stem.use.split()[0], "function")
        if stem.glosses[0].count("/") == 1:  # much/many changes with number, as a noun does
            word_class = "noun"
        fan = tuple(gloss(text, word_class) for text in stem.glosses)
        yield Entry(stem.spelling, fan, (use_of(stem.use, stem.rarity, stem.traits),))


def _stems(sense: Sense) -> Iterable[Stem]:
    lemma = sense.lemma
    if lemma.inflection == "9 8":  # an abbreviation, which is better printed as it stands
        return ()
    if lemma.part == "NUM":
        return _numeral(sense)
    if not sense.glosses:
        return ()
    match lemma.part:
        case "N":
            gender = values(lemma.kind[:1])
            return _declined(sense, f"noun {gender} p3 {sense.marks}{_proper(sense)}")
        case "V":
            return _verb(sense)
        case "ADJ":
            return _adjective(sense)
        case "ADV":
            return _adverb(sense)
        case part if part in _PARTICLES:
            use = f"{_PARTICLES[part]} {values(lemma.kind)}"
            return [Stem(lemma.stems[0], sense.glosses[:1], use, sense.rarity)]
    return ()  # pronouns are whole words


def _proper(sense: Sense) -> str:
    return " +proper" * sense.lemma.stems[0][:1].isupper()


def _declined(sense: Sense, use: str, *traits: str) -> Iterator[Stem]:
    """The first and second stems, which are often the same."""
    lemma = sense.lemma
    first, second = lemma.stems[:2]
    paradigm = PARADIGMS.get(f"{lemma.part} {lemma.inflection}")
    if not paradigm:
        if lemma.inflection == "9 9" and lemma.part != "V":
            for rank, cases in enumerate(("nom acc", "gen", "dat abl")):
                yield Stem(first, sense.glosses, f"{use} {cases}", sense.rarity + rank)
    elif first == second:
        yield Stem(first, sense.glosses, use, sense.rarity, (paradigm, *traits))
    else:
        for stem, key in zip((first, second), KEYS.values(), strict=True):
            yield Stem(stem, sense.glosses, use, sense.rarity, (paradigm, key, *traits))


def _verb(sense: Sense) -> Iterator[Stem]:
    first, second, perfect, supine = sense.lemma.stems
    kind = sense.lemma.kind[0]
    use = f"verb {sense.marks}" + " +deponent" * (kind in ("DEP", "SEMIDEP"))
    use += " +stative" * any(text.startswith("be ") for text in sense.glosses)
    traits = (DEPONENT,) * (kind == "DEP")
    regular = first == second and supine == first + "at" and (traits or perfect == first + "av")
    if sense.lemma.inflection == "1 1" and regular:
        yield Stem(first, sense.glosses, use, sense.rarity, (REGULAR, *traits))
        return
    yield from _declined(sense, use, *traits)
    yield Stem(supine, sense.glosses, use, sense.rarity, (SUPINE,))
    yield Stem(perfect, sense.glosses, use, sense.rarity, (PERFECT,))
    if perfect.endswith("iv"):
        yield Stem(perfect[:-1], sense.glosses, use, sense.rarity, (SHORT_PERFECT,))


def _adjective(sense: Sense) -> Iterator[Stem]:
    first, _, comparative, superlative = sense.lemma.stems
    marks = sense.marks + _proper(sense)
    use = f"determiner {marks}" if "+determined" in marks else f"adjective {marks}"
    more, most = _degrees(sense)
    if sense.lemma.inflection == "0 0":  # it has only the one degree, and is glossed in that
        more = most = sense.glosses
        is_comparative = sense.lemma.kind == ("COMP",)
        comparative, superlative = (first, "") if is_comparative else ("", first)
    yield from _declined(sense, use)
    if sense.lemma.inflection == "1 1" and sense.lemma.frequency in "ABC" and not marks:
        # Whitaker leaves many regular adverbs to be formed by rule.
        adverbs = (english_adverb(sense.glosses[0]),) if sense.glosses[0].isalpha() else ()
        yield Stem(first + "e", adverbs, "adverb", _DERIVED_RARITY)
    yield Stem(comparative, more, f"{use} +comparative", sense.rarity + 1, (COMPARATIVE,))
    if superlative:
        yield Stem(superlative + "m", most, use, sense.rarity + 1, (PARADIGMS["ADJ 1 1"],))


def _adverb(sense: Sense) -> Iterator[Stem]:
    positive, comparative, superlative, _ = sense.lemma.stems
    more, most = _degrees(sense)
    use = f"adverb {sense.marks}"
    yield Stem(positive, sense.glosses, use, sense.rarity)
    yield Stem(comparative, more, use, sense.rarity + 2)
    yield Stem(superlative, most, use, sense.rarity + 1)


def _degrees(sense: Sense) -> tuple[tuple[str, ...], tuple[str, ...]]:
    word = sense.glosses[0]
    return (compared(word, False),), (compared(word, True),)


def _numeral(sense: Sense) -> Iterator[Stem]:
    """Unus, duo and tres are among the whole words."""
    lemma = sense.lemma
    counting, ordering, sharing, times = lemma.stems
    number = int(lemma.kind[1])
    if not number:
        return
    name, bonus = glosses.cardinal(number), (PARADIGMS["ADJ 1 1"],)
    if lemma.kind[0] == "ORD":
        counting, ordering = "", counting
    if lemma.kind[0] in ("X", "CARD") and lemma.inflection in ("2 0", "1 4"):
        traits = bonus * (lemma.inflection == "1 4")
        yield Stem(counting, (name,), "adjective +numeral pl", 0, traits)
    yield Stem(ordering, (glosses.ordinal(number),), "adjective", 2, bonus)
    yield Stem(sharing, (f"{name} each",), "adjective +numeral pl", 7, bonus)
    if times and number > 2:
        yield Stem(times + "ies" * (number > 4), (f"{name} times",), "adverb", 3)


def _uniques() -> Iterator[Stem]:
    for unique in whitaker.uniques():
        fan = glosses.ranked(unique.meaning, unique.part, 1)
        if fan and unique.part == "V":
            yield Stem(unique.spelling, fan, f"verb {verb_form(unique.codes)}", _UNIQUE_RARITY)
        elif fan and unique.part in ("N", "PRON"):
            use = f"noun p3 {values(unique.codes[:3])}" + " +determined" * (unique.part == "PRON")
            yield Stem(unique.spelling, fan, use, _UNIQUE_RARITY)
