"""What the page offers: languages, methods, examples, programs and papers."""

from pathlib import Path

from attrs import asdict, frozen

import asm
from programs.methods.method import MODULES
from programs.web import limits
from programs.web.asked import Fields
from programs.web.papers import PAPERS
from tapes.languages import LANGUAGES

METHODS = {
    "default": "Heads and evidence",
    "senses": "Heads alone",
    "grid": "Head grid of 1958",
    "first": "No thesaurus",
    "fan": "Fans: an interlingua",
    "heads": "Head sets of 1957",
    "vectors": "Roget vectors of 2008",
    "rings": "Ring numbers of 1956",
}


@frozen
class Example:
    """It shows the thesaurus at work if it has a word that the thesaurus `chooses`."""

    shows: str
    text: str
    language: str
    method: str = "default"
    to: str = "en"
    chooses: str = ""


EXAMPLES = (
    Example("Lawyer or avocado?", "L'avocat mange un avocat.", "fr", chooses="avocado"),
    Example("Evils or apples?", "Agricola mala carpit.", "la", "grid", chooses="apples"),
    Example("Fishing or a peach?", "Il ragazzo mangia la pesca.", "it", chooses="peach"),
    Example("The sentence of 1957", "Agricola incurvo terram dimovit aratro.", "la"),
    Example("Into pidgin French, by heads", "La ragazza ama la rosa.", "it", "fan", "fr"),
    Example("Plan or piano?", "La bambina suona il piano.", "it", chooses="piano"),
)

_OURS, _ASSEMBLERS = Path(__file__).with_name("examples"), Path(asm.__file__).with_name("examples")
PROGRAMS = {  # each with its tape
    "Hello, world": (_ASSEMBLERS / "hello.asm", ""),
    "Primes below 100": (_ASSEMBLERS / "primes.asm", ""),
    "A tune on the hooter": (_OURS / "tune.asm", ""),
    "Copy a tape": (_OURS / "copy.asm", "MANCHESTER"),
    "Count for ever, on a tube": (_OURS / "count.asm", ""),
    "Overlays from the drum": (_ASSEMBLERS / "overlays.asm", ""),
}


def catalogue() -> Fields:
    return {
        "languages": {code: name.title() for code, name in LANGUAGES.items()},
        "methods": {name: METHODS.get(name, name) for name in MODULES},
        "examples": [asdict(example) for example in EXAMPLES],
        "programs": [
            {"name": name, "source": path.read_text(encoding="utf-8"), "tape": tape}
            for name, (path, tape) in PROGRAMS.items()
        ],
        "papers": [
            {"name": name, **asdict(paper, filter=lambda field, _: field.name != "steps")}
            for name, paper in PAPERS.items()
        ],
        "limits": {
            "words": limits.MOST_WORDS,
            "characters": limits.MOST_CHARACTERS,
            "dictionary": limits.MOST_DICTIONARY,
            "request": limits.MOST_REQUEST,
        },
    }
