"""What lookup keeps on the drum: common words and phrases, endings, enclitics and strangers."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from emulator.errors import InputError
from tapes.codes import CodeTable
from tapes.english.gloss import SOURCE, Gloss
from tapes.grammar.features import Use
from tapes.lexicon import MOST_LETTERS, MOST_READINGS, Enclitic, Entry, Language
from tapes.library import coding
from tapes.library.coding import POSITIVE, Letters, Marks, coded, long_line
from tapes.library.drum import Tables
from tapes.library.fans import fan_lines
from tapes.library.reels import endings_traits

BUCKETS = 256
SIZE = 1023  # the bits of an entry's key that hold its size instead


def lay_chunks(tables: Tables, language: Language, codes: CodeTable) -> dict[str, int]:
    """Returns the constants that the assembly needs."""
    chunks = _Chunks(tables, language, codes)
    strangers = language.strangers
    return {
        "BUCKETS": _lay_table(tables, [*chunks.common(), *chunks.endings(), *chunks.enclitics()]),
        "STRANGE_NAME": chunks.stranger(strangers.name),
        "STRANGE_NUMBER": chunks.stranger(strangers.number),
        "STRANGE_WORD": chunks.stranger(strangers.word),
        "STRANGE_SIGN": chunks.stranger(strangers.sign),
        "TOLERANCE": language.tolerance,
        "LONGEST_ENDING": max(map(len, language.endings)),
        "LONGEST_ENCLITIC": max(map(len, language.enclitics), default=0),
        "MULTIPLIER": coding.MULTIPLIER,
        "STEM_SEED": coding.STEM_SEED,
        "ENDING_SEED": coding.ENDING_SEED,
        "ENCLITIC_SEED": coding.ENCLITIC_SEED,
        "COMMON_SEED": coding.COMMON_SEED,
        "GAP": coding.GAP,
    }


Keyed = tuple[str, int, list[int]]  # a chunk, its coded spelling and its entry's body


class _Chunks:
    def __init__(self, tables: Tables, language: Language, codes: CodeTable) -> None:
        self.tables, self.language, self.codes = tables, language, codes
        self.marks = Marks(language.inventory.names)
        self.letters = Letters(language.alphabet)

    def reading(self, use: Use, fan: Sequence[Gloss]) -> list[int]:
        return self.marks.reading(use, self.tables.place(fan_lines(fan, self.codes)))

    def stranger(self, use: Use) -> int:
        return self.tables.place(self.reading(use, [SOURCE]), 2)

    def common(self) -> Iterator[Keyed]:
        """Every beginning of a phrase has an entry too, which may be empty."""
        keys: dict[str, int] = {}
        for phrase in self.language.common:
            tokens = phrase.split(" ")
            key = coding.COMMON_SEED
            for count, token in enumerate(tokens, 1):
                if len(letters := self.letters.of(token)) > MOST_LETTERS:
                    raise InputError(f"{token!r} has more than {MOST_LETTERS} letters")
                keys[" ".join(tokens[:count])] = key = coded(key, letters)
                key += coding.GAP
        for phrase, key in keys.items():
            yield phrase, key, self._commonest(self.language.common.get(phrase, ()))

    def _commonest(self, entries: Sequence[Entry]) -> list[int]:
        uses = [(use, entry.fan) for entry in entries for use in entry.uses]
        uses.sort(key=lambda pair: pair[0].rarity)
        return [
            line
            for use, fan in uses[:MOST_READINGS]
            if use.rarity <= uses[0][0].rarity + self.language.tolerance
            for line in self.reading(use, fan)
        ]

    def endings(self) -> Iterator[Keyed]:
        traits = endings_traits(self.language)
        for spelling, uses in self.language.endings.items():
            body = []
            for use in uses:
                marks = self.tables.place(self.marks.reading(use, 0)[:2], 2)
                refused = POSITIVE ^ sum(traits[trait] for trait in use.paradigm)
                body += long_line(refused) + self.marks.reading(use, marks)[2:]
            yield f"-{spelling}", coded(coding.ENDING_SEED, self.letters.of(spelling)), body

    def enclitics(self) -> Iterator[Keyed]:
        for spelling, enclitic in self.language.enclitics.items():
            key = coded(coding.ENCLITIC_SEED, self.letters.of(spelling))
            yield f"-{spelling}", key, self._enclitic(enclitic)

    def _enclitic(self, enclitic: Enclitic) -> list[int]:
        if not 1 <= len(enclitic.words) <= 2 or any(SOURCE in word.fan for word in enclitic.words):
            raise InputError(f"the enclitic {enclitic.spelling!r} needs one or two English words")
        readings = [line for w in enclitic.words for line in self.reading(w.uses[0], w.fan)]
        needs = long_line(self.marks.of(enclitic.needs))
        return [*needs, enclitic.before, len(readings), *readings]


def _lay_table(tables: Tables, entries: Sequence[Keyed]) -> int:
    """Returns the address of the list of where each bucket starts."""
    buckets: list[list[int]] = [[] for _ in range(BUCKETS)]
    taken: dict[tuple[int, int], str] = {}
    for chunk, key, body in entries:
        other = taken.setdefault((key % BUCKETS, key | SIZE), chunk)
        if other != chunk:
            raise InputError(f"{chunk!r} and {other!r} have the same coded spelling")
        if len(body) > SIZE:
            raise InputError(f"{chunk!r} has more than {SIZE // 4} uses")
        buckets[key % BUCKETS] += long_line(key & ~SIZE | len(body)) + body
    start = tables.place([line for bucket in buckets for line in bucket], 2)
    return tables.place(list(accumulate(map(len, buckets), initial=start)))
