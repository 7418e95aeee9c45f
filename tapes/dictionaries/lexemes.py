"""Gathers a library's chunks into words again, under the headwords that a dictionary gives.

The library lists fer-, tul- and lat- apart, with "fert" perhaps on the drum. What shows them to
be one word is that they have the same English, the same marks and the same rarity.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from attrs import define, evolve, field, frozen

from tapes.dictionaries.forms import INFLECTIONAL, Forms, is_whole
from tapes.english.derivation import compared
from tapes.english.gloss import Kind
from tapes.grammar.features import FIELD_VALUES, Use
from tapes.lexicon import Language

POSITIVE, COMPARATIVE, SUPERLATIVE = range(3)
_COMMON = 5  # only a word of this rarity has forms that are nothing like its stem
_NEAR = 2  # steps of rarity, between parts of a word that have no letters in common


@frozen
class Part:
    """One use of a chunk. `number` is its entry's place among those of that spelling."""

    spelling: str
    on_drum: bool
    number: int
    use: Use
    degree: int = field(default=POSITIVE, eq=False)


@define(eq=False)
class Lexeme:
    """A word in one sense. Its first part makes its first headword.

    `echoes` are whole words that repeat forms which its parts already make.
    """

    headwords: list[str]
    word_class: str
    glosses: tuple[str, ...]
    parts: list[Part]
    echoes: list[Part] = field(factory=list)

    @property
    def use(self) -> Use:
        return self.parts[0].use

    @property
    def gender(self) -> frozenset[str]:
        return self.use.agreement & FIELD_VALUES["gender"]


@frozen
class _Chunk:
    part: Part
    word_class: str
    glosses: tuple[str, ...]

    @property
    def family(self) -> tuple[str, str, int]:
        return self.word_class, self.glosses[0], self.part.spelling.count(" ")


def lexemes_of(language: Language) -> list[Lexeme]:
    forms = Forms(language)
    families: dict[tuple[str, str, int], list[_Chunk]] = defaultdict(list)
    echoes: dict[Part, list[Part]] = defaultdict(list)
    for chunk in _chunks(language, forms):
        if stem := _echoed(chunk, forms):
            echoes[stem].append(chunk.part)
        else:
            families[chunk.family].append(chunk)
    lexemes = []
    for (word_class, gloss, spaces), family in families.items():
        found = _gathered(family, forms)
        if word_class in ("adjective", "adverb"):
            for degree in (COMPARATIVE, SUPERLATIVE):
                graded = compared(gloss, degree == SUPERLATIVE)
                for chunk in families.get((word_class, graded, spaces), ()):
                    for lexeme in _kin(chunk, found, degree):
                        lexeme.parts.append(evolve(chunk.part, degree=degree))
        lexemes += found
    for lexeme in lexemes:
        lexeme.echoes = [echo for part in lexeme.parts for echo in echoes.get(part, ())]
    return sorted(lexemes, key=lambda lexeme: lexeme.use.rarity)


def _chunks(language: Language, forms: Forms) -> Iterator[_Chunk]:
    uses: dict[Use, Use] = {}  # one copy of each keeps the cache small
    for on_drum, chunks in ((False, language.stems), (True, language.common)):
        for spelling, entries in chunks.items():
            for number, entry in enumerate(entries):
                first, glosses = entry.fan[0], tuple(gloss.lemma for gloss in entry.fan)
                for use in entry.uses if first.lemma and first.kind is not Kind.SUFFIX else ():
                    part = Part(spelling, on_drum, number, uses.setdefault(use, use))
                    yield _Chunk(part, forms.word_class(use, first), glosses)


def _echoed(chunk: _Chunk, forms: Forms) -> Part | None:
    """The stem of which a whole word is a regular form."""
    whole, stems = chunk.part, forms.language.stems
    found = [
        (joined.rarity, Part(spelling, False, number, stem))
        for spelling, number, stem, joined in (
            forms.parses(whole.spelling) if is_whole(whole.use) else ()
        )
        if not is_whole(stem)
        and forms.word_class(joined, stems[spelling][number].fan[0])
        in (chunk.word_class, chunk.word_class.replace("particle", "adjective"))
        and any(gloss.lemma in chunk.glosses for gloss in stems[spelling][number].fan)
    ]
    return min(found, key=lambda pair: pair[0])[1] if found else None


