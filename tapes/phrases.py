"""Makes phrases for the reels: those that are fixed, and those whose words inflect."""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import product

from attrs import evolve, frozen

from tapes.grammar.features import ANY_AGREEMENT, FIELD_VALUES, Use, agreement, agrees
from tapes.lexicon.chunks import INVARIABLE, Alphabet, Entry, Phrase

PLURAL = agreement({"pl"})
_CASES = FIELD_VALUES["case"]


@frozen
class Form:
    """One spelling of a phrase's word, and the agreement that the phrase can have with it."""

    spelling: str
    agreement: frozenset[str] = ANY_AGREEMENT


def fixed(entries: Iterable[Entry]) -> list[Phrase]:
    """Phrases from entries that spell them whole."""
    return [Phrase("", entry, "") for entry in entries]


def around(before: str, head: Entry, after: str) -> Phrase:
    """The phrase that has this stem of its head. With a whole form it is a fixed phrase."""
    if any(not use.paradigm <= INVARIABLE for use in head.uses):
        return Phrase(before, head, after)
    return Phrase("", evolve(head, spelling=f"{before} {head.spelling} {after}".strip()), "")


def anchored_early(
    phrases: Iterable[Phrase], alphabet: Alphabet, common: Container[str]
) -> Iterator[Phrase]:
    """Anchors each fixed phrase on its first word that is not on the drum, if it has one.

    Of phrases that overlap, lookup takes the one whose anchor comes first. On its longest word,
    "per quanto riguarda" would lose to "per quanto". `common` is in the dictionary's spelling.
    """
    for phrase in phrases:
        words = alphabet.spell(phrase.entry.spelling).split(" ")
        rare = (n for n, word in enumerate(words) if word not in common)
        n = next((n for n in rare if can_anchor(words, n, common)), None)
        if n is None or len(words) == 1:
            yield phrase
        else:
            entry = evolve(phrase.entry, spelling=words[n])
            yield Phrase(" ".join(words[:n]), entry, " ".join(words[n + 1 :]))


def can_anchor(words: Sequence[str], n: int, common: Container[str]) -> bool:
    """Is this member a word of letters, and no part of a phrase on the drum?"""
    spans = product(range(n + 1), range(n + 1, len(words) + 1))
    covering = (" ".join(words[start:end]) for start, end in spans if end - start > 1)
    return is_one_word(words[n]) and not any(span in common for span in covering)


def is_one_word(spelling: str) -> bool:
    """Only such a word can be a stem on a reel."""
    return all("a" <= letter <= "z" or "\u0300" <= letter <= "\u036f" for letter in spelling)


def agreeing(
    before: Sequence[Sequence[Form]], head: Entry, after: Sequence[Sequence[Form]]
) -> Iterator[Phrase]:
    """A phrase for each way to spell the other words so that they agree with the head's stem."""
    meets: dict[tuple[str, ...], list[frozenset[str]]] = {}
    for forms in product(*before, *after):
        meet = ANY_AGREEMENT.intersection(*(form.agreement for form in forms))
        if agrees(meet):
            meets.setdefault(tuple(form.spelling for form in forms), []).append(meet)
    for words, allowed in meets.items():
        if uses := tuple(narrow for use in head.uses for narrow in _narrowed(use, allowed)):
            entry = Entry(head.spelling, head.fan, uses)
            yield Phrase(" ".join(words[: len(before)]), entry, " ".join(words[len(before) :]))


def _narrowed(use: Use, allowed: Sequence[frozenset[str]]) -> list[Use]:
    """Agreements that differ only in case share a use. "Publicae" needs one for each number."""
    if ANY_AGREEMENT in allowed:
        return [use]
    joined: dict[frozenset[str], frozenset[str]] = {}
    for meet in filter(agrees, (use.agreement & values for values in allowed)):
        joined[meet - _CASES] = joined.get(meet - _CASES, meet) | meet
    return [evolve(use, agreement=values) for values in joined.values()]
