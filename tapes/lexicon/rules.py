"""Rules about lemmas: what a headword shows of its grammar, and the words that are made from it."""

import re
from collections.abc import Container, Iterator, Sequence

from attrs import frozen

from tapes.english.derivation import DERIVATIONS, derived
from tapes.grammar.features import ANY_AGREEMENT
from tapes.lexicon.lemma import Lemma

CLASSES = ("noun", "name", "verb", "adjective", "adverb")
_CONDITION = re.compile(r"[+-]\S+|\d+|plain|listed|unlisted|gloss:.+|has:-.*")

Respelling = tuple[tuple[re.Pattern[str], str], ...]


def pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise ValueError(f"{text!r} is not a regular expression: {error}") from None


def respelling(cell: str) -> Respelling:
    """From `eux$>eusement; $>ement`. A pattern with no replacement leaves the word as it is."""
    parts = (part.strip().partition(">") for part in cell.split(";"))
    made = tuple((pattern(old), new if sign else r"\g<0>") for old, sign, new in parts)
    for old, new in made:
        try:
            old.sub(new, "")
        except (re.error, IndexError) as error:
            raise ValueError(f"{new!r} is not a replacement for {old.pattern!r}: {error}") from None
    return made


def respelled(word: str, changes: Respelling) -> str | None:
    """The word as the first pattern that it has changes it, or None if it has none."""
    for old, new in changes:
        if old.search(word):
            return old.sub(new, word)
    return None


def conditions(cell: str) -> tuple[str, ...]:
    for word in cell.split():
        if word not in ANY_AGREEMENT and not _CONDITION.fullmatch(word):
            raise ValueError(f"{word!r} is not a condition")
        if word.startswith("gloss:"):
            pattern(word.removeprefix("gloss:"))
    return tuple(cell.split())


def holds(condition: str, lemma: Lemma, root: str, attested: Container[str] | None) -> bool:
    """`attested` are the forms that a source knows, or None for a word that someone has listed."""
    sense = lemma.senses[0]
    grammar = f"{lemma.grammar} {sense.grammar}".split()
    match condition.split(":", 1):
        case ["listed" | "unlisted"]:
            return (attested is None) == (condition == "listed")
        case ["plain"]:
            return not any(word.startswith("+") for word in grammar)
        case ["gloss", text]:
            return any(re.search(text, gloss) for gloss in sense.glosses)
        case ["has", ending]:
            return root + ending[1:] in (attested or ())
    if condition.isdecimal():
        return sense.rarity <= int(condition)
    if condition.startswith("-"):
        return condition[1:] not in grammar and f"+{condition[1:]}" not in grammar
    return condition in grammar


@frozen
class Variant:
    """A row of spellings.tsv. A word so spelt is rarer by `rarity`."""

    changes: Respelling
    rarity: int
    conditions: tuple[str, ...]


def spellings_of(word: str, lemma: Lemma, variants: Sequence[Variant]) -> dict[str, int]:
    """A stem or a whole word, and then its other spellings, each with what it adds to the rarity.

    A variant applies also to the spellings that earlier ones made, and the rarer of them counts.
    """
    found, attested = {word: 0}, None if lemma.is_listed else ()
    for variant in variants:
        for known, rarity in [*found.items()]:
            made = respelled(known, variant.changes)
            if made and all(holds(each, lemma, word, attested) for each in variant.conditions):
                found.setdefault(made, max(rarity, variant.rarity))
    return found


def parted(grammar: str) -> tuple[str, int]:
    """A cell of grammar without its numbers, and their sum, which is to be added to a rarity."""
    words = grammar.split()
    numbers = [word for word in words if word.removeprefix("-").isdecimal()]
    return " ".join(word for word in words if word not in numbers), sum(map(int, numbers))


@frozen
class Rule:
    """A row of rules.tsv. One that `derives` makes a further lemma, and others change the lemma."""

    derives: bool
    word_class: str
    conditions: tuple[str, ...]
    changes: Respelling
    grammar: str
    rarity: int
    sets_rarity: bool  # in place of adding to it
    new_class: str
    paradigm: str
    english: str

    def applied(self, lemma: Lemma, attested: Container[str] | None) -> Lemma | None:
        word = respelled(lemma.headword, self.changes)
        if word is None or not all(holds(each, lemma, word, attested) for each in self.conditions):
            return None
        sense = lemma.senses[0]
        glosses = derived(sense.glosses, self.english) if self.english else sense.glosses
        if not glosses:
            return None
        heads = tuple(sorted(sense.heads_as(lemma.word_class))) if self.english else sense.heads
        if self.new_class:
            lemma, sense = Lemma(word, self.new_class, (), lemma.origin), sense._replace(grammar="")
        rarity = self.rarity if self.sets_rarity else sense.rarity + self.rarity
        grammar = f"{sense.grammar} {self.grammar}".strip()
        senses = (sense._replace(glosses=glosses, grammar=grammar, rarity=rarity, heads=heads),)
        if self.paradigm or (self.derives and word != lemma.headword):
            lemma = lemma._replace(paradigm=self.paradigm, roots=())
        return lemma._replace(headword=word, senses=senses)


def read_rule(cells: list[str]) -> Rule:
    kind, word_class, only_if, change, result, english = [*cells, "", "", "", "", ""][:6]
    if kind not in ("read", "derive") or word_class not in CLASSES:
        raise ValueError(f"a rule begins with read or derive, and one of {', '.join(CLASSES)}")
    if english and english not in DERIVATIONS and "*" not in english:
        raise ValueError(f"the English needs a *, or is one of {', '.join(DERIVATIONS)}")
    words = result.split()
    new_class = words.pop(0) if words[:1] and words[0] in CLASSES else ""
    paradigm = next((word[3:] for word in words if word.startswith("as:")), "")
    grammar, rarity = parted(" ".join(w.lstrip("=") for w in words if not w.startswith("as:")))
    return Rule(
        kind == "derive",
        word_class,
        conditions(only_if),
        respelling(change),
        grammar,
        rarity,
        "=" in result,
        new_class,
        paradigm,
        english,
    )


def as_read(lemma: Lemma, rules: Sequence[Rule], attested: Container[str] | None) -> Lemma:
    """The lemma with the word that inflects for its headword: "trovare" for "trovarsi"."""
    for rule in rules:
        if not rule.derives and rule.word_class == lemma.word_class:
            lemma = rule.applied(lemma, attested) or lemma
    return lemma


def derivatives(
    lemma: Lemma, rules: Sequence[Rule], attested: Container[str] | None
) -> Iterator[Lemma]:
    for rule in rules:
        for sense in lemma.senses if rule.derives and rule.word_class == lemma.word_class else ():
            if made := rule.applied(lemma._replace(senses=(sense,)), attested):
                yield made._replace(twin="", parent=lemma.headword)
