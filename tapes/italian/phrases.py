"""Italian's phrases: locutions with a preposition, and the nouns and verbs of several words."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from tapes.grammar.features import Names
from tapes.italian.dictionary import PREPOSITION_CASES, Dictionary, Sense
from tapes.italian.morphology import FOLDER
from tapes.lexicon.chunks import Entry, Phrase
from tapes.phrases import around, fixed
from tapes.vocabulary import fan, read_table

# The forms of the prepositions that can end a locution, by what they show of the article.
_FORMS = {
    "di": {"": "di d'", "+definite sg": "del dello della dell'", "+definite pl": "dei degli delle"},
    "a": {"": "a ad", "+definite sg": "al allo alla all'", "+definite pl": "ai agli alle"},
}


def locutions(names: Names) -> list[Phrase]:
    """One that ends in di or a is a preposition, and fuses with the article as they do."""

    def entries(cells: list[str]) -> Iterator[Entry]:
        spellings, glosses, word_class = [*cells, "", ""][:3]
        english = fan(glosses, "content")
        for spelling in spellings.split("|"):
            start, _, last = spelling.rpartition(" ")
            if last not in _FORMS:
                yield Entry(spelling, english, (names.use(word_class or "adverb"),))
            for shows, forms in _FORMS.get(last, {}).items():
                use = names.use(f"preposition obl {shows}")
                yield from (Entry(f"{start} {form}", english, (use,)) for form in forms.split())

    rows = read_table(FOLDER / "locutions.tsv", lambda cells: fixed(entries(cells)))
    return [phrase for row in rows for phrase in row]


def is_phrase(sense: Sense) -> bool:
    """A word with the preposition that it governs is not one."""
    return len(_parted(sense.lemma)[0]) > 1


def inflected(sense: Sense, dictionary: Dictionary) -> list[Phrase]:
    """The first word inflects, unless a noun gives its plural: primo ministro/primi ministri."""
    if "/" in sense.lemma:
        return fixed(dictionary.entries(sense))
    (head, *rest), governed = _parted(sense.lemma)
    stems = dictionary.entries(evolve(sense, lemma=" ".join((head, *governed))))
    return [around("", stem, " ".join(rest)) for stem in stems]


def _parted(lemma: str) -> tuple[Sequence[str], Sequence[str]]:
    """A lemma's own words, and the preposition that it governs, if any."""
    words = lemma.split()
    own = len(words) - 1 if len(words) > 1 and words[-1] in PREPOSITION_CASES else len(words)
    return words[:own], words[own:]
