"""Inflects a new word as a known word is inflected: its model, or those that end as it does."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from attrs import evolve, frozen

from tapes.dictionaries.forms import INFLECTIONAL, Forms, is_principal
from tapes.dictionaries.lexemes import Lexeme, Part, shared_letters
from tapes.grammar.features import FIELD_VALUES, Use
from tapes.sources.article import INFLECTED

_LONGEST_TERMINATION = 7
_FEWEST_WITNESSES = 4  # one or two words that end alike may be irregular
_MOST_TRIED = 60
_QUORUM = 0.35  # the share of such words that must have a part, for it to count in favour


@frozen(cache_hash=True)
class Rule:
    """Makes one part of a word: `cut` is taken from the end of the headword, and `add` added."""

    cut: str
    add: str
    use: Use
    degree: int


Paradigm = tuple[Rule, ...]  # the first rule makes the headword's own stem


def paradigm_of(lexeme: Lexeme, headword: str) -> Paradigm:
    """Marks of meaning, such as `human`, stay with the model. Those of form are taken."""
    marks = frozenset().union(*(part.use.marks for part in lexeme.parts if not part.degree))
    # Nouns use the bits of a verb's tenses for marks of their own.
    own = marks - (INFLECTIONAL | {"deponent"} if lexeme.word_class == "verb" else set())
    rules = []
    for part in lexeme.parts:
        if not part.degree or part.spelling != lexeme.parts[0].spelling:
            shared = shared_letters(headword, part.spelling)
            use = _plain(part.use, own, part.use.rarity - lexeme.use.rarity)
            rules.append(Rule(headword[shared:], part.spelling[shared:], use, part.degree))
    return tuple(dict.fromkeys(rules))


@cache
def _plain(use: Use, marks: frozenset[str], rarity: int) -> Use:
    return evolve(use, marks=use.marks - marks, rarity=max(rarity, 0))


def inflected(headword: str, paradigm: Paradigm) -> list[Part]:
    """The parts that the rules can make; none, if they cannot make the first."""
    fits = [headword.endswith(rule.cut) and headword + rule.add != rule.cut for rule in paradigm]
    return [
        Part(headword.removesuffix(rule.cut) + rule.add, False, 0, rule.use, rule.degree)
        for rule, fit in zip(paradigm, fits, strict=True)
        if fit and fits[0]
    ]


def lacks(parts: Sequence[Part], form: str, forms: Forms) -> bool:
    """`form` is a principal part, or a hyphen and the end of one."""
    made = (
        part.spelling + ending
        for part in parts
        for ending, use in forms.of(part.use)
        if is_principal(use) and not part.degree
    )
    return not any(word.endswith(form[1:]) if form[0] == "-" else word == form for word in made)


def respelled(parts: Sequence[Part], given: Sequence[str], forms: Forms) -> list[Part] | None:
    """The parts, with their later stems changed to make the principal parts, if that can be."""
    made, fixed = list(parts), {0}
    for form in given:
        fixed |= {n for n, part in enumerate(made) if not lacks([part], form, forms)}
    for form in (form for form in given if lacks(made, form, forms)):
        choices = [
            (shared_letters(part.spelling, form) + len(ending), n, form.removesuffix(ending))
            for n, part in enumerate(made)
            for ending in _principal_endings(part.use, forms)
            if n not in fixed and not part.degree and form.endswith(ending) and form != ending
        ]
        if not choices or form[0] == "-":
            return None
        _, n, spelling = max(choices, key=lambda choice: (choice[0], -choice[1]))
        made[n] = evolve(made[n], spelling=spelling)
        fixed.add(n)
    return made


def _principal_endings(stem: Use, forms: Forms) -> list[str]:
    return [
        ending
        for ending, use in forms.of(stem)
        if ending and is_principal(use) and "sg" in use.agreement and use.rarity <= stem.rarity + 2
    ]


class Analogy:
    """The paradigms of a language's words, in the order of a rhyming dictionary."""

    def __init__(self, lexemes: Sequence[Lexeme]) -> None:
        numbers: dict[Paradigm, int] = {}
        rhymes: dict[str, dict[tuple[str, int], None]] = {name: {} for name in INFLECTED}
        for lexeme in lexemes:
            for headword in lexeme.headwords if lexeme.word_class in rhymes else ():
                is_name = lexeme.word_class == "noun" and "proper" in lexeme.use.marks
                if " " not in headword and not is_name:
                    number = numbers.setdefault(paradigm_of(lexeme, headword), len(numbers))
                    rhymes[lexeme.word_class][headword[::-1], number] = None
        self._paradigms = list(numbers)
        self._rhymes = {word_class: sorted(found) for word_class, found in rhymes.items()}
        self._votes: dict[tuple[str, str, str], list[tuple[Paradigm, int]]] = {}

    def candidates(
        self, headword: str, word_class: str, gender: str
    ) -> Iterator[tuple[int, Paradigm]]:
        """Paradigms, the likeliest first, each with the letters of termination that suggest it."""
        doubtful = []
        for length in range(min(len(headword) - 1, _LONGEST_TERMINATION), 0, -1):
            votes = self._voted(headword[-length:], word_class, gender)
            found = [(length, paradigm) for paradigm, _ in votes[:_MOST_TRIED]]
            if sum(count for _, count in votes) < _FEWEST_WITNESSES:
                doubtful += found
            else:
                yield from found
        yield from doubtful

    def _voted(self, termination: str, word_class: str, gender: str) -> list[tuple[Paradigm, int]]:
        key = termination, word_class, gender
        if key not in self._votes:
            rhymes, start = self._rhymes[word_class], termination[::-1]
            alike = rhymes[bisect_left(rhymes, (start,)) : bisect_left(rhymes, (start + "\uffff",))]
            counts = Counter(number for _, number in alike)
            votes = [
                (paradigm, count)
                for number, count in counts.items()
                if all(len(rule.cut) <= len(start) + 1 for rule in (self._paradigms[number]))
                and _suits(paradigm := self._paradigms[number], gender)
            ]
            # A paradigm has the votes of all those that it includes, since dictionaries omit parts.
            support = Counter[Rule]()
            for paradigm, count in votes:
                support.update(dict.fromkeys(paradigm, count))
            total = sum(count for _, count in votes)
            votes.sort(key=lambda v: -sum(support[rule] - total * _QUORUM for rule in v[0]))
            self._votes[key] = votes
        return self._votes[key]


def _suits(paradigm: Paradigm, gender: str) -> bool:
    genders = paradigm[0].use.agreement & FIELD_VALUES["gender"]
    return not gender or not genders.isdisjoint(gender)
