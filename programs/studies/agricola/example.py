"""The example of the Unit's Outline of a Thesaurus-Using Translation Programme (1957).

Its head sets are made into a dictionary, and its chunks go through `--method heads` as a text.
Heads are given by their printed numbers.
"""

from collections.abc import Iterable, Mapping, Sequence

from attrs import evolve, frozen

from programs.host.job import Job, run_job
from programs.host.linker import link
from programs.methods.heads.method import ChoiceStep
from programs.methods.heads.reference import Chunk, Heads
from programs.methods.method import method_named
from tapes import codes, roget
from tapes.codes import CodeTable
from tapes.english.gloss import Gloss, Kind
from tapes.grammar.features import Names, Use
from tapes.grammar.inventory import Inventory
from tapes.lexicon.chunks import Alphabet, Entry, Strangers, language
from tapes.library.shelf import library_with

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


def run(dictionary: Dictionary = HEAD_SETS) -> Run:
    """Translates a sentence that has each chunk of the dictionary once."""
    entries = [entry for chunk, puns in dictionary.items() for entry in _entries(chunk, puns)]
    stranger = Use(1)
    chunks = language(
        alphabet=Alphabet(),
        inventory=Inventory(Names({}, {}), ()),
        common=(),
        stems=entries,
        endings=(),
        enclitics=(),
        strangers=Strangers(stranger, stranger, stranger, stranger),
        tolerance=0,
    )
    table = _codes_for(head for entry in entries for head in entry.fan[0].heads)
    library = library_with(chunks, table, 1)
    text = " ".join(map(_spelling, dictionary))
    job = run_job(text, link(library, method_named("heads", library)), explained=True)
    [(_, [part])] = job.tally.worked
    worked = (step.chunk for step in part.steps if isinstance(step, ChoiceStep))
    return Run(dict(zip(dictionary, worked, strict=True)), job)


def _spelling(chunk: str) -> str:
    return chunk.strip("-").lower()


def _entries(chunk: str, puns: Sequence[Sequence[int]]) -> Iterable[Entry]:
    """The paper's dictionary has heads and no English, so a pun's one gloss is only its name."""
    spelling = _spelling(chunk)
    for n, heads in enumerate(puns, 1):
        gloss = Gloss(f"{chunk}({n})", Kind.FIXED, (f"{spelling} {'i' * n}",), positions(heads))
        yield Entry(spelling, (gloss,), (Use(1),))


def _codes_for(heads: Iterable[int]) -> CodeTable:
    """A bit for each of these heads, and one for all the rest.

    The shipped codes are exact only for entries of Roget's index, which these head sets are not.
    """
    shipped = codes.table()
    bits = {head: 2 << place for place, head in enumerate(sorted(set(heads)))}
    return evolve(shipped, codes=tuple(bits.get(head, 1) for head in range(len(shipped.codes))))
