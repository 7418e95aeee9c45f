"""The words outside the core vocabulary: regular cognates, and what MultiWordNet glosses."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from attrs import frozen

from tapes import roget
from tapes.english.derivation import english_adverb
from tapes.french import rarity
from tapes.french.cognates import cognate, french_adverb, learned_twin
from tapes.french.morphology import participles
from tapes.french.stems import Word

_MOST_GLOSSES = 2
_TAGS = {"noun": "NOUN", "verb": "VERB", "adjective": "ADJ"}


@frozen
class _English:
    """The English words of one class. Where lemminflect lacks a word, any class will do."""

    word_class: str
    words: Collection[str]

    def __contains__(self, word: object) -> bool:
        from lemminflect import getAllLemmas

        if word not in self.words:
            return False
        lemmas = getAllLemmas(word)
        return (
            word in lemmas.get(_TAGS[self.word_class], ()) if lemmas else self.word_class != "verb"
        )


def outer_words(core: Sequence[Word], listed: Collection[str]) -> list[Word]:
    """A spelling that the core has, or that is `listed` as a whole word, is left alone."""
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    dictionaries = DefaultDictionaryFactory()
    index = roget.load().index
    english = {*index, *dictionaries.get_dictionary("en").values()}
    taken = {*listed, *(word.lemma for word in core)}
    known = [Word(x.headword, x.word_class, x.senses[0].glosses, x.senses[0].rarity, _marks(x.headword)) for x in _source()]
    words = [word for word in known if word.lemma not in taken]
    # A participle is better read as a form of its verb, which the inventory can put in a tense.
    verbs = (word.lemma for word in (*core, *words) if word.word_class == "verb")
    forms = {form + end for verb in verbs for form in participles(verb) for end in ("", "e")}
    words = [word for word in words if word.lemma not in forms]
    adverbs = _adverbs([*words, *core], english)
    return [*(word for word in adverbs if word.lemma not in taken), *words]


def _known(forms: Mapping[str, str], english: Collection[str]) -> Iterator[Word]:
    """The lemmas of simplemma and MultiWordNet. A rare word's cognate is its likeliest gloss."""
    glosses = ranked_glosses("french")
    for lemma in sorted({*forms.values(), *(lemma for lemma, _ in glosses)}):
        if lemma.isalpha() and lemma.islower() and len(lemma) > 2:
            classes = ("verb",) if _is_verb(lemma, forms) else ("noun", "adjective")
            for word_class, place in rarity.OUTER.items():
                found = glosses.get((lemma, word_class), [])
                if word_class in classes:
                    twin = cognate(lemma, word_class, _English(word_class, english))
                    found = [twin, *found] if twin else found
                if fan := tuple(dict.fromkeys(text for text in found if "/" not in text)):
                    yield Word(lemma, word_class, fan[:_MOST_GLOSSES], place, _marks(lemma))


def _marks(lemma: str) -> tuple[str, ...]:
    """Doctrines and sciences take no article in English."""
    return ("+mass",) if lemma.endswith(("isme", "logie")) else ()


def _is_verb(lemma: str, forms: Mapping[str, str]) -> bool:
    return any(forms.get(lemma[:-2] + end) == lemma for end in ("ait", "eait", "issait", "sait"))


def _learned(index: Collection[str], taken: Collection[str]) -> Iterator[Word]:
    """Roget's learned words in French dress, since the French lists lack many of them."""
    twins = {learned_twin(word): word for word in sorted(index, key=len, reverse=True)}
    for twin, word in twins.items():
        if twin and word.isalpha() and twin[0] not in taken:
            yield Word(*twin, (word,), rarity.OUTER[twin[1]], _marks(twin[0]))


def _adverbs(words: Sequence[Word], english: Collection[str]) -> list[Word]:
    """Adverbs in -ment, from the glosses of their adjectives."""
    adverbs = {}
    for word in words:
        if word.word_class == "adjective" and "+graded" not in word.features:
            made = map(english_adverb, word.glosses)
            if fan := tuple(adverb for adverb in made if adverb in english):
                lemma = french_adverb(word.lemma)
                adverbs[lemma] = Word(lemma, "adverb", fan, rarity.CORE["adverb"])
    return list(adverbs.values())

def _source():
    import tomllib
    from pathlib import Path
    from tapes.sources.wordnet import lemmas
    s = tomllib.load(open("/tmp/w/wordnet-settings.toml", "rb"))["french"]["wordnet"]
    return list(lemmas(Path(__file__).parent.parent / "languages" / "french", s))
