"""The output stage of Parker-Rhodes and Wordley (1958).

The head grid has chosen each word's sense. The fan is then sorted once for each hole in the sense's
card, and of the cards that this draws, the one with the nearest pattern of holes gives the word.
"""

from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve, frozen

from programs.methods.fan.dictionary import Card, Dictionary, Word
from programs.methods.fan.markers import MARKER_FRAMES, MARKERS, MOST_FRAMES, pidgin_word
from programs.methods.fan.source import KEYED_KINDS, Heads, WordClass, class_of, heads_alone
from programs.methods.thesaurus.reference import Context
from programs.stages.glosses import printed_forms
from programs.stages.lookup.reference import Reading
from programs.stages.syntax.reference import Analysis, Group, fits
from tapes.english.gloss import SOURCE, Gloss, fixed
from tapes.text import code

MOST_HOLES = 16  # of a word; only an inexact code gives it more


@frozen
class Sense:
    """A word's chosen sense. `holes` are in the order of sorting: its meet with the grid first."""

    word_class: WordClass
    holes: tuple[int, ...]


@frozen
class Search:
    """The sorting of the fan for one word, or for an idiom that it makes with a `partner`."""

    unit: int
    sense: Sense
    card: Card | None
    gloss: Gloss
    partner: int | None = None

    @property
    def distance(self) -> int | None:
        return len(self.card.heads ^ {*self.sense.holes}) if self.card else None


@frozen
class Keying:
    """The search for the tag of a unit, or of a phrase that anataxis supplies."""

    place: int | str
    tag: Gloss
    gloss: Gloss | None


def senses_in(context: Context) -> dict[int, Sense]:
    """A blank meet keeps the first sense, whole. A partial one picks a sense, which is also sought
    whole: one hole would find only the few words that have no other."""
    senses = {}
    for unit, choice in context.choices.items():
        if card := context.cards[unit][choice]:
            holes = sorted(card, key=lambda head: (head in context.grid, head), reverse=True)
            senses[unit] = Sense(class_of(context.senses[unit][choice]), tuple(holes[:MOST_HOLES]))
    return senses


def nearest_card(sense: Sense, dictionary: Dictionary) -> Card | None:
    """Of equals, the first drawn: so one with a hole of the meet, and then the commonest."""
    drawn = [card for hole in sense.holes for card in dictionary.under(sense.word_class, hole)]
    return min(drawn, key=lambda card: len(card.heads ^ {*sense.holes}), default=None)


def translate(
    analysis: Analysis, contexts: Sequence[Context], dictionary: Dictionary
) -> Iterator[Search | Keying]:
    """Idioms are tried first. Then each word is sought, in the order of printing."""
    senses = {unit: sense for each in contexts for unit, sense in senses_in(each).items()}
    choices = {unit: choice for each in contexts for unit, choice in each.choices.items()}
    done: set[int | str | None] = set()
    for group in analysis.groups:
        if idiom := _idiom(group, senses, analysis, dictionary):
            done |= {idiom.unit, idiom.partner} if idiom.card else set()
            yield idiom
    for place in analysis.english_order():
        if place in done:
            continue
        done.add(place)
        if isinstance(place, str):
            yield from _keyed(place, fixed(place), None, dictionary)
            continue
        reading = analysis.readings[place][0]
        if sense := senses.get(place):
            card = nearest_card(sense, dictionary)
            gloss = _marked(dictionary.word_on(card, sense.word_class), reading) if card else SOURCE
            yield Search(place, sense, card, gloss)
        else:
            tag = heads_alone(reading.fan)[choices.get(place, 0)]
            yield from _keyed(place, tag, reading, dictionary)


def _idiom(
    group: Group, senses: Mapping[int, Sense], analysis: Analysis, dictionary: Dictionary
) -> Search | None:
    """A group that prints two words, each with a head that the other lacks, is tried as one."""
    printed = [step for step in group.lattice.anataxis if isinstance(step, int)]
    first = next(n for n, member in enumerate(group.lattice.members) if not member.context)
    members = [group.members[step - first] for step in printed]
    words = [unit for unit in members if isinstance(unit, int) and unit in senses]
    if not (len(group.lattice.anataxis) == len(words) == 2 and group.head in words):
        return None
    (partner,) = (unit for unit in words if unit != group.head)
    own, other = senses[group.head], senses[partner]
    joined = Sense(own.word_class, tuple(dict.fromkeys([*own.holes, *other.holes])))
    if len(joined.holes) in (len(own.holes), len(other.holes)):
        return None
    card = nearest_card(joined, dictionary)
    if not card or card.heads != Heads(joined.holes):
        return Search(group.head, joined, None, SOURCE, partner)
    gloss = _marked(dictionary.word_on(card, own.word_class), analysis.readings[group.head][0])
    return Search(group.head, joined, card, gloss, partner)


def _keyed(
    place: int | str, tag: Gloss, reading: Reading | None, dictionary: Dictionary
) -> Iterator[Keying]:
    key = printed_forms(tag)
    if dictionary.is_pidgin and tag.kind in KEYED_KINDS and key != printed_forms(fixed("")):
        found = _marked(dictionary.word_for(key), reading) if key in dictionary.keyed else None
        yield Keying(place, tag, found)


def _marked(word: Word, reading: Reading | None) -> Gloss:
    """A phrase that anataxis supplies has no reading."""
    if not (word.takes and reading):
        return word.gloss
    text, reading = word.gloss.lemma, evolve(reading, indicator=word.takes)
    for marker in MARKERS:
        has_room = len(code(text)) + MARKER_FRAMES <= MOST_FRAMES
        if has_room and fits(marker.pattern, reading) and not marker.refuses & reading.agreement:
            text += marker.spelling
    return pidgin_word(text)