def _gathered(family: Sequence[_Chunk], forms: Forms) -> list[Lexeme]:
    """The words among chunks that have the same word class and first gloss."""
    cited: dict[tuple[str, tuple[str, ...], frozenset[str]], Lexeme] = {}
    others = []
    for chunk in sorted(family, key=lambda chunk: chunk.part.use.rarity):
        part, word_class = chunk.part, chunk.word_class
        headwords = [part.spelling + ending for ending in forms.citations(part.use, word_class)]
        if headwords:
            key = headwords[0], chunk.glosses, part.use.marks - INFLECTIONAL
            lexeme = cited.setdefault(key, Lexeme(headwords, word_class, chunk.glosses, []))
            lexeme.parts.append(part)
        else:
            others.append(chunk)
    lexemes = list(cited.values())
    defective = []
    for chunk in others:
        kin = _kin(chunk, lexemes, POSITIVE)
        for lexeme in kin:
            lexeme.parts.append(chunk.part)
        if not kin and chunk.word_class != "idiom":
            spelled = [chunk.part.spelling] * is_whole(chunk.part.use)
            defective.append(Lexeme(spelled, chunk.word_class, chunk.glosses, [chunk.part]))
    for lexeme in [x for x in lexemes if x.word_class == "verb" and not _has_ing(x, forms)]:
        # Dire has only the stem dic- for its gerund, and that looks like a verb of its own.
        twins = [x for x in lexemes if _are_twins(x, lexeme) and _has_ing(x, forms)]
        if twins:
            twin = max(twins, key=lambda x: _shared(x.parts[0], lexeme.parts[0]))
            lexeme.parts += [part for part in twin.parts if part not in lexeme.parts]
            lexemes.remove(twin)
    for lexeme in lexemes:
        for part in lexeme.parts if lexeme.word_class == "verb" else ():
            infinitives = (part.spelling + ending for ending in forms.infinitives(part.use))
            lexeme.headwords += [word for word in infinitives if word not in lexeme.headwords]
    return lexemes + defective


def _has_ing(lexeme: Lexeme, forms: Forms) -> bool:
    return any("ing" in use.marks for part in lexeme.parts for _, use in forms.of(part.use))


def _are_twins(one: Lexeme, other: Lexeme) -> bool:
    alike = evolve(one.use, paradigm=other.use.paradigm) == other.use
    return alike and one.glosses == other.glosses and _shared(one.parts[0], other.parts[0]) > 1


def _shared(one: Part, other: Part) -> int:
    return shared_letters(one.spelling, other.spelling)


def shared_letters(one: str, other: str) -> int:
    differing = (n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))


def _kin(chunk: _Chunk, lexemes: Sequence[Lexeme], degree: int) -> list[Lexeme]:
    """The words to which a chunk is likeliest to belong."""
    part = chunk.part
    scores = {}
    for lexeme in lexemes:
        stem = lexeme.parts[0]
        letters = _shared(part, stem)
        apart = abs(part.use.rarity - stem.use.rarity)
        strays = len((part.use.marks ^ stem.use.marks) - INFLECTIONAL)
        alike = chunk.glosses == lexeme.glosses
        if degree or is_whole(part.use):
            is_common = stem.use.rarity <= (_NEAR if degree else _COMMON)
        else:
            is_common = apart <= _NEAR
        if letters >= min(2, len(stem.spelling)) or (is_common and (alike or degree)):
            # Rarity is exact only between stems: a whole word or a degree has its own.
            exact = not (degree or is_whole(part.use))
            scores[lexeme] = -strays, alike and not (exact and apart), letters, -apart
    return [lexeme for lexeme, score in scores.items() if score == max(scores.values())]
