"""The words outside the core vocabulary: regular cognates, and what MultiWordNet glosses."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from attrs import frozen

from tapes import roget
from tapes.french import rarity
from tapes.french.cognates import adjectives_behind, cognate, english_adverb
from tapes.french.stems import Word
from tapes.wordnet import ranked_glosses

_MOST_GLOSSES = 3
_TAGS = {"noun": "NOUN", "verb": "VERB", "adjective": "ADJ"}


@frozen
class _English:
    """The English words of one class. Where lemminflect lacks a word, any class will do."""

    word_class: str
    others: Collection[str]

    def __contains__(self, word: object) -> bool:
        from lemminflect import getAllLemmas

        if word not in self.others:
            return False
        lemmas = getAllLemmas(word)
        return not lemmas or word in lemmas.get(_TAGS[self.word_class], ())


def outer_words(core: Sequence[Word], listed: Collection[str]) -> list[Word]:
    """A spelling that the core has, or that is `listed` as a whole word, is left alone."""
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    dictionaries = DefaultDictionaryFactory()
    forms = dict(dictionaries.get_dictionary("fr"))
    english = {*roget.load().index, *dictionaries.get_dictionary("en").values()}
    glosses = ranked_glosses("french")
    lemmas = sorted({*forms.values(), *(lemma for lemma, _ in glosses)})
    taken = {*listed, *(word.lemma for word in core)}
    wanted = [lemma for lemma in lemmas if lemma.isalpha() and lemma.islower() and len(lemma) > 2]
    words = []
    for lemma in (lemma for lemma in wanted if lemma not in taken):
        for word_class in rarity.OUTER:
            found = glosses.get((lemma, word_class), [])
            if word_class in _classes(lemma, forms):
                twin = cognate(lemma, word_class, _English(word_class, english))
                found = [twin, *found] if twin else found
            if fan := tuple(dict.fromkeys(text for text in found if "/" not in text)):
                words.append(Word(lemma, word_class, fan[:_MOST_GLOSSES], rarity.OUTER[word_class]))
    adverbs = [lemma for lemma in wanted if lemma not in taken and lemma + "s" not in forms]
    return [*_adverbs(adverbs, [*words, *core], english), *words]


def _classes(lemma: str, forms: Mapping[str, str]) -> tuple[str, ...]:
    """The classes that a lemma may have, to judge by its forms."""
    stem = lemma[:-2]
    if any(forms.get(stem + ending) == lemma for ending in ("ait", "eait", "issait", "sait")):
        return ("verb",)
    if lemma.endswith("é") and lemma[:-1] + "er" in forms and not lemma.endswith("ité"):
        return ()
    if lemma.endswith("ment") and lemma + "s" not in forms:
        return ()
    return ("noun", "adjective")


def _adverbs(lemmas: list[str], words: list[Word], english: Collection[str]) -> Iterator[Word]:
    """Adverbs in -ment, from the glosses of their adjectives."""
    adjectives = {
        word.lemma: word.glosses
        for word in words
        if word.word_class == "adjective" and "+graded" not in word.features
    }
    for lemma in lemmas:
        made = (english_adverb(g) for a in adjectives_behind(lemma) for g in adjectives.get(a, ()))
        if fan := tuple(adverb for adverb in made if adverb in english):
            yield Word(lemma, "adverb", fan, rarity.CORE["adverb"])
