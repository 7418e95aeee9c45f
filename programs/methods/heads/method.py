"""The method `heads` as the host links, checks and explains it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from attrs import frozen

from programs.methods.columns import lay_columns, read_card
from programs.methods.heads import reference
from programs.methods.heads.contents import bracket_line, lay_contents
from programs.methods.heads.dictionary import MOST_HEADS, ChunkDictionary, HeadsReels
from programs.methods.heads.explanation import explain_word
from programs.methods.heads.reference import Chunk, Heads
from programs.methods.method import Method, Step, Weighed
from programs.methods.wordlists import CLASS_BITS, CLASS_FLAGS, WordLists
from programs.stages.glosses import printed_forms, read_fan
from programs.stages.inspection import Look
from programs.stages.syntax.reference import Analysis
from tapes import roget
from tapes.english.gloss import SOURCE, Gloss, Kind
from tapes.library.drum import Tables
from tapes.library.fans import fan_lines
from tapes.library.shelf import Library

# The machine notes this many of a chunk's shared entries for the check. It weighs them all.
MOST_FINDS = 128

_CONSTANTS = {
    "MOST_CHUNKS": reference.MOST_CHUNKS,
    "MOST_HEADS": MOST_HEADS,
    "MOST_NEW_WORDS": reference.MOST_NEW_WORDS,
    "MOST_FINDS": MOST_FINDS,
    "NOUN_KIND": Kind.NOUN.value,
    "SOURCE_GLOSS": Kind.SOURCE.value,
    "ADJECTIVE_INDICATOR": reference.ADJECTIVE,
    "ADVERB_INDICATOR": reference.ADVERB,
    **{f"{word_class.name}_FLAG": flag for word_class, flag in CLASS_FLAGS.items()},
}


def method(name: str, library: Library, glosses_compete: bool = True) -> Method:
    """Unless `glosses_compete`, any word of the output is taken before the dictionary's English."""
    codes, thesaurus = library.codes, roget.load()
    lists, dictionary = WordLists(thesaurus, codes), ChunkDictionary(library.language)
    reels = HeadsReels(lists, dictionary)

    @cache
    def heads_of(gloss: Gloss) -> Heads:
        return codes.decode(codes.encode(gloss.heads))

    def lay_tables(tables: Tables) -> dict[str, int]:
        laid = lay_columns(tables, codes) | lay_contents(tables, thesaurus)
        laid["CARRIED"] = tables.place(fan_lines([SOURCE], codes))
        laid["GLOSSES_COMPETE"] = int(glosses_compete)
        return laid | dictionary.lay(tables) | reels.constants | _CONSTANTS

    def steps(analysis: Analysis) -> list[Step]:
        found: list[Step] = []
        for context in reference.translate(
            analysis, thesaurus, dictionary, heads_of, glosses_compete
        ):
            found.append(HeadsStep(context))
            for n, chunk in enumerate(context):
                found.append(OutputStep(chunk, lists))
                if not chunk.is_prefix:
                    found.append(ChoiceStep(chunk, context[n - 1] if chunk.entry else None, lists))
        return found

    source = Path(__file__).with_name("heads.asm")
    return Method(name, source, lay_tables, steps, reels, carried=reference.by_senses)


def _roll(look: Look, address: int) -> list[int]:
    return look.lines(address + 1, look.drum[address])


class _Working:
    """A step that chooses no word yet, and so has no choice to explain."""

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return {}

    def explain(self, unit: int) -> list[str]:
        return []


@frozen
class HeadsStep(_Working):
    """The intersection of a context's head sets."""

    chunks: Sequence[Chunk]

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        def card(address: int) -> Heads:
            return read_card(look.lines(address, look["CARD_LINES"]))

        rolls = range(look["CHUNKS"], look.variable("chunks_end"), look["ROLL"])
        units = [look.field(roll, "ITS_UNIT") for roll in rolls]
        if units != [look.units[chunk.unit] for chunk in self.chunks]:
            yield self.chunks[0].unit, "the chunks of its context differ"
            return
        twice, relevant = card(look["TWICE"]), card(look["RELEVANT"])
        for n, (roll, chunk) in enumerate(zip(rolls, self.chunks, strict=True)):
            own = card(look["CARDS"] + 64 * n)
            brackets = list(dict.fromkeys(map(bracket_line, chunk.brackets)))[:MOST_HEADS]
            if own != chunk.head_set:
                yield chunk.unit, "its head set differs"
            if own & twice != chunk.met:
                yield chunk.unit, "the heads in which it meets other chunks differ"
            if _roll(look, look["BRACKETS"] + look["ROLL"] * n) != brackets:
                yield chunk.unit, "the brackets brought down for it differ"
            if own & relevant != chunk.retained or _roll(look, roll) != [*chunk.surviving]:
                yield chunk.unit, "its surviving heads differ"


@frozen
class OutputStep(_Working):
    """The intersection of one chunk's word lists."""

    chunk: Chunk
    lists: WordLists

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        chunk = self.chunk
        if _roll(look, look.variable("chunk")) != [*chunk.heads]:
            yield chunk.unit, "the heads that cross-references bring down for it differ"
        finds = look.variable("finds")
        lines = look.lines(look["FINDS"], 2 * min(finds, MOST_FINDS))
        noted = [(lines[n] >> CLASS_BITS, lines[n + 1]) for n in range(0, len(lines), 2)]
        expected = self._finds()
        if finds != len(expected) or len(expected.intersection(noted)) != len(noted):
            yield chunk.unit, "the words that its heads share differ"

    def _finds(self) -> set[tuple[int, int]]:
        """An entry is found anew in each list after its first, with a bit for each so far."""
        chunk, finds = self.chunk, set()
        words = {self.lists.numbers[word]: heads for word, heads in chunk.output.items()}
        for number, heads in {**chunk.references, **words}.items():
            bits = [1 << place for place, head in enumerate(chunk.heads) if head in heads]
            finds |= {(number, sum(bits[:count])) for count in range(2, len(bits) + 1)}
        return finds


@frozen
class ChoiceStep:
    """The removal of one word's puns, and the choice of its English. `chunk` is it, or its root."""

    chunk: Chunk
    prefix: Chunk | None
    lists: WordLists

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        choice, word_class = self.chunk.choice, self.chunk.word_class
        if isinstance(choice, str):
            assert word_class
            choice = self.lists.gloss(choice, word_class)
        return {self.chunk.unit: choice or SOURCE}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        kept = {read_fan(look.drum, fan) for fan in _roll(look, look["KEPT"])}
        if kept != {tuple(map(printed_forms, fan)) for fan in self.chunk.kept_puns}:
            yield self.chunk.unit, "the puns that it keeps differ"

    def explain(self, unit: int) -> list[str]:
        return list(explain_word(self.chunk, self.prefix))

    def weighed(self, unit: int) -> list[Weighed]:
        """The glosses that survive, and the output's word if it won. Each head scores 1."""
        chunk = self.chunk
        rivals = [(gloss.lemma, heads) for gloss, heads in chunk.glosses.items()]
        if isinstance(chunk.choice, str):
            rivals.append((self.chosen[unit].lemma, chunk.under))
        lists = frozenset(chunk.heads)
        return [Weighed(lemma, heads, heads & lists, len(heads & lists)) for lemma, heads in rivals]
