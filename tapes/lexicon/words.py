"""Reads a language's own word lists, and joins them with the lemmas of its outside source."""

import re
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path

from emulator.errors import InputError
from tapes.english.inflection import gloss
from tapes.english.senses import read_sense
from tapes.grammar.features import GENDERS, Use
from tapes.lexicon.abbreviations import kind_of, unmarked
from tapes.lexicon.inflector import Inflector
from tapes.lexicon.lemma import COMMON, WHOLE, Lemma, Sense
from tapes.lexicon.rules import derivatives, parted, respelled, spellings_of
from tapes.vocabulary import glosses_of, placed, rows_of

_WHOLE_WORDS = (("forms.tsv", WHOLE), ("common.tsv", COMMON), ("abbreviations.tsv", COMMON))
_KINDS = ("noun", "verb", "content", "function")
_BY_FORM = 3  # added to the rarity of a source's lemma that has a listed headword, and other roots

Keyed = list[tuple[str, Lemma]]  # a source's lemmas, each after its key


def lemmas_of(folder: Path, inflector: Inflector, stock: Keyed) -> list[Lemma]:
    """All the language's lemmas: whole forms, listed words, the source's, and common words."""
    whole = [lemma for name, kind in _WHOLE_WORDS for lemma in _whole_words(folder / name, kind)]
    rows = [
        lemma
        for word_class, grammar in inflector.settings["classes"].items()
        for lemma in _listed(folder / f"{word_class}s.tsv", word_class, parted(grammar)[1])
    ]
    taken: set[str] = set()  # headwords that keep out the source's lemmas, and derived ones
    if inflector.settings["source"].get("lends_stems"):
        listed, rest = _borrowing(rows, stock, inflector)
    else:
        listed = _joined(_fitted(row, inflector) for row in rows)
        taken = {headword_key(lemma.headword, inflector) for lemma in (*whole, *listed)}
        rest = [each for key, each in stock if key not in taken and each.parent not in taken]
    made = [
        each
        for lemma in listed
        for each in derived_from(lemma, inflector)
        if each.headword not in taken or each.word_class == lemma.word_class
    ]
    forms, common = ([x for x in whole if x.paradigm == kind] for kind in (WHOLE, COMMON))
    forms += _other_forms(whole, inflector)
    return [*forms, *listed, *made, *_without_participles(rest, listed, inflector), *common]


def _other_forms(whole: Sequence[Lemma], inflector: Inflector) -> Iterator[Lemma]:
    """The other spellings of whole words, unless they have rows. They all go on the reels."""
    given = {inflector.spell(lemma.headword) for lemma in whole}
    for lemma in whole:
        for word, added in spellings_of(lemma.headword, lemma, inflector.description.forms).items():
            if inflector.spell(word) not in given and "." not in word:
                senses = tuple(x._replace(rarity=x.rarity + added) for x in lemma.senses)
                yield lemma._replace(headword=word, senses=senses, paradigm=WHOLE, roots=(word,))


def headword_key(headword: str, inflector: Inflector) -> str:
    """One spelling for those of a headword that the language calls alike."""
    for changes in inflector.description.alike:
        headword = respelled(headword, changes) or headword
    return headword


def derived_from(
    lemma: Lemma, inflector: Inflector, attested: Container[str] | None = None
) -> Iterator[Lemma]:
    for made in derivatives(lemma, inflector.description.rules, attested):
        yield _fitted(made, inflector, attested)


def _fitted(lemma: Lemma, inflector: Inflector, attested: Container[str] | None = None) -> Lemma:
    with placed(lemma.origin):
        return inflector.fitted(lemma, attested)


def _whole_words(path: Path, paradigm: str) -> Iterator[Lemma]:
    for place, cells in rows_of(path):
        with placed(place):
            spellings, uses, english, kind, rarity, share, company = [*cells, *[""] * 6][:7]
            if not spellings or not all(map(str.strip, uses.split(","))):
                raise ValueError("a word needs its spelling and its use, parted by a tab")
            if kind not in ("", *_KINDS) or not (rarity or "0").isdecimal():
                raise ValueError(f"after the English come one of {', '.join(_KINDS)}, and a number")
            sense = _sense(english, kind, share, company)._replace(rarity=int(rarity or 0))
            senses = tuple(sense._replace(grammar=use.strip()) for use in uses.split(","))
            for written in spellings.split("|"):
                word = unmarked(written)
                kept = COMMON if re.search(r"\w\.", word) else paradigm  # no stem has a point
                yield (lemma := Lemma(word, kind or "function", senses, place, kept, (word,)))
                if re.search(r"\w\.$", word) and kind_of(written) == "closing":
                    yield _before_a_stop(lemma)


