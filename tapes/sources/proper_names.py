"""What Whitaker's capitalised entries name: persons, families, peoples and towns."""

import re
from collections.abc import Iterator

from tapes.lexicon.lemma import Lemma, Sense

_RAREST = 7  # a name that he calls rare is still likelier than a common word with a capital
_PERSON, _PEOPLE, _PLACE = "P", "G", "L"  # his kinds of noun
_OF_A_PEOPLE = "+people +human"
_TOWN = re.compile(r"\b(city|town|colony|capital|port)\b(?! of that)", re.IGNORECASE)
_PLURAL = re.compile(r"[^;]*\(pl\.\)")  # said of the first sense
_TRIBE = re.compile(r"\b(tribe|people)\b")
_ADJECTIVE_ENDS = {"ic$": "ic", "in$": "ine", "(?<=[eiu])$": "an", "(ens)?$": "ian"}


def of_noun(lemma: Lemma, kind: str, meaning: str) -> Lemma:
    """A member of a people is a noun that has a plural. A tribe is a plural name, with "the"."""
    sense = lemma.senses[0]
    if kind == _PERSON and not _TRIBE.search(meaning):
        return _proper(lemma, "noun", sense)
    name = next((text for text in sense.glosses if text[0].isupper()), lemma.headword)
    is_plural = bool(_PLURAL.match(meaning))
    if kind in (_PEOPLE, _PERSON):
        ends = ("i", "ae", "es", "s") if is_plural else ("ii", "ni", "ae", "es")
        if name.endswith(ends):
            return _proper(lemma, "name", Sense((name,), f"{_OF_A_PEOPLE} pl", sense.rarity))
        return _proper(lemma, "noun", Sense((name,), _OF_A_PEOPLE, sense.rarity))
    marks = f"{sense.grammar} +determined"
    if kind == _PLACE:
        marks += " pl" if is_plural else " sg"
        marks += " +town" if _TOWN.search(meaning) and "river" not in meaning else ""
    return _proper(lemma, "name", Sense((name,), marks.strip(), sense.rarity))


def of_adjective(lemma: Lemma, meaning: str) -> Iterator[Lemma]:
    """He often has only the adjective, where a text means a man of the family, or the people."""
    sense, root = lemma.senses[0], lemma.roots[0] or ""
    is_described = bool(sense.glosses) and sense.glosses[0].startswith("of ")
    if lemma.paradigm == "bonus":
        named = lemma._replace(paradigm="servus", roots=(root, root), grammar="m", twin="")
        if root.endswith("i") and re.search(r"\bgens\b", meaning):
            man = Sense((lemma.headword,), "+human +determined sg", sense.rarity)
            yield _proper(named._replace(paradigm="filius"), "name", man)
        elif is_described and (root.endswith(("an", "in", "on")) or _TRIBE.search(meaning)):
            yield _proper(named, "name", Sense((f"{root}i",), f"{_OF_A_PEOPLE} pl", sense.rarity))
    if is_described:
        sense = sense._replace(glosses=(_adjective(sense.glosses[0], lemma.roots[1] or root),))
    yield _proper(lemma, "adjective", sense)


def _adjective(description: str, root: str) -> str:
    """One word that can stand before a noun: "Aquitanian", for "of Aquitania"."""
    if place := re.fullmatch(r"of ([A-Z]\w+a)", description):
        return f"{place[1]}n"
    end = next(end for end in _ADJECTIVE_ENDS if re.search(end, root))
    return re.sub(end, _ADJECTIVE_ENDS[end], root, count=1)


def _proper(lemma: Lemma, word_class: str, sense: Sense) -> Lemma:
    senses = (sense._replace(rarity=min(sense.rarity, _RAREST)),)
    grammar = f"{lemma.grammar} +proper".strip()
    return lemma._replace(word_class=word_class, senses=senses, grammar=grammar)
