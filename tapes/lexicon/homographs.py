"""Gathers the senses and homographs of one spelling into fans, for the thesaurus to choose from."""

from collections.abc import Sequence

from attrs import evolve

from tapes.english.gloss import FIRST_SHARE, LATER_SHARE, Gloss, Rival, as_rivals
from tapes.grammar.features import agrees
from tapes.lexicon.chunks import Entry, Phrase
from tapes.lexicon.inflector import Stem
from tapes.library.formats import CORE_RARITY

_NEARLY = 1  # a homograph that is rarer by more would win only by mistake


def entries_of(stems: Sequence[Stem]) -> list[Entry]:
    """An entry for each use. No ending or lattice can part stems that have the same one.

    Its fan has the first gloss of each sense, and then their synonyms.
    """
    alike: dict[object, list[Stem]] = {}
    for n, stem in enumerate(stems):
        use = stem.use
        if any(_is_lent(stem, first) and _takes_its_place(stem, first) for first in stems[:n]):
            continue
        alike.setdefault((use.indicator, use.marks, use.agreement, use.paradigm), []).append(stem)
    entries = []
    for group in alike.values():
        best = min(group, key=lambda stem: stem.use.rarity)
        near = [x for x in group if x is not best and x.use.rarity <= best.use.rarity + _NEARLY]
        later = [x for x in stems[stems.index(best) :] if x in near or _is_lent(x, best)]
        senses: dict[str, Stem] = {}
        for stem in (best, *later, *near):
            senses.setdefault(stem.glosses[0], stem)
        is_contested = len(senses) > 1 or any(_is_homograph(stem, best) for stem in stems)
        entries.append(Entry(best.spelling, _fan([*senses.values()], is_contested), (best.use,)))
    return entries


def joined_senses(phrases: Sequence[Phrase]) -> list[Phrase]:
    """Those of a lemma's phrases that differ only in their English share one fan."""
    fans: dict[Phrase, list[tuple[Gloss, ...]]] = {}
    for phrase in phrases:
        bare = evolve(phrase, entry=evolve(phrase.entry, fan=()))
        fans.setdefault(bare, []).append(phrase.entry.fan)
    joined = []
    for phrase, own in fans.items():
        synonyms = (gloss for fan in own for gloss in fan[1:])
        fan = (*as_rivals([*dict.fromkeys(fan[0] for fan in own)]), *synonyms)
        joined.append(evolve(phrase, entry=evolve(phrase.entry, fan=fan)))
    return joined


def _is_lent(later: Stem, first: Stem) -> bool:
    """A later sense is in the first's fan even if its marks differ, since syntax may have no reason
    to prefer it."""
    return (
        (later.lemma.headword, later.lemma.roots) == (first.lemma.headword, first.lemma.roots)
        and later.lemma.word_class == first.lemma.word_class
        and not later.lemma.is_whole
        and (later.degree, later.use.rarity) == (first.degree, first.use.rarity)
        and agrees(later.use.agreement & first.use.agreement)
    )


def _takes_its_place(later: Stem, first: Stem) -> bool:
    """Such a noun needs no reading of its own, which a lattice might take only to give it "the".
    A verb does, since it may differ in what it governs."""
    return later.lemma.word_class == "noun" and (
        later.use.agreement <= first.use.agreement and later.use.paradigm == first.use.paradigm
    )


def _is_homograph(other: Stem, stem: Stem) -> bool:
    """Is it another common word of the class, which some ending may make the same as this?"""
    return (
        (other.use.indicator, other.use.marks) == (stem.use.indicator, stem.use.marks)
        and max(other.use.rarity, stem.use.rarity) <= CORE_RARITY
        and other.glosses[0] != stem.glosses[0]
        and bool(other.fan[0].sense)
    )


def _fan(senses: Sequence[Stem], is_contested: bool) -> tuple[Gloss, ...]:
    glosses: dict[str, Gloss] = {}
    for n, stem in enumerate(senses):
        gloss, sense, word_class = stem.fan[0], stem.sense, stem.lemma.word_class
        if is_contested and not stem.degree:
            share = (LATER_SHARE if n else FIRST_SHARE) if sense.share is None else sense.share
            gloss = evolve(gloss, rival=Rival(sense.heads_as(word_class), share, sense.company))
        glosses.setdefault(gloss.lemma, gloss)
    for gloss in (gloss for stem in senses for gloss in stem.fan[1:]):
        glosses.setdefault(gloss.lemma, gloss)
    return tuple(glosses.values())
