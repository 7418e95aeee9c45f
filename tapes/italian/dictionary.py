"""Turns the senses of Italian lemmas into dictionary entries."""

import re
from collections.abc import Container, Iterator, Mapping

from attrs import evolve, frozen

from tapes.english.derivation import degrees
from tapes.grammar.features import FIELD_VALUES, Names
from tapes.italian.morphology import (
    FOLDER,
    Irregular,
    Stem,
    adjective_stem,
    feminine_stem,
    noun_stem,
    verb_stems,
)
from tapes.lexicon.chunks import Entry
from tapes.vocabulary import fan, read_table

CORE_RARITY = 2

# Italian has no cases, so the field says which words go together.
PREPOSITION_CASES = {"di": "gen", "a": "dat", "da": "abl", "in": "loc", "su": "voc"}
_ENDS_IN_PREPOSITION = re.compile(" (of|for|in|on|at|with|from|about|up)$")
_CORE_FILES = {
    "verbs.tsv": "verb",
    "nouns.tsv": "noun",
    "adjectives.tsv": "adjective",
    "adverbs.tsv": "adverb",
    "names.tsv": "name",
}


@frozen
class Sense:
    """A lemma with its glosses. `notes` are marks and agreement values, as in the inventory.

    The lemma may be reflexive (trovarsi), govern a preposition (dipendere da), or be a phrase
    (avere fame). A noun may give its plural (uomo/uomini).
    """

    lemma: str
    word_class: str
    glosses: str
    notes: tuple[str, ...] = ()
    rarity: int = CORE_RARITY


def read_core() -> list[Sense]:
    """Our own vocabulary, from rows of: lemmas, glosses, and perhaps notes and added rarity."""
    senses = []
    for name, word_class in _CORE_FILES.items():
        for lemmas, glosses, notes, *_ in read_table(FOLDER / name, lambda row: [*row, "", ""]):
            rarity = CORE_RARITY + sum(int(note) for note in notes.split() if note.isdecimal())
            others = tuple(note for note in notes.split() if not note.isdecimal())
            senses += [Sense(x, word_class, glosses, others, rarity) for x in lemmas.split("|")]
    return senses


@frozen
class Dictionary:
    """What it takes to inflect a lemma. `forms` are the known words of Italian."""

    names: Names
    irregulars: Mapping[str, Irregular]
    forms: Container[str]

    def entries(self, sense: Sense) -> Iterator[Entry]:
        lemma, _, preposition = sense.lemma.rpartition(" ")
        if lemma and preposition in PREPOSITION_CASES:
            notes = (*sense.notes, "+governs", PREPOSITION_CASES[preposition])
            if _ENDS_IN_PREPOSITION.search(sense.glosses):
                notes += ("+gerundive",)
            sense = evolve(sense, lemma=lemma, notes=notes, rarity=sense.rarity + 1)
        match sense.word_class:
            case "verb":
                yield from self._verb(sense)
            case "noun":
                yield from self._noun(sense)
            case "adjective":
                yield from self._adjective(sense)
            case "adverb":
                use = "adverb +manner" if sense.lemma.endswith("mente") else "adverb"
                yield self._entry(sense, Stem(sense.lemma), use)
            case _:
                yield self._entry(sense, Stem(sense.lemma), "noun +proper p3")

    def _entry(self, sense: Sense, stem: Stem, use: str) -> Entry:
        described = " ".join((use, stem.shows, *sense.notes))
        made = self.names.use(described, sense.rarity + stem.rarity, stem.trait.split())
        kind = sense.word_class if sense.word_class in ("noun", "verb") else "content"
        return Entry(stem.spelling, fan(sense.glosses, kind), (made,))

    def _verb(self, sense: Sense) -> Iterator[Entry]:
        lemma = sense.lemma
        notes = list(sense.notes)
        if lemma.endswith("rsi"):
            lemma = re.sub("(?<=[ou])r$|(?<=tra)r$", "rr", lemma[:-2]) + "e"
            sense = evolve(sense, rarity=sense.rarity + 1)
            notes.append("+pronominal")
        elif lemma == "avere" and "+perfect" not in notes:
            notes.append("+having")
        if "+perfect" not in notes:  # any verb may follow avere, but only a nom one essere
            notes.append("acc")
        sense = evolve(sense, notes=tuple(notes))
        for stem in verb_stems(lemma, self.irregulars, self.forms):
            if "+perfect" not in notes or not stem.spelling.startswith("fu"):  # "fu" is passive
                yield self._entry(sense, stem, "stem" if stem.trait else "verb")

    def _noun(self, sense: Sense) -> Iterator[Entry]:
        genders = [note for note in sense.notes if note in FIELD_VALUES["gender"]]
        singular, slash, plural = sense.lemma.partition("/")
        if slash:
            stems = [Stem(singular, shows="sg"), Stem(plural, shows="pl")]
        else:
            stems = [noun_stem(singular, " ".join(genders))]
            sense = evolve(sense, notes=tuple(n for n in sense.notes if n not in genders))
            if "+human" in sense.notes and not genders and (feminine := feminine_stem(singular)):
                stems.append(evolve(feminine, shows="+female f"))
        yield from (self._entry(sense, stem, "noun p3") for stem in stems if stem.spelling)

    def _adjective(self, sense: Sense) -> Iterator[Entry]:
        stem = adjective_stem(sense.lemma)
        yield self._entry(sense, stem, "adjective")
        if sense.rarity == CORE_RARITY and set(sense.notes) <= {"m", "f"}:
            for mark, gloss in degrees(sense.glosses.split(";")[0]).items():
                graded = evolve(sense, glosses=gloss, rarity=sense.rarity + 2)
                yield self._entry(graded, stem, f"adjective +{mark}")
