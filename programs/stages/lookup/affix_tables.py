"""The rules of the affix reel: prefixes, suffixes and guesses, for words that the reels lack."""

from collections.abc import Iterator, Sequence

from emulator.state import DRUM_LINES, PAGE_LINES
from programs.stages.lookup.tables import Chunks
from tapes.english.gloss import Kind, fixed
from tapes.grammar.features import Use
from tapes.lexicon.chunks import Affix, Guess
from tapes.library import formats
from tapes.library.coding import coded, long_line
from tapes.library.drum import Tables
from tapes.library.fans import ending_lines, spelling_lines

_Rule = tuple[str, int, int]  # its letters, and the addresses of its effect and its readings
_ONE_GLOSS = 2 << formats.OFFSET_SHIFT


class Rules:
    """Lays the rules in `tables`, which end at `top`. The assembly needs `constants`."""

    def __init__(self, chunks: Chunks, top: int = DRUM_LINES) -> None:
        self._chunks, self.tables = chunks, Tables(top)
        self._spell, affixes = chunks.language.alphabet.spell, chunks.language.affixes
        nothing = self.tables.place([0] * formats.EFFECT, 2)
        prefixes = [
            (self._spell(p.spelling + p.joint), self._effect(p), 0) for p in affixes.prefixes
        ]
        suffixes = [rule for suffix in affixes.suffixes for rule in self._tails(suffix)]
        enclitics = [
            (tail, nothing, chunks.enclitics[tail])
            for tail, enclitic in chunks.language.enclitics.items()
            if len(tail) >= formats.SHORTEST_FREE_ENCLITIC and not enclitic.needs
        ]
        names = [self._guess(guess) for guess in affixes.guesses if guess.of_names]
        words = [self._guess(guess) for guess in affixes.guesses if not guess.of_names]
        endings = ending_lines()
        self.constants = {
            "PREFIX_RULES": self._list(prefixes, [("", nothing, 0)], formats.AT_FRONT),
            "SUFFIX_RULES": self._list(suffixes, [("", nothing, 0)]),
            "ENCLITIC_RULES": self._list(enclitics),
            "NAME_RULES": self._list(names),
            "WORD_RULES": self._list(words),
            "FORM_ENDINGS": self.tables.place(endings[:PAGE_LINES] + endings[-PAGE_LINES:], 2),
            "HAS_RULES": int(any((prefixes, suffixes, names, words))),
            "GUESSES_NAMES": int(bool(names)),
            "AFFIX_TABLES": self.tables.first_track,
            "AFFIX_CODE": top,
        }

    def _list(self, rules: Sequence[_Rule], first: Sequence[_Rule] = (), flags: int = 0) -> int:
        """The longest come first, and those with the same letters lie together."""
        fitting = (rule for rule in rules if len(rule[0]) < formats.MOST_LETTERS)
        ordered = [*first, *sorted(fitting, key=lambda rule: (-len(rule[0]), rule[0]))]
        following = [*(letters for letters, _, _ in ordered[1:]), None]
        lines = []
        for (letters, effect, readings), next_letters in zip(ordered, following, strict=False):
            key = coded(formats.RULE_SEED, self._chunks.letters.of(letters)) & ~formats.RULE_FLAGS
            key |= flags | len(letters) | (formats.ANOTHER_RULE if letters == next_letters else 0)
            lines += [*long_line(key), effect, readings]
        return self.tables.place(lines + long_line(formats.HEADER), 2)

    def _tails(self, suffix: Affix) -> Iterator[_Rule]:
        tails: dict[str, list[Use]] = {}
        for ending in suffix.endings:
            tails.setdefault(self._spell(suffix.spelling + ending.spelling), []).append(ending.use)
        return ((tail, self._effect(suffix), self._readings(uses)) for tail, uses in tails.items())

    def _guess(self, guess: Guess) -> _Rule:
        ending, effect = self._spell(guess.ending), [0] * formats.EFFECT
        effect[formats.GIVEN_BITS] = Kind.FIXED | _ONE_GLOSS
        if guess.printed != guess.ending:
            effect[formats.ENGLISH_AFTER] = self._spelling(Kind.FIXED, (guess.printed,))
            effect[formats.CUT] = len(ending)
        return ending, self.tables.place(effect, 2), self._readings(guess.uses)

    def _effect(self, affix: Affix) -> int:
        needs, joint = affix.needs, self._chunks.letters.of(self._spell(affix.joint))
        kind = Kind.NOUN if len(affix.after) > 1 else Kind.FIXED
        kept, given = (formats.KIND, 0) if affix.keeps_forms else (0, int(kind))
        effect = [
            self.tables.place(
                self._chunks.marks.lines(needs.marks | needs.agreement, needs.indicator), 2
            ),
            sum(letter << 5 * n for n, letter in enumerate(joint)),
            self._spelling(Kind.FIXED, (affix.before,)),
            self._spelling(kind, affix.after),
            kept if affix.before else kept | formats.OTHERWISE,
            given | _ONE_GLOSS | (formats.OTHERWISE if fixed(affix.before).sounds_otherwise else 0),
            0 if affix.endings else len(self._spell(affix.spelling)),
            int(affix.after[0][:1].islower() and affix.after[0][0] != "i"),
        ]
        return self.tables.place(effect, 2)

    def _spelling(self, kind: Kind, forms: tuple[str, ...]) -> int:
        return self.tables.place(spelling_lines(kind, forms))

    def _readings(self, uses: Sequence[Use]) -> int:
        readings = (
            self._chunks.marks.reading(use, 0, len(uses) - n) for n, use in enumerate(uses, 1)
        )
        return self.tables.place([line for reading in readings for line in reading], 2)
