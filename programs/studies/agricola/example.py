"""The example of the Unit's Outline of a Thesaurus-Using Translation Programme (1957).

Its head sets are made into a dictionary, and its sentence goes through `--method heads`. The paper
gives only Stage II, so the endings and the order of the words are left to our Latin grammar. Heads
are given by their printed numbers.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import evolve, frozen

from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.methods.heads.method import OutputStep, method
from programs.methods.heads.reference import Chunk, Heads
from tapes import codes, roget
from tapes.codes import CodeTable
from tapes.english.gloss import Gloss
from tapes.english.inflection import gloss
from tapes.grammar.features import Names, Use
from tapes.grammar.inventory import Inventory
from tapes.lexicon.chunks import Affix, Affixes, Alphabet, Entry, Language, Strangers, language
from tapes.library.shelf import library_with, load_library

Dictionary = Mapping[str, Sequence[Sequence[int]]]

# The head set of each of a chunk's puns. IN- has "247 CONVOLUTION", but that head is 248.
SLIP, MENDED = 247, 248
HEAD_SETS: Dictionary = {
    "AGRI-": [(181, 189, 371, 780)],
    "-COL-": [(188, 186, 758, 371, 342, 876)],
    "IN-": [(54, 176, 221, 232, MENDED, 264, 259, 278, 286, 294, 300)],
    "-CURV-": [(244, 245, 279)],
    "TERR-": [(181, 211, 318, 342, 673), (668, 669, 378, 860, 887)],
    "DI-": [(44, 49, 91)],
    "-MOV-": [(371, 61, 140, 264, 673, 615, 824, 49, 44, 259)],
    "AR-": [(371, 259, 248, 876), (340, 384), (1000, 903)],
}

SENTENCE = "agricola incurvo terram dimovit aratro."
PREFIXES = ("AGRI-", "IN-", "DI-")
# Each other chunk: its stem, its class of word, and a Latin stem that is inflected alike.
# The -ATR- of AR-ATRO has no semantic heads.
STEMS = {
    "-COL-": ("col", "noun", "agricol"),
    "-CURV-": ("curv", "content", "incurv"),
    "TERR-": ("terr", "noun", "terr"),
    "-MOV-": ("mov", "verb", "dimov"),
    "AR-": ("aratr", "noun", "aratr"),
}

# What the paper makes of them.
PUNS_KEPT = {"TERR-": ["TERR-(1)"], "AR-": ["AR-(1)"]}
BRACKETS = {"-CURV-": "SPECIAL FORM"}
SURVIVING = {
    "AGRI-": (181, 371),
    "-COL-": (342, 371, 876),
    "IN-": (248, 259, 264),
    "-CURV-": (244, 245, 248),  # amalgamated with SPECIAL FORM
    "TERR-": (181, 342, 673),
    "DI-": (44, 49),
    "-MOV-": (44, 49, 259, 264, 371, 673),
    "AR-": (248, 259, 371, 876),
}
REFERRED_TO = {"AGRI-": (189, 232), "-CURV-": (217,), "DI-": (73,), "-MOV-": (73,)}

# By row: two heads, and what they share. A number is a cross-reference. Row 36 is lost in the scan.
TABLE: Mapping[int, tuple[int, int, str]] = {
    1: (371, 181, "189"),
    2: (371, 342, "farmer"),
    3: (371, 876, "ploughman, tiller of the soil, rustic"),
    4: (371, 259, "plough"),
    5: (371, 248, ""),
    6: (371, 673, "till, cultivate the soil"),
    7: (371, 49, ""),
    8: (371, 44, ""),
    9: (371, 264, ""),
    10: (342, 673, ""),
    11: (342, 876, ""),
    12: (342, 181, "ground, soil"),
    13: (181, 673, ""),
    14: (259, 248, ""),
    15: (259, 876, ""),
    16: (244, 245, "bend, 217"),
    17: (244, 248, ""),
    18: (245, 248, "curl"),
    19: (248, 876, ""),
    20: (44, 49, "disperse, break up, 73"),
    21: (248, 264, ""),
    22: (44, 673, ""),
    23: (44, 259, ""),
    24: (44, 264, ""),
    25: (49, 673, ""),
    26: (49, 259, ""),
    27: (49, 264, ""),
    28: (673, 259, ""),
    29: (673, 264, "cultivator, cultivate"),
    30: (259, 264, ""),
    31: (371, 189, "farm"),
    32: (181, 189, "232"),
    33: (244, 217, "incline, bend, crook, crooked"),
    34: (245, 217, "bend, crook, 245"),
    35: (248, 217, "twist"),
    37: (49, 73, ""),
    38: (371, 73, "sow"),
    39: (673, 73, ""),
    40: (259, 73, ""),
    41: (371, 232, ""),
    42: (189, 232, ""),
    43: (181, 232, ""),
}

# The "semantic translation", in which IN- and DI- are joined to the chunks that follow them.
TRANSLATION = {
    ("AGRI-",): "farm, pen",
    ("-COL-",): "farmer, ploughman, tiller of the soil, rustic",
    ("IN-", "-CURV-"): "bend, incline, crook, crooked, twist",
    ("TERR-",): "ground, soil",
    ("DI-", "-MOV-"): "plough, cultivation, till, cultivate the soil, cultivate, disperse,"
    " break up, sow",
    ("AR-",): "ploughman, tiller of the soil, rustic, plough",
}


@frozen
class Run:
    """The working of each chunk, which the check has found to be the machine's."""

    chunks: Mapping[str, Chunk]
    job: Job


