"""What a sense brings to the machine when it has rivals. It depends on no text.

Its own heads are the Unit's evidence. The rest is ours: a lead for a common sense, the signatures
of the words that it is often near, and further heads that those words have.
"""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import zip_longest

from attrs import evolve, frozen

from tapes.codes import CodeTable
from tapes.english.gloss import Gloss, Rival
from tapes.english.words import written_senses
from tapes.library.fans import code_lines, spelling_lines
from tapes.library.formats import MULTIPLIER, SHORT

Heads = frozenset[int]

# A telling line has a signature, or 0, and above it the place of a head in HEAD_CODES, or 0.
SIGNATURE_BITS = 12
SIGNATURE = (1 << SIGNATURE_BITS) - 1
OWN_CODE = 255  # in place of that: the three lines before are the head's code
MOST_TELLING_LINES = 12
ONE_LEAD = 16  # the line after the last counts them, and has the lead above that

USUAL_LINES = 8
FAN_LINES = 50  # a record of a reel has room for no more
FIRST_LEAD = 3
SHARE_WEIGHT = 4  # times the logarithm of a sense's share


@frozen
class Evidence:
    """`heads` are the telling heads, and `company` has signatures. Each begins with the best."""

    lead: int
    heads: tuple[int, ...]
    company: tuple[int, ...]


@cache
def _written() -> tuple[dict[str, Heads], Counter[int]]:
    """The heads of each English word's commonest sense, and how many senses each head has."""
    words: dict[str, Heads] = {}
    counts: Counter[int] = Counter()
    for word, _, heads in written_senses():
        words.setdefault(word.lower(), frozenset(heads))
        counts.update(heads)
    return words, counts


@cache
def places() -> dict[int, int]:
    """The commonest heads, each with its place in the drum's table. Place 0 is no head's."""
    commonest = _written()[1].most_common(OWN_CODE - 1)
    return {head: place for place, (head, _) in enumerate(commonest, 1)}


def code_table(codes: CodeTable) -> list[int]:
    """Four lines to a head, the lowest first. No word's code covers that at place 0."""
    lines = [SHORT, SHORT, SHORT, 0]
    for head in places():
        lines += [*_lines(codes.codes[head]), 0]
    return lines


def _lines(code: int) -> list[int]:
    return [code & SHORT, code >> 20 & SHORT, code >> 40]


def signature(heads: Heads, codes: CodeTable) -> int:
    """A few bits that stand for a whole card. Words with the same heads are the same company."""
    lacks = ~codes.encode(heads) % (1 << 40)
    return max(lacks * MULTIPLIER >> 40 & SIGNATURE, 1)


def evidence_for(
    fan: Sequence[Gloss], codes: CodeTable, heads_alone: bool
) -> dict[Gloss, Evidence]:
    """For each sense of a fan that has rivals, as much as the record has room for."""
    rivals = {gloss: gloss.rival for gloss in fan if gloss.rival}
    if not fan[0].rival:
        return {}
    spellings = sum(len(spelling_lines(gloss.kind, gloss.forms)) for gloss in rivals)
    room = (FAN_LINES - 1 - code_lines(codes) - spellings) // len(rivals) - 2
    if heads_alone:
        rivals = {gloss: rival._replace(share=0, company=()) for gloss, rival in rivals.items()}
    found = {}
    for gloss, rival in rivals.items():
        others = [other for each, other in rivals.items() if each is not gloss]
        lead = round(SHARE_WEIGHT * math.log(rival.share + 1))
        heads = _telling_heads(rival, others, min(room, MOST_TELLING_LINES))
        known = (_written()[0][word] for word in rival.company if word in _written()[0])
        company = dict.fromkeys(signature(each, codes) for each in known)
        found[gloss] = Evidence(
            lead if gloss is not fan[0] or heads_alone else lead + FIRST_LEAD,
            heads,
            tuple(company)[: min(room, USUAL_LINES)],
        )
    return found


def _telling_heads(rival: Rival, others: Sequence[Rival], room: int) -> tuple[int, ...]:
    """The heads that speak for a sense more than for any rival, the rare before the common.

    A head that the table lacks takes four lines, so a sense with company does without it.
    """
    own, theirs = _claims(rival), [_claims(other) for other in others]
    margins = {head: own[head] - max((t.get(head, 0) for t in theirs), default=0) for head in own}
    ranked = sorted(own, key=lambda head: (-margins[head] * _rarity(head), head))
    telling = [head for head in ranked if margins[head] > 0]
    kept = [head for head in telling if head in places()][: min(room, USUAL_LINES)]
    rare = [] if rival.company else [head for head in telling if head not in places()]
    return *kept, *rare[: (room - len(kept)) // 4]


@cache
def _claims(rival: Rival) -> dict[int, float]:
    """A sense's own head counts 1. Each word of its company shares about 2 among its heads."""
    claims = dict.fromkeys(rival.heads, 1.0)
    for n, word in enumerate(rival.company):
        heads = _written()[0].get(word, frozenset())
        whole = sum(map(_rarity, sorted(heads)))
        for head in heads:
            claims[head] = claims.get(head, 0) + 2 * 0.95**n * _rarity(head) / whole
    return claims


@cache
def _rarity(head: int) -> float:
    counts = _written()[1]
    return math.log(3 * max(counts.values()) / (counts[head] + 10))


def carried_fan(
    fan: tuple[Gloss, ...], rivals: Mapping[Gloss, Evidence], codes: CodeTable
) -> tuple[Gloss, ...]:
    """The first gloss with the heads of its sense, and each rival with its telling lines."""
    told = [evolve(gloss, telling=_telling(each, codes)) for gloss, each in rivals.items()]
    first, *later = told or fan[:1]
    return evolve(first, heads=first.sense), *(evolve(g, heads=frozenset()) for g in later)


def _telling(evidence: Evidence, codes: CodeTable) -> tuple[int, ...]:
    """The machine goes from the last line back, and so turns to each page of the table once."""
    tabled = sorted(places()[head] for head in evidence.heads if head in places())
    paired = list(zip_longest(tabled, evidence.company, fillvalue=0))
    rare = [head for head in evidence.heads if head not in places()]
    lines = [x for head in rare for x in (*_lines(codes.codes[head]), OWN_CODE << SIGNATURE_BITS)]
    lines += [place << SIGNATURE_BITS | company for place, company in reversed(paired)]
    return *lines, len(paired) + len(rare) + ONE_LEAD * evidence.lead
