"""Gathers a library's chunks into words again, under the headwords that a dictionary gives.

The library lists fer-, tul- and lat- apart, with "fert" perhaps on the drum. What shows them to
be one word is that they have the same English, the same marks and the same rarity.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import permutations

from attrs import define, evolve, field, frozen

from tapes.dictionaries.forms import INFLECTIONAL, Forms, is_whole
from tapes.english.derivation import compared
from tapes.english.gloss import Kind
from tapes.grammar.features import FIELD_VALUES, Use
from tapes.lexicon.chunks import Language

POSITIVE, COMPARATIVE, SUPERLATIVE = range(3)
_COMMON = 5  # only a word of this rarity has forms that are nothing like its stem
_NEAR = 2  # steps of rarity, between parts of a word that have no letters in common

Family = tuple[str, str, int]  # a word class, a first gloss, and the spaces in a phrase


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

    `echoes` repeat forms that its parts make, as whole words or in another spelling. `aliases`
    find it too, but are no model for other words.
    """

    headwords: list[str]
    word_class: str
    glosses: tuple[str, ...]
    parts: list[Part]
    echoes: list[Part] = field(factory=list)
    aliases: list[str] = field(factory=list)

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
    def family(self) -> Family:
        return self.word_class, self.glosses[0], self.part.spelling.count(" ")


def lexemes_of(language: Language) -> list[Lexeme]:
    """The commonest first."""
    forms = Forms(language)
    families: dict[Family, list[_Chunk]] = defaultdict(list)
    echoes: dict[Part, list[Part]] = defaultdict(list)
    for chunk in _chunks(language, forms):
        if stem := _echoed(chunk, forms):
            echoes[stem].append(chunk.part)
        else:
            families[chunk.family].append(chunk)
    words: dict[Family, list[Lexeme]] = {}
    strays: list[_Chunk] = []
    for key, family in families.items():
        words[key], others = _cited(family, forms)
        strays += _attach(others, words[key], forms)
    lexemes = []
    for (word_class, gloss, spaces), found in words.items():
        if word_class == "verb":
            _join_verbs(found, forms)
        for degree in (COMPARATIVE, SUPERLATIVE) if word_class in ("adjective", "adverb") else ():
            graded = families.get((word_class, compared(gloss, degree == SUPERLATIVE), spaces), ())
            _attach([evolve(c, part=evolve(c.part, degree=degree)) for c in graded], found, forms)
        lexemes += found
    lexemes += _defective(strays, lexemes, forms)
    for lexeme in lexemes:
        lexeme.echoes = [echo for part in lexeme.parts for echo in echoes.get(part, ())]
    for found in words.values():
        _link_spellings(found)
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


def _cited(family: Sequence[_Chunk], forms: Forms) -> tuple[list[Lexeme], list[_Chunk]]:
    """The words whose headwords these chunks make, and the chunks that make none."""
    cited: dict[tuple[str, tuple[str, ...], frozenset[str]], Lexeme] = {}
    others = []
    for chunk in sorted(family, key=lambda chunk: chunk.part.use.rarity):
        part, word_class = chunk.part, chunk.word_class
        headwords = [part.spelling + ending for ending in forms.citations(part.use, word_class)]
        if headwords:
            # Fuero looks like a first person present, but an auxiliary has no synonym.
            is_auxiliary = word_class == "verb" and "auxiliary" in part.use.marks
            name = "" if is_auxiliary and is_whole(part.use) else headwords[0]
            key = name, chunk.glosses, part.use.marks - INFLECTIONAL
            lexeme = cited.setdefault(key, Lexeme(headwords, word_class, chunk.glosses, []))
            lexeme.parts.append(part)
            lexeme.aliases += [word for word in headwords if word not in lexeme.headwords]
        elif word_class != "idiom":
            others.append(chunk)
    return list(cited.values()), others


def _attach(chunks: Sequence[_Chunk], lexemes: Sequence[Lexeme], forms: Forms) -> list[_Chunk]:
    """Gives each chunk to the words that it suits best, and returns those that suit none.

    Chunks that begin as their word does go first, so that it is known what each word still lacks.
    """
    for is_last in (False, True):
        left = []
        for chunk, kin in [(c, _kin(c, _possible(c, lexemes, forms))) for c in chunks]:
            owners = [lexeme for lexeme in kin if is_last or _begins_alike(chunk, lexeme)]
            for lexeme in owners:
                lexeme.parts.append(chunk.part)
            left += [] if owners else [chunk]
        chunks = left
    return list(chunks)


def _possible(chunk: _Chunk, lexemes: Sequence[Lexeme], forms: Forms) -> list[Lexeme]:
    alike = [x for x in lexemes if _begins_alike(chunk, x)]
    if alike and chunk.part.degree:
        return alike
    others = [x for x in lexemes if x not in alike and _supplies(chunk, x, forms)]
    return alike + others or [x for x in lexemes if _is_by_form(chunk, x)]


def _begins_alike(chunk: _Chunk, lexeme: Lexeme) -> bool:
    stem = lexeme.parts[0]
    is_doubtful = (
        not (chunk.part.degree or is_whole(chunk.part.use)) and chunk.glosses != lexeme.glosses
    )
    least = max(3, len(stem.spelling) - 3) if is_doubtful else 2
    return _shared(chunk.part, stem) >= min(least, len(stem.spelling))