def positions(numbers: Iterable[int]) -> Heads:
    return frozenset(map(roget.load().position, numbers))


def run_sentence(dictionary: Dictionary = HEAD_SETS) -> Run:
    """The dictionary has no English, so each word that is printed must come from Roget's lists."""
    latin = load_library("la").language
    spell, stems = latin.alphabet.spell, dict[str, list[Entry]]()
    for chunk, (stem, word_class, model) in STEMS.items():
        uses = min(latin.stems[spell(model)], key=lambda entry: entry.rarity).uses
        puns = _puns(chunk, dictionary[chunk], word_class)
        stems[spell(stem)] = [Entry(spell(stem), (pun,), uses) for pun in puns]
    prefixes = tuple(
        Affix(_spelling(chunk), Use(0), _spelling(chunk), heads=tuple(positions(heads)))
        for chunk in PREFIXES
        for heads in dictionary[chunk]
    )
    stop = {".": latin.common["."]}
    chunks = evolve(
        latin, common=stop, stems=stems, enclitics={}, phrases={}, affixes=Affixes(prefixes)
    )
    return _run(SENTENCE, chunks, dictionary)


def run_chunks(dictionary: Dictionary) -> Run:
    """Takes each chunk of a dictionary once, as a word with no grammar."""
    stranger = Use(1)
    chunks = language(
        alphabet=Alphabet(),
        inventory=Inventory(Names({}, {}), ()),
        common=(),
        stems=[
            Entry(_spelling(chunk), (pun,), (Use(1),))
            for chunk, puns in dictionary.items()
            for pun in _puns(chunk, puns, "content")
        ],
        endings=(),
        strangers=Strangers(stranger, stranger, stranger, stranger),
        tolerance=0,
    )
    return _run(" ".join(map(_spelling, dictionary)), chunks, dictionary)


def _run(text: str, chunks: Language, dictionary: Dictionary) -> Run:
    numbers = (head for puns in dictionary.values() for heads in puns for head in heads)
    library = library_with(chunks, _codes_for(positions(numbers)), 1)
    translator = link(library, method("heads", library, glosses_compete=False))
    job = run_job(text, translator, explained=True)
    [(_, [part])] = job.tally.worked
    worked = (step.chunk for step in part.steps if isinstance(step, OutputStep))
    return Run(dict(zip(dictionary, worked, strict=True)), job)


def _spelling(chunk: str) -> str:
    return chunk.strip("-").lower()


def _puns(chunk: str, puns: Sequence[Sequence[int]], word_class: str) -> Iterator[Gloss]:
    """The paper's dictionary has heads and no English, so a pun's one gloss is only its name."""
    for n, numbers in enumerate(puns, 1):
        name = gloss(f"{_spelling(chunk)} {'i' * n}", word_class)
        yield evolve(name, lemma=f"{chunk}({n})", heads=frozenset(), sense=positions(numbers))


def _codes_for(heads: Iterable[int]) -> CodeTable:
    """A bit for each of these heads, and one for all the rest.

    The shipped codes are exact only for entries of Roget's index, which these head sets are not.
    """
    shipped = codes.table()
    bits = {head: 2 << place for place, head in enumerate(sorted(set(heads)))}
    return evolve(shipped, codes=tuple(bits.get(head, 1) for head in range(len(shipped.codes))))
