"""Dictionary lookup, after Parker-Rhodes and Wordley (1958).

A word is split into chunks in every way that the dictionary allows. Most splits are puns,
which vanish when the stem's traits and agreement are met with the ending's.
"""

from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve, field, frozen

from programs.stages.lookup.affixes import Split, affixed, guessed, splits, without_enclitic
from programs.stages.reading.reference import Token
from tapes.english.gloss import SOURCE, Gloss, Kind
from tapes.grammar.features import Use, agrees
from tapes.lexicon.chunks import Affix, Enclitic, Entry, Language
from tapes.library.formats import CASE_PENALTY, MOST_LETTERS, MOST_READINGS


@frozen
class Reading:
    """One way to take a word. `chunks` shows how it was split, and is for people only."""

    indicator: int
    marks: frozenset[str]
    agreement: frozenset[str]
    rarity: int
    fan: tuple[Gloss, ...]
    chunks: tuple[str, ...] = field(default=(), eq=False)


@frozen
class Word:
    """What lookup found for one token, or for the several tokens of a phrase.

    `too_rare` has the readings that it dropped, and is for people only.
    """

    tokens: tuple[Token, ...]
    readings: tuple[Reading, ...]
    enclitic: Enclitic | None = None
    known: bool = True
    too_rare: tuple[Reading, ...] = field(default=(), eq=False)
    has_affix: bool = False

    @property
    def text(self) -> str:
        return "".join(" " * (not token.tight) + token.text for token in self.tokens).lstrip(" ")


def look_up(tokens: Sequence[Token], language: Language) -> list[Word]:
    """A word that was broken at a line's end keeps its hyphen, if it is not found whole and both
    its parts are found."""
    judged: list[tuple[Token, ...]] = [(token,) for token in tokens]
    while True:
        forms, present = judged, [token for form in judged for token in form]
        words = _words(present, language)
        if any(token.broken_at for token in tokens):
            found = (_is_found(words[n], language) for n in sorted(words) for _ in words[n].tokens)
            judged = [
                _judged(token, form, [next(found) for _ in form])
                for token, form in zip(tokens, forms, strict=True)
            ]
        if judged == forms:
            return list(_with_compound_names(words, present, language))


def _judged(token: Token, form: tuple[Token, ...], found: Sequence[bool]) -> tuple[Token, ...]:
    if found[0] and found[-1]:
        return form
    return token.parted() if form[0].broken_at else (evolve(token, broken_at=0),)


def _is_found(word: Word, language: Language) -> bool:
    """Have the drum or the reels its readings, with no help from affixes?"""
    spelling = _spelling(word.tokens[0], language)
    if len(word.tokens) > 1 or spelling in language.common:
        return True
    return len(spelling) <= MOST_LETTERS and bool(_hosted(word.tokens[0], spelling, language)[0])


def _words(tokens: Sequence[Token], language: Language) -> dict[int, Word]:
    spellings = [_spelling(token, language) for token in tokens]
    words: dict[int, Word] = {}  # by the place of the first token
    start = 0
    while start < len(tokens):
        words[start] = _first_word(tokens[start:], spellings[start:], language)
        start += len(words[start].tokens)

    edges = {*words, len(tokens)}
    anchors = [place for place, word in words.items() if _may_anchor(word)]
    taken = 0  # where the last phrase ended
    for anchor in anchors:
        phrases = _phrases(anchor, tokens[anchor], spellings, language)
        spans = [span for span in phrases if {span.start, span.stop} <= edges]
        if spans and (span := max(spans, key=len)).start >= taken:
            for place in span:
                words.pop(place, None)
            words[span.start] = _commonest(tokens[span.start : span.stop], phrases[span], language)
            taken = span.stop
    return words


def _with_compound_names(
    words: Mapping[int, Word], tokens: Sequence[Token], language: Language
) -> Iterator[Word]:
    """The words in order. A name with hyphens, if it is no phrase, is one that is not known."""
    start = 0
    while start < len(tokens):
        word = words[start]
        end = start + len(word.tokens)
        if tokens[start].capitals and end < len(tokens) and tokens[end].text == "-":
            ends = [n for n in _ends_of_names(tokens, end) if n in words or n == len(tokens)]
            if ends:
                end, name = ends[-1], _reading(language.strangers.name, (SOURCE,))
                word = Word(tuple(tokens[start:end]), (name,), known=False)
        yield word
        start = end


