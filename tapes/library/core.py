"""Chooses the entries of the core reel: the commonest, and their rivals.

A word that takes a reading from a settling entry is sought no further. So every other entry that
could give the same word a reading within the language's tolerance must be on the reel too.
A reading that is made rarer by its word's capital, or by the lack of one, settles nothing.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from tapes.grammar.features import Use
from tapes.lexicon.chunks import Entry, Language, Phrase
from tapes.library.plan import Paradigm, keeps_common


def settles(entry: Entry, language: Language) -> bool:
    """A language may name the stems that do. If one has no common entry, its commonest serves."""
    if entry.spelling not in language.core:
        return entry.is_common and keeps_common(entry.spelling, language)
    return entry.is_common or all(entry.rarity <= e.rarity for e in language.stems[entry.spelling])


def core_entries(language: Language) -> dict[str, list[Entry]]:
    stems = dict(language.stems.items())
    settling = {stem: [e for e in own if settles(e, language)] for stem, own in stems.items()}
    are_rivals = _Rivalry(language)
    chosen = {
        entry
        for stem, other in _overlapping(stems, language.endings)
        for each in settling[stem]
        for entry in stems[other]
        if entry is each or are_rivals(each, entry)
    }
    return {e.spelling: [x for x in stems[e.spelling] if x in chosen] for e in chosen}


def core_phrases(language: Language) -> dict[str, list[Phrase]]:
    """Those whose anchor may be a word that is sought no further: settled, or common."""
    stems = dict.fromkeys(language.phrases, ()) | dict(language.stems.items())
    rivalry, kept = _Rivalry(language), set[Entry]()
    for stem, anchor in _overlapping(stems, language.endings):
        if phrases := language.phrases.get(anchor):
            settling = [each for each in stems[stem] if settles(each, language)]
            anchors = {phrase.entry for phrase in phrases} - kept
            kept |= {a for a in anchors if any(rivalry.can_meet(each, a) for each in settling)}
    for word in language.common:
        for cut in range(1, len(word) + 1):
            if word[cut:] in language.endings:
                kept |= {phrase.entry for phrase in language.phrases.get(word[:cut], ())}
    chosen = {stem: [p for p in own if p.entry in kept] for stem, own in language.phrases.items()}
    return {stem: own for stem, own in chosen.items() if own}


def signposts(
    language: Language,
    entries: Mapping[str, Sequence[Entry]],
    phrases: Mapping[str, Sequence[Phrase]],
) -> dict[str, Entry]:
    """For each stem of which the core lacks something that a word written as a name could be."""
    if not language.titles_are_names:
        return {}
    uses: dict[str, list[Use]] = {}
    for stem, own in language.stems.items():
        uses[stem] = [u for e in own if e not in entries.get(stem, ()) for u in e.uses_as_name]
    for stem, filed in language.phrases.items():
        left = (phrase for phrase in filed if phrase not in phrases.get(stem, ()))
        uses.setdefault(stem, []).extend(use for phrase in left for use in phrase.entry.uses)
    return {stem: Entry(stem, (), tuple(own)) for stem, own in uses.items() if own}


def _overlapping(
    stems: Mapping[str, Sequence[Entry]], endings: Mapping[str, Sequence[Use]]
) -> Iterator[tuple[str, str]]:
    """Each pair of stems, both ways round, that may begin the same word."""
    openings = {ending[:cut] for ending in endings for cut in range(1, len(ending) + 1)}
    for stem in stems:
        yield stem, stem
        for cut in range(1, len(stem)):
            if stem[cut:] in openings and stem[:cut] in stems:
                yield stem, stem[:cut]
                yield stem[:cut], stem


class _Rivalry:
    """It leaves agreement out of account, and so errs only towards finding rivals."""

    def __init__(self, language: Language) -> None:
        self._endings, self._tolerance = language.endings, language.tolerance
        self._tails = cache(self._tails_of)
        self._lead = cache(self._least_lead)

    def __call__(self, settling: Entry, rival: Entry) -> bool:
        shared = min(len(settling.spelling), len(rival.spelling))
        rests = settling.spelling[shared:], rival.spelling[shared:]
        for own in settling.uses:
            for other in rival.uses:
                lead = self._lead(own.paradigm, other.paradigm, *rests)
                if lead is not None and other.rarity - own.rarity + lead <= self._tolerance:
                    return True
        return False

    def can_meet(self, one: Entry, other: Entry) -> bool:
        """Is there a word that both make?"""
        shared = min(len(one.spelling), len(other.spelling))
        rests = one.spelling[shared:], other.spelling[shared:]
        pairs = ((own.paradigm, each.paradigm) for own in one.uses for each in other.uses)
        return any(self._lead(*pair, *rests) is not None for pair in pairs)

    def _tails_of(self, paradigm: Paradigm) -> dict[str, list[int]]:
        """The rarities with which each ending may follow a stem of this paradigm."""
        rarities = {
            tail: [use.rarity for use in uses if paradigm <= use.paradigm]
            for tail, uses in self._endings.items()
        }
        return {tail: found for tail, found in rarities.items() if found}

    def _least_lead(
        self, own: Paradigm, other: Paradigm, own_rest: str, other_rest: str
    ) -> int | None:
        """By how little the other's ending can be rarer, in a word that both stems make."""
        others = {other_rest + tail: min(found) for tail, found in self._tails(other).items()}
        leads = (
            others[own_rest + tail] - max(found)
            for tail, found in self._tails(own).items()
            if own_rest + tail in others
        )
        return min(leads, default=None)
