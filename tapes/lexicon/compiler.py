"""Compiles a language's folder. Each step is cached by the files that it reads."""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from attrs import asdict, astuple, evolve

from emulator.errors import InputError
from tapes.grammar.inventory import Inventory
from tapes.grammar.notation import read_inventory
from tapes.languages import LANGUAGE_FILES
from tapes.lexicon.abbreviations import Orthography, abbreviations_of
from tapes.lexicon.affixes import read_affixes
from tapes.lexicon.chunks import Language, Phrase, by_anchor, fitted_fan, is_one_word
from tapes.lexicon.description import SETTINGS_FILE, read_description, read_settings
from tapes.lexicon.homographs import entries_of, joined_senses
from tapes.lexicon.inflector import Inflector, Stem
from tapes.lexicon.lemma import COMMON, PHRASE, Lemma
from tapes.lexicon.phrases import Phrasing
from tapes.lexicon.store import Index, Lexicon
from tapes.lexicon.words import headword_key, lemmas_of, source_lemmas
from tapes.library.cache import key_of
from tapes.library.plan import Census, Plan
from tapes.vocabulary import placed, rows_of

T = TypeVar("T")
Keep = Callable[[str, str, Callable[[], T]], T]  # caches what a function makes, by a name and a key

_CODE = ". codes/data english grammar languages/english lexicon library roget sources"
_SOURCE_TABLES = ("paradigms", "rules", "spellings", "cognates", "corrections")
_FOR_THE_SOURCE = (SETTINGS_FILE, *(f"{name}.tsv" for name in _SOURCE_TABLES))
_FOR_THE_MACHINE = ("tolerance", "keeps_hyphens", "titles_are_names", "reels")  # settings
_NOT_WORDS = ("inventory.txt", "tests.tsv")


class Compiled(NamedTuple):
    """`words_key` changes with anything that goes on the reels, and `key` with anything at all."""

    language: Language
    plan: Plan
    words_key: str
    key: str


class Stock(NamedTuple):
    """The lemmas of a language's source, with the key of each headword."""

    indexed: Index
    keys: list[str]
    census: Census


def compile_folder(folder: Path, keep: Keep[Any] = lambda name, key, build: build()) -> Compiled:
    """An edit to a lattice leaves the words as they were, and one to a word leaves the source."""
    read_settings(folder)  # which says first whether this is a language at all
    code = key_of(
        file for part in _CODE.split() for file in (Path(__file__).parents[1] / part).glob("*.*")
    )
    grammar_key = key_of([folder / "inventory.txt"], code)
    inventory = keep("inventory", grammar_key, lambda: read_inventory(folder / "inventory.txt"))
    classes = {mark: sorted(owners) for mark, owners in inventory.names.classes.items()}
    names = asdict(inventory.names, recurse=False) | {"classes": classes}  # a set has no one order

    def words() -> tuple[Language, Plan]:
        inflector = Inflector(read_description(folder, inventory.names))
        source_key = key_of([folder / name for name in _FOR_THE_SOURCE], code)

        def indexed() -> Stock:
            as_read = key_of([folder / "cognates.tsv"], code, inflector.settings["source"])
            fit = partial(source_lemmas, folder, inflector, partial(keep, "source", as_read))
            lemmas = keep("fitted", source_key, fit)
            return _stock_of(lemmas, inflector)

        stock = keep("stock", key_of([], source_key, names), indexed)
        wordless = _wordless(folder, inflector)
        keyed = [*zip(stock.keys, stock.indexed.lemmas.values(), strict=True)]
        return with_lemmas(wordless, inflector, lemmas_of(folder, inflector, keyed), stock)

    files = [folder / name for name in LANGUAGE_FILES if name not in _NOT_WORDS]
    words_key = key_of(files, code, names)
    made, plan = keep("words", words_key, words)
    key = key_of([], words_key, grammar_key)
    return Compiled(evolve(made, inventory=inventory), plan, words_key, key)


