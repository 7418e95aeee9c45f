"""Reads a language's affixes.tsv and guesses.tsv, which docs/affixes.md describes."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar
from unicodedata import normalize

from tapes.english.senses import read_sense
from tapes.grammar.features import Names, Use
from tapes.lexicon.chunks import Affix, Affixes, Enclitic, Ending, Entry, Guess
from tapes.lexicon.inflector import joined
from tapes.library.formats import MOST_AFFIX_ENGLISH, MOST_AFFIX_LETTERS, MOST_BASE_LETTERS
from tapes.sources.whitaker import bases_of
from tapes.text import ACCENTS
from tapes.vocabulary import fan, read_table

T = TypeVar("T")
_ENGLISH = re.compile(r"([A-Za-z' -]*)~([A-Za-z' -]*)(?:/\1~([A-Za-z' -]*))?")


def read_affixes(folder: Path, names: Names, endings: Sequence[Ending]) -> Affixes:
    """Either file may be missing. `endings` are those of the language, which suffixes take."""
    found = _read(folder / "affixes.tsv", 7, lambda cells: _affixes(cells, names, endings))
    return Affixes(
        tuple(each for each in found if isinstance(each, Affix) and not each.endings),
        tuple(each for each in found if isinstance(each, Affix) and each.endings),
        tuple(_read(folder / "guesses.tsv", 4, lambda cells: _guesses(cells, names))),
        tuple(each for each in found if isinstance(each, Enclitic)),
    )


def _read(path: Path, width: int, read_row: Callable[[list[str]], Iterable[T]]) -> list[T]:
    def row(cells: list[str]) -> list[T]:
        if len(cells) < 3 or not all(cells[:3]) or any(cells[width:]):
            raise ValueError(f"a row has from 3 to {width} cells, parted by tabs")
        return list(read_row([*cells, *[""] * width][:width]))

    return [each for made in read_table(path, row) for each in made] if path.exists() else []


def _affixes(
    cells: list[str], names: Names, endings: Sequence[Ending]
) -> Iterator[Affix | Enclitic]:
    kind, spellings, needs, english, makes, traits, base = cells
    if kind in ("enclitic", "enclitic before"):
        chunks, glosses, uses = traits.split() or [spellings], english.split(","), makes.split(",")
        if not (len(chunks) == len(glosses) == len(uses) <= 2 and all(map(str.strip, uses))):
            raise ValueError("an enclitic has one or two words, each with a gloss, use and chunk")
        kinds = ("verb" if "+finite" in use.split() else "function" for use in uses)
        fans = map(fan, (text.strip(" 0") for text in glosses), kinds)
        words = tuple(map(Entry, chunks, fans, ((names.use(use),) for use in uses)))
        yield Enclitic(_letters(spellings), words, names.use(needs).marks, kind != "enclitic")
        return
    if kind not in ("prefix", "suffix"):
        raise ValueError(f"{kind!r} is not prefix, suffix, enclitic or enclitic before")
    english, heads = read_sense(english, kind)
    if not (found := _ENGLISH.fullmatch(english)) or len(english) > MOST_AFFIX_ENGLISH:
        raise ValueError(f"the English is like un~ or ~er/~ers, in {MOST_AFFIX_ENGLISH} characters")
    before, *after = (part for part in found.groups() if part is not None)
    if kind == "prefix" and (makes or traits or base or after[1:]):
        raise ValueError("a prefix keeps the use and the forms of its base")
    word_class, _, marks = needs.partition(" ")
    for written in spellings.split("|"):
        spelling, _, joint = written.partition("-")
        bases = bases_of(kind, spelling) if word_class == "*" else [(word_class, joint)]
        for name, letter in bases:
            use = names.use(f"{name} {marks}")
            if kind == "prefix":
                chunk, joint = _letters(spelling), _letters(letter)
                yield Affix(chunk, use, before, tuple(after), joint=joint, heads=heads)
            else:
                made = names.use(makes or name, paradigm=traits.split())
                same = len(after) == 1 and made.indicator == use.indicator
                joint, forms = _letters(base, MOST_BASE_LETTERS), _forms(made, endings)
                yield Affix(_letters(written), use, before, tuple(after), same, joint, forms)


def _forms(made: Use, endings: Sequence[Ending]) -> tuple[Ending, ...]:
    """A suffix meets the endings as a stem does. With no traits, it ends the word."""
    if not made.paradigm:
        return (Ending("", made),)
    forms = [Ending(each.spelling, use) for each in endings if (use := joined(made, each.use))]
    if not forms:
        raise ValueError(f"no ending accepts {' '.join(sorted(made.paradigm))!r} with this use")
    return tuple(forms)


def _guesses(cells: list[str], names: Names) -> Iterator[Guess]:
    kind, endings, described, printed = cells
    if kind not in ("name", "word"):
        raise ValueError(f"{kind!r} is not name or word")
    if not printed.isascii():
        raise ValueError(f"{printed!r} has a letter that English lacks")
    uses = tuple(names.use(use) for use in described.split(",") if use.strip())
    for ending in (_letters(each.strip("-")) for each in endings.split("|")):
        in_its_place = _letters(printed.strip("-")) if printed else ending
        yield Guess(ending, kind == "name", uses, in_its_place)


def _letters(text: str, most: int = MOST_AFFIX_LETTERS) -> str:
    if not re.fullmatch(f"[a-z{ACCENTS}]{{0,{most}}}", normalize("NFD", text)):
        raise ValueError(f"{text!r} must be at most {most} small letters and accents")
    return text
