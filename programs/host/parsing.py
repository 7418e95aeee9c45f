"""Says what a reading is in a reader's terms, such as `acc sg f` or `3 sg perfect passive`."""

from collections.abc import Collection, Sequence

from attrs import frozen

from programs.stages.lookup.reference import Reading
from programs.stages.naming import name_of_indicator
from tapes.grammar.features import FIELDS, Names
from tapes.lexicon.terms import Term, term

# These follow a language's own, and name what the common marks say.
_TENSES = tuple(
    term("tense", name, marks)
    for name, marks in (
        ("imperative", "+finite +infinitive"),
        ("conditional", "+finite +conditional"),
        ("perfect subjunctive", "+finite +subjunctive +perfect"),
        ("past subjunctive", "+finite +subjunctive +past"),
        ("present subjunctive", "+finite +subjunctive"),
        ("future perfect", "+finite +future +perfect"),
        ("future", "+finite +future"),
        ("pluperfect", "+finite +past +perfect"),
        ("perfect", "+finite +perfect"),
        ("past", "+finite +past"),
        ("present", "+finite"),
        ("future participle", "+participle +future"),
        ("present participle", "+participle +ing"),
        ("past participle", "+participle"),
        ("perfect infinitive", "+infinitive +perfect"),
        ("future infinitive", "+infinitive +future"),
        ("infinitive", "+infinitive"),
        ("gerund", "+ing"),
    )
)
# By the names that the shipped inventories give their indicators. Any other name stands as it is.
_CLASSES = {
    "adjective": "adj",
    "adverb": "adv",
    "negation": "adv",
    "determiner": "det",
    "preposition": "prep",
    "junctor": "conj",
    "conjunction": "conj",
    "subordinator": "conj/rel",
    "relative": "rel",
    "clitic": "pron",
    "reflexive": "pron",
    "inverted": "pron",
    "clause": "verb",
    "age": "noun",
}
_DECLINED = ("noun", "name", "pron", "rel", "adj", "det")
_DEALT_WITH = "obl"  # the grammars' own case, which no language has


@frozen
class Parser:
    """Where endings show no case, a grammar may use that field for its own ends."""

    names: Names
    terms: Sequence[Term]
    has_cases: bool

    def parse(self, reading: Reading, spelling: str) -> str:
        """A compound tense has no one `spelling`, and is given none."""
        named = name_of_indicator(reading.indicator, self.names) or str(reading.indicator)
        marks, agreement = reading.marks, reading.agreement
        tenses = (each for each in (*self.terms, *_TENSES) if each.kind == "tense")
        tense = next((each.name for each in tenses if each.fits(named, marks, spelling)), "")
        case = _narrowed("case", agreement, without=_DEALT_WITH) if self.has_cases else ""
        number, gender = _narrowed("number", agreement), _narrowed("gender", agreement)
        word_class = _word_class(named, marks)
        if "participle" in marks:
            words = [tense, case, number, gender]
        elif "finite" in marks:
            person = _narrowed("person", agreement).replace("p", "")
            words = [person, number, tense, _voice(marks)]
        elif "infinitive" in marks:
            words = [tense, _voice(marks)]
        elif tense:
            words = [tense, case]
        elif word_class in _DECLINED:
            degree = next((mark for mark in ("superlative", "comparative") if mark in marks), "")
            is_plain = word_class == "noun" and case
            degree = degree if word_class == "adj" else ""
            words = ["" if is_plain else word_class, degree, case, number, gender]
        else:
            words = [word_class, f"+ {case}" if word_class == "prep" and case else ""]
        return " ".join(filter(None, words))


def _word_class(named: str, marks: Collection[str]) -> str:
    if "relative" in marks:
        return "rel"
    if named == "noun" and "pronoun" in marks:
        return "pron"
    if named == "noun" and "proper" in marks:
        return "name"
    return _CLASSES.get(named, named)


def _voice(marks: Collection[str]) -> str:
    if "passive" not in marks:
        return ""
    return "deponent" if "deponent" in marks else "passive"


def _narrowed(field: str, agreement: Collection[str], without: str = "") -> str:
    """The values that are left in a field, or nothing if they all are."""
    values = [value for value in FIELDS[field] if value != without]
    left = [value for value in values if value in agreement]
    return "/".join(left) if len(left) < len(values) else ""
