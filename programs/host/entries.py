"""What a library holds for a word: how the machine reads it, and the lemmas behind that."""

import unicodedata
from collections.abc import Iterator, Sequence

from attrs import frozen

from emulator.errors import InputError
from programs.host.record import Head
from programs.stages.lookup.reference import Reading, Word, look_up
from programs.stages.naming import grammar_name, name_of_indicator
from programs.stages.reading.reference import read
from tapes import roget
from tapes.grammar.features import Use
from tapes.lexicon.inflector import Stem, joined
from tapes.lexicon.lemma import PHRASE, UNINFLECTED, Lemma
from tapes.lexicon.phrases import Phrasing
from tapes.lexicon.store import Lexicon
from tapes.library.formats import FIRST_STEM_REEL
from tapes.library.shelf import Library


@frozen
class Parse:
    """A reading of the word. One that is not `kept` is too rare beside the others."""

    chunks: tuple[str, ...]
    grammar: str
    rarity: int
    english: str
    kept: bool


@frozen
class Gloss:
    english: str
    heads: tuple[Head, ...]


@frozen
class Sense:
    glosses: tuple[Gloss, ...]
    grammar: str
    rarity: int
    heads: tuple[Head, ...]
    share: int | None


@frozen
class Form:
    spelling: str
    grammar: str


@frozen
class Article:
    """A lemma. `origin` is its file and line, or its source."""

    headword: str
    word_class: str
    paradigm: str
    origin: str
    senses: tuple[Sense, ...]
    forms: tuple[Form, ...]


@frozen
class Found:
    """`reel` is the one that the machine calls for, or None for a word that is on the drum."""

    word: str
    known: bool
    reel: int | None
    parses: tuple[Parse, ...]
    enclitic: str | None
    lemmas: tuple[Article, ...]


def find(text: str, library: Library) -> list[Found]:
    """What there is for each word or phrase of a text."""
    language = library.language
    words = [
        w for sentence in read(text, False, language) for w in look_up(sentence.tokens, language)
    ]
    if not any(map(str.isalnum, text)) and not words:
        raise InputError("there is no word to look up")
    cited = language.stems.cited(text) if isinstance(language.stems, Lexicon) else []
    # A headword such as "se lever" is read as several words. Its lemma goes with the last.
    return [_found(word, library, cited if word is words[-1] else []) for word in words]


def _found(word: Word, library: Library, cited: Sequence[Lemma]) -> Found:
    language, lexicon = library.language, library.language.stems
    spelling = language.alphabet.spell(word.text)
    readings = [*word.readings, *word.too_rare]
    parses = tuple(
        Parse(
            tuple(_composed(chunk) for chunk in reading.chunks if chunk),
            _grammar(reading, library),
            reading.rarity,
            "; ".join(gloss.lemma for gloss in reading.fan),
            n < len(word.readings),
        )
        for n, reading in enumerate(readings)
    )
    articles: list[Article] = []
    if isinstance(lexicon, Lexicon):
        lemmas = [stem.lemma for stem, _ in lexicon.parses(word.text)] + [*cited]
        lemmas += _lemmas_behind(readings, word, lexicon) if word.known and not lemmas else ()
        articles = [_article(lemma, lexicon, library) for lemma in dict.fromkeys(lemmas)]
    anchor = next((stem for stem in _chunks(readings) if stem in language.phrases), None)
    sought = anchor if " " in spelling else spelling
    is_sought = sought and spelling not in language.common and sought[0].isalpha()
    reel = FIRST_STEM_REEL + library.reels.number_of(sought) if sought and is_sought else None
    enclitic = word.enclitic.spelling if word.enclitic else None
    return Found(word.text, word.known, reel, parses, enclitic, tuple(articles))


def _chunks(readings: Sequence[Reading]) -> list[str]:
    return [chunk for reading in readings for chunk in reading.chunks]


def _lemmas_behind(readings: Sequence[Reading], word: Word, lexicon: Lexicon) -> Iterator[Lemma]:
    """For a phrase, or a word with an affix: those whose English is in a reading's."""
    english = [reading.fan[0].lemma for reading in readings]
    if len(word.tokens) > 1:
        lemmas = (x for x in lexicon.lemmas if " " in lexicon.inflector.spell(x.headword))
        yield from (
            x for x in lemmas if any(s.glosses[0].split("/")[0] in english for s in x.senses)
        )
        return
    for stem in (stem for chunk in _chunks(readings) for stem in lexicon.stems_spelt(chunk)):
        if any(stem.fan[0].lemma.rstrip("ey") in text for text in english):
            yield stem.lemma


def _article(lemma: Lemma, lexicon: Lexicon, library: Library) -> Article:
    senses = []
    for sense in lemma.senses:
        fan = Stem("", "", Use(0), lemma, sense).fan
        glosses = tuple(Gloss(each.lemma, _named(each.heads)) for each in fan)
        grammar = " ".join(f"{lemma.grammar} {sense.grammar}".split())
        heads = _named(sense.heads_as(lemma.word_class))
        senses.append(Sense(glosses, grammar, sense.rarity, heads, sense.share))
    forms = dict.fromkeys(
        Form(_composed(spelling), _grammar(use, library, without=lemma.senses[0].grammar))
        for spelling, use in _forms(lemma._replace(senses=lemma.senses[:1]), lexicon, library)
    )
    paradigm = lemma.paradigm if lexicon.inflector.paradigms[lemma.paradigm].classes else ""
    word_class = lemma.word_class
    if word_class in ("function", "content"):
        word_class = lemma.senses[0].grammar.split()[0]
    paradigm = paradigm or (PHRASE if lemma.paradigm == PHRASE else UNINFLECTED)
    return Article(lemma.headword, word_class, paradigm, lemma.origin, tuple(senses), tuple(forms))


def _named(heads: frozenset[int]) -> tuple[Head, ...]:
    book = roget.load().heads
    return tuple(Head(book[n].number, book[n].name) for n in sorted(heads))


def _forms(lemma: Lemma, lexicon: Lexicon, library: Library) -> Iterator[tuple[str, Use]]:
    """In the order of the language's stems, and of its table of endings."""
    inflector = lexicon.inflector
    stems = [("", stem.written, stem.use, "") for stem in inflector.stems(lemma)]
    if lemma.paradigm == PHRASE:
        phrases = Phrasing(lexicon, library.language.common).inflected(lemma)
        stems = [
            (p.before, p.entry.spelling, use, p.after) for p in phrases for use in p.entry.uses
        ]
    for before, stem, use, after in stems:
        if not use.paradigm:
            yield f"{before} {stem} {after}".strip(), use
        for ending in inflector.description.endings if use.paradigm else ():
            if made := joined(use, ending.use):
                yield f"{before} {stem}{ending.spelling} {after}".strip(), made


def _grammar(use: Use | Reading, library: Library, without: str = "") -> str:
    names = library.language.inventory.names
    marks = [mark for mark in use.marks if f"+{mark}" not in without.split()]
    name = name_of_indicator(use.indicator, names) or str(use.indicator)
    return f"{name} {grammar_name(marks, use.agreement, names)}".strip()


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