def _ends_of_names(tokens: Sequence[Token], hyphen: int) -> Iterator[int]:
    """The place after each word that is written as a name, while signs join words with no space."""
    for place in range(hyphen, len(tokens) - 1, 2):
        joint, member = tokens[place : place + 2]
        is_word = not (member.is_sign or member.is_number)
        if not (joint.text in ("-", "'") and joint.tight and member.tight and is_word):
            return
        if member.is_title:
            yield place + 2


def _may_anchor(word: Word) -> bool:
    return len(word.tokens) == 1 and not word.tokens[0].as_written


def _phrases(
    anchor: int, token: Token, spellings: Sequence[str], language: Language
) -> dict[range, list[Reading]]:
    """The readings of the reels' phrases that have this token as their anchor, by their places."""
    found: dict[range, list[Reading]] = {}
    spelling = spellings[anchor]
    for cut in range(1, len(spelling) + 1) if len(spelling) <= MOST_LETTERS else ():
        filed = language.phrases.get(spelling[:cut], ())
        for phrase in sorted(filed, key=lambda phrase: len(phrase.before.split())):
            before, after = phrase.before.split(), phrase.after.split()
            span = range(anchor - len(before), anchor + 1 + len(after))
            members = [*before, spelling, *after]
            if span.start >= 0 and spellings[span.start : span.stop] == members:
                for reading in _meets(token, phrase.entry, spelling[cut:], language):
                    chunks = (*before, *reading.chunks, *after)
                    found.setdefault(span, []).append(evolve(reading, chunks=chunks))
    return found


def _first_word(tokens: Sequence[Token], spellings: Sequence[str], language: Language) -> Word:
    """The longest common phrase is taken, unless the token must be a numeral."""
    if tokens[0].is_roman and tokens[0].as_written:
        return _chunked(tokens[0], "", language)
    for end in range(len(tokens), 0, -1):
        if entries := language.common.get(" ".join(spellings[:end])):
            readings = [reading for entry in entries for reading in whole(entry)]
            return _commonest(tokens[:end], readings, language)
    return _chunked(tokens[0], spellings[0], language)


def _spelling(token: Token, language: Language) -> str:
    as_written = token.is_sign or token.is_foreign
    return (token.text if as_written else language.alphabet.spell(token.text)).replace(" ", "")


def whole(entry: Entry) -> list[Reading]:
    return [_reading(use, entry.fan, entry.spelling) for use in entry.uses]


def _reading(use: Use, fan: tuple[Gloss, ...], *chunks: str) -> Reading:
    return Reading(use.indicator, use.marks, use.agreement, use.rarity, fan, chunks)


def _chunked(token: Token, spelling: str, language: Language) -> Word:
    """The word as the reels have it, or else by its affixes, or else by its ending alone."""
    strangers = language.strangers
    name = _reading(strangers.name, (SOURCE,))
    number = Word((token,), (_reading(strangers.number, (SOURCE,)),))
    if token.is_sign:
        return Word((token,), (_reading(strangers.sign, (SOURCE,)),))
    if token.is_number or (token.is_roman and token.as_written):
        return number
    if token.as_written:
        return Word((token,), (name,), known=not token.text.isalpha())
    if len(spelling) <= MOST_LETTERS:
        readings, enclitic = _hosted(token, spelling, language)
        if readings:
            readings += [name] if token.is_title and not enclitic else []
            return _commonest([token], readings, language, enclitic)
        is_plain = not (token.is_foreign or token.is_roman or "A" <= token.text[1:2] <= "Z")
        if is_plain and (word := _from_its_ends(token, spelling, language)):
            return word
    if token.is_roman:
        return number
    stranger = name if token.capitals else _reading(strangers.word, (SOURCE,))
    return Word((token,), (stranger,), known=False)


def _hosted(
    token: Token, spelling: str, language: Language
) -> tuple[list[Reading], Enclitic | None]:
    """A word is taken whole if it can be, and otherwise with the shortest enclitic."""
    for end in range(len(spelling), 0, -1):
        enclitic = language.enclitics.get(spelling[end:])
        if enclitic or end == len(spelling):
            needs = enclitic.needs if enclitic else frozenset()
            if readings := [
                r for r in _parses(token, spelling[:end], language) if needs <= r.marks
            ]:
                return readings, enclitic
    return [], None


