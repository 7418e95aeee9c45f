"""English words made by rule from an adjective: its degrees, and its adverb."""

import re

from tapes.english.words import english_words

DERIVATIONS = ("comparative", "superlative", "-er", "-est", "adverb", "known-adverb")

_IRREGULAR = {
    "good": ("better", "best"),
    "well": ("better", "best"),
    "bad": ("worse", "worst"),
    "badly": ("worse", "worst"),
    "much": ("more", "most"),
    "many": ("more", "most"),
    "little": ("less", "least"),
    "far": ("farther", "farthest"),
}
_NO_DEGREES = frozenset({"just", "own", "real", "right", "same", "wrong"})
_ADVERB_ENDINGS = (
    ("ly$", "ly"),
    ("ll$", "lly"),
    ("(?<=[bpt])le$", "ly"),
    ("(?<=..[^aeo])y$", "ily"),
    ("(?<!publ)ic$", "ically"),
    ("(?<=[dr])ue$", "uly"),
)


def compared(word: str, superlative: bool) -> str:
    """Words of one syllable, and those of two in -y, take -er and -est."""
    if word in _IRREGULAR:
        return _IRREGULAR[word][superlative]
    syllables = len(re.findall(r"[aeiouy]+", re.sub("(?<=[^aeiou])e$|(?<=q)ue$", "", word)))
    in_y = syllables == 2 and re.search(r"[^aeoul]y$", word)
    plain = word.isalpha() and word.islower() and not re.search("..ed$|[^aeiou]le$", word)
    if not plain or word in _NO_DEGREES or not (syllables == 1 or in_y):
        return ("most " if superlative else "more ") + word
    stem = re.sub(r"^([^aeiou]*[aeiou])([bdgmnpt])$", r"\1\2\2", word)
    stem = re.sub(r"(?<=[^aeou])y$", "i", stem).removesuffix("e")
    return stem + ("est" if superlative else "er")


def english_adverb(adjective: str) -> str:
    for ending, replacement in _ADVERB_ENDINGS:
        if re.search(ending, adjective):
            return re.sub(ending, replacement, adjective)
    return adjective + "ly"


def derived(glosses: tuple[str, ...], how: str) -> tuple[str, ...]:
    """The glosses of a word that is made from another, if English has any.

    `how` is one of DERIVATIONS, or text such as `very *`, in which * is the first gloss.
    """
    first = glosses[0]
    if how in ("comparative", "superlative"):
        return (compared(first, how == "superlative"),)
    if how in ("-er", "-est"):
        made = compared(first, how == "-est")
        return () if compared(first, False).startswith("more ") else (made,)
    if how == "known-adverb":
        return tuple(adverb for adverb in map(english_adverb, glosses) if adverb in english_words())
    if not first.isalpha():
        return ()
    return (english_adverb(first) if how == "adverb" else how.replace("*", first),)
