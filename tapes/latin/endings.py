"""Whitaker's inflections as endings, and the traits by which they meet their stems.

A stem has the trait of its paradigm. If it serves as only the first or only the second of its
word's stems, it has the trait "first" or "second" too. A deponent's stem has "deponent", which
active endings do not accept.
"""

from collections.abc import Iterable, Iterator

from attrs import evolve

from tapes.grammar.features import FIELD_VALUES, Names, Use
from tapes.latin import whitaker
from tapes.latin.whitaker import Inflection
from tapes.lexicon.chunks import Ending

# Whitaker has more paradigms than the machine has traits, so near neighbours share one.
_SHARED = {
    "rosa": "N 1 1",
    "Aeneas": "N 1 6, N 1 7, N 1 8, ADJ 2 1, ADJ 2 3",
    "servus": "N 2 1",
    "bellum": "N 2 2",
    "puer": "N 2 3",
    "filius": "N 2 4, N 2 5",
    "Delos": "N 2 6, N 2 7, N 2 8, N 2 9, ADJ 2 6, ADJ 2 7, ADJ 2 8",
    "rex": "N 3 1, N 3 3",
    "nomen": "N 3 2",
    "mare": "N 3 4",
    "lampas": "N 3 6, N 3 7, N 3 8, N 3 9",
    "manus": "N 4 1, N 4 2",
    "res": "N 5 1",
    "bonus": "ADJ 1 1, ADJ 2 2",
    "pulcher": "ADJ 1 2",
    "solus": "ADJ 1 3",
    "alter": "ADJ 1 4",
    "felix": "ADJ 3 1, ADJ 3 3, ADJ 3 6",
    "fortis": "ADJ 3 2",
    "do": "V 1 1",
    "moneo": "V 2 1",
    "rego": "V 3 1",
    "fero": "V 3 2",
    "fio": "V 3 3",
    "audio": "V 3 4",
    "absum": "V 5 1",
    "possum": "V 5 2",
    "eo": "V 6 1",
    "volo": "V 6 2",
}
PARADIGMS = {code: trait for trait, codes in _SHARED.items() for code in codes.split(", ")}
# A verb like amo needs only one stem, since its perfect and participle follow from it.
REGULAR, COMPARATIVE, PERFECT, SHORT_PERFECT, SUPINE = "amo", "melior", "rexi", "audii", "rectus"
KEYS = {1: "first", 2: "second"}
DEPONENT = "deponent"

_VALUES = {
    **{case.upper(): case for case in ("nom", "gen", "dat", "acc", "abl", "voc")},
    **{"S": "sg", "P": "pl", "M": "m", "F": "f", "N": "n", "C": "m f"},
    **{"1": "p1", "2": "p2", "3": "p3"},
}
_TENSES = {
    "PRES": "",
    "IMPF": "+past",
    "FUT": "+future",
    "PERF": "+past",
    "PLUP": "+past +perfect",
    "FUTP": "+perfect",
}
_PARTICIPLES = {
    ("PRES", "ACTIVE"): "+ing",
    ("PERF", "PASSIVE"): "+past +object",
    ("FUT", "ACTIVE"): "+infinitive +future",
    ("FUT", "PASSIVE"): "+infinitive +passive +object",
}
_RARITY = {"A": 0, "B": 2, "C": 4}
_NOUN_PENALTIES = {
    **dict.fromkeys(("ABL S a", "DAT S ae", "DAT S i", "VOC S e", "VOC S "), 1),
    **dict.fromkeys(("GEN S ae", "GEN S i", "GEN S is", "GEN S us", "GEN P um", "GEN P ium"), 1),
    **dict.fromkeys(("NOM P us", "ACC P us"), 1),
    "ACC P is": 2,
    "GEN S ": 4,
}
_DIRECT = frozenset({"nom", "acc"})


def values(codes: Iterable[str]) -> str:
    """Whitaker's codes of case, number, gender and person, in the inventory's words."""
    return " ".join(_VALUES[code] for code in codes if code in _VALUES)


def verb_form(codes: tuple[str, ...]) -> str:
    """The marks and agreement of a verb's tense, voice, mood, person and number."""
    tense, voice, mood, *agreement = codes[:5]
    marks = "+perfect" if tense == "PERF" and mood != "IND" else _TENSES[tense]
    marks += " +passive +object" * (voice == "PASSIVE")
    if mood == "INF":
        return f"{marks} +infinitive nom acc"
    marks += {"IND": "", "SUB": " +subjunctive", "IMP": " +infinitive +subject"}[mood]
    return f"{marks} +finite nom {values(agreement)}"


def endings(names: Names) -> list[Ending]:
    found: dict[tuple[str, str, int, Use], int] = {}
    for row in filter(_is_usual, whitaker.inflections()):
        for description, rarity in _descriptions(row):
            use = names.use(description)
            for spelling, trait, key in _places(row):
                place = spelling, trait, key, use
                found[place] = min(rarity, found.get(place, rarity))
    made = [
        Ending(spelling, evolve(use, rarity=rarity, paradigm=_accepted(trait, key, use)))
        for (spelling, trait, key, use), rarity in found.items()
    ]
    for field in ("gender", "case", "gender"):
        made = _merged(made, FIELD_VALUES[field])
    return _shared(made)


