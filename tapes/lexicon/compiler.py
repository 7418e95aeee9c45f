"""Compiles a language's folder. Each step is cached by the files that it reads."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from attrs import evolve

from emulator.errors import InputError
from tapes.english.gloss import SOURCE, Gloss
from tapes.grammar.features import Names
from tapes.grammar.notation import read_inventory
from tapes.languages import LANGUAGE_FILES
from tapes.lexicon.chunks import Enclitic, Entry, Language, Phrase, by_anchor, fitted_fan, language
from tapes.lexicon.description import read_description, read_settings
from tapes.lexicon.inflector import Inflector, Stem
from tapes.lexicon.lemma import COMMON, PHRASE, Lemma
from tapes.lexicon.phrases import Phrasing, is_one_word
from tapes.lexicon.store import Lexicon, entries_of
from tapes.lexicon.words import lemmas_of, stock_of
from tapes.library.cache import key_of
from tapes.library.formats import MOST_GLOSSES, MOST_LETTERS
from tapes.library.plan import Plan, plan_reels
from tapes.vocabulary import fan, placed, read_table

T = TypeVar("T")
Keep = Callable[[str, str, Callable[[], T]], T]  # caches what a function makes, by a name and a key

_CODE = ("english", "grammar", "lexicon", "library", "roget", "sources", ".")
_FOR_THE_SOURCE = (
    "language.toml",
    "paradigms.tsv",
    "rules.tsv",
    "spellings.tsv",
    "cognates.tsv",
    "corrections.tsv",
)
_NOT_WORDS = ("inventory.txt", "tests.tsv")


class Compiled(NamedTuple):
    """`words_key` changes with anything that goes on the reels, and `key` with anything at all."""

    language: Language
    plan: Plan
    words_key: str
    key: str


def compile_folder(folder: Path, keep: Keep = lambda name, key, build: build()) -> Compiled:
    """An edit to a lattice leaves the words as they were, and one to a word leaves the source."""
    read_settings(folder)  # which says first whether this is a language at all
    code = key_of(file for part in _CODE for file in (Path(__file__).parents[1] / part).glob("*.*"))
    grammar_key = key_of([folder / "inventory.txt"], code)
    inventory = keep("inventory", grammar_key, lambda: read_inventory(folder / "inventory.txt"))

    def words() -> tuple[Language, Plan]:
        description = read_description(folder, inventory.names)
        settings, inflector = description.settings, Inflector(description)
        source_key = key_of([folder / name for name in _FOR_THE_SOURCE], code)
        stock = keep("source", source_key, lambda: stock_of(folder, inflector))
        wordless = language(
            alphabet=description.alphabet,
            inventory=evolve(inventory, tiers=()),
            common=(),
            stems=(),
            endings=description.endings,
            enclitics=_enclitics(folder, inventory.names),
            strangers=description.strangers,
            tolerance=settings["tolerance"],
            keeps_hyphens=settings["keeps_hyphens"],
            titles_are_names=settings["titles_are_names"],
            reels=settings["reels"],
        )
        return with_lemmas(wordless, inflector, lemmas_of(folder, inflector, stock))

    files = [folder / name for name in LANGUAGE_FILES if name not in _NOT_WORDS]
    words_key = key_of(files, code, inventory.names)
    made, plan = keep("words", words_key, words)
    key = key_of([], words_key, grammar_key)
    return Compiled(evolve(made, inventory=inventory), plan, words_key, key)


def with_lemmas(
    base: Language, inflector: Inflector, lemmas: Sequence[Lemma]
) -> tuple[Language, Plan]:
    """The language with these words in place of its own, and the plan of its reels."""
    every = list(_stems(inflector, lemmas))
    on_drum = set(map(inflector.spell, inflector.description.settings["on_drum"]))
    common: dict[str, list[Entry]] = {}
    by_spelling: dict[str, list[Stem]] = {}
    on_reels = [[stem for stem in stems if _fits_a_reel(stem.spelling)] for stems in every]
    for stem in (stem for stems in on_reels for stem in stems):
        by_spelling.setdefault(stem.spelling, []).append(stem)
    for stem in (stem for stems in every for stem in stems):
        if stem.lemma.paradigm == COMMON or (stem.spelling in on_drum and not stem.use.paradigm):
            common.setdefault(stem.spelling, []).append(
                Entry(stem.spelling, fitted_fan(stem.fan), (stem.use,))
            )

    lexicon = Lexicon(inflector, lemmas, on_reels)
    phrasing, phrases = Phrasing(lexicon, common), dict[str, list[Phrase]]()
    for lemma, stems in zip(lemmas, every, strict=True):
        fixed = [stem for stem in stems if " " in stem.spelling and lemma.paradigm != COMMON]
        if fixed or lemma.paradigm == PHRASE:
            with placed(lemma.origin):
                made = [phrase for stem in fixed for phrase in phrasing.fixed(stem)]
                made += phrasing.inflected(lemma) if lemma.paradigm == PHRASE else ()
                for anchor, own in by_anchor(made, base.alphabet, common).items():
                    phrases.setdefault(anchor, []).extend(own)

    # The plan needs only the size of each fan, so no English is made for it.
    sketch = {spelling: entries_of(stems, _blank_fan) for spelling, stems in by_spelling.items()}
    plan = plan_reels(evolve(base, stems=sketch))
    return evolve(base, common=common, stems=lexicon, phrases=phrases), plan


def _stems(inflector: Inflector, lemmas: Sequence[Lemma]) -> Iterator[list[Stem]]:
    try:
        for lemma in lemmas:
            stems = list(inflector.stems(lemma))
            for stem in stems if lemma.is_listed and lemma.paradigm != COMMON else ():
                if " " not in stem.spelling and not _fits_a_reel(stem.spelling):
                    raise ValueError(
                        f"{stem.written!r} is not of 1 to {MOST_LETTERS} Latin letters"
                    )
            yield stems
    except ValueError as error:
        raise InputError(f"{lemma.origin}: {error}") from None


def _fits_a_reel(spelling: str) -> bool:
    return 0 < len(spelling) <= MOST_LETTERS and is_one_word(spelling)


def _blank_fan(stem: Stem) -> tuple[Gloss, ...]:
    return (SOURCE,) * (1 if stem.degree else min(len(stem.sense.glosses), MOST_GLOSSES))


def _enclitics(folder: Path, names: Names) -> list[Enclitic]:
    def enclitic(row: list[str]) -> Enclitic:
        spelling, *cells = row
        if "latin" in str(folder):
            use, english = [*cells, ""][:2]
            return Enclitic(
                spelling,
                (Entry(spelling, fan(english, "function"), (names.use(use),)),),
                before=True,
            )
        words = tuple(
            Entry(chunk, fan(gloss.strip("0"), "function"), (names.use(use),))
            for chunk, use, gloss in zip(cells[::3], cells[1::3], cells[2::3], strict=True)
        )
        return Enclitic(spelling, words, frozenset({names.mark("host")}))

    return (
        list(read_table(folder / "enclitics.tsv", enclitic))
        if (folder / "enclitics.tsv").exists()
        else []
    )
