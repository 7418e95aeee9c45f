"""A language as data: what the library is built from, and what the reference reads."""

import re
import string
import unicodedata
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import groupby, takewhile

from attrs import evolve, field, frozen

from tapes.english.gloss import SOURCE, Gloss
from tapes.grammar.features import Use
from tapes.grammar.inventory import Inventory
from tapes.lexicon.abbreviations import Orthography
from tapes.library.formats import (
    CORE_RARITY,
    MOST_ENDING_RARITY,
    MOST_FAN_FRAMES,
    MOST_GLOSSES,
    MOST_LETTERS,
    MOST_PHRASE_TOKENS,
    MOST_STEM_RARITY,
    MOST_USES,
)
from tapes.text import ACCENTS, characters

INVARIABLE = frozenset({"invariable"})
REELS = 640
_LETTERS = frozenset("abcdefghijklmnopqrstuvwxyz" + ACCENTS)
_COMMON_LETTERS = string.ascii_letters + "àâçèéêëìîïòôùûÉ" + ACCENTS
_POINTED = re.compile(r"(?<=[^\0 ])\0\.\0(?:\0[.-]\0|[^\0 ])*")  # each sign is between two NULs
_PLAIN = re.compile(f"(?![{ACCENTS}])[{_COMMON_LETTERS}]*")


@frozen
class Alphabet:
    """Which differences of spelling the dictionary ignores.

    `same` takes a letter to the one that stands for it. `accents` lists up to four groups of
    accents that matter, those of a group being alike; other accents are dropped.
    """

    same: Mapping[str, str] = field(factory=dict)
    accents: tuple[str, ...] = ()

    @cached_property
    def _plain(self) -> dict[int, str]:
        """How each common letter is spelled, so that most words take one step."""
        apart = (unicodedata.normalize("NFD", letter) for letter in _COMMON_LETTERS)
        spelt = ("".join(map(self.fold, letter)) for letter in apart)
        return dict(zip(map(ord, _COMMON_LETTERS), spelt, strict=True))

    def fold(self, letter: str) -> str:
        if letter in ACCENTS:
            return next((group[0] for group in self.accents if letter in group), "")
        letter = letter.lower() if letter.isascii() else letter
        return self.same.get(letter, letter)

    def spell(self, text: str) -> str:
        """The dictionary's spelling of `text`, with a space between its words and signs.

        An abbreviation is one word, with its points.
        """
        if _PLAIN.fullmatch(text):
            return text.translate(self._plain)
        pieces = (
            f"\0{character.text}\0"
            if character.is_sign
            else "".join(map(self.fold, character.text))
            for character in characters(text)
        )
        marked = _POINTED.sub(lambda found: found[0].replace("\0", ""), "".join(pieces))
        return " ".join(marked.replace("\0", " ").split())


@frozen
class Entry:
    """A stem or a whole word, with its fan of glosses, the likeliest first."""

    spelling: str
    fan: tuple[Gloss, ...]
    uses: tuple[Use, ...]

    @property
    def rarity(self) -> int:
        return min([use.rarity for use in self.uses])

    @property
    def is_common(self) -> bool:
        return self.rarity <= CORE_RARITY

    @property
    def uses_as_name(self) -> tuple[Use, ...]:
        """Those that a word written as a name may have, where that rules out rare words."""
        return tuple(u for u in self.uses if u.rarity <= CORE_RARITY or "proper" in u.marks)


@frozen
class Phrase:
    """Words and signs that are taken as one word, with the uses and the fan of `entry`.

    The entry's spelling is the stem of one member, the anchor, which takes endings as any stem
    does. The other members are fixed. A second member that inflects needs a phrase for each of
    its forms, whose uses allow only the agreement of that form.
    """

    before: str
    entry: Entry
    after: str


@frozen
class Ending:
    spelling: str
    use: Use


@frozen
class Enclitic:
    """A chunk that ends a word, and stands for one or two words of its own, each of one use.

    Its host must have the marks `needs`. The words go before the host, or after it.
    """

    spelling: str
    words: tuple[Entry, ...]
    needs: frozenset[str] = frozenset()
    before: bool = False


