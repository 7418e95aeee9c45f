"""The one inflector: from a lemma to its stems, and from a stem to its forms."""

from collections.abc import Container, Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from attrs import evolve

from tapes.english.derivation import derived
from tapes.english.gloss import Gloss, Kind
from tapes.english.inflection import gloss
from tapes.grammar.features import ANY_AGREEMENT, GENDERS, Use, agrees
from tapes.lexicon.chunks import INVARIABLE, Entry, by_spelling
from tapes.lexicon.description import Description
from tapes.lexicon.lemma import COMMON, PHRASE, UNINFLECTED, WHOLE, Lemma, Sense
from tapes.lexicon.paradigms import Paradigm, StemRule, use_of
from tapes.lexicon.rules import as_read, parted, spellings_of

_KINDS = ("noun", "verb", "function")  # any other class has English that does not inflect


class Stem(NamedTuple):
    """`spelling` is the dictionary's. `degree` says how its English is made from the sense's."""

    spelling: str
    written: str
    use: Use
    lemma: Lemma
    sense: Sense
    degree: str = ""

    @property
    def glosses(self) -> tuple[str, ...]:
        return derived(self.sense.glosses, self.degree) if self.degree else self.sense.glosses

    @property
    def fan(self) -> tuple[Gloss, ...]:
        kind = self.lemma.word_class if self.lemma.word_class in _KINDS else "content"
        if kind == "content" and self.sense.glosses[0].count("/") == 1:
            kind = "noun"  # much/many changes with number, as a noun does
        first, *synonyms = (gloss(text, kind) for text in self.glosses)
        is_grammar = kind == "function" or first.kind is Kind.MODAL or first.forms == ("",)
        heads = frozenset[int]() if is_grammar else self.sense.heads_as(self.lemma.word_class)
        word_class = "" if first.kind is Kind.SOURCE else self.lemma.word_class
        if word_class == "content":  # a whole word, whose use begins with its class
            named = self.sense.grammar.partition(" ")[0]
            word_class = named if named in ("noun", "adjective", "adverb") else "function"
        return evolve(first, sense=heads, word_class=word_class), *synonyms

    @property
    def entry(self) -> Entry:
        return Entry(self.spelling, self.fan, (self.use,))


