"""A library with users' dictionaries in it."""

from collections.abc import Sequence
from functools import partial

from attrs import evolve

from emulator.errors import InputError
from tapes.english.classes import bare, classes_of
from tapes.english.gloss import Kind
from tapes.english.inflection import gloss
from tapes.lexicon.chunks import (
    Entry,
    Language,
    Phrase,
    by_anchor,
    fitted_fan,
    has_anchor,
    reel_entries,
)
from tapes.lexicon.compiler import with_lemmas
from tapes.lexicon.entering import Editor
from tapes.lexicon.store import Lexicon
from tapes.library.cache import KEPT, cached, key_of
from tapes.library.formats import MOST_LETTERS
from tapes.library.plan import Plan, plan_reels
from tapes.library.reels import Reels
from tapes.library.shelf import Library, Report, core_keeper, uncollected
from tapes.sources.article import Article, Dictionary

_MOST_WARNINGS = 20
_KINDS = {Kind.NOUN: "noun", Kind.VERB: "verb", Kind.BE: "verb"}


def with_dictionaries(
    library: Library, dictionaries: Sequence[Dictionary], warn: Report = lambda _: None
) -> Library:
    """Later dictionaries override earlier. A library from the shelf has its work cached."""
    own = library.shelf_mark
    mark = own and (f"{own[0]}-dictionaries", key_of([], own, dictionaries))
    build = partial(_entered, library, dictionaries)
    with uncollected():
        language, plan, warnings = cached(*mark, build, warn, KEPT) if mark else build()
    for warning in warnings[:_MOST_WARNINGS]:
        warn(warning)
    if more := len(warnings[_MOST_WARNINGS:]):
        warn(f"and {more:,} more such warnings")
    keep_core = core_keeper(mark, warn, KEPT) if mark else lambda _, punch: punch()
    reels = Reels(language, library.codes, plan, keep_core=keep_core)
    return Library(language, library.codes, reels, mark)


def _entered(library: Library, files: Sequence[Dictionary]) -> tuple[Language, Plan, list[str]]:
    language, lexicon = library.language, library.language.stems
    if not isinstance(lexicon, Lexicon):  # it was made in Python, and has no lemmas
        for article in (article for _, articles in files for article in articles):
            language = _with_row(language, article)
        return language, plan_reels(language, len(library.reels)), []
    editor = Editor(language, lexicon)
    for name, articles in files:
        turned = (classes_of(a.headword) and not classes_of(a.glosses[0]) for a in articles)
        if 2 * sum(map(bool, turned)) > len(articles):
            editor.warnings.append(
                f"{name}: the headwords look English; is it the wrong way round?"
            )
        editor.enter_all(name, articles)
    lemmas = sorted(editor.draft.places, key=editor.draft.places.__getitem__)
    return *with_lemmas(language, lexicon.inflector, lemmas), editor.warnings


def _with_row(language: Language, article: Article) -> Language:
    """New English for the stem that the headword has, or else a word that does not inflect."""
    spelling, names = language.alphabet.spell(article.headword), language.inventory.names
    kind = article.word_class if article.word_class in ("noun", "verb") else "content"
    texts = article.glosses

    def renamed(entry: Entry) -> Entry:
        own = _KINDS.get(entry.fan[0].kind, "content")
        return evolve(entry, fan=fitted_fan([gloss(bare(text, own), own) for text in texts]))

    if not spelling or max(map(len, spelling.split())) > MOST_LETTERS:
        raise InputError(f"{article.named} must be words of 1 to {MOST_LETTERS} letters")
    for cut in range(len(spelling), 0, -1) if spelling not in language.common else ():
        stem, endings = spelling[:cut], language.endings.get(spelling[cut:], ())
        entries = language.stems.get(stem, ())
        found = [
            x for x in entries for u in x.uses if any(u.paradigm <= e.paradigm for e in endings)
        ]
        if found:
            entries = [renamed(entry) if entry is found[0] else entry for entry in entries]
            return evolve(language, stems={**language.stems, stem: entries})
    use = names.use(kind) if kind in names.indicators else language.strangers.word
    new = Entry(spelling, fitted_fan([gloss(bare(text, kind), kind) for text in texts]), (use,))
    if spelling in language.common or not has_anchor(spelling.split(), language.common):
        entries = [*map(renamed, language.common.get(spelling, ()))] or [new]
        return evolve(language, common={**language.common, spelling: entries})
    if " " in spelling:
        filed = by_anchor([Phrase("", new, "")], language.alphabet, language.common)
        ((anchor, own),) = filed.items()
        phrases = [*own, *language.phrases.get(anchor, ())]
        return evolve(language, phrases={**language.phrases, anchor: phrases})
    entries = [*reel_entries([new], language.alphabet), *language.stems.get(spelling, ())]
    return evolve(language, stems={**language.stems, spelling: entries})
