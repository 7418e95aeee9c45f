"""The forms that a stem makes with a language's endings, and those by which it is cited."""

from collections.abc import Iterator
from functools import cache

from attrs import evolve

from tapes.english.gloss import Gloss, Kind
from tapes.grammar.features import Use, agrees
from tapes.lexicon.chunks import INVARIABLE, Language

_VERBAL = (Kind.VERB, Kind.BE, Kind.MODAL)
_TENSES = frozenset({"past", "future", "conditional", "may", "perfect", "subjunctive", "ing"})
MOODS = frozenset({"finite", "infinitive", "ing", "participle"})
INFLECTIONAL = _TENSES | MOODS | {"passive", "progressive", "object", "subject", "host"}

Form = tuple[str, Use]  # an ending, and the use of the word that it completes


def is_whole(use: Use) -> bool:
    return use.paradigm <= INVARIABLE


class Forms:
    """Inflects the stems of one language. It knows only the marks that all languages share."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._names = {number: name for name, number in language.inventory.names.indicators.items()}
        # Grammars of languages with cases follow Latin, and cite a verb by its first person.
        uses = (use for uses in language.endings.values() for use in uses)
        self.has_cases = any("nom" not in use.agreement for use in uses)
        self.of, self.citations = cache(self._of), cache(self._citations)

    def _of(self, stem: Use) -> tuple[Form, ...]:
        """The commonest first."""
        forms = (
            (spelling, joined)
            for spelling, endings in self.language.endings.items()
            for ending in endings
            if (joined := _joined(stem, ending))
        )
        return tuple(sorted(forms, key=lambda form: form[1].rarity))

    def parses(self, spelling: str) -> Iterator[tuple[str, int, Use, Use]]:
        """Each stem that may begin a word: its spelling, entry and use, and the word's use."""
        for cut in range(1, len(spelling) + 1):
            endings = self.language.endings.get(spelling[cut:], ())
            entries = self.language.stems.get(spelling[:cut], ()) if endings else ()
            for number, entry in enumerate(entries):
                for stem in entry.uses:
                    for joined in filter(None, (_joined(stem, ending) for ending in endings)):
                        yield spelling[:cut], number, stem, joined

    def word_class(self, use: Use, gloss: Gloss) -> str:
        name = self._names.get(use.indicator, "")
        if name == "verb" or gloss.kind in _VERBAL:
            # A noun that is glossed as a verb is the half of an idiom.
            return "idiom" if is_whole(use) and not use.marks & MOODS else "verb"
        if name == "determiner" and not is_whole(use):
            return "adjective"
        return name if name in ("noun", "adjective", "adverb") else "particle"

    def _citations(self, stem: Use, word_class: str) -> tuple[str, ...]:
        """The endings with which this stem makes its word's headword."""
        if word_class == "verb":
            return self.first_persons(stem) if self.has_cases else self.infinitives(stem)
        if word_class not in ("noun", "adjective"):
            return ("",) * is_whole(stem)
        wanted = {"m"} if word_class == "adjective" else set()
        wanted |= {"nom"} if self.has_cases else set()
        if "sg" in stem.agreement or (word_class == "noun" and is_whole(stem)):
            wanted.add("sg")
        return tuple(ending for ending, use in self.of(stem) if wanted <= use.agreement)[:1]

    def first_persons(self, stem: Use) -> tuple[str, ...]:
        return _plainest(
            (ending, use)
            for ending, use in self.of(stem)
            if use.marks & MOODS == {"finite"} and {"p1", "sg"} <= use.agreement
        )[:1]

    def infinitives(self, stem: Use) -> tuple[str, ...]:
        return _plainest(form for form in self.of(stem) if form[1].marks & MOODS == {"infinitive"})


def is_principal(use: Use) -> bool:
    """Is it a form that a dictionary may print after the headword?"""
    if "finite" in use.marks:
        return "past" in use.marks and {"p1", "sg"} <= use.agreement and "passive" not in use.marks
    return bool(use.agreement & {"nom", "gen"}) and not {"ing", "future"} & use.marks


def _plainest(forms: Iterator[Form]) -> tuple[str, ...]:
    """In the present tense, and passive only for a verb with no active."""
    ranked = [((("passive" in u.marks), u.rarity), e) for e, u in forms if not u.marks & _TENSES]
    return tuple(dict.fromkeys(ending for rank, ending in ranked if rank == min(ranked)[0]))


def _joined(stem: Use, ending: Use) -> Use | None:
    if not (stem.paradigm or INVARIABLE) <= ending.paradigm:
        return None
    meet = stem.agreement & ending.agreement
    if not agrees(meet):
        return None
    return evolve(
        stem,
        indicator=ending.indicator or stem.indicator,
        marks=stem.marks | ending.marks,
        agreement=meet,
        rarity=stem.rarity + ending.rarity,
    )
