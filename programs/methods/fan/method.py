"""The method `fan` as the host links it. Only its reels depend on the target language."""

from functools import cache
from pathlib import Path

from programs.methods.fan import reference
from programs.methods.fan.dictionary import Dictionary
from programs.methods.fan.markers import lay_markers
from programs.methods.fan.reels import OutputReels
from programs.methods.fan.source import KEYED_KINDS, Heads, heads_alone, without_english_affixes
from programs.methods.fan.steps import ClauseStep, KeyStep, LastStep, SearchStep
from programs.methods.fan.vocabulary import dictionary_of
from programs.methods.method import Method, Step
from programs.methods.thesaurus.method import GridStep, lay_grid
from programs.methods.thesaurus.reference import intersect
from programs.stages.syntax.reference import Analysis
from tapes.english.gloss import Gloss, Kind, fixed
from tapes.library.drum import Tables
from tapes.library.fans import fan_lines
from tapes.library.shelf import Library

_CONSTANTS = {
    "MOST_HOLES": reference.MOST_HOLES,
    "NO_CARD": 1000,  # further than any card
    "FIXED_KIND": Kind.FIXED.value,
    "KEYED_KINDS": sum(1 << 39 - kind for kind in KEYED_KINDS),
    "SPELLS_ACCENTS": 1,
}


def method(name: str, library: Library, to: str = "en") -> Method:
    return method_into(dictionary_of(to), library, to)


def method_into(dictionary: Dictionary, library: Library, target: str) -> Method:
    codes, language, reels = library.codes, library.language, OutputReels(dictionary)

    @cache
    def heads_of(gloss: Gloss) -> Heads:
        return codes.decode(codes.encode(gloss.heads))

    def lay_tables(tables: Tables) -> dict[str, int]:
        lattices = (lattice for tier in language.inventory.tiers for lattice in tier.lattices)
        supplied = (step for lattice in lattices for step in lattice.anataxis)
        own = {
            "SILENCE": tables.place(fan_lines([fixed("")], codes)),
            "PHRASES": len({step for step in supplied if isinstance(step, str)}),
        }
        laid = lay_markers(tables, language.inventory.names) | lay_grid(tables, codes)
        return own | laid | reels.constants | _CONSTANTS

    def steps(analysis: Analysis) -> list[Step]:
        contexts = list(intersect(analysis, heads_of, heads_alone))
        grids = {unit: GridStep(context) for context in contexts for unit in context.cards}
        texts = tuple(unit.text for unit in analysis.units)
        found: list[Step] = [ClauseStep(GridStep(context)) for context in contexts]
        supplied = {}
        for each in reference.translate(analysis, contexts, dictionary):
            if isinstance(each, reference.Search):
                found.append(SearchStep(each, grids[each.unit], texts))
            else:
                found.append(KeyStep(each))
                if isinstance(each.place, str) and each.gloss:
                    supplied[each.place] = each.gloss
        named = frozenset(unit for step in found for unit in step.chosen)
        return [*found, LastStep(analysis, named, supplied)]

    source = Path(__file__).with_name("fan.asm")
    return Method(
        "fan",
        source,
        lay_tables,
        steps,
        reels,
        carried=heads_alone,
        consulted=without_english_affixes,
        target=target,
    )