def _supplies(chunk: _Chunk, lexeme: Lexeme, forms: Forms) -> bool:
    """Is it a form from another root, as tuli is of fero, which the word would otherwise lack?"""
    use, degree = chunk.part.use, chunk.part.degree
    if degree:
        return lexeme.use.rarity <= _NEAR and all(p.degree != degree for p in lexeme.parts)
    if is_whole(use):
        fits = chunk.glosses == lexeme.glosses and lexeme.use.rarity <= _COMMON
    else:
        has_one = any(part.use.paradigm == use.paradigm for part in lexeme.parts)
        fits = abs(use.rarity - lexeme.use.rarity) <= _NEAR and not has_one
        fits &= set(lexeme.glosses[:2]) <= set(chunk.glosses)
    is_alone = lexeme.word_class == "verb" and len(lexeme.parts) == 1
    return fits and not (is_alone and _makes_participle(lexeme.use, forms))


def _makes_participle(stem: Use, forms: Forms) -> bool:
    """A verb whose one stem does so is regular."""
    marks = (use.marks for _, use in forms.of(stem))
    return any("participle" in each and not each & {"ing", "infinitive"} for each in marks)


def _is_by_form(chunk: _Chunk, lexeme: Lexeme) -> bool:
    """As cecidi is of caedo."""
    is_near = abs(chunk.part.use.rarity - lexeme.use.rarity) <= _NEAR
    return is_near and chunk.glosses == lexeme.glosses and _shared(chunk.part, lexeme.parts[0]) > 0


def _kin(chunk: _Chunk, lexemes: Sequence[Lexeme]) -> list[Lexeme]:
    """The words to which a chunk is likeliest to belong."""
    part = chunk.part
    scores: dict[Lexeme, tuple[int, ...]] = {}
    for lexeme in lexemes:
        letters = _shared(part, lexeme.parts[0])
        extends = any(part.spelling.startswith(own.spelling) for own in lexeme.parts)
        apart = abs(part.use.rarity - lexeme.use.rarity)
        strays = len((part.use.marks ^ lexeme.use.marks) - INFLECTIONAL)
        # Rarity is exact only between stems: a whole word has its own.
        alike = chunk.glosses == lexeme.glosses and (is_whole(part.use) or not apart)
        scores[lexeme] = (extends, letters) if part.degree else (-strays, alike, letters, -apart)
    return [lexeme for lexeme, score in scores.items() if score == max(scores.values())]


def _defective(
    strays: Sequence[_Chunk], lexemes: Sequence[Lexeme], forms: Forms
) -> Iterator[Lexeme]:
    """A stem may put its word's glosses in another order. The rest are words by themselves."""
    by_gloss: dict[tuple[str, str, str], list[Lexeme]] = defaultdict(list)
    for lexeme in lexemes:
        for gloss in lexeme.glosses:
            by_gloss[lexeme.word_class, gloss, lexeme.parts[0].spelling[0]].append(lexeme)
    for chunk in strays:
        part = chunk.part
        alike = by_gloss.get((chunk.word_class, chunk.glosses[0], part.spelling[0]), ())
        lacking = [x for x in alike if not is_whole(part.use) and _supplies(chunk, x, forms)]
        kin = _kin(chunk, lacking)
        for lexeme in kin:
            lexeme.parts.append(part)
        if not kin:
            spelled = [part.spelling] * is_whole(part.use)
            yield Lexeme(spelled, chunk.word_class, chunk.glosses, [part])


def _join_verbs(verbs: list[Lexeme], forms: Forms) -> None:
    """A second stem, as dic- of dire or jett- of jeter, makes what looks like a verb of its own."""
    for verb in list(verbs):
        stem = verb.parts[0]
        twins = [x for x in verbs if x is not verb and _are_twins(x, verb)]
        if _has_ing(verb, forms):
            twins = [x for x in twins if _is_respelled_at_end(stem, x.parts[0])]
        if twins and verb in verbs:
            twin = max(twins, key=lambda x: _shared(x.parts[0], stem))
            verb.parts += [part for part in twin.parts if part not in verb.parts]
            verbs.remove(twin)
            verb.aliases += twin.headwords
    for verb in verbs:
        for part in verb.parts if forms.has_cases else ():
            infinitives = (part.spelling + ending for ending in forms.infinitives(part.use))
            verb.headwords += [word for word in infinitives if word not in verb.headwords]


def _link_spellings(lexemes: Sequence[Lexeme]) -> None:
    """Spellings that differ by a letter, as adfero and affero do, change their English together."""
    own = {lexeme: [*lexeme.parts, *lexeme.echoes] for lexeme in lexemes}
    for one, other in permutations(lexemes, 2):
        alike = one.use == other.use and one.glosses == other.glosses
        if alike and _differ_by_a_letter(one.parts[0].spelling, other.parts[0].spelling):
            one.echoes += [part for part in own[other] if part not in own[one]]


def _has_ing(lexeme: Lexeme, forms: Forms) -> bool:
    return any("ing" in use.marks for part in lexeme.parts for _, use in forms.of(part.use))


def _are_twins(one: Lexeme, other: Lexeme) -> bool:
    if one.glosses != other.glosses:
        return False
    is_close = _shared(one.parts[0], other.parts[0]) >= min(2, len(one.parts[0].spelling))
    return is_close and evolve(one.use, paradigm=other.use.paradigm) == other.use


def _is_respelled_at_end(one: Part, other: Part) -> bool:
    is_late = _shared(one, other) >= len(one.spelling) - 1 and one.use == other.use
    return is_late and _differ_by_a_letter(one.spelling, other.spelling)


def _differ_by_a_letter(one: str, other: str) -> bool:
    at = shared_letters(one, other)
    rests = (
        (one[at + 1 :], other[at + 1 :]),
        (one[at + 1 :], other[at:]),
        (one[at:], other[at + 1 :]),
    )
    return len(one) > 2 and any(a == b for a, b in rests)


def _shared(one: Part, other: Part) -> int:
    return shared_letters(one.spelling, other.spelling)


def shared_letters(one: str, other: str) -> int:
    differing = (n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))