@frozen
class Affix:
    """A chunk that makes a word from a base whose reading has what `needs` has.

    Its English goes `before` and `after` the base's gloss. `after` has two forms if it makes a
    noun. A prefix is followed by the letters `joint`. A suffix is followed by one of `endings`,
    each with the use of the whole word, and the base has `joint` in place of both.
    """

    spelling: str
    needs: Use
    before: str = ""
    after: tuple[str, ...] = ("",)
    keeps_forms: bool = True
    joint: str = ""
    endings: tuple[Ending, ...] = ()
    heads: tuple[int, ...] = ()


@frozen
class Guess:
    """The uses that an ending allows an unknown word, which prints with `printed` in its place."""

    ending: str
    of_names: bool
    uses: tuple[Use, ...]
    printed: str


@frozen
class Affixes:
    """What is tried on a word that is not found whole."""

    prefixes: tuple[Affix, ...] = ()
    suffixes: tuple[Affix, ...] = ()
    guesses: tuple[Guess, ...] = ()
    enclitics: tuple[Enclitic, ...] = ()


@frozen
class Strangers:
    """The uses of what the dictionary lacks. A name's rarity sets it against known words."""

    name: Use
    number: Use
    word: Use
    sign: Use


@frozen
class Language:
    """`common` words and phrases stay on the drum, and have no other readings.

    A word keeps the readings whose rarity is within `tolerance` of its commonest.
    """

    alphabet: Alphabet
    inventory: Inventory
    common: Mapping[str, Sequence[Entry]]
    stems: Mapping[str, Sequence[Entry]]
    endings: Mapping[str, Sequence[Use]]
    enclitics: Mapping[str, Enclitic]
    strangers: Strangers
    tolerance: int
    phrases: Mapping[str, Sequence[Phrase]] = field(factory=dict)  # by the anchor's stem
    keeps_hyphens: bool = False  # one at a line's end is likelier the word's than the printer's
    titles_are_names: bool = False  # a capital in mid-sentence rules out all but common entries
    reels: int = REELS  # more make a short text faster, but their directory shortens a batch
    affixes: Affixes = field(factory=Affixes)  # spelled as they were given
    core: frozenset[str] = frozenset()  # the stems for the core reel, if not all the common ones
    off_core: frozenset[str] = frozenset()  # if any, it has all the common ones but these as well
    orthography: Orthography = field(factory=Orthography)


def language(
    *,
    alphabet: Alphabet,
    inventory: Inventory,
    common: Iterable[Entry],
    stems: Iterable[Entry],
    endings: Iterable[Ending],
    enclitics: Iterable[Enclitic] = (),
    strangers: Strangers,
    tolerance: int,
) -> Language:
    """Puts a language's chunks into the dictionary's spelling, and within the machine's limits.

    A stem's use with no paradigm takes no ending. Common words become such stems as well, so
    that they can carry enclitics.
    """
    on_drum: dict[str, list[Entry]] = {}
    for entry in common:
        spelling = alphabet.spell(entry.spelling)
        on_drum.setdefault(spelling, []).append(Entry(spelling, fitted_fan(entry.fan), entry.uses))
    single = [entry for group in on_drum.values() for entry in group if entry.fan != (SOURCE,)]
    on_reels: dict[str, list[Entry]] = {}
    for entry in reel_entries([*stems, *single], alphabet):
        on_reels.setdefault(entry.spelling, []).append(entry)
    tails = {alphabet.spell(enclitic.spelling): enclitic for enclitic in enclitics}
    spelt = by_spelling(endings, alphabet)
    return Language(alphabet, inventory, on_drum, on_reels, spelt, tails, strangers, tolerance)


def by_spelling(endings: Iterable[Ending], alphabet: Alphabet) -> dict[str, list[Use]]:
    """The uses of each ending, with the empty one that an invariable stem takes."""
    uses: dict[str, list[Use]] = {"": [Use(0, paradigm=INVARIABLE)]}
    for ending in endings:
        use = evolve(ending.use, rarity=min(ending.use.rarity, MOST_ENDING_RARITY))
        uses.setdefault(alphabet.spell(ending.spelling), []).append(use)
    return uses


