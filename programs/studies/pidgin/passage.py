"""The passage dictionary of Masterman (1956), with the inventory of Parker-Rhodes (1956)."""

from itertools import product
from pathlib import Path

from attrs import evolve

from programs.host.job import Job
from tapes.grammar.features import Names
from tapes.grammar.notation import read_inventory
from tapes.lexicon.chunks import Alphabet, Enclitic, Entry, Language, Strangers, language
from tapes.vocabulary import read_words

_FOLDER = Path(__file__).parent


def build() -> Language:
    inventory = read_inventory(_FOLDER / "inventory.txt")
    names = inventory.names
    chunks = read_words(_FOLDER / "dictionary.tsv", names)
    noun = names.use("noun")
    return language(
        alphabet=Alphabet(accents=("\u0300\u0301",)),  # è is not e
        inventory=inventory,
        common=[chunk for chunk in chunks if "-" not in chunk.spelling],
        stems=[_bare(chunk) for chunk in chunks if chunk.spelling.endswith("-")],
        endings=(),
        enclitics=_tails([_bare(c) for c in chunks if c.spelling.startswith("-")], names),
        strangers=Strangers(noun, noun, noun, sign=names.use("pro-adjective +comma +one")),
        tolerance=0,
    )


def for_output_2() -> Language:
    """All the tiers but that of the number-signs, which only Output I prints."""
    whole = build()
    routine, _, *tiers = whole.inventory.tiers
    return evolve(whole, inventory=evolve(whole.inventory, tiers=(routine, *tiers)))


def as_printed(job: Job) -> str:
    """The machine's English in the paper's type: capitals, and no space before a number-sign."""
    return job.english.upper().replace(" -", "-")


def _bare(chunk: Entry) -> Entry:
    return Entry(chunk.spelling.strip("-"), chunk.fan, chunk.uses)


def _tails(chunks: list[Entry], names: Names) -> list[Enclitic]:
    """What may follow a stem: a suffix, an ending, or one of each.

    In 1956 every chunk has its own indicator. So these are enclitics, which stay units, where
    the other languages' endings merge with their stems.
    """
    endings = [chunk for chunk in chunks if names.mark("ending") in chunk.uses[0].marks]
    suffixes = [chunk for chunk in chunks if chunk not in endings]
    tails = [*product(suffixes, endings), *((chunk,) for chunk in chunks)]
    return [Enclitic("".join(chunk.spelling for chunk in tail), tail) for tail in tails]