class Inflector:
    """The methods raise ValueError for a lemma that does not suit the language."""

    def __init__(self, description: Description) -> None:
        self.description, self.alphabet = description, description.alphabet
        self.settings, self.paradigms = description.settings, description.paradigms
        self.endings = by_spelling(description.endings, description.alphabet)
        self.has_cases = any("nom" not in ending.use.agreement for ending in description.endings)
        self.use, self.endings_of = cache(self._use), cache(self._endings_of)
        self.spell, self._likely = cache(description.alphabet.spell), cache(self._likely_paradigms)

    def __reduce__(self) -> tuple[type["Inflector"], tuple[Description]]:
        return Inflector, (self.description,)

    def is_on_drum(self, stem: Stem) -> bool:
        is_named = stem.written in self.settings["on_drum"] and not stem.use.paradigm
        return is_named or stem.lemma.paradigm == COMMON or _is_abbreviation(stem)

    def fitted(self, lemma: Lemma, attested: Container[str] | None = None) -> Lemma:
        """A lemma of one sense as the language's rules read it, with its paradigm and roots.

        Its headword may have principal parts after commas. `attested` is as in `rules.holds`.
        """
        headword = lemma.headword.partition(",")[0].strip()
        lemma = as_read(lemma, self.description.rules, attested)
        if not lemma.roots:
            cited = [part.strip() for part in lemma.headword.split(",")]
            paradigm, roots = self._paradigm(lemma, cited, attested)
            lemma = lemma._replace(paradigm=paradigm, roots=roots)
        return lemma._replace(headword=headword)

    def _paradigm(
        self, lemma: Lemma, cited: Sequence[str], attested: Container[str] | None
    ) -> tuple[str, tuple[str | None, ...]]:
        paradigms, word_class = self.paradigms, lemma.word_class
        if lemma.paradigm:
            if lemma.paradigm not in paradigms:
                raise ValueError(f"{lemma.paradigm!r} is not a paradigm")
            if roots := paradigms[lemma.paradigm].roots_of(cited, by_name=True):
                return lemma.paradigm, roots
            raise ValueError(f"{lemma.headword!r} is not cited as a word like {lemma.paradigm} is")
        if len(cited) == 1 and " " in self.spell(cited[0]):
            inflects = word_class in ("noun", "verb") or (word_class == "name" and self.has_cases)
            return PHRASE if inflects else UNINFLECTED, (cited[0],)
        if len(cited) == 1 and "." in cited[0]:
            return UNINFLECTED, (cited[0],)
        for paradigm in self._likely(word_class, cited[0][-3:]):
            roots = paradigm.roots_of(cited)
            if roots and paradigm.suits(lemma, roots[0] or "", attested):
                return paradigm.name, roots
        if word_class == "verb" or len(cited) > 1:
            raise ValueError(f"no paradigm fits the {word_class} {lemma.headword!r}")
        return UNINFLECTED, (cited[0],)

    def _likely_paradigms(self, word_class: str, end: str) -> list[Paradigm]:
        return [
            paradigm
            for paradigm in self.paradigms.values()
            if word_class in paradigm.classes and end.endswith(paradigm.parts[0].ending[-3:])
        ]

    def stems(self, lemma: Lemma) -> Iterator[Stem]:
        """Two stems that have one spelling and one first trait are joined. A phrase has none."""
        if lemma.paradigm == PHRASE:
            return
        rules: dict[tuple[str, tuple[str, ...], str], StemRule] = {}
        for rule in self.paradigms[lemma.paradigm].stems:
            if word := rule.applied(lemma.roots[rule.root]):
                key = word, rule.traits[:1], rule.grammar
                if key in rules:
                    shared = tuple(trait for trait in rule.traits if trait in rules[key].traits)
                    rule = rule._replace(traits=shared)
                rules[key] = rule
        word_class = "" if lemma.paradigm in (WHOLE, COMMON) else lemma.word_class
        variants = self.description.variants if word_class else ()
        for (word, _, _), rule in rules.items():
            spellings: dict[str, int] = {}
            for written, added in spellings_of(word, lemma, variants).items():
                spellings.setdefault(self.spell(written), added)
            for sense, (spelling, added) in product(lemma.senses, spellings.items()):
                rarity = sense.rarity + added
                if use := self.use(word_class, lemma.grammar, sense.grammar, rule, rarity):
                    yield Stem(spelling, word, use, lemma, sense, rule.english)

    def _use(
        self, word_class: str, shared: str, own: str, rule: StemRule, rarity: int
    ) -> Use | None:
        """A word's own gender overrules its paradigm's. In the other fields they must meet."""
        names = self.description.names
        if not word_class:
            return names.use(own, rarity)
        own = f"{parted(self.settings['classes'][word_class])[0]} {shared} {own}"
        marks = (word for word in rule.grammar.split() if word not in ANY_AGREEMENT)
        use = use_of(" ".join((own, *marks, str(rarity))), names, rule.traits)
        shown = use_of(rule.grammar, names).agreement
        if not GENDERS.isdisjoint(own.split()):
            shown |= GENDERS
        meet = use.agreement & shown
        return evolve(use, agreement=meet) if agrees(meet) else None

    def forms(self, stem: Stem) -> Iterator[tuple[str, Use]]:
        """Each word that a stem makes, with its use, the commonest first."""
        return ((stem.spelling + ending, use) for ending, use in self.endings_of(stem.use))

    def all_forms(self, lemma: Lemma) -> Iterator[tuple[str, Use]]:
        return (form for stem in self.stems(lemma) for form in self.forms(stem))

    def _endings_of(self, stem: Use) -> list[tuple[str, Use]]:
        found = [
            (spelling, use)
            for spelling, endings in self.endings.items()
            for ending in endings
            if (use := joined(stem, ending))
        ]
        return sorted(found, key=lambda form: form[1].rarity)


def joined(stem: Use, ending: Use) -> Use | None:
    """The use of the word that they make, or None if they are a pun."""
    meet = stem.agreement & ending.agreement
    if not ((stem.paradigm or INVARIABLE) <= ending.paradigm and agrees(meet)):
        return None
    indicator = ending.indicator or stem.indicator
    return Use(indicator, stem.marks | ending.marks, meet, stem.rarity + ending.rarity)


def _is_abbreviation(stem: Stem) -> bool:
    """No reel can hold a word with a point."""
    return stem.lemma.is_listed and "." in stem.spelling and " " not in stem.spelling