def by_anchor(
    phrases: Iterable[Phrase], alphabet: Alphabet, common: Container[str]
) -> dict[str, list[Phrase]]:
    """Phrases in the dictionary's spelling, by the stems under which the reels hold them.

    One that does not inflect may be given whole, as the spelling of its entry.
    """
    filed: dict[str, list[Phrase]] = {}
    for phrase in phrases:
        members = alphabet.spell(phrase.entry.spelling).split(" ")
        anchor = _anchor(members, common)
        before = [*alphabet.spell(phrase.before).split(), *members[:anchor]]
        after = [*members[anchor + 1 :], *alphabet.spell(phrase.after).split()]
        if not 1 < len(before) + 1 + len(after) <= MOST_PHRASE_TOKENS:
            raise ValueError(f"a phrase has from 2 to {MOST_PHRASE_TOKENS} words and signs")
        if max(map(len, [*before, *members, *after])) > MOST_LETTERS:
            raise ValueError(f"a word of a phrase has at most {MOST_LETTERS} letters")
        for entry in reel_entries([evolve(phrase.entry, spelling=members[anchor])], alphabet):
            filed.setdefault(entry.spelling, []).append(
                Phrase(" ".join(before), entry, " ".join(after))
            )
    return filed


def _anchor(members: Sequence[str], common: Container[str]) -> int:
    """The member that is likely to be rarest. It must not be part of a common phrase."""
    alone, start = [], 0
    while start < len(members):
        ends = range(len(members), start + 1, -1)
        end = next((end for end in ends if " ".join(members[start:end]) in common), start + 1)
        if end == start + 1 and members[start] and _LETTERS.issuperset(members[start]):
            alone.append(start)
        start = end
    if not alone:
        raise ValueError("a phrase needs a word of letters that is not part of a common phrase")
    return max(alone, key=lambda n: (members[n] not in common, len(members[n])))


def reel_entries(entries: Iterable[Entry], alphabet: Alphabet) -> Iterator[Entry]:
    """Neighbours with the same spelling and fan are joined, so the fan is punched once."""
    for (spelling, fan), alike in groupby(entries, lambda e: (alphabet.spell(e.spelling), e.fan)):
        if is_one_word(spelling):
            uses = list(dict.fromkeys(_stem_use(use) for entry in alike for use in entry.uses))
            for start in range(0, len(uses), MOST_USES):
                yield Entry(spelling, fitted_fan(fan), tuple(uses[start : start + MOST_USES]))


def _stem_use(use: Use) -> Use:
    if use.paradigm and use.rarity <= MOST_STEM_RARITY:
        return use
    rarity = min(use.rarity, MOST_STEM_RARITY)
    return evolve(use, rarity=rarity, paradigm=use.paradigm or INVARIABLE)


def shared_ends(forms: Sequence[str]) -> tuple[str, list[str], str]:
    """What all the forms begin with, how they differ, and what they all end with."""
    start = shared_start(forms)
    end = shared_start([form[len(start) :][::-1] for form in forms])[::-1]
    return start, [form[len(start) : len(form) - len(end)] for form in forms], end


def shared_start(forms: Sequence[str]) -> str:
    alike = takewhile(lambda letters: len(set(letters)) == 1, zip(*forms, strict=False))
    return "".join(letters[0] for letters in alike)


def fitted_fan(fan: Sequence[Gloss]) -> tuple[Gloss, ...]:
    """As many glosses as an entry has room for. With none, the word itself is printed."""
    kept: list[Gloss] = []
    room = MOST_FAN_FRAMES
    for gloss in dict.fromkeys(fan):
        start, middles, end = shared_ends(gloss.forms)
        letters = start + "".join(middles) + end
        prefixes = sum(not letter.islower() and letter != " " for letter in letters)
        frames = len(letters) + prefixes + len(middles) + 3
        if frames <= room and len(kept) < MOST_GLOSSES:
            kept.append(gloss)
            room -= frames
    return tuple(kept) or (SOURCE,)


def free_places(words: Sequence[str], common: Container[str]) -> list[int]:
    """Those of the words that are fit to be stems, and are no part of a common phrase."""
    spans = [range(a, b) for a in range(len(words)) for b in range(a + 2, len(words) + 1)]
    taken = {n for span in spans if " ".join(words[n] for n in span) in common for n in span}
    return [n for n, word in enumerate(words) if n not in taken and is_one_word(word)]


def has_anchor(words: Sequence[str], common: Container[str]) -> bool:
    """Can the reels hold them? They must be few, and one must be free."""
    return len(words) <= MOST_PHRASE_TOKENS and bool(free_places(words, common))


def is_one_word(spelling: str) -> bool:
    """Only such a word can be a stem on a reel."""
    return 0 < len(spelling) <= MOST_LETTERS and _LETTERS.issuperset(spelling)
