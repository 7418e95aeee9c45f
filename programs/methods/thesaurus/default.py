"""The methods `default` and `senses`, as the host links, checks and explains them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from attrs import frozen

from programs.methods.method import Method, Step, Weighed
from programs.methods.thesaurus import evidence, senses
from programs.methods.thesaurus.evidence import Evidence, places
from programs.methods.thesaurus.senses import Card, Contest, Meet, Paragraph
from programs.stages.inspection import Look
from programs.stages.naming import head_names
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss
from tapes.english.senses import heads_numbered
from tapes.library.drum import Tables
from tapes.library.formats import MOST_GLOSSES, MOST_RARITY, MOST_READINGS
from tapes.library.shelf import Library

_MANKIND = "372"
_SHARED = {
    evidence: "SIGNATURE_BITS SIGNATURE OWN_CODE MOST_TELLING_LINES ONE_LEAD",
    senses: "PARTNER IN_GROUP IN_SENTENCE IN_TOPIC RARITY_COST RUN_WORDS TOPICS RECURS",
}


def method(name: str, library: Library) -> Method:
    """`senses` goes by the heads of senses alone, and `default` by our evidence as well."""
    codes, heads_alone = library.codes, name == "senses"
    (mankind,) = heads_numbered(_MANKIND)
    topics = frozenset(head for head, place in places().items() if place <= senses.TOPICS)

    @cache
    def evidence_for(fan: tuple[Gloss, ...]) -> dict[Gloss, Evidence]:
        return evidence.evidence_for(fan, codes, heads_alone)

    def carried(fan: tuple[Gloss, ...]) -> tuple[Gloss, ...]:
        return evidence.carried_fan(fan, evidence_for(fan), codes)

    def card_of(unit: int, gloss: Gloss) -> Card:
        heads = codes.decode(codes.encode(gloss.sense))
        return Card(unit, heads, evidence.signature(gloss.sense, codes))

    def lay_tables(tables: Tables) -> dict[str, int]:
        limits = {n: getattr(module, n) for module, names in _SHARED.items() for n in names.split()}
        return limits | {
            "HEAD_CODES": tables.place(evidence.code_table(codes), 4),
            "KEEPS_A_PAGE": 1,
            "MANKIND": places()[mankind],
        }

    def new_paragraph() -> Callable[[Analysis], Sequence[Step]]:
        paragraph = Paragraph(card_of, evidence_for, topics, mankind)
        return lambda analysis: [SenseStep(analysis, c) for c in paragraph.contests(analysis)]

    carried.__name__ = name  # by which its core reel is cached
    return Method(
        name,
        Path(__file__).with_name("senses.asm"),
        lay_tables,
        lambda analysis: new_paragraph()(analysis),
        carried=carried,
        decodes=False,
        new_paragraph=new_paragraph,
    )


@frozen
class SenseStep:
    """The working for one word."""

    analysis: Analysis
    contest: Contest

    @property
    def chosen(self) -> Mapping[int, Gloss]:
        return {self.contest.unit: self.contest.winner.gloss}

    def differences(self, look: Look) -> Iterator[tuple[int, str]]:
        """So that none is negative, the machine's scores count up from the rarest reading's."""
        unit, candidates = self.contest.unit, self.contest.candidates
        rarity = min(self.analysis.readings[unit][0].rarity, MOST_RARITY)
        base = senses.RARITY_COST * (MOST_RARITY - rarity)
        lines = look.stored("scores", MOST_READINGS * MOST_GLOSSES)
        scores = [lines[MOST_GLOSSES * each.reading + each.rank] - base for each in candidates]
        own = [each.score for each in candidates]
        if look.variable("subject") != look.units[unit]:
            yield unit, "the machine weighed another word"
        elif scores != own:
            yield unit, f"its senses score {scores}, and in the reference {own}"

    def weighed(self, unit: int) -> list[Weighed]:
        return [
            Weighed(
                each.gloss.lemma,
                frozenset(each.evidence.heads),
                frozenset(meet.head for meet in each.meets if meet.head is not None),
                each.score,
                tuple(map(self._reason, sorted(each.meets, key=lambda meet: -meet.earns))),
            )
            for each in self.contest.candidates
        ]

    def explain(self, unit: int) -> list[str]:
        winner, lines = self.contest.winner, []
        for each in self.contest.candidates:
            heads = head_names(frozenset(each.evidence.heads)) or "no telling heads"
            lines.append(
                f"{'*' if each is winner else ' '} {each.gloss.lemma} (score {each.score}): {heads}"
            )
            lines += [f"    {each.lead:+} for how common it is"] if each.lead else []
            lines += [f"    +{meet.earns} {self._reason(meet)}" for meet in each.meets]
        if winner is self.contest.candidates[0]:
            why = "is the first sense, and the context does not overrule it"
        else:
            why = "is the sense that the context favours"
        return [*lines, f'"{winner.gloss.lemma}" {why}.']

    def _reason(self, meet: Meet) -> str:
        if meet.unit is None:
            source = "the paragraph's topic grid"
        else:
            text, gloss = self.analysis.units[meet.unit].text, self.analysis.readings[meet.unit]
            source = f'{text} "{gloss[0].fan[0].lemma}"'
        if meet.head is None:
            return f"for the company of {source}"
        return f"for meeting {source} under {head_names(frozenset([meet.head]))}"