def _before_a_stop(lemma: Lemma) -> Lemma:
    """An abbreviation that ends a sentence leaves its last point to be the stop."""
    word = lemma.headword.removesuffix(".")
    senses = tuple(
        sense._replace(glosses=tuple(text.removesuffix(".") for text in sense.glosses))
        for sense in lemma.senses
    )
    return lemma._replace(headword=word, senses=senses, roots=(word,))


def _listed(path: Path, word_class: str, base: int) -> Iterator[Lemma]:
    for place, cells in rows_of(path):
        with placed(place):
            headwords, english, text, paradigm, share, company, *others = [*cells, *[""] * 5]
            if not headwords or not english:
                raise ValueError("a word needs its headword and its English, parted by a tab")
            if any(others):
                raise ValueError("a word has headword, English, grammar, paradigm, share, company")
            grammar, rarity = parted(text)
            sense = _sense(english, word_class, share, company)
            senses = (sense._replace(grammar=grammar, rarity=max(base + rarity, 0)),)
            for headword in headwords.split("|"):
                yield Lemma(headword, word_class, senses, place, paradigm)


def _sense(english: str, kind: str, share: str, company: str) -> Sense:
    """Glosses are made only when they are needed, but a fault must be found now."""
    first, *synonyms = glosses_of(english)
    first, heads = read_sense(first, kind)
    for text in (first, *synonyms) if kind == "verb" and "/" in english else ():
        gloss(text, kind)
    if share and not (share.removesuffix("%").isdecimal() and int(share.removesuffix("%")) <= 100):
        raise ValueError(f"a sense's share is a percentage, not {share[:40]!r}")
    percent = int(share.removesuffix("%")) if share else None
    return Sense((first, *synonyms), "", 0, heads, percent, tuple(company.lower().split()))


def _joined(lemmas: Iterable[Lemma]) -> list[Lemma]:
    """Rows for the same word are its senses."""
    words: dict[Lemma, Lemma] = {}
    for lemma in lemmas:
        key = lemma._replace(senses=(), origin="")
        first = words.get(key)
        words[key] = first._replace(senses=first.senses + lemma.senses) if first else lemma
    return list(words.values())


def _borrowing(
    rows: Sequence[Lemma], stock: Keyed, inflector: Inflector
) -> tuple[list[Lemma], list[Lemma]]:
    """The listed words with the stems of the source's lemmas, and what is left of the source.

    The other spellings of a lemma that lends its stems get all its senses too.
    """
    known: dict[str, list[Lemma]] = {}
    for key, lemma in stock:
        known.setdefault(key, []).append(lemma)
    listed, lent = [], set()
    for row in rows:
        key = headword_key(row.headword.partition(",")[0], inflector)
        lenders = _lenders(row, known.get(key, ()), inflector)
        lent.update(lenders)
        for lemma in lenders:
            rarity = row.rarity + _unlikeness(lemma, lenders[0], inflector)
            sense = row.senses[0]._replace(rarity=rarity)
            own = lemma._replace(word_class=row.word_class, senses=(sense,), origin=row.origin)
            listed.append(_fitted(own, inflector))
        if not lenders:
            listed.append(_fitted(row, inflector))
    listed = _joined(listed)
    twins = {lemma.twin: lemma for lemma in reversed(listed) if lemma.twin}
    headwords, rest = {lemma.headword for lemma in lent}, []
    for _, lemma in stock:
        if lemma not in lent and lemma.parent not in headwords:
            if twin := twins.get(lemma.twin):
                rise = lemma.rarity - twin.rarity
                senses = tuple(x._replace(rarity=max(x.rarity + rise, 0)) for x in twin.senses)
                lemma = lemma._replace(word_class=twin.word_class, senses=senses)
            if lemma.senses[0].glosses:
                rest.append(lemma)
    return listed, rest


def _lenders(row: Lemma, homographs: Iterable[Lemma], inflector: Inflector) -> list[Lemma]:
    """The commonest lemma that suits a row, and then its by-forms."""

    def family(lemma: Lemma) -> list[str]:
        """The ending of the second principal part, which shows a declension or conjugation."""
        return [part.ending for part in inflector.paradigms[lemma.paradigm].parts[1:2]]

    found = sorted((x for x in homographs if _suits(x, row, inflector)), key=lambda x: x.rarity)
    return [lemma for lemma in found if family(lemma) == family(found[0])]


