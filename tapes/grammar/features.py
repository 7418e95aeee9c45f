"""What a reading can say about a word: its indicator, its marks and its agreement."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache

from attrs import Factory, frozen

FIELDS = {
    "case": ("nom", "gen", "dat", "acc", "abl", "voc", "loc", "obl"),
    "number": ("sg", "pl"),
    "gender": ("m", "f", "n"),
    "person": ("p1", "p2", "p3"),
}
FIELD_VALUES = {name: frozenset(values) for name, values in FIELDS.items()}
GENDERS = FIELD_VALUES["gender"]
ANY_AGREEMENT: frozenset[str] = frozenset().union(*FIELD_VALUES.values())

# The programs themselves set or read the first four marks, and English synthesis the others.
VERBAL_MARKS = (
    *("finite", "past", "future", "conditional", "may", "perfect", "progressive", "passive"),
    *("negated", "infinitive", "ing"),
)
COMMON_MARKS = ("proper", "capital", "tight", *VERBAL_MARKS)

START, STOP, SENTENCE = 0, 31, 63  # the indicators that the lattice program knows by number
EVERY_CLASS = frozenset(range(SENTENCE + 1))


def fields_of(values: Iterable[str]) -> frozenset[str]:
    """All the values of every field that `values` touches."""
    given = frozenset(values)
    return frozenset().union(*(field for field in FIELD_VALUES.values() if field & given))


def agreement(values: Iterable[str]) -> frozenset[str]:
    """`values`, with every field that they leave out open to anything."""
    given = frozenset(values)
    return given | (ANY_AGREEMENT - fields_of(given))


@lru_cache(4096)
def agrees(meet: frozenset[str]) -> bool:
    """Does a meet of agreements keep a value in every field?"""
    return all(not field.isdisjoint(meet) for field in FIELD_VALUES.values())


@frozen(cache_hash=True)
class Use:
    """One way in which a chunk can be used.

    A stem's `paradigm` lists its traits, and an ending's the traits that it accepts. An ending
    with indicator 0 leaves the stem's indicator as it is.
    """

    indicator: int
    marks: frozenset[str] = frozenset()
    agreement: frozenset[str] = ANY_AGREEMENT
    rarity: int = 0
    paradigm: frozenset[str] = frozenset()


@frozen
class Pattern:
    """A condition on a reading. An indicator of None matches any."""

    indicator: int | None = None
    required: frozenset[str] = frozenset()
    forbidden: frozenset[str] = frozenset()
    agreement: frozenset[str] = ANY_AGREEMENT


@frozen
class Change:
    """Marks and agreement values to take from a reading, and then those to give it."""

    removed: frozenset[str] = frozenset()
    added: frozenset[str] = frozenset()


@frozen
class Names:
    """The names by which a language's files call its indicators and marks.

    `marks` takes a name to its mark, which differs only for an alias. `classes` has the
    indicators of each mark that not every class has. Of a mark's `rivals`, which include it, a
    reading has at most one. The `unshared` marks are named on a member of any class.
    The methods raise ValueError, and whoever reads the file adds the place.
    """

    indicators: Mapping[str, int]
    marks: Mapping[str, str]
    classes: Mapping[str, frozenset[int]] = Factory(dict)
    rivals: Mapping[str, tuple[str, ...]] = Factory(dict)
    unshared: tuple[str, ...] = ()

    def indicator(self, name: str) -> int:
        if name.isdecimal() and int(name) <= SENTENCE:
            return int(name)
        if name not in self.indicators:
            raise ValueError(f"{name!r} is not an indicator")
        return self.indicators[name]

    def mark(self, name: str) -> str:
        if name not in self.marks:
            raise ValueError(f"{name!r} is not a mark")
        return self.marks[name]

    def classes_of(self, mark: str) -> frozenset[int]:
        return self.classes.get(mark, EVERY_CLASS)

    def with_rivals(self, marks: Iterable[str]) -> frozenset[str]:
        return frozenset(rival for mark in marks for rival in self.rivals.get(mark, (mark,)))

    def check_class(self, indicator: int | None, marks: Iterable[str]) -> None:
        """Refuses a mark that is not declared for this class. None stands for every class."""
        for mark in sorted(self.classes.keys() & marks):
            if indicator not in self.classes[mark]:
                named = {n: name for name, n in self.indicators.items()}
                whose = "every class" if indicator is None else named.get(indicator, indicator)
                raise ValueError(f"{mark!r} is not a mark of {whose}")

    def check(self, indicator: int | None, marks: Collection[str]) -> None:
        """Refuses marks that no one reading of this class can have."""
        self.check_class(indicator, marks)
        for mark in sorted(self.rivals.keys() & marks):
            if len(set(self.rivals[mark]).intersection(marks)) > 1:
                raise ValueError(f"a reading has only one of {'|'.join(self.rivals[mark])}")

    def pattern(self, indicator: int | None, words: Iterable[str]) -> Pattern:
        """From words such as `+proper -capital nom acc sg`."""
        plus, minus, values = self._sort(words)
        if indicator is not None:
            self.check(indicator, plus)
            self.check_class(indicator, minus)
        return Pattern(indicator, plus, minus, agreement(values))

    def change(self, words: Iterable[str]) -> Change:
        """From the same words. Agreement values replace what their fields held."""
        plus, minus, values = self._sort(words)
        return Change(minus | fields_of(values), plus | values)

    def use(self, description: str, rarity: int = 0, paradigm: Iterable[str] = ()) -> Use:
        """From a description such as `noun +proper nom sg`. `0 +past` suits an ending."""
        name, *words = description.split()
        marks, _, values = self._sort(words)
        if indicator := self.indicator(name):
            self.check(indicator, marks)
        return Use(indicator, marks, agreement(values), rarity, frozenset(paradigm))

    def _sort(self, words: Iterable[str]) -> tuple[frozenset[str], frozenset[str], frozenset[str]]:
        plus, minus, values = set(), set(), set()
        for word in words:
            if word in ANY_AGREEMENT:
                values.add(word)
            elif word[0] == "+":
                plus.add(self.mark(word[1:]))
            elif word[0] == "-":
                minus.add(self.mark(word[1:]))
            else:
                raise ValueError(f"{word!r} is not +mark, -mark or an agreement value")
        ruled_out = self.with_rivals(minus) | self.with_rivals(plus) - plus
        return frozenset(plus), ruled_out, frozenset(values)