def _wordless(folder: Path, inflector: Inflector) -> Language:
    """The language without its words and its lattices."""
    description = inflector.description
    affixes = read_affixes(folder, description.names, description.endings)
    core = list(_core_stems(folder, inflector))
    return Language(
        description.alphabet,
        Inventory(description.names, tiers=()),
        common={},
        stems={},
        endings=inflector.endings,
        enclitics={inflector.spell(each.spelling): each for each in affixes.enclitics},
        strangers=description.strangers,
        affixes=affixes,
        core=frozenset(stem for stem, is_off in core if not is_off),
        off_core=frozenset(stem for stem, is_off in core if is_off),
        orthography=_orthography(folder, inflector),
        **{name: description.settings[name] for name in _FOR_THE_MACHINE},
    )


def _orthography(folder: Path, inflector: Inflector) -> Orthography:
    files = ("abbreviations.tsv", "common.tsv", "forms.tsv")
    rows = (cells for name in files for _, cells in rows_of(folder / name))
    spellings = (spelling for cells in rows for spelling in cells[0].split("|"))
    return Orthography(
        inflector.settings["decimal_comma"],
        inflector.settings["apostrophe_accents"],
        abbreviations_of(spellings, inflector.spell),
    )


def _core_stems(folder: Path, inflector: Inflector) -> Iterator[tuple[str, bool]]:
    """Each stem, and whether a minus before it keeps it off the reel."""
    for place, cells in rows_of(folder / "core.tsv"):
        for stem in " ".join(cells).split():
            if not is_one_word(spelling := inflector.spell(stem.removeprefix("-"))):
                raise InputError(f"{place}: {stem!r} is not a stem of Latin letters")
            yield spelling, stem.startswith("-")


def _stock_of(lemmas: Sequence[Lemma], inflector: Inflector) -> Stock:
    census = Census()
    index = Index(inflector, lemmas, census)
    return Stock(index, [headword_key(lemma.headword, inflector) for lemma in lemmas], census)


def with_lemmas(
    base: Language, inflector: Inflector, lemmas: Sequence[Lemma], stock: Stock | None = None
) -> tuple[Language, Plan]:
    """The language with these words in place of its own, and the plan of its reels.

    Those that are in the `stock` need no further work.
    """
    stock = stock or _stock_of((), inflector)
    unused = {id(lemma): number for number, lemma in enumerate(stock.indexed.lemmas.values())}
    others = [lemma for lemma in lemmas if unused.pop(id(lemma), None) is None]
    census = Census(*map(copy, astuple(stock.census, recurse=False)))
    own = Index(inflector, others, census)
    lexicon = Lexicon(inflector, own, stock.indexed, hidden=frozenset(unused.values()))

    special = [(lemma, list(inflector.stems(lemma))) for lemma in lexicon.special]
    on_drum: dict[str, list[Stem]] = {}
    for stem in (stem for _, stems in special for stem in stems if inflector.is_on_drum(stem)):
        on_drum.setdefault(stem.spelling, []).append(stem)
    common = {
        word: [evolve(entry, fan=fitted_fan(entry.fan)) for entry in entries_of(stems)]
        for word, stems in on_drum.items()
    }
    phrasing, phrases = Phrasing(lexicon, common), dict[str, list[Phrase]]()
    for lemma, stems in special:
        with placed(lemma.origin):
            fixed = (stem for stem in stems if " " in stem.spelling and lemma.paradigm != COMMON)
            made = [phrase for stem in fixed for phrase in phrasing.fixed(stem)]
            made += phrasing.inflected(lemma) if lemma.paradigm == PHRASE else ()
            for anchor, filed in by_anchor(joined_senses(made), base.alphabet, common).items():
                phrases.setdefault(anchor, []).extend(filed)
    pointed = (lemma.headword for lemma, _ in special if lemma.is_listed and "." in lemma.headword)
    listed = {**abbreviations_of(pointed, inflector.spell), **base.orthography.abbreviations}
    orthography = evolve(base.orthography, abbreviations=listed)
    whole = evolve(base, common=common, stems=lexicon, phrases=phrases, orthography=orthography)
    return whole, census.plan(whole, base.reels)
