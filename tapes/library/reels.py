"""The dictionary reels: every stem in alphabetical order, and a core reel of the commonest.

Each is punched when it is first called for. formats.py gives the fields of a record.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import cache, cached_property, partial

from tapes.codes import CodeTable
from tapes.english.gloss import Gloss, whole_fan
from tapes.lexicon.chunks import INVARIABLE, Enclitic, Entry, Language, Phrase
from tapes.library import formats
from tapes.library.coding import Letters, frames_of, long_line
from tapes.library.core import core_entries, core_phrases, settles, signposts
from tapes.library.directory import directory_lines
from tapes.library.drum import Tables
from tapes.library.fans import Carried, code_lines, fan_lines
from tapes.library.plan import Paradigm, Plan
from tapes.library.records import BEYOND, Record, fan_frames, punched, sharing_fans
from tapes.library.uses import Uses

SAVED_FRAMES = 6500  # by a word that the core reel settles: a mount, and the start of a reel
NEVER = formats.SHORT
_CORE = -1  # among the reels that have been punched

Keep = Callable[[Carried, Callable[[], bytes]], bytes]  # a cache for the core with such glosses


class Reels:
    """`added` are the stems that the language has gained or changed since the plan was made."""

    def __init__(
        self,
        language: Language,
        codes: CodeTable,
        plan: Plan,
        added: Iterable[str] = (),
        keep_core: Keep = lambda _, punch: punch(),
    ) -> None:
        self.language, self.codes, self._keep_core = language, codes, keep_core
        self._letters = Letters(language.alphabet)
        self._added = [stem for stem in (*added, *language.phrases) if self._letters.spells(stem)]
        phrases = [each.entry for group in language.phrases.values() for each in group]
        entries = (entry for stem in self._added for entry in language.stems.get(stem, ()))
        self.plan = plan.with_uses(use for each in (*entries, *phrases) for use in each.uses)
        self._uses = Uses(language, self.plan)
        self._punched: dict[int, bytes] = {}
        self._fans: dict[tuple[Gloss, ...], bytes] = {}
        self._carried: Carried = whole_fan
        self._blocks = True
        self._tails = cache(self._tails_of)

    def carrying(self, carried: Carried, blocks: bool = True) -> "Reels":
        """The same reels, with only some of the glosses of each fan, and perhaps no `blocks`."""
        if (carried, blocks) == (self._carried, self._blocks):
            return self
        reels = copy(self)
        reels._carried, reels._blocks, reels._punched, reels._fans = carried, blocks, {}, {}
        return reels

    def __len__(self) -> int:
        return len(self.plan.firsts)

    def __iter__(self) -> Iterator[bytes]:
        return (self[number] for number in range(len(self)))

    def __getitem__(self, number: int) -> bytes:
        """A reel begins by repeating the shorter stems that may begin its words, so that a word
        needs only one."""
        if number not in self._punched:
            language, (first, *after) = self.language, self.plan.firsts[number : number + 2]
            stems = {*self.plan.held[number].split(), *self._added_to.get(number, ())}
            entries = {stem: language.stems.get(stem, ()) for stem in stems}
            phrases = {stem: language.phrases.get(stem, ()) for stem in stems}
            for stem in (first[:length] for length in range(1, len(first))):
                reaches = partial(self._reaches, stem, first, after[0] if after else None)
                entries[stem] = [*filter(reaches, language.stems.get(stem, ()))]
                phrases[stem] = [p for p in language.phrases.get(stem, ()) if reaches(p.entry)]
            records = self.records(entries, phrases, language.enclitics.values())
            self._punched[number] = punched(records)
        return self._punched[number]

    def _reaches(self, spelling: str, first: str, end: str | None, entry: Entry) -> bool:
        """Can the entry make a word from `first` on, and before `end`? Its stem begins `first`."""
        stem, last = self._letters.of(spelling), self._letters.of(end) if end else BEYOND
        for use in entry.uses:
            tails = self._tails(use.paradigm)
            n = bisect_left(tails, self._letters.of(first)[len(stem) :])
            if n < len(tails) and stem + tails[n] < last:
                return True
        return False

    def _tails_of(self, paradigm: Paradigm) -> list[bytes]:
        """All that may follow a stem of this paradigm, in order."""
        endings, spelled = self.language.endings, self._letters.of
        own = [x for x, uses in endings.items() if any(paradigm <= u.paradigm for u in uses)]
        enclitics = [b"", *map(spelled, self.language.enclitics)]
        return sorted(ending + each for ending in map(spelled, own) for each in enclitics)

    @property
    def core(self) -> bytes:
        if _CORE not in self._punched:
            self._punched[_CORE] = self._keep_core(self._carried, self._punch_core)
        return self._punched[_CORE]

    def _punch_core(self) -> bytes:
        language = self.language
        entries, phrases = core_entries(language), core_phrases(language)
        stems = {stem: entries.get(stem, []) for stem in (*entries, *phrases)}
        # On this reel, enclitics are tried only for words written as names.
        enclitics = language.enclitics.values() if language.titles_are_names else ()
        for stem, signpost in signposts(language, entries, phrases).items():
            stems[stem] = [*stems.get(stem, ()), signpost]
        for word in stems.keys() & language.common:  # alone, it is found on the drum
            stems[word] = [entry for entry in stems[word] if _can_go_on(entry, enclitics)]
        return punched(sharing_fans(self.records(stems, phrases, enclitics)))

    def number_of(self, spelling: str) -> int:
        """The reel on which a word is sought, counted from 0."""
        return bisect_right(self._keys, self._letters.of(spelling)) - 1

    def lay_tables(self, tables: Tables) -> dict[str, int]:
        """Returns the constants that the assembly needs."""
        constants = self._uses.lay_tables(tables)
        tables.name_part("uses of stems")
        directory = directory_lines([self._letters.of(first) for first in self.plan.firsts])
        pays = 2 + self.plan.core_frames // SAVED_FRAMES
        constants |= {
            "DIRECTORY": tables.place(directory, formats.KEYS_BLOCK),
            "DIRECTORY_LINES": len(directory),
            "DIRECTORY_STEP": 1 << len(directory).bit_length() - 1,
            "CORE_PAYS": pays if pays < len(self) else NEVER,
        }
        tables.name_part("directory of reels")
        return constants

    @cached_property
    def _keys(self) -> list[bytes]:
        return [self._letters.of(first) for first in self.plan.firsts]

    @cached_property
    def _added_to(self) -> dict[int, list[str]]:
        added: dict[int, list[str]] = {}
        for stem in self._added:
            added.setdefault(self.number_of(stem), []).append(stem)
        return added

    def records(
        self,
        stems: Mapping[str, Sequence[Entry]],
        phrases: Mapping[str, Sequence[Phrase]],
        enclitics: Collection[Enclitic],
    ) -> list[Record]:
        records = []
        for stem in self._letters.in_order(stems):
            own = [self._record(stem, entry, enclitics) for entry in stems[stem]]
            records += [record for record in own if record.uses or not record.fan]
            records += self._phrase_records(stem, phrases.get(stem, ()))
        return records

    def _record(self, spelling: str, entry: Entry, enclitics: Collection[Enclitic]) -> Record:
        """An entry with no fan is a signpost."""
        stem = self._letters.of(spelling)
        flags = formats.GOES_ON if _can_go_on(entry, enclitics) else 0
        if not entry.fan:
            return Record(stem, flags)
        flags |= formats.SETTLES if settles(entry, self.language) else 0
        return Record(stem, flags, self._uses.frames(entry.uses), self._fan(entry.fan))

    def _phrase_records(self, stem: str, phrases: Iterable[Phrase]) -> Iterator[Record]:
        letters, last_shape = self._letters.of(stem), b""
        for phrase in sorted(phrases, key=_shape):
            entry, shape = phrase.entry, _shape(phrase)
            if not (uses := self._uses.frames(entry.uses)):
                continue
            flags = formats.IS_PHRASE | (formats.GOES_ON if _can_go_on(entry, ()) else 0)
            tokens = [*phrase.before.split(), "", *phrase.after.split()]
            others = self._letters.coded_tokens(formats.PHRASE_SEED, tokens) & formats.ITS_OTHERS
            uses = frames_of(long_line(others))[len(shape) :] + uses
            if shape == last_shape and len(stem) < formats.SHARED_LETTERS:
                yield Record(letters, flags | formats.SAME_SHAPE, uses, self._fan(entry.fan))
            else:
                yield Record(letters, flags, shape + uses, self._fan(entry.fan))
            last_shape = shape

    def _fan(self, fan: tuple[Gloss, ...]) -> bytes:
        if fan not in self._fans:
            lines = fan_lines(self._carried(fan), self.codes, self._blocks)
            self._fans[fan] = fan_frames(lines, code_lines(self.codes))
        return self._fans[fan]


def _shape(phrase: Phrase) -> bytes:
    before, after = len(phrase.before.split()), len(phrase.after.split())
    return bytes([before, before + after])


def _can_go_on(entry: Entry, enclitics: Collection[Enclitic]) -> bool:
    """Can the stem have an ending or an enclitic after it?"""
    return any(
        use.paradigm != INVARIABLE or any(each.needs <= use.marks for each in enclitics)
        for use in entry.uses
    )
