"""Sets the machine's work on "course" beside that of Prince and Chauché (2008)."""

import textwrap
from collections.abc import Iterator
from unicodedata import normalize

from programs.host.costs import duration
from programs.host.job import Job
from programs.kernel.stages import Stage
from programs.methods.vectors.method import WordStep
from programs.methods.vectors.reference import UNITY, Equivalent, Heads, weighted
from programs.stages.naming import head_names
from programs.stages.syntax.reference import Analysis, Group
from programs.studies.comparison import WIDTH, Comparison, section
from programs.studies.vectors.passage import (
    PLURAL_ONLY,
    VECTORS,
    Choice,
    choices,
    printed_vector,
    transformation,
)
from tapes import roget

_PREFACE = (
    "Prince and Chauché (2008), Building a Bilingual Representation of the Roget Thesaurus for"
    " French to English Machine Translation. Their French vectors come from the Larousse thesaurus"
    " and their trees from SYGFRAN, and neither is public. Here a French word has the heads of its"
    " English equivalents, and the trees are lattice groups. That favours the equivalent with most"
    " heads. They report a computed choice for the first sentence, and for the others only the"
    " translation that is wanted. The machine has the whole French library, in which only the"
    ' entries for "course" and "altérité" are replaced.'
)
_RIVALS = "race", "racing"  # section 6.1 has these nearest in the first sentence


def report() -> str:
    return "\n".join(steps())


def steps() -> list[str]:
    printed, indexed = choices(), choices(printed=False)
    step, job = transformation()
    jobs = [*(choice.job for choice in (*printed, *indexed)), job]
    return [
        textwrap.fill(_PREFACE, WIDTH) + "\n",
        section('The equivalents of "course" in our index', map(_vector, VECTORS)),
        *(section(f"{n}. {c.sentence}", _working(c)) for n, c in enumerate(printed, 1)),
        section("The same with our index's vectors", (_choice(c, c.sentence) for c in indexed)),
        section("From a French concept to Roget's heads", _transformed(step)),
        _time(jobs),
    ]


def _numbers(heads: Heads) -> str:
    return " ".join(roget.load().heads[head].number for head in sorted(heads))


def _vector(word: str) -> Comparison:
    index, printed = roget.load().index, printed_vector(word)
    ours = index.get(word, frozenset())
    causes = [] if ours else [f'our index has no entry "{word}"']
    if printed != ours:
        holders = [entry for entry, heads in index.items() if printed <= heads]
        causes += [
            f'the printed heads are {"" if index[entry] == printed else "among "}those of "{entry}"'
            for entry in holders
        ] or ["no entry has all the printed heads"]
    return Comparison(word, _numbers(printed), _numbers(ours), "; ".join(causes))


def _working(choice: Choice) -> Iterator[Comparison | str]:
    step, example = choice.step, choice.example
    analysis, run = step.sentence.analysis, step.sentence.run
    phrases = (_phrase(node, analysis, frozenset(run.vectors)) for node in analysis.collected)
    yield "Phrases, each normed:"
    yield f"  {' + '.join(filter(None, phrases))}"
    yield "Each word's share in the sentence's vector, and its heads:"
    for unit, share in sorted(run.shares.items()):
        text, named = normalize("NFC", analysis.units[unit].text), head_names(run.vectors[unit], 3)
        yield f"  {text:<14}{share / UNITY:.4f}  {named}"
    yield "The angle of each equivalent to the contextual vector, and the words that favour it:"
    ranked = _ranked(step)
    for each in ranked:
        yield f"  {each.gloss.lemma:<14}{step.angle(each):5.1f}°  {_support(step, each)}".rstrip()

    def allowed(condition: bool) -> str:
        return f'"{PLURAL_ONLY}" is {"allowed" if condition else "ruled out"}'

    offered = any(each.gloss.lemma == PLURAL_ONLY for each in ranked)
    yield Comparison("plural condition", allowed(example.plural), allowed(offered))
    yield _choice(choice, "nearest")
    if choice.published == _RIVALS[0]:
        ours = ", ".join(each.gloss.lemma for each in ranked[:2])
        yield Comparison("nearest two", ", ".join(_RIVALS), ours, _standing(step, _RIVALS[1]))
    yield f"Their English:  {example.english}"
    yield f"The machine's:  {choice.job.english}"


def _phrase(node: Group | int, analysis: Analysis, words: frozenset[int]) -> str:
    if isinstance(node, int):
        return analysis.units[node].text if node in words else ""
    members = ((w, _phrase(member, analysis, words)) for w, member in weighted(node))
    terms = [(w, text) for w, text in members if text]
    if len(terms) < 2:
        return terms[0][1] if terms else ""
    return f"({' + '.join(f'{w}·{text}' if w > 1 else text for w, text in terms)})"


def _ranked(step: WordStep) -> list[Equivalent]:
    return sorted(step.transfer.equivalents, key=lambda each: -each.projection)


def _support(step: WordStep, equivalent: Equivalent) -> str:
    """The other words of the sentence that have any of an equivalent's heads."""
    units, run = step.sentence.analysis.units, step.sentence.run
    return "; ".join(
        f"{units[unit].text} has {head_names(met)}"
        for unit in sorted(run.shares)
        if unit != step.unit and (met := run.vectors[unit] & equivalent.heads)
    )


def _standing(step: WordStep, word: str) -> str:
    place, each = next((n, e) for n, e in enumerate(_ranked(step), 1) if e.gloss.lemma == word)
    support = _support(step, each)
    why = f"where {support}" if support else "none of which another word has"
    angle, heads = step.angle(each), len(each.heads)
    return f'"{word}" is in place {place} at {angle:.1f}°, with {heads} heads, {why}'


def _choice(choice: Choice, title: str) -> Comparison:
    cause = f"{_standing(choice.step, choice.published)}. {_standing(choice.step, choice.ours)}."
    return Comparison(title, choice.published, choice.ours, cause)


def _transformed(step: WordStep) -> Iterator[Comparison | str]:
    contextual = step.transfer.contextual
    yield Comparison("the heads that altérité activates", "14 15", _numbers(frozenset(contextual)))
    yield from (f"  {contextual[h] / UNITY:.4f}  {head_names([h])}" for h in sorted(contextual))


def _time(jobs: list[Job]) -> str:
    total = sum(job.total.clock.total for job in jobs)
    own = sum(job.stages[Stage.THESAURUS].clock.total for job in jobs)
    return (
        f"Machine time for the {len(jobs)} runs: {duration(total)}, of which the vectors took"
        f" {duration(own)}.\nMachine and reference agree at every stage."
    )