def _suits(lemma: Lemma, row: Lemma, inflector: Inflector) -> bool:
    """Has it the row's class, and whatever the row gives of paradigm, gender and parts?"""
    is_noun = {lemma.word_class, row.word_class} <= {"noun", "name"}
    if lemma.parent or not (is_noun or lemma.word_class == row.word_class):
        return False
    lacks_gender = is_noun and GENDERS.intersection(row.words) - set(lemma.grammar.split())
    if lacks_gender or row.paradigm not in ("", lemma.paradigm):
        return False
    cited = [part.strip() for part in row.headword.split(",")]
    roots = inflector.paradigms[lemma.paradigm].roots_of(cited, by_name=True)
    return len(cited) == 1 or roots[1 : len(cited)] == lemma.roots[1 : len(cited)]


def _unlikeness(lemma: Lemma, best: Lemma, inflector: Inflector) -> int:
    """A lemma with other roots is a by-form or a homograph, and must not rival common words."""
    own, other = ([headword_key(root or "", inflector) for root in x.roots] for x in (lemma, best))
    if lemma.rarity > best.rarity and own != other:
        return _BY_FORM
    return int(lemma.grammar != best.grammar)


def _without_participles(
    lemmas: Sequence[Lemma], listed: Sequence[Lemma], inflector: Inflector
) -> Sequence[Lemma]:
    """A participle is better read as a form of its verb, which the inventory can put in a tense."""
    classes = inflector.settings["source"].get("participles_replace")
    if not classes:
        return lemmas

    @cache
    def endings(stem: Use) -> list[str]:
        return [ending for ending, use in inflector.endings_of(stem) if "participle" in use.marks]

    verbs = (lemma for lemma in (*listed, *lemmas) if lemma.word_class == "verb")
    stems = (stem for verb in verbs for stem in inflector.stems(verb))
    participles = {stem.spelling + ending for stem in stems for ending in endings(stem.use)[:2]}
    return [
        lemma
        for lemma in lemmas
        if lemma.word_class not in classes or inflector.spell(lemma.headword) not in participles
    ]


def source_lemmas(
    folder: Path, inflector: Inflector, keep: Callable[[Callable[[], list[Lemma]]], list[Lemma]]
) -> list[Lemma]:
    """The source's lemmas, corrected, and those derived from them. `keep` caches the reading."""
    settings = inflector.settings["source"]
    corrections = {
        (cells[0], *cells[1:2]): (place, cells[2:])
        for place, cells in rows_of(folder / "corrections.tsv")
    }
    unused, lemmas = dict(corrections), []
    source = import_module(f"tapes.sources.{settings['reader']}") if settings else None
    attested = source.attested(settings) if source else ()
    for lemma in keep(lambda: [*source.lemmas(folder, settings)]) if source else ():
        named = (
            (lemma.headword, f"{lemma.word_class} {lemma.paradigm}"),
            (lemma.headword, lemma.word_class),
        )
        if key := next(filter(corrections.__contains__, named), None):
            unused.pop(key, None)
            lemmas += _corrected(lemma, *corrections[key], inflector)
        else:
            with suppress(ValueError):  # a source may call a word a verb that ends as none does
                lemmas.append(inflector.fitted(lemma, attested))
    for (headword, *word_class), (place, _) in unused.items():
        sought = " ".join(word_class) or "class for"
        raise InputError(f"{place}: the source has no {sought} {headword!r}")
    glossed = (lemma for lemma in lemmas if lemma.senses[0].glosses)
    made = [each for lemma in glossed for each in derived_from(lemma, inflector, attested)]
    return [*made, *lemmas]


def _corrected(lemma: Lemma, place: str, cells: Sequence[str], inflector: Inflector) -> list[Lemma]:
    """With no new headword and no English, the lemma is dropped."""
    headword, english, paradigm = [*cells, "", "", ""][:3]
    if english:
        lemma = lemma._replace(senses=(lemma.senses[0]._replace(glosses=glosses_of(english)),))
    if headword:
        lemma = lemma._replace(headword=headword, paradigm=paradigm, roots=())
    return [_fitted(lemma._replace(origin=place), inflector)] if headword or english else []
