"""The dictionary reels: every stem in alphabetical order, and a core reel of the commonest.

Each is punched when it is first called for. formats.py gives the fields of a record.
"""

from bisect import bisect_right
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property

from tapes.codes import CodeTable
from tapes.english.gloss import whole_fan
from tapes.lexicon.chunks import INVARIABLE, Enclitic, Entry, Language, Phrase
from tapes.library import formats
from tapes.library.coding import Letters, Marks, endings_traits, frames_of, long_line
from tapes.library.core import core_entries, settles
from tapes.library.drum import Tables
from tapes.library.fans import Carried, fan_lines
from tapes.library.formats import A_FRAME, KEY_LETTERS
from tapes.library.plan import Plan, frames_for

BEYOND = bytes([31])  # a stem that comes after every word, and so ends a reel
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
        self._letters, self._traits = Letters(language.alphabet), endings_traits(language)
        self._added = [stem for stem in (*added, *language.phrases) if self._letters.spells(stem)]
        self._phrases = [each.entry for group in language.phrases.values() for each in group]
        entries = (entry for stem in self._added for entry in language.stems.get(stem, ()))
        self.plan = plan.with_uses(use for each in (*entries, *self._phrases) for use in each.uses)
        self._kinds = {kind: n for n, kind in enumerate(self.plan.kinds)}
        self._paradigms = {paradigm: n for n, paradigm in enumerate(self.plan.paradigms)}
        self._punched: dict[int, bytes] = {}
        self._carried: Carried = whole_fan

    def carrying(self, carried: Carried) -> "Reels":
        """The same reels, with only some of the glosses of each fan."""
        if carried is self._carried:
            return self
        reels = copy(self)
        reels._carried, reels._punched = carried, {}
        return reels

    def __len__(self) -> int:
        return len(self.plan.firsts)

    def __iter__(self) -> Iterator[bytes]:
        return (self[number] for number in range(len(self)))

    def __getitem__(self, number: int) -> bytes:
        """A reel begins by repeating the shorter stems that may begin its words, so that a word
        needs only one."""
        if number not in self._punched:
            first = self.plan.firsts[number]
            shorter = (first[:length] for length in range(1, len(first)))
            stems = {*shorter, *self.plan.held[number].split(), *self._added_to.get(number, ())}
            entries = {stem: self.language.stems.get(stem, ()) for stem in stems}
            self._punched[number] = self._punch(entries, self.language.enclitics.values())
        return self._punched[number]

    @property
    def core(self) -> bytes:
        def punch() -> bytes:
            anchors: dict[str, list[Entry]] = {stem: [] for stem in self.language.phrases}
            # On this reel, enclitics are tried only for words written as names.
            enclitics = self.language.enclitics.values() if self.language.titles_are_names else ()
            stems = anchors | core_entries(self.language)
            for stem, own in self.language.stems.items() if self.language.titles_are_names else ():
                if left := [e for e in own if e.uses_as_name and e not in stems.get(stem, ())]:
                    uses = tuple(use for entry in left for use in entry.uses_as_name)
                    stems[stem] = [*stems.get(stem, ()), Entry(stem, (), uses)]  # a signpost
            for word in stems.keys() & self.language.common:  # alone, it is found on the drum
                stems[word] = [entry for entry in stems[word] if _can_go_on(entry, enclitics)]
            return self._punch(stems, enclitics)

        if _CORE not in self._punched:
            self._punched[_CORE] = self._keep_core(self._carried, punch)
        return self._punched[_CORE]

    def number_of(self, spelling: str) -> int:
        """The reel on which a word is sought, counted from 0."""
        return bisect_right(self._keys, self._key(spelling)) - 1

    def lay_tables(self, tables: Tables) -> dict[str, int]:
        """Returns the constants that the assembly needs."""
        marks = Marks(self.language.inventory.names)
        kinds = [line for indicator, has in self.plan.kinds for line in marks.lines(has, indicator)]
        traits = (sum(self._traits.get(t, 0) for t in paradigm) for paradigm in self.plan.paradigms)
        constants = {
            "KINDS": tables.place(kinds, 4),
            "PARADIGMS": tables.place([line for bits in traits for line in long_line(bits)], 2),
        }
        tables.name_part("uses of stems")
        directory = [line for key in self._keys for line in long_line(key)]
        phrase_frames = sum(frames_for(len(entry.fan)) for entry in self._phrases)
        pays = 2 + (self.plan.core_frames + phrase_frames) // SAVED_FRAMES
        constants |= {
            "DIRECTORY": tables.place(directory, 2),
            "DIRECTORY_LINES": len(directory),
            "DIRECTORY_STEP": 1 << len(self).bit_length(),
            "CORE_PAYS": pays if pays < len(self) else NEVER,
        }
        tables.name_part("directory of reels")
        return constants

    @cached_property
    def _keys(self) -> list[int]:
        return [self._key(first) for first in self.plan.firsts]

    @cached_property
    def _added_to(self) -> dict[int, list[str]]:
        added: dict[int, list[str]] = {}
        for stem in self._added:
            added.setdefault(self.number_of(stem), []).append(stem)
        return added

    def _key(self, spelling: str) -> int:
        letters = self._letters.of(spelling[:KEY_LETTERS])
        return sum(letter << 5 * (KEY_LETTERS - 1 - n) for n, letter in enumerate(letters))

    def _punch(
        self, stems: Mapping[str, Sequence[Entry]], enclitics: Collection[Enclitic]
    ) -> bytes:
        records, before = [], b""
        for stem in self._letters.in_order(stems):
            letters, entries = self._letters.of(stem), stems[stem]
            phrases = self.language.phrases.get(stem, ())
            for flags, body in self._bodies(entries, phrases, enclitics):
                records.append(_record(letters, before, flags, body))
                before = letters
        return b"".join([*records, _record(BEYOND, before, 0, b"")])

    def _bodies(
        self, entries: Sequence[Entry], phrases: Sequence[Phrase], enclitics: Collection[Enclitic]
    ) -> Iterator[tuple[int, bytes]]:
        for entry in entries:
            flags = formats.GOES_ON if _can_go_on(entry, enclitics) else 0
            if not entry.fan:
                yield flags, bytes(1)
            elif body := self._body(entry):
                yield flags | (formats.SETTLES if settles(entry, self.language) else 0), body
        for phrase in phrases:
            if body := self._body(phrase.entry):
                before, after = phrase.before.split(), phrase.after.split()
                others = self._letters.coded_tokens(formats.PHRASE_SEED, [*before, "", *after])
                shape = bytes([len(before), len(before) + len(after)])
                flags = formats.IS_PHRASE | (formats.GOES_ON if _can_go_on(phrase.entry, ()) else 0)
                yield flags, shape + frames_of(long_line(others)) + body

    def _body(self, entry: Entry) -> bytes:
        """The uses and the fan. A use with a trait that no ending accepts is left out."""
        uses = [use for use in entry.uses if use.paradigm <= self._traits.keys()]
        if not uses:
            return b""
        frames = b""
        for n, use in enumerate(uses, 1):
            line = self._kinds[use.indicator, use.marks | use.agreement]
            line += self._paradigms[use.paradigm] * formats.MOST_KINDS
            line += formats.ANOTHER_USE if n < len(uses) else 0
            frames += bytes([use.rarity]) + frames_of([line])
        return frames + _trimmed(fan_lines(self._carried(entry.fan), self.codes))


def _can_go_on(entry: Entry, enclitics: Collection[Enclitic]) -> bool:
    """Can the stem have an ending or an enclitic after it?"""
    return any(
        use.paradigm != INVARIABLE or any(each.needs <= use.marks for each in enclitics)
        for use in entry.uses
    )


def _trimmed(fan: Sequence[int]) -> bytes:
    """The machine fills the last long line with blanks, so only its first frame is needed."""
    frames = frames_of(fan[1:])
    last_long = 8 * ((len(fan) - 1) // 2) - 4  # where it begins among the frames
    return bytes([fan[0]]) + frames[: max(len(frames.rstrip(b"\0")), last_long + 1)]


def _record(stem: bytes, before: bytes, flags: int, body: bytes) -> bytes:
    shared = next((n for n in range(len(stem)) if before[n : n + 1] != stem[n : n + 1]), len(stem))
    shared = min(shared, formats.SHARED_LETTERS)
    rest = stem[shared:] + bytes(1) + body
    return frames_of([shared | (len(rest) - 1) * A_FRAME | flags])[:3] + rest
