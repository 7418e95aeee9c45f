"""What lookup keeps on the drum: common words and phrases, endings, enclitics and strangers."""

from collections.abc import Iterable, Iterator, Sequence

from attrs import frozen

from emulator.errors import InputError
from emulator.state import PAGE_LINES
from programs.stages.lookup.tails import lay_tails
from programs.stages.reading.tables import answer_line
from tapes.codes import CodeTable
from tapes.english.gloss import SOURCE, fixed
from tapes.grammar.features import START, STOP, Use
from tapes.lexicon.chunks import Enclitic, Entry, Language
from tapes.library import formats
from tapes.library.coding import Letters, Marks, long_line
from tapes.library.drum import Tables
from tapes.library.fans import Carried, fan_lines
from tapes.library.formats import BODY_SIZE, BUCKET


@frozen
class _Keyed:
    chunk: str
    coded: int
    body: list[int]


class Chunks:
    """The readings stay on the drum while sentences are worked. The table that finds them is
    lookup's own, and is laid afterwards."""

    def __init__(self, language: Language, codes: CodeTable, carried: Carried) -> None:
        self.language, self.codes, self.carried = language, codes, carried
        self.marks = Marks(language.inventory.names)
        self.letters = Letters(language.alphabet)
        self._common: dict[str, int] = {}
        self.enclitics: dict[str, int] = {}

    def lay_readings(self, tables: Tables) -> dict[str, int]:
        """Returns the constants that the assembly needs."""
        language, strangers = self.language, self.language.strangers
        self._common = {
            word: self._listed(tables, entries) for word, entries in language.common.items()
        }
        self.enclitics = {
            word: self._words(tables, each) for word, each in language.enclitics.items()
        }
        whole = {
            "STRANGE_NAME": Entry("", (SOURCE,), (strangers.name,)),
            "STRANGE_NUMBER": Entry("", (SOURCE,), (strangers.number,)),
            "STRANGE_WORD": Entry("", (SOURCE,), (strangers.word,)),
            "STRANGE_SIGN": Entry("", (SOURCE,), (strangers.sign,)),
            "SILENT_START": Entry("", (fixed(""),), (Use(START),)),
            "SILENT_STOP": Entry("", (fixed(""),), (Use(STOP),)),
        }
        constants = {name: self._listed(tables, [entry]) for name, entry in whole.items()}
        constants["SOURCE_FAN"] = tables.place(fan_lines([SOURCE], self.codes))
        return constants | {"TOLERANCE": language.tolerance, "STOP_INDICATOR": STOP}

    def lay_common_words(self, tables: Tables) -> dict[str, int]:
        return {"COMMON_BUCKETS": _lay_buckets(tables, self._common_entries())}

    def lay_tails(self, tables: Tables) -> dict[str, int]:
        return lay_tails(tables, self.language, self.enclitics)

    def _listed(self, tables: Tables, entries: Sequence[Entry]) -> int:
        """The address of the last reading, which leads to the one before."""
        earlier = 0
        for entry in entries:
            fan = tables.place(fan_lines(self.carried(entry.fan), self.codes))
            for use in entry.uses:
                earlier = tables.place(self.marks.reading(use, fan, earlier), 2)
        return earlier

    def _words(self, tables: Tables, enclitic: Enclitic) -> int:
        if not 1 <= len(enclitic.words) <= 2 or any(SOURCE in word.fan for word in enclitic.words):
            raise InputError(f"the enclitic {enclitic.spelling!r} needs one or two English words")
        backwards = [Entry("", word.fan, word.uses[:1]) for word in reversed(enclitic.words)]
        side = formats.GOES_BEFORE if enclitic.before else 0
        return self._listed(tables, backwards) | formats.TO_ENCLITIC | side

    def _common_entries(self) -> Iterator[_Keyed]:
        """Every beginning of a phrase has an entry too, which may have no readings."""
        findings = dict(self._common)
        for phrase in self._common:
            tokens = phrase.split(" ")
            if len(longest := max(tokens, key=len)) > formats.MOST_LETTERS:
                raise InputError(f"{longest!r} has more than {formats.MOST_LETTERS} letters")
            for count in range(1, len(tokens)):
                start = " ".join(tokens[:count])
                findings[start] = findings.get(start, 0) | formats.LEADS
            if len(tokens) == 1 and self._anchors(phrase):
                findings[phrase] |= formats.ANCHORS
        abbreviations = self.language.orthography.abbreviations
        for phrase, finding in (dict.fromkeys(abbreviations, 0) | findings).items():
            key = self.letters.coded_tokens(formats.COMMON_SEED, phrase.split(" ")) - formats.GAP
            answer = answer_line(abbreviations[phrase]) if phrase in abbreviations else 0
            yield _Keyed(phrase, key, [finding, answer])

    def _anchors(self, word: str) -> bool:
        return self.letters.spells(word) and any(
            use.paradigm <= ending.paradigm
            for cut in range(1, len(word) + 1)
            for phrase in self.language.phrases.get(word[:cut], ())
            for use in phrase.entry.uses
            for ending in self.language.endings.get(word[cut:], ())
        )


def _lay_buckets(tables: Tables, entries: Iterable[_Keyed]) -> int:
    """The address of the list that says where each bucket begins."""
    buckets: list[list[_Keyed]] = [[] for _ in range(BUCKET + 1)]
    for entry in entries:
        buckets[entry.coded & BUCKET].append(entry)
    starts = [tables.place(_bucket(own), 2, in_one_page=True) if own else 0 for own in buckets]
    return tables.place(starts)


def _bucket(entries: Sequence[_Keyed]) -> list[int]:
    if len(entries) * formats.COMMON_ENTRY > PAGE_LINES:
        raise InputError("the language has too many common words for the drum")
    lines: list[int] = []
    taken: dict[int, str] = {}
    for entry in entries:
        key = entry.coded & ~(BODY_SIZE | formats.BUCKET_ENDS)
        if (other := taken.setdefault(key, entry.chunk)) != entry.chunk:
            raise InputError(f"{entry.chunk!r} and {other!r} have the same coded spelling")
        ends = formats.BUCKET_ENDS if entry is entries[-1] else 0
        lines += long_line(key | len(entry.body) | ends) + entry.body
    return lines