def _is_usual(row: Inflection) -> bool:
    """Archaic and very rare endings would make more puns than they find words."""
    code = f"{row.part} {row.inflection}"
    if row.frequency not in _RARITY or code.startswith(("V 7", "V 8", "V 9", "ADJ 3 6")):
        return False
    if row.part == "V":
        is_future_command = row.codes[0] == "FUT" and row.codes[2] == "IMP"
        if is_future_command:
            return row.ending.endswith("tote") or row.ending == "esto"
        return (code, row.ending) != ("V 3 1", "")  # dic, duc and fac are whole words
    if row.codes[0] == "VOC":  # elsewhere the nominative stands for it
        return code.startswith("N 2") and row.ending in ("e", "")
    if row.codes[0] == "LOC":
        return False
    if row.age == "X" or code == "N 2 4":
        return True
    return row.frequency == "A" and (row.age != "B" or row.part == "N")


def _descriptions(row: Inflection) -> Iterator[tuple[str, int]]:
    if row.part == "V":
        yield f"0 {verb_form(row.codes)}", _conjugated_rarity(row)
        return
    agreement, rarity = values(row.codes[:3]), _declined_rarity(row)
    if row.part != "VPAR":
        yield f"0 {agreement}", rarity
        return
    case, number, gender, tense, voice, _ = row.codes
    if (number, gender, tense, voice) == ("S", "N", "FUT", "PASSIVE") and case != "NOM":
        # The gerund's accusative follows ad, which makes it an English infinitive.
        mark, penalty = ("+infinitive", 2) if case == "ACC" else ("+ing", 0)
        yield f"noun {mark} +determined +pronoun {agreement} p3", rarity + penalty
    yield f"0 +participle {_PARTICIPLES[tense, voice]} {agreement}", rarity + 1 + (tense == "FUT")


def _conjugated_rarity(row: Inflection) -> int:
    tense, voice, mood, person, _ = row.codes
    passive = voice == "PASSIVE"
    penalties = (
        _RARITY[row.frequency] + 2 * (row.age in "AB"),
        mood == "IMP" or (mood == "SUB" and tense in ("PRES", "PERF")),
        person == "2",
        2 * (passive and person in "12"),
        3 * (passive and mood != "IMP" and row.ending.endswith("re")),
        # Venit and legimus are taken as perfects, and dicam and regi give way to nouns.
        tense != "PERF" and row.ending in ("it", "imus", "am", "or", "i"),
    )
    return sum(penalties)


def _declined_rarity(row: Inflection) -> int:
    """Of forms that look alike, a nominative comes first, and a noun before an adjective.

    An adjective loses nothing by this, since agreement with its noun brings it forward.
    """
    form = f"{row.codes[0]} {row.codes[1]} {row.ending}"
    if row.part != "N":
        is_subject = row.codes[0] == "NOM" or (row.codes[0] == "ACC" and row.codes[2] == "N")
        rarity = _RARITY[row.frequency] + (not is_subject) + row.ending.endswith("ia")
        return rarity + 2 * (form in ("GEN P um", "ACC P is"))
    if row.inflection == "2 4" and form == "GEN S i":  # consilii: late, says Whitaker, but usual
        return 1
    return _RARITY[row.frequency] + 2 * (row.age in "AB") + _NOUN_PENALTIES.get(form, 0)


def _places(row: Inflection) -> Iterator[tuple[str, str, int]]:
    """The spellings of an ending, each with the paradigm and the stem that take it."""
    part, ending = "V" if row.part == "VPAR" else row.part, row.ending
    if part == "V" and row.key == 3:
        yield from [(ending, PERFECT, 0), (ending, SHORT_PERFECT, 0), ("av" + ending, REGULAR, 0)]
        if ending.startswith("is"):  # audisti, amasse
            yield from [(ending[1:], SHORT_PERFECT, 0), ("a" + ending[1:], REGULAR, 0)]
        if ending in ("erunt", "erat", "erant", "erit", "erint"):  # amarunt
            yield "a" + ending[1:], REGULAR, 0
    elif part == "V" and row.key == 4:
        yield from [(ending, SUPINE, 0), ("at" + ending, REGULAR, 0)]
    elif part == "ADJ" and row.key == 3:
        yield ending, COMPARATIVE, 0
    elif row.key in KEYS:
        wanted = f"{part} {row.inflection}".removesuffix("0")
        for trait in dict.fromkeys(t for code, t in PARADIGMS.items() if code.startswith(wanted)):
            yield ending, trait, row.key
            if trait == "do":
                yield ending, REGULAR, row.key


def _accepted(trait: str, key: int, use: Use) -> frozenset[str]:
    suits_deponent = use.marks & {"passive", "participle", "ing"}
    return frozenset([trait] + ([KEYS[key]] if key else []) + [DEPONENT] * bool(suits_deponent))


def _merged(endings: list[Ending], field: frozenset[str]) -> list[Ending]:
    """Joins endings that differ only in one field.

    Nominative and accusative stay apart from the other cases, so that the inventory can ask
    whether a word's first reading is oblique.
    """
    joined: dict[tuple[str, Use, bool], frozenset[str]] = {}
    for ending in endings:
        agreement = ending.use.agreement
        rest = evolve(ending.use, agreement=agreement - field)
        key = ending.spelling, rest, agreement.isdisjoint(_DIRECT)
        joined[key] = joined.get(key, frozenset()) | agreement
    return [
        Ending(spelling, evolve(use, agreement=agreement))
        for (spelling, use, _), agreement in joined.items()
    ]


def _shared(endings: list[Ending]) -> list[Ending]:
    """Joins endings that differ only in their paradigm."""
    conditions = {*KEYS.values(), DEPONENT}
    joined: dict[tuple[str, Use], frozenset[str]] = {}
    for ending in endings:
        key = ending.spelling, evolve(ending.use, paradigm=ending.use.paradigm & conditions)
        joined[key] = joined.get(key, frozenset()) | ending.use.paradigm
    return [
        Ending(spelling, evolve(use, paradigm=traits)) for (spelling, use), traits in joined.items()
    ]
