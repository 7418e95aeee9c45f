"""The commonest patterns of English endings, by which a fan spells a gloss's forms briefly.

Each gives the endings of a verb's five forms. A noun takes the first two.
"""

from tapes.english.gloss import Kind
from tapes.english.words import FORMS

FORMS_OF = {Kind.NOUN: 2, Kind.VERB: 5, Kind.MODAL: 5}  # any other kind has one

REGULAR = ("", "s", "ed", "ed", "ing")
INVARIABLE = ("", "", "", "", "")

_COMMONEST = (tuple(end.strip("-") for end in row.split()[1:]) for row in FORMS["patterns"])
PATTERNS = (REGULAR, INVARIABLE, *_COMMONEST)
