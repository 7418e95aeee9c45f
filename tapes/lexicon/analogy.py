"""Inflects a new word as a known word is inflected: its model, or those that end as it does."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from tapes.grammar.features import GENDERS, Use
from tapes.lexicon.chunks import shared_start
from tapes.lexicon.inflector import Inflector
from tapes.lexicon.lemma import Lemma

_LONGEST_TERMINATION = 7
_FEWEST_WITNESSES = 4  # one or two words that end alike may be irregular
_QUORUM = 0.35  # the share of a paradigm's words that must have a root, for it to count in favour


class Likeness(NamedTuple):
    """How a word inflects. Each root is the cited word less one ending and with another."""

    paradigm: str
    changes: tuple[tuple[str, str] | None, ...]
    grammar: str


class Analogy:
    """The lemmas that inflect, in the order of a rhyming dictionary."""

    def __init__(self, inflector: Inflector, lemmas: Iterable[Lemma]) -> None:
        self.inflector, self._paradigms = inflector, inflector.paradigms
        self._rhymes = sorted(
            (x.word_class, cited[::-1], n, x)
            for n, x in enumerate(lemmas)
            if self._paradigms[x.paradigm].classes and not x.parent and x.headword.isalpha()
            for cited in self.citations(x)
        )
        self._votes = cache(self._voted)

    def citations(self, lemma: Lemma) -> list[str]:
        """The words by which a paradigm cites its lemma: a verb may have "amo" and "amare"."""
        parts = self._paradigms[lemma.paradigm].parts[: 2 if lemma.word_class == "verb" else 1]
        pairs = zip(lemma.roots, parts, strict=False)
        return [root + p.ending for root, p in pairs if root is not None and p.bracket != "["]

    def modelled(self, lemma: Lemma, model: Lemma, forms: Sequence[str]) -> Lemma | None:
        """The lemma with the paradigm of its model, if it ends as that does."""
        made = (self._like(lemma, _likeness(model, cited)) for cited in self.citations(model))
        return next((self.with_parts(each, forms) or each for each in made if each), None)

    def guessed(self, lemma: Lemma, forms: Sequence[str] = ()) -> tuple[int, Lemma] | None:
        """The likeliest lemma that makes the principal parts with the fewest changes, after the
        number of letters of termination that suggest it."""
        word, gender = lemma.headword.lower(), GENDERS.intersection(lemma.grammar.split())
        word_class, found = "noun" if lemma.word_class == "name" else lemma.word_class, []
        lengths = range(min(len(word) - 1, _LONGEST_TERMINATION), 0, -1)
        votes = [(n, self._votes(word_class, word[-n:], gender)) for n in lengths]
        for length, counts in sorted(votes, key=lambda vote: vote[1].total() < _FEWEST_WITNESSES):
            for made in filter(None, (self._like(lemma, likeness) for likeness in counts)):
                if not self._paradigms[made.paradigm].parts[0].context.search(made.roots[0] or ""):
                    continue
                if not (changes := self.lacking(made, forms)):
                    return length, made
                if mended := self.with_parts(made, forms):
                    found.append((changes, mended))
        if found:
            return 0, min(found, key=lambda each: each[0])[1]
        plain = self.guessed(lemma) if forms else None
        return (-1, plain[1]) if plain else None

    def lacking(self, lemma: Lemma, forms: Sequence[str]) -> int:
        """How many of these principal parts it cannot make. "-ae" is the end of one."""
        stems = self.inflector.stems(lemma) if forms else ()
        made = (form for stem in stems if not stem.degree for form in self.inflector.forms(stem))
        own = [f" {spelling}" for spelling, use in made if is_principal(use)]
        spell = self.inflector.spell
        wanted = (spell(form[1:]) if form[0] == "-" else f" {spell(form)}" for form in forms)
        return sum(not any(word.endswith(end) for word in own) for end in wanted)

    def with_parts(self, lemma: Lemma, forms: Sequence[str]) -> Lemma | None:
        """The lemma with its later roots changed to make the principal parts, if that can be."""
        for form in forms:
            if form[0] == "-" and self.lacking(lemma, [form]):  # as "accipio, -cepi"
                form = lemma.headword.rpartition(form[1])[0] + form[1:]
            tried = [lemma, *self._with_root(lemma, form)]
            lemma = min(tried, key=lambda each: self.lacking(each, forms))
        return None if self.lacking(lemma, forms) else lemma

    def _with_root(self, lemma: Lemma, form: str) -> Iterator[Lemma]:
        """A supine may be cited in another gender, so only the length of an ending counts."""
        for n, part in enumerate(self._paradigms[lemma.paradigm].parts[1:], 1):
            root = form[: len(form) - len(part.ending)]
            yield lemma._replace(roots=(*lemma.roots[:n], root, *lemma.roots[n + 1 :]))

    def _like(self, lemma: Lemma, likeness: Likeness) -> Lemma | None:
        word, ending = lemma.headword, self._paradigms[likeness.paradigm].parts[0].ending
        roots = tuple(
            word.removesuffix(change[0]) + change[1]
            if change and word.endswith(change[0])
            else None
            for change in likeness.changes
        )
        if roots[0] is None:
            return None
        made = lemma._replace(headword=roots[0] + ending, paradigm=likeness.paradigm, roots=roots)
        return made._replace(grammar=lemma.grammar or likeness.grammar)

    def _voted(self, word_class: str, end: str, gender: frozenset[str]) -> Counter[Likeness]:
        """The ways in which words that end so inflect, with their counts, the likeliest first."""
        start = bisect_left(self._rhymes, (word_class, end[::-1]))
        stop = bisect_left(self._rhymes, (word_class, end[::-1] + "\uffff"))
        alike = (_likeness(x, cited[::-1]) for _, cited, _, x in self._rhymes[start:stop])
        counts = Counter(
            x for x in alike if gender <= (GENDERS.intersection(x.grammar.split()) or GENDERS)
        )
        support = Counter[object]()  # a root has its own votes, since dictionaries omit parts
        for each, count in counts.items():
            roots = ((each.paradigm, *root) for root in enumerate(each.changes))
            support.update(dict.fromkeys([each.paradigm, *roots], count))

        def likelihood(each: Likeness) -> tuple[int, float, int]:
            roots = (support[each.paradigm, n, c] for n, c in enumerate(each.changes) if c)
            total = support[each.paradigm]
            return total, sum(votes - total * _QUORUM for votes in roots), counts[each]

        ranked = sorted(counts, key=likelihood, reverse=True)
        return Counter({each: counts[each] for each in ranked})


def _likeness(model: Lemma, cited: str) -> Likeness:
    """Marks of meaning, such as `human`, stay with the model. Its gender and voice are taken."""
    shared = (len(shared_start([cited, root or ""])) for root in model.roots)
    pairs = zip(model.roots, shared, strict=True)
    changes = tuple(None if root is None else (cited[n:], root[n:]) for root, n in pairs)
    grammar = model.words & {*GENDERS, "+deponent"}
    return Likeness(model.paradigm, changes, " ".join(sorted(grammar)))


def is_principal(use: Use) -> bool:
    """Is it a form that a dictionary may print after the headword?"""
    if "finite" in use.marks:
        return "past" in use.marks and {"p1", "sg"} <= use.agreement
    return "nom" in use.agreement or {"gen", "sg"} <= use.agreement
