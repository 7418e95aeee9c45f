"""English words made by rule from an adjective: its degrees, and its adverb."""

import re

from tapes.english.words import FORMS, UNKNOWN, english_words

_ADVERBS = ("adverb", "known-adverb", "more-adverb", "most-adverb")
DERIVATIONS = ("comparative", "superlative", "-er", "-est", *_ADVERBS)


def compared(word: str, superlative: bool) -> str:
    """Words of one syllable, and those of two in -y, take -er and -est if English has them so."""
    if word in FORMS["irregular_degrees"]:
        return str(FORMS["irregular_degrees"][word][superlative])
    syllables = len(re.findall(r"[aeiouy]+", re.sub("(?<=[^aeiou])e$|(?<=q)ue$", "", word)))
    in_y = syllables == 2 and re.search(r"[^aeoul]y$", word)
    is_attested = "JJR" in english_words().get(word, UNKNOWN).forms
    plain = is_attested and not re.search("..ed$|[^aeiou]le$", word)
    if not plain or word in FORMS["no_degrees"] or not (syllables == 1 or in_y):
        return ("most " if superlative else "more ") + word
    stem = re.sub(r"^([^aeiou]*[aeiou])([bdgmnpt])$", r"\1\2\2", word)
    stem = re.sub(r"(?<=[^aeou])y$", "i", stem).removesuffix("e")
    return stem + ("est" if superlative else "er")


def english_adverb(adjective: str) -> str:
    ending = next(each for each in FORMS["adverb_endings"] if re.search(each, adjective))
    return re.sub(ending, FORMS["adverb_endings"][ending], adjective)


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
    if how in ("more-adverb", "most-adverb"):
        adverbs = derived(glosses, "known-adverb")[:1]
        return tuple(compared(adverb, how == "most-adverb") for adverb in adverbs)
    if not first.isalpha():
        return ()
    return (english_adverb(first) if how == "adverb" else how.replace("*", first),)