def _from_its_ends(token: Token, spelling: str, language: Language) -> Word | None:
    """A word that the reels lack: by the first split whose base they have, or by a guess."""
    host, enclitic = without_enclitic(spelling, language)
    for split in splits(token, host, language):
        readings, carried = _derived(evolve(token, text=split.base), split, enclitic, language)
        if readings:
            return evolve(_commonest([token], readings, language, carried), has_affix=True)
    readings = [
        _reading(use, (gloss,), *chunks)
        for use, gloss, chunks in guessed(token, host, enclitic is not None, language)
    ]
    return (
        evolve(_commonest([token], readings, language, enclitic), known=False) if readings else None
    )


def _derived(
    base: Token, split: Split, enclitic: Enclitic | None, language: Language
) -> tuple[list[Reading], Enclitic | None]:
    """A suffix takes the gloss of its base's commonest reading. A prefix keeps each reading."""
    if split.suffix or enclitic:
        readings = list(_parses(base, split.base, language))
    else:
        readings, enclitic = _hosted(base, split.base, language)
    rarest = min((reading.rarity for reading in readings), default=0) + language.tolerance
    readings = [reading for reading in readings if reading.rarity <= rarest]
    if split.suffix:
        taken = sorted(_taken_by(split.suffix, readings), key=lambda reading: reading.rarity)
        readings = [_reading(use, r.fan, *split.chunks) for r in taken[:1] for use in split.uses]
    if split.prefix:
        chunk = language.alphabet.spell(split.prefix.spelling)
        readings = [evolve(r, chunks=(chunk, *r.chunks)) for r in _taken_by(split.prefix, readings)]
    return readings, enclitic


def _taken_by(affix: Affix, readings: Sequence[Reading]) -> list[Reading]:
    needs = affix.needs
    return [
        evolve(reading, fan=(affixed(reading.fan[0], affix),))
        for reading in readings
        if needs.indicator in (0, reading.indicator)
        and needs.marks <= reading.marks
        and agrees(needs.agreement & reading.agreement)
        and reading.fan[0].kind in (Kind.FIXED, Kind.NOUN, Kind.VERB)
    ]


def _parses(token: Token, spelling: str, language: Language) -> Iterator[Reading]:
    for cut in range(1, len(spelling) + 1):
        if spelling[cut:] in language.endings:
            for entry in language.stems.get(spelling[:cut], ()):
                yield from _meets(
                    token, _eligible(token, entry, language), spelling[cut:], language
                )


def _eligible(token: Token, entry: Entry, language: Language) -> Entry:
    """In some languages, a word written as a name is sought among names and common words alone."""
    if language.titles_are_names and token.is_title:
        return evolve(entry, uses=entry.uses_as_name)
    return entry


def _meets(token: Token, entry: Entry, tail: str, language: Language) -> Iterator[Reading]:
    """Meets each use of a stem with each use of the ending `tail`."""
    for stem in entry.uses:
        for ending in language.endings.get(tail, ()):
            if stem.paradigm <= ending.paradigm:
                meet = stem.agreement & ending.agreement
                if agrees(meet):
                    indicator = ending.indicator or stem.indicator
                    marks = stem.marks | ending.marks
                    rarity = stem.rarity + ending.rarity + _case_penalty(token, marks)
                    yield Reading(indicator, marks, meet, rarity, entry.fan, (entry.spelling, tail))


def _case_penalty(token: Token, marks: frozenset[str]) -> int:
    unlikely = token.capitals == 0 if "proper" in marks else token.is_title
    return CASE_PENALTY if unlikely else 0


def _commonest(
    tokens: Sequence[Token],
    readings: Sequence[Reading],
    language: Language,
    enclitic: Enclitic | None = None,
) -> Word:
    """The word, with those of its readings that are nearly as common as any."""
    ranked = tuple(sorted(readings, key=lambda reading: reading.rarity))
    rarest = ranked[0].rarity + language.tolerance
    kept = tuple(reading for reading in ranked[:MOST_READINGS] if reading.rarity <= rarest)
    return Word(tuple(tokens), kept, enclitic, too_rare=ranked[len(kept) :])
